"""The material's part of the form. What is stated or lacking is in sight, and the rest is folded away."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from checker.inputs import Field, as_typed, file_settings, find, split_source
from checker.results import Prose
from checker.rulepack import (
    DESCRIPTION,
    MATERIAL,
    ROW_TEMPERATURE,
    ROWS,
    Family,
    Model,
    RuleSet,
    covering_models,
    model_of,
    property_fields,
)
from checker.service.page._controls import Control, FormState, Group, arrange, control_for, count_of, heading
from checker.service.page._demands import needed_properties, used_properties

_KEYS = ("material",)


def material_group(rules: RuleSet, models: Sequence[Model], state: FormState, lacking: Collection[str]) -> Group:
    """`lacking` holds the paths of the properties, and of the groups of them, that the case has been found to lack."""
    words = {declared.key: control_for(declared, _KEYS, state) for declared in DESCRIPTION}
    library = words.pop("library").offer({key: material.title for key, material in rules.materials.items()}, "None")
    library.label, library.reshapes = Prose("Library material"), True
    group = Group("Material", _KEYS, [library, words.pop("name")])

    fields = {declared.key: declared for declared in property_fields(rules)}
    choosers = [
        _choose(family, rules, fields, state) for family in rules.families.values() if family.key.startswith(MATERIAL)
    ]
    controls = {key: control_for(declared, _KEYS, state) for key, declared in fields.items()}
    chosen = {chooser.name.removeprefix(MATERIAL): chooser for chooser in choosers}
    controls = chosen | controls | chosen
    used, likely = used_properties(models), needed_properties(models)
    # A choice without a default says which of a group's values are meant.
    likely |= {
        key for key in used & fields.keys() if fields[key].choices and fields[key].default is None and "." in key
    }
    groups = tuple(f"{path}." for path in lacking) if state.get(_KEYS[0]) else MATERIAL
    needed = {key for key in likely if (MATERIAL + key).startswith(groups)}
    needed |= chosen.keys() | {path.removeprefix(MATERIAL) for path in lacking}
    if library.value in rules.materials:
        for key, control in controls.items():
            if node := find(rules.materials[library.value].properties, key):
                control.hint = f"{as_typed(split_source(node, key)[0])}, from the library"
                control.options = control.options and control.options | {"": control.hint}
                needed |= {key} & likely

    others = Group("Other properties", (), list(words.values()), folded=True)
    unused = Group("Properties that these checks do not use", folded=True)
    by_top: dict[str, dict[str, Control]] = {}
    for key, control in controls.items():
        if "." in key:
            by_top.setdefault(key.partition(".")[0], {})[key] = control
        else:
            home = group if key in needed or control.filled else others if key in used else unused
            home.controls.append(control)
    for top, inner in by_top.items():
        is_used = not used.isdisjoint(inner)
        part = _property_group(top, inner, needed if is_used else set(), rules)
        is_derivation = part.title != heading(top)
        home = group if part.filled or not part.folded else others if is_used or is_derivation else unused
        home.groups.append(part)
    rows = _rows(fields.values(), likely, state)
    (group if rows.groups else others).groups.append(rows)
    others.groups.append(unused)
    group.groups.append(others)
    return group


def _property_group(top: str, controls: dict[str, Control], needed: set[str], rules: RuleSet) -> Group:
    """Group the properties, and under them each way of deriving them from tests."""
    group = Group(heading(top), (*_KEYS, top), folded=needed.isdisjoint(controls))
    direct = _checks_keys(rules)
    derivations = []
    for rule in rules.derivations.values():
        # A check may ask whether the derivation's key is given, which does not make that key its own.
        declared = model_of(rules, rule, {}).fields
        keys = [key.removeprefix(MATERIAL) for key in declared if key not in direct or key.startswith(rule.when_given)]
        if own := [controls.pop(key) for key in keys if key in controls]:
            own.sort(key=lambda control: control.kind != "file")
            parent = min((control.keys[:-1] for control in own), key=len)
            derivations.append(arrange(Group(Prose(rule.title).plain, parent, folded=True), own))
    for derivation in derivations:
        if derivation.filled:
            _show_only(derivation, needed)
    if not controls and len(derivations) == 1:
        return derivations[0]
    arrange(group, list(controls.values()))
    group.groups += derivations
    if not group.folded or group.filled:
        _show_only(group, needed)
    return group


def _show_only(group: Group, needed: set[str]) -> None:
    """Open a group, and fold away its controls that are neither filled nor needed."""
    rest = [
        control
        for control in group.controls
        if not control.filled and control.name.removeprefix(MATERIAL) not in needed
    ]
    group.controls, group.folded = [control for control in group.controls if control not in rest], False
    if rest:
        group.groups.insert(0, Group(f"{group.title}: other values", (), rest, folded=True))


def _checks_keys(rules: RuleSet) -> set[str]:
    """Return the key of every input that some check declares."""
    if "keys of checks" not in rules.cache:
        models = (model for check in rules.checks.values() for model in covering_models(rules, check))
        rules.cache["keys of checks"] = {key for model in models for key in model.fields}
    keys: set[str] = rules.cache["keys of checks"]
    return keys


def _choose(family: Family, rules: RuleSet, fields: dict[str, Field], state: FormState) -> Control:
    """Make the control that chooses from a family, and remove the empty `fields` that only other members use."""
    offered = rules.members[family.id]
    control = control_for(Field(family.key.removeprefix(MATERIAL), family.title, "text"), _KEYS, state)
    control.offer({name: Prose(rule.title).plain for name, rule in offered.items()}, "Not stated").reshapes = True
    users = [check for check in rules.checks.values() if family.id in check.uses]
    by_member = {
        name: _with_settings(used_properties([model_of(rules, check, {family.id: rule}) for check in users]), fields)
        for name, rule in offered.items()
    }
    siblings = f"{family.key.rpartition('.')[0]}.".removeprefix(MATERIAL)
    for key in set().union(*by_member.values()) - by_member.get(control.value or family.default, set()):
        if key.startswith(siblings) and not state.get(MATERIAL + key):
            fields.pop(key, None)
    return control


def _with_settings(keys: set[str], fields: dict[str, Field]) -> set[str]:
    return keys | {setting.key for key in keys & fields.keys() for setting in file_settings(fields[key])}


def _rows(fields: Iterable[Field], used: set[str], state: FormState) -> Group:
    numbers = [declared for declared in fields if declared.kind in ("quantity", "percent")]
    table = Group("Properties by temperature", (*_KEYS, ROWS), row="row", folded=True)
    for index in range(count_of(state, table.keys)):
        keys = (*table.keys, index)
        row = Group(f"Row {index + 1}", keys)
        row.controls = [control_for(declared, keys, state) for declared in (ROW_TEMPERATURE, DESCRIPTION[1])]
        others = Group("Other properties", folded=True)
        for declared in numbers:
            control = control_for(declared, keys, state)
            if "." in declared.key:
                control.label = Prose(f"{heading(declared.key.partition('.')[0])}: {control.label}")
            shown = control.filled or (declared.key in used and "." not in declared.key)
            (row if shown else others).controls.append(control)
        row.groups.append(others)
        table.groups.append(row)
    return table
