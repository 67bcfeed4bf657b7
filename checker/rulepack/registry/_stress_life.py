"""The procedures for counted cycles, the fatigue of models, and S-N tests."""

from checker.formula import NUMBER, STRESS, Dimension
from checker.rulepack.registry._parameters import (
    CONDITION,
    CONFIDENCE,
    DATA,
    FILE,
    FILE_FACTS,
    TEXT,
    X,
    Y,
    columns,
    free,
    optional,
    setting,
)
from checker.rulepack.registry._signature import Parameter, Procedure


def _counted(holds: Dimension) -> dict[str, Parameter]:
    return {
        "cycles": Parameter(DATA, "The counted cycles"),
        "count": Parameter(NUMBER, "Cycles in one pass"),
        "amplitude": Parameter(holds, "Amplitude of the largest cycle"),
        "mean": Parameter(holds, "Mean of the largest cycle"),
    }


_CYCLES = Parameter(DATA, "The counted cycles")
_CYCLE = {"amplitude": Parameter(X, "Takes each cycle's amplitude"), "mean": Parameter(X, "Takes each cycle's mean")}
_TERM = Parameter(Y, "Formula of one cycle")
_MODEL = Parameter(DATA, "The model, from channels.read")
_POINT = Parameter(NUMBER, "The number of a point")
_RISING_TERM = Parameter(Y, "Formula of one cycle, which never falls as the amplitude or the mean rises")
_INVARIANTS = {
    "von_mises": Parameter(STRESS, "Takes the von Mises stress"),
    "principal": Parameter(STRESS, "Takes the greatest size of a principal stress"),
}

STRESS_LIFE = {
    "cycles.rainflow": Procedure(
        "stress_life._loading:multipliers",
        "Rainflow-count a sequence of multipliers that repeats.",
        arguments={
            "file": optional(DATA, "The data file"),
            "column": optional(TEXT, "The column of multipliers"),
            **columns("max", "min", "cycles"),
            "values": optional(DATA, "A list of multipliers, in place of a file"),
        },
        outputs=_counted(NUMBER),
    ),
    "cycles.rainflow_of_stresses": Procedure(
        "stress_life._loading:history",
        "Rainflow-count a history of stresses that repeats.",
        arguments={
            "file": FILE,
            "column": optional(TEXT, "The column of stresses"),
            **columns("max", "min", "cycles"),
            "unit": optional(STRESS, "Unit of the stresses"),
            "scale": setting(1, "Multiplier of all stresses"),
        },
        outputs=_counted(STRESS),
    ),
    "cycles.spectrum": Procedure(
        "stress_life._loading:spectrum",
        "Read blocks of stress cycles.",
        arguments={
            "file": optional(DATA, "The data file"),
            "blocks": optional(DATA, "A list of blocks, in place of a file"),
            "unit": optional(STRESS, "Unit of the stresses"),
            "scale": setting(1, "Multiplier of all stresses"),
            **columns("amplitude", "range", "mean", "cycles"),
        },
        outputs=_counted(STRESS) | {"has_means": Parameter(CONDITION, "The blocks state their mean stresses")},
    ),
    "cycles.levels": Procedure(
        "stress_life._duty:levels",
        "Read the blocks of a duty cycle.",
        arguments={
            "blocks": Parameter(DATA, "Groups of `level` and either `cycles` or `share`"),
            "cycles_of_shares": Parameter(NUMBER, "Cycles of one pass, where the blocks give shares"),
        },
        outputs={
            "cycles": Parameter(DATA, "The blocks, with the level as the mean and its size as the amplitude"),
            "count": Parameter(NUMBER, "Cycles in one pass"),
            "shares": Parameter(NUMBER, "The sum of the shares; no value where the blocks give cycles"),
            "highest": Parameter(NUMBER, "The highest level"),
            "lowest": Parameter(NUMBER, "The lowest level"),
        },
    ),
    "cycles.with_swings": Procedure(
        "stress_life._duty:with_swings",
        "Join a duty cycle's blocks and swings. Of a swing and the cycle within it, sums take the greater term.",
        arguments={
            "levels": Parameter(DATA, "The blocks, from cycles.levels"),
            "cycles": Parameter(DATA, "The cycle of each block"),
            "swings": Parameter(DATA, "The swing from the base to the level of each block"),
            "base": Parameter(NUMBER, "The highest or the lowest level"),
            "count": Parameter(NUMBER, "Swings between those two levels, in one pass"),
            "every_cycle": setting(0, "1 to let the level return to the base after every cycle, in place of those"),
        },
        outputs={"cycles": _CYCLES, "swung": Parameter(CONDITION, "A swing is larger than the cycle that it holds")},
    ),
    "cycles.convert": Procedure(
        "stress_life._sums:convert",
        "Give each cycle another amplitude and mean, such as the stresses that its multipliers cause.",
        arguments={
            "cycles": optional(DATA, "The counted cycles; without them, there is one cycle"),
            "amplitude": Parameter(Y, "Formula of the new amplitude"),
            "mean": Parameter(Y, "Formula of the new mean"),
        },
        varies=_CYCLE,
        outputs={"cycles": Parameter(DATA, "The new cycles")},
    ),
    "cycles.sum": Procedure(
        "stress_life._sums:total",
        "Sum a formula over counted cycles.",
        arguments={"cycles": _CYCLES, "term": _TERM, "scale": setting(1, "Multiplier of all amplitudes and means")},
        varies=_CYCLE,
        outputs={
            "sum": Parameter(Y, "The sum over all cycles of one pass"),
            "greatest": Parameter(Y, "The greatest term of any one cycle"),
        },
    ),
    "cycles.scale_for_sum": Procedure(
        "stress_life._sums:scale_for_sum",
        "Find the multiplier of all amplitudes and means at which a sum over counted cycles reaches a target.",
        arguments={"cycles": _CYCLES, "term": _TERM, "target": Parameter(Y, "The positive sum to reach")},
        varies=_CYCLE,
        outputs={"scale": Parameter(NUMBER, "The multiplier; infinite where the sum never reaches the target")},
    ),
    "cycles.damage_table": Procedure(
        "stress_life._damage_table:table",
        "List Miner's sum in the report: block by block, or in classes where there are many.",
        arguments={
            "cycles": _CYCLES,
            "equivalent": Parameter(STRESS, "Formula of one cycle's equivalent amplitude"),
            "term": Parameter(NUMBER, "Formula of one cycle's damage"),
            "passes": Parameter(NUMBER, "Required passes; where they are infinite, one pass is listed"),
            "scale": setting(1, "Multiplier of all amplitudes and means"),
            "harmless": Parameter(CONDITION, "No cycle exceeds a fatigue limit, so none does damage"),
            "at_limit": Parameter(CONDITION, "The worst cycle just reaches a fatigue limit"),
        },
        varies={
            "amplitude": Parameter(STRESS, "Takes each cycle's amplitude"),
            "mean": Parameter(STRESS, "Takes each cycle's mean"),
        },
        outputs={"sum": Parameter(NUMBER, "The sum of the table; show it to put the table in the report")},
    ),
    "cycles.distribution": Procedure(
        "stress_life._sums:distribution",
        "Share a sum over counted cycles among equal classes of a value, for a figure.",
        arguments={"cycles": _CYCLES, "term": free("Formula of one cycle"), "value": Parameter(Y, "What is classed")},
        varies=_CYCLE,
        outputs={
            "values": Parameter(Y, "The corners of the bars, along the axis of the value"),
            "shares": Parameter(NUMBER, "Their heights, as fractions of the sum"),
        },
    ),
    "cycles.exceedance": Procedure(
        "stress_life._sums:exceedance",
        "Count the cycles that reach each level of a value, for a figure.",
        arguments={"cycles": _CYCLES, "value": Parameter(Y, "Formula of one cycle")},
        varies=_CYCLE,
        outputs={
            "levels": Parameter(Y, "The corners of a staircase, from the highest level down"),
            "counts": Parameter(NUMBER, "The cycles of one pass at each corner"),
        },
    ),
    "channels.read": Procedure(
        "channels._model:read",
        "Read unit load cases and their histories. What the files show about their stresses is the worst of any.",
        arguments={
            "channels": Parameter(DATA, "The channels"),
            "equivalent": Parameter(STRESS, "Formula of the equivalent stress, which must be a norm of the tensor"),
            "thorough": optional(
                CONDITION, "Look for the hidden stresses, and know the layouts, that release 1.1.0 did not"
            ),
            "take_excluded": setting(0, "1 to judge the excluded points in place of the others"),
            "full_share": setting(0.1, "Share of an amplitude from which the shorter axes of a path decide its mean"),
            "joint_principal": setting(0, "1 to count the principal stress that the axes of a path reach together"),
        },
        varies=_INVARIANTS,
        outputs={
            "model": Parameter(DATA, "The model"),
            "count": Parameter(NUMBER, "The least number of cycles in a channel that changes"),
            "histories": Parameter(NUMBER, "The number of independent histories"),
            "points": Parameter(NUMBER, "Points judged"),
            "excluded": Parameter(NUMBER, "Points excluded"),
            "reasons": Parameter(TEXT, "Why they are excluded"),
            **FILE_FACTS,
        },
    ),
    "channels.sum": Procedure(
        "channels._worst:greatest_sum",
        "Find the point of a model at which a sum over the cycles is greatest.",
        arguments={"model": _MODEL, "term": _RISING_TERM, "scale": setting(1, "Multiplier of all loads")},
        varies=_CYCLE,
        outputs={"sum": Parameter(Y, "That sum"), "point": _POINT},
    ),
    "channels.greatest": Procedure(
        "channels._worst:greatest_term",
        "Find the cycle, at any point of a model, for which a formula is greatest.",
        arguments={"model": _MODEL, "term": _RISING_TERM, "scale": setting(1, "Multiplier of all loads")},
        varies=_CYCLE,
        outputs={"greatest": Parameter(Y, "Its value"), "mean": Parameter(X, "That cycle's mean"), "point": _POINT},
    ),
    "channels.scale_for_sum": Procedure(
        "channels._worst:scale_for_sum",
        "Find the least multiplier of all loads at which a sum over the cycles reaches a target at any point.",
        arguments={"model": _MODEL, "term": _RISING_TERM, "target": Parameter(Y, "The positive sum to reach")},
        varies=_CYCLE,
        outputs={"scale": Parameter(NUMBER, "The multiplier"), "point": _POINT},
    ),
    "channels.peak": Procedure(
        "channels._worst:peak",
        "Find the greatest stress at any point of a model and any instant.",
        arguments={
            "model": _MODEL,
            "stress": Parameter(STRESS, "Formula of the stress; at most the equivalent one"),
            "tensile": setting(0, "1 to count a compressive principal stress as none"),
        },
        varies=_INVARIANTS,
        outputs={"peak": Parameter(STRESS, "That stress"), "point": _POINT},
    ),
    "channels.at_point": Procedure(
        "channels._worst:at_point",
        "Count the cycles at one point of a model, and list its unit load cases in the report.",
        arguments={"model": _MODEL, "point": _POINT},
        outputs={
            "cycles": Parameter(DATA, "The counted cycles"),
            "title": Parameter(TEXT, "The point's labels"),
            "width": Parameter(NUMBER, "Share of the varying stress that is off its longest axis"),
            "shear": Parameter(NUMBER, "The varying shear components, over the varying equivalent stress"),
            "opposed": Parameter(NUMBER, "Likewise the root of minus the product of the outer principal stresses"),
        },
    ),
    "channels.weighted_by_shear": Procedure(
        "channels._worst:weighted_by_shear",
        "Multiply the stresses at each point of a model by a formula of its share of shear.",
        arguments={"model": _MODEL, "weight": Parameter(NUMBER, "Formula of the multiplier; 0 leaves the point out")},
        varies={
            "shear": Parameter(NUMBER, "The varying shear components, over the varying equivalent stress"),
            "opposed": Parameter(NUMBER, "Likewise the root of minus the product of the outer principal stresses"),
        },
        outputs={"model": Parameter(DATA, "The model with those stresses")},
    ),
    "channels.title": Procedure(
        "channels._worst:title",
        "Name a point of a model.",
        arguments={"model": _MODEL, "point": _POINT},
        outputs={"title": Parameter(TEXT, "The point's labels")},
    ),
    "channels.damage": Procedure(
        "channels._damage:damage",
        "Offer the damage at every point to the report and to `designcheck points`.",
        arguments={
            "model": _MODEL,
            "term": Parameter(NUMBER, "Formula of one cycle's damage"),
            "share": Parameter(NUMBER, "Formula of one cycle's share of the amplitude at the knee"),
            "has_limit": Parameter(CONDITION, "The knee is a fatigue limit"),
            "passes": Parameter(NUMBER, "Required passes"),
            "allowed": Parameter(NUMBER, "Damage at failure"),
            "greatest": Parameter(NUMBER, "Greatest damage of one pass; zero where the life is infinite"),
            "point": _POINT,
        },
        varies=_CYCLE,
        outputs={"drawn": Parameter(CONDITION, "Always true; show it to put the picture in the report")},
    ),
    "stress_life_tests.line": Procedure(
        "stress_life._test_fit:line",
        "Fit log life against log stress by maximum likelihood, with run-outs as censored lives.",
        arguments={
            "file": FILE,
            "unit": optional(STRESS, "Unit of the stresses"),
            "run_out": optional(NUMBER, "Cycles at which unbroken tests were stopped"),
            **columns("amplitude", "range", "cycles", "run_out"),
        },
        outputs={
            "failures": Parameter(NUMBER, "Tests that broke"),
            "run_outs": Parameter(NUMBER, "Tests that did not"),
            "slope": Parameter(NUMBER, "Exponent k of the line"),
            "amplitude": Parameter(STRESS, "Geometric mean of the failures' amplitudes"),
            "cycles": Parameter(NUMBER, "Median life at that amplitude"),
            "scatter": Parameter(NUMBER, "Standard deviation of log10 of the life, with the divisor of a regression"),
            "leverage": Parameter(NUMBER, "The greatest leverage of any failure"),
            "highest": Parameter(STRESS, "Highest amplitude of a failure"),
            "lowest": Parameter(STRESS, "Lowest amplitude of a failure"),
            "longest": Parameter(NUMBER, "Cycles of the longest test"),
            "broken_amplitudes": Parameter(STRESS, "The amplitude of each failure, for a figure"),
            "broken_cycles": Parameter(NUMBER, "Its life"),
            "unbroken_amplitudes": Parameter(STRESS, "The amplitude of each run-out, for a figure"),
            "unbroken_cycles": Parameter(NUMBER, "Its cycles"),
        },
    ),
    "stress_life_tests.tolerance_factor": Procedure(
        "stress_life._test_fit:tolerance_factor",
        "Find the one-sided tolerance factor of a regression, from the noncentral t distribution.",
        arguments={
            "freedom": Parameter(NUMBER, "Degrees of freedom of the scatter"),
            "leverage": Parameter(NUMBER, "Leverage of the point"),
            "survival": Parameter(NUMBER, "Fraction of the population above the bound"),
            "confidence": CONFIDENCE,
        },
        outputs={"factor": Parameter(NUMBER, "Standard deviations from the line to the bound")},
    ),
}
