"""The Weibull fit of a list of strengths."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from checker.evaluation import ProcedureCall, ProcedureResult
from checker.formula import PLAIN, parse_unit
from checker.inputs.tables import Column, DataTable, read_table
from checker.numerics import BoolArray, FloatArray
from checker.procedures.specimen_tables import heading_matches, refuse_odd_names, refuse_survivors, require_positive
from checker.procedures.suspensions import find_suspensions, marks_outcome
from checker.procedures.weibull._censoring import Censoring, order_text
from checker.procedures.weibull._distribution import (
    Resamples,
    anderson_darling,
    fit_logs,
    lower_bound,
    resamples,
    upper_bound,
)
from checker.results import Axis, Figure, Prose, Series

_NAMES = ("strength", "fracture strength", "flexural strength", "fracture stress", "failure stress", "stress")
_COUNTS = r"counts?|frequency|freq|quantity|qty|(?:number|no) of|anzahl|häufigkeit"


def strength_column(table: DataTable, chosen: str | None) -> Column:
    """Find the column that the case names, the one that is called strength, or the only one that can be."""
    numeric = [column for column in table.columns if column.numeric and not marks_outcome(column)]
    if chosen is None and len(numeric) == 1 and not table.find(*_NAMES):
        return numeric[0]
    return table.only(*_NAMES, chosen=chosen)


def _refuse_counts(table: DataTable, strengths: Column) -> None:
    """A histogram gives each strength once, with the number of its specimens. A running number does no harm."""
    for column in table.columns:
        if column.numeric and column != strengths and heading_matches(column, _COUNTS):
            (counts,) = table.read([column]).values
            if (counts != 1).any() and (np.diff(counts) != 1).any():
                message = (
                    f"{column} may count specimens, but the fit takes each row as one. "
                    "Give each specimen a row of its own, and remove that column."
                )
                raise table.error(table.layout.header_line, message)


def sample(call: ProcedureCall) -> ProcedureResult:
    table, censor = read_table(call["file"]), call.get("censor")
    if not censor:
        refuse_survivors(table)
    column = strength_column(table, call.get("column"))
    if censor:
        _refuse_counts(table, column)
    scale = table.scale(column, "MPa", call.get("unit"))
    rows = table.read([column])
    refuse_odd_names(table, column)
    require_positive(table, column, rows.values[0], rows.lines)
    notes = [f"The strengths are those in {column}.", *rows.notes]
    suspended = np.zeros(len(rows.lines), dtype=bool)
    if censor and (found := find_suspensions(table, column, call)):
        suspended = found.rows
        if suspended.all():
            raise table.error(
                None, f"by {found.column}, no specimen broke. Check it, or set {table.file.setting('suspended')}."
            )
        notes.append(
            f"By {found.column}, {suspended.sum()} of {len(suspended)} specimens did not break. They are censored."
        )
    # At equal stresses the failures come first: a suspended specimen was stronger.
    order = np.lexsort((suspended, rows.values[0]))
    strengths, failed = rows.values[0][order] * scale, ~suspended[order]
    values = {
        "count": failed.sum(),
        "suspended": suspended.sum(),
        "order": order_text(failed) if suspended.any() else None,
        "least": strengths[failed][0],
        "largest": strengths[failed][-1],
        "all": (strengths, failed),
    }
    return ProcedureResult(values, notes=tuple(notes))


def adjusted_ranks(failed: BoolArray) -> FloatArray:
    """Return Johnson's rank of each failure. Without suspensions the ranks are 1, 2, 3 and so on."""
    at_risk = np.arange(len(failed), 0, -1)[failed]
    return (len(failed) + 1) * (1 - np.cumprod(at_risk / (at_risk + 1)))


def _plot(
    strengths: FloatArray, failed: BoolArray, shape: float, scale: float, draws: Resamples, confidence: float
) -> Iterator[Figure]:
    count = len(strengths)
    risks = -np.log1p(-(adjusted_ranks(failed) - 0.3) / (count + 0.4))
    grid = np.geomspace(min(risks[0] / 10, 0.01), 2 * risks[-1], 40)
    shapes, scales = draws.parameters(shape, scale)
    spread = scales * grid[:, None] ** (1 / shapes)
    bounds = [np.append(bound(spread, confidence), np.nan) for bound in (lower_bound, upper_bound)]
    series = (
        Series(Prose("Maximum-likelihood fit"), "main", scale * grid ** (1 / shape), grid),
        Series(Prose("One-sided bounds"), "line", np.concatenate(bounds), np.tile(np.append(grid, np.nan), 2)),
        Series(
            Prose(f"{'Specimens' if failed.all() else 'Failures'}, at their median ranks"),
            "mark" if count < 60 else "dots",
            strengths[failed],
            risks,
        ),
    )
    axes = Axis(Prose("Strength"), parse_unit("MPa"), True), Axis(Prose("Risk, −ln(1 − $P_f$)"), PLAIN, True)
    caption = Prose("One population of flaws gives a straight line. A small risk equals the failure probability.")
    yield Figure(Prose("Weibull plot"), *axes, series, caption=caption)


def weibull(call: ProcedureCall) -> ProcedureResult:
    (strengths, failed), order = call["sample"].values["all"], call["sample"].values["order"]
    logs, confidence = np.log(strengths), call["confidence"]
    censoring = Censoring(failed, np.ones(len(failed))) if order else None
    shape, log_scale = fit_logs(logs, censoring)
    distance, scale = float(anderson_darling(logs, shape, log_scale, censoring)), float(np.exp(log_scale))
    draws = resamples(int(failed.sum()), order)
    values = {"modulus": shape, "scale": scale, "distance": distance, "significance": draws.significance(distance)}
    return ProcedureResult(values, figures=lambda: _plot(strengths, failed, float(shape), scale, draws, confidence))
