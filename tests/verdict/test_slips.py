"""Input that is valid, but often not what its writer meant, gets a caution."""

import pytest
from support import STEEL, case_of, judged, refusal, write

import checker

ROD = {"type": "static", "section": {"shape": "round", "diameter": "20 mm"}}
CRACK = {
    "geometry": {"type": "center_crack", "width": "1 m", "thickness": "30 mm", "half_length": "5 mm"},
    "loads": {"membrane_stress": "50 MPa"},
}
GROWTH = {"type": "crack_growth", "stress_ratio": 0, "required_life": 1000, **CRACK}
GROWING = STEEL | {"crack_growth": {"law": "paris", "C": 1e-11, "m": 3, "rate_unit": "m/cycle", "K_unit": "MPa√m"}}


def pulled(force, **rest):
    return judged(ROD | {"loads": {"axial_force": force}}, **rest)


def said(check, caution):
    return " ".join(found.message for found in check.cautions if found.id == caution)


@pytest.mark.parametrize("force", ["120.000 N", "-120.000 lbf", "= 2 * 120.000 N"])
def test_a_point_that_may_mark_thousands(force):
    assert "120.000 is read as 120. If the point marks thousands, write 120000" in said(pulled(force), "possible_slip")


@pytest.mark.parametrize("force", ["12.000 kN", "0.500 N", "120.125 N", "1200.000 N", "1.200.000 N", "1.500e3 N"])
def test_a_plain_decimal_point(force):
    assert not said(pulled(force), "possible_slip")


def test_a_count_of_cycles_with_such_a_point():
    assert "write 100000" in said(judged(GROWTH | {"required_life": "100.000"}, GROWING), "possible_slip")


def test_such_a_point_in_a_load_case_that_does_not_govern():
    load_cases = [{"id": "a", "parameters": {"F": "5 kN"}}, {"id": "b", "parameters": {"F": "12.500 N"}}]
    assert "write 12500" in said(pulled("= F", parameters={"F": "0 N"}, load_cases=load_cases), "possible_slip")


@pytest.mark.parametrize(
    ("angle", "cautioned"),
    [("30", True), ("bare", True), ("30 deg", False), ("2 rad", False), ("0.5", False), ("pi", False)],
)
def test_an_angle_that_may_be_in_degrees(angle, cautioned):
    check = pulled(f"= 1 kN * cos({angle})", parameters={"bare": 30})
    assert ("write 30 deg" in said(check, "possible_slip")) == cautioned == bool(said(check, "possible_slip"))


def test_a_strength_in_the_wrong_unit():
    assert said(pulled("1 kN", material=STEEL | {"yield_strength": "355 GPa"}), "plausible_strength")


@pytest.mark.parametrize(("unit", "hint"), [("kp", "kgf"), ("t", "kN or kip"), ("PS", "0.7355 kW")])
def test_a_foreign_unit_is_not_led_to_one_of_another_size(unit, hint):
    message = refusal(ROD | {"loads": {"axial_force": f"5 {unit}"}})
    assert hint in message and "Did you mean" not in message


def test_a_fitting_factor_on_a_life():
    assert "do not multiply the load" in said(
        judged(GROWTH, GROWING, additional_factors={"fitting": 1.15}), "no_additional_factors"
    )
    assert not said(judged(GROWTH, GROWING), "no_additional_factors")


def test_growth_is_not_added_over_load_cases():
    assert said(judged(GROWTH, GROWING, load_cases=[{"id": "a"}, {"id": "b"}]), "load_cases_do_no_damage")


@pytest.mark.parametrize("cold_cases", [1, 10])
def test_a_fracture_check_covers_only_the_load_cases_in_which_it_is_judged(cold_cases):
    cold = [{"id": f"cold{index}", "temperature": "-50 degC"} for index in range(cold_cases)]
    checks = [
        {"id": "yield", "type": "static", "stress": {"xx": "50 MPa"}},
        {"id": "crack", "type": "fracture", "load_cases": ["covered"], **CRACK},
    ]
    load_cases = [{"id": "covered", "temperature": "-50 degC"}, *cold]
    result = case_of({}, STEEL | {"transition_temperature": "0 degC"}, checks=checks, load_cases=load_cases)
    assert [row.verdict for row in result.checks[0].load_cases] == ["pass"] + ["invalid"] * cold_cases


@pytest.mark.parametrize(
    ("table", "ignore", "name"),
    [
        ("id,F (kN),G (kN)\na,1,1000", "[G]", "G"),
        ("id,F (kN)\na,1", "[]", "G"),
        ("id,F (kN),G (kN),Temperature (degC)\na,1,1,600", "[Temperature]", "temperature"),
    ],
)
def test_a_load_that_the_table_does_not_give(tmp_path, table, ignore, name):
    write(tmp_path / "loads.csv", table)
    case = f"""
        material: {{yield_strength: 350 MPa, elongation: 22 %}}
        parameters: {{F: 0 kN, G: 0 kN, unused: 0 kN}}
        required_factor: 1.5
        load_cases: {{file: loads.csv, ignore: {ignore}}}
        checks: [{{id: c, type: static, section: {{shape: round, diameter: 20 mm}}, loads: {{axial_force: = F + G}}}}]
    """
    (check,) = checker.check(write(tmp_path / "case.yaml", case)).checks
    assert f"No load case sets {name}:" in said(check, "unused_load")


def test_a_misnamed_project_file_is_not_passed_over(tmp_path):
    write(tmp_path / "designcheck.yml", "minimum_factor: 2")
    case = "material: {yield_strength: 350 MPa, elongation: 22 %}\nrequired_factor: 1\n"
    case += "checks: [{id: c, type: static, stress: {xx: 300 MPa}}]"
    (error,) = checker.check(write(tmp_path / "case.yaml", case)).errors
    assert "Name it designcheck.yaml" in error.message
