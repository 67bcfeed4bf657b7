"""Read YAML with positions, typed fields, the project file and git."""

from checker.inputs._discovery import SUFFIXES, find_cases
from checker.inputs._encoding import FALLBACK, decode, encoding_of, plain_text
from checker.inputs._entries import ReadContext, as_typed, choose, read_entry, split_source
from checker.inputs._fields import BOUNDS, FILE_SETTINGS, Curve, Field, FieldEntry, ProfileInput, file_settings
from checker.inputs._files import DataFile, Files, UsedFile, read_small
from checker.inputs._forms import FieldValues, Form, ParsedFields
from checker.inputs._git import Snapshot, commit_of, git_output, staged_files, top_folder
from checker.inputs._parameters import parameter_values, read_other_value, read_parameters
from checker.inputs._progress import LISTENER, report_progress
from checker.inputs._project import (
    MISNAMED_PROJECT,
    PAPERS,
    PROJECT_FILE,
    ROLES,
    TIMESTAMPS,
    Project,
    absolute,
    find_project_file,
    load_project,
    read_project,
)
from checker.inputs._resemblance import resembles_a_case
from checker.inputs._schema import conforms
from checker.inputs._yaml import (
    MAX_BYTES,
    MappingNode,
    ScalarNode,
    SequenceNode,
    YamlNode,
    find,
    nearest_location,
    plain_data,
    read_documents,
    read_mapping,
    to_yaml,
)

__all__ = [
    "BOUNDS",
    "FALLBACK",
    "FILE_SETTINGS",
    "LISTENER",
    "MAX_BYTES",
    "MISNAMED_PROJECT",
    "PAPERS",
    "PROJECT_FILE",
    "ROLES",
    "SUFFIXES",
    "TIMESTAMPS",
    "Curve",
    "DataFile",
    "Field",
    "FieldEntry",
    "FieldValues",
    "Files",
    "Form",
    "MappingNode",
    "ParsedFields",
    "ProfileInput",
    "Project",
    "ReadContext",
    "ScalarNode",
    "SequenceNode",
    "Snapshot",
    "UsedFile",
    "YamlNode",
    "absolute",
    "as_typed",
    "choose",
    "commit_of",
    "conforms",
    "decode",
    "encoding_of",
    "file_settings",
    "find",
    "find_cases",
    "find_project_file",
    "git_output",
    "load_project",
    "nearest_location",
    "parameter_values",
    "plain_data",
    "plain_text",
    "read_documents",
    "read_entry",
    "read_mapping",
    "read_other_value",
    "read_parameters",
    "read_project",
    "read_small",
    "report_progress",
    "resembles_a_case",
    "split_source",
    "staged_files",
    "to_yaml",
    "top_folder",
]
