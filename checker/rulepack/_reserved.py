"""Every name that has a meaning to the engine. The rules are free to use all others."""

from __future__ import annotations

from dataclasses import dataclass

from checker.formula import FACTOR, PLAIN, TEMPERATURE, Type, Unit, ValueKind
from checker.inputs import Field

FACTOR_SYMBOL = "n"
POINT_SET = "cloud"
POINT_FACTOR = "n_p"
EXCLUDED_COUNT = "excluded_count"
EXCLUDED_FACTOR = "n_excluded"
EXCLUDED_REASONS = "excluded_reasons"
OVERRIDDEN = "overridden"
SEVERAL_LOAD_CASES = "several_load_cases"
ADDITIONAL_FACTOR = "k_additional"
METHOD_SUITS = "method_suits"
SELECTED_FACTOR = "n_selected"
OTHER_FACTOR = "n_other_methods"
LIBRARY_USED = "library_values_used"
LIBRARY_TOUGHNESS = "library_toughness_used"
LIBRARY_DUCTILITY = "library_ductility_alone"
LIBRARY_COLDEST = "T_library_min"
LIBRARY_HOTTEST = "T_library_max"
ABOVE_TESTS = "values_above_tests"
CUT_OFF = "inputs_cut_off"
DOUBTS = "doubts_on_tests"

EVERY_CHECK = "all"
"""In a limit's `of`: every check type, those of later packs included."""

REQUIRED = Field("required_factor", "Required factor", symbols=("n_req",), bounds=(("above", 0.0),))
SERVICE_TEMPERATURE = Field(
    "temperature", "Service temperature", symbols=("T_s",), unit=Unit("degC", TEMPERATURE), bounds=(("above", 0.0),)
)


@dataclass(frozen=True)
class ReservedName:
    kind: Unit | ValueKind
    meaning: str

    @property
    def type(self) -> Type:
        return self.kind.dimension if isinstance(self.kind, Unit) else self.kind

    @property
    def unit(self) -> Unit:
        return self.kind if isinstance(self.kind, Unit) else PLAIN


_DEGREES = SERVICE_TEMPERATURE.unit

FOR_EVERY_RULE = {
    REQUIRED.symbols[0]: ReservedName(PLAIN, "The required factor"),
    SERVICE_TEMPERATURE.symbols[0]: ReservedName(_DEGREES, "The service temperature, where the case gives one"),
    OVERRIDDEN: ReservedName(ValueKind.CONDITION, "Whether the case names the method"),
    SEVERAL_LOAD_CASES: ReservedName(ValueKind.CONDITION, "Whether the check is judged in more than one load case"),
    ADDITIONAL_FACTOR: ReservedName(PLAIN, "The product of the additional factors, where the check has any"),
    METHOD_SUITS: ReservedName(ValueKind.CONDITION, "Whether the method's `applies` holds"),
    SELECTED_FACTOR: ReservedName(FACTOR, "The factor by the flowchart's own method, where the case names another"),
}

FOR_LIMITS = {
    OTHER_FACTOR: ReservedName(FACTOR, "The least factor by the other methods whose `applies` holds"),
    LIBRARY_USED: ReservedName(
        ValueKind.TEXT, "The keys used from a library material, except its `by_temperature` rows and its constants"
    ),
    LIBRARY_TOUGHNESS: ReservedName(ValueKind.CONDITION, "Whether one of those has `property_kind: toughness`"),
    LIBRARY_DUCTILITY: ReservedName(ValueKind.CONDITION, "Whether all of those have `property_kind: ductility`"),
    LIBRARY_COLDEST: ReservedName(_DEGREES, "The lower of that material's `temperatures`"),
    LIBRARY_HOTTEST: ReservedName(_DEGREES, "The higher of them"),
    ABOVE_TESTS: ReservedName(
        ValueKind.TEXT, "Where a property used is both typed and tested: those typed higher, or `none`"
    ),
    CUT_OFF: ReservedName(
        ValueKind.TEXT, "The keys of the check that a pack for 1.0 no longer reads, where there are any"
    ),
    DOUBTS: ReservedName(ValueKind.TEXT, "Where a derivation has doubts: those on the properties used, or `none`"),
}
"""These are known only once the factor is."""

SUPPLIED = FOR_EVERY_RULE | FOR_LIMITS

PLACED = {
    POINT_SET: ReservedName(ValueKind.DATA, "All judged points of a file, for a procedure that sums over the model"),
    EXCLUDED_COUNT: ReservedName(PLAIN, "How many points of a file the case excludes"),
    EXCLUDED_FACTOR: ReservedName(FACTOR, "The least factor among them"),
    EXCLUDED_REASONS: ReservedName(ValueKind.TEXT, "The reasons that the case gives"),
}
"""The engine gives these to a check that reads a file of stresses, where its own rules declare them `placed`."""

READ = {
    FACTOR_SYMBOL: ReservedName(FACTOR, "The factor, on which the verdict rests"),
    POINT_FACTOR: ReservedName(FACTOR, f"Only beside `{POINT_SET}`: the factor by which single points are ranked"),
}
"""The engine reads these steps of a check's own rules."""


def has_check_symbol(check_type: str) -> str:
    return f"has_{check_type}_check"


EIGENVALUES = "tensor.eigenvalues"
"""The procedure that takes arrays of load cases."""
READING = "results.read"
"""The procedure whose step makes a model one of many points. Its `vary` names the symbol of each stress."""
