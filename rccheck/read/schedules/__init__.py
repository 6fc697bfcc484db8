"""A schedule's headings and rows, read as members."""
