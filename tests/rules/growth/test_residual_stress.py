import numpy as np
import pytest

from tests.rules.growth.growing import PARIS, grown, paris_life, refused, saved
from tests.support import judged, value

WALKER = PARIS | {"law": "walker", "gamma": 0.5}
WIDE = {"type": "center_crack", "width": "100 m", "thickness": "20 mm", "half_length": "1 mm"}


@pytest.mark.parametrize("count", [20, 2500], ids=["summed", "gathered"])
def test_residual_stress_opens_cycles_that_are_wholly_in_compression(tmp_path, count):
    """Each cycle falls from one common peak, so its rainflow count is known."""
    valleys = -np.random.default_rng(1).uniform(0.3, 1, count)
    sequence = saved(tmp_path, np.column_stack([np.full(count, -0.1), valleys]).ravel().tolist())
    check = grown(WALKER, geometry=WIDE, sequence=sequence, residual_stress="150 MPa", final_size="10 mm")
    equivalent = np.mean((140 * 100 * (-0.1 - valleys)) ** 1.5) ** (1 / 3)
    assert value(check, "life") == pytest.approx(paris_life(end=0.01, stress=equivalent), rel=3e-3)


def test_each_tip_of_an_elliptical_crack_sees_the_mean_stress():
    crack = {"type": "surface_crack", "width": "1 m", "thickness": "20 mm", "depth": "1 mm", "half_length": "4 mm"}
    stressed = grown(WALKER, geometry=crack, residual_stress="100 MPa", final_size="6 mm")
    raised = grown(WALKER, geometry=crack, loads={"membrane_stress": "200 MPa"}, stress_ratio=0.5, final_size="6 mm")
    for name in ("life", "final_half_length"):
        assert value(stressed, name) == pytest.approx(value(raised, name), rel=1e-4)


def test_a_geometry_without_a_residual_stress_intensity_refuses():
    assert "no stress intensity for a uniform residual stress" in refused(WALKER, residual_stress="100 MPa")


@pytest.mark.parametrize(("stress", "holds"), [("100 MPa", True), ("280 MPa", False)])
def test_the_ligament_of_a_weld_is_judged_on_the_loads_alone(stress, holds):
    """At a = 8 mm of 20, K is near 1.15 S √(πa). A ligament of 12 mm allows 34 MPa√m, which is S = 190 MPa."""
    crack = {"type": "surface_crack", "width": "1 m", "thickness": "20 mm", "depth": "8 mm", "half_length": "40 mm"}
    steel = {
        "yield_strength": "355 MPa",
        "elongation": "22 %",
        "fracture_toughness": "200 MPa√m",
        "crack_growth": WALKER,
    }
    loading = {"loads": {"membrane_stress": stress}, "stress_ratio": 0.5, "residual_stress": "355 MPa"}
    check = judged({"type": "crack_growth", "geometry": crack, "required_life": 100, **loading}, steel)
    assert {limit.id: limit.holds for limit in check.limits}["plastic_zone_ligament"] == holds
    assert (check.verdict == "pass") == holds


def toe_flaw(toughness=130, law=PARIS | {"C": 1.64755e-11, "max_stress_ratio": 1}, **keys):
    steel = {"yield_strength": "355 MPa", "elastic_modulus": "207 GPa", "elongation": "22 %", "crack_growth": law}
    check = {
        "type": "crack_growth",
        "geometry": {
            "type": "surface_crack",
            "width": "600 mm",
            "thickness": "25 mm",
            "depth": "2 mm",
            "half_length": "10 mm",
        },
        "loads": {"membrane_stress": "160 MPa", "bending_stress": "30 MPa"},
        "residual_stress": "355 MPa",
        "stress_ratio": 0.6,
        "required_life": 100_000,
    }
    return judged(check | keys, steel | {"fracture_toughness": f"{toughness} MPa√m"})


def test_a_flaw_as_welded_passes_on_weld_constants():
    """The lives are from Newman and Raju's equations and the assessment curve, integrated apart from the rules."""
    check = toe_flaw(detectable_size="3 mm")
    assert check.verdict == "pass"
    assert value(check, "life") == pytest.approx(933_910, rel=1e-3)
    assert value(check, "inspection_interval") == pytest.approx((933_910 - 186_685) / 2, rel=1e-3)


def test_residual_stress_does_not_send_a_shallow_flaw_through_the_wall():
    check = toe_flaw(through_wall=True)
    assert check.verdict == "pass"
    assert value(check, "final_size") > 10


def test_the_plasticity_of_residual_stress_is_counted_once():
    assert toe_flaw(toughness=80).verdict == "pass"


@pytest.mark.parametrize(("ratio", "stress"), [(0.5, 200), (0.75, 100), (1, 100)])
def test_a_cycle_above_the_ratio_of_the_paris_constants_keeps_its_peak(ratio, stress):
    """The tip sees 300 to 400 MPa."""
    check = grown(PARIS | {"max_stress_ratio": ratio}, geometry=WIDE, residual_stress="300 MPa", final_size="2 mm")
    assert value(check, "life") == pytest.approx(paris_life(end=0.002, stress=stress), rel=1e-4)
    assert value(check, "life_is_lower_bound") == (ratio == 0.5)


def test_values_in_place_of_a_sequence_are_led_to_a_file():
    assert "reads its sequence from a file" in refused(WALKER, sequence={"values": [0, 1]})
