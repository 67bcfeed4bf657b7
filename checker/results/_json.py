"""A result as plain data: the JSON contract, described in schemas/result.schema.json."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from checker.formula import Quantity, to_text
from checker.results._figures import Table
from checker.results._prose import Prose
from checker.results._trace import Calculation, Citation, Decision, Equation, TypedInput
from checker.results._values import Value, exported

if TYPE_CHECKING:
    from checker.results._result import (
        CaseResult,
        CheckResult,
        LimitResult,
        LoadCaseResult,
        MaterialResult,
        OptionResult,
        SizingResult,
    )

Data = dict[str, Any]


def case_data(case: CaseResult) -> Data:
    origin = case._origin
    return {
        "file": case.file,
        "id": case.id,
        "verdict": case.verdict,
        "errors": [asdict(diagnostic) for diagnostic in case.errors],
        "title": case.title,
        "revision": case.revision,
        "part_number": case._narrative.part_number,
        "requirements": [
            asdict(traced.requirement) | {"checks": [check.id for check in traced.checks]}
            for traced in case._requirements
        ],
        "digest": case.digest,
        "rules": [{"name": pack.name, "version": pack.version, "digest": pack.digest} for pack in origin.packs],
        "overrides": [asdict(override) for override in origin.overrides],
        "data_files": [{"name": used.name, "sha256": used.sha256, "size": used.size} for used in origin.data],
        "assumptions": list(case._heading.assumptions),
        "inputs": [_typed(typed) for typed in (*case._heading.conditions, *case._heading.parameters)],
        "material": _material(case.material),
        "found": _found(case.found),
        "checks": [_check(check) for check in case.checks],
        "options": [_option(option) for option in case.options],
    }


def _measure(measure: Quantity) -> Data:
    return vars(exported(measure)).copy()


def _values(values: Mapping[str, Value]) -> Data:
    return {name: vars(value).copy() for name, value in values.items()}


def _typed(typed: TypedInput) -> Data:
    value = _measure(typed.measure) if typed.measure else {}
    return {"key": typed.key, "typed": typed.typed, "source": typed.source, **value}


def _material(material: MaterialResult) -> Data:
    return {
        "name": material.name,
        "source": material.source,
        "library": material.library,
        "values": _values(material.values),
        "inputs": [_typed(typed) for typed in material._inputs],
        "notes": list(material._notes),
        "derivations": [_titled(work) for work in material._derivations],
    }


def _found(found: SizingResult | None) -> Data | None:
    return {name: value for name, value in vars(found).items() if not name.startswith("_")} if found else None


def _check(check: CheckResult) -> Data:
    return {
        "id": check.id,
        "type": check.type,
        "method": check.method,
        "verdict": check.verdict,
        "factor": check.factor,
        "required_factor": check.required_factor,
        "margin": check.margin,
        "values": _values(check.values),
        "limits": [_limit(limit) for limit in check.limits],
        "found": _found(check.found),
        "title": check.title,
        "line": check.line,
        "method_overridden": check.method_overridden,
        "selected_method": check.selected_method,
        "alternatives": [
            {"method": other.method, "factor": other.factor, "verdict": other.verdict} for other in check.alternatives
        ],
        "waivers": [
            vars(waiver) | {"expires": waiver.expires and waiver.expires.isoformat()} for waiver in check.waivers
        ],
        "cautions": [{"id": caution.id, "message": caution.message} for caution in check.cautions],
        **({"load_cases": [_load_case(row) for row in check.load_cases]} if check.load_cases else {}),
        **({"additional_factors": dict(check.additional_factors)} if check.additional_factors else {}),
        "summary": [text.plain for text in check._summary],
        **_calculation(check._calculation),
    }


def _load_case(row: LoadCaseResult) -> Data:
    return vars(row) | {"broken_limits": list(row.broken_limits)}


def _calculation(calculation: Calculation) -> Data:
    return {
        "inputs": [_typed(typed) for typed in calculation.inputs],
        "assumptions": [text.plain for text in calculation.assumptions],
        "decisions": [_decision(step) for decision in calculation.decisions for step in decision.path()],
        "trace": [_equation(equation) for equation in calculation.equations],
        "tables": [_table(table) for table in calculation.tables],
        **({"parts": [_titled(part) for part in calculation.parts]} if calculation.parts else {}),
    }


def _titled(work: Calculation) -> Data:
    return {"title": work.title.plain, **_calculation(work)}


def _source(citation: Citation) -> Data:
    return {
        "work": citation.work,
        "where": citation.where,
        "own_choice": bool(citation.own_choice),
        "checked_against": [{"work": check.work, "where": check.where} for check in citation.checked_against],
    }


def _decision(decision: Decision) -> Data:
    way = decision.ways[decision.taken or 0]
    return {
        "id": decision.id,
        "question": decision.question.plain,
        "answer": way.label.plain,
        "when": way.when and to_text(way.when.formula),
        "because": way.because.plain,
        "source": _source(decision.source),
    }


def _equation(equation: Equation) -> Data:
    return {
        "symbol": equation.symbol,
        "title": equation.title.plain,
        "kind": equation.kind,
        "formula": equation.filled and to_text(equation.filled.formula),
        **_measure(equation.result),
        "note": equation.note.plain,
        "source": _source(equation.source),
    }


def _table(table: Table) -> Data:
    def cell(content: str | Quantity) -> Data | str:
        if isinstance(content, Quantity):
            return _measure(content)
        return content.plain if isinstance(content, Prose) else content

    return {
        "title": table.title.plain,
        "columns": [column.plain for column in table.columns],
        "rows": [[cell(content) for content in row] for row in table.rows],
        "marked": table.marked,
    }


def _limit(limit: LimitResult) -> Data:
    return {
        "id": limit.id,
        "holds": limit.holds,
        "blocking": limit.blocking,
        "waived": limit.waived,
        "title": limit.title.plain,
        "require": to_text(limit.formula),
        "comparisons": [
            {
                "formula": f"{to_text(part.left)} {part.operator} {to_text(part.right)}",
                "left": _measure(part.left_value),
                "right": _measure(part.right_value),
                "holds": part.holds,
            }
            for part in limit.comparisons
        ],
        "message": limit.message.plain,
        "source": _source(limit.source),
    }


def _option(option: OptionResult) -> Data:
    return {
        "name": option.name,
        "verdict": option.verdict,
        "factor": option.factor,
        "margin": option.margin,
        "governed_by": option.governed_by,
        "found": _found(option.found),
        "relative_mass": option.relative_mass,
        "rank": option.rank,
        "message": option.message,
        "inputs": [_typed(typed) for typed in option._parameters],
        "material": _material(option.material),
        "checks": [_check(check) for check in option.checks],
    }
