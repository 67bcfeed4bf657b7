"""Results of CalculiX: the printed .dat, and the .frd in its text form."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from checker.errors import InputError
from checker.inputs import DataFile
from checker.inputs.fe._bricks import face_strains, single_layers, stress_hashes
from checker.inputs.fe._faces import MIDDLE, SURFACE
from checker.inputs.fe._facts import MODAL
from checker.inputs.fe._listing import Listing, lines_of, words_of
from checker.inputs.fe._results import FeResults, Mesh
from checker.inputs.fe._sections import ROUNDING, has_beams, has_shells, surface_points
from checker.inputs.fe._store import Label
from checker.inputs.tables import is_number, number
from checker.numerics import FloatArray
from checker.text import listed

DAT_SIGN = re.compile(r"^ *[a-z][a-z ]+\(.*\) for set \S+ and time ", re.MULTILINE | re.IGNORECASE)
FRD_SIGN = re.compile(r"\A\s*1C\b|^ -4  \w+ +\d+ +\d+ *$", re.MULTILINE)
_TABLE = re.compile(r"\s*([a-z][a-z ]+?)\s*(?:\((.*)\))?\s*for set (\S+) and time\s+(\S+)", re.IGNORECASE)
_MODE = re.compile(r"\s*E I G E N V A L U E\s+N U M B E R\s+(\d+)")
_STEP = re.compile(r"\s*S T E P\s+\d")
_FREQUENCY = re.compile(r".*F O R\s+F R E Q U E N C Y\s+(\S+)")
_STATIC, _EIGENMODE, _BUCKLING = "0", "2", "4"
"""Kinds of analysis, in the header of an frd's block."""
_SOLIDS, _BRICK = set("123456"), "1"
_FACES = {"STRESS": "", "STRPOS": "positive", "STRNEG": "negative", "STRMID": "middle"}
# Some builds print three digits of exponent, and then nothing stands between two numbers.
_VALUE = re.compile(r"[-+]?\d\.\d+[Ee][-+]\d{2,3}?(?=[-+ ]|\d\.|$)|\S+")
_CELLS: dict[int, tuple[str, Iterable[int]]] = {
    1: ("hexahedron", range(8)),
    2: ("wedge", range(6)),
    3: ("tetra", range(4)),
    4: ("hexahedron20", [*range(12), *range(16, 20), *range(12, 16)]),
    5: ("wedge", range(6)),
    6: ("tetra10", range(10)),
    7: ("triangle", range(3)),
    8: ("triangle6", range(6)),
    9: ("quad", range(4)),
    10: ("quad8", range(8)),
    11: ("line", range(2)),
    12: ("line3", range(3)),
}
"""By the frd's number: the cell of meshio, and the frd's nodes in its order."""
_Blocks = dict[int, tuple[object, int]]
"""By the line of a block's name: its step, and the width of its node numbers."""


@dataclass
class _Analysis:
    """Follows the headings of a .dat, which marks where a mode shape or a harmonic response starts, but not its end."""

    in_mode: bool = False
    frequency: float = math.nan
    time: float | None = None
    seen: set[tuple[str, str]] = field(default_factory=set)

    def is_modal(self, name: str, part: str, time: float) -> bool:
        """Take the heading of the next table."""
        if self.time not in (None, time) or (self.in_mode and (name, part) in self.seen):
            self.in_mode, self.seen = False, set()
        # The imaginary part follows the real part under the very same heading.
        repeated = (name, part) in self.seen
        self.time = time
        self.seen.add((name, part))
        return self.in_mode or repeated or math.isclose(time, self.frequency, rel_tol=ROUNDING)


def read_dat(results: FeResults) -> None:
    listing = Listing(results, "a CalculiX listing")
    labels: dict[str, Label] = {}
    others: dict[str, None] = {}
    skipped, last_row, analysis = results.skipped, 0, _Analysis()
    results.facts.inside_elements = results.facts.gauss_points = True
    for line, text in lines_of(results.file):
        words = words_of(text)
        if not words:
            continue
        # A blank line stands before every heading. Text straight after a row is a damaged row, not the table's end.
        adjoins = line == last_row + 1 and not _heading(text)
        if listing.width and (adjoins or words[0].isdigit() or sum(map(is_number, words)) >= listing.width - 2):
            last_row = line
            # The name of a local orientation may follow. Principal stresses do not depend on the axes.
            named = len(words) == listing.width + 1 and not is_number(words[-1])
            # The integration points of a shell lie well inside its faces.
            surface = MIDDLE if named and "_shell_" in words[-1] else ""
            listing.row(line, words[:-1] if named else words, **labels, **{SURFACE: surface})
        elif words[0].isdigit():
            skipped.add("non-stress row", line)
        else:
            listing.stop()
            if mode := _MODE.match(text):
                labels["step"], analysis = f"mode {mode[1]}", _Analysis(in_mode=True)
            elif harmonic := _FREQUENCY.match(text):
                analysis = _Analysis(frequency=number(harmonic[1], ".") or 0.0)
            elif _STEP.match(text):
                analysis = _Analysis()
            elif table := _heading(text):
                time = number(table[4], ".") or 0.0
                modal = analysis.is_modal(table[1], table[3], time)
                if results.revised and not analysis.in_mode:
                    labels.pop("step", None)
                if table[1].casefold() == "stresses" and table[2]:
                    listing.start(line, [name.strip() for name in table[2].split(",")])
                    labels |= {"part": table[3], "time": time, MODAL: modal}
                    if time and not modal:
                        results.facts.last_time = time
                else:
                    others[table[1]] = None
            elif "stresses" in text.casefold():
                raise results.file.error(
                    line, "this heading of a stress table cannot be read. Print it with *EL PRINT."
                )
    listing.stop()
    _note_others(results, others)


def _heading(text: str) -> re.Match[str] | None:
    """The pattern would be slow on a long line, or on many spaces."""
    return _TABLE.match(" ".join(text[:400].split())) if "for set" in text.casefold() else None


def _note_others(results: FeResults, names: dict[str, None]) -> None:
    if names:
        results.note(f"{results.file.name} also holds {listed(names, 'and')}, which are not judged.")


def read_frd(results: FeResults) -> None:
    listing, file = Listing(results, "a CalculiX result file"), results.file
    labels: dict[str, Label] = {}
    others: dict[str, None] = {}
    lines, count, digits = lines_of(file), 0, 10
    analysis, nodes, kinds, steps = "", 0, set[str](), set[object]()
    displacements: _Blocks = {}
    for line, text in lines:
        try:
            if text.startswith("    2C"):
                nodes = int(text[24:36]) if text[24:36].strip().isdigit() else 0
            elif text.startswith("    3C"):
                width = _digits(text)
                kinds = {row[3 + width : 8 + width].strip() for row in _rows(lines)}
            elif text.startswith("    1PSTEP"):
                labels["step"], labels["increment"] = map(int, text.split()[:1:-1])
            elif text.startswith("  100C"):
                labels["time"], count, digits = float(text[12:24]), int(text[24:36]), _digits(text)
                analysis = text[56:58].strip()
                # A buckling step first writes the stresses under its load, at time zero.
                labels[MODAL] = analysis == _EIGENMODE or (analysis == _BUCKLING and labels["time"] != 0)
        except ValueError:
            raise file.error(line, "this header of a result block cannot be read. Write the file again.") from None
        name = text[5:13].strip() if text.startswith(" -4") else ""
        if name in ("STRESSI", "PSTRESS"):
            raise file.error(line, "these are complex results. Export the stresses at the worst phase.")
        if name in _FACES:
            own = {**labels, "face": _FACES[name]} if _FACES[name] else labels
            if (found := _block(listing, lines, digits, own)) != count:
                raise file.error(line, f"this block has {found} of its {count} nodes. The file is cut or damaged.")
            if not labels.get(MODAL):
                steps.add(labels.get("step"))
            results.facts.all_nodes = results.facts.all_nodes is not False and count >= nodes
            if analysis == _STATIC and labels["time"]:
                results.facts.last_time = float(labels["time"])
        elif name:
            others[name] = None
            if name == "DISP" and not labels.get(MODAL):
                displacements[line] = labels.get("step"), digits
        if text.strip() == "9999":
            break
    else:
        raise file.error(None, "the end mark 9999 is missing, so load steps may be too. Let the solver finish.")
    if any(text.strip() for _, text in lines):
        raise file.error(line, "more follows this end mark. Check each result file by itself.")
    _note_others(results, others)
    results.mesh = lambda: _mesh(file)
    results.store.close()
    if kinds - _SOLIDS:
        _note_sections(results, displacements, steps)
    if _BRICK in kinds:
        results.facts.has_bricks = results.thorough
        _note_layers(results, displacements, steps)


def _rows(lines: Iterator[tuple[int, str]]) -> Iterator[str]:
    """The first line of each record, up to the end of the block."""
    for _, text in lines:
        if text.startswith(" -3"):
            return
        if text.startswith(" -1"):
            yield text


def _displacements(file: DataFile, mesh: Mesh, blocks: _Blocks) -> Iterator[tuple[object, FloatArray]]:
    """The step of each block, and the displacement of each point of the mesh: NaN where the block has none."""
    lines, index = lines_of(file), {node: position for position, node in enumerate(mesh.ids.tolist())}
    for line, _ in lines if blocks else ():
        if line in blocks:
            step, digits = blocks[line]
            moved = np.full(mesh.points.shape, np.nan)
            for text in _rows(lines):
                with suppress(ValueError, LookupError):
                    x, y, z = map(float, _VALUE.findall(text[3 + digits :])[:3])
                    moved[index[int(text[3 : 3 + digits])]] = x, y, z
            yield step, np.where(np.isfinite(moved), moved, np.nan)


def _note_sections(results: FeResults, blocks: _Blocks, steps: set[object]) -> None:
    """Look for beams and shells that were not expanded. `steps` are those with stresses."""
    facts = results.facts
    try:
        mesh = _mesh(results.file)
    except InputError:
        facts.averaged = True  # Nothing shows that its lines and surfaces are harmless.
        return
    facts.averaged = has_beams(mesh, results.store)
    surface = surface_points(mesh)
    if len(surface) and facts.faces.both is None:
        moves_along_z, shown = False, set()
        for step, moved in _displacements(results.file, mesh, blocks):
            sizes = np.nan_to_num(np.abs(moved[surface]))
            moves_along_z = moves_along_z or bool(sizes[:, 2].max() > ROUNDING * sizes.max())
            if not np.isnan(moved[surface]).any():
                shown.add(step)
        facts.averaged = facts.averaged or has_shells(mesh, results.store, moves_along_z)
        facts.surely_plane = None if facts.averaged else steps <= shown


def _note_layers(results: FeResults, blocks: _Blocks, steps: set[object]) -> None:
    """Look for bricks that hide bending. The mesh is read only where two nodes have the same stresses."""
    nodes, hashes = stress_hashes(results.store)
    if len(np.unique(hashes)) == len(hashes):
        return
    try:
        mesh = _mesh(results.file)
    except InputError:
        results.facts.single_layer = True  # Nothing shows that those nodes are harmless.
        return
    pairs = single_layers(mesh, nodes, hashes)
    if not len(pairs):
        return
    results.facts.single_layer = True
    strains, shown = np.zeros(2), set()
    for step, moved in _displacements(results.file, mesh, blocks):
        if not np.isnan(moved[pairs]).any():
            strains = np.maximum(strains, face_strains(mesh, pairs, moved))
            shown.add(step)
    if steps <= shown:
        results.facts.bending_share = float(strains[0] / strains.sum()) if strains.any() else 0.0


def _digits(header: str) -> int:
    """The width of a node's number, which the last field of a block's header sets."""
    return 5 if header[73:75].strip() == "0" else 10


def _block(listing: Listing, lines: Iterator[tuple[int, str]], digits: int, labels: dict[str, Label]) -> int:
    headings, count = ["NODE"], 0
    for line, text in lines:
        if text.startswith(" -3"):
            break
        if text.startswith(" -5"):
            headings += text[5:13].split()
        elif text.strip():
            if not count:
                listing.start(line, headings)
            listing.row(line, [text[3 : 3 + digits], *_VALUE.findall(text[3 + digits :])], **labels)
            count += 1
    listing.stop()
    return count


def _mesh(file: DataFile) -> Mesh:
    nodes: dict[int, list[float]] = {}
    elements: list[tuple[int, list[int]]] = []
    block, digits = "", 10
    try:
        for _, text in lines_of(file):
            if text.startswith(("    2C", "    3C", " -3")):
                block, digits = text[:6].strip(), _digits(text)
            elif block == "2C":
                nodes[int(text[3 : 3 + digits])] = [float(part) for part in _VALUE.findall(text[3 + digits :])]
            elif block == "3C" and text.startswith(" -1"):
                elements.append((int(text[3 + digits : 8 + digits]), []))
            elif block == "3C":
                elements[-1][1].extend(int(text[i : i + digits]) for i in range(3, len(text.rstrip()), digits))
        index = {node: position for position, node in enumerate(nodes)}
        cells: dict[str, list[list[int]]] = {}
        for kind, own in elements:
            cells.setdefault(_CELLS[kind][0], []).append([index[own[i]] for i in _CELLS[kind][1]])
        points = np.array(list(nodes.values())).reshape(len(nodes), 3)
    except (ValueError, LookupError):
        raise file.error(None, "its nodes and elements cannot be read. Export to CSV instead.") from None
    return Mesh(points, [(name, np.array(rows)) for name, rows in cells.items()], "node", np.array(list(nodes)))
