"""Two-way shear and moment transfer at a column."""
