"""Find the cases under a folder. Only the project's `exclude` leaves out a file that resembles one."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from checker.errors import Diagnostics, InputError, SourceLocation
from checker.inputs._encoding import decode
from checker.inputs._files import read_small
from checker.inputs._project import (
    MISNAMED_PROJECT,
    PROJECT_FILE,
    Pattern,
    Project,
    absolute,
    find_project_file,
    load_project,
)
from checker.inputs._resemblance import resembles_a_case

SUFFIXES = (".yaml", ".yml")


def find_cases(paths: Iterable[Path], diagnostics: Diagnostics | None = None) -> list[Path]:
    """Files as named, and the cases under folders, in a stable order and each once.

    What may have hidden a case, such as a folder that cannot be listed, goes to `diagnostics`, or else is raised.
    """
    own = Diagnostics()
    found: dict[tuple[str, str], Path] = {}
    real = cache(os.path.realpath)
    for path in paths:
        folder = path.parent if path.name == PROJECT_FILE and path.is_file() else path
        for case in _Search(folder, own).cases() if os.path.isdir(folder) else [path]:  # noqa: PTH112 - never raises
            # A link to a case is a case of its own: its data files and its project are those beside the link.
            found.setdefault((real(os.fspath(case.parent)), case.name), case)
    if diagnostics is None:
        own.raise_any()
    else:
        diagnostics.extend(own.ordered())
    return list(found.values())


class _Search:
    def __init__(self, start: Path, diagnostics: Diagnostics) -> None:
        self._start, self._diagnostics = start, diagnostics
        self._seen: set[str] = set()

    def cases(self) -> Iterator[Path]:
        file = find_project_file(self._start)
        return self._under(self._start, self._layout(file) if file else _Layout(Project(), self._start))

    def _layout(self, file: Path) -> _Layout:
        try:
            project = load_project(file)
        except InputError as error:
            self._diagnostics.extend(error.diagnostics)
            project = Project()
        for pattern in project.cases:
            if not any(file.parent.glob(pattern.text.replace("[", "[[]")) if pattern.text != "." else [file]):
                message = f"nothing matches '{pattern.text}'. Paths start from the folder of {PROJECT_FILE}."
                self._diagnostics.add(pattern.location, "cases", message)
        return _Layout(project, self._start)

    def _under(self, folder: Path, layout: _Layout) -> Iterator[Path]:
        if (real := os.path.realpath(folder)) in self._seen:
            return
        self._seen.add(real)
        try:
            with os.scandir(folder) as listing:
                entries = sorted((entry.is_dir(), entry.name) for entry in listing)
        except OSError as error:
            message = f"the folder cannot be listed: {error.strerror}. Fix its permissions, or exclude it."
            self._diagnostics.add(SourceLocation(str(folder)), "", message, "unreadable")
            return
        if folder != self._start:
            if (False, "pyvenv.cfg") in entries:
                return
            if (False, PROJECT_FILE) in entries:
                layout = self._layout(folder / PROJECT_FILE)
        location = absolute(folder).as_posix().rstrip("/")
        for is_folder, name in entries:
            full = f"{location}/{name}"
            if not (is_folder or name.lower().endswith(SUFFIXES)) or name == PROJECT_FILE or layout.excludes(full):
                continue
            if (name.startswith(".") or name == "node_modules") and not layout.names_literally(full):
                continue
            if is_folder:
                yield from self._under(folder / name, layout)
            elif name.lower() in (MISNAMED_PROJECT, PROJECT_FILE):
                self._diagnostics.add(
                    SourceLocation(str(folder / name)), "", f"this file is not read. Name it {PROJECT_FILE}."
                )
            elif layout.names(full) or _is_a_case(folder / name):
                yield folder / name


class _Layout:
    """What a project says of its files, which are given as absolute paths with forward slashes."""

    def __init__(self, project: Project, start: Path) -> None:
        self._root = absolute(project.file.parent if project.file else start)
        self._cases = [self._expression(pattern) for pattern in project.cases]
        self._spelled = [f"{absolute(self._root / pattern.text).as_posix()}/" for pattern in project.cases]
        # A folder that is asked for by name is searched although the project excludes it.
        excluded = (self._expression(pattern) for pattern in project.exclude)
        self._excluded = [expression for expression in excluded if not expression.match(absolute(start).as_posix())]
        for path in project.packs:
            self._excluded.append(re.compile(re.escape(absolute(path).as_posix()) + "(?:/|$)"))

    def _expression(self, pattern: Pattern) -> re.Pattern[str]:
        wild = {"/**": "(?:/[^/]+)*", "*": "[^/]*", "?": "[^/]"}
        parts = re.split(r"(/\*\*|\*|\?)", "" if pattern.text == "." else f"/{pattern.text}")
        own = "".join(wild.get(part) or re.escape(part) for part in parts)
        return re.compile(re.escape(self._root.as_posix().rstrip("/")) + own + "(?:/|$)")

    def names(self, path: str) -> bool:
        return any(expression.match(path) for expression in self._cases)

    def names_literally(self, path: str) -> bool:
        return any(spelled.startswith(f"{path}/") for spelled in self._spelled)

    def excludes(self, path: str) -> bool:
        return any(expression.match(path) for expression in self._excluded)


def _is_a_case(file: Path) -> bool:
    try:
        data = read_small(file)
    except InputError:
        # It may be one, and checking it says why it cannot be read.
        return True
    try:
        return resembles_a_case(decode(data)[0])
    except UnicodeDecodeError:
        return resembles_a_case(data.replace(b"\0", b"").decode("latin-1"))
