"""Try each change against the examples, and then against the tensile records and the worked cases."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path

import yaml

from checker.rulepack import Definition, Expr, Rule, RuleSet, load_rules, standard_files
from checker.selftest import run_examples
from checker.selftest._worked_cases import run_worked_case, worked_cases
from tools.mutation.mutants import changes, formulas, mutated
from tools.mutation.tensile_records import THRESHOLDS, threshold_holds


def _harmless() -> list[str]:
    files = sorted((Path(__file__).parent / "harmless").glob("*.yaml"))
    return [pattern for file in files for pattern in yaml.safe_load(file.read_text(encoding="utf-8"))]


def _examples_pass(rules: RuleSet, entry: Definition) -> bool:
    return all(finding.passed for finding in run_examples(rules, entry))


def _case_passes(rules: RuleSet, file: Path) -> bool:
    return all(evidence.passed for evidence in run_worked_case(file, rules)[1])


def _witnesses(rules: RuleSet) -> dict[Expr, list[partial[bool]]]:
    """For each formula, the tests that evaluate it. Only these can notice a change in it."""
    witnesses: dict[Expr, list[partial[bool]]] = {}
    seen: set[Expr] = set()
    originals = {expression: expression.evaluate for entry in rules.entries() for _, expression in formulas(entry)}
    for expression, evaluate in originals.items():
        vars(expression)["evaluate"] = lambda values, e=expression, f=evaluate: seen.add(e) or f(values)
    tests = [partial(_examples_pass, rules, entry) for entry in rules.entries()]
    tests += [partial(threshold_holds, rules, threshold) for threshold in THRESHOLDS.values()]
    for test in (*tests, *(partial(_case_passes, rules, file) for file in worked_cases())):
        seen.clear()
        # One that fails anyway would seem to catch every change.
        for expression in seen if test() else ():
            witnesses.setdefault(expression, []).append(test)
    for expression, evaluate in originals.items():
        vars(expression)["evaluate"] = evaluate
    return witnesses


def _noticed(test: partial[bool]) -> bool:
    try:
        return not test()
    except Exception:
        return True


def outcomes(filters: Sequence[str] = ()) -> Iterator[tuple[str, str, str]]:
    """Each change's name, place, and outcome: caught, harmless or survived."""
    rules, harmless = load_rules((standard_files(),)), _harmless()
    witnesses = _witnesses(rules)
    for entry in rules.entries():
        if filters and not any(part in entry.location.file for part in filters):
            continue
        for step, expression in formulas(entry):
            tests = sorted(witnesses.get(expression, ()), key=lambda test: test.args[1] is not entry)
            for change, node in changes(expression.node, boundaries=not isinstance(entry, Rule)):
                name = f"{entry.id}.{step}: {change}"
                excused = any(fnmatchcase(name, pattern) for pattern in harmless)
                with mutated(expression, node):
                    # The worked cases are slow, and are not needed to excuse a change.
                    caught = any(_noticed(test) for test in tests if not excused or test.func is _examples_pass)
                yield name, str(expression.location), "caught" if caught else "harmless" if excused else "survived"
