"""The most that rccheck reads. Past one of these it refuses at once."""

MB = 2**20

TOML_BYTES = 64 * MB
TEXT_BYTES = 4096 * MB
WORKBOOK_BYTES = 256 * MB
UNPACKED_BYTES = 1024 * MB  # of a workbook
SHEET_CELLS = 50_000_000  # held for one sheet
ROWS = 50_000_000
COLUMNS = 1_000
LINE_LETTERS = 1_000_000
CELL_LETTERS = 2_000  # of a value or an id
NESTING = 16
LIST_ITEMS = 1_000
