"""Duty cycles, against a calculation that shares no code with the rules."""

import math

import pytest
from rules.stress_life.fatigue import WELD, broken, curve, fatigue, refused, saved
from scipy.optimize import brentq
from support import case_of, value

S_UT, S_Y, S_E, S_1000 = 900, 650, 220, 720
STEEL = {
    "tensile_strength": f"{S_UT} MPa",
    "yield_strength": f"{S_Y} MPa",
    "elongation": "12 %",
    "stress_life": {"estimate": "steel", "endurance_limit": f"{S_E} MPa", "fraction_at_1000": S_1000 / S_UT},
}
SHARES = ((0.6, 0.8), (1, 0.18), (1.8, 0.02))
LIFE = 1e7
REVERSED = {
    "goodman": lambda a, m: a / (1 - m / S_UT),
    "smith_dolan": lambda a, m: a * (S_UT + m) / (S_UT - m),
    "soderberg": lambda a, m: a / (1 - m / S_Y),
    "gerber": lambda a, m: a / (1 - (m / S_UT) ** 2),
    "asme_elliptic": lambda a, m: a / math.sqrt(1 - (m / S_Y) ** 2),
    "morrow": lambda a, m: a / (1 - m / (S_UT + 345)),
    "smith_watson_topper": lambda a, m: math.sqrt((a + m) * a),
    "walker": lambda a, m: (a + m) ** 0.2982 * a**0.7018,
}


def duty(rows=SHARES, key="share", **more):
    return {"duty": {"blocks": [{"level": level, key: amount} for level, amount in rows], **more}}


def keyway(diameter="66 mm", moment="820 N*m", torque="1343 N*m"):
    return {
        "section": {"shape": "round", "diameter": diameter},
        "stress_concentration": {"bending": 2.14, "torsion": 3},
        "alternating": {"bending_moment": moment},
        "mean": {"torque": torque},
        "rotating": True,
        "required_life": LIFE,
    }


def stresses(diameter):
    """The keyway's amplitude and von Mises mean at level 1."""
    modulus = math.pi * diameter**3 / 32
    return 2.14 * 820e3 / modulus, math.sqrt(3) * 3 * 1343e3 / (2 * modulus)


def cycles_of(scale, method):
    """Cycles and equivalent amplitude of each level, or of the swing to it from 0.6 where that is worse."""
    amplitude, mean = stresses(66)
    for level, share in SHARES:
        own = level * amplitude, level * mean
        swing = math.hypot(level * amplitude, (level - 0.6) / 2 * mean), (level + 0.6) / 2 * mean
        yield share * LIFE, max(REVERSED[method](scale * a, scale * m) for a, m in (own, swing))


def damage_of(cycles, amplitude):
    slope = 3 / math.log10(S_1000 / S_E)
    return cycles / 1e6 * (amplitude / S_E) ** (slope if amplitude >= S_E else 2 * slope - 1)


def factor(method="goodman"):
    highest = 0.99 * S_Y / (1.8 * stresses(66)[1])
    return brentq(lambda scale: sum(damage_of(*row) for row in cycles_of(scale, method)) - 1, 0.1, highest)


def tables(result):
    listed = result._calculation.tables
    return [[[getattr(cell, "value", cell) for cell in row] for row in table.rows] for table in listed]


@pytest.mark.parametrize("method", REVERSED)
def test_each_level_multiplies_the_moment_and_the_torque(method):
    result = fatigue(keyway() | duty() | {"method": method}, STEEL)
    assert value(result, "fatigue_factor") == pytest.approx(factor(method))
    assert value(result, "yield_factor") == pytest.approx(S_Y / (1.8 * math.hypot(*stresses(66))))


def test_an_ordinary_gearbox_passes_without_a_caution():
    for life in (LIFE, "infinite"):
        result = fatigue(keyway("72 mm") | duty() | {"required_life": life}, STEEL)
        assert (result.verdict, broken(result)) == ("pass", set())


def test_given_stresses_agree_with_the_section():
    amplitude, mean = stresses(66)
    point = {"alternating": {"xx": f"{amplitude} MPa"}, "mean": {"xy": f"{mean / math.sqrt(3)} MPa"}}
    check = point | duty() | {"required_life": "1000 h", "speed": f"{LIFE / 60000} rpm", "rotating": True}
    assert value(fatigue(check, STEEL), "fatigue_factor") == pytest.approx(factor())


def test_cycles_swing_once_in_each_pass():
    check = keyway("52 mm") | duty([(level, share * 1e4) for level, share in SHARES], "cycles")
    amplitude, mean = stresses(52)
    rows = [(8000, 0.6 * amplitude, 0.6 * mean), (1800, amplitude, mean), (199, 1.8 * amplitude, 1.8 * mean)]
    swing = 1, math.hypot(1.8 * amplitude, 0.6 * mean), 1.2 * mean
    # Gerber's parabola is mild on the mean, so the swing is worse than the cycle whose place it takes.
    expected = sum(damage_of(1000 * count, REVERSED["gerber"](a, m)) for count, a, m in (*rows, swing))
    assert value(fatigue(check | {"method": "gerber"}, STEEL), "damage") == pytest.approx(expected)


def test_find_sizes_the_shaft_and_load_cases_set_a_level():
    check = keyway("= d") | duty() | {"type": "stress_life"}
    found = case_of(check, STEEL, parameters={"d": "60 mm"}, find="d").found
    assert found.value == pytest.approx(66 * (1.5 / factor()) ** (1 / 3), rel=1e-4)
    check = keyway() | duty([*SHARES[:2], ("= peak", 0.02)])
    cases = [{"id": "mild", "parameters": {"peak": 1.2}}, {"id": "harsh", "parameters": {"peak": 1.8}}]
    assert fatigue(check, STEEL, parameters={"peak": 1}, load_cases=cases).factor == pytest.approx(factor())


def test_a_sequence_that_leaves_the_torque_behind_is_blocked(tmp_path):
    sequence = saved(tmp_path, "max,min,cycles", "1.8,-1.8,1", "1,-1,1000", "0.6,-0.6,4000")
    check = keyway("58 mm") | {"sequence": sequence}
    unstated = {key: given for key, given in check.items() if key != "rotating"}
    for result in (fatigue(check, STEEL), fatigue(unstated, STEEL)):
        assert (result.verdict, "mean_rises_with_sequence" in broken(result)) == ("invalid", True)
    assert fatigue(check | {"rotating": False}, STEEL).verdict == "pass"


def test_a_drive_that_reverses_lasts_only_so_many_reversals():
    shaft = keyway("60 mm", moment="10 N*m", torque="2000 N*m")
    rows = [(1, 0.5), (-1, 0.5)]
    swing = math.hypot(math.sqrt(3) * 3 * 1000e3, 2.14 * 10e3) / (math.pi * 60**3 / 32)
    assert fatigue(shaft | duty(rows), STEEL).factor == pytest.approx(S_E / swing)
    # Between the reversals, the small bending cycles do next to no damage.
    life = 1 / damage_of(1, 1.6 * swing)
    assert fatigue(shaft | duty(rows, swings=life), STEEL).factor == pytest.approx(1.6)
    once = fatigue(shaft | duty([(1, LIFE / 2), (-1, LIFE / 2)], "cycles"), STEEL)
    assert (once.verdict, broken(once)) == ("pass", {"swings_stated"})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (duty([(1, 0.8), (2, 0.1)]), "add up to 90"),
        (duty([(1, 80), (2, 20)]), "must be at most"),
        (duty([(1, 1), (2, 0)]), "block 2 has a load, but no cycles"),
        (duty([(0, 1)]), "every level is 0"),
        ({"duty": {"blocks": [{"level": 1, "share": 1}, {"level": 2, "cycles": 5}]}}, "Correct block 2"),
        ({"duty": {"blocks": [{"level": 1}]}}, "Correct block 1"),
        ({"spectrum": {"blocks": [{"level": 1, "cycles": 5}]}}, "duty: {blocks"),
    ],
)
def test_a_bad_duty_cycle_is_refused(change, words):
    assert words in refused(keyway() | change, STEEL)


def test_the_tables_hold_each_block_at_the_given_loads_and_at_the_factor():
    given, at_factor = tables(fatigue(keyway() | duty(), STEEL))
    assert [row[0] for row in at_factor] == ["0.6", "Swing, 0.6 to 1", "1.8", "Sum"]
    assert [row[-1] for row in given] == [0, 0, 0, 0]
    amplitude, mean = (factor() * stress for stress in stresses(66))
    damage = [damage_of(*row) for row in cycles_of(factor(), "goodman")]
    swing = math.hypot(amplitude, 0.2 * mean), 0.8 * mean
    rated = [1.8e6, *swing, REVERSED["goodman"](*swing), 1.8e6 / damage[1], damage[1]]
    assert at_factor[1][1:] == pytest.approx(rated)
    assert [row[-1] for row in at_factor] == pytest.approx([*damage, 1])


def test_a_long_history_is_listed_in_classes_that_lose_no_damage(tmp_path):
    ranges = range(70, 170)
    history = saved(tmp_path, *(stress for size in ranges for stress in (0, size))) | {"unit": "MPa"}
    (*classes, total), _ = tables(fatigue({"sequence": history, "required_passes": 10}, WELD))
    assert len(classes) <= 16
    assert total[1] == sum(row[1] for row in classes) == 1000
    assert total[-1] == pytest.approx(sum(10 * (size / 90) ** 3 / 2e6 for size in ranges))
    assert [row[5] for row in classes] == pytest.approx([2e6 * (45 / row[4]) ** 3 for row in classes], rel=0.01)


def test_a_mean_beyond_the_strength_is_listed_too():
    blocks = [{"amplitude": "10 MPa", "mean": f"{20 * step} MPa", "cycles": 1} for step in range(40)]
    (worst, *_), _ = tables(fatigue({"spectrum": {"blocks": blocks}, "required_passes": 1}, curve()))
    assert [worst[1], *worst[4:]] == [10, math.inf, 0, math.inf]
