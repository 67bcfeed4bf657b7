"""A rule's own formulas, at the point of a model where they are worst."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from checker.evaluation import ProcedureCall, ProcedureResult
from checker.formula import Quantity, parse_unit
from checker.inputs.fe import CHUNK, COMPONENTS
from checker.numerics import FloatArray
from checker.procedures.channels._model import LoadedModel, equivalent_of
from checker.procedures.channels._paths import StressPaths, size_of
from checker.procedures.channels._search import Measure, least_scale, peak_stress, worst_point
from checker.procedures.cycle_counting import Spectrum
from checker.procedures.stress_life import scale_reaching
from checker.results import Cell, Prose, Table


def measure_of(call: ProcedureCall, argument: str, *, summed: bool, scale: float = 1.0) -> Measure:
    def term(amplitude: FloatArray, mean: FloatArray) -> FloatArray:
        return np.asarray(call.at(amplitude=amplitude, mean=mean)[argument], dtype=float)

    return Measure(term, summed, scale)


def _spectrum(model: LoadedModel, point: int) -> Spectrum:
    (amplitude,), (mean,) = model.paths.cycles(np.array([point]))
    count = max(int(np.count_nonzero(amplitude)), 1)
    return Spectrum(amplitude[:count], mean[:count], np.ones(count))


def greatest_sum(call: ProcedureCall) -> ProcedureResult:
    point, value = worst_point(call["model"].paths, measure_of(call, "term", summed=True, scale=call["scale"]))
    return ProcedureResult({"sum": value, "point": point})


def greatest_term(call: ProcedureCall) -> ProcedureResult:
    model, measure = call["model"], measure_of(call, "term", summed=False, scale=call["scale"])
    point, value = worst_point(model.paths, measure)
    cycles = _spectrum(model, point)
    terms = measure.terms(cycles.amplitude, cycles.mean)
    return ProcedureResult({"greatest": value, "point": point, "mean": cycles.mean[terms == terms.max()].max()})


def scale_for_sum(call: ProcedureCall) -> ProcedureResult:
    model, measure = call["model"], measure_of(call, "term", summed=True)
    point, scale = least_scale(
        model.paths, measure, call["target"], lambda point: scale_reaching(call, _spectrum(model, point))
    )
    return ProcedureResult({"scale": scale, "point": point})


def peak(call: ProcedureCall) -> ProcedureResult:
    point, value = peak_stress(call["model"].paths, equivalent_of(call, "stress"), tensile=bool(call["tensile"]))
    return ProcedureResult({"peak": value, "point": point})


def at_point(call: ProcedureCall) -> ProcedureResult:
    model, point = call["model"], int(call["point"])
    tensors = model.paths.tensors(np.array([point]))[1][:, 0]
    sizes = size_of(tensors, model.paths.equivalent)[0]
    (shear,), (opposed,) = model.paths.shear_shares(np.array([point]))
    whole = float(np.linalg.norm(sizes)) or np.inf
    values = {
        "cycles": _spectrum(model, point),
        "title": model.title(point),
        "width": np.linalg.norm(sizes[1:]) / whole,
        "shear": shear,
        "opposed": opposed,
    }
    return ProcedureResult(values, (_channel_table(model, point),))


def weighted_by_shear(call: ProcedureCall) -> ProcedureResult:
    model: LoadedModel = call["model"]
    paths, weights = model.paths, np.empty(model.paths.count)
    for start in range(0, paths.count, CHUNK):
        shear, opposed = paths.shear_shares(part := slice(start, start + CHUNK))
        weights[part] = call.at(shear=shear, opposed=opposed)["weight"]
    # A model needs a point, even where none has a weight.
    kept = np.flatnonzero(weights) if weights.any() else np.array([0])
    weighted = StressPaths(paths.stresses[:, :, kept] * weights[kept], paths.loading, paths.equivalent, paths.joining)
    return ProcedureResult({"model": replace(model, rows=model.rows[kept], paths=weighted)})


def title(call: ProcedureCall) -> ProcedureResult:
    return ProcedureResult({"title": call["model"].title(int(call["point"]))})


def _channel_table(model: LoadedModel, point: int) -> Table:
    unit = parse_unit("MPa")
    rows: list[tuple[Cell, ...]] = []
    for name, tensor, history in zip(model.names, model.paths.stresses[..., point], model.multipliers, strict=True):
        stresses = (Quantity(float(part), unit) for part in tensor)
        rows.append((name, *stresses, Quantity(float(history.min())), Quantity(float(history.max()))))
    heads = ("Channel", *COMPONENTS, "Least multiplier", "Greatest")
    return Table(Prose.verbatim(f"Unit load cases at {model.title(point)}"), tuple(map(Prose, heads)), tuple(rows))
