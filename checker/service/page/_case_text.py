"""The text of a case, which is the one source of truth: the form is read from it, and each edit changes it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from ruamel.yaml.error import YAMLError

from checker.case import CASE_FIELDS, LOAD_CASES
from checker.errors import Diagnostics, InputError
from checker.inputs import MappingNode, ScalarNode, SequenceNode, YamlNode, read_documents, read_mapping
from checker.service.jobs import Refused
from checker.service.page._controls import COUNT, SHARED, SOURCE, FormState, path_of
from checker.service.page._splicing import Data, KeyPath, drop, flow_text, put

_WORDS = (declared.key for declared in CASE_FIELDS if declared is not LOAD_CASES)
_ORDER = (*_WORDS, "assumptions", "material", "parameters", LOAD_CASES.key, "checks", "options")
_MOST_SPLICES = 20
"""A value that differs in more places is written anew, since each splice parses the text."""


class CaseText:
    """Raises InputError if the text is not one YAML mapping."""

    def __init__(self, text: str) -> None:
        diagnostics = Diagnostics()
        self.text, self.node = text, read_mapping(text.encode(), "YAML", diagnostics, "one case")
        diagnostics.raise_any()

    @cached_property
    def state(self) -> FormState:
        return dict(_flat(self.node, (), self._uses))

    @cached_property
    def _uses(self) -> Counter[int]:
        """How often each node occurs, by its id. An alias makes that more than once."""
        return Counter(id(node) for _, node in _walk(self.node, ()))

    def at(self, keys: KeyPath) -> Data | None:
        node: YamlNode | None = self.node
        for key in keys:
            if isinstance(node, SequenceNode) and isinstance(key, int) and key < len(node.items):
                node = node.items[key]
            else:
                node = node.values.get(str(key)) if isinstance(node, MappingNode) else None
        return None if node is None else data_of(node)

    def changed(self, keys: KeyPath, value: Data | None) -> CaseText:
        """Set a value, or with None remove it. Only the parts that differ are touched. Raises Refused."""
        splices = list(_differences(keys, self.at(keys), value))
        text = self.text
        try:
            for place, new in splices if len(splices) <= _MOST_SPLICES else [(keys, value)]:
                text = drop(text, place) if new is None else put(text, place, new, _ORDER)
            result = CaseText(text)
            # The next item of a list takes the place of a removed one. A merge key may bring a removed value back.
            is_made = result.at(keys) == value or (value is None and isinstance(keys[-1], int))
            if is_made and self._keeps_the_rest(keys, result):
                return result
        except (InputError, YAMLError, KeyError):
            pass
        cause = "Another part may refer to it by an alias (*name), or the text has a form that is seldom used"
        raise Refused(422, f"the form cannot change {path_of(keys)}. {cause}. Make this change in the YAML.")

    def _keeps_the_rest(self, keys: KeyPath, after: CaseText) -> bool:
        """Tell whether every value away from `keys` reads as before, but for those that are shared."""
        around = keys[:-1] if isinstance(keys[-1], int) else keys
        return all(
            after.at(place) == data_of(node)
            for place, node in _walk(self.node, ())
            if isinstance(node, ScalarNode) and self._uses[id(node)] == 1
            if place[: len(around)] != around[: len(place)]
        )


def data_of(node: YamlNode) -> Data:
    if isinstance(node, MappingNode):
        return {key: data_of(inner) for key, inner in node.values.items()}
    if isinstance(node, SequenceNode):
        return [data_of(item) for item in node.items]
    return "" if node.empty else node.text.strip()


def typed_data(text: str) -> Data:
    """Read a control that holds YAML. What is no YAML stays text, so that the case reports it."""
    diagnostics = Diagnostics()
    try:
        documents = read_documents(text.encode(), "", diagnostics)
    except InputError:
        return text
    is_collection = len(documents) == 1 and isinstance(documents[0], MappingNode | SequenceNode)
    return data_of(documents[0]) if is_collection and not diagnostics else text


def is_sourced(data: Data | None) -> bool:
    return isinstance(data, dict) and data.keys() - {"source"} == {"value"} and isinstance(data.get("source", ""), str)


def _differences(keys: KeyPath, old: Data | None, new: Data | None) -> Iterator[tuple[KeyPath, Data | None]]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in new | old:
            yield from _differences((*keys, key), old.get(key), new.get(key))
    elif isinstance(old, list) and isinstance(new, list):
        old = list(old)
        while len(old) > len(new):
            index = next((index for index, item in enumerate(new) if item != old[index]), len(new))
            del old[index]
            yield (*keys, index), None
        for index, item in enumerate(new):
            yield from _differences((*keys, index), old[index] if index < len(old) else None, item)
    elif old != new:
        yield keys, new


def _walk(node: YamlNode, keys: KeyPath) -> Iterator[tuple[KeyPath, YamlNode]]:
    yield keys, node
    if isinstance(node, SequenceNode):
        for index, item in enumerate(node.items):
            yield from _walk(item, (*keys, index))
    elif isinstance(node, MappingNode):
        for key, inner in node.values.items():
            yield from _walk(inner, (*keys, key))


def _flat(node: YamlNode, keys: KeyPath, uses: Counter[int]) -> Iterator[tuple[str, str]]:
    """Yield every value under its path: a mapping or list both whole, as YAML, and in its parts."""
    path, data = path_of(keys), data_of(node)
    if uses[id(node)] > 1:
        yield path + SHARED, "yes"
    if isinstance(node, MappingNode) and is_sourced(data):
        yield path + SOURCE, node.text("source").strip()
        yield from _flat(node.values["value"], keys, uses)
        return
    yield path, data if isinstance(data, str) else flow_text(data)
    if isinstance(node, SequenceNode):
        yield path + COUNT, str(len(node.items))
        for index, item in enumerate(node.items):
            yield from _flat(item, (*keys, index), uses)
    elif isinstance(node, MappingNode):
        for key, inner in node.values.items():
            yield from _flat(inner, (*keys, key), uses)
