"""Read a case: its words, parameters, material and checks."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from checker.case._additional_factors import ADDITIONAL_FACTORS, read_additional_factors
from checker.case._check import CheckInput, read_check
from checker.case._load_cases import (
    CHOSEN_LOAD_CASES,
    LOAD_CASES,
    MAX_LOAD_CASES,
    LoadCase,
    chosen_load_cases,
    read_listed_load_cases,
)
from checker.case._narrative import CASE_NARRATIVE, read_narrative
from checker.errors import InputError
from checker.formula import Number, System, parse_unit
from checker.inputs import (
    PAPERS,
    Field,
    FieldEntry,
    Form,
    MappingNode,
    ParsedFields,
    Project,
    ReadContext,
    ScalarNode,
    SequenceNode,
    YamlNode,
    read_parameters,
)
from checker.results import Narrative
from checker.rulepack import REQUIRED, SERVICE_TEMPERATURE, MaterialInput, RuleSet, read_material
from checker.text import did_you_mean, listed

FORMAT = "1"
MAX_CHECKS = 2000
CASE_FIELDS = (
    Field("format", "Version of the case format: 1", "text"),
    Field("id", "Id of the case; the file's name by default", "text"),
    Field("title", "Title", "text"),
    Field("revision", "Revision", "text"),
    Field("project", "Project", "text"),
    Field("prepared_by", "Who prepared it", "text"),
    Field("date", "Date", "text"),
    *CASE_NARRATIVE,
    Field("units", "Units in which results are shown", "choice", choices=("SI", "US")),
    Field("paper", "Paper size; A4 for SI units and Letter for US units by default", "choice", choices=PAPERS),
    SERVICE_TEMPERATURE,
    REQUIRED,
    ADDITIONAL_FACTORS,
    LOAD_CASES,
    Field("find", "Parameter to solve for, at the required factor", "text"),
    Field(
        "volume", "Volume of the part, by which options compare mass", unit=parse_unit("mm^3"), bounds=(("above", 0),)
    ),
)
_OTHER_NAMES = dict.fromkeys(
    ("safety_factor", "factor_of_safety", "design_factor", "fos", "FoS"),
    "the factor of safety to be met is called required_factor here. Write that.",
)
_FORM = Form(CASE_FIELDS, lambda: _OTHER_NAMES, others=("assumptions", "material", "parameters", "checks", "options"))


@dataclass(frozen=True)
class CaseInput:
    rules: RuleSet
    project: Project
    filled: ParsedFields
    assumptions: tuple[str, ...]
    parameters: dict[str, FieldEntry]
    material: MaterialInput
    checks: tuple[CheckInput, ...]
    load_cases: tuple[LoadCase, ...]
    ignored_columns: tuple[str, ...]
    """The parameters and conditions whose columns in the table of load cases are not read."""
    narrative: Narrative

    @cached_property
    def types(self) -> dict[LoadCase | None, frozenset[str]]:
        """Of the checks that are judged in each load case; under None, of all its checks."""
        types: dict[LoadCase | None, set[str]] = {None: set()}
        for check in self.checks:
            for load_case in (None, *check.load_cases):
                types.setdefault(load_case, set()).add(check.model.check.id)
        return {load_case: frozenset(names) for load_case, names in types.items()}

    @cached_property
    def formulas(self) -> list[tuple[str, set[str]]]:
        """Each parameter that is defined by others, in the case or in a load case, with those others."""
        inline = (load_case.parameters for load_case in self.load_cases if not load_case.row)
        return [(name, entry.names) for own in (self.parameters, *inline) for name, entry in own.items() if entry.names]

    @property
    def system(self) -> System:
        return "US" if self.filled.content("units") == "US" else "SI"


def read_case(node: MappingNode, rules: RuleSet, project: Project, context: ReadContext) -> CaseInput:
    """Errors go to `context`, and the parts that have none are kept."""
    version = node.text("format", FORMAT)
    if version != FORMAT:
        message = f"format '{version[:20]}' is not known to this version, which reads format 1. Upgrade designcheck."
        raise InputError.at(node.location_of("format"), "format", message)
    parameters = read_parameters(node.values.get("parameters"), "parameters", context)
    filled = _FORM.read(node, "", context)
    misspelt = len(node.values.keys() - _FORM.keys) > 0
    if misspelt and "material" not in node.values:
        material = MaterialInput(ParsedFields(node, "material", broken=set(rules.material_fields)))
    else:
        material = read_material(node.values.get("material"), "material", node.location, rules, context)
    checks = () if misspelt and "checks" not in node.values else _checks(node, rules, material, context)
    load_cases, notes, ignored = _load_cases(filled, parameters, context)
    checks = _completed(checks, filled, load_cases, context)
    assumptions = _assumptions(node, context) + notes
    narrative = read_narrative(filled, context)
    case = CaseInput(rules, project, filled, assumptions, parameters, material, checks, load_cases, ignored, narrative)
    _test_find(case, context)
    _test_conditions(case, context)
    if "volume" in filled.entries and "options" not in node.values:
        context.diagnostics.add(*filled.locate("volume"), "this would have no effect without options. Remove it.")
    return case


def _load_cases(
    filled: ParsedFields, parameters: dict[str, FieldEntry], context: ReadContext
) -> tuple[tuple[LoadCase, ...], tuple[str, ...], tuple[str, ...]]:
    """The load cases, notes on how their table was read, and the parameters and conditions that it leaves unread."""
    node = filled.content(LOAD_CASES.key)
    try:
        if isinstance(node, MappingNode):
            from checker.case._load_case_table import read_load_case_table

            return read_load_case_table(node, parameters, context)
        if isinstance(node, SequenceNode) and 0 < len(node.items) <= MAX_LOAD_CASES:
            return read_listed_load_cases(node, parameters, context), (), ()
        if node is not None:
            message = "this must be a list, such as - {id: taxi, parameters: {F: 12 kN}}, or {file: loads.csv}."
            raise InputError.at(*filled.locate(LOAD_CASES.key), message)
    except InputError as error:
        context.diagnostics.extend(error.diagnostics)
        filled.broken.add(LOAD_CASES.key)
    return (), (), ()


def _completed(
    checks: tuple[CheckInput, ...], filled: ParsedFields, load_cases: tuple[LoadCase, ...], context: ReadContext
) -> tuple[CheckInput, ...]:
    """The checks, with what they take from the case: its load cases and its additional factors."""
    shared = read_additional_factors(filled, context)
    if LOAD_CASES.key in filled.broken:
        # The stated parameters are only defaults, so errors at those values would mislead.
        return ()
    checks = tuple(
        replace(
            check,
            additional_factors={**shared, **check.additional_factors},
            load_cases=chosen_load_cases(check.filled.entry_of(CHOSEN_LOAD_CASES), load_cases, context.diagnostics),
        )
        for check in checks
    )
    judged = {load_case for check in checks for load_case in check.load_cases}
    left_out = [load_case.id for load_case in load_cases if load_case not in judged]
    if left_out and not context.diagnostics:
        message = (
            f"no check is judged in {listed(left_out[:12], 'and')}. Name it in a check's load_cases, or remove it."
        )
        context.diagnostics.add(*filled.locate(LOAD_CASES.key), message)
    return checks


def _assumptions(node: MappingNode, context: ReadContext) -> tuple[str, ...]:
    found = node.values.get("assumptions")
    lines: list[YamlNode] = [] if found is None else found.items if isinstance(found, SequenceNode) else [found]
    for line in lines:
        if not isinstance(line, ScalarNode):
            context.diagnostics.add(
                line.location, "assumptions", "each is a line of text. Put one that holds ': ' in quotes."
            )
    return tuple(line.text.strip() for line in lines if isinstance(line, ScalarNode) and line.text.strip())


def _checks(node: MappingNode, rules: RuleSet, material: MaterialInput, context: ReadContext) -> tuple[CheckInput, ...]:
    found = node.values.get("checks")
    if not isinstance(found, SequenceNode) or not 0 < len(found.items) <= MAX_CHECKS:
        message = f"a case needs a list of 1 to {MAX_CHECKS} checks, each starting with '- id: …'."
        context.diagnostics.add(node.location_of("checks"), "checks", message)
        return ()
    checks: list[CheckInput] = []
    lines: dict[str, int | None] = {}
    for index, item in enumerate(found.items):
        try:
            check = read_check(item, f"checks[{index}]", rules, material, context)
        except InputError as error:
            context.diagnostics.extend(error.diagnostics)
            continue
        if check.id and check.id in lines:
            message = f"the check on line {lines[check.id]} has this id too. Give each its own."
            context.diagnostics.add(*check.filled.locate("id"), message)
        lines.setdefault(check.id, item.location.line)
        checks.append(check)
    return tuple(checks)


def depends_on(case: CaseInput, name: str) -> set[str]:
    """`name`, and the parameters that are defined through it."""
    found = {name}
    while more := {other for other, used in case.formulas if used & found} - found:
        found |= more
    return found


def shared_names(case: CaseInput) -> set[str]:
    """The parameters that reach every check through the material or the temperature."""
    return case.material.names | _names_under(SERVICE_TEMPERATURE.key, case)


def _names_under(key: str, case: CaseInput) -> set[str]:
    inline = (load_case.conditions for load_case in case.load_cases if not load_case.row)
    return {name for entries in (case.filled.entries, *inline) if key in entries for name in entries[key].names}


def condition_names(check: CheckInput, case: CaseInput) -> set[str]:
    """The parameters that a check's required factor uses."""
    own = check.filled.entries.get(REQUIRED.key)
    names = own.names if own else _names_under(REQUIRED.key, case)
    return names.union(*(entry.names for entry in check.additional_factors.values()))


def names_in(check: CheckInput, case: CaseInput) -> set[str]:
    own = (entry.names for entry in check.filled.entries.values())
    return shared_names(case).union(condition_names(check, case), *own)


def used_parameters(check: CheckInput, case: CaseInput) -> list[str]:
    """The parameters on which a check depends, directly or through others, in the case's order."""
    used = names_in(check, case)
    return [name for name in case.parameters if depends_on(case, name) & used]


def unused_loads(case: CaseInput) -> list[str]:
    """The parameters that load cases set, and on which no check depends."""
    used = set[str]().union(*(names_in(check, case) for check in case.checks))
    given = dict.fromkeys(name for load_case in case.load_cases for name in load_case.parameters)
    return [name for name in given if not depends_on(case, name) & used]


def loads_left_out(check: CheckInput, case: CaseInput) -> list[str]:
    """What a check uses and no load case sets: ignored columns, and parameters that stay at zero."""
    used = used_parameters(check, case)
    given = {name for load_case in case.load_cases for name in load_case.parameters}
    at_zero = (
        name
        for name, entry in case.parameters.items()
        if name not in given and isinstance(entry.content, Number) and entry.content.value == 0
    )
    names = dict.fromkeys((*case.ignored_columns, *at_zero))
    return [name for name in names if name not in case.parameters or name in used]


def _test_conditions(case: CaseInput, context: ReadContext) -> None:
    """Refuse load cases that set a condition or its parameter, and leave the other at its default."""
    place = case.filled.locate(LOAD_CASES.key)
    uses = {key: entry.names for key, entry in case.filled.entries.items()}
    columns = next((load_case.parameters for load_case in case.load_cases if load_case.row), {})
    for name in columns:
        key = name.casefold()
        if key in (SERVICE_TEMPERATURE.key, REQUIRED.key) and not depends_on(case, name) & uses.get(key, set()):
            message = f"the column {name} sets the parameter of that name, and not the case's {key}."
            context.diagnostics.add(*place, f"{message} Write `{key}: = {name}` in the case, or rename the parameter.")
    inputs = {name for check in case.checks for entry in check.filled.entries.values() for name in entry.names}
    key = SERVICE_TEMPERATURE.key
    for name in sorted(name for name in uses.get(key, ()) if depends_on(case, name) & inputs):
        for load_case in case.load_cases:
            own = load_case.conditions.get(key)
            if own and name not in own.names and name not in load_case.parameters:
                message = f"load case {load_case.label} sets the temperature, but a check uses {name}, which it leaves"
                context.diagnostics.add(*place, f"{message} at its default. Set {name} in place of the temperature.")
                break


def _test_find(case: CaseInput, context: ReadContext) -> None:
    name = case.filled.content("find")
    if name is None:
        return
    if name not in context.parameters:
        hint = did_you_mean(name, context.parameters) or " Define it under parameters, and use it in an input."
        context.diagnostics.add(*case.filled.locate("find"), f"'{name[:60]}' is not a parameter.{hint}")
    elif setter := next((load_case for load_case in case.load_cases if name in load_case.parameters), None):
        message = (
            f"load case {setter.id} sets {name}, so it cannot be found. To scale the loads, find a multiplier on them."
        )
        context.diagnostics.add(*case.filled.locate("find"), message)
    elif not context.diagnostics and not any(names_in(check, case) & depends_on(case, name) for check in case.checks):
        context.diagnostics.add(
            *case.filled.locate("find"), f"no check depends on {name}. Use it in an input, as = {name}."
        )
