"""A plan run on a table, by column."""
