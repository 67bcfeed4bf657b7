"""The fields that IMPR_RESU of Code_Aster prints in its format RESULTAT. Those of IMPR_TABLE are ordinary tables."""

from __future__ import annotations

import re

from checker.inputs.fe._facts import MODAL
from checker.inputs.fe._listing import Listing, lines_of, words_of
from checker.inputs.fe._results import FeResults
from checker.inputs.fe._store import Label
from checker.inputs.tables import is_number, number

SIGN = re.compile(r"^ *CHAMP (?:AUX NOEUDS|PAR ELEMENT)", re.MULTILINE)
_FIELD = re.compile(r"\s*CHAMP (AUX NOEUDS|PAR ELEMENT)")
_ORDER = re.compile(r"\s*NUMERO D'ORDRE ?: *(\d+)(?:.*?\bINST ?: *(\S+))?")
_STRESS = re.compile(r"SI[XYZ]{2}|VMIS|PRIN_[123]")
_NAME = re.compile(r"[A-Z][A-Z0-9_]*")
_OF_BEAMS, _OF_SHELLS = {"MFY", "SMFY", "SIXXMAX"}, {"MXX", "NXX"}
"""Components that show such elements in the model: their section forces, and a beam's stresses."""


def read_code_aster(results: FeResults) -> None:
    """A header or a row runs on in further lines where the page is too narrow. Each element has a header of its own."""
    listing, file = Listing(results, "a Code_Aster listing"), results.file
    labels: dict[str, Label] = {}
    names: list[str] = []
    row: list[str] = []
    in_field, in_header, by_element, place, first = False, False, False, "node", 0
    shell_forces = 0
    for line, text in lines_of(file):
        # A field with sub-points is printed between bars. Its rows are not wrapped, and hold their own labels.
        barred = results.thorough and text.startswith("|")
        if not (words := words_of(text.replace("|", " ") if barred else text)):
            continue
        if results.thorough and by_element and words[0].isdecimal() and _is_header(words[1:]):
            words[0] = f"M{words[0]}"  # Recent versions number the elements, in place of naming them.
        if results.thorough and _OF_BEAMS.intersection(words):
            results.facts.unread_tables.setdefault("the forces or stresses of beams", line)
        if results.thorough and _OF_SHELLS.intersection(words):
            shell_forces = shell_forces or line
        if row and not is_number(words[0]):
            listing.row(first, row[1:])  # Refuses the row as too short.
        if found := _FIELD.match(text):
            in_field, in_header, by_element, names = True, False, found[1] == "PAR ELEMENT", []
            labels, place = {MODAL: False}, "point" if "GAUSS" in text else "node"
        elif order := _ORDER.match(text):
            labels |= {"step": int(order[1]), MODAL: "FREQ" in text or "NUME_MODE" in text or "CHAR_CRIT" in text}
            if order[2] and (time := number(order[2], ".")) is not None:
                labels["time"] = time
        elif text.lstrip().startswith(("--", "==", "#")):
            in_field = False
        elif barred and words[0] == "MAILLE":
            names = ["NOEUD" if word == "POINT" and place == "node" else word for word in words]
            _start(listing, line, names)
        elif barred and listing.width:
            listing.row(line, words, **labels)
            results.facts.inside_elements = results.facts.inside_elements or place == "point"
        elif barred:
            results.skipped.add("non-stress row", line)
        elif in_field and _is_header(words):
            if not in_header and by_element:
                labels["element"] = words[0]
            names, in_header = names + words if in_header else words[1:], True
        elif "VALEUR" in words:
            results.skipped.add("summary row", line, text)
        elif sum(bool(_STRESS.fullmatch(word)) for word in words) + ("NOEUD" in words) > 1:
            results.facts.unread_tables.setdefault("stresses outside a field of IMPR_RESU", line)
        elif in_field and "ASTER" not in words and any(is_number(word) or _is_nan(word) for word in words):
            if in_header:
                in_header = False
                _start(listing, line, names)
            if not listing.width or not names:
                results.skipped.add("non-stress row", line)
                continue
            first, row = first if row else line, row + words
            if len(row) > listing.width:
                listing.row(first, row[1:], **labels, **{place: row[0]})
                results.facts.inside_elements = results.facts.inside_elements or place == "point"
                row = []
    if row:
        listing.row(first, row[1:])
    listing.stop()
    if shell_forces and "face" not in results.columns:
        results.facts.unread_tables["the section forces of shells"] = shell_forces


def _is_header(words: list[str]) -> bool:
    return bool(words) and all(map(_NAME.fullmatch, words)) and not any(map(_is_nan, words))


def _start(listing: Listing, line: int, names: list[str]) -> None:
    if any(map(_STRESS.fullmatch, names)):
        listing.start(line, names)
    else:
        listing.stop()


def _is_nan(word: str) -> bool:
    return word.casefold().lstrip("+-") in ("nan", "inf", "infinity") or word.startswith("***")
