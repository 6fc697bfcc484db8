"""What holds for every member: materials, strength reduction, and the scope of the rules."""
