"""The crack that a part-through crack becomes, in leak before break and in growth through the wall."""

import pytest
from scipy.integrate import solve_ivp

from tests.support import judged, limit, refusal, value

STEEL = {
    "yield_strength": "700 MPa",
    "tensile_strength": "800 MPa",
    "elastic_modulus": "207 GPa",
    "elongation": "20 %",
    "fracture_toughness": "85 MPa√m",
    "crack_growth": {"law": "walker", "C": 1e-11, "m": 3, "gamma": 0.5, "rate_unit": "m/cycle", "K_unit": "MPa√m"},
}
CRACK = {"depth": "1 mm", "half_length": "1 mm"}
PLATE = {"type": "surface_crack", "width": "2 m", "thickness": "20 mm"} | CRACK
CORNER = {"type": "corner_crack", "width": "2 m", "thickness": "20 mm", "depth": "1 mm", "surface_length": "1 mm"}
PIPE = {"type": "axial_surface_crack", "side": "inner", "outer_diameter": "820 mm", "inner_diameter": "780 mm"} | CRACK
LEAK = {"type": "leak_before_break", "geometry": PLATE, "detectable_length": "20 mm"}
GROWTH = {"type": "crack_growth", "through_wall": True, "stress_ratio": 0, "required_life": 1000}
TENSION = {"membrane_stress": "60 MPa"}


def profile(*stresses):
    """Stresses in MPa, evenly spaced across the wall of 20 mm."""
    return [[f"{20 * index / (len(stresses) - 1)} mm", f"{stress} MPa"] for index, stress in enumerate(stresses)]


@pytest.mark.parametrize(
    ("geometry", "uniform"), [(PLATE, {"membrane_stress": "200 MPa"}), (PIPE, {"pressure": "10 MPa"})]
)
@pytest.mark.parametrize("stresses", [(200, -180, 200), (0, 200, 0)])
def test_the_leaking_crack_carries_the_peak_of_a_profile(geometry, uniform, stresses):
    peaked, even = (
        value(judged(LEAK | {"geometry": geometry, "loads": loads}, STEEL), "critical_length")
        for loads in ({"stress_profile": profile(*stresses)}, uniform)
    )
    assert peaked == pytest.approx(even, rel=1e-3)


@pytest.mark.parametrize(
    ("geometry", "kind", "size"), [(PLATE, "center_crack", "half_length"), (CORNER, "edge_crack", "depth")]
)
def test_the_growing_through_crack_carries_the_peak_of_a_profile(geometry, kind, size):
    whole = judged(GROWTH | {"geometry": geometry, "loads": {"stress_profile": profile(100, 40, 100)}}, STEEL)
    through = {"type": kind, "width": "2 m", "thickness": "20 mm", size: f"{value(whole, 'initial_through_size')} mm"}
    alone = judged(
        GROWTH | {"through_wall": False, "geometry": through, "loads": {"membrane_stress": "100 MPa"}}, STEEL
    )
    assert value(whole, "life") - value(whole, "life_to_breakthrough") == pytest.approx(value(alone, "life"), rel=1e-3)


@pytest.mark.parametrize(
    ("residual", "verdict"),
    [
        (profile(100, -100, 100), "invalid"),
        (profile(0, 100, 0, -100, 0), "invalid"),
        (profile(0, 0, 0, -100, 0, 100, 0), "invalid"),
        (profile(100, 90, 100), "pass"),
        (profile(-100, 100), "pass"),
        ("150 MPa", "pass"),
    ],
)
def test_residual_stress_that_lengthens_the_crack_blocks_leak_before_break(residual, verdict):
    check = judged(LEAK | {"loads": TENSION, "residual_stress": residual}, STEEL)
    assert (check.verdict, limit(check, "keeps_its_shape").holds) == (verdict, verdict == "pass")


def test_a_residual_profile_must_cross_the_wall():
    short = [["0 mm", "50 MPa"], ["8 mm", "50 MPa"]]
    assert "across the wall" in refusal(LEAK | {"loads": TENSION, "residual_stress": short}, STEEL)


def length_at_the_far_face(half_length, bending, exponent):
    """Newman and Raju's ratio of the two points, for a crack that starts a hundredth deep in a wall of 1."""

    def slope(x, state):
        r = x / state[0]
        at_surface = 1 - (0.34 + 0.11 * r) * x
        at_depth = 1 - (1.22 + 0.12 * r) * x + (0.55 - 1.05 * r**0.75 + 0.47 * r**1.5) * x**2
        ratio = (1.1 + 0.35 * x**2) * r**0.5 * (1 - bending * (1 - at_surface)) / (1 - bending * (1 - at_depth))
        return [ratio**exponent]

    return 2 * solve_ivp(slope, (0.01, 1), [half_length], rtol=1e-6).y[0, -1]


@pytest.mark.parametrize("bending", [0, 0.2])
@pytest.mark.parametrize("half_length", [2, 16, 24, 60])
def test_the_deepest_crack_covers_the_growth_of_the_shallowest_of_its_length(half_length, bending):
    crack = PLATE | {"depth": f"{min(2 * half_length, 16)} mm", "half_length": f"{half_length} mm"}
    loads = {"membrane_stress": f"{60 * (1 - bending)} MPa", "bending_stress": f"{60 * bending} MPa"}
    check = judged(LEAK | {"geometry": crack, "loads": loads}, STEEL)
    grown = 20 * max(length_at_the_far_face(half_length / 20, bending, exponent) for exponent in (2, 3, 4))
    assert check.verdict == "pass"
    assert grown <= value(check, "breakthrough_length") <= 1.35 * grown


def test_an_inspection_interval_needs_a_through_crack_within_its_range():
    thick = PIPE | {"outer_diameter": "140 mm", "inner_diameter": "100 mm", "depth": "3 mm", "half_length": "4.5 mm"}
    growth = GROWTH | {"geometry": thick, "loads": {"pressure": "20 MPa"}}
    inspected, plain = judged(growth | {"detectable_size": "18 mm"}, STEEL), judged(growth, STEEL)
    assert [one.id for one in inspected.limits if one.blocking and not one.holds] == ["inspected_through_crack"]
    assert plain.verdict == "pass"
    assert 2 * value(plain, "inspection_interval") <= value(plain, "life_to_breakthrough") < 0.99 * value(plain, "life")


def test_a_first_stage_without_life_is_not_held_to_its_ligament():
    sheet = {"width": "80 mm", "thickness": "5 mm", "hole_diameter": "6.35 mm"}
    corner = sheet | {"type": "hole_corner_crack", "count": 1, "depth": "1.27 mm", "surface_length": "1.27 mm"}
    growth = GROWTH | {"loads": {"membrane_stress": "250 MPa"}}
    steel = STEEL | {"yield_strength": "500 MPa"}
    whole = judged(growth | {"geometry": corner}, steel)
    through = sheet | {"type": "hole_crack", "depth": "5 mm"}
    alone = judged(growth | {"through_wall": False, "geometry": through}, steel)
    assert (whole.verdict, alone.verdict, value(whole, "life_to_breakthrough")) == ("pass", "pass", 0)
    assert value(whole, "life") == pytest.approx(value(alone, "life"), rel=1e-3)
