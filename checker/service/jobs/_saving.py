"""Fetch and store a case or a data file. A version that the client has not seen is never replaced."""

from __future__ import annotations

import hashlib
import stat
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from checker.errors import ReportError
from checker.inputs import MAX_BYTES
from checker.outputs import refuse_to_overwrite, replacing
from checker.service.jobs._allowed_files import posted_path, readable_path
from checker.service.jobs._answers import BYTES, YAML, Answer, Refused, json_answer
from checker.service.jobs._cases import attachment
from checker.service.jobs._editable_files import editable_path, is_case_text, is_yaml
from checker.service.jobs._parts import Body, parts_of
from checker.service.jobs._settings import MEGABYTE


def etag_of(content: bytes) -> str:
    return f'"{hashlib.sha256(content).hexdigest()}"'


@dataclass(frozen=True)
class Precondition:
    """What the client expects to replace."""

    etags: tuple[str, ...] = ()
    """Empty where it expects no file."""

    @staticmethod
    def of(if_match: str, if_none_match: str) -> Precondition:
        """Read a request's headers. `If-Match: *` is refused, since it would replace any version."""
        etags = tuple(filter(None, map(str.strip, if_match.split(","))))
        if (etags and "*" not in etags and not if_none_match) or (not etags and if_none_match.strip() == "*"):
            return Precondition(etags)
        hint = "Send either If-Match with the ETag that GET gave, or If-None-Match: * for a new file."
        raise Refused(428, f"the request does not say which version it replaces. {hint}")

    def check(self, path: Path) -> None:
        if not path.exists():
            if self.etags:
                raise Refused(412, f"'{path}' has been removed or renamed since it was opened. Save it as a new file.")
        elif not self.etags:
            raise Refused(412, f"'{path}' exists already. Choose another name, or open that file.")
        elif etag_of(path.read_bytes()) not in self.etags:
            raise Refused(412, f"'{path}' has changed since it was opened. Open it again, and repeat the edit.")


def store(path: Path, content: bytes, expected: Precondition, *, even_if_signed: bool = False) -> None:
    """Write a file whole, or raise Refused. Only the one process of the writing pool may call this."""
    try:
        expected.check(path)
        if path.exists() and not path.stat().st_mode & stat.S_IWUSR:
            raise Refused(403, f"'{path}' is read-only. Make it writable, or choose another name.")
        with replacing(path, even_if_signed=even_if_signed) as stream:
            stream.write(content)
            # Again, because another program may have saved the file meanwhile.
            expected.check(path)
    except ReportError as error:
        raise Refused(409, str(error)) from None
    except OSError as error:
        raise Refused(409, f"'{path}' cannot be written: {error.strerror}. Choose another place.") from None


def fetch_job(name: str, max_bytes: int) -> Answer:
    try:
        path = editable_path(name)
        with path.open("rb") as stream:
            content = stream.read(max_bytes + 1)
    except (OSError, ValueError):
        raise Refused(404, f"'{name[:200]}' is no case of the served folder, and no data file of one.") from None
    if len(content) > max_bytes:
        raise Refused(413, f"the file is larger than {max_bytes / MEGABYTE:g} MB. Serve with a larger --max-size.")
    return Answer(content, YAML if is_yaml(path) else BYTES, 200, attachment(path.name) | {"ETag": etag_of(content)})


def save_job(name: str, expected: Precondition, body: Body) -> Answer:
    path, content = _to_store(name, body.path)
    store(path, content, expected)
    return _saved(path, content, expected)


def save_with_data_job(name: str, data_names: Sequence[str], expected: Precondition, body: Body) -> Answer:
    """Store the body's first part as a case, and the others beside it under their names: all of them or none."""
    parts = parts_of(body)
    if len(parts) != len(data_names) + 1:
        raise Refused(422, "the request does not hold the case and each of its uploads. Reload the page.")
    path, content = _to_store(name, parts[0].path)
    expected.check(path)
    new = []
    for data_name, part in zip(data_names, parts[1:], strict=True):
        beside = f"{path.parent.as_posix()}/{data_name}".removeprefix("./")
        if not _is_stored(beside, part.path):
            new.append(_to_store(beside, part.path))
    with ExitStack() as undo:
        folders = {folder for file, _ in (*new, (path, content)) for folder in file.parents if not folder.exists()}
        for folder in sorted(folders):
            undo.callback(_remove, folder)
        for file, data in new:
            store(file, data, Precondition())
            undo.callback(_remove, file)
        store(path, content, expected)
        undo.pop_all()
    return _saved(path, content, expected)


def _is_stored(name: str, upload: Path) -> bool:
    """Tell whether the folder has an upload already. Raises Refused where a different file has its name."""
    try:
        path = readable_path(posted_path(name))
        status = path.stat()
        is_alike = stat.S_ISREG(status.st_mode) and status.st_size == upload.stat().st_size
        same = is_alike and path.read_bytes() == upload.read_bytes()
    except (OSError, ValueError):
        return False
    if not same:
        hint = "Upload your file under another name."
        raise Refused(409, f"the folder already has a different {name}, which is not replaced. {hint}")
    return True


def _remove(path: Path) -> None:
    with suppress(OSError):
        (path.rmdir if path.is_dir() else path.unlink)()


def _to_store(name: str, sent: Path) -> tuple[Path, bytes]:
    """Return the place and the content of a case or a data file. Raises Refused for anything else."""
    try:
        path = editable_path(name)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise Refused(403, f"'{name[:200]}' is not written: {cause}. Only cases and their data are saved.") from None
    content = sent.read_bytes()
    if is_yaml(path) and len(content) > MAX_BYTES:
        raise Refused(413, f"the case is larger than the limit of {MAX_BYTES / MEGABYTE:g} MB. Split it.")
    if is_yaml(path) and not is_case_text(content):
        raise Refused(422, "this is not a case, so it is not saved. A case has `material` and `checks`.")
    try:
        refuse_to_overwrite(sent)
    except ReportError:
        raise Refused(422, "this holds a key, a certificate or a signed record, so it is not saved.") from None
    return path, content


def _saved(path: Path, content: bytes, expected: Precondition) -> Answer:
    saved = json_answer({"path": path.as_posix(), "etag": etag_of(content)})
    return replace(saved, status=200 if expected.etags else 201, headers={"ETag": etag_of(content)})
