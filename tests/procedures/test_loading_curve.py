"""The modulus and the offset yield of made-up curves, whose true values are known."""

import numpy as np
import pytest

from checker.procedures.tensile._loading_curve import LineSearch, hardening_points, offset_crossing, straight_part
from checker.rulepack import PROCEDURES

SEARCH = LineSearch._make(PROCEDURES["tensile.elastic_line"].arguments[name].default for name in LineSearch._fields)
AVERAGING = SEARCH._replace(averaged_points=20)


def rounded(modulus, strength, exponent, top):
    """Ramberg-Osgood, sampled evenly in strain: finely at first, as test machines do."""
    stress = np.linspace(0, top, 20001)
    strain = stress / modulus + 0.002 * (stress / strength) ** exponent
    at = np.concatenate([np.linspace(0, 0.01, 800, endpoint=False), np.linspace(0.01, strain[-1], 400)])
    return at, np.interp(at, strain, stress), modulus, strength


def plateau(upper):
    at = np.concatenate([np.linspace(0, 0.004, 300, endpoint=False), np.linspace(0.004, 0.3, 700)])
    corners = [(0, 0), (upper / 210e3, upper), (0.0024, 300), (0.02, 300), (0.06, 400), (0.2, 450), (0.3, 380)]
    return at, np.interp(at, *zip(*corners, strict=True)), 210e3, 300


CURVES = {
    "aluminum": rounded(70e3, 300, 20, 360),
    "hardening far above yield": rounded(195e3, 250, 8, 480),
    "strong steel": rounded(205e3, 1400, 25, 1600),
    "plateau": plateau(300),
    "upper yield point": plateau(350),
    "upper yield point above the rest": plateau(460),
}


def clean(strain, stress, strength, random):
    return strain, stress


def preload(strain, stress, strength, random):
    kept = stress.cumsum() > 0
    kept[: np.argmax(stress > 0.15 * strength)] = False
    return strain[kept] - strain[kept][0], stress[kept]


def slack(strain, stress, strength, random):
    return np.append(np.linspace(0, 0.01, 200), strain + 0.01), np.append(random.normal(0, 0.3, 200), stress)


def toe(strain, stress, strength, random):
    reached = np.minimum(np.maximum.accumulate(stress) / (0.3 * strength), 1)
    return strain + 0.002 * (1 - (1 - reached) ** 2), stress


def stuck(strain, stress, strength, random):
    return np.maximum(strain, strain[np.argmax(stress > 0.25 * strength)]), stress


def noise(strain, stress, strength, random):
    return strain + random.normal(0, 5e-6, len(strain)), stress + random.normal(0, strength / 1000, len(strain))


def steps(strain, stress, strength, random):
    return np.round(strain, 5), np.round(stress, 1)


def unloading(strain, stress, strength, random):
    down = np.linspace(stress[-1], 0, 600)
    return np.append(strain, strain[-1] - (stress[-1] - down) / 1e6), np.append(stress, down)


def stray(strain, stress, strength, random):
    strain = strain.copy()
    strain[np.argmax(stress > 0.8 * strength)] += 0.005
    return strain, stress


def thinned(strain, stress, strength, random):
    return strain[::20], stress[::20]


def everything(strain, stress, strength, random):
    for flaw in (toe, slack, unloading, noise, steps):
        strain, stress = flaw(strain, stress, strength, random)
    return strain, stress


FLAWS = [clean, preload, slack, toe, stuck, noise, steps, unloading, stray, thinned, everything]


@pytest.mark.parametrize("flaw", FLAWS)
@pytest.mark.parametrize("curve", CURVES)
@pytest.mark.parametrize("search", [SEARCH, AVERAGING], ids=["as in signed records", "averaging"])
def test_modulus_within_two_percent_and_yield_within_one(curve, flaw, search):
    strain, stress, modulus, strength = CURVES[curve]
    strain, stress = flaw(strain, stress, strength, np.random.default_rng(7))
    line = straight_part(strain, stress, 0.002, search, max(stress[0], 0) if search.averaged_points else 0)
    if curve == "hardening far above yield" and flaw in (toe, stuck, thinned, everything):
        # No straight part is left, so the fit can only lie between the modulus and the true chord of the next third.
        chord = 1 / (1 / modulus + 0.002 * (0.65**8 - 0.3**8) / (0.35 * strength))
        assert chord < line.slope < modulus
    else:
        assert line.slope == pytest.approx(modulus, rel=0.02)
    assert offset_crossing(strain, stress, line, 0.002, SEARCH)[1] == pytest.approx(strength, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("flaw", FLAWS)
@pytest.mark.parametrize("curve", CURVES)
def test_five_percent_more_in_a_setting_of_the_search_hardly_matters(curve, flaw):
    """The mutation test lists these settings as harmless for this reason."""
    strain, stress = flaw(*CURVES[curve][:2], CURVES[curve][3], np.random.default_rng(7))

    def fitted(search):
        line = straight_part(strain, stress, 0.002, search, max(stress[0], 0))
        return line.slope, offset_crossing(strain, stress, line, 0.002, search)[1]

    modulus, strength = fitted(AVERAGING)
    for name in set(LineSearch._fields) - {"highest_level", "carried_load"}:
        changed = fitted(AVERAGING._replace(**{name: 1.05 * getattr(AVERAGING, name)}))
        assert changed == (pytest.approx(modulus, rel=0.005), pytest.approx(strength, rel=0.001)), name


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("curve", ["aluminum", "plateau"])
def test_the_modulus_is_found_through_noise_ripple_and_preload(curve, seed):
    """Noise of 1 % of yield in both readings, a ripple of 1.5 %, and a preload of a third of yield."""
    strain, stress, modulus, strength = CURVES[curve]
    random, start = np.random.default_rng(seed), np.argmax(stress > strength / 3)
    rows = np.arange(start, len(strain) - 1, 0.25)
    strain, stress = (np.interp(rows, np.arange(len(values)), values) for values in (strain - strain[start], stress))
    strain = strain + random.normal(0, 0.01 * strength / modulus, len(rows))
    stress = stress + strength * (random.normal(0, 0.01, len(rows)) + 0.015 * np.sin(rows * random.uniform(0.5, 2)))
    line = straight_part(strain, stress, 0.002, AVERAGING, stress[:50].min())
    assert line.slope == pytest.approx(modulus, rel=0.05)
    assert offset_crossing(strain, stress, line, 0.002, AVERAGING)[1] == pytest.approx(strength, rel=0.05)


@pytest.mark.parametrize("after", [[], [(0.02, 5)], [(0.006, 100), (0.01, 40), (0.02, 2), (0.03, 0)]])
def test_the_jump_at_a_brittle_fracture_is_no_yield(after):
    strain, stress = np.array([*((x / 380e3, x) for x in np.linspace(0, 300, 50)), *after]).T
    line = straight_part(strain, stress, 0.002, SEARCH)
    assert line.slope == pytest.approx(380e3)
    assert offset_crossing(strain, stress, line, 0.002, SEARCH) is None


def test_a_curve_that_never_rises_has_no_line():
    assert straight_part(np.linspace(0, 1, 9), np.linspace(9, 1, 9), 0.002, SEARCH) is None
    assert straight_part(np.zeros(9), np.linspace(1, 9, 9), 0.002, SEARCH) is None


def test_hardening_leaves_out_the_plateau_a_loop_and_the_neck():
    strain = np.array([0, 1, 2, 3, 4, 5, 4.8, 4.9, 6, 7, 8.0])
    stress = np.array([0, 330, 300, 301, 340, 360, 100, 320, 380, 390, 370.0])
    assert list(hardening_points(strain, stress, 1, 306)) == [4, 5, 8, 9]
