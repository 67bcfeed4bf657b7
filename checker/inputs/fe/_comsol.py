"""COMSOL's spreadsheet export, which has a set of columns for each time or parameter: solid.mises (Pa) @ t=0.5."""

from __future__ import annotations

import re
from collections import defaultdict

from checker.inputs.fe._faces import MIDDLE, SURFACE
from checker.inputs.fe._facts import MODAL
from checker.inputs.fe._store import Label
from checker.inputs.tables import Column, DataTable, name_and_unit

ColumnSet = tuple[dict[str, Label], list[Column]]
"""The labels that some columns share, and those columns."""

_SIGN = re.compile(r"%\s*(?:Model|Version)\b.*(?:\.mph|COMSOL)")
_OF_HEADING = re.compile(r"[(@]|\w+=|\d+:?$")
"""A word that goes on with the heading before it."""
_MODAL = re.compile(r"\b(?:freq|lambda)=")
_SHELL = re.compile(r"\b(?:shell|plate)\d*\.")


def column_sets(table: DataTable) -> list[ColumnSet]:
    """One set, unless the table is COMSOL's and has several solutions."""
    if not any(_SIGN.search(text) for text in table.preamble):
        return [({}, list(table.columns))]
    for line, text in table.layout.above:
        if re.match(r"%\s*(?:Coordinates|Grid|Data)\b", text):
            raise table.error(
                line, "this is COMSOL's sectionwise or grid format. Export with Data format: Spreadsheet."
            )
    columns = list(table.columns)
    header = " ".join(table.layout.header) or table.preamble[-1].lstrip('"%')
    if "@" in header or not table.layout.header:
        headings = _headings(header)
        if len(headings) != len(table.layout.numeric):
            cause = f"the header has {len(headings)} names for {len(table.layout.numeric)} columns"
            raise table.error(table.layout.start - 1, f"{cause}. Export the expressions without descriptions.")
        columns = [
            Column(index, heading, *name_and_unit(heading.partition("@")[0]), True)
            for index, heading in enumerate(headings)
        ]
    sets: dict[str, list[Column]] = defaultdict(list)
    for column in columns:
        sets[column.heading.partition("@")[2].strip()].append(column)
    shared = sets.pop("", [])
    # A shell's stresses are those at one height in its thickness.
    side: dict[str, Label] = {SURFACE: MIDDLE} if _SHELL.search(header) else {}
    return [({**side, "step": step, MODAL: bool(_MODAL.search(step))}, shared + own) for step, own in sets.items()] or [
        (side, shared)
    ]


def stated_rows(table: DataTable) -> int:
    """The number of rows that COMSOL's header states; zero for any other table."""
    found = (re.fullmatch(r'"?%\s*Nodes[:,;\s]+(\d{1,12})[,;\s]*', text) for text in table.preamble)
    return next((int(match[1]) for match in found if match), 0)


def _headings(header: str) -> list[str]:
    """Spaces and commas stand within headings as well as between them."""
    headings: list[list[str]] = []
    for word in re.findall(r'(?:[^\s,;|"(]|\([^()]*\)|\()+', header):
        if headings and _OF_HEADING.match(word):
            headings[-1].append(word)
        else:
            headings.append([word])
    return [" ".join(words) for words in headings]
