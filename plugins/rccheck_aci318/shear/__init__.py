"""One-way shear."""
