"""Read tables of numbers from text files and workbooks."""

from checker.inputs.tables._blocks import (
    LINE_SETTINGS,
    first_bytes,
    is_workbook,
    refuse_settings,
    text_blocks,
    text_lines,
)
from checker.inputs.tables._cells import DELIMITERS, MISSING, folded, is_number, name_and_unit, number, split
from checker.inputs.tables._reader import Column, DataTable, Rows, column_scale, find_column, read_table
from checker.inputs.tables._skipped_lines import SkippedLines
from checker.inputs.tables._text_rows import TextRows, read_text_rows

__all__ = [
    "DELIMITERS",
    "LINE_SETTINGS",
    "MISSING",
    "Column",
    "DataTable",
    "Rows",
    "SkippedLines",
    "TextRows",
    "column_scale",
    "find_column",
    "first_bytes",
    "folded",
    "is_number",
    "is_workbook",
    "name_and_unit",
    "number",
    "read_table",
    "read_text_rows",
    "refuse_settings",
    "split",
    "text_blocks",
    "text_lines",
]
