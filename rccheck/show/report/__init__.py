"""The calculation report: one model of the document, set as HTML or as PDF."""
