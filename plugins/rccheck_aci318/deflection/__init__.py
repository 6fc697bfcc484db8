"""Least depth, and computed deflection."""
