"""Lay later packs over earlier ones: add, amend or replace their documents."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.errors import Diagnostics
from checker.inputs import MappingNode, ScalarNode, SequenceNode, YamlNode
from checker.results import Override, Pack
from checker.rulepack._compatibility import FIRST_VERSION, reconcile, written_for
from checker.rulepack._documents import PackFiles, RuleDocument, documents_of, name_of
from checker.rulepack._renaming import with_key
from checker.rulepack._reserved import EVERY_CHECK
from checker.text import listed

_MERGED = ("steps", "inputs", "values", "refused", "properties", "sets", "doubts")


@dataclass
class Layers:
    documents: list[RuleDocument] = field(default_factory=list)
    """Those in force."""
    packs: list[Pack] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)
    renamed: list[str] = field(default_factory=list)
    older_packs: set[str] = field(default_factory=set)
    superseded: list[RuleDocument] = field(default_factory=list)
    """The first pack's rules that an older pack changes, as they were."""


def layered(packs: Sequence[PackFiles], diagnostics: Diagnostics, *, accepted: bool) -> Layers:
    by_pack = [documents_of(files, diagnostics, lazily=accepted and files.is_installed) for files in packs]
    layers = Layers(renamed=reconcile(by_pack, diagnostics))
    checks = list(dict.fromkeys(document.id for own in by_pack for document in own if document.kind == "check"))
    by_id: dict[tuple[str, str], list[RuleDocument]] = {}
    for files, own in zip(packs, by_pack, strict=True):
        heads = [document.node for document in own if document.kind == "pack"]
        if len(heads) > 1:
            diagnostics.add(heads[1].location, "pack", "a pack is named once. Remove this one.")
        if not heads and any(document.kind not in ("material", "work") for document in own):
            message = "this pack has no name. Add a file pack.yaml with `pack: NAME` and `version: 1.0`."
            diagnostics.add(own[0].node.location, "", message)
        name = name_of(files, own)
        if heads and any(pack.name == name and pack.version for pack in layers.packs):
            message = f"a pack named {name} is loaded already. Rename it, or list it once."
            diagnostics.add(heads[0].location, "pack", message)
            continue
        layers.packs.append(Pack(name, heads[0].text("version") if heads else "", files.digest, files.files))
        if written_for(own) == FIRST_VERSION:
            layers.older_packs.add(name)
        for document in own:
            document.pack = name
            same_id = by_id.setdefault((document.space, document.id), [])
            if name in layers.older_packs and document.space == "rule" and document.changes_earlier:
                layers.superseded += [old for old in same_id if old.pack == layers.packs[0].name]
            if change := _lay(document, same_id, checks, diagnostics):
                subject = f"{document.kind} {document.id}" + (f" of {document.owner}" if len(same_id) > 1 else "")
                file = Path(document.node.location.file).relative_to(files.location).as_posix()
                layers.overrides.append(Override(subject, name, file, change))
    layers.documents = [document for same_id in by_id.values() for document in same_id]
    return layers


def _lay(new: RuleDocument, same_id: list[RuleDocument], checks: list[str], diagnostics: Diagnostics) -> str:
    """Add `new` to the documents of its id. Returns what it changes, where it overrides one."""
    amends, replaces = (new.node.text(key) == "true" for key in ("amends", "replaces"))
    rivals = [old for old in same_id if old.owner == new.owner or (amends and not new.owner)]
    if not rivals and (amends or replaces):
        # The earlier limit may have come to cover more rules since this pack was written.
        rivals = [old for old in same_id if old.owners & {EVERY_CHECK, *new.owners}]
    path = f"{new.kind} {new.id}"
    if amends and replaces:
        diagnostics.add(new.node.location, path, "this both amends and replaces. Keep one of them.")
        return ""
    if not (amends or replaces):
        if rivals:
            hint = "Choose another id, or say `amends: true` or `replaces: true`."
            diagnostics.add(new.node.location, path, f"this is already defined at {rivals[0].node.location}. {hint}")
        else:
            same_id.append(new)
        return ""
    if len(rivals) != 1 or rivals[0].kind != new.kind:
        choices = listed(old.owner for old in same_id if old.owner)
        cause = f"say which one with `of`: {choices}" if choices else "there is no earlier one to change. Check the id"
        diagnostics.add(new.node.location, path, f"{cause}.")
        return ""
    (old,) = rivals
    same_id[same_id.index(old)] = new
    owners = checks if EVERY_CHECK in old.owners else old.owner.split(", ")
    if new.owner and EVERY_CHECK not in new.owners and (rest := [name for name in owners if name not in new.owners]):
        # It stays as it is for the rules that the later pack does not name.
        same_id.append(replace(old, node=with_key(old.node, "of", rest)))
    if replaces:
        return "replaced"
    changes = _changes(old.node, new.node.without(new.kind, "amends", "source", "examples", "of"))
    new.node = _amended(old.node, new.node)
    return "; ".join(changes) or "source and examples"


def _changes(old: MappingNode, new: MappingNode) -> list[str]:
    def change(key: str, node: YamlNode) -> str:
        if old.text(key) and new.text(key):
            return f"{key}: {old.text(key)} → {new.text(key)}"
        earlier = old.values.get(key)
        if key in _MERGED and isinstance(node, MappingNode):
            before = earlier.values if isinstance(earlier, MappingNode) else {}
            return f"{key}: {', '.join(_part(name, before.get(name), inner) for name, inner in node.values.items())}"
        if key == "branches" and isinstance(earlier, SequenceNode) and isinstance(node, SequenceNode):
            return f"branches: {_branches_text(earlier)} → {_branches_text(node)}"
        return f"{key}: {node.text}" if isinstance(node, ScalarNode) else key

    return [change(key, node) for key, node in new.values.items()]


def _part(name: str, old: YamlNode | None, new: YamlNode) -> str:
    """Describe the change of a step, an input or a property, with its formula or value where it has a plain one."""
    before, after = _formula_or_value(old), _formula_or_value(new)
    return f"{name} ({before} → {after})" if before and after and before != after else name


def _formula_or_value(node: YamlNode | None) -> str:
    if isinstance(node, MappingNode):
        return node.text("formula")
    return node.text if isinstance(node, ScalarNode) else ""


def _branches_text(branches: SequenceNode) -> str:
    pairs = ((node.text("then"), node.text("when")) for node in branches.items if isinstance(node, MappingNode))
    return ", ".join(f"{then} if {when}" if when else f"else {then}" for then, when in pairs)


def _amended(old: MappingNode, new: MappingNode) -> MappingNode:
    """Merge an amendment, which brings its own source and examples. The steps that it leaves keep their source."""
    values = old.without("source", "examples").values
    steps = values.get("steps")
    if isinstance(steps, MappingNode) and "source" in old.values:
        source = {"source": old.values["source"]}
        sourced = {
            symbol: replace(step, values=source | step.values)
            for symbol, step in steps.values.items()
            if isinstance(step, MappingNode)
        }
        values["steps"] = replace(steps, values={**steps.values, **sourced})
    for key, node in new.values.items():
        earlier = values.get(key)
        if key in _MERGED and isinstance(earlier, MappingNode) and isinstance(node, MappingNode):
            node = MappingNode(node.location, earlier.values | node.values, earlier.key_locations | node.key_locations)
        values[key] = node
    return MappingNode(new.location, values, {**old.key_locations, **new.key_locations})
