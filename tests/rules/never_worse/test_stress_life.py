import pytest
from rules.never_worse.monotonic import (
    assert_alike,
    assert_never_better,
    case,
    changed,
    draws,
    log_uniform,
    outcome,
    scaled,
)

METHODS = ("goodman", "soderberg", "gerber", "asme_elliptic", "morrow", "smith_watson_topper", "walker", "smith_dolan")
SURFACES = ("ground", "machined", "hot_rolled", "forged")


def curve(rng, kind):
    if kind == "estimate":
        return {"estimate": "steel"}
    if kind == "weld":
        return {"detail_category": f"{rng.uniform(36, 125)} MPa"}
    below_knee = rng.choice(("flat", "continued", "haibach"))
    line = {"amplitude": f"{rng.uniform(60, 200)} MPa", "cycles": 1e6, "slope": rng.uniform(3, 12)}
    return line | {"below_knee": below_knee, "true_fracture_strength": "1500 MPa", "walker_exponent": 0.6}


def loading(rng, kind):
    if kind == "spectrum":
        rows = [(log_uniform(rng, 10, 150), rng.uniform(-80, 80), log_uniform(rng, 1, 1e4)) for _ in range(4)]
        blocks = [{"amplitude": f"{a} MPa", "mean": f"{m} MPa", "cycles": n} for a, m, n in rows]
        return {"spectrum": {"blocks": blocks, "scale": 1}}
    if kind == "stresses":
        mean = {"xx": f"{rng.uniform(-150, 150)} MPa", **rng.choice(({}, {"xy": f"{rng.uniform(-50, 50)} MPa"}))}
        return {"alternating": {"xx": f"{log_uniform(rng, 10, 200)} MPa"}, "mean": mean}
    shaft = {
        "section": {"shape": "round", "diameter": f"{rng.uniform(25, 45)} mm"},
        "stress_concentration": {"axial": 2, "bending": rng.uniform(1, 3), "torsion": 1.5, "radius": "2 mm"},
        "alternating": {"bending_moment": f"{rng.uniform(20, 300)} N*m", "axial_force": f"{rng.uniform(0, 9)} kN"},
        "mean": {"torque": f"{rng.uniform(0, 400)} N*m", "axial_force": f"{rng.uniform(-40, 40)} kN"},
    }
    if kind == "duty":
        blocks = [{"level": rng.uniform(-0.5, 1.5), "share": share} for share in (0.7, 0.28, 0.02)]
        return shaft | {"duty": {"blocks": blocks, "swings": log_uniform(rng, 1, 1e3)}}
    return shaft | ({"sequence": {"values": [rng.uniform(-1, 1.5) for _ in range(8)]}} if kind == "sequence" else {})


def drawn(rng, loads, kind=None):
    kind = kind or rng.choice(("estimate", "weld", "given"))
    tensile = rng.uniform(450, 1300)
    strengths = {"tensile_strength": f"{tensile} MPa", "yield_strength": f"{tensile * rng.uniform(0.5, 0.75)} MPa"}
    check = {"type": "stress_life", "required_life": log_uniform(rng, 1e3, 1e9), "allowed_damage": 1}
    if kind == "estimate":
        check |= {"surface": rng.choice(SURFACES), "reliability": 0.9}
    check |= {"thickness": "24 mm"} if kind == "weld" else {"method": rng.choice(METHODS)}
    material = strengths | {"elongation": "15 %", "stress_life": curve(rng, kind)}
    return case(check | loading(rng, loads), material, temperature="500 K" if kind == "estimate" else "300 K")


@pytest.mark.parametrize(
    ("loads", "kind", "path", "direction"),
    [
        ("stresses", None, "check.alternating", 1),
        ("stresses", None, "check.mean", 1),
        ("shaft", None, "check.alternating.bending_moment", 1),
        ("shaft", None, "check.mean", 1),
        ("shaft", None, "check.stress_concentration.bending", 1),
        ("shaft", "estimate", "check.stress_concentration.radius", 1),
        ("sequence", None, "check.section.diameter", -1),
        ("duty", None, "check.section.diameter", -1),
        ("duty", None, "check.mean.torque", 1),
        ("duty", None, "check.alternating.bending_moment", 1),
        ("duty", None, "check.duty.swings", 1),
        ("spectrum", None, "check.spectrum.scale", 1),
        ("spectrum", None, "check.allowed_damage", -1),
        *((loads, None, "check.required_life", 1) for loads in ("stresses", "spectrum")),
        ("sequence", None, "material.yield_strength", -1),
        ("stresses", "given", "material.tensile_strength", -1),
        ("spectrum", "given", "material.stress_life.amplitude", -1),
        ("spectrum", "weld", "material.stress_life.detail_category", -1),
        ("sequence", "weld", "check.thickness", 1),
        ("shaft", "estimate", "temperature", 1),
    ],
)
def test_a_worse_part_never_passes(loads, kind, path, direction):
    passed = 0
    for rng in draws(f"stress-life {loads} {path}", 5):
        better = drawn(rng, loads, kind)
        passed += assert_never_better(better, scaled(better, path, rng.uniform(1.01, 1.3) ** direction))
    assert passed


def test_a_higher_reliability_never_helps():
    for rng in draws("stress-life reliability", 5):
        better = drawn(rng, "shaft", "estimate")
        assert_never_better(better, changed(better, "check.reliability", 1 - log_uniform(rng, 1e-6, 0.1)))


def test_one_more_block_never_helps():
    for rng in draws("stress-life block", 8):
        better = changed(changed(drawn(rng, "spectrum"), "check.required_life", None), "check.required_passes", 300)
        more = [*better["checks"][0]["spectrum"]["blocks"], loading(rng, "spectrum")["spectrum"]["blocks"][0]]
        assert_never_better(better, changed(better, "check.spectrum.blocks", more))


def test_shares_are_never_kinder_than_a_history_of_their_cycles_in_any_order():
    for rng in draws("stress-life duty order", 8):
        amplitude, mean = log_uniform(rng, 2, 80), rng.uniform(-90, 90)
        levels = [rng.uniform(-1.5, 1.5) for _ in range(3)]
        order = [*levels, *rng.choices(levels, k=17)]
        stresses = [level * mean + sign * abs(level) * amplitude for level in order for sign in (1, -1)]
        duty = changed(drawn(rng, "stresses"), "check.mean", {"xx": f"{mean} MPa"})
        duty = changed(duty, "check.alternating", {"xx": f"{amplitude} MPa"})
        history = changed(changed(duty, "check.mean", None), "check.alternating", {"xx": "1 MPa"})
        history = changed(history, "check.sequence", {"values": stresses})
        # Some peaks of the history are no reversals, so its life is asked for in passes.
        passes = duty["checks"][0]["required_life"] / len(order)
        history = changed(changed(history, "check.required_life", None), "check.required_passes", passes)
        blocks = [{"level": level, "share": order.count(level) / len(order)} for level in levels]
        assert outcome(changed(duty, "check.duty", {"blocks": blocks})).factor <= outcome(history).factor * (1 + 1e-6)


def test_a_swing_never_hides_the_cycle_whose_place_it_takes():
    for rng in draws("stress-life swing", 6):
        steady = drawn(rng, "shaft", "given")
        life = steady["checks"][0]["required_life"]
        blocks = [{"level": 1, "share": 0.5}, {"level": rng.uniform(0, 0.9), "share": 0.5}]
        duty = changed(changed(steady, "check.duty", {"blocks": blocks}), "check.required_life", 2 * life)
        assert outcome(duty).factor <= outcome(steady).factor * (1 + 1e-6)


@pytest.mark.parametrize(
    ("small", "large"),
    [
        ({"bending_moment": "0.01 N*m"}, {"torque": "2000 N*m"}),
        ({"bending_moment": "0.01 N*m"}, {"axial_force": "300 kN"}),
        ({"bending_moment": "0.01 N*m"}, {"lateral_bending_moment": "2000 N*m"}),
        ({"axial_force": "0.01 N"}, {"torque": "2000 N*m"}),
    ],
)
def test_a_mean_load_that_the_levels_reverse_is_as_harmful_as_an_alternating_one(small, large):
    bar = {"type": "stress_life", "section": {"shape": "round", "diameter": "80 mm"}, "rotating": False}
    bar |= {"surface": "machined", "required_life": "infinite"}
    steel = {"tensile_strength": "600 MPa", "yield_strength": "500 MPa", "stress_life": {"estimate": "steel"}}
    duty = {"blocks": [{"level": 1, "share": 0.5}, {"level": -1, "share": 0.5}]}
    reversed_by_levels = case(bar | {"alternating": small, "mean": large, "duty": duty}, steel)
    assert_alike(case(bar | {"alternating": small | large}, steel), reversed_by_levels, within=1e-4)


def test_a_stop_never_helps_whichever_way_the_drive_turns():
    for rng in draws("stress-life stop", 4):
        running = changed(drawn(rng, "shaft"), "check.mean.axial_force", None)
        stop = {"level": 0, "share": 0}
        forward, backward = ({"blocks": [{"level": level, "share": 1}, stop]} for level in (1, -1))
        assert_never_better(running, changed(running, "check.duty", forward))
        assert_alike(changed(running, "check.duty", forward), changed(running, "check.duty", backward))


def test_signs_that_mean_nothing_change_nothing():
    for rng in draws("stress-life signs", 4):
        given = drawn(rng, "shaft")
        for path in ("check.alternating.bending_moment", "check.alternating.axial_force", "check.mean.torque"):
            assert_alike(given, scaled(given, path, -1))
