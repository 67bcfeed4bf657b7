"""The work behind each request, and the processes that do it."""

from checker.service.jobs._allowed_files import Uploads, posted_path, readable_path
from checker.service.jobs._answers import BYTES, HTML, JSON, PDF, YAML, Answer, Refused, json_answer
from checker.service.jobs._cases import (
    UNNAMED,
    VERDICT_HEADER,
    attachment,
    case_name,
    check_job,
    file_name,
    folder_context,
    judge_posted,
    judge_source,
    judge_stored,
    pdf_answer,
    report_job,
)
from checker.service.jobs._dispatch import Pools
from checker.service.jobs._editable_files import is_case, refuse_project_files
from checker.service.jobs._lookups import materials_job, rules_job, schema_job, schema_names
from checker.service.jobs._parts import Body, BodyPart, main_part, parts_of
from checker.service.jobs._saving import Precondition, etag_of, fetch_job, save_job, save_with_data_job, store
from checker.service.jobs._settings import MEGABYTE, TOKEN_VARIABLE, ServiceSettings
from checker.service.jobs._verification import verify_job, verify_posted

__all__ = [
    "BYTES",
    "HTML",
    "JSON",
    "MEGABYTE",
    "PDF",
    "TOKEN_VARIABLE",
    "UNNAMED",
    "VERDICT_HEADER",
    "YAML",
    "Answer",
    "Body",
    "BodyPart",
    "Pools",
    "Precondition",
    "Refused",
    "ServiceSettings",
    "Uploads",
    "attachment",
    "case_name",
    "check_job",
    "etag_of",
    "fetch_job",
    "file_name",
    "folder_context",
    "is_case",
    "json_answer",
    "judge_posted",
    "judge_source",
    "judge_stored",
    "main_part",
    "materials_job",
    "parts_of",
    "pdf_answer",
    "posted_path",
    "readable_path",
    "refuse_project_files",
    "report_job",
    "rules_job",
    "save_job",
    "save_with_data_job",
    "schema_job",
    "schema_names",
    "store",
    "verify_job",
    "verify_posted",
]
