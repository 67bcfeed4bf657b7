"""Show at its field where each data file comes from, and how it is read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from checker.errors import InputError, SourceLocation
from checker.inputs import FILE_SETTINGS, Files, UsedFile
from checker.service.page._controls import FormState, Group
from checker.service.page._templates import render

_FILE = ".file"


def _settings(state: FormState, key: str) -> dict[str, str]:
    """Return the settings that stand beside the key of a file, with `field`, which names a tensor."""
    names = (*(declared.key for declared in FILE_SETTINGS), "field")
    beside = key.removesuffix("file")
    return {name: state[beside + name] for name in names if beside + name in state}


def readings(form: Group, state: FormState, used: Iterable[UsedFile], uploads: set[Path]) -> Iterator[tuple[str, str]]:
    """Yield each control that names files, with the HTML under it. The browser asks for the details."""
    by_name = {file.name: file for file in used}
    keys = [key for key, name in state.items() if key.endswith(_FILE) and name in by_name]
    for control in (control for control in form.every_control() if control.takes_files):
        own = (key for key in keys if f"{key}.".startswith((f"{control.name}.", f"{control.name}[")))
        if files := [(key, by_name[state[key]], _settings(state, key)) for key in own]:
            yield control.name, render("reading", files=files, uploads=uploads)


def describe_file(state: FormState, key: str, files: Files) -> str:
    """Return what `designcheck inspect` says of the file at a key."""
    from checker.inspection import describe

    settings, lines = _settings(state, key), []
    array = settings.pop("field", None)
    try:
        file = files.data(state.get(key, ""), SourceLocation("YAML"), key)
        for line in describe(replace(file, settings=settings), None, array):
            lines.append(line)
    except InputError as error:
        lines += [diagnostic.detail for diagnostic in error.diagnostics]
    # The page has no flags, and the check says how it uses the columns.
    return "\n".join(line for line in lines if "add --as " not in line).rstrip()
