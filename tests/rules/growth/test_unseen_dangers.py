"""Dangers that lie off the computed path: between the points of a front, at zero load, and after the required life."""

import math

import pytest

from tests.rules.growth.growing import PARIS, grown, paris_life
from tests.support import judged, limit, value

WALKER = PARIS | {"law": "walker", "gamma": 0.5}
STEEL = {"yield_strength": "500 MPa", "tensile_strength": "620 MPa", "fracture_toughness": "100 MPa√m"}
SURFACE = {"type": "surface_crack", "width": "1 m", "thickness": "20 mm", "depth": "5 mm", "half_length": "10 mm"}
CENTER = {"type": "center_crack", "width": "400 mm", "thickness": "20 mm", "half_length": "1 mm"}


def profile(*rows):
    return [[f"{distance} mm", f"{stress} MPa"] for distance, stress in rows]


@pytest.mark.parametrize(("threshold", "verdict"), [(4, "invalid"), (8, "pass")])
@pytest.mark.parametrize(("stress", "ratio"), [(100, 0), (-50, -2)], ids=["forward", "reversed"])
def test_a_crack_arrests_only_if_the_middle_of_its_front_does(threshold, verdict, stress, ratio):
    band = profile((0, 0), (1, 0), (2, stress), (3, stress), (4, 0), (20, 0))
    law = PARIS | {"threshold": f"{threshold} MPa√m"}
    check = grown(law, STEEL, geometry=SURFACE, loads={"stress_profile": band}, stress_ratio=ratio)
    assert value(check, "ended_by") == "arrest"
    assert check.verdict == verdict
    assert limit(check, "whole_front_arrests").holds == (verdict == "pass")


def test_a_life_is_blocked_where_the_middle_of_the_front_leads():
    band = profile((0, 0), (1, 0), (2, 100), (3, 100), (4, 0), (20, 0))
    check = grown(PARIS, STEEL, geometry=SURFACE, loads={"stress_profile": band}, stress_ratio=0)
    assert (check.verdict, limit(check, "front_led_by_its_ends").holds) == ("invalid", False)


@pytest.mark.parametrize("depth", ["1 mm", "5 mm", "10 mm"])
def test_an_ordinary_crack_in_bending_is_led_by_its_ends(depth):
    check = grown(PARIS, STEEL, geometry=SURFACE | {"depth": depth}, loads={"bending_stress": "100 MPa"})
    assert limit(check, "front_led_by_its_ends").holds


def test_a_long_crack_in_bending_does_not_arrest_between_its_points():
    crack = SURFACE | {"depth": "14 mm", "half_length": "140 mm"}
    check = grown(WALKER | {"threshold": "5 MPa√m"}, STEEL, geometry=crack, loads={"bending_stress": "30 MPa"})
    assert not limit(check, "whole_front_arrests").holds


@pytest.mark.parametrize(
    ("rows", "broken"),
    [
        ([(0, -3000), (12, -3000)], {"residual_within_strength"}),
        ([(0, -300), (50, -300)], {"residual_balanced"}),
        ([(0, -300), (45, -300)], {"residual_balanced"}),
        ([(0, -300), (12, -300)], set()),
        ([(0, -300), (12, -300), (14, 100), (50, 100)], set()),
    ],
)
def test_residual_compression_must_be_possible(rows, broken):
    crack = {"type": "edge_crack", "width": "50 mm", "thickness": "20 mm", "depth": "10 mm"}
    stated = {"type": "fracture", "method": "fad", "geometry": crack, "loads": {"membrane_stress": "200 MPa"}}
    material = STEEL | {"elastic_modulus": "207 GPa", "elongation": "20 %"}
    check = judged(stated | {"residual_stress": profile(*rows)}, material)
    assert {name for name in broken if not limit(check, name).holds} == broken
    assert check.verdict == ("invalid" if broken else "pass")


def test_a_part_that_residual_stress_breaks_without_load_has_no_life():
    crack = CENTER | {"width": "100 m", "half_length": "30 mm"}
    loads = {"membrane_stress": "-300 MPa"}
    check = grown(WALKER, STEEL, geometry=crack, loads=loads, stress_ratio=0.9, residual_stress="450 MPa")
    assert (check.verdict, value(check, "life")) == ("fail", 0)
    assert value(check, "critical_size") == pytest.approx(1000 * (100 / 450) ** 2 / math.pi, rel=1e-3)


@pytest.mark.parametrize("detectable", [None, 0.5, 2, 10])
def test_an_interval_counts_only_the_growth_that_the_data_cover(detectable):
    law, end = WALKER | {"max_delta_K": "15 MPa√m"}, (15 / 150) ** 2 / math.pi
    check = grown(law, loads={"membrane_stress": "150 MPa"}, detectable_size=detectable and f"{detectable} mm")
    covered = max(paris_life((detectable or 1) / 1000, end, 150), 0)
    assert value(check, "inspection_interval") == pytest.approx(covered / 2, rel=2e-3)
    assert check.verdict == ("pass" if covered else "invalid")


def test_an_interval_ends_where_the_plastic_zone_outgrows_the_ligament():
    """r_y = a (βS/S_y)²/2 is an eighth of W − a at 10 mm. The section yields only at 15 mm."""
    plate = {"type": "custom", "beta": 2, "width": "20 mm", "thickness": "20 mm", "depth": "1 mm"}
    check = grown(
        PARIS, {"yield_strength": "400 MPa", "fracture_toughness": "200 MPa√m"}, geometry=plate, detectable_size="8 mm"
    )
    assert value(check, "inspection_interval") == pytest.approx(paris_life(0.008, 0.01, 200) / 2, rel=5e-3)


def test_a_crack_that_is_missed_must_be_inside_the_diagram():
    """The curve is at 0.9727 for a load ratio of 1/3, so the crack leaves it at 12.05 mm of 12.73 mm."""
    plate = {"type": "custom", "beta": 1, "width": "100 m", "thickness": "20 mm", "depth": "0.2 mm"}
    check = grown(geometry=plate, loads={"membrane_stress": "300 MPa"}, detectable_size="12.3 mm")
    assert (check.verdict, limit(check, "detectable_in_time").holds) == ("invalid", False)


def test_the_growth_data_must_cover_a_peak_on_the_way():
    """ΔK is 1.12 · 250 MPa √(π 2 mm) = 22 MPa√m where the stress falls away."""
    crack = {"type": "edge_crack", "width": "200 mm", "thickness": "20 mm", "depth": "0.5 mm"}
    loads = {"stress_profile": profile((0, 250), (2, 250), (3, 20), (200, 20))}
    law = WALKER | {"max_delta_K": "18 MPa√m"}
    check = grown(law, STEEL, geometry=crack, loads=loads, required_life=2e5, final_size="15 mm")
    assert (check.verdict, limit(check, "growth_data_range").holds) == ("invalid", False)


@pytest.mark.parametrize(
    "keys",
    [
        {"geometry": SURFACE | {"depth": "10 mm", "half_length": "60 mm"}, "loads": {"bending_stress": "100 MPa"}},
        {"geometry": SURFACE, "residual_stress": profile((0, -50), (1, -50), (2, 300), (3, 300), (4, -50), (20, -30))},
    ],
    ids=["long crack in bending", "band of residual stress"],
)
def test_a_life_must_suffice_with_the_whole_front_followed(keys):
    easy = grown(WALKER, **keys)
    life = value(easy, "life")
    assert easy.verdict == "pass"
    assert value(easy, "inspection_interval") < 0.9 * life / 2
    tight = grown(WALKER, required_life=0.95 * life / easy.required_factor, **keys)
    assert (tight.verdict, limit(tight, "whole_front_life").holds) == ("invalid", False)


def test_an_ordinary_crack_in_bending_keeps_its_whole_interval():
    check = grown(
        PARIS, geometry=SURFACE | {"depth": "2 mm", "half_length": "4 mm"}, loads={"bending_stress": "100 MPa"}
    )
    assert value(check, "inspection_interval") == value(check, "life") // 2


@pytest.mark.parametrize(("data", "verdict"), [({}, "pass"), ({"max_delta_K": "15 MPa√m"}, "invalid")])
def test_an_interval_beyond_an_arrest_is_within_the_limits(data, verdict):
    check = grown(WALKER | {"threshold": "7 MPa√m"} | data, STEEL, geometry=CENTER, detectable_size="10 mm")
    assert (value(check, "ended_by"), check.verdict) == ("arrest", verdict)
