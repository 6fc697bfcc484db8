"""What reading found out about a row.

It travels with the row's inputs, under keys that no input has. A reason is a column of text.
"""

# The row is one way of filling a hole in the files, so a failure in it proves nothing.
SUPPOSED = "?supposed"
# Some of the member's actions may be missing, so a check of strength cannot pass.
HELD = "?held"
FROM_FORCES = "?from forces"


def unsure(name: str) -> str:
    """The input is written, but what it means cannot be told."""
    return f"?unsure {name}"


def extreme(how: str, name: str) -> str:
    """The least or the greatest that the input is, in any of the member's cases."""
    return f"?{how} {name}"
