"""Which files of the served folder a client may fetch and replace: cases and their data, and nothing else."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from checker.engine import data_path
from checker.errors import Diagnostics, InputError, ReportError
from checker.inputs import (
    MISNAMED_PROJECT,
    PROJECT_FILE,
    SUFFIXES,
    MappingNode,
    Project,
    ScalarNode,
    YamlNode,
    decode,
    find_cases,
    find_project_file,
    load_project,
    read_documents,
    read_small,
    resembles_a_case,
)
from checker.outputs import refuse_to_overwrite
from checker.resources import resource
from checker.service.jobs._allowed_files import posted_path, readable_path

DATA_ENDINGS = (
    *(".csv", ".tsv", ".txt", ".dat", ".prn", ".asc", ".xlsx"),
    *(".frd", ".f06", ".pch", ".rpt", ".lis", ".out", ".resu", ".vtk", ".vtu", ".vtp"),
    *(".png", ".jpg", ".jpeg", ".svg"),
)
# Windows drops a final dot or space, and takes a colon for a stream, so such a name could stand for another file.
_ODD_NAME = re.compile(r'[\x00-\x1f\x7f:*?"<>|]|[. ]$')


def editable_path(name: str) -> Path:
    """Check that a path is that of a case or a data file, or is free for one.

    Raises PermissionError, or InputError where the project file cannot be read.
    """
    if any(part.startswith(".") or _ODD_NAME.search(part) for part in re.split(r"[/\\]", name)):
        raise PermissionError("the path is hidden, leads out of the folder, or has a character that no file name may")
    path = posted_path(name)
    real = readable_path(path)
    if path.suffix.lower() not in (*SUFFIXES, *DATA_ENDINGS) or real.suffix.lower() != path.suffix.lower():
        raise PermissionError(f"a case ends in .yaml or .yml, and a data file in one of {', '.join(DATA_ENDINGS)}")
    refuse_project_files(path)
    try:
        refuse_to_overwrite(real)
    except ReportError:
        raise PermissionError("it holds a key, a certificate or a signed record, or cannot be read") from None
    if os.path.lexists(path) and not path.is_file():
        raise PermissionError("it is a folder, a device or a broken link")
    if path.exists() and not (is_case(path) if is_yaml(path) else _is_named_by_a_case(real)):
        raise PermissionError("it is not a case, and no case names it as its data")
    return path


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def is_case(path: Path) -> bool:
    """Tell a case from other YAML, which may hold anything."""
    with suppress(InputError):
        if path.name != PROJECT_FILE and is_case_text(read_small(path)):
            return True
    return path in find_cases([Path()], Diagnostics())


def is_case_text(source: bytes) -> bool:
    try:
        return resembles_a_case(decode(source)[0])
    except UnicodeDecodeError:
        return False


def refuse_project_files(path: Path) -> None:
    """Raise PermissionError for what is, or would become, a project file or one that a project file names."""
    real = readable_path(path)
    names = {part.lower() for part in (*path.parts, *real.relative_to(Path.cwd().resolve()).parts)}
    if names & {PROJECT_FILE, MISNAMED_PROJECT}:
        raise PermissionError("it is the name of a project file")
    reserved = [resource("rules")]
    for project in _projects(path):
        trust = (file for files in (project.trust, *project.trust_by_role.values()) for file in files)
        reserved += filter(None, (project.file, project.logo, *project.packs, *trust))
    # Some file systems ignore the case of letters.
    folded, seen = Path(str(real).lower()), set[str]()
    if any(folded.is_relative_to(place.lower()) for start in reserved for place in _real_places(start, seen)):
        raise PermissionError("it belongs to a project's settings, rules, materials or certificates")


def _projects(path: Path) -> Iterator[Project]:
    """Yield every project that could name the path. That of the path itself must be sound: raises InputError."""
    yield load_project(find_project_file(path.parent))
    files = {find_project_file(Path())}
    for parent, folders, names in os.walk("."):
        folders[:] = [] if "pyvenv.cfg" in names else [name for name in folders if not name.startswith(".")]
        if PROJECT_FILE in names:
            files.add(Path(parent, PROJECT_FILE))
    for file in files:
        try:
            yield load_project(file)
        except InputError:
            yield Project(file=file)


def _real_places(path: Path, seen: set[str]) -> Iterator[str]:
    """Yield where a file or a folder really lies, and where each link below it leads, as a pack follows links."""
    if (real := os.path.realpath(path)) in seen:
        return
    seen.add(real)
    yield real
    for parent, folders, names in os.walk(real):
        for link in filter(Path.is_symlink, (Path(parent, name) for name in (*folders, *names))):
            yield from _real_places(link, seen)


def _is_named_by_a_case(real: Path) -> bool:
    for case in find_cases([Path()], Diagnostics()):
        with suppress(InputError, PermissionError):
            documents = read_documents(read_small(readable_path(case)), str(case), Diagnostics())
            project = load_project(find_project_file(case.parent))
            for text in (text for document in documents for text in _texts(document)):
                named = data_path(text, case.parent, project)
                if named.suffix.lower() == real.suffix.lower() and Path(os.path.realpath(named)) == real:
                    return True
    return False


def _texts(node: YamlNode) -> Iterator[str]:
    if isinstance(node, ScalarNode):
        yield node.text.strip().replace("\0", "")
    else:
        for inner in node.values.values() if isinstance(node, MappingNode) else node.items:
            yield from _texts(inner)
