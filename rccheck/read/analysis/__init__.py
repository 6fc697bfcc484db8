"""Tables of forces from analysis programs, and the members that take them."""
