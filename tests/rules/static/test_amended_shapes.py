"""A company's amendment of a standard shape cannot drop a load or a hole that it does not know."""

import json

import pytest
import yaml
from support import CASES, STEEL

from checker.engine import ProjectContext, run_case
from checker.inputs import Files, Project
from checker.rulepack import PackFiles, load_rules, standard_files

SIZES = {
    "round": {"diameter": "40 mm"},
    "tube": {"outer_diameter": "40 mm", "inner_diameter": "20 mm"},
    "rectangle": {"width": "20 mm", "height": "50 mm"},
}
MOMENT = {"bending_moment": "100 N*m"}


def stress(formula):
    return {"title": "Own stress", "unit": "MPa", "formula": formula}


def judged(shape, changes, *checks, standard="1.1"):
    cited = {"source": {"work": "own_manual"}, "examples": [{"given": {}, "origin": "Definition"}]}
    documents = [
        {"pack": "own", "version": "1", "standard": standard},
        {"work": "own_manual", "title": "Own manual"},
        {"rule": shape, "amends": True, **changes, **cited},
    ]
    pack = PackFiles.of("own", {"own.yaml": yaml.safe_dump_all(documents, sort_keys=False).encode()})
    section = {"shape": shape, **SIZES[shape]}
    checks = [{"id": f"c{index}", "type": "static", "section": section, **own} for index, own in enumerate(checks)]
    case = json.dumps({"material": STEEL, "required_factor": 1.5, "checks": checks}).encode()
    context = ProjectContext(Project(), load_rules((standard_files(), pack)))
    result = run_case(case, "c.yaml", Files.beside(CASES), context)
    assert not result.errors, [str(error) for error in result.errors]
    return result.checks


def broken(check):
    return check.verdict, [limit.id for limit in check.limits if not limit.holds]


@pytest.mark.parametrize(
    ("shape", "changes", "lateral"),
    [
        ("round", {"steps": {"sigma_x": stress("1.1 * abs(M) * y / I")}}, {"lateral_bending_moment": "9 kN*m"}),
        ("tube", {"steps": {"tau_xy": stress("2 * abs(V) / A")}}, {"lateral_shear_force": "900 kN"}),
        (
            "rectangle",
            {"points": [{"title": "Top", "at": {"y": "h / 2", "z": 0}}]},
            {"lateral_bending_moment": "9 kN*m"},
        ),
    ],
)
def test_a_lateral_load_that_an_amendment_leaves_out_blocks_the_pass(shape, changes, lateral):
    one, two = judged(shape, changes, {"loads": MOMENT}, {"loads": MOMENT | lateral})
    assert broken(one) == ("pass", [])
    assert broken(two) == ("invalid", ["lateral_loads_counted"])


def test_an_amendment_that_knows_both_planes_passes():
    steps = {"sigma_2p": stress("2 * M_res * y / I"), "sigma_x": stress("sigma_2p")}
    loads = {"bending_moment": "300 N*m", "lateral_bending_moment": "400 N*m"}
    (check,) = judged("round", {"steps": steps}, {"loads": loads})
    assert broken(check) == ("pass", [])
    assert check.factor == pytest.approx(350 / (2 * 500e3 / 6283.185))


def test_a_hole_that_an_amended_area_leaves_out_blocks_the_pass():
    area = {"A": {"title": "Corroded area", "unit": "mm^2", "formula": "0.95 * b * h"}}
    check = {"loads": {"axial_force": "200 kN"}, "notch": {"type": "hole", "diameter": "10 mm"}}
    assert broken(*judged("rectangle", {"steps": area}, check)) == ("invalid", ["hole_counted"])
