"""Write what is made from the rules: docs/reference.md, docs/procedures.md and schemas/case.schema.json.

python -m tools.reference
"""

from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from checker.case import CASE_FIELDS, COMMON, METHOD, case_schema_text
from checker.cli._main import designcheck
from checker.evaluation import reading_symbol
from checker.formula import ValueKind, export_unit, to_text
from checker.inputs import Field, as_typed
from checker.inputs._schema import load_schema
from checker.results import Prose
from checker.rulepack import (
    DESCRIPTION,
    MATERIAL,
    PROCEDURES,
    Model,
    Rule,
    RuleSet,
    _reserved,
    all_models,
    families_of,
    load_rules,
    property_fields,
    standard_files,
)
from checker.rulepack.registry import Generic, Parameter

ROOT = Path(__file__).resolve().parent.parent


def table(heads: str, rows: Iterable[Iterable[str]]) -> Iterator[str]:
    lines = ["| " + " | ".join(Prose(cell).plain.replace("|", "\\|") for cell in row) + " |" for row in rows]
    if lines:
        yield from (f"| {heads} |", "|" + "---|" * (heads.count("|") + 1), *dict.fromkeys(lines), "")


def field_row(field: Field) -> tuple[str, str, str]:
    kinds = {"quantity": field.unit.text or "number", "percent": "%", "flag": "true or false", "data": ""}
    holds = ", ".join(field.choices) or kinds.get(field.kind, f"{field.kind} {field.unit.text}".strip())
    return f"`{field.key}`" + " (required)" * field.required, f"{field.title.rstrip('.')}. {field.help}".strip(), holds


def fields(declared: Iterable[Field]) -> Iterator[str]:
    return table("Key | Meaning | Holds", (field_row(one) for one in declared if not one.key.startswith(MATERIAL)))


def commands(group: click.Group, prefix: str = "designcheck") -> Iterator[tuple[str, str]]:
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        if isinstance(command, click.Group):
            yield from commands(command, f"{prefix} {name}")
        elif command:
            arguments = [one.make_metavar(context) for one in command.params if isinstance(one, click.Argument)]
            options = [f"[{one.opts[0]}]" for one in command.params if isinstance(one, click.Option)]
            yield f"`{' '.join([prefix, name, *arguments, *options])}`", command.get_short_help_str(200)


def check_type(rules: RuleSet, check: Rule, described: set[object]) -> Iterator[str]:
    models: list[Model] = list(all_models(rules, check))
    yield f"## `type: {check.id}`\n"
    yield from fields(one for key, one in models[0].fields.items() if all(m.fields.get(key) is one for m in models))
    for family in (rules.families[name] for name in families_of(rules, check)):
        key = family.key or (METHOD.key if family.id == check.methods else "")
        if family.id in described:
            yield f"`{key}` and its keys are as above.\n"
            continue
        described.add(family.id)
        plain = []
        for name, member in rules.members[family.id].items():
            model = next(model for model in models if model.members[family.id] is member)
            own = [one for key, one in model.fields.items() if not all(m.fields.get(key) is one for m in models)]
            label = f"With `{member.when_given}`" if member.when_given else f"`{key}: {name}`"
            if key == METHOD.key or key.startswith(MATERIAL):
                plain.append((label, member.title))
            else:
                yield from (f"### {label}\n", f"{Prose(member.title).plain}.\n", *fields(own))
        yield from table(f"Choice | {family.title}", plain)
    values = {name: (model, symbol) for model in models for name, symbol in model.values.items()}
    yield f"### Values and limits of `{check.id}`\n"
    rows = ((f"`{name}`", m.title(s), export_unit(m.unit(s)).text) for name, (m, s) in values.items())
    yield from table("Value | Meaning | Unit", rows)
    if any(map(reading_symbol, models)):
        yield "A file of stresses adds [values of its own](data-files.md#stresses-from-a-model).\n"
    limits = [limit for limit in rules.limits if any(limit in model.limits for model in models)]
    yield from table(
        "Limit | Of | Requires | Blocking",
        (
            (
                f"`{limit.id}`",
                ", ".join(limit.of),
                f"`{to_text(limit.require.node)}`",
                "yes" if limit.blocking else "no",
            )
            for limit in limits
            if limit not in described
        ),
    )
    described.update(limits)


def reserved_names() -> Iterator[str]:
    yield "## Names that the engine supplies or reads\n"
    yield "`has_TYPE_check` says whether the case has a check of that type.\n"
    groups = {
        "Supplied to every rule": _reserved.FOR_EVERY_RULE,
        "Supplied to limits": _reserved.FOR_LIMITS,
        "Supplied where declared `placed`": _reserved.PLACED,
        "Read": _reserved.READ,
    }
    rows = ((f"`{symbol}`", use, name.meaning) for use, names in groups.items() for symbol, name in names.items())
    yield from table("Symbol | Use | Meaning", rows)


def reference(rules: RuleSet) -> Iterator[str]:
    yield "# Reference\n\nMade from the rules, schemas and commands by `python -m tools.reference`.\n"
    yield "## Commands\n\n`designcheck COMMAND --help` describes each flag.\n"
    yield from table("Command | Does", commands(designcheck))
    yield "## The case\n\nBeside these stand `assumptions`, `material`, `parameters`, `checks` and `options`.\n"
    yield from fields(CASE_FIELDS)
    yield "## `material`\n\nBeside these stands `by_temperature`.\n"
    yield from fields([*DESCRIPTION, *property_fields(rules)])
    yield "## Every check\n"
    yield from fields([*COMMON, METHOD])
    described: set[object] = set()
    for check in sorted(rules.checks.values(), key=lambda check: (check.id != "static", check.id != "fracture")):
        yield from check_type(rules, check, described)
    yield from reserved_names()
    yield "## The project file\n"
    keys = load_schema("project")["properties"]
    nested = {f"{key}.{name}": inner for key, one in keys.items() for name, inner in one.get("properties", {}).items()}
    yield from table("Key | Meaning", ((f"`{key}`", one["description"]) for key, one in (keys | nested).items()))
    yield "## Library materials\n\nTypical values, not design allowables.\n"
    materials = rules.materials.values()
    yield from table(
        "Id | Material | Properties", ((f"`{m.id}`", m.title, as_typed(m.properties)[1:-1]) for m in materials)
    )


def parameter_row(key: str, name: str, parameter: Parameter) -> tuple[str, ...]:
    holds = parameter.type.description if isinstance(parameter.type, Generic) else str(parameter.type)
    if parameter.type is ValueKind.ANY:
        holds = "any dimension"
    default = "optional" if parameter.default is None else f"{parameter.default:g}"
    return f"`{key}`", f"`{name}`", parameter.meaning, holds, default if parameter.optional else ""


def procedures() -> Iterator[str]:
    yield "# Procedures\n\nMade from the registry by `python -m tools.reference`.\n"
    yield (
        "A procedure does the numerical work that a formula cannot state. A step names it under `procedure`, passes\n"
        "formulas under `with`, names under `vary` the symbols that the procedure may set, and takes the outputs that\n"
        "it needs under `gives`. An entry of `with` or `vary` is required unless it is optional or has a default.\n"
        "Within a call, dimensions with the same letter must agree. A plain number in place of a quantity is in\n"
        "N, mm and MPa. These names are permanent, because signed records hold them.\n"
    )
    for name, procedure in PROCEDURES.items():
        yield f"## `{name}`\n\n{procedure.purpose}\n"
        rows = (parameter_row(key, *item) for key, section in procedure.sections().items() for item in section.items())
        yield from table("Under | Name | Meaning | Holds | Default", rows)


def generated() -> dict[Path, str]:
    rules = load_rules((standard_files(),))
    return {
        ROOT / "docs" / "reference.md": "\n".join(reference(rules)),
        ROOT / "docs" / "procedures.md": "\n".join(procedures()),
        ROOT / "schemas" / "case.schema.json": case_schema_text(rules),
    }


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8")
