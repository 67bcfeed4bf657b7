"""The tables that *EL PRINT writes to the data file of Abaqus/Standard (.dat)."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from checker.inputs.fe._faces import BOTTOM, MIDDLE, SURFACE, TOP
from checker.inputs.fe._facts import MODAL
from checker.inputs.fe._listing import Listing, lines_of, spaced_title, words_of
from checker.inputs.fe._results import FeResults
from checker.inputs.fe._store import Label
from checker.inputs.tables import is_number, number

SIGN = re.compile(
    r"THE FOLLOWING TABLE IS PRINTED|^ *Abaqus .{0,80}Date .{0,30}Time \d\d:", re.MULTILINE | re.IGNORECASE
)
_LABELS = {"ELEMENT": "ELEMENT", "PT": "POINT", "ND": "NODE", "NODE": "NODE", "SEC": "SECTION POINT"}
_COMPONENTS = {"S11": "xx", "S22": "yy", "S33": "zz", "S12": "xy", "S23": "yz", "S13": "zx"}
_INVARIANTS = ("MISES", "SP1", "SP2", "SP3")
_NEEDED = (
    (r"T[23]D|B[23]|PIPE|FRAME", {"S11"}),
    (r"[SM]G?AX", {"S11", "S22"}),
    (r"CPS|S[C3489]|STRI|M3D", {"S11", "S22", "S12"}),
    (r"CPE|CG?AX(?!A)", {"S11", "S22", "S33", "S12"}),
)
"""By the start of an element type's name, the components that a table must have. Other types need all six."""
_BEAMS = re.compile(r"B[23]|PIPE|FRAME|ELBOW")
_FORCES = re.compile(r"SPRING|DASHPOT|GAP|JOINT|ITT")
"""For these elements, S11 is a force."""
_STRESS = re.compile(r" (?:S[123]{2}|MISES) +(?:S[123]{2}|MISES|NOTE)\b")
_TYPE = re.compile(r"\bTYPE +(\w+)")
_SET = re.compile(r"\bSET +(\S+)")
_INCREMENT = re.compile(r"\s*INCREMENT +(\d+) SUMMARY")
_FRACTION = re.compile(r"FRACTION OF STEP COMPLETED +(\S+)")
_MODAL = re.compile(r"EIGEN|FREQUENC|BUCKL|STEADYSTATEDYN|RANDOM|SPECTRUM")
_ERRORS = re.compile(r"\b[1-9]\d* +ERROR MESSAGES? ON")
"""A run that diverges says why only in its .msg, and still ends its .dat with ANALYSIS COMPLETE."""
_BANNER = re.compile(r" *Abaqus .{0,80}Date ", re.IGNORECASE)
_SECTION_FORCES = re.compile(r"S[FM]\d")
_SUMMARY = ("MAXIMUM", "MINIMUM", "TOTAL", "ELEMENT", "AT", "NODE")
_SHELL_POINTS = 5
"""Unless told otherwise, a shell has five section points, and the first and the last are printed."""


@dataclass
class _Table:
    line: int
    labels: int
    """How many columns stand before that of the footnotes."""
    width: int
    kept: list[int]
    """The columns that are read."""
    sections: set[str] | None
    """The section points seen so far, which the last label gives."""


@dataclass
class _Reader:
    results: FeResults
    listing: Listing
    labels: dict[str, Label] = field(default_factory=lambda: {MODAL: False, SURFACE: ""})
    title: str = ""
    table: _Table | None = None
    last_row: int = 0
    fraction: float | None = None
    sections: dict[tuple[str, str], set[str]] = field(default_factory=lambda: defaultdict(set))
    """By element type, and by the set and the increment."""
    interrupted: _Table | None = None
    """A table of stresses that text has ended, and no summary or other table."""
    stressed: set[str] = field(default_factory=set)
    with_forces: dict[str, int] = field(default_factory=dict)
    """The element types with a table of section forces, and its line."""

    def take(self, line: int, text: str, words: list[str]) -> None:
        numbers = words[0].isdecimal() and words != ["1"]
        if "FOOT-" in words:
            self._start(line, words)
        elif words[0] in _SUMMARY and (len(words) < 2 or is_number(words[-1])):
            self.table = self.interrupted = None
            self.results.skipped.add("summary row", line, text)
        elif self.table and (numbers or 2 * sum(map(is_number, words)) >= len(words) > 1 or self._adjoins(line, words)):
            self._row(self.table, line, words)
        elif numbers and _STRESS.search(self.title):
            raise self.results.file.error(
                line, "the header above this row lacks FOOT-. Use the file as Abaqus wrote it."
            )
        elif numbers and self.interrupted and len(words) - self.interrupted.width in (0, 1) and "." in words[-1]:
            cause = f"this row seems to go on with the table at line {self.interrupted.line}, but text stands between"
            raise self.results.file.error(line, f"{cause}. Remove that text.")
        elif numbers:
            self.results.skipped.add("non-stress row", line)
        elif not self.table or line > self.table.line + 1 or "TABLE" in words:  # The header has a second line.
            if self.results.thorough:
                self.interrupted = None if spaced_title(text) else self.table or self.interrupted
                self._outcome(text)
            self.table = None
            self._text(text)

    def _adjoins(self, line: int, words: list[str]) -> bool:
        """Text straight after a row is a damaged row, not the table's end."""
        return line == self.last_row + 1 and any(map(is_number, words[1:]))

    def _outcome(self, text: str) -> None:
        facts = self.results.facts
        if _ERRORS.search(text):
            facts.converged = False
        elif "ANALYSIS HAS BEEN COMPLETED" in text or "ANALYSIS COMPLETE" in text:
            facts.run_ended = True
        elif _BANNER.match(text):
            facts.run_ended = False

    def _text(self, text: str) -> None:
        if "THE FOLLOWING TABLE" in text:
            self.title = text
        elif self.title:
            self.title = f"{self.title} {text}"[:1000]
        if title := spaced_title(text):
            if step := re.match(r"STEP(\d+)", title):
                self.labels = {"step": int(step[1]), MODAL: bool(_MODAL.search(title)), SURFACE: ""}
                self.fraction = None
            elif mode := re.match(r"EIGENVALUENUMBER(\d+)", title):
                self.labels |= {"increment": f"mode {mode[1]}", MODAL: True}
        elif increment := _INCREMENT.match(text):
            self.labels["increment"] = increment[1]
        elif fraction := _FRACTION.search(text):
            self.fraction = number(fraction[1], ".")
        elif "AT FREQUENCY" in text:
            self.labels[MODAL] = True
        elif text.lstrip().startswith("***ERROR"):
            self.results.facts.converged = False

    def _start(self, line: int, words: list[str]) -> None:
        title, self.title, self.table, self.interrupted = self.title, "", None, None
        count = words.index("FOOT-")
        labels, names = words[:count], words[count + 1 :]
        kind = found[1] if (found := _TYPE.search(title)) else ""
        has = _COMPONENTS.keys() & names
        if not has and not set(_INVARIANTS).intersection(names):
            if self.results.thorough and any(map(_SECTION_FORCES.fullmatch, names)):
                self.with_forces.setdefault(kind, line)
            return
        self.stressed.add(kind)
        if _FORCES.match(kind) or not set(labels) <= _LABELS.keys():
            self.results.facts.unread_tables.setdefault(f"the stresses of {kind or 'some'} elements", line)
            return
        needed = next((needed for start, needed in _NEEDED if re.match(start, kind)), set(_COMPONENTS))
        if not kind and has >= {"S11", "S22", "S12"} and not has & {"S13", "S23"}:
            needed = has
        whole = needed <= has or bool(self.results.chosen)
        if not whole and not set(_INVARIANTS).intersection(names):
            lacking = ", ".join(sorted(needed - has))
            raise self.results.file.error(line, f"this table lacks {lacking}. Print all components: *EL PRINT with S.")
        wanted = (*(has if whole else ()), *_INVARIANTS, "IVOL")
        kept = [*range(count), *(count + index for index, name in enumerate(names) if name in wanted)]
        headings = [*(_LABELS[label] for label in labels), *names]
        zero = [role for name, role in _COMPONENTS.items() if name not in has] if needed <= has else []
        self.listing.stop()
        self.listing.start(line, [headings[index] for index in kept], zero=zero)
        self.labels["part"] = found[1] if (found := _SET.search(title)) else kind
        sections = self.sections[kind, str(self.labels)] if labels[-1] == "SEC" else None
        self.table = _Table(line, count, len(headings), kept, sections)
        facts = self.results.facts
        facts.inside_elements = facts.inside_elements or not {"ND", "NODE"}.intersection(labels)
        facts.last_time = self.fraction

    def _row(self, table: _Table, line: int, words: list[str]) -> None:
        if "SSD" in words:
            raise self.results.file.error(line, "these are complex results. Export the stresses at the worst phase.")
        values = words[table.labels :]
        if values and re.fullmatch(r"[A-Z]{2}", values[0]):  # Such as OR, for local axes.
            values = values[1:]
        row = words[: table.labels] + values
        if len(row) != table.width or not all(word.isdecimal() for word in row[: table.labels]):
            cause = f"this row does not have the {table.labels} labels and {table.width - table.labels} values"
            raise self.results.file.error(line, f"{cause} of its table. Use the file as Abaqus wrote it.")
        self.listing.row(line, [row[index] for index in table.kept], **self.labels)
        self.last_row = line
        if table.sections is not None:
            table.sections.add(row[table.labels - 1].lstrip("0"))


def _has_both_faces(kind: str, sections: set[str]) -> bool:
    """Point 3 may be the top of a shell or its middle. A beam's points stand around its section."""
    if _BEAMS.match(kind):
        return len(sections) > 1
    last = max(float(section or 0) for section in sections)
    return "1" in sections and last >= _SHELL_POINTS and last % 2 == 1


def read_abaqus_dat(results: FeResults) -> None:
    reader = _Reader(results, Listing(results, "an Abaqus data file"))
    for line, text in lines_of(results.file):
        if words := words_of(text):
            reader.take(line, text, words)
    reader.listing.stop()
    if not reader.last_row:
        raise results.file.error(None, "this Abaqus data file has no stresses to judge. Add *EL PRINT with S.")
    for kind, line in reader.with_forces.items():
        if kind not in reader.stressed:
            results.facts.unread_tables[f"the section forces of {kind or 'some'} elements"] = line
    for (kind, _), sections in reader.sections.items():
        if sections:
            both = _has_both_faces(kind, sections)
            results.facts.faces.add({"part": np.array([both], float)}, f"{TOP} {BOTTOM}" if both else MIDDLE)
            results.note(f"Of the section points of {kind} elements, the first and the last are taken as the faces.")
