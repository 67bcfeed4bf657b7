"""The project file, designcheck.yaml: the settings that a team's cases share."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

from checker.errors import Diagnostics, InputError, SourceLocation
from checker.formula import NUMBER, FormulaError, parse_quantity
from checker.inputs._entries import ReadContext
from checker.inputs._files import Files, read_small
from checker.inputs._forms import Form
from checker.inputs._yaml import MappingNode, ScalarNode, SequenceNode, YamlNode, find, read_documents, read_mapping
from checker.text import listed

PROJECT_FILE = "designcheck.yaml"
MISNAMED_PROJECT = "designcheck.yml"
PAPERS = ("A4", "Letter")
ROLES = ("preparer", "checker", "approver")
TIMESTAMPS = "timestamps"
"""Beside the roles under `trust`, the key of the timestamp servers."""
_TRUST_FORM = Form((), others=(*ROLES, TIMESTAMPS))
_TRUST_KEYS = tuple(f"trust.{key}" for key in _TRUST_FORM.keys)

_LISTS = ("cases", "exclude", "rules", "materials", "blocking", "roles", "trust", *_TRUST_KEYS)
_CHOICES = {"format": ("1",), "report.paper": PAPERS, "roles": ROLES}
_SINGLES = ("format", "name", "standard_rules", "required_factor", "minimum_factor")
_FORM = Form((), others=(*_SINGLES, *_LISTS, "data", "report"))
_REPORT_FORM = Form((), others=("company", "logo", "footer", "paper"))


@dataclass(frozen=True)
class Pattern:
    """A folder, a file or a pattern with *, ** and ?, from the project's folder."""

    text: str
    location: SourceLocation


@dataclass(frozen=True)
class Project:
    """The defaults are those of a case that belongs to no project."""

    file: Path | None = None
    source: bytes = b""
    name: str = ""
    cases: tuple[Pattern, ...] = ()
    exclude: tuple[Pattern, ...] = ()
    standard_rules: Path | None = None
    """In place of the standard pack that is installed."""
    rules: tuple[Path, ...] = ()
    materials: tuple[Path, ...] = ()
    data: Mapping[str, Path] = field(default_factory=dict, hash=False)
    """Where data files lie now, by the name that a case gives them."""
    required_factor: float | None = None
    minimum_factor: float | None = None
    blocking: Mapping[str, SourceLocation] = field(default_factory=dict, hash=False)
    """The ids of the notes that block in this project, each with the place that names it."""
    company: str = ""
    logo: Path | None = None
    footer: str = ""
    paper: str = ""
    roles: tuple[str, ...] = ROLES
    trust: tuple[Path, ...] = ()
    """The certificates of all signers."""
    trust_by_role: Mapping[str, tuple[Path, ...]] = field(default_factory=dict, hash=False)
    """Where `trust` is a mapping: the certificates of each role, and of the timestamp servers."""

    @property
    def packs(self) -> tuple[Path, ...]:
        """Every folder or file of rules and materials that it names."""
        return (*filter(None, [self.standard_rules]), *self.rules, *self.materials)


def absolute(path: Path) -> Path:
    """Links are not followed: one belongs to the project that it lies in."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def find_project_file(folder: Path) -> Path | None:
    """The nearest one in or above a folder, up to the top of its git checkout."""
    start = absolute(folder)
    for parent in (start, *start.parents):
        # A broken link counts too: the cases must not be judged as if they had no project.
        if name := next((name for name in (PROJECT_FILE, MISNAMED_PROJECT) if os.path.lexists(parent / name)), None):
            nearby = not folder.is_absolute() and parent.is_relative_to(Path.cwd())
            return (parent.relative_to(Path.cwd()) if nearby else parent) / name
        if os.path.lexists(parent / ".git"):
            break
    return None


def load_project(file: Path | None) -> Project:
    """Read a project file, or give the defaults where there is none. Raises InputError."""
    return read_project(read_small(file), file) if file else Project()


def read_project(source: bytes, file: Path) -> Project:
    """Read a project file's content. Raises InputError. The files that it names are not opened."""
    if file.name == MISNAMED_PROJECT:
        raise InputError.at(SourceLocation(str(file)), "", f"this file is not read. Name it {PROJECT_FILE}.")
    diagnostics = Diagnostics()
    commented_out = not read_documents(source, str(file), Diagnostics())
    node = read_mapping(b"{}" if commented_out else source, str(file), diagnostics, "a project's settings")
    _check_structure(node, diagnostics)
    diagnostics.raise_any()

    def scalars(key: str) -> list[ScalarNode]:
        parts = [part for part in _values(node, key) if isinstance(part, ScalarNode)]
        for part in parts:
            if part.empty:
                diagnostics.add(part.location, key, "no value is given. Write one, or remove the key.")
        return parts

    def texts(key: str) -> tuple[str, ...]:
        return tuple(part.text.strip() for part in scalars(key))

    def patterns(key: str) -> tuple[Pattern, ...]:
        return tuple(_pattern(part, key, diagnostics) for part in scalars(key))

    def path(text: str) -> Path:
        return file.parent / text.strip().replace("\\", "/")

    def paths(key: str) -> tuple[Path, ...]:
        return tuple(map(path, texts(key)))

    data = node.values.get("data")
    bound = isinstance(node.values.get("trust"), MappingNode)
    by_role = {key: paths(f"trust.{key}") for key in _TRUST_FORM.keys} if bound else {}
    required, minimum = (_factor(node, key, diagnostics) for key in ("required_factor", "minimum_factor"))
    if required and minimum and required < minimum:
        diagnostics.add(
            node.location_of("required_factor"), "required_factor", "this is below minimum_factor. Raise it."
        )
    project = Project(
        file=file,
        source=source,
        name=node.text("name"),
        cases=patterns("cases"),
        exclude=patterns("exclude"),
        standard_rules=next(iter(paths("standard_rules")), None),
        rules=paths("rules"),
        materials=paths("materials"),
        data={name: path(data.text(name)) for name in data.values} if isinstance(data, MappingNode) else {},
        required_factor=required,
        minimum_factor=minimum,
        blocking={part.text.strip(): part.location for part in scalars("blocking")},
        company="".join(texts("report.company")),
        logo=next(iter(paths("report.logo")), None),
        footer="".join(texts("report.footer")),
        paper="".join(texts("report.paper")),
        roles=tuple(role for role in ROLES if role in (texts("roles") or ROLES)),
        trust=tuple(dict.fromkeys(path for role in ROLES for path in by_role[role])) if bound else paths("trust"),
        trust_by_role=by_role,
    )
    diagnostics.raise_any()
    return project


def _values(node: MappingNode, key: str) -> list[YamlNode]:
    found = find(node, key)
    if isinstance(found, SequenceNode) and key in _LISTS:
        return found.items
    return [found] if found else []


def _check_structure(node: MappingNode, diagnostics: Diagnostics) -> None:
    """Report unknown keys, and values of the wrong shape. schemas/project.schema.json tells editors the same."""
    context = ReadContext(diagnostics, Files(Path), {})
    _FORM.read(node, "", context)
    if "report" in node.values:
        _REPORT_FORM.read(node.values["report"], "report", context)
    keys = (*_SINGLES, *_LISTS, *(f"report.{key}" for key in _REPORT_FORM.keys))
    if isinstance(node.values.get("trust"), MappingNode):
        _TRUST_FORM.read(node.values["trust"], "trust", context)
        keys = tuple(key for key in keys if key != "trust")
    values = [(key, value) for key in keys for value in _values(node, key)]
    data, roles = node.values.get("data"), node.values.get("roles")
    if isinstance(data, MappingNode):
        values += [(f"data.{name}", value) for name, value in data.values.items()]
    elif data:
        diagnostics.add(data.location, "data", "this must be `key: value` pairs.")
    if roles and not (isinstance(roles, SequenceNode) and roles.items):
        diagnostics.add(roles.location, "roles", "this must be a list of one role or more, such as [preparer].")
    for key, value in values:
        if not isinstance(value, ScalarNode):
            shape = "one value or a list of values" if key in _LISTS else "one value"
            diagnostics.add(value.location, key, f"this must be {shape}.")
        elif key in _CHOICES and value.text not in _CHOICES[key]:
            diagnostics.add(value.location, key, f"'{value.text[:60]}' is not known. Write {listed(_CHOICES[key])}.")


def _pattern(node: ScalarNode, key: str, diagnostics: Diagnostics) -> Pattern:
    text = posixpath.normpath(node.text.strip().replace("\\", "/"))
    parts = text.split("/")
    if PureWindowsPath(text).anchor or parts[0] == "..":
        diagnostics.add(
            node.location, key, f"'{text}' is outside the project. Write a path below the folder of this file."
        )
    elif any("**" in part and part != "**" for part in parts):
        diagnostics.add(node.location, key, "** stands for any folders, so it stands between slashes. Write **/*.yaml.")
    return Pattern(text, node.location)


def _factor(node: MappingNode, key: str, diagnostics: Diagnostics) -> float | None:
    if key not in node.values:
        return None
    try:
        if not node.text(key):
            raise FormulaError("no value is given. Write one, or remove the key.")
        value, unit = parse_quantity(node.text(key))
        if unit.dimension != NUMBER or value <= 0:
            raise FormulaError("this must be a plain number above 0, such as 1.5.")
    except FormulaError as error:
        diagnostics.add(node.values[key].location, key, str(error))
        return None
    return value
