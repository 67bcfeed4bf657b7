"""From the files of packs to a checked rule set."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from checker.errors import Diagnostics, InputError
from checker.inputs import conforms
from checker.resources import resource
from checker.results import Override
from checker.rulepack._documents import PackFiles, RuleDocument
from checker.rulepack._layering import layered
from checker.rulepack._lint import lint, lint_replacements
from checker.rulepack._lint_cache import accept, was_accepted
from checker.rulepack._rules import DecisionRule, Definition, Family, LibraryMaterial, Limit, Rule, RuleSet, TableRule


def standard_files() -> PackFiles:
    return PackFiles.read(resource("rules"))


@lru_cache(maxsize=16)
def load_rules(packs: tuple[PackFiles, ...]) -> RuleSet:
    """Load packs, each laid over those before it. Raises InputError with the file and line of every error."""
    digests = [pack.digest for pack in packs]
    if was_accepted(digests):
        return _compiled(packs, accepted=len(packs))
    shipped, accepted = packs[0].is_installed, 0
    if shipped and len(packs) > 1:
        # Lint the standard pack alone first, so that editing a later pack does not lint it again.
        load_rules(packs[:1])
        accepted = 1
    rules, diagnostics = _compiled(packs, accepted, shipped=shipped), Diagnostics()
    lint(rules, diagnostics, installed=shipped)
    diagnostics.raise_any()
    accept(digests)
    return rules


def examined(packs: tuple[PackFiles, ...]) -> RuleSet:
    """Load packs, and lint every combination of members, whether or not they were accepted before."""
    rules, diagnostics = _compiled(packs, accepted=0), Diagnostics()
    lint(rules, diagnostics)
    diagnostics.raise_any()
    lint_replacements(rules, diagnostics)
    diagnostics.raise_any()
    return rules


def _compiled(packs: tuple[PackFiles, ...], accepted: int, *, shipped: bool = False) -> RuleSet:
    """Lay the packs together. All but the first `accepted` are checked against the schema, and compiled at once.

    The tables of the `shipped` pack are large and have their own tests, so they wait for their first use.
    """
    diagnostics = Diagnostics()
    layers = layered(packs, diagnostics, accepted=accepted > 0)
    unchecked = {pack.name for pack in layers.packs[accepted:]}
    rules = RuleSet(tuple(layers.packs), tuple(layers.overrides), tuple(layers.renamed), frozenset(layers.older_packs))
    for document in sorted(layers.documents, key=lambda document: document.kind != "work"):
        examine = document.pack in unchecked
        schema = "rule" if document.kind in ("check", "derivation") else document.kind
        if examine and not conforms(document.node, "rule", diagnostics, schema):
            continue
        definition = _add(document, rules)
        try:
            deferred = shipped and document.kind == "table" and document.pack == layers.packs[0].name
            if examine and definition and not deferred:
                definition.compile()
        except InputError as error:
            diagnostics.extend(error.diagnostics)
    diagnostics.raise_any()
    rules.superseded = {
        old.id: Rule(old.kind, old.id, old.node, old.pack, rules.work_nodes) for old in layers.superseded
    }
    rules.overrides += tuple(_implied_overrides(rules, packs))
    return rules


def _add(document: RuleDocument, rules: RuleSet) -> Definition | None:
    name, node = document.id, document.node
    arguments = (document.kind, name, node, document.pack, rules.work_nodes)
    definition: Definition | None = None
    match document.kind:
        case "work":
            rules.work_nodes[name] = node
        case "family":
            rules.families[name] = Family(name, node)
        case "rule" | "check" | "derivation":
            definition = rules.rules[name] = Rule(*arguments)
        case "decision":
            definition = rules.decisions[name] = DecisionRule(*arguments)
        case "table":
            definition = rules.tables[name] = TableRule(*arguments)
        case "material":
            definition = rules.materials[name] = LibraryMaterial(*arguments)
        case "limit":
            rules.limits.append(definition := Limit(*arguments))
    return definition


def _implied_overrides(rules: RuleSet, packs: tuple[PackFiles, ...]) -> Iterator[Override]:
    """A rule that an earlier pack's key brings into force changes cases that never ask for it, so it is listed too."""
    earlier: list[Rule] = []
    for pack, files in zip(rules.packs, packs, strict=True):
        own = [rule for rule in rules.rules.values() if rule.pack == pack.name]
        for rule in own:
            if not earlier or not rule.when_given or rules.is_override(rule):
                continue
            rivals = rules.members.get(rule.family, {}).values()
            competes = rule.kind == "derivation" or any(rival.pack != rule.pack for rival in rivals)
            keys = (declared.key for other in earlier for declared in other.fields)
            if competes and any(f"{key}.".startswith(f"{rule.when_given}.") for key in keys):
                file = Path(rule.location.file).relative_to(files.location).as_posix()
                change = f"in force wherever {rule.when_given} is given"
                yield Override(f"{rule.kind} {rule.id}", pack.name, file, change)
        earlier += own
