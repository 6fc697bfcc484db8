"""Text files and workbooks as grids of cells, and the tables in them."""
