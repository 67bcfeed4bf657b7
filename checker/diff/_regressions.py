"""Two revisions of a case: how its results differ, and which of the differences are regressions."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from checker.diff._changes import Change, case_changes, check_ids
from checker.errors import Diagnostic
from checker.formula import number_text, required_text
from checker.results import VERDICTS, CaseResult, CheckResult, Waiver, exit_status, governing_load_case

ROUND_OFF = 1e-9
"""A factor that falls by less than this share has not changed: the same input in other units moves it so much."""


@dataclass(frozen=True)
class Regression:
    kind: str
    """verdict, factor, required_factor, limit, waiver, removed, minimum_factor or blocking."""
    message: str


@dataclass(frozen=True)
class CheckState:
    """What is compared of a check."""

    verdict: str
    method: str
    factor: float | None
    required_factor: float
    margin: float | None
    broken_limits: tuple[str, ...]
    waived_limits: tuple[str, ...]

    @staticmethod
    def of(check: CheckResult) -> CheckState:
        broken = tuple(limit.id for limit in check.limits if limit.blocking and not limit.holds)
        waived = tuple(limit.id for limit in check.limits if limit.waived)
        return CheckState(
            check.verdict, check.method, check.factor, check.required_factor, check.margin, broken, waived
        )


@dataclass(frozen=True)
class CheckDiff:
    id: str
    line: int | None
    before: CheckState | None
    after: CheckState | None
    regressions: tuple[Regression, ...]

    @property
    def rank(self) -> tuple[bool, float, float]:
        """Worst first. A removed check stands right after those that fail."""
        if self.after is None:
            return not self.regressions, VERDICTS.index("invalid") + 0.5, 0.0
        return not self.regressions, VERDICTS.index(self.after.verdict), _or_infinite(self.after.margin)


@dataclass(frozen=True)
class CaseDiff:
    file: str
    id: str
    old_file: str | None
    before: str | None
    """The verdict; None where the case did not exist."""
    after: str | None
    checks: tuple[CheckDiff, ...]
    """Those that differ, worst first."""
    changes: tuple[Change, ...]
    errors: tuple[Diagnostic, ...]
    old_errors: tuple[Diagnostic, ...]

    @property
    def regressed(self) -> bool:
        return (self.before is not None and self.after is None) or any(check.regressions for check in self.checks)

    @property
    def rank(self) -> tuple[bool, bool, tuple[bool, float, float], str]:
        worst = self.checks[0].rank if self.checks else (True, math.inf, 0.0)
        return not self.errors, not self.regressed, worst, self.file


@dataclass(frozen=True)
class Diff:
    revision: str
    commit: str
    cases: tuple[CaseDiff, ...]
    """Those that differ, worst first."""
    unchanged: int
    changes: tuple[Change, ...]
    """To projects and rules."""
    to_revision: str | None
    """None for the work tree."""
    to_commit: str | None

    @staticmethod
    def of(
        revision: str,
        commit: str,
        compared: Sequence[CaseDiff | None],
        changes: tuple[Change, ...],
        to_revision: str | None = None,
        to_commit: str | None = None,
    ) -> Diff:
        """`compared` has None for each case that is unchanged."""
        cases = sorted(filter(None, compared), key=lambda case: case.rank)
        return Diff(revision, commit, tuple(cases), len(compared) - len(cases), changes, to_revision, to_commit)

    @property
    def regressions(self) -> tuple[Regression, ...]:
        """Those that belong to no one case."""
        found = []
        for change in (change for change in self.changes if change.kind == "project"):
            if change.subject == "minimum_factor" and float(change.after or 0) < float(change.before or 0):
                message = f"The minimum_factor of {change.file} is {'lower' if change.after else 'gone'}."
                found.append(Regression("minimum_factor", message))
            elif change.subject == "blocking" and not change.after:
                found.append(Regression("blocking", f"The note {change.before} no longer blocks in {change.file}."))
        return tuple(found)

    @property
    def regressed(self) -> bool:
        return bool(self.regressions) or any(case.regressed for case in self.cases)

    @property
    def status(self) -> int:
        return 2 if any(case.errors for case in self.cases) else int(self.regressed)


def compare(
    old: CaseResult | None, new: CaseResult | None, shared: Sequence[Change], tolerance: float
) -> CaseDiff | None:
    """None where nothing differs. `shared` are the changes to its project and rules; `tolerance` is a fraction."""
    case = new or old
    assert case
    checks = sorted(_checks(old, new, tolerance), key=lambda check: check.rank)
    changes = list(case_changes(old, new)) if old and new else []
    if old and new and checks:
        changes += [change for change in shared if _affects(change, old) or _affects(change, new)]
    if old and new and not (checks or changes or new.errors or old.errors or old.file != new.file):
        return None
    return CaseDiff(
        file=case.file,
        id=case.id,
        old_file=old.file if old else None,
        before=old.verdict if old else None,
        after=new.verdict if new else None,
        checks=tuple(checks),
        changes=tuple(changes),
        errors=new.errors if new else (),
        old_errors=old.errors if old else (),
    )


def _checks(old: CaseResult | None, new: CaseResult | None, tolerance: float) -> Iterator[CheckDiff]:
    if new and new.errors:
        return
    earlier = {check.id: check for check in old.checks} if old else {}
    later = {check.id: check for check in new.checks} if new else {}
    for name, check in later.items():
        before, after = CheckState.of(earlier[name]) if name in earlier else None, CheckState.of(check)
        waivers = _waivers(earlier[name].waivers if name in earlier else (), check.waivers)
        regressions = (*(_worse(before, after, tolerance) if before else _new(after)), *waivers)
        if before:
            regressions += tuple(_load_cases(earlier[name], check, tolerance))
        if regressions or before is None or not _alike(before, after):
            yield CheckDiff(name, check.line, before, after, regressions)
    for name in check_ids(old) if old else ():
        if name not in later:
            before = CheckState.of(earlier[name]) if name in earlier else None
            yield CheckDiff(name, None, before, None, (Regression("removed", "The check is removed."),))


def _or_infinite(value: float | None) -> float:
    return math.inf if value is None else value


def _alike(before: CheckState, after: CheckState) -> bool:
    numbers = (
        (_or_infinite(before.factor), _or_infinite(after.factor)),
        (before.required_factor, after.required_factor),
    )
    words = [(state.verdict, state.method, state.broken_limits, state.waived_limits) for state in (before, after)]
    return words[0] == words[1] and all(math.isclose(*pair, rel_tol=ROUND_OFF) for pair in numbers)


def _new(after: CheckState) -> Iterator[Regression]:
    if exit_status(after.verdict):
        yield Regression("verdict", f"The verdict is {after.verdict}, and there is no earlier one.")


def _worse(before: CheckState, after: CheckState, tolerance: float) -> Iterator[Regression]:
    if VERDICTS.index(after.verdict) < VERDICTS.index(before.verdict):
        yield Regression("verdict", f"The verdict goes from {before.verdict} to {after.verdict}.")
    was, now = _or_infinite(before.factor), _or_infinite(after.factor)
    if now < was * (1 - tolerance) * (1 - ROUND_OFF):
        amount = f"falls by {number_text(100 * (1 - now / was), 3)} %" if was < math.inf else "is no longer unbounded"
        yield Regression("factor", f"The factor {amount}.")
    if after.required_factor < before.required_factor * (1 - ROUND_OFF):
        was_asked, asked = required_text(before.required_factor), required_text(after.required_factor)
        yield Regression("required_factor", f"The required factor is lowered from {was_asked} to {asked}.")
    for limit in after.broken_limits:
        if limit not in before.broken_limits:
            yield Regression("limit", f"Limit {limit} is now broken.")


def _load_cases(old: CheckResult, new: CheckResult, tolerance: float) -> Iterator[Regression]:
    """A load case can lose its margin, or be removed, while another still governs."""
    later = {row.id: row for row in new.load_cases}
    for row in old.load_cases:
        if row.id not in later:
            yield Regression("removed", f"Load case {row.id} is removed.")
        elif not row.id == governing_load_case(old) == governing_load_case(new):
            before, after = (
                CheckState(side.verdict, "", side.factor, side.required_factor, side.margin, side.broken_limits, ())
                for side in (row, later[row.id])
            )
            for regression in _worse(before, after, tolerance):
                yield Regression(regression.kind, f"Load case {row.id}: {regression.message}")


def _waivers(before: Iterable[Waiver], after: Iterable[Waiver]) -> Iterator[Regression]:
    """A waiver counts although no limit needs it yet, since it would let a later change through unseen."""

    def last_days(waivers: Iterable[Waiver]) -> dict[str, datetime.date]:
        return dict(sorted((waiver.limit, waiver.expires or datetime.date.max) for waiver in waivers))

    earlier = last_days(before)
    for limit, day in last_days(after).items():
        if limit not in earlier:
            yield Regression("waiver", f"A waiver of {limit} is added.")
        elif day > earlier[limit]:
            yield Regression("waiver", f"The waiver of {limit} is extended beyond {earlier[limit]}.")


def _chosen_rules(check: CheckResult) -> set[str]:
    """A geometry or a section is chosen by an input."""
    return {check.type, check.method, *(typed.typed for typed in check._calculation.inputs)}


def _affects(change: Change, case: CaseResult) -> bool:
    """Whether the case's trace shows the rule that changed. All changes to rules are listed apart as well."""
    if change.kind == "project":
        return change.subject == "required_factor" and not any(
            typed.key == change.subject for typed in case._heading.conditions
        )
    head, _, path = change.subject.partition(": ")
    kind, name, *_ = head.split()
    if kind == "material":
        return name == case.material.library
    if kind == "limit":
        owners = set(head.partition(" of ")[2].strip("[]").split(", ")) - {""}
        checks = (check for check in case.checks if not owners or owners & _chosen_rules(check))
        return any(limit.id == name for check in checks for limit in check.limits)
    calculations = [*(check._calculation for check in case.checks), *case.material._derivations]
    calculations += [part for calculation in calculations for part in calculation.parts]
    if kind == "decision":
        return any(
            step.id == name for calculation in calculations for chart in calculation.decisions for step in chart.path()
        )
    symbols = {equation.symbol for calculation in calculations for equation in calculation.equations}
    return path.startswith("steps.") and path.split(".")[1] in symbols
