"""The procedures for crack growth and its data."""

from checker.formula import NUMBER
from checker.rulepack.registry._parameters import (
    CONDITION,
    DATA,
    FILE,
    INTENSITY,
    LIMITS,
    OTHER_VALUE,
    SIZE,
    SYMBOL,
    TEXT,
    columns,
    free,
    optional,
    setting,
)
from checker.rulepack.registry._signature import Parameter, Procedure

_HISTORY = Parameter(DATA, "Size against cycles, from growth.grow")
_CRACK = {"size": Parameter(SIZE, "Crack size"), "length": Parameter(SIZE, "Half length of an elliptical crack")}
_RATE_UNIT = Parameter(SIZE, "Unit of the growth in one cycle")
_INTENSITY_UNIT = Parameter(INTENSITY, "Unit of the stress intensity")

CRACK_GROWTH = {
    "growth.grow": Procedure(
        "crack_growth._growth:grow",
        "Integrate the growth of a crack until it fails, stops or leaves its range.",
        arguments={
            "start": Parameter(SIZE, "Initial size"),
            "elliptical": Parameter(CONDITION, "Depth and length grow separately"),
            "start_length": Parameter(SIZE, "Initial half length of an elliptical crack"),
            "at_depth": Parameter(INTENSITY, "Stress intensity that drives the size"),
            "at_length": Parameter(INTENSITY, "Stress intensity that drives the length"),
            "rate": Parameter(SIZE, "Growth in one cycle"),
            "fracture": Parameter(NUMBER, "Ratio that reaches 1 at fracture"),
            "collapse": Parameter(NUMBER, "Ratio that reaches 1 at collapse of the net section"),
            "final": Parameter(SIZE, "Size at which growth is to end"),
            "largest": Parameter(SIZE, "Largest size that the geometry covers"),
            "range": Parameter(TEXT, "Id of the limit that ends the range of an elliptical crack", always_read=False),
            "bounded": Parameter(CONDITION, "The rate is only an upper bound"),
            "cycles": optional(DATA, "Cycles from growth_data.sequence; without them, all cycles are equal"),
            "has_residual": optional(CONDITION, "A residual stress acts"),
            "residual_at_depth": optional(INTENSITY, "Its stress intensity where the size grows"),
            "residual_at_length": optional(INTENSITY, "Its stress intensity where the length grows"),
            "front": optional(
                DATA,
                "K along the front, from weight_function.intensity. With it, the crack grows as the ellipse that best "
                "fits the growth of all its points, and the life is accurate to about 1 %",
            ),
            "residual_front": optional(DATA, "The residual K along the front"),
        },
        varies={
            **_CRACK,
            "intensity": Parameter(INTENSITY, "Stress intensity under the given loads"),
            "residual": optional(INTENSITY, "Residual stress intensity at the same tip"),
            "high": free("Multiplier at the top of a cycle"),
            "low": free("Multiplier at the bottom of a cycle"),
        },
        outputs={
            "cycles": Parameter(NUMBER, "Cycles until growth ends; infinite after arrest"),
            "end": Parameter(TEXT, "toughness, net_section, final_size, geometry_range, arrest or rates"),
            "end_size": Parameter(SIZE, "Size at the end"),
            "end_length": Parameter(SIZE, "Half length at the end"),
            "bounded": Parameter(CONDITION, "Some rates are upper bounds"),
            "error": Parameter(NUMBER, "Estimated relative error of the cycles"),
            "history": Parameter(DATA, "Size against cycles"),
        },
    ),
    "growth.after": Procedure(
        "crack_growth._growth:after",
        "Find the crack after a number of cycles, and tabulate and draw its growth.",
        arguments={
            "history": _HISTORY,
            "cycles": Parameter(NUMBER, "Number of cycles"),
            "peak": free("The symbol of the peak stress intensity"),
            "ligament": Parameter(SIZE, "Formula of the ligament"),
            "then": optional(DATA, "Size against cycles of the through crack that follows, to be drawn"),
            "detectable": optional(SIZE, "Detectable size, to be drawn"),
            "first_inspection": optional(NUMBER, "Cycles to the first inspection, to be drawn"),
            "interval": optional(NUMBER, "Cycles between the later inspections"),
            "trial": optional(CONDITION, "Only the crack is wanted, without the table and the curve"),
        },
        varies=_CRACK,
        outputs={
            **_CRACK,
            "peak": free("Peak stress intensity of that crack"),
            "ligament": Parameter(SIZE, "Ligament of that crack"),
        },
    ),
    "growth.greatest": Procedure(
        "crack_growth._growth:greatest",
        "Find the greatest value of a formula as a crack grows.",
        arguments={
            "history": _HISTORY,
            "since": setting(0, "Earlier cycles are left out; inf leaves only the last size"),
            "cycles": Parameter(NUMBER, "Number of cycles up to which to look"),
            "of": Parameter(INTENSITY, "The formula"),
        },
        varies=_CRACK,
        outputs={"result": Parameter(INTENSITY, "Its greatest value")},
    ),
    "growth.until": Procedure(
        "crack_growth._growth:until",
        "Count the cycles until a crack reaches a size, or until growth ends before it.",
        arguments={"history": _HISTORY, "size": Parameter(SIZE, "The size to reach")},
        outputs={"cycles": Parameter(NUMBER, "Number of cycles")},
    ),
    "growth.within_limits": Procedure(
        "crack_growth._growth:within_limits",
        "Find by bisection for how many cycles some limits go on holding.",
        arguments={
            "limits": Parameter(
                TEXT, "Ids of the limits, separated by spaces. One that is broken at `since` is left out"
            ),
            "since": Parameter(NUMBER, "The cycles after which the check itself tests them"),
            "until": Parameter(NUMBER, "The most cycles that are of interest; the result where the limits hold there"),
            "history": _HISTORY,
        },
        varies={
            "cycles": Parameter(NUMBER, "The cycles after which the limits are tested"),
            "trial": Parameter(CONDITION, "Is set to true during the search"),
        },
        outputs={"cycles": Parameter(NUMBER, "Number of cycles")},
    ),
    "growth.life_with": Procedure(
        "crack_growth._growth:life_with",
        "Compute a life again with another value for one symbol.",
        arguments={"life": free("Formula of the life"), "value": OTHER_VALUE},
        varies=SYMBOL,
        outputs={"life": free("The life with that value")},
    ),
    "growth_cycle.reversed_loads": Procedure(
        "crack_growth._load_reversal:reversed_loads",
        "Evaluate a formula with all loads reversed.",
        arguments={"value": free("The formula")},
        outputs={"value": free("Its value under the reversed loads")},
    ),
    "growth_cycle.limits_at_ends": Procedure(
        "crack_growth._load_reversal:limits_at_ends",
        "Test limits at the initial and the grown crack, under each sign of the loads that occurs.",
        arguments={
            "limits": Parameter(TEXT, "Ids of the limits, separated by spaces"),
            "forward": Parameter(CONDITION, "The loads act as given"),
            "backward": Parameter(CONDITION, "The loads also act reversed"),
            "grown": Parameter(SIZE, "Size of the grown crack"),
        },
        varies={"size": Parameter(SIZE, "Crack size")},
        outputs=LIMITS,
    ),
    "growth_data.sequence": Procedure(
        "crack_growth._data_files:sequence",
        "Read a repeating sequence of load multipliers, and count its cycles by rainflow.",
        arguments={
            "file": FILE,
            "column": optional(TEXT, "The column of multipliers"),
            **columns("max", "min", "cycles"),
            "count_line": optional(CONDITION, "A first line that counts the rows of a single column is no load"),
        },
        outputs={
            "cycles": Parameter(DATA, "The counted cycles"),
            "count": Parameter(NUMBER, "Cycles in one pass"),
            "highest": Parameter(NUMBER, "Highest multiplier"),
            "lowest": Parameter(NUMBER, "Lowest multiplier"),
        },
    ),
    "growth_data.rate_table": Procedure(
        "crack_growth._data_files:rate_table",
        "Read a table of ΔK with a row for each growth rate and a column for each stress ratio.",
        arguments={"file": FILE, "rate_unit": _RATE_UNIT, "intensity_unit": _INTENSITY_UNIT},
        outputs={
            "table": Parameter(DATA, "The table"),
            "lowest_ratio": Parameter(NUMBER, "Lowest stress ratio"),
            "highest_ratio": Parameter(NUMBER, "Highest stress ratio"),
            "lowest_rate": Parameter(SIZE, "Lowest growth in one cycle"),
        },
    ),
    "growth_data.tabulated_rate": Procedure(
        "crack_growth._data_files:tabulated_rate",
        "Interpolate a growth rate: linearly in the stress ratio, and in the logarithms of ΔK and rate.",
        arguments={
            "table": Parameter(DATA, "The table from growth_data.rate_table"),
            "ratio": Parameter(NUMBER, "Stress ratio"),
            "range": Parameter(INTENSITY, "Range of stress intensity"),
        },
        outputs={
            "rate": Parameter(SIZE, "Growth in one cycle; outside the table, that of the nearest row"),
            "lowest_range": Parameter(INTENSITY, "Lowest ΔK in the table at that ratio"),
            "highest_range": Parameter(INTENSITY, "Highest ΔK in the table at that ratio"),
        },
    ),
    "growth_fit.readings": Procedure(
        "crack_growth._paris_fit:readings",
        "Read a crack growth test: rates against ΔK, or crack sizes against cycles.",
        arguments={
            "file": FILE,
            "sizes": Parameter(CONDITION, "The file holds sizes against cycles"),
            "rate_unit": _RATE_UNIT,
            "intensity_unit": _INTENSITY_UNIT,
            "two_tips": optional(CONDITION, "The crack has two tips, so the sizes must be half lengths"),
            "size_unit": optional(SIZE, "Unit of the sizes"),
            **columns("delta_K", "rate", "cycles", "size"),
        },
        outputs={
            "points": Parameter(DATA, "The growth rates"),
            "first_size": Parameter(SIZE, "First crack size"),
            "last_size": Parameter(SIZE, "Last crack size"),
        },
    ),
    "growth_fit.power_law": Procedure(
        "crack_growth._paris_fit:power_law",
        "Fit the Paris law to growth rates, by least squares in the logarithms.",
        arguments={
            "points": Parameter(DATA, "The points from growth_fit.readings"),
            "range": Parameter(INTENSITY, "Formula of ΔK at a crack size"),
            "rate_unit": _RATE_UNIT,
            "intensity_unit": _INTENSITY_UNIT,
            "least": optional(INTENSITY, "Lowest ΔK to fit"),
            "greatest": optional(INTENSITY, "Highest ΔK to fit"),
        },
        varies={"size": free("Crack size")},
        outputs={
            "count": Parameter(NUMBER, "Points fitted"),
            "lowest": Parameter(INTENSITY, "Lowest ΔK fitted"),
            "highest": Parameter(INTENSITY, "Highest ΔK fitted"),
            "exponent": Parameter(NUMBER, "Exponent of the law"),
            "coefficient": free("Coefficient of the law, in the stated units"),
            "determination": Parameter(NUMBER, "R² of the fit"),
            "scatter": Parameter(NUMBER, "One standard deviation of the rates about the fit, as a factor"),
        },
    ),
}
