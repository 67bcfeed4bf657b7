"""Lay out the form for a state, from the fields that the rules declare. No check, geometry or property is named."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from checker.case import (
    CASE_FIELDS,
    COMMON,
    LOAD_CASE_FIELDS,
    LOAD_CASE_TABLE_FIELDS,
    LOAD_CASES,
    METHOD,
    OPTION_FIELDS,
    WAIVER_FIELDS,
    own_fields,
)
from checker.engine import ProjectContext
from checker.formula import NUMBER, required_text
from checker.inputs import Field, file_settings
from checker.results import Prose, Verbatim
from checker.rulepack import (
    MATERIAL,
    REQUIRED,
    SERVICE_TEMPERATURE,
    Family,
    Model,
    Rule,
    RuleSet,
    families_of,
    model_of,
)
from checker.service.page._case_text import CaseText
from checker.service.page._controls import (
    MAX_ROWS,
    SOURCE,
    Control,
    FormState,
    Group,
    arrange,
    control_for,
    count_of,
    heading,
    path_of,
)
from checker.service.page._demands import usable_members
from checker.service.page._material_layout import material_group
from checker.service.page._splicing import KeyPath

_FIRST = ("title", REQUIRED.key, SERVICE_TEMPERATURE.key)
_MOST_OPEN_CHECKS, _MOST_COLUMNS = 2, 5


def lay_out(
    context: ProjectContext, case: CaseText, choices: FormState | None = None, lacking: Collection[str] = ()
) -> Group:
    """With `choices`, lay the form out as it will be once they are made. See `material_group` for `lacking`."""
    rules, state = context.rules, {**case.state, **(choices or {})}
    own = {declared.key: control_for(declared, (), state) for declared in CASE_FIELDS if declared is not LOAD_CASES}
    own["units"].reshapes, own["units"].options[""] = True, "SI (the default)"
    del own["format"]
    if context.project.required_factor:
        own[REQUIRED.key].hint = f"{required_text(context.project.required_factor)}, from the project"
    first = [own.pop(key) for key in _FIRST]
    find = own.pop("find")
    assumptions = control_for(Field("assumptions", "Assumptions; one to a line", "lines"), (), state)
    more = Group("Title block, text and assumptions", (), [*own.values(), assumptions], folded=True)

    checks = [_check(rules, index, state) for index in range(count_of(state, ("checks",)))]
    for group, _ in checks[1:] if len(checks) > _MOST_OPEN_CHECKS else ():
        group.folded = True
    stated = case.at(("parameters",))
    names = list(stated)[:MAX_ROWS] if isinstance(stated, dict) else []
    parameters = Group("Parameters", ("parameters",), row="parameter", layout="names", folded=True)
    parameters.groups = [_parameter(name, state) for name in names]
    parameters.controls = [find] if names or find.filled else []
    return Group(
        "",
        groups=[
            Group("Case", (), first, [more]),
            Group("Checks", ("checks",), groups=[group for group, _ in checks], row="check", id_prefix="check-"),
            material_group(rules, [model for _, model in checks if model], state, lacking),
            parameters,
            _load_cases(names, isinstance(case.at((LOAD_CASES.key,)), dict), state),
            _rows("Options to compare", "option", ("options",), OPTION_FIELDS, state),
        ],
    )


def _value_of(name: str, parent: KeyPath, state: FormState) -> Control:
    """Make the control of a parameter, whose name is the user's text."""
    path = path_of((*parent, name))
    value, source = state.get(path, ""), state.get(path + SOURCE, "")
    return Control(path, (*parent, name), Verbatim(name), "quantity", value, source=source)


def _parameter(name: str, state: FormState) -> Group:
    control = _value_of(name, ("parameters",), state)
    control.always_written = True
    return Group("", control.keys, [control])


def _load_cases(parameters: Sequence[str], is_file: bool, state: FormState) -> Group:
    keys = (LOAD_CASES.key,)
    table = Group("Load cases", keys, row="load case", layout="table", id_prefix="LC", folded=True)
    table.takes_paste = True
    if not count_of(state, keys):
        fields = LOAD_CASE_TABLE_FIELDS if is_file else LOAD_CASE_TABLE_FIELDS[:1]
        controls = [control_for(declared, keys, state) for declared in fields]
        controls[0].label, controls[0].required, controls[0].reshapes = Prose("File of load cases"), False, True
        if is_file:
            return arrange(Group(table.title, keys, folded=True), controls)
        table.controls = controls
    for index in range(count_of(state, keys)):
        row = Group(f"Load case {index + 1}", (*keys, index))
        for declared in LOAD_CASE_FIELDS:
            if declared.key == "parameters":
                row.controls += [_value_of(name, (*row.keys, declared.key), state) for name in parameters]
            else:
                row.controls.append(control_for(replace(declared, title=heading(declared.key)), row.keys, state))
        table.groups.append(row)
    return table


def _rows(title: str, row: str, keys: KeyPath, fields: Iterable[Field], state: FormState) -> Group:
    rows = []
    for index in range(count_of(state, keys)):
        controls = [control_for(declared, (*keys, index), state) for declared in fields]
        rows.append(Group(f"{heading(row)} {index + 1}", (*keys, index), controls))
    return Group(title, keys, groups=rows, row=row, folded=True)


def _titles(rules: dict[str, Rule]) -> dict[str, str]:
    return {name: Prose(rule.title).plain for name, rule in rules.items()}


def _check(rules: RuleSet, index: int, state: FormState) -> tuple[Group, Model | None]:
    keys = ("checks", index)
    common = {declared.key: control_for(declared, keys, state) for declared in COMMON if declared.key != "waivers"}
    kind, name = common.pop("type").offer(_titles(rules.checks), "Choose…"), common.pop("id")
    kind.reshapes = kind.chooses = True
    name.label = Prose("Id of the check")
    group = Group(f"Check {index + 1}", keys, [name, kind])
    waivers = _rows("Waivers", "waiver", (*keys, "waivers"), WAIVER_FIELDS, state)
    more = Group("Method, settings, text and waivers", (), list(common.values()), [waivers], folded=True)
    check = rules.checks.get(kind.value)
    if check is None:
        group.groups.append(more)
        return group, None

    members, choosers, settled = {}, {}, True
    for family in (rules.families[name] for name in families_of(rules, check)):
        offered = rules.members[family.id]
        if family.key.startswith(MATERIAL):
            member = offered.get(state.get(family.key) or family.default)
        else:
            chooser, member = _chooser(family, check, rules, keys, state)
            if family.id == check.methods and not family.key:
                more.controls.insert(0, chooser)
            else:
                choosers[family.key or family.id], settled = chooser, settled and member is not None
                if member and member.when_given:
                    group.implied.append((*keys, *member.when_given.split(".")))
                    chooser.replaced = True
        if member:
            members[family.id] = member
    model = model_of(rules, check, members)
    skipped = {declared.key for declared in (*COMMON, METHOD)} | choosers.keys()
    fields = [declared for key, declared in own_fields(model).items() if key not in skipped]
    group.controls += choosers.values()
    # Until every choice is made, it is not known which of the fields apply.
    fields = fields if settled else []
    # What has a default is seldom needed. But a load, such as a mean stress, must not be overlooked.
    plain = (declared for declared in fields if "." not in declared.key and declared.unit.dimension == NUMBER)
    settings = [declared for declared in plain if declared.default is not None]
    more.controls[1:1] = [control_for(declared, keys, state) for declared in settings]
    groups = _field_groups([declared for declared in fields if declared not in settings], keys, state, model)
    chosen: set[KeyPath] = {(*keys, key.partition(".")[0]) for key in choosers}
    chosen |= {implied[:3] for implied in group.implied}
    others = [part for part in groups if part.keys not in chosen]
    _fold_optional(others, has_loads=bool(group.implied))
    group.groups = [*sorted(groups, key=lambda part: (part.keys not in chosen, not part.keys, part.folded)), more]
    drawn = next((rule for rule in model.active.values() if rule.sketch), None)
    if drawn and groups:
        beside = next((part for part in group.groups if part.keys), group)
        beside.sketch = (drawn.sketch, Prose(drawn.title))
    _offer_limits(waivers, model)
    return group, model


def family_title(rules: RuleSet, name: str) -> str:
    """Title a family. Its own title is that of its key, so it does not fit where other keys choose members too."""
    family, members = rules.families[name], rules.members[name].values()
    return heading(name) if family.key and any(member.when_given for member in members) else family.title


def _chooser(
    family: Family, check: Rule, rules: RuleSet, keys: KeyPath, state: FormState
) -> tuple[Control, Rule | None]:
    offered, path = rules.members[family.id], path_of(keys)
    key = family.key or (METHOD.key if family.id == check.methods else "")
    control = control_for(Field(key or family.id, family_title(rules, family.id), "text"), keys, state)
    control.reshapes = control.chooses = True
    implied = [rule for rule in offered.values() if rule.when_given]
    if implied or not key:
        # Some members are chosen by a key's presence, so the choice is kept under a name of the form's own.
        control.name = f"{path}~{family.id}"
        present = [rule for rule in implied if f"{path}.{rule.when_given}" in state]
        deepest = max(present, key=lambda rule: rule.when_given.count("."), default=None)
        control.value = state.get(control.name, control.value or (deepest.name if deepest else ""))
        control.keys = control.keys if key else ()
    default = offered.get(family.default)
    if family.id == check.methods and check.select:
        blank, default = "As the rules select", None
    else:
        blank = f"{Prose(default.title).plain} (the default)" if default else "Choose…"
        control.required = default is None
    usable = usable_members(rules, check, family)
    control.offer(
        _titles({name: rule for name, rule in offered.items() if name in usable or name == control.value}), blank
    )
    return control, offered.get(control.value, default)


def _field_groups(fields: Iterable[Field], keys: KeyPath, state: FormState, model: Model) -> list[Group]:
    choosing = {member.when_given for member in model.members.values()}
    chosen = {declared.key for name in model.of_members for declared in model.active[name].fields}

    def rarity(declared: Field) -> tuple[bool, ...]:
        return declared.kind == "profile", declared.key not in chosen, bool(declared.default)

    by_top: dict[str, list[Control]] = {}
    lists: dict[str, list[Group]] = {}
    for declared in sorted(fields, key=rarity):
        top = declared.key.partition(".")[0] if "." in declared.key else ""
        control = control_for(replace(declared, required=True) if declared.key in choosing else declared, keys, state)
        control.always_written = declared.key in choosing
        controls = by_top.setdefault(top, [])
        if declared.each and not control.source:
            lists.setdefault(top, []).append(_list_of(declared, control, state))
        else:
            controls.append(control)
    groups = lists.pop("", [])
    for top, controls in by_top.items():
        group = arrange(Group(heading(top), (*keys, top)), controls) if top else Group("Conditions", (), controls)
        group.groups[:0] = lists.get(top, [])
        if group.controls or group.groups:
            groups.append(group)
    return groups


def _list_of(declared: Field, whole: Control, state: FormState) -> Group:
    """Give a row to each item of a list whose inputs the rule declares. A few plain values make a table."""
    name, keys = str(whole.keys[-1]), whole.keys
    fields = [inner for own in declared.each for inner in (own, *file_settings(own))]
    is_table = len(fields) <= _MOST_COLUMNS and all(own.kind == "quantity" and "." not in own.key for own in fields)
    rows = Group(heading(name), keys, row=heading(name).lower().removesuffix("s"), about=whole.label)
    rows.layout = "table" if is_table else "cards"
    for index in range(count_of(state, keys)):
        controls = [control_for(own, (*keys, index), state) for own in fields]
        row = arrange(Group(f"{heading(rows.row)} {index + 1}", (*keys, index)), controls)
        for part in row.groups:
            part.folded = part.folded and not any(control.kind == "file" for control in part.controls)
        rows.groups.append(row)
    return rows


def _fold_optional(groups: Sequence[Group], has_loads: bool) -> None:
    """Fold away the empty groups that a check can do without.

    Loads are optional one by one, so their group, the first, stays open unless a choice has brought them already.
    """
    for group in groups:
        group.folded = not any(control.required or control.filled for control in group.every_control())
    typed = [group for group in groups if not any(control.kind == "file" for control in group.controls)]
    named = [group for group in typed if group.keys]
    if named and not has_loads and all(group.folded for group in named):
        named[0].folded = False
    for group in typed:
        if not group.keys and any(control.kind == "quantity" for control in group.controls):
            group.folded = False


def _offer_limits(waivers: Group, model: Model) -> None:
    limits = (limit for variant in (model, *model.variants) for limit in variant.limits)
    titles = {limit.id: Prose(limit.title).plain for limit in limits if limit.blocking}
    for control in waivers.every_control():
        if control.keys[-1] == "limit":
            control.offer(titles, "Choose…")
