"""The types and parameters that procedures of several fields share."""

from checker.formula import NUMBER, Dimension, ValueKind
from checker.rulepack.registry._signature import Generic, Parameter

CONDITION, TEXT, DATA = ValueKind.CONDITION, ValueKind.TEXT, ValueKind.DATA
X, Y = Generic("any dimension X"), Generic("any dimension Y")
SIZE = Generic("dimension L, normally a length")
INTENSITY = Generic("dimension K, normally a stress intensity")
STRENGTH = Generic("dimension S, normally a stress")


def free(meaning: str) -> Parameter:
    """Declare a quantity whose dimension is tied to no other."""
    return Parameter(ValueKind.ANY, meaning, always_read=False)


def optional(holds: Dimension | ValueKind | Generic, meaning: str) -> Parameter:
    """Declare an argument that may be left out, or have no value."""
    return Parameter(holds, meaning, optional=True, always_read=False)


def setting(default: float, meaning: str) -> Parameter:
    """Declare a plain number that has a default."""
    return Parameter(NUMBER, meaning, optional=True, default=default)


def columns(*roles: str) -> dict[str, Parameter]:
    return {f"{role}_column": optional(TEXT, f"The file's column for {role}") for role in roles}


FILE = Parameter(DATA, "The data file")
SYMBOL = {"symbol": Parameter(X, "The symbol that takes the other value")}
OTHER_VALUE = Parameter(X, "The other value of the symbol")
LIMITS = {
    "hold": Parameter(CONDITION, "All of the limits hold"),
    "broken": Parameter(TEXT, "The ids of those that do not hold"),
}
CONFIDENCE = Parameter(NUMBER, "Confidence of each one-sided bound")
SUSPENSIONS = {
    "status_column": optional(TEXT, "The column that tells which specimens broke, or none"),
    "suspended": optional(TEXT, "Its mark for a specimen that did not break"),
}
FILE_FACTS = {
    "both_faces": Parameter(CONDITION, "The file has both faces of its shells"),
    "other_face_unread": Parameter(CONDITION, "The columns of another face are not read"),
    "averaged": Parameter(CONDITION, "The stresses are averaged over sections"),
    "modal": Parameter(CONDITION, "Mode shapes or harmonic results are judged"),
    "converged": Parameter(CONDITION, "The solution converged"),
    "inside_elements": Parameter(CONDITION, "The points lie inside the elements"),
    "all_nodes": Parameter(CONDITION, "Every node or element of the mesh has a stress"),
    "last_time": Parameter(NUMBER, "The solver's time at the last step"),
    "surely_plane": Parameter(CONDITION, "The displacements confirm a plane model"),
    "unread_tables": Parameter(TEXT, "The tables of stresses that are not judged"),
    "run_ended": Parameter(CONDITION, "The file goes on to the end of the solver's run"),
    "beams_bend": Parameter(CONDITION, "Bars or beams, given by their normal stresses alone, show bending"),
    "single_layer": Parameter(CONDITION, "One stress may stand for a whole section"),
    "bending_share": Parameter(NUMBER, "The share of bending in the strain of such sections"),
    "corner_ratio": Parameter(NUMBER, "The peak stress at element corners over that at integration points"),
    "sized": Parameter(CONDITION, "The points have volumes or areas"),
}
