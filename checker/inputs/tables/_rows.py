"""Read the rows of a table, and account for every line that is not one."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.inputs import DataFile
from checker.inputs.tables._blocks import text_blocks
from checker.inputs.tables._bulk import parse_bulk
from checker.inputs.tables._cells import EMPTY_CELL, MISSING, RULE, is_number, number, split, uncommented
from checker.inputs.tables._layout import Column, Layout
from checker.inputs.tables._skipped_lines import SkippedLines
from checker.inputs.tables._summaries import LOAD_CASES, NAME_TOO, Totals, summary_kind
from checker.numerics import IntArray

_FEW = 4000
"""Characters. A block this short that is not regular is read line by line."""


@dataclass(frozen=True)
class Rows:
    values: tuple[Any, ...]
    """An array for each column that was asked for, as the numbers stand in the file."""
    lines: IntArray
    """The file's line of each row."""
    labels: tuple[NDArray[Any], ...] = ()
    notes: tuple[str, ...] = ()


class RowReader:
    def __init__(
        self,
        file: DataFile,
        layout: Layout,
        mark: str,
        columns: Sequence[Column],
        labels: Sequence[Column] = (),
        may_end: Sequence[Column] = (),
        thorough: bool = False,
    ) -> None:
        self._thorough = thorough
        self.file, self.layout, self.mark = file, layout, mark
        self.columns, self.labels, self.may_end = columns, labels, frozenset(may_end)
        self.skipped = SkippedLines()
        self._width = len(layout.columns)
        self._kinds: dict[int, type] = {0: float} if layout.numeric[0] else {}
        self._kinds |= {column.index: float if column.numeric else str for column in labels}
        self._kinds |= {column.index: float for column in columns}
        self._footer: tuple[int, str] | None = None
        self._ended: dict[Column, int] = {}
        self._load_cases = bool(LOAD_CASES.search(layout.columns[0].name)) and layout.columns[0] in labels
        self._named = self._load_cases or not layout.numeric[0]
        """Whether a row of data may start with a word."""
        self._extremes_are_data = False
        self._totals = Totals()
        # An MTS 793 controller writes one test in sections, and repeats the title and the header above each.
        in_sections = len(layout.above) > 1 and layout.above[0][1].startswith("MTS793")
        self._section_title = split(layout.above[-1][1], layout.delimiter)[0] if in_sections else None
        for line, text in layout.above:
            self.skipped.add("title or comment line", line, text)

    @property
    def count(self) -> int:
        """The rows so far. Only a thorough reader counts them all."""
        return self._totals.count

    @property
    def notes(self) -> tuple[str, ...]:
        ends = (f"In {self.file.name}, {column} is empty from line {n} on." for column, n in self._ended.items())
        mark = [f"{self.file.name} is read with a decimal comma."] if self.mark == "," else []
        return (*self.file.guesses, *mark, *self.skipped.notes(self.file.name), *ends)

    def __iter__(self) -> Iterator[Rows]:
        held: tuple[int, str] | None = None
        for first, text in text_blocks(self.file):
            if first < self.layout.start:
                first, text = (
                    self.layout.start,
                    "".join(text.split("\n", self.layout.start - first)[self.layout.start - first :]),
                )
                if not text:
                    continue
            if held:
                yield from self._read_lines(*held, last=len(text) < _FEW)
            held = (first, text)
        if held:
            yield from self._read_lines(*held, last=True)
        if not self._totals.count:
            raise self.file.error(None, "the table has no rows of data.")

    def _read_lines(self, first: int, text: str, last: bool = False) -> Iterator[Rows]:
        """The end of the file is always read line by line, since a summary row can look like any other."""
        cut = text.rfind("\n", 0, max(len(text) - _FEW, 0) if last else len(text) // 2) + 1
        bulk = None
        if not (last or self._footer or self._ended):
            width = max(self._width, text[: text.find("\n")].count(self.layout.delimiter.strip(" ") or "\n") + 1)
            # Cells beyond the header must be empty; lines that end in a delimiter have one such.
            spare = width - self._width
            if not spare or (spare == 1 and text.count(self.layout.delimiter + "\n") == text.count("\n")):
                bulk = parse_bulk(text, self.layout.delimiter, self.mark, width, self._kinds)
        if bulk:
            values = tuple(bulk[column.index] for column in self.columns)
            lines = np.arange(first, first + len(values[0]))
            yield self._counted(Rows(values, lines, tuple(bulk[column.index] for column in self.labels)))
        elif cut and len(text) > _FEW:
            yield from self._read_lines(first, text[:cut])
            rest = (first + text.count("\n", 0, cut), text[cut:])
            yield from self._one_by_one(*rest, last) if last else self._read_lines(*rest)
        else:
            yield from self._one_by_one(first, text, last)

    def _counted(self, rows: Rows) -> Rows:
        if self._named or self._thorough or not self._totals.count:
            self._totals.add(rows.values)
        return rows

    def _one_by_one(self, first: int, text: str, last: bool) -> Iterator[Rows]:
        rows: list[tuple[int, list[float], list[str]]] = []
        summaries: list[tuple[int, list[str], str]] = []
        parted = [
            (n, typed, split(typed, self.layout.delimiter)) for n, typed in enumerate(text[:-1].split("\n"), first)
        ]
        # Where rows have names, one such as max or N is a load case unless only summaries follow it.
        named_until = 0 if self.layout.numeric[0] else first + len(parted)
        if named_until and last:
            named_until = max((n for n, _, cells in parted if self._is_named_row(cells)), default=0)
        for line, typed, cells in parted:
            name = NAME_TOO.fullmatch("".join(cells[:1]))
            # A sequence may label each of its peaks and valleys.
            self._extremes_are_data |= bool(name) and line == self.layout.start and self._named
            name = name if line <= named_until or self._extremes_are_data else None
            if not name and self._set_aside(line, typed, cells, summaries):
                continue
            if self._footer:
                raise self.file.error(
                    self._footer[0],
                    f"'{self._footer[1].strip()[:40]}' is not a row of numbers, but rows follow it (line {line}). "
                    f"Remove it, or start it with #. If it ends the table, set {self.file.setting('last_line')}.",
                )
            if any(cells[self._width :]) or (
                self.layout.delimiter == " " and len(cells) < self._width and not self.may_end
            ):
                raise self.file.error(
                    line,
                    f"this row has {len(cells)} cells, but the table has {self._width}. Fix the row, or set "
                    f"{self.file.setting('delimiter')}.",
                )
            cells += [""] * (self._width - len(cells))
            values = [self._value(line, column, cells[column.index]) for column in self.columns]
            rows.append((line, values, [self._label(line, column, cells[column.index]) for column in self.labels]))
        if rows:
            lines, numbers, labels = zip(*rows, strict=True)
            named = tuple(self._labels(texts) for texts in zip(*labels, strict=True))
            yield self._counted(Rows(tuple(np.array(numbers).T), np.array(lines), named))
        for summary in summaries:
            self._confirm(*summary)

    def _set_aside(self, line: int, typed: str, cells: list[str], summaries: list[tuple[int, list[str], str]]) -> bool:
        lead = next((cell for cell in cells if cell), "")
        if typed == EMPTY_CELL and self._width == 1:
            return False
        if lead[:1].isdigit() and not (len(cells) > 1 and summary_kind(cells[-1]) and len(cells) > self._width):
            return False
        if not lead or not typed.strip(" \t,;"):
            self.skipped.add("blank line", line)
        elif RULE.fullmatch(typed) and not MISSING.fullmatch(lead):
            self.skipped.add("ruled line", line)
        elif uncommented(typed) is not None:
            if re.match(r"#\d", lead) and len(cells) == self._width > 1:
                raise self.file.error(line, f"'{lead}' may start a comment or number a row. Remove the row or the #.")
            if self._thorough and self._is_other_header(uncommented(typed) or ""):
                hint = f"Keep one table to a file, or set {self.file.setting('last_line')}."
                raise self.file.error(line, f"this is a header with other columns or units than the first. {hint}")
            self.skipped.add("title or comment line", line, typed)
        elif tuple(cells) in (self.layout.header, self.layout.units):
            self.skipped.add("repeated header", line)
        elif lead == self._section_title:
            self.skipped.add("title or comment line", line, typed)
        elif len(lead) == 1 and not (self._footer or self.layout.numeric[0]):
            return False
        elif kind := summary_kind(cells[-1] if lead[0].isdigit() else self._without_number(lead, cells)):
            self._footer = self._footer or (line, typed)
            self.skipped.add("summary row", line, typed)
            if self._named or (self._thorough and len(cells) == self._width):
                summaries.append((line, cells, kind))
        elif self._is_prose(lead, cells) or (self._footer and not self._named and re.match(r"[^\W\d]{2}", lead)):
            self._footer = self._footer or (line, typed)
            self.skipped.add("closing line", line, typed)
        else:
            return False
        return True

    def _is_other_header(self, comment: str) -> bool:
        cells, header = split(comment.strip(), self.layout.delimiter), self.layout.header
        shared = sum(cell in header for cell in cells if cell)
        return len(cells) == len(header) > 1 and tuple(cells) != header and 2 * shared >= len(header)

    def _without_number(self, lead: str, cells: list[str]) -> str:
        """`Mean: 25` is a summary in one cell. Beside other cells, `S 12` is a name."""
        return lead if self._named and sum(map(bool, cells)) > 1 else re.sub(r"[\s:=,;]+[-+]?[0-9].*", "", lead[:200])

    def _is_named_row(self, cells: list[str]) -> bool:
        return any(map(is_number, cells[1:])) and not summary_kind("".join(cells[:1]))

    def _is_prose(self, lead: str, cells: list[str]) -> bool:
        filled = [cell for cell in cells if cell]
        if not re.match(r"\W*[^\W\d]{2}", lead) or any(map(MISSING.fullmatch, filled)):
            return False
        if self.layout.delimiter == " " and self.layout.numeric[0]:
            return len(filled) > 1 and 2 * sum(map(is_number, filled)) < len(filled)
        return len(filled) == 1 and " " in lead and (self.layout.numeric[0] or len(cells) == 1)

    def _confirm(self, line: int, cells: list[str], kind: str) -> None:
        """Among rows that have names, one called max may be a load case. It is a summary if its numbers say so."""
        stated = [number("".join(cells[column.index : column.index + 1]), self.mark) for column in self.columns]
        hint = "Rename the row if it is data, or remove it."
        if not self._totals.count or all(value is None for value in stated):
            return
        if not self._named:
            self._require_reached(line, stated, kind)
            return
        if self._load_cases and kind in ("sum", "range", "statistic"):
            raise self.file.error(line, f"'{cells[0][:40]}' may be a load case or a summary. {hint}")
        for index, (column, value) in enumerate(zip(self.columns, stated, strict=True)):
            if value is not None and (own := self._totals.contradiction(kind, index, value)) is not None:
                cause = f"the {kind} of {column} is {own:.6g}, not {value:.6g}"
                raise self.file.error(line, f"this row is named like a summary, but {cause}. {hint}")

    def _require_reached(self, line: int, stated: list[float | None], kind: str) -> None:
        """Where an extreme lies beyond all rows, the worst row is missing. A lesser number may be another's place."""
        for index, (column, value) in enumerate(zip(self.columns, stated, strict=True)):
            if value is None or kind not in ("max", "min", "largest magnitude"):
                continue
            own = self._totals.contradiction(kind, index, value)
            if own is not None and (
                value < own if kind == "min" else value > own if kind == "max" else abs(value) > abs(own)
            ):
                cause = f"the {kind} of {column} is {value:.6g} here, but the rows reach only {own:.6g}"
                raise self.file.error(line, f"{cause}, so some are missing. Export the whole table.")

    def _value(self, line: int, column: Column, cell: str) -> float:
        if column in self.may_end and (not cell or MISSING.fullmatch(cell)):
            self._ended.setdefault(column, line)
            return math.nan
        if column in self._ended:
            line, cell = self._ended[column], ""
        value = number(cell, self.mark)
        if value is None and column.unit and cell.endswith(column.unit):
            value = number(cell.removesuffix(column.unit).strip(), self.mark)
        if value is not None:
            return value
        if not cell:
            raise self.file.error(line, f"the cell in {column} is empty. Fill it in, or remove the row.")
        hint = "Write a finite number, with any unit in the header, or remove the row."
        if is_number(cell):
            name = "point" if self.mark == "." else "comma"
            hint = f"The decimal mark is a {name} here. Use one throughout, or set {self.file.setting('decimal')}."
        raise self.file.error(line, f"'{cell[:40]}' in {column} is not a number. {hint}")

    def _label(self, line: int, column: Column, cell: str) -> str:
        if not cell and column.numeric:
            raise self.file.error(line, f"the cell in {column} is empty. Fill it in, or remove the row.")
        return cell

    def _labels(self, texts: Sequence[str]) -> NDArray[Any]:
        numbers = [number(text, self.mark) for text in texts]
        return np.array(texts, np.dtypes.StringDType()) if None in numbers else np.array(numbers)
