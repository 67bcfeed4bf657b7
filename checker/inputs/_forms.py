"""Read a mapping against a set of fields, reporting every unknown, missing and invalid key."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from checker.errors import Diagnostics, InputError, SourceLocation
from checker.inputs._entries import ReadContext, as_typed, read_entry
from checker.inputs._fields import Field, FieldEntry, file_setting_keys, file_settings
from checker.inputs._yaml import MappingNode, SequenceNode, YamlNode, find, nearest_location
from checker.text import closest, listed


@dataclass
class ParsedFields:
    """A form as a case fills it in."""

    node: YamlNode
    path: str
    entries: dict[str, FieldEntry] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)
    """Keys whose error is reported. What depends on them is not reported again."""

    def content(self, key: str, default: Any = None) -> Any:
        return self.entries[key].content if key in self.entries else default

    def entry_of(self, declared: Field) -> FieldEntry | None:
        """None also where a rule's own input has taken that field's key."""
        entry = self.entries.get(declared.key)
        return entry if entry and entry.field is declared else None

    def locate(self, key: str) -> tuple[SourceLocation, str]:
        """The place and path for a message about `key`, whether or not it is there."""
        if key in self.entries:
            return self.entries[key].location, self.entries[key].path
        return nearest_location(self.node, key), joined(self.path, key)


def joined(path: str, key: str) -> str:
    return f"{path}.{key}".strip(".")


class Form:
    """`refusals` gives the reasons why some keys do not belong here. `others` are keys that the caller reads."""

    def __init__(
        self, fields: Iterable[Field], refusals: Callable[[], Mapping[str, str]] = dict, others: Iterable[str] = ()
    ) -> None:
        self.fields = {field.key: field for field in fields}
        self._files = [declared for declared in self.fields.values() if declared.kind == "file"]
        self._refusals, self._others = cache(refusals), frozenset(others)
        self._children: dict[str, list[str]] = {"": []}
        for key in (*self.fields, *sorted(self._others)):
            parts = key.split(".")
            for depth, part in enumerate(parts):
                siblings = self._children.setdefault(".".join(parts[:depth]), [])
                if part not in siblings:
                    siblings.append(part)

    @property
    def keys(self) -> set[str]:
        """Those at the top."""
        return set(self._children[""])

    def read(self, node: YamlNode, path: str, context: ReadContext) -> ParsedFields:
        filled = ParsedFields(node, path)
        self._group(node, "", filled, context)
        for key, declared in self.fields.items():
            if declared.required and key not in filled.entries and key not in filled.broken:
                filled.broken.add(key)
                hint = f"Write {listed(declared.choices)}." if declared.choices else "Add it."
                context.diagnostics.add(
                    *filled.locate(key), f"this is missing ({_lower(declared.title)}). {hint}", "missing"
                )
        for declared in self._files:
            _attach_settings(declared, filled, context)
        return filled

    def _break(self, prefix: str, filled: ParsedFields) -> None:
        filled.broken |= {key for key in self.fields if f"{key}.".startswith(f"{prefix}." if prefix else "")}

    def _group(self, node: YamlNode, prefix: str, filled: ParsedFields, context: ReadContext) -> None:
        if not isinstance(node, MappingNode) or (prefix and not node.values):
            self._break(prefix, filled)
            message = f"this must hold `key: value` pairs. The keys here are {listed(self._children[prefix], 'and')}."
            context.diagnostics.add(node.location, joined(filled.path, prefix), message)
            return
        for name, inner in node.values.items():
            key = joined(prefix, name)
            if name not in self._children[prefix]:
                message = self._unknown(name, prefix, node, filled)
                context.diagnostics.add(node.location_of(name), joined(filled.path, key)[:200], message, "unknown_key")
            elif key in self.fields:
                try:
                    entry = self._entry(key, inner, filled, context)
                    filled.entries[entry.field.key] = entry
                except InputError as error:
                    context.diagnostics.extend(error.diagnostics)
                    filled.broken.add(key)
            elif key not in self._others:
                self._group(inner, key, filled, context)

    def _entry(self, key: str, node: YamlNode, filled: ParsedFields, context: ReadContext) -> FieldEntry:
        declared, path = self.fields[key], joined(filled.path, key)
        if declared.each:
            return _groups(declared, node, path, context)
        if declared.or_else in self.fields and find(filled.node, declared.or_else) is None:
            with suppress(InputError):
                return read_entry(self.fields[declared.or_else], node, path, context)
        return read_entry(declared, node, path, context)

    def _unknown(self, name: str, prefix: str, node: MappingNode, filled: ParsedFields) -> str:
        siblings = self._children[prefix]
        absent = [sibling for sibling in siblings if sibling not in node.values]
        close = None if joined(prefix, name) in self._refusals() else closest(name, absent)
        # The key that was meant is not reported as missing too.
        for meant in [close] if close else absent:
            if not getattr(self.fields.get(joined(prefix, meant)), "required", False) or close:
                self._break(joined(prefix, meant), filled)
        if close:
            return f"this key is not known. Did you mean {close}?"
        if joined(prefix, name) in self._refusals():
            return self._refusals()[joined(prefix, name)]
        if re.match(r"[0-9]", name):
            return "inside { } a comma ends the value. Write the number without a comma, or put it in quotes."
        if ":" in name:
            return f"a colon needs a space after it. Write {name[:60].replace(':', ': ', 1)}."
        return f"this key is not known. The keys here are {listed(siblings, 'and')}."


def _groups(declared: Field, node: YamlNode, path: str, context: ReadContext) -> FieldEntry:
    form = Form([*declared.each, *(setting for own in declared.each for setting in file_settings(own))])
    if not isinstance(node, SequenceNode) or not node.items:
        raise InputError.at(node.location, path, f"this must be a list of one or more items. {declared.help}".strip())
    known = len(context.diagnostics)
    groups = [form.read(item, f"{path}[{index}]", context) for index, item in enumerate(node.items)]
    if len(context.diagnostics) > known or any(group.broken for group in groups):
        raise InputError
    return FieldEntry(declared, path, node.location, as_typed(node), "", tuple(group.entries for group in groups))


def _attach_settings(declared: Field, filled: ParsedFields, context: ReadContext) -> None:
    """Hand a file the settings beside it, so that no rule has to pass them on."""
    keys = file_setting_keys(declared)
    given = {key: filled.entries[key] for key in keys if key in filled.entries}
    if declared.key in filled.entries and filled.broken.intersection(keys):
        del filled.entries[declared.key]
        filled.broken.add(declared.key)
    elif given and (entry := filled.entries.get(declared.key)):
        settings = {key.rpartition(".")[2]: setting.content for key, setting in given.items()}
        filled.entries[declared.key] = replace(entry, content=replace(entry.content, settings=settings))
    elif declared.key not in filled.broken:
        for setting in given.values():
            context.diagnostics.add(setting.location, setting.path, "this has no effect without `file`. Remove it.")


def _lower(title: str) -> str:
    return title[:1].lower() + title[1:]


@dataclass
class FieldValues:
    """Values by key, with the keys that have an error in place of one."""

    by_key: dict[str, Any] = field(default_factory=dict)
    faulty: dict[str, InputError] = field(default_factory=dict)

    @staticmethod
    def of(filled: ParsedFields, parameters: Mapping[str, Any], diagnostics: Diagnostics) -> FieldValues:
        values = FieldValues(faulty={key: InputError() for key in filled.broken})
        for key, entry in filled.entries.items():
            try:
                values.by_key[key] = entry.value(parameters)
            except InputError as error:
                diagnostics.extend(error.diagnostics)
                values.faulty[key] = InputError()
        return values
