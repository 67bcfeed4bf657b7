import math

import pytest
from rules.stress_life.fatigue import ESTIMATE, SHAFT, WELD, broken, curve, fatigue, refused
from support import case_of, value

METHODS = ("goodman", "soderberg", "gerber", "asme_elliptic", "morrow", "smith_watson_topper", "walker")
PART = ESTIMATE | {"stress_life": {"estimate": "steel", "endurance_limit": "200 MPa"}}


def stresses(alternating, mean=None, life=1e5, **rest):
    check = {"alternating": {key: f"{size} MPa" for key, size in alternating.items()}, "required_life": life, **rest}
    return check | ({"mean": {key: f"{size} MPa" for key, size in mean.items()}} if mean else {})


@pytest.mark.parametrize("method", [None, *METHODS])
def test_an_ordinary_shaft_passes_without_a_caution(method):
    result = fatigue(SHAFT | ({"method": method} if method else {}), ESTIMATE)
    assert (result.verdict, result.cautions) == ("pass", ())
    assert any("on stress, not on life" in sentence.plain for sentence in result._summary)


@pytest.mark.parametrize("method", METHODS)
def test_the_loads_times_the_factor_give_the_required_life(method):
    factor = value(fatigue(stresses({"xx": 90, "xy": 30}, {"xx": 60}, method=method), PART), "fatigue_factor")
    at_limit = stresses({"xx": 90 * factor, "xy": 30 * factor}, {"xx": 60 * factor}, method=method)
    assert value(fatigue(at_limit, PART), "life") == pytest.approx(1e5)


@pytest.mark.parametrize("method", METHODS)
def test_a_compressive_mean_earns_no_life_and_still_yields(method):
    result = fatigue(stresses({"xx": 160}, {"xx": -340}, "infinite", method=method), PART)
    assert value(result, "fatigue_factor") == pytest.approx(200 / 160)
    assert result.factor == pytest.approx(450 / 500)


def test_only_the_named_method_passing_is_a_caution():
    result = fatigue(stresses({"xx": 100}, {"xx": 150}, "infinite", method="gerber"), PART)
    assert (result.verdict, [caution.id for caution in result.cautions]) == ("pass", ["goodman_passes_too"])


def test_a_weld_in_compression_counts_its_whole_range():
    result = fatigue(stresses({"xx": 45}, {"xx": -150}, 2e6), WELD)
    assert (result.method, result.factor) == ("stress_range", pytest.approx(1))
    assert "no correction" in refused(stresses({"xx": 45}, method="goodman"), WELD)


def test_a_thick_section_lowers_the_category():
    plate = {"section": {"shape": "rectangle", "width": "200 mm", "height": "50 mm"}, "required_life": 2e6}
    result = fatigue(plate | {"alternating": {"axial_force": "450 kN"}}, WELD)
    assert result.factor == pytest.approx(0.5**0.2)


def test_a_hydrostatic_cycle_is_not_harmless():
    assert fatigue(stresses({"xx": 400, "yy": 400, "zz": 400}, life="infinite"), PART).verdict == "fail"


@pytest.mark.parametrize("size", [0, 1e-200])
def test_no_amplitude_leaves_the_static_strength(size):
    result = fatigue(stresses({"xx": size}, {"xx": 150}), curve())
    assert result.factor == pytest.approx(3)
    assert broken(result) == (set() if size else {"stress_alternates"})


@pytest.mark.parametrize(
    ("check", "material", "rest", "limit"),
    [
        (SHAFT, ESTIMATE | {"elastic_modulus": "71 GPa"}, {}, "steel_curve_for_steel"),
        (SHAFT, ESTIMATE | {"library": "aluminum-7075"}, {}, "steel_curve_for_steel"),
        (SHAFT, ESTIMATE | {"elongation": "1 %"}, {}, "steel_curve_for_steel"),
        (SHAFT, ESTIMATE, {"temperature": "420 degC"}, "estimate_temperature"),
        (
            SHAFT,
            {"library": "steel-1045", "stress_life": {"estimate": "steel"}},
            {"temperature": "200 degC"},
            "library_room_temperature",
        ),
        (SHAFT | {"section": {"shape": "round", "diameter": "300 mm"}}, ESTIMATE, {}, "estimate_size"),
        (stresses({"xx": 290}, life=100), curve(), {}, "high_cycle_life"),
        (stresses({"xy": 20}), WELD, {}, "weld_under_normal_stress"),
    ],
)
def test_a_number_that_passes_outside_the_method_is_invalid(check, material, rest, limit):
    result = fatigue(check, material, **rest)
    assert (result.verdict, limit in broken(result)) == ("invalid", True)


def test_a_broken_limit_can_be_waived():
    waiver = {"limit": "weld_under_normal_stress", "reason": "The shear is checked apart.", "who": "Stress lead"}
    assert fatigue(stresses({"xy": 20}, waivers=[waiver]), WELD).verdict == "waived"


@pytest.mark.parametrize(
    ("check", "material", "words"),
    [
        (SHAFT | {"mean": {"bending_moment": "10 N*m"}}, ESTIMATE, "reverses in each revolution"),
        (SHAFT, curve("flat"), "modify only an estimated"),
        (SHAFT | {"reliability": 99}, ESTIMATE, "at most"),
        (SHAFT | {"required_life": "2 kg"}, ESTIMATE, "is needed"),
        (SHAFT | {"required_life": "2000 h"}, ESTIMATE, "Add `speed`"),
        (SHAFT, ESTIMATE | {"stress_life": {"estimate": "aluminum"}}, "Write steel"),
        (stresses({"xx": 1}, life="infinite"), curve("haibach"), "no fatigue limit"),
        (stresses({"xx": 1}), curve(slope=-0.1), "at least 1"),
        (stresses({"xx": 1}), {"yield_strength": "300 MPa"}, "curve is missing"),
        (stresses({"xx": 1}, {"xx": 1}, method="morrow"), curve(), "only for steel"),
        (stresses({"xx": 1}, stress_concentration={"axial": 2}), curve(), "must include the notch"),
    ],
)
def test_bad_input_is_refused_with_its_fix(check, material, words):
    assert words in refused(check, material)


@pytest.mark.parametrize("speed", ["600 rpm", "10 Hz", f"{20 * math.pi} rad/s"])
def test_a_time_counts_revolutions(speed):
    result = fatigue(stresses({"xx": 100}, life="10 h", speed=speed), curve())
    assert value(result, "damage") == pytest.approx(0.36)


def test_each_load_case_has_the_factor_that_it_has_alone():
    loads = [(100, 300), (250, 0), (0, 500), (320, -200), (30, 10), (180, 700)]
    rows = [{"id": f"L{i}", "parameters": {"M": f"{m} N*m", "T": f"{t} N*m"}} for i, (m, t) in enumerate(loads)]
    check = SHAFT | {"type": "stress_life", "alternating": {"bending_moment": "= M"}, "mean": {"torque": "= T"}}
    (result,) = case_of(check, ESTIMATE, parameters=rows[0]["parameters"], load_cases=rows).checks
    alone = [fatigue(check, ESTIMATE, parameters=row["parameters"]).factor for row in rows]
    assert [row.factor for row in result.load_cases] == pytest.approx(alone)
    assert result.factor == pytest.approx(min(alone))


def test_load_cases_whose_damage_would_add_are_a_caution():
    rows = [{"id": name, "parameters": {"S": f"{size} MPa"}} for name, size in (("lift", 90), ("travel", 80))]
    check = {"alternating": {"xx": "= S"}, "required_life": 1e5}
    # At 1.5 times the loads, both exceed a knee of 100 MPa, and neither one of 140 MPa.
    for material, adds in (
        (curve(amplitude="140 MPa"), True),
        (curve("flat"), True),
        (curve("flat", amplitude="140 MPa"), False),
    ):
        result = fatigue(check, material, parameters={"S": "1 MPa"}, load_cases=rows)
        assert {caution.id for caution in result.cautions} == ({"load_cases_do_no_damage"} if adds else set())


BAR = {"section": SHAFT["section"], "surface": "machined", "required_life": "infinite"}
DRIVEN = {"power": "10 kW", "speed": "600 rpm"}
BENT = {"alternating": {"bending_moment": "1400 N*m"}, "mean": DRIVEN}
PHASES = [{"amplitude": "20 MPa", "mean": f"{mean} MPa", "cycles": 10} for mean in (200, -200)]


@pytest.mark.parametrize(
    ("check", "material", "rest", "limit"),
    [
        (
            BAR | {"alternating": {"torque": "10 N*m"}, "mean": DRIVEN | BENT["alternating"]},
            ESTIMATE,
            {},
            "driven_shaft_rotates",
        ),
        (BAR | BENT | {"sequence": {"values": [0.8, 1]}}, ESTIMATE, {}, "revolutions_in_sequence"),
        (
            BAR | BENT | {"sequence": {"values": [-1, 1]}, "required_life": "5000 h", "pass_duration": "1 h"},
            ESTIMATE,
            {},
            "every_revolution_counted",
        ),
        (
            BAR | {"alternating": {"axial_force": "5 kN"}, "mean": {"axial_force": "365 kN"}},
            ESTIMATE,
            {"temperature": "400 degC"},
            "yield_when_hot",
        ),
        (
            BAR | {"alternating": {"axial_force": "160 kN"}, "stress_concentration": {"bending": 3}},
            ESTIMATE,
            {},
            "missing_notch_factor_harmless",
        ),
        (
            BAR
            | {
                "alternating": {"bending_moment": "650 N*m"},
                "stress_concentration": {"bending": 3, "radius": "0.003 mm"},
            },
            ESTIMATE,
            {},
            "plausible_notch_radius",
        ),
        (stresses({"xx": 250}, life="infinite"), curve("flat", amplitude="400 MPa", cycles=1000), {}, "plausible_knee"),
        (stresses({"xx": 290}, life="infinite"), curve("flat", amplitude="480 MPa"), {}, "plausible_fatigue_strength"),
        (stresses({"xx": 5}, {"xx": 900, "yy": 900, "zz": 900}), WELD, {}, "point_holds_its_tension"),
        ({"spectrum": {"blocks": PHASES}, "required_passes": 1e6}, WELD, {}, "swing_between_blocks"),
        ({"spectrum": {"blocks": PHASES}, "required_life": "infinite"}, PART, {}, "swing_between_blocks"),
    ],
)
def test_a_pass_that_rests_on_a_slip_is_invalid(check, material, rest, limit):
    result = fatigue(check, material, **rest)
    assert (result.verdict, limit in broken(result)) == ("invalid", True)


@pytest.mark.parametrize(
    ("check", "material", "rest"),
    [
        (SHAFT, ESTIMATE, {"temperature": "120 degC"}),
        (SHAFT | {"stress_concentration": {"bending": 1.8, "radius": "3 mm"}}, ESTIMATE, {}),
        ({"spectrum": {"blocks": PHASES}, "required_passes": 1000}, WELD, {}),
    ],
)
def test_the_same_with_a_margin_passes(check, material, rest):
    assert fatigue(check, material, **rest).verdict == "pass"


def test_a_mean_stress_harms_gray_iron_more_than_goodman_says():
    iron = curve("flat", amplitude="90 MPa") | {
        "tensile_strength": "200 MPa",
        "yield_strength": "200 MPa",
        "elongation": "1 %",
    }
    result = fatigue(stresses({"xx": 15}, {"xx": 50}, "infinite"), iron)
    # Twice the stresses: 30 MPa × (1 + 1/2) / (1 − 1/2) = 90 MPa.
    assert (result.method, result.factor) == ("smith_dolan", pytest.approx(2))


@pytest.mark.parametrize("material", [ESTIMATE, WELD])
def test_the_first_page_says_where_nothing_confirms_a_steel(material):
    check = SHAFT if material is ESTIMATE else stresses({"xx": 10})
    for known, said in (({}, True), ({"density": "7850 kg/m^3"}, False), ({"ferrous": True}, False)):
        assert any("nothing confirms" in line.plain for line in fatigue(check, material | known)._summary) == said
