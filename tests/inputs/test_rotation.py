"""Power and speed. Revolutions and radians are never confused in silence."""

import math

import pytest
from support import refusal

from checker.errors import Diagnostics, InputError, SourceLocation
from checker.formula import parse_quantity, parse_unit
from checker.inputs import Field, ReadContext, parameter_values
from checker.inputs._entries import read_entry
from checker.inputs._parameters import read_parameters
from checker.inputs._yaml import MappingNode, ScalarNode

HERE = SourceLocation("case.yaml", 1, 1)
TORQUE = 30e3 / (20 * math.pi)
"""Of 30 kW at 600 rpm, in N*m."""


def read(text, unit, **parameters):
    """The value of an input that is declared in `unit`."""
    context = ReadContext(Diagnostics(), None, {})
    nodes = MappingNode(HERE, {name: ScalarNode(HERE, typed) for name, typed in parameters.items()})
    entries = read_parameters(nodes, "parameters", context)
    assert len(entries) == len(parameters)
    entry = read_entry(Field("key", "Title", unit=parse_unit(unit)), ScalarNode(HERE, text), "key", context)
    return parse_unit(unit).from_internal(entry.value(parameter_values(entries, context.diagnostics)))


def error(text, unit, **parameters):
    with pytest.raises(InputError) as caught:
        read(text, unit, **parameters)
    return caught.value.diagnostics[0].message


@pytest.mark.parametrize(
    ("text", "watts"), [("30 kW", 3e4), ("2 MW", 2e6), ("5 watts", 5), ("1 hp", 745.69987), ("1 HP", 745.69987)]
)
def test_units_of_power(text, watts):
    assert parse_quantity(text)[0] == pytest.approx(parse_quantity(f"{watts} N*m/s")[0])


@pytest.mark.parametrize(
    "speed",
    [
        "600 rpm",
        "600 RPM",
        "600 rev/min",
        "600 r/min",
        "10 rev/s",
        "62.831853 rad/s",
        "3600 deg/s",
        "10 Hz",
        "600 1/min",
        "600 min⁻¹",
    ],
)
def test_a_speed_in_any_clear_unit(speed):
    assert read(speed, "rpm") == pytest.approx(600)
    assert read("= n / 2", "rpm", n=speed) == pytest.approx(300)


@pytest.mark.parametrize("speed", ["10 1/s", "10 s^-1", "= 2 * pi * f", "= omega / 6.283", "= v / r", "= f + omega"])
def test_a_speed_that_may_be_either_is_refused(speed):
    assert "revolutions or radians" in error(speed, "rpm", f="10 Hz", omega="60 rad/s", v="1 m/s", r="1 m")


@pytest.mark.parametrize(
    ("formula", "speed"), [("= P / n", "62.831853 rad/s"), ("= P / (2 * pi * n / 1 rev)", "600 rpm")]
)
def test_the_torque_of_a_power(formula, speed):
    assert read(formula, "N*m", P="30 kW", n=speed) == pytest.approx(TORQUE)


@pytest.mark.parametrize("formula", ["= P / n", "= P / (2 * pi * n)", "= 9549 * P / n", "= P / half"])
@pytest.mark.parametrize("speed", ["600 rpm", "10 rev/s", "10 Hz", "10 1/s", "600 1/min", "600 cycles/min"])
def test_a_power_over_a_count_is_refused(formula, speed):
    assert "radians" in error(formula, "N*m", P="30 kW", n=speed, half="= n / 2")


@pytest.mark.parametrize("speed", ["600 rpm", "10 Hz"])
def test_so_is_a_force_that_comes_from_it(speed):
    assert "radians" in error("= P / (n * 50 mm)", "N", P="30 kW", n=speed)


@pytest.mark.parametrize(
    ("formula", "speed"),
    [
        ("= n * t", "10 Hz"),
        ("= n * t", "600 1/min"),
        ("= n * t / 1 rev", "600 rpm"),
        ("= n * t / (2 * pi)", "62.831853 rad/s"),
    ],
)
def test_cycles_in_a_time(formula, speed):
    assert read(formula, "cycles", n=speed, t="1 h") == pytest.approx(36000)


@pytest.mark.parametrize("speed", ["600 rpm", "62.8 rad/s"])
def test_an_angle_is_not_a_count_of_cycles(speed):
    assert "cycles" in error("= turned", "cycles", n=speed, turned="= n * 1 h")


def test_a_radian_is_still_a_plain_number():
    assert read("= m * r * omega^2", "N", m="2 kg", r="0.5 m", omega="10 rad/s") == pytest.approx(100)
    assert read("= k * twist", "N*m", k="100 N*m/rad", twist="180 deg") == pytest.approx(100 * math.pi)
    assert read("= P / (2 * pi * f)", "N*m", P="30 kJ/s", f="10 1/s") == pytest.approx(TORQUE)


def test_a_load_case_cannot_put_radians_for_revolutions(tmp_path):
    check = {"type": "static", "section": {"shape": "round", "diameter": "40 mm"}}
    check["loads"] = {"power": "30 kW", "speed": "= n"}
    (tmp_path / "loads.csv").write_text("id,n (rad/s)\nfast,60\n")
    for load_cases in [{"id": "fast", "parameters": {"n": "60 rad/s"}}], {"file": str(tmp_path / "loads.csv")}:
        assert "revolutions with radians" in refusal(check, parameters={"n": "10 Hz"}, load_cases=load_cases)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("= P / (2 * pi * n)", "N*m"),
        ("= P / n / 6.283", "N*m"),
        ("= 30 * P / (pi * n)", "N*m"),
        ("= P / omega", "N*m"),
        ("= P / (pi * 100 mm * n)", "N"),
    ],
)
def test_radians_are_not_converted_twice(formula, unit):
    assert "radians already" in error(formula, unit, P="30 kW", n="62.8 rad/s", omega="= 2 * pi * n")


def test_pi_may_belong_to_a_section_or_to_another_torque():
    given = {"P": "30 kW", "n": "62.831853 rad/s", "both": "= P / n + pi * 1 [N*m]"}
    assert read("= 2 * both", "N*m", **given) == pytest.approx(2 * (TORQUE + math.pi))
    assert read("= 16 * P / (n * pi * (1 m)^3)", "Pa", **given) == pytest.approx(16 * TORQUE / math.pi)


RATES = {"n": "600 rpm", "omega": "62.831853 rad/s", "f": "10 Hz", "N": "600", "t": "1 h", "P": "30 kW", "D": "1 m"}
RATES |= {"angular": "= 2 * pi * n", "around": "= pi * D", "v": "31.415927 m/s", "typed": "= 600 / 1 min"}


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        *(
            (formula, "rpm", "too high")
            for formula in ("= 2 * pi * n", "= n * pi / 30", "= angular", "= omega * 1 rev")
        ),
        *((formula, "cycles", "cycles already") for formula in ("= f * t / (2 * pi)", "= typed * t / 6.283")),
        *((formula, "N*m", "radians") for formula in ("= P / (600 / 1 min)", "= P / (N / 1 min)", "= P / typed")),
        ("= 600 / 1 min", "rpm", "revolutions or radians"),
    ],
)
def test_a_factor_of_two_pi_is_neither_lost_nor_gained(formula, unit, words):
    assert words in error(formula, unit, **RATES)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("= omega * 1 rev / (2 * pi)", "rpm", 600),
        ("= v / around * 1 rev", "rpm", 600),
        ("= n * around / (pi * 2 m)", "rpm", 300),
        ("= angular / (2 * pi)", "rpm", 600),
        ("= v * t / around", "cycles", 36000),
        ("= typed * t", "cycles", 36000),
        ("= P / (2 * pi * typed)", "N*m", TORQUE),
    ],
)
def test_a_right_use_of_pi_stays(formula, unit, expected):
    assert read(formula, unit, **RATES) == pytest.approx(expected)
