"""The procedures for principal stresses, files of stresses, and limits at other values."""

from checker.formula import LENGTH, NUMBER
from checker.rulepack.registry._parameters import (
    CONDITION,
    DATA,
    FILE,
    FILE_FACTS,
    LIMITS,
    OTHER_VALUE,
    STRENGTH,
    SYMBOL,
    TEXT,
    X,
    Y,
    columns,
    optional,
)
from checker.rulepack.registry._signature import Parameter, Procedure

_COMPONENTS = ("xx", "yy", "zz", "xy", "yz", "zx")
_STRESSES = (*_COMPONENTS, "sigma_1", "sigma_2", "sigma_3", "von_mises")

STRESSES = {
    "tensor.eigenvalues": Procedure(
        "stresses._tensor:eigenvalues",
        "Find the eigenvalues of a symmetric 3 x 3 tensor.",
        arguments={name: Parameter(X, f"Component {name}") for name in _COMPONENTS},
        outputs={
            "first": Parameter(X, "Largest eigenvalue"),
            "second": Parameter(X, "Middle eigenvalue"),
            "third": Parameter(X, "Least eigenvalue"),
        },
    ),
    "limits.elsewhere": Procedure(
        "_limits:elsewhere",
        "Test the blocking limits with another value for one symbol.",
        arguments={"value": OTHER_VALUE},
        varies=SYMBOL,
        outputs=LIMITS,
    ),
    "limits.value_elsewhere": Procedure(
        "_limits:value_elsewhere",
        "Evaluate a formula with another value for one symbol.",
        arguments={"value": OTHER_VALUE, "of": Parameter(Y, "The formula")},
        varies=SYMBOL,
        outputs={"result": Parameter(Y, "The value of the formula")},
    ),
    "results.read": Procedure(
        "stresses._fe_results:read",
        "Read a file of stresses, so that the engine judges each of its points.",
        arguments={
            "file": FILE,
            "scale": Parameter(NUMBER, "Multiplier of all stresses"),
            "unit": optional(STRENGTH, "Unit of the stresses"),
            "field": optional(TEXT, "Name of the stress field"),
            "exclude": optional(DATA, "Points to leave out"),
            "revised": optional(CONDITION, "Know the formats, names and labels that release 1.0 did not"),
            "thorough": optional(
                CONDITION, "Look for the hidden stresses, and know the layouts, that release 1.1.0 did not"
            ),
            "volume_unit": optional(LENGTH**3, "Unit of the volumes"),
            "area_unit": optional(LENGTH**2, "Unit of the areas"),
            **columns(*_STRESSES, "node", "element", "face", "step", "volume", "area"),
        },
        varies={name: Parameter(STRENGTH, f"Takes each point's {name}") for name in _STRESSES},
        outputs={
            "points": Parameter(DATA, "The points"),
            **FILE_FACTS,
        },
    ),
    "results.sample": Procedure(
        "stresses._fe_results:sample",
        "Evaluate two formulas and the factor at the points that a figure shows.",
        arguments={"x": Parameter(X, "The first formula"), "y": Parameter(Y, "The second formula")},
        outputs={
            "xs": Parameter(X, "The first formula at each point"),
            "ys": Parameter(Y, "The second formula at each point"),
            "factors": Parameter(NUMBER, "The factor at each point"),
        },
    ),
}
