"""Working stress, by EIT 1007-34."""
