"""Results and plans, written out for people and for programs."""
