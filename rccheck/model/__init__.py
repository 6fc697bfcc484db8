"""What a plugin declares, and the values that it works on."""
