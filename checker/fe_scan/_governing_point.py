"""From a file of stresses to its governing point."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.evaluation import GoverningPoint, InputRefused, MissingValue, Scope, common_guards
from checker.fe_scan._placing import JudgedChunk
from checker.fe_scan._point_set import point_set_of
from checker.fe_scan._scan import FeScan, factors_of, missing_stress_error, pointwise, scan_points
from checker.fe_scan._source import PointSource, judged_rows, source_of
from checker.fe_scan._tables import histogram, notes_of, tables_of, utilization_picture
from checker.formula import FACTOR, Quantity, SymbolValue, quiet
from checker.inputs.fe import SIZES, VON_MISES, FeResults
from checker.results import without_markup
from checker.rulepack import EXCLUDED_COUNT, EXCLUDED_FACTOR, EXCLUDED_REASONS, POINT_SET


@dataclass(frozen=True)
class JudgedPoints:
    """Every point with its factor, for export. It stays in its process."""

    source: PointSource
    base: Scope
    ranked_by = "factor"

    @property
    def results(self) -> FeResults:
        return self.source.results

    @property
    def status(self) -> str:
        return "summed" if self.base.model.sums_points else ""

    def __iter__(self) -> Iterator[JudgedChunk]:
        source = self.source
        roles = [role for role, symbol in source.symbols.items() if symbol in source.principal]
        for chunk, scope, excluded in source.walk(self.base):
            with quiet():
                values = {role: scope[source.symbols[role]] for role in (*roles, VON_MISES)}
                values["factor"] = factors_of(scope, chunk)
            yield chunk, values, judged_rows(chunk, excluded)

    def __reduce__(self) -> tuple[object, ...]:
        return tuple, ()


def govern_file(base: Scope) -> GoverningPoint:
    source, model = source_of(base), base.model
    if not model.sums_points:
        _refuse_sizes(source)
    try:
        whole = {POINT_SET: point_set_of(source, base)} if model.sums_points else {}
        scan = scan_points(source, base)
    except MissingValue as missing:
        raise missing_stress_error(source, model, missing) from None
    worst = scan.worst[0]
    excluded = {symbol: value for symbol, value in _excluded(source, scan).items() if model.places(symbol)}
    scope = Scope(model, base.inputs.plus(source.stresses(worst.chunk, 0) | whole | excluded))
    for guard in model.guards:
        once = guard.when and guard not in common_guards(model) and not pointwise(source, model, guard.when.names)
        if once and scope.holds(guard.when):
            raise scope.refusal(guard)
    counts = {
        "points": scan.judged,
        "points_below_required": scan.below,
        "points_excluded": source.results.store.count - scan.judged,
    }
    values = {name: Quantity(float(count)) for name, count in counts.items()} | {
        "governing_point": Quantity(worst.title)
    }
    if counts["points_excluded"]:
        values["excluded_factor"] = Quantity(min(tally.least for tally in scan.excluded), FACTOR)
    return GoverningPoint(
        scope,
        worst.title,
        lambda: tables_of(source, scan, base),
        values,
        {
            limit: (source.at(base, spot.chunk, 0), spot.title)
            for limit, (_, spot) in scan.tested_at.items()
            if (spot.factor, spot.title) != (worst.factor, worst.title)
        },
        figures=lambda: (*histogram(source, scan, base), *utilization_picture(source, scan, base)),
        notes=tuple(notes_of(source, scan)),
        exports={"points": JudgedPoints(source, base)},
    )


def _excluded(source: PointSource, scan: FeScan) -> dict[str, SymbolValue]:
    if scan.judged == source.results.store.count:
        return {}
    reasons = dict.fromkeys(exclusion.reason.rstrip(". ") for exclusion in source.exclusions)
    return {
        EXCLUDED_COUNT: np.float64(source.results.store.count - scan.judged),
        EXCLUDED_FACTOR: np.float64(min(tally.least for tally in scan.excluded)),
        EXCLUDED_REASONS: without_markup("; ".join(reasons)),
    }


def _refuse_sizes(source: PointSource) -> None:
    for role in SIZES:
        if source.size_units[role] is not None or role in source.results.chosen:
            key = f"columns.{role}" if source.size_units[role] is None else f"{role}_unit"
            raise InputRefused("this has an effect only where a check sums over the model. Remove it.", f"stress.{key}")
