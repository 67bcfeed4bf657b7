"""Read a case against the fields that the rules declare."""

from checker.case._additional_factors import ADDITIONAL_FACTORS
from checker.case._case import (
    CASE_FIELDS,
    CaseInput,
    condition_names,
    depends_on,
    loads_left_out,
    names_in,
    read_case,
    shared_names,
    unused_loads,
    used_parameters,
)
from checker.case._check import COMMON, METHOD, CheckInput, own_fields
from checker.case._load_cases import LOAD_CASE_FIELDS, LOAD_CASES, LoadCase
from checker.case._load_cases import TABLE_FIELDS as LOAD_CASE_TABLE_FIELDS
from checker.case._narrative import CHECK_NARRATIVE
from checker.case._options import AS_STATED, OPTION_FIELDS, read_options
from checker.case._schema import case_schema_text
from checker.case._waivers import WAIVER_FIELDS, waiver_states

__all__ = [
    "ADDITIONAL_FACTORS",
    "AS_STATED",
    "CASE_FIELDS",
    "CHECK_NARRATIVE",
    "COMMON",
    "LOAD_CASES",
    "LOAD_CASE_FIELDS",
    "LOAD_CASE_TABLE_FIELDS",
    "METHOD",
    "OPTION_FIELDS",
    "WAIVER_FIELDS",
    "CaseInput",
    "CheckInput",
    "LoadCase",
    "case_schema_text",
    "condition_names",
    "depends_on",
    "loads_left_out",
    "names_in",
    "own_fields",
    "read_case",
    "read_options",
    "shared_names",
    "unused_loads",
    "used_parameters",
    "waiver_states",
]
