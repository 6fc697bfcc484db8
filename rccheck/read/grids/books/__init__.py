"""A workbook's cells as the sheet shows them, from .xlsx, .xlsm, .xlsb, .xls and .ods."""

from rccheck.read.grids.books.opening import ENDINGS, Worksheet, worksheets
from rccheck.read.grids.books.visible import NO_RESULT, Formatted, Shown

__all__ = ["ENDINGS", "NO_RESULT", "Formatted", "Shown", "Worksheet", "worksheets"]
