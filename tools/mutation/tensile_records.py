"""Made-up tensile records on both sides of each threshold that the rules pass to the reader.

A rule's example cannot hold a file, so these stand in for examples.
"""

import json
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from checker.engine import ProjectContext, run_case
from checker.inputs import Files, Project
from checker.numerics import FloatArray
from checker.rulepack import RuleSet

_STRAIN, _STRESS = "Strain (mm/mm)", "Stress (MPa)"
_Columns = dict[str, Iterable[float]]


class Threshold(NamedTuple):
    record: Callable[[float], _Columns]
    words: str
    """Of a refusal, a note or a value's name in the result."""
    said: float
    unsaid: float
    """Two values, on either side of the threshold: one that gives those words, and one that does not."""


def _curve() -> tuple[FloatArray, FloatArray]:
    """200 GPa up to 300 MPa, and then straight to 400 MPa at 10 %, in 20 and 40 rows."""
    strain = np.append(np.linspace(0, 0.0015, 20, endpoint=False), np.linspace(0.0015, 0.1, 40))
    return strain, np.interp(strain, [0, 0.0015, 0.1], [0, 300, 400])


def _first_rows(count: float) -> _Columns:
    strain, stress = _curve()
    return {_STRAIN: strain[: int(count)], _STRESS: stress[: int(count)]}


def _spike(ratio: float, rows: float = 60, width: float = 1) -> _Columns:
    strain, stress = (values[: int(rows)] for values in _curve())
    stress[-1 - int(width) : -1] = ratio * stress[-1]
    return {_STRAIN: strain, _STRESS: stress}


def _rising(heading: str, rise: float) -> _Columns:
    return {heading: np.linspace(0, rise, 20), _STRESS: np.linspace(0, 100, 20)}


def _noisy(rise: float) -> _Columns:
    """Three backward steps of 0.001, and a rise of so many of them."""
    steps = np.array([0, 2, 1, 3, 2, 4, 3, 6, 8, rise])
    return {_STRAIN: 0.001 * steps, _STRESS: np.linspace(0, 100, len(steps))}


def _going_on(strain: Iterable[float], stress: Iterable[float]) -> _Columns:
    return {_STRAIN: [*_curve()[0], *strain], _STRESS: [*_curve()[1], *stress]}


def _twice(ratio: float) -> _Columns:
    """A second specimen follows, with this share of the first one's strength."""
    strain, stress = _curve()
    return _going_on(strain, ratio * stress)


def _second_sensor(excess: float) -> _Columns:
    strain, stress = _curve()
    return {"Strain 1 (mm/mm)": strain, "Strain 2 (mm/mm)": strain * (1 + excess), _STRESS: stress}


def _from_travel(error: float) -> _Columns:
    """The strain is the travel over 50 mm, but for two readings that are off by this fraction of its range."""
    strain, stress = _curve()
    travel = 50 * strain
    travel[[5, 6]] += 5 * error, -5 * error
    return {"Crosshead (mm)": travel, _STRAIN: strain, _STRESS: stress}


def _after_the_peak(share: float) -> _Columns:
    """Elastic up to 300 MPa. Then three readings past the offset line, at this share of it."""
    stress = np.linspace(0, 300, 20)
    return {_STRAIN: [*stress / 200e3, 0.005, 0.006, 0.007], _STRESS: [*stress, *[300 * share] * 3]}


def _hardening(count: float) -> _Columns:
    """So many points lie beyond a plastic strain of 1 %."""
    stress, more = np.linspace(0, 300, 20), np.arange(count)
    return {
        _STRAIN: [*stress / 200e3, 0.004, 0.006, 0.008, *0.02 + 0.02 * more],
        _STRESS: [*stress, 301, 302, 303, *340 + 20 * more],
    }


def _steep_from(share: float) -> _Columns:
    """150 GPa up to this share of a plateau at 400 MPa, and 200 GPa above. A band must lie between 65 % and 95 %."""
    stress = np.linspace(0, 400, 401)
    strain = stress / 200e3 + np.minimum(stress, 400 * share) * (1 / 150e3 - 1 / 200e3)
    return {_STRAIN: [*strain, 0.01, 0.02, 0.03], _STRESS: [*stress, 400.01, 400.02, 400.03]}


THRESHOLDS = {
    "fewest_points": Threshold(_first_rows, "too few", 4, 5),
    "spike_points": Threshold(lambda rows: _spike(1.2, rows), "is a spike", 50, 49),
    "spike_ratio": Threshold(_spike, "is a spike", 1.051, 1.049),
    "spike_width": Threshold(lambda width: _spike(1.2, width=width), "is a spike", 3, 4),
    "second test": Threshold(_twice, "starts again", 1.2, 0.9),
    "least_strain": Threshold(lambda rise: _rising(_STRAIN, rise), "no column rises", 1.98e-5, 2.02e-5),
    "least_extension": Threshold(lambda rise: _rising("Extension (mm)", rise), "no column rises", 0.00099, 0.00101),
    "noise_ratio": Threshold(_noisy, "no column rises", 9.9, 10.1),
    "sudden_drop": Threshold(
        lambda drop: _going_on([0.1, *[0.1 * (1 - drop)] * 3], [400] * 4), "come off", 0.252, 0.248
    ),
    "further_load": Threshold(
        lambda rise: _going_on([0.1] * 3, [400, *[400 / (1 - rise)] * 2]), "come off", 0.0202, 0.0198
    ),
    # At the largest reading, `proportional` adds 0.05 % to the 1 % of `agreement`.
    "agreement": Threshold(_second_sensor, "they disagree", 0.0106, 0.0104),
    "proportional": Threshold(_from_travel, "taken from the crosshead", 0.00049, 0.00051),
    "highest_level": Threshold(_steep_from, '"elastic_modulus": {"value": 200000.0,', 0.645, 0.675),
    "carried_load": Threshold(_after_the_peak, "gives no yield strength", 0.69, 0.71),
    "fewest_points of hardening": Threshold(_hardening, "hollomon_exponent", 3, 2),
}


def _result(rules: RuleSet, columns: _Columns) -> str:
    rows = (",".join(f"{value:.12g}" for value in row) for row in zip(*columns.values(), strict=True))
    test = {"file": "test.csv"} | ({} if any("Strain" in name for name in columns) else {"gauge_length": "50 mm"})
    material = {"tensile_test": test, "behavior": "ductile" if list(columns[_STRESS])[-1] > 300 else "brittle"}
    checks = [{"id": "tie", "type": "static", "stress": {"xx": "10 MPa"}}]
    case = json.dumps({"material": material, "required_factor": 1, "checks": checks}).encode()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "test.csv").write_text("\n".join([",".join(columns), *rows]), encoding="utf-8")
        result = run_case(case, "tie.yaml", Files.beside(Path(folder)), ProjectContext(Project(), rules))
    rounded = json.loads(json.dumps(result.to_dict()), parse_float=lambda text: float(f"{float(text):.3g}"))
    return json.dumps(rounded)


def threshold_holds(rules: RuleSet, threshold: Threshold) -> bool:
    said, unsaid = (_result(rules, threshold.record(value)) for value in (threshold.said, threshold.unsaid))
    return threshold.words in said and threshold.words not in unsaid
