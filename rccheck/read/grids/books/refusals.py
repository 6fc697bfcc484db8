"""How the reader of each format refuses a workbook."""

DAMAGED = "This workbook is damaged. Open it in a spreadsheet program and save it again."
PASSWORD = "This workbook has a password. Save a copy without one."
NO_WORKBOOK = "This is not a workbook, or it is damaged. Save it again as .xlsx."


class Refusal(Exception):
    """Its message names the cause and the fix. The file's name is added further up."""
