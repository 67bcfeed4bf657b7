"""Suspended specimens in a Weibull fit, against SciPy and against samples of known parameters."""

import math

import numpy as np
import pytest
from scipy import stats

from checker.procedures.weibull._censoring import Censoring, order_text
from checker.procedures.weibull._distribution import anderson_darling, fit_logs, lower_bound, resamples, upper_bound
from checker.procedures.weibull._strengths import adjusted_ranks
from tests.support import case_of, judged, refusal

BAR = {"type": "reliability", "stress": {"xx": "100 MPa"}, "allowed_failure_probability": 0.001}
STRENGTHS = [402, 310, 333, 340, 350, 365, 388, 402, 371]
BROKE = [False, True, True, False, True, True, True, True, True]


def theirs(strengths, broke):
    data = stats.CensoredData.right_censored(strengths, ~np.array(broke))
    return stats.weibull_min.fit(data, 10, floc=0, scale=max(strengths))[::2]


def material(folder, heading, marks, row="{strength},{mark}", **settings):
    rows = [row.format(strength=x, mark=marks[not broke]) for x, broke in zip(STRENGTHS, BROKE, strict=True)]
    (folder / "s.csv").write_text("\n".join([row.format(strength="Strength (MPa)", mark=heading), *rows]), "utf-8")
    return {"weibull": {"file": str(folder / "s.csv"), **settings}}


def fitted(stated):
    result = case_of(BAR, stated)
    assert not result.errors, [str(diagnostic) for diagnostic in result.errors]
    return [result.material.values[f"weibull_{name}"].value for name in ("modulus", "scale")]


@pytest.mark.parametrize(
    ("heading", "marks", "settings"),
    [
        ("Status", "FS", {}),
        ("State F or S", "FS", {"row": "{mark};{strength}"}),
        ("Ergebnis", ("Bruch", "kein Bruch"), {}),
        ("Remark", ("edge flaw", "did not break"), {}),
        ("Note", ("", "Run-out"), {}),
        ("Censored", "01", {}),
        ("Failed", ("yes", "no"), {}),
        ("Status", "10", {"suspended": 0}),
        ("Stan", ("pękła", "cała"), {"suspended": "cała", "status_column": "Stan"}),
    ],
)
def test_the_fit_is_scipys(tmp_path, heading, marks, settings):
    assert fitted(material(tmp_path, heading, marks, **settings)) == pytest.approx(theirs(STRENGTHS, BROKE), rel=1e-4)


@pytest.mark.parametrize(
    ("heading", "marks", "settings"),
    [
        ("Origin", "VS", {}),
        ("Origin", "SS", {}),
        ("Status", ("valid",) * 2, {}),
        ("Status", "AB", {"status_column": "none"}),
    ],
)
def test_other_marks_are_no_suspensions(tmp_path, heading, marks, settings):
    assert fitted(material(tmp_path, heading, marks, **settings)) == pytest.approx(
        theirs(STRENGTHS, [True] * 9), rel=1e-4
    )


@pytest.mark.parametrize(
    ("heading", "marks", "settings", "words"),
    [
        ("Status", "10", {}, "Set weibull.suspended"),
        ("Censored", "10", {}, "Set weibull.suspended"),
        ("Status", ("F", ""), {}, "Set weibull.suspended"),
        ("Status", "AB", {}, "holds 'B' and 'A'"),
        ("Status", "FS", {"suspended": "R"}, "no specimen is marked 'R'"),
        ("Status", "SF", {}, "holds 2 strengths of broken specimens"),
        ("Status", "SS", {}, "no specimen broke"),
    ],
)
def test_unclear_marks_are_refused(tmp_path, heading, marks, settings, words):
    assert words in refusal(BAR, material(tmp_path, heading, marks, **settings))


def test_the_verdict_rests_on_the_censored_bound(tmp_path):
    stated = material(tmp_path, "Status", "FS")
    modulus, scale = fitted(stated)
    typed = {"modulus": modulus, "scale": f"{scale} MPa", "specimens": 7}
    factor = judged(BAR, {"weibull": typed | {"order": "2F 1S 5F 1S"}}).factor
    assert judged(BAR, stated).factor == pytest.approx(factor) != judged(BAR, {"weibull": typed}).factor
    assert "the 7 failures" in refusal(BAR, {"weibull": typed | {"order": "5F 2S"}})


def test_the_bounds_keep_their_confidence_where_a_test_stops_at_a_failure():
    """Of 20 specimens, the 12 strongest are suspended. With 4,000 samples, one standard error is 0.35 %."""
    failed = np.arange(20) < 8
    strengths = np.sort(np.random.default_rng(3).weibull(10, (4000, 20)))
    logs, censoring = np.log(np.minimum(strengths, strengths[:, 7:8])), Censoring(failed, np.ones(20))
    shapes, log_scales = fit_logs(logs, censoring)
    assert (shapes[0], math.exp(log_scales[0])) == pytest.approx(theirs(np.exp(logs[0]), failed), rel=1e-3)
    draws = resamples(8, order_text(failed))
    moduli, scales = draws.parameters(1, 1)
    # Each bound for a fit of shape 1 and scale 1 carries over to every other fit.
    stress = lower_bound(scales * 0.001 ** (1 / moduli), 0.95) ** (1 / shapes) * np.exp(log_scales)
    held = [
        shapes * lower_bound(moduli, 0.95) <= 10,
        shapes * upper_bound(moduli, 0.95) >= 10,
        log_scales + np.log(lower_bound(scales, 0.95)) / shapes <= 0,
        stress <= 0.001**0.1,
        anderson_darling(logs, shapes, log_scales, censoring) <= upper_bound(draws.distances, 0.95),
    ]
    assert np.mean(held, axis=1) == pytest.approx(0.95, abs=0.012)


def test_suspensions_raise_the_later_ranks():
    # By hand, each step is (n + 1 - the last rank) / (1 + the specimens that are left).
    assert adjusted_ranks(np.array([True, False, True, False, True])) == pytest.approx([1, 2.25, 4.125])


def test_a_column_that_counts_specimens_is_refused(tmp_path):
    assert "Give each specimen a row of its own" in refusal(BAR, material(tmp_path, "Count", ("40", "1")))
    assert fitted(material(tmp_path, "Count", "11")) == pytest.approx(theirs(STRENGTHS, [True] * 9), rel=1e-4)
