"""The ministerial regulations."""
