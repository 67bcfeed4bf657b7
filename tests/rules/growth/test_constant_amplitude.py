import math

import numpy as np
import pytest
from scipy.integrate import quad

import checker
from checker.rulepack import load_rules, standard_files
from tests.rules.growth.growing import BRITTLE, PARIS, PLATE, UNITS, grown, paris_life, parts, refused
from tests.support import case_of, limit, value

NASGRO = {"law": "nasgro", "C": "6.35e-10", "n": 2.5, "p": 1, "q": 1, "threshold": "0.8 MPa√m", "Cth": 2.2, **UNITS}
NASGRO |= {"alpha": 2, "stress_to_flow": 0.3, "intrinsic_size": "38.1 µm"}


@pytest.mark.parametrize("m", [0.5, 2.001, 3, 8, 40])
@pytest.mark.parametrize("depth", [1e-6, 1e-3, 0.11])
def test_life_is_the_closed_form(m, depth):
    check = grown(PARIS | {"m": m}, BRITTLE, geometry=PLATE | {"depth": f"{depth} m"})
    assert value(check, "life") == pytest.approx(paris_life(depth, m=m), rel=1e-7, abs=0)
    assert value(check, "ended_by") == "toughness"


def test_nasgro_reference():
    law = NASGRO | {"threshold_stress_ratio": 0.1}
    check = grown(law, {"fracture_toughness": "35.16 MPa√m"}, stress_ratio=0.1, final_size="20 mm")
    assert value(check, "life") == pytest.approx(92478, abs=1)


def test_nasgro_to_fracture_from_just_above_the_threshold():
    law = NASGRO | {"threshold": "5.6 MPa√m", "intrinsic_size": "0 mm", "q": 0.5}
    closure = 1 - 0.345 * math.cos(0.15 * math.pi) ** 0.5

    def cycles(log_excess):
        k = 5.6 + math.exp(log_excess)
        rate = 6.35e-10 * (closure * k) ** 2.5 * (1 - 5.6 / k) / (1 - k / 60) ** 0.5
        return 2 * k / (math.pi * 1e4) / rate * (k - 5.6)

    expected = quad(cycles, math.log(100 * math.sqrt(math.pi * 1e-3) - 5.6), math.log(54.4), epsrel=1e-10)[0]
    check = grown(law)
    assert value(check, "life") == pytest.approx(expected, rel=1e-6)
    assert value(check, "ended_by") == "toughness"


@pytest.mark.parametrize("stress", ["200 MPa", "-950 MPa"])
def test_a_part_that_fails_at_once_has_no_life_even_below_the_threshold(stress):
    law, geometry = PARIS | {"threshold": "5 MPa√m"}, PLATE | {"depth": "30 mm"}
    check = grown(law, geometry=geometry, loads={"membrane_stress": stress}, stress_ratio=0.99)
    assert (check.verdict, value(check, "life")) == ("fail", 0)


def test_the_trough_opens_a_crack_that_the_peak_holds_shut():
    check = grown(loads={"membrane_stress": "-50 MPa"}, stress_ratio=-2)
    assert value(check, "life") == pytest.approx(paris_life(), rel=1e-7)


@pytest.mark.parametrize("law", [PARIS, NASGRO, PARIS | {"law": "walker", "gamma": 0.5}])
@pytest.mark.parametrize("stress", ["-100 MPa", "0 MPa"])
def test_a_crack_that_stays_shut_does_not_grow(law, stress):
    check = grown(law, loads={"membrane_stress": stress}, stress_ratio=0.1)
    assert (check.verdict, check.factor, value(check, "ended_by")) == ("pass", None, "arrest")


# K is 5.605 MPa√m at 1 mm, and falls as the root of the size.
FALLING = PLATE | {"beta": "= 1 mm / a"}


def test_a_falling_stress_intensity_stops_at_the_threshold():
    check = grown(PARIS | {"threshold": "4 MPa√m"}, geometry=FALLING)
    assert value(check, "life") is None
    assert value(check, "final_size") == pytest.approx(10 * math.pi / 16, rel=1e-6)


def test_an_end_before_the_arrest_counts():
    check = grown(PARIS | {"threshold": "4 MPa√m"}, geometry=FALLING, final_size="1.5 mm")
    assert value(check, "life") == pytest.approx((1.5**2.5 - 1) / 2.5e-8 / (10 * math.pi) ** 1.5, rel=1e-7)


def test_a_narrow_peak_in_a_table_of_beta_breaks_the_part():
    beta = [[0, 1], [0.02, 1], [0.0201, 5], [0.0202, 1], [0.9, 1]]
    check = grown(geometry=PLATE | {"beta": beta})
    assert value(check, "critical_size") == pytest.approx(20.035, rel=1e-4)


def test_a_crack_does_not_stop_on_a_formula_that_turns_negative():
    assert "must be greater than 0" in refused(geometry=PLATE | {"beta": "= 1 - 100 * x"})


def test_a_formula_that_has_no_value_later_is_refused():
    assert "no value beyond a crack size of 10 mm" in refused(geometry=PLATE | {"beta": "= 1 + sqrt(0.01 - x)"})


def test_a_long_crack_threshold_does_not_pass_a_short_crack():
    law, short = PARIS | {"threshold": "6 MPa√m"}, {"geometry": PLATE | {"depth": "0.03 mm"}}
    short["loads"] = {"membrane_stress": "600 MPa"}
    check = grown(law, **short)
    assert check.verdict == "pass"
    assert not limit(check, "short_crack_life").holds
    check = grown(law, required_life=100_000, **short)
    assert check.verdict == "invalid"
    assert not limit(check, "short_crack").holds
    check = grown(law | {"intrinsic_size": "0.03 mm"}, **short)
    assert value(check, "life") == pytest.approx(paris_life(3e-5, 0.01 / math.pi, 600), rel=1e-6)


def test_the_end_of_the_geometry_gives_a_lower_bound():
    check = grown(geometry=PLATE | {"beta": [[0, 1], [0.02, 1]]})
    assert value(check, "life") == pytest.approx(paris_life(end=0.02), rel=1e-7)
    assert check.verdict == "pass"
    assert value(check, "life_is_lower_bound")
    assert "lower bound" in limit(check, "whole_life").message


def test_a_crack_outside_the_geometry_does_not_pass():
    assert grown(geometry=PLATE | {"beta": [[0.01, 1], [0.5, 1]]}).verdict == "invalid"
    assert grown(geometry=PLATE | {"beta": [[0, 1], [0.0005, 1]]}).verdict == "fail"


def test_a_stress_near_yield_is_invalid():
    check = grown(material={"yield_strength": "120 MPa"})
    assert check.verdict == "invalid"
    assert not limit(check, "nominal_stress").holds


def test_find_gives_the_stress_for_a_life():
    check, material = parts(loads={"membrane_stress": "= S"}, final_size="20 mm", required_life=100000)
    found = case_of(check, material, parameters={"S": "100 MPa"}, find="S").found
    assert found.valid
    assert found.value == pytest.approx(100 * (paris_life(end=0.02) / 150000) ** (1 / 3), rel=1e-7)


@pytest.mark.parametrize(
    ("law", "check", "words"),
    [
        (PARIS | {"gamma": 0.5}, {}, "the paris law has no such key"),
        (PARIS | {"law": "Ceramic", "n": 3, "p": 2}, {}, "the ceramic law has no such key"),
        (PARIS | {"law": "forman"}, {}, "'forman' is not known"),
        ({"law": "paris", "C": "1e-11", "m": 3}, {}, "never guessed"),
        (PARIS | {"K_unit": "MPa"}, {}, "is needed"),
        (PARIS, {"stress_ratio": 1}, "less than 1"),
        (PARIS, {"final_size": "1 mm"}, "not above the initial size"),
        (PARIS, {"required_life": 0}, "greater than 0"),
        (PARIS, {"method": "walker"}, "no effect"),
    ],
)
def test_bad_input(law, check, words):
    assert words in refused(law, **check)


def test_no_geometry_takes_a_symbol_of_the_growth_rules():
    symbols = {True: set(), False: set()}
    for rule in load_rules((standard_files(),)).rules.values():
        folder = str(rule.location.file).replace("\\", "/")
        if rule.kind != "derivation" and ("rules/growth/" in folder or "/geometries/" in folder):
            names = [step.symbol for step in rule.steps] + [name for field in rule.fields for name in field.symbols]
            symbols["rules/growth/" in folder].update(names)
    assert len(symbols[True]) > 50 < len(symbols[False])
    meant = {"typed_whole", "front_known", "front_K", "even_loads"}
    assert symbols[True] & symbols[False] == meant, "only these are meant to be overridden"


def test_the_curve_of_crack_size_is_the_closed_form(tmp_path):
    result = case_of(*parts())
    curve = result.checks[0]._calculation.figures()[-1].series[0]
    assert curve.x[1:] == pytest.approx(paris_life(end=np.asarray(curve.y[1:]) / 1e3), rel=1e-6)
    checker.report(result, tmp_path / "report.html")
    assert "Crack size against cycles" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("size", "verdict"), [("total_length", "invalid"), ("half_length", "pass")])
def test_a_final_size_that_may_be_meant_from_tip_to_tip(size, verdict):
    crack = {"type": "center_crack", "width": "10 m", "thickness": "20 mm"}
    crack[size] = "2 mm" if size == "total_length" else "1 mm"
    between = (paris_life(end=4e-3) + paris_life(end=8e-3)) / 2
    assert grown(geometry=crack, final_size="8 mm", required_life=between / 1.5).verdict == verdict
    assert grown(geometry=crack, final_size="8 mm", required_life=0.99 * paris_life(end=4e-3) / 1.5).verdict == "pass"


def test_the_usual_names_of_nasgro_constants_are_pointed_to_their_keys():
    assert "Write stress_to_flow" in refused({**PARIS, "Smax_flow": 0.3})
