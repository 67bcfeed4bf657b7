"""The procedures for stress profiles, weight functions, and a crack that changes its geometry."""

from checker.formula import LENGTH, NUMBER, STRESS
from checker.rulepack.registry._parameters import (
    CONDITION,
    DATA,
    INTENSITY,
    LIMITS,
    SIZE,
    STRENGTH,
    TEXT,
    Y,
    optional,
    setting,
)
from checker.rulepack.registry._signature import Parameter, Procedure

_PART = Parameter(DATA, "The check with the other geometry, from geometry.exchange")
_PROFILE = Parameter(DATA, "The profile, from profile.read")
_WEIGHTS = Parameter(DATA, "The crack's weight functions")
_POWER = Parameter(NUMBER, "Takes each n")
_COEFFICIENT = Parameter(NUMBER, "Formula of the influence coefficient Gn, for the stress (x/a)^n")
_DEPTH = Parameter(LENGTH, "Takes each distance from the crack's mouth", optional=True)

FLAWS = {
    "profile.read": Procedure(
        "weight_functions._reading:read",
        "Read a stress profile, typed or from a file.",
        arguments={"profile": Parameter(DATA, "An input of kind profile")},
        outputs={
            "profile": Parameter(DATA, "The profile"),
            "start": Parameter(LENGTH, "Its first distance"),
            "end": Parameter(LENGTH, "Its last distance"),
            "highest": Parameter(STRESS, "Its highest stress"),
            "lowest": Parameter(STRESS, "Its lowest stress"),
        },
    ),
    "profile.stress": Procedure(
        "weight_functions._stresses:stress_at",
        "Find the stress of a profile at a distance. Outside the profile it has no value.",
        arguments={"profile": _PROFILE, "distance": Parameter(LENGTH, "The distance")},
        outputs={"stress": Parameter(STRESS, "The stress")},
    ),
    "profile.linearize": Procedure(
        "weight_functions._stresses:linearize",
        "Find the membrane and bending stresses with the force and moment of a profile.",
        arguments={
            "profile": _PROFILE,
            "span": Parameter(LENGTH, "End of the section. It starts at zero, or at minus this if the profile does"),
        },
        outputs={
            "membrane": Parameter(STRESS, "Membrane stress"),
            "bending": Parameter(STRESS, "Bending stress at the section's start"),
            "asymmetry": Parameter(NUMBER, "How far the profile beyond the end is from a mirror image, over its peak"),
        },
    ),
    "profile.survey": Procedure(
        "weight_functions._stresses:survey",
        "Find the highest and the mean value of a stress that varies with depth, and its fall, in 4000 equal steps.",
        arguments={
            "stress": Parameter(STRESS, "Formula of the stress"),
            "span": Parameter(LENGTH, "The last depth. The first is zero"),
        },
        varies={"depth": Parameter(LENGTH, "Takes each distance from the crack's mouth")},
        outputs={
            "highest": Parameter(STRESS, "The highest stress"),
            "mean": Parameter(STRESS, "The mean stress"),
            "fall": Parameter(STRESS, "The greatest fall of the stress from one depth to a greater one"),
        },
    ),
    "profile.contact": Procedure(
        "weight_functions._stresses:contact",
        "Find whether a profile and a further stress may press a part of a crack shut while they open another.",
        arguments={
            "profile": _PROFILE,
            "stress": Parameter(STRESS, "Formula of the further stress"),
            "size": Parameter(LENGTH, "Crack size"),
            "by_opening": optional(CONDITION, "Estimate the faces' opening, in place of testing the mean stress"),
        },
        varies={"depth": _DEPTH},
        outputs={"touching": Parameter(CONDITION, "The faces may touch")},
    ),
    "weight_function.straight": Procedure(
        "weight_functions._intensity:straight",
        "Fit the universal weight function of a straight front to G0, G1 and G2.",
        arguments={"coefficient": _COEFFICIENT, "size": Parameter(LENGTH, "Crack size")},
        varies={"power": _POWER},
        outputs={"weights": _WEIGHTS},
    ),
    "weight_function.elliptical": Procedure(
        "weight_functions._intensity:elliptical",
        "Gather G0 to G4 along an elliptical front, from the surface to the deepest point.",
        arguments={
            "coefficient": _COEFFICIENT,
            "size": Parameter(LENGTH, "Depth a of the crack"),
            "aspect": Parameter(NUMBER, "a/c"),
            "shape_factor": Parameter(NUMBER, "Q in K = σ G √(πa/Q)"),
            "first_angle": Parameter(NUMBER, "Parametric angle of the surface point, in degrees"),
            "last_angle": Parameter(NUMBER, "That of the deepest point"),
            "points": Parameter(NUMBER, "Number of points, evenly spaced from one to the other"),
            "loads": setting(5, "Number of coefficients. A sixth is for a load that does not vary with depth alone"),
        },
        varies={"power": _POWER, "angle": Parameter(NUMBER, "Takes each angle, in degrees")},
        outputs={
            "weights": _WEIGHTS,
            "deepest": Parameter(NUMBER, "G0 at the deepest point"),
            "surface": Parameter(NUMBER, "G0 at the surface point"),
            "highest": Parameter(NUMBER, "The highest G0 on the front"),
        },
    ),
    "weight_function.tabulate": Procedure(
        "weight_functions._intensity:tabulate",
        "List the influence coefficients behind a crack's weight functions.",
        arguments={"weights": _WEIGHTS},
        outputs={"listed": Parameter(CONDITION, "Always true; show it to put the table in the report")},
    ),
    "weight_function.intensity": Procedure(
        "weight_functions._intensity:intensity",
        "Integrate the stress on a crack's plane with its weight functions.",
        arguments={
            "weights": _WEIGHTS,
            "profile": optional(DATA, "The profile, from profile.read"),
            "stress": optional(STRESS, "Formula of a further, smooth stress on an elliptical crack"),
            "further": optional(STRESS, "The stress that multiplies a sixth coefficient"),
        },
        varies={"depth": _DEPTH},
        outputs={
            "deepest": Parameter(INTENSITY, "K at the deepest point, or the mean of both tips"),
            "surface": Parameter(INTENSITY, "K at the surface point"),
            "highest": Parameter(INTENSITY, "The highest K on the front, or of both tips"),
            "uneven": Parameter(INTENSITY, "Half the difference between two tips"),
            "front": Parameter(DATA, "K at each angle of an elliptical front"),
        },
    ),
    "geometry.exchange": Procedure(
        "_geometry:exchange",
        "Set up the same check with another geometry, crack size and load.",
        arguments={
            "family": Parameter(TEXT, "The family whose member is exchanged"),
            "member": Parameter(TEXT, "Name of the other member"),
            "without": Parameter(TEXT, "Beginnings of the keys that are left out, separated by spaces"),
            "load_key": Parameter(TEXT, "Key of the other member's load"),
            "load": Parameter(STRENGTH, "Value of that load"),
            "size": Parameter(SIZE, "Crack size"),
            "residual": optional(STRENGTH, "Uniform residual stress"),
            "life": optional(NUMBER, "Required life"),
        },
        varies={
            "size": Parameter(SIZE, "Takes the crack size"),
            "residual": optional(STRENGTH, "Takes the residual stress"),
            "life": optional(NUMBER, "Takes the required life"),
        },
        outputs={"part": _PART},
    ),
    "geometry.value": Procedure(
        "_geometry:value",
        "Evaluate a formula with the other geometry.",
        arguments={"part": _PART, "of": Parameter(Y, "The formula")},
        outputs={"result": Parameter(Y, "The value of the formula")},
    ),
    "geometry.limits": Procedure(
        "_geometry:limits",
        "Test the blocking limits with the other geometry.",
        arguments={"part": _PART},
        outputs=LIMITS,
    ),
}
