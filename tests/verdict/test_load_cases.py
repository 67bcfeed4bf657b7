"""Load cases and additional factors. Expected values are closed forms, or the same check judged on its own."""

import csv
import json
import math
import random

import jsonschema
import pytest
from support import IRON, ROOT, STEEL, case_of, judged, refusal, value

import checker
from checker.diff import compare
from checker.outputs import verdict_reason
from checker.outputs.formats import write_json
from checker.outputs.formats._csv import write_csv
from checker.verdict import _load_cases

TIE = {"type": "static", "stress": {"xx": "= s"}}
STRESS = {"s": "0 MPa"}


def loads(*stresses, **own):
    """Load cases a, b, c… with these stresses in MPa. Keywords add to the one of that id."""
    return [{"id": id, "parameters": {"s": f"{s} MPa"}, **own.get(id, {})} for id, s in zip("abcdef", stresses)]  # noqa: B905


def rows(check, name):
    return [getattr(row, name) for row in check.load_cases]


def test_the_least_margin_governs_and_not_the_least_factor():
    check = judged(TIE, parameters=STRESS, load_cases=loads(100, 200, 250, c={"required_factor": 1}))
    assert rows(check, "factor") == pytest.approx([3.5, 1.75, 1.4])
    assert rows(check, "required_factor") == [1.5, 1.5, 1]
    assert (value(check, "governing_load_case"), check.factor, value(check, "sigma_1")) == ("b", 1.75, 200)


def test_a_checks_own_required_factor_is_the_nearest():
    check = judged(TIE | {"required_factor": 2}, parameters=STRESS, load_cases=loads(200, a={"required_factor": 1}))
    assert (check.required_factor, check.verdict) == (2, "fail")


COLD = {"material": STEEL | {"transition_temperature": "0 degC"}, "parameters": STRESS, "temperature": "20 degC"}
WAIVER = {"limit": "transition_temperature", "reason": "Proof tested", "who": "Chief engineer"}


def test_an_invalid_load_case_governs_whatever_its_margin():
    check = judged(TIE, **COLD, load_cases=loads(200, 10, b={"temperature": "-10 degC"}))
    assert (check.verdict, value(check, "governing_load_case")) == ("invalid", "b")
    assert rows(check, "broken_limits") == [(), ("transition_temperature",)]


def test_a_waiver_that_any_load_case_needs_is_not_needless():
    check = judged(TIE | {"waivers": [WAIVER]}, **COLD, load_cases=loads(300, 10, b={"temperature": "-10 degC"}))
    assert (rows(check, "verdict"), check.waivers[0].state) == (["fail", "waived"], "applied")


def test_properties_follow_each_load_cases_temperature():
    table = [{"temperature": f"{t} degC", "yield_strength": f"{s} MPa"} for t, s in ((0, 400), (400, 200))]
    cases = loads(100, 80, a={"temperature": "0 degC"}, b={"temperature": "300 degC"})
    check = judged(TIE, {"elongation": "20 %", "by_temperature": table}, parameters=STRESS, load_cases=cases)
    assert rows(check, "factor") == pytest.approx([4, 250 / 80])


def test_a_caution_of_a_load_case_that_does_not_govern_is_given():
    bar = {"type": "static", "section": {"shape": "round", "diameter": "10 mm"}, "loads": {"axial_force": "= s * A"}}
    check = judged(bar, parameters=STRESS | {"A": "78 mm^2"}, load_cases=loads(200, -150, -140))
    (caution,) = check.cautions
    assert caution.id == "bar_in_compression"
    assert caution.message.startswith("In load case b:") and caution.message.endswith("Likewise in load case c.")


def test_a_load_that_no_check_uses_is_a_caution():
    cases = [{"id": "a", "parameters": {"s": "1 MPa", "M": "5 N*m"}}]
    check = judged(TIE, parameters=STRESS | {"M": "0 N*m"}, load_cases=cases)
    assert [caution.message for caution in check.cautions] == ["The load cases give M, which no check uses."]


def test_a_load_case_may_use_formulas_and_is_followed_by_other_parameters():
    parameters = {"s": "= F / A", "F": "0 N", "A": "10 mm^2", "W": "500 N"}
    check = judged(TIE, parameters=parameters, load_cases=[{"id": "a", "parameters": {"F": "= 2 * W"}}])
    assert check.factor == pytest.approx(3.5)


def test_find_meets_a_load_case_that_governs_only_at_another_size():
    """At d = 100 mm the tension governs; at the size that it needs, the bending does."""
    bar = {"type": "static", "section": {"shape": "round", "diameter": "= d"}}
    bar["loads"] = {"axial_force": "= F", "bending_moment": "= M"}
    cases = [{"id": "pull", "parameters": {"F": "50 kN"}}, {"id": "bend", "parameters": {"M": "500 N*m"}}]
    result = case_of(bar, parameters={"d": "100 mm", "F": "0 N", "M": "0 N*m"}, load_cases=cases, find="d")
    assert value(result.checks[0], "governing_load_case") == "pull"
    assert result.found.value == pytest.approx((32 * 500e3 * 1.5 / (math.pi * 350)) ** (1 / 3))


def test_options_are_judged_in_every_load_case():
    option = {"name": "Stronger", "material": STEEL | {"yield_strength": "700 MPa"}}
    result = case_of(TIE, parameters=STRESS, load_cases=loads(100, 280), options=[option])
    assert [option.factor for option in result.options] == pytest.approx([1.25, 2.5])


@pytest.mark.parametrize(
    ("check", "rest", "words"),
    [
        ({"load_cases": ["a", "bb"]}, {}, "'bb' is no load case"),
        ({"load_cases": ["a"]}, {}, "no check is judged in b"),
        ({}, {"find": "s"}, "load case a sets s"),
        ({}, {"load_cases": loads(1) + loads(2)}, "another load case has this id"),
        ({}, {"load_cases": [{"id": "a", "parameters": {"t": "1 MPa"}}]}, "the case has no such parameter"),
        ({}, {"load_cases": [{"id": "a", "parameters": {"s": "1 kN"}}]}, "a stress is needed"),
        ({}, {"load_cases": [{"id": "a", "parameters": {"s": "= 2 * s"}}]}, "defined by one another"),
        ({}, {"load_cases": []}, "this must be a list"),
        ({"stress": {"xx": "= 1 [MPa^2] / s"}}, {"load_cases": loads(1, 0)}, "This is in load case b."),
        ({}, {"options": [{"name": "x", "parameters": {"s": "1 MPa"}}]}, "every load case sets it"),
        ({"additional_factors": {"fitting": 0.9}}, {}, "at least 1"),
        ({"additional_factors": 1.15}, {}, "each factor needs a name"),
    ],
)
def test_bad_input(check, rest, words):
    assert words in refusal(TIE | check, **{"parameters": STRESS, "load_cases": loads(1, 2), **rest})


def test_additional_factors_multiply_the_required_factor():
    check = {"type": "static", "stress": {"xx": "100 MPa"}, "additional_factors": {"casting": 2, "fitting": 1.2}}
    result = judged(check, additional_factors={"fitting": 1.15, "wear": 1.1})
    assert result.additional_factors == {"fitting": 1.2, "wear": 1.1, "casting": 2}
    assert (result.required_factor, result.verdict) == (pytest.approx(1.5 * 2 * 1.2 * 1.1), "fail")


SECTION_LOADS = {"axial_force": "= a * 40 kN", "bending_moment": "= b * 300 [N*m]", "shear_force": "= c * 30 kN"}
SECTION_LOADS |= {"torque": "= d * 200 [N*m]"}
TENSOR = {
    "xx": "= a * 300 MPa",
    "yy": "= b * 300 MPa",
    "zz": "= c * 300 MPa",
    "xy": "= d * 99 MPa",
    "yz": "= a * b * 9 MPa",
}
CRACK = {"type": "edge_crack", "width": "100 mm", "thickness": "30 mm", "depth": "= (11 + 10 * c) * 1 mm"}
LATERAL_LOADS = {"lateral_bending_moment": "= b * c * 300 Nm", "lateral_shear_force": "= a * 30 kN"}
KINDS = {
    "tensor": {"stress": TENSOR},
    "override": {"stress": TENSOR, "method": "maximum_normal"},
    "round": {"section": {"shape": "round", "diameter": "25 mm"}, "loads": SECTION_LOADS},
    "notch": {
        "section": {"shape": "round", "diameter": "25 mm"},
        "loads": SECTION_LOADS,
        "stress_concentration": {"axial": 2},
    },
    "bar": {"section": {"shape": "rectangle", "width": "20 mm", "height": "30 mm"}, "loads": SECTION_LOADS},
    "round in two planes": {"section": {"shape": "round", "diameter": "25 mm"}, "loads": SECTION_LOADS | LATERAL_LOADS},
    "bar in two planes": {
        "section": {"shape": "rectangle", "width": "20 mm", "height": "30 mm"},
        "loads": SECTION_LOADS | LATERAL_LOADS,
    },
    "power": {
        "section": {"shape": "tube", "outer_diameter": "30 mm", "wall_thickness": "= (4 + a) * 1 mm"},
        "loads": {"power": "= (b + 0.1) * 9 kW", "speed": "= (2 + c) * 200 rpm"},
    },
    "ultimate": {"stress": TENSOR, "strength": "ultimate"},
    "crack": {"type": "fracture", "geometry": CRACK, "loads": {"membrane_stress": "= (1.1 + a) * 90 MPa"}},
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("material", [STEEL, IRON, {"library": "steel-1045"}], ids=["steel", "iron", "library"])
def test_many_load_cases_at_once_give_what_each_gives_alone(kind, material, monkeypatch):
    draw = random.Random(kind)
    material = (
        material | {"fracture_toughness": "60 MPa√m"} | ({} if material is IRON else {"tensile_strength": "600 MPa"})
    )
    cases = [
        {"id": str(index), "parameters": {name: draw.choice([0, 1, 1, 1, 1]) * draw.uniform(-1, 1) for name in "abcd"}}
        for index in range(24)
    ]
    cases[0]["temperature"] = cases[1]["temperature"] = "300 degC"
    rest = {"parameters": dict.fromkeys("abcd", 1), "load_cases": cases}
    together = judged({"type": "static"} | KINDS[kind], material, **rest)
    monkeypatch.setattr(_load_cases, "screen", lambda *_: {})
    alone = judged({"type": "static"} | KINDS[kind], material, **rest)
    assert rows(together, "factor") == pytest.approx(rows(alone, "factor"), rel=1e-9)
    assert rows(together, "broken_limits") == rows(alone, "broken_limits")
    assert (rows(together, "verdict"), together.cautions) == (rows(alone, "verdict"), alone.cautions)


def test_each_output_has_every_load_case(tmp_path):
    cases = loads(100, 300, 280, a={"title": "<b>Taxi</b>"})
    result = case_of(TIE, parameters=STRESS, load_cases=cases, additional_factors={"fitting": 1.15})
    table = list(csv.DictReader(write_csv([result])))
    assert [(row["load_case"], row["verdict"], row["governs"]) for row in table] == [
        ("a", "pass", "no"),
        ("b", "fail", "yes"),
        ("c", "fail", "no"),
    ]
    assert "Load case b governs, of 3. Also without a plain pass: c (fail, 1.250)." in verdict_reason(result.checks[0])
    jsonschema.validate(
        json.loads("".join(write_json([result]))), json.loads((ROOT / "schemas" / "result.schema.json").read_text())
    )
    checker.report(result, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "a: &lt;b&gt;Taxi&lt;/b&gt;" in page and "is the factor “fitting”" in page


def test_diff_sees_a_load_case_that_does_not_govern():
    old, new = (
        case_of(TIE, parameters=STRESS, load_cases=loads(*stresses)) for stresses in ((200, 100, 50), (200, 125))
    )
    (check,) = compare(old, new, (), 0).checks
    assert [regression.message for regression in check.regressions] == [
        "Load case b: The factor falls by 20 %.",
        "Load case c is removed.",
    ]


@pytest.mark.parametrize(("asked", "cautions"), [(3, 1), (2, 0)])
def test_a_higher_required_factor_is_not_set_aside_in_silence(asked, cautions):
    load_cases = loads(100, 150, b={"required_factor": asked})
    check = judged(TIE | {"required_factor": 2}, parameters=STRESS, load_cases=load_cases)
    assert sum("higher one of load case b" in caution.message for caution in check.cautions) == cautions


def test_a_load_case_cannot_heat_the_material_and_leave_the_thermal_stress_cold():
    case = {"temperature": "= T", "parameters": {"T": "30 degC", "T_0": "20 degC", "s": "= 1 [MPa/K] * (T - T_0)"}}
    assert "Set T in place" in refusal(TIE, **case, load_cases=[{"id": "hot", "temperature": "370 degC"}])
    assert judged(TIE, **case, load_cases=[{"id": "hot", "parameters": {"T": "370 degC"}}]).factor == pytest.approx(1)


def test_the_inspection_intervals_are_the_shortest_of_all_load_cases():
    """In a wide plate under the Paris law with m = 3, the life from a to a_f is 2 (a^−½ − a_f^−½) / (C (S √π)³)."""
    law = {"law": "paris", "C": 1e-11, "m": 3, "rate_unit": "m/cycle", "K_unit": "MPa√m"}
    material = {
        "tensile_strength": "900 MPa",
        "behavior": "brittle",
        "fracture_toughness": "90 MPa√m",
        "crack_growth": law,
    }
    check = {
        "type": "crack_growth",
        "geometry": {"type": "center_crack", "width": "100 m", "thickness": "20 mm", "half_length": "1 mm"},
        "loads": {"membrane_stress": "= S"},
        **{"stress_ratio": 0, "required_life": "= N", "detectable_size": "4 mm", "final_size": "9 mm"},
    }
    load_cases = [
        {"id": "normal", "parameters": {"S": "100 MPa", "N": 400_000}},
        {"id": "severe", "parameters": {"S": "200 MPa", "N": 10_000}},
    ]
    result = judged(check, material, parameters={"S": "0 MPa", "N": 1}, load_cases=load_cases)

    def half_life(size):
        return (size**-0.5 - 0.009**-0.5) / (1e-11 * (200 * math.sqrt(math.pi)) ** 3)

    assert (result.verdict, value(result, "governing_load_case")) == ("pass", "normal")
    assert value(result, "inspection_interval") == pytest.approx(half_life(0.004), rel=1e-3)
    assert value(result, "first_inspection") == pytest.approx(half_life(0.001), rel=1e-3)
    assert "Inspection interval: the least is stated, that of load case severe" in " ".join(
        text.plain for text in result._summary
    )

    del check["detectable_size"]
    plain = judged(check, material, parameters={"S": "0 MPa", "N": 1}, load_cases=load_cases)
    assert value(plain, "inspection_interval") == pytest.approx(half_life(0.001), rel=1e-3)
    assert "this load case alone" not in " ".join(text.plain for text in plain._summary)
