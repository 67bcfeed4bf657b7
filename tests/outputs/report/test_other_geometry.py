"""A verdict that rests on the through crack shows that crack's equations too."""

import json
import math
import re

import jsonschema
import pytest
from support import ROOT, case_of

from checker.outputs.formats import write_json
from checker.outputs.report import report_html

METAL = {
    "yield_strength": "500 MPa",
    "tensile_strength": "620 MPa",
    "elastic_modulus": "207 GPa",
    "elongation": "20 %",
    "fracture_toughness": "160 MPa√m",
    "crack_growth": {"law": "paris", "C": 1e-11, "m": 3, "rate_unit": "m/cycle", "K_unit": "MPa√m"},
}
PLATE = {
    "geometry": {
        "type": "surface_crack",
        "width": "20 m",
        "thickness": "10 mm",
        "depth": "3 mm",
        "total_length": "6 mm",
    },
    "loads": {"membrane_stress": "100 MPa"},
}
LEAK = {"type": "leak_before_break", "detectable_length": "200 mm", **PLATE}
GROWTH = {"type": "crack_growth", "stress_ratio": 0, "required_life": 1000, **PLATE}


def test_the_through_crack_is_worked_out_in_the_json():
    result = json.loads("".join(write_json([case_of(LEAK, METAL)])))
    jsonschema.validate(result, json.loads((ROOT / "schemas/result.schema.json").read_text(encoding="utf-8")))
    (part,) = result["cases"][0]["checks"][0]["parts"]
    steps = {step["symbol"]: step for step in part["trace"]}
    assert {given["key"]: given["value"] for given in part["inputs"]}["a"] == 100
    assert steps["K_I"]["formula"]
    assert steps["K_I"]["value"] == pytest.approx(100 * math.sqrt(math.pi * 0.1), rel=1e-3)
    assert "K_c" not in steps


@pytest.mark.parametrize("check", [LEAK, GROWTH | {"through_wall": True}], ids=["leak", "growth"])
def test_its_equations_are_numbered_on_from_those_of_the_check(check):
    html = report_html(case_of(check, METAL))
    numbers = [int(number) for number in re.findall(r'class="n">\(2\.(\d+)\)', html)]
    assert numbers == list(range(1, len(numbers) + 1))
    assert 'class="step"' in html.partition("With another geometry")[2]


def test_a_check_with_one_geometry_has_no_such_section():
    assert "With another geometry" not in report_html(case_of(GROWTH, METAL))
