"""Running a clause on values that record their operations, to show its working."""
