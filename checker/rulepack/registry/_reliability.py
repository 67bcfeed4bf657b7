"""The procedures for the strength and reliability of brittle parts."""

from checker.formula import LENGTH, NUMBER, STRESS, TIME
from checker.rulepack.registry._parameters import (
    CONDITION,
    CONFIDENCE,
    DATA,
    FILE,
    STRENGTH,
    SUSPENSIONS,
    TEXT,
    X,
    free,
    optional,
)
from checker.rulepack.registry._signature import Parameter, Procedure

_SPECIMENS = Parameter(NUMBER, "Number of specimens that broke")
_ORDER = optional(TEXT, "The order of failures and suspensions, from strengths.sample")

RELIABILITY = {
    "strengths.sample": Procedure(
        "weibull._strengths:sample",
        "Read a list of measured strengths.",
        arguments={
            "file": FILE,
            "column": optional(TEXT, "The column of strengths"),
            "unit": optional(STRENGTH, "Unit of the strengths"),
            "censor": optional(CONDITION, "Specimens that are marked as unbroken are censored"),
            **SUSPENSIONS,
        },
        outputs={
            "count": _SPECIMENS,
            "suspended": Parameter(NUMBER, "Number of specimens that did not break"),
            "order": Parameter(TEXT, "Where there are any: failures and suspensions from the weakest up, as in 5F 2S"),
            "least": Parameter(STRENGTH, "Least strength"),
            "largest": Parameter(STRENGTH, "Largest strength"),
        },
    ),
    "strengths.weibull": Procedure(
        "weibull._strengths:weibull",
        "Fit a two-parameter Weibull distribution by maximum likelihood, and test the fit.",
        arguments={"sample": Parameter(DATA, "The step of strengths.sample"), "confidence": CONFIDENCE},
        outputs={
            "modulus": Parameter(NUMBER, "Weibull modulus"),
            "scale": Parameter(STRENGTH, "Characteristic strength"),
            "distance": Parameter(NUMBER, "Anderson-Darling statistic"),
            "significance": Parameter(NUMBER, "Fraction of true Weibull samples with a statistic at least as large"),
        },
    ),
    "reliability.parameter_bounds": Procedure(
        "weibull._bounds:parameter_bounds",
        "Bound fitted Weibull parameters by a parametric bootstrap.",
        arguments={
            "modulus": Parameter(NUMBER, "Fitted modulus"),
            "scale": Parameter(STRENGTH, "Fitted characteristic strength"),
            "count": _SPECIMENS,
            "confidence": CONFIDENCE,
            "order": _ORDER,
        },
        outputs={
            "modulus_lower": Parameter(NUMBER, "Lower bound on the modulus"),
            "modulus_upper": Parameter(NUMBER, "Upper bound on the modulus"),
            "scale_lower": Parameter(STRENGTH, "Lower bound on the characteristic strength"),
            "scale_upper": Parameter(STRENGTH, "Upper bound on the characteristic strength"),
        },
    ),
    "reliability.bound": Procedure(
        "weibull._bounds:bound",
        "Bound a formula of fitted Weibull parameters from above, by a parametric bootstrap.",
        arguments={
            "value": free("The formula"),
            "modulus": Parameter(NUMBER, "Fitted modulus"),
            "scale": Parameter(STRENGTH, "Fitted characteristic strength"),
            "count": _SPECIMENS,
            "confidence": CONFIDENCE,
            "order": _ORDER,
        },
        varies={
            "modulus": Parameter(NUMBER, "Takes each resample's modulus"),
            "scale": Parameter(STRENGTH, "Takes each resample's characteristic strength"),
        },
        outputs={"upper": free("Upper bound on the formula")},
    ),
    "reliability.reach": Procedure(
        "weibull._bounds:reach",
        "Find where a formula that rises with an unknown reaches a target.",
        arguments={
            "value": free("The formula"),
            "target": free("The positive value to reach"),
            "start": Parameter(X, "Value of the unknown at which the search starts"),
        },
        varies={"unknown": Parameter(X, "The unknown")},
        outputs={"root": Parameter(X, "The unknown at the target: zero if always above it, infinite if never")},
    ),
    "reliability_figures.curves": Procedure(
        "weibull._figures:curves",
        "Draw the failure probability against stress, and against time.",
        arguments={
            "probability": Parameter(NUMBER, "Formula of the failure probability"),
            "upper": Parameter(NUMBER, "Formula of its upper bound", always_read=False),
            "allowed": Parameter(NUMBER, "Allowed failure probability"),
            "stress": Parameter(STRENGTH, "Largest principal stress"),
            "factor": Parameter(NUMBER, "Factor on stress"),
            "time": Parameter(TIME, "Service time", always_read=False),
            "lifetime": Parameter(TIME, "Time at which the allowed probability is reached", always_read=False),
            "bounded": Parameter(CONDITION, "There is an upper bound"),
            "ages": Parameter(CONDITION, "The strength falls with time"),
            "timed": Parameter(CONDITION, "A service time is given"),
        },
        varies={
            "multiple": Parameter(NUMBER, "Multiplier of the stresses"),
            "time": Parameter(TIME, "Service time", always_read=False),
        },
        outputs={"drawn": Parameter(CONDITION, "Always true; show it to put the figures in the report")},
    ),
    "model_sum.survey": Procedure(
        "weibull._model_sum:survey",
        "Summarize the points of a model, and prepare them for model_sum.total.",
        arguments={"cloud": Parameter(DATA, "All judged points")},
        outputs={
            "volume": Parameter(LENGTH**3, "Sum of the volumes"),
            "area": Parameter(LENGTH**2, "Sum of the areas"),
            "largest": Parameter(STRENGTH, "Largest principal stress"),
            "least": Parameter(STRENGTH, "Least principal stress"),
            "steps": Parameter(NUMBER, "Number of load steps"),
            "voids": Parameter(NUMBER, "Points in tension that have no volume"),
        },
    ),
    "model_sum.total": Procedure(
        "weibull._model_sum:total",
        "Sum a formula over all tensile principal stresses, weighted by each point's size.",
        arguments={
            "survey": Parameter(DATA, "The step of model_sum.survey"),
            "term": free("Formula of one stress"),
            "volume": Parameter(
                LENGTH**3, "Reference volume; where it has no value, areas are used", always_read=False
            ),
            "area": Parameter(LENGTH**2, "Reference area", always_read=False),
        },
        varies={"stress": Parameter(STRESS, "Takes each tensile principal stress")},
        outputs={"sum": free("The weighted sum, divided by the reference size")},
    ),
}
