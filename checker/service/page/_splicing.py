"""Change values in YAML text, and leave every other character as it was typed.

A round-trip dump would still re-indent and re-wrap other lines, so only the parser's positions are used. A value that
is reached through an alias or a merge key is changed where it is written, for all who share it.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ruamel.yaml import YAML, events

Data = str | list["Data"] | dict[str, "Data"]
KeyPath = tuple[str | int, ...]

_NOT_PLAIN = re.compile(r"""^[\s,\[\]{}#&*!|>'"%@`]|^[-?:](\s|$)|:(\s|$)|\s#|\s$|^(~|null|Null|NULL|<<)$""")
_NOT_PLAIN_IN_FLOW = re.compile(r"[,\[\]{}?]|^:")
_UP_TO_DASH = re.compile(r"(?:\s|#.*|&\S+)*+-")


def scalar_text(text: str, in_flow: bool) -> str:
    """Quote text only where YAML needs it. A case is read as raw text, so 1.10 and no need no quotes."""
    is_special = _NOT_PLAIN.search(text) or (in_flow and _NOT_PLAIN_IN_FLOW.search(text))
    if text and text.isprintable() and not is_special:
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(character if character.isprintable() else f"\\U{ord(character):08x}" for character in quoted)


def flow_text(data: Data) -> str:
    """Write data on one line."""
    if isinstance(data, dict):
        return "{" + ", ".join(f"{scalar_text(key, True)}: {flow_text(inner)}" for key, inner in data.items()) + "}"
    return f"[{', '.join(map(flow_text, data))}]" if isinstance(data, list) else scalar_text(data, True)


def _block_text(data: Data, indent: int) -> str:
    """Write what follows the colon of a key that stands at `indent`."""
    new_line = "\n" + " " * (indent + 2)
    if isinstance(data, str):
        lines = data.split("\n")
        if len(lines) > 1 and data == data.strip() and all(map(str.isprintable, lines)):
            return " |" + "".join(new_line + line if line else "\n" for line in lines)
        return f" {scalar_text(data, False)}" if data else ""
    if isinstance(data, dict) and data and indent == 0 and "value" not in data:
        return "".join(f"{new_line}{scalar_text(key, False)}:{_block_text(inner, 2)}" for key, inner in data.items())
    if isinstance(data, list) and data and indent == 0:
        return "".join(f"{new_line}- {_item_text(item, 4, as_block=False)}" for item in data)
    return f" {flow_text(data)}"


def _item_text(data: Data, indent: int, as_block: bool) -> str:
    if isinstance(data, dict) and data and as_block:
        lines = (f"{scalar_text(key, False)}:{_block_text(inner, indent)}" for key, inner in data.items())
        return ("\n" + " " * indent).join(lines)
    return scalar_text(data, False) if isinstance(data, str) else flow_text(data)


@dataclass
class _Node:
    start: int
    end: int
    kind: type = str
    text: str = ""
    style: str = ""
    """Of a scalar: its quote, or the sign of its block."""
    is_flow: bool = False
    anchor: str = ""
    target: _Node | None = None
    """What an alias refers to."""
    entries: list[_Entry] = field(default_factory=list)

    @property
    def is_block(self) -> bool:
        return self.kind is not str and not self.is_flow


@dataclass
class _Entry:
    key: str | int
    start: int
    """Of its key, or of its dash."""
    after_sign: int
    """Just after its colon or its dash."""
    value: _Node

    @property
    def end(self) -> int:
        return self.value.end


class _Parser:
    def __init__(self, text: str) -> None:
        self._text, self._anchors = text, dict[str, _Node]()
        self._events: Iterator[events.Event] = YAML(typ="safe", pure=True).parse(text)

    def root(self) -> _Node:
        return self._node(next(event for event in self._events if isinstance(event, events.NodeEvent)))

    def _node(self, event: events.Event) -> _Node:
        node = _Node(event.start_mark.index, event.end_mark.index)
        if isinstance(event, events.AliasEvent):
            node.target = self._anchors[event.anchor]
            return node
        if isinstance(event, events.ScalarEvent):
            node.text, node.style = event.value, event.style or ""
            node.end = node.start + len(self._text[node.start : node.end].rstrip())
        elif isinstance(event, events.CollectionStartEvent):
            node.kind = dict if isinstance(event, events.MappingStartEvent) else list
            node.is_flow = bool(event.flow_style)
            while not isinstance(inner := next(self._events), events.CollectionEndEvent):
                node.entries.append(self._entry(node, self._node(inner)))
            node.end = inner.end_mark.index if node.is_flow else node.entries[-1].end
        if isinstance(event, events.NodeEvent) and event.anchor:
            node.anchor, self._anchors[event.anchor] = event.anchor, node
        return node

    def _entry(self, parent: _Node, first: _Node) -> _Entry:
        if parent.kind is dict:
            colon = re.compile(r"\s*:|").match(self._text, first.end)
            entry = _Entry(first.text, first.start, colon.end() if colon else first.end, self._node(next(self._events)))
        elif parent.is_flow:
            entry = _Entry(len(parent.entries), first.start, first.start, first)
        else:
            dash = _UP_TO_DASH.match(self._text, parent.entries[-1].end if parent.entries else parent.start)
            after_dash = dash.end() if dash else first.start
            entry = _Entry(len(parent.entries), after_dash - 1, after_dash, first)
        if entry.value.start == entry.value.end:
            # The parser puts an empty value at the next token.
            entry.value.start = entry.value.end = entry.after_sign
        return entry


def _find(node: _Node, key: str | int) -> tuple[_Node, _Entry] | None:
    """Return the entry of a key, and the collection in which it is written."""
    node = node.target or node
    for entry in node.entries:
        if entry.key == key:
            return node, entry
    for merged in (entry.value.target or entry.value for entry in node.entries if entry.key == "<<"):
        for other in [entry.value for entry in merged.entries] if merged.kind is list else [merged]:
            if found := _find(other, key):
                return found
    return None


def _trail(root: _Node, keys: KeyPath) -> list[tuple[_Node, _Entry]]:
    """Follow keys as far as they exist."""
    trail, node = [], root
    for key in keys:
        if not (found := _find(node, key)):
            break
        trail.append(found)
        node = found[1].value
    return trail


def _nested(keys: KeyPath, value: Data) -> Data:
    for key in reversed(keys):
        value = [value] if isinstance(key, int) else {key: value}
    return value


def _column(text: str, index: int) -> int:
    return index - text.rfind("\n", 0, index) - 1


def _line_end(text: str, index: int) -> int:
    return (text + "\n").index("\n", index)


def put(text: str, keys: KeyPath, value: Data, order: Sequence[str] = ()) -> str:
    """Set the value at `keys`, and add the keys that are missing. A new key at the top takes its place in `order`."""
    root = _Parser(text).root()
    trail = _trail(root, keys)
    missing = keys[len(trail) :]
    node = trail[-1][1].value if trail else root
    node = node.target or node
    if trail and (not missing or node.kind is not (list if isinstance(missing[0], int) else dict)):
        return _replaced(text, *trail[-1], _nested(missing, value))
    return _inserted(text, node, missing[0], _nested(missing[1:], value), () if trail else order)


def _replaced(text: str, parent: _Node, entry: _Entry, value: Data) -> str:
    old = entry.value
    if old.target and old.target.kind is str:
        old = old.target
        return f"{text[: old.start]}&{old.anchor} {flow_text(value)}{text[old.end :]}"
    anchor, column = f"&{old.anchor} " if old.anchor else "", _column(text, entry.start)
    # The quotes of an empty value say nothing of the user's style.
    quote = old.style if old.style in ("'", '"') and old.text else ""
    if parent.is_flow or (quote and "\n" not in value) or old.is_flow:
        new = " " + flow_text(value)
        if quote == "'" and isinstance(value, str) and value.isprintable():
            new = " '" + value.replace("'", "''") + "'"
        elif quote == '"' and isinstance(value, str) and not new.startswith(' "'):
            new = " " + json.dumps(value, ensure_ascii=False)
    elif parent.kind is list:
        new = " " + _item_text(value, column + 2, old.is_block)
    else:
        new = _block_text(value, column)
    if old.style == "|" and new.startswith(" |") and (indented := re.search(r"\n( +)\S", text[old.start : old.end])):
        head = text[old.start : _line_end(text, old.start)]
        lines = "".join(f"\n{indented[1]}{line}" if line else "\n" for line in str(value).split("\n"))
        return text[: old.start] + head + lines + text[old.end :]
    end = old.end
    if "\n" in new:
        # A comment after the old value stays on the key's line.
        head, _, body = new.partition("\n")
        end = _line_end(text, old.end)
        new = f"{head}{text[old.end : end]}\n{body}"
    if old.is_block or old.start == old.end or not new.startswith(" "):
        colon = ":" if parent.kind is dict and text[entry.after_sign - 1] != ":" else ""
        return f"{text[: entry.after_sign]}{colon}{f' {anchor}'.rstrip()}{new}{text[end:]}"
    return text[: old.start] + anchor + new[1:] + text[end:]


def _inserted(text: str, parent: _Node, key: str | int, value: Data, order: Sequence[str]) -> str:
    if parent.is_flow:
        new = flow_text(value) if isinstance(key, int) else f"{scalar_text(key, True)}: {flow_text(value)}"
        at = parent.entries[-1].end if parent.entries else parent.end - 1
        comma = "" if not parent.entries else " , " if text[at - 1] == ":" else ", "
        return text[:at] + comma + new + text[at:]
    earlier = order[: order.index(key)] if key in order else ()
    last = next((entry for entry in reversed(parent.entries) if entry.key in earlier), parent.entries[-1])
    column, at = _column(text, last.start), _line_end(text, last.end)
    if isinstance(key, int):
        new = "- " + _item_text(value, column + 2, last.value.is_block)
    else:
        new = f"{scalar_text(key, False)}:{_block_text(value, column)}"
    return f"{text[:at]}\n{' ' * column}{new}{text[at:]}"


def drop(text: str, keys: KeyPath) -> str:
    """Remove the entry at `keys`, if it is there. A comment at the end of its line stays."""
    trail = _trail(_Parser(text).root(), keys)
    if len(trail) < len(keys):
        return text
    parent, entry = trail[-1]
    index, entries = parent.entries.index(entry), parent.entries
    if len(entries) == 1:
        anchor, empty = f"&{parent.anchor} " if parent.anchor else "", "{}" if parent.kind is dict else "[]"
        start = parent.start if parent.is_flow or anchor else entry.start
        if parent.kind is list and not parent.is_flow and not anchor:
            anchor = "  "
        return text[:start] + anchor + empty + text[parent.end :]
    line_start, line_end = entry.start - _column(text, entry.start), _line_end(text, entry.end)
    before, after = text[line_start : entry.start], text[entry.end : line_end].strip()
    if parent.is_flow:
        if index == len(entries) - 1:
            between = re.sub(r"^(\s*),", r"\1", text[entries[index - 1].end : entry.start])
            return text[: entries[index - 1].end] + (between if "#" in between else "") + text[entry.end :]
        comma = re.compile(r"\s*,[ ]*|").match(text, entry.end)
        return text[: entry.start] + text[comma.end() if comma else entry.end :]
    if before.strip():
        # It stands on the line of an item's dash, which the next entry takes over.
        return text[: entry.start] + text[entry.end :].lstrip()
    return text[:line_start] + (f"{before}{after}\n" if after else "") + text[line_end + 1 :]
