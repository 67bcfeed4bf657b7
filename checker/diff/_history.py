"""Compare a git revision with the work tree or another revision. Each side has its own project, rules and data."""

from __future__ import annotations

import datetime
import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from operator import attrgetter
from pathlib import Path

from checker.diff._changes import Change, setting_changes
from checker.diff._regressions import CaseDiff, compare
from checker.engine import ProjectContext, Workspace
from checker.errors import Diagnostics, InputError
from checker.inputs import Snapshot, absolute, find_cases
from checker.results import CaseResult
from checker.rulepack import text_digest


class _Side:
    """A commit, or without a snapshot the work tree. Every path is that of the work tree, from the current folder."""

    def __init__(self, snapshot: Snapshot | None, today: datetime.date, guard: Callable[[Path], object]) -> None:
        self._snapshot = snapshot
        if snapshot:
            self._workspace = Workspace(today, snapshot.fetch, lambda path: guard(snapshot.in_work_tree(path)))
        else:
            self._workspace = Workspace(today, guard=guard)

    def has(self, path: Path) -> bool:
        return os.path.lexists(self._stored(path))

    def cases(self, paths: Sequence[Path], diagnostics: Diagnostics) -> list[Path]:
        errors = Diagnostics()
        found = find_cases([self._stored(path) for path in paths if self.has(path)], errors)
        diagnostics.extend(replace(error, file=self.shown(error.file)) for error in errors)
        return [Path(os.path.relpath(self.shown(str(file)))) for file in found]

    def judge(self, file: Path) -> CaseResult:
        result = self._workspace.check_file(self._stored(file))
        errors = tuple(replace(diagnostic, file=self.shown(diagnostic.file)) for diagnostic in result.errors)
        return replace(result, file=str(file), errors=errors) if self._snapshot else result

    def gives(self, result: CaseResult, file: Path) -> bool:
        return self._workspace.is_current(result, self._stored(file))

    def setting(self, file: str) -> ProjectContext:
        return self._workspace.setting(self._stored(Path(file)).parent)

    def shown(self, file: str) -> str:
        """Name a file of the snapshot as the work tree does."""
        return os.path.relpath(self._snapshot.in_work_tree(absolute(Path(file)))) if self._snapshot else file

    def _stored(self, path: Path) -> Path:
        return self._snapshot.in_copy(absolute(path)) if self._snapshot else path


class History:
    """Every path is that of the work tree, from the current folder."""

    def __init__(
        self, old: Snapshot, new: Snapshot | None, tolerance: float, guard: Callable[[Path], object] = Path
    ) -> None:
        """Without `new`, that side is the work tree. `guard` raises PermissionError for a forbidden file."""
        today = datetime.date.today()
        self._old, self._new, self._tolerance = _Side(old, today, guard), _Side(new, today, guard), tolerance
        self._shared: dict[tuple[int, int], tuple[Change, ...]] = {}

    @property
    def changes(self) -> tuple[Change, ...]:
        """To the projects and rules of the cases compared so far."""
        return tuple(dict.fromkeys(change for changes in self._shared.values() for change in changes))

    def knows(self, path: Path) -> bool:
        return self._new.has(path) or bool(self.old_cases([path]))

    def old_cases(self, paths: Sequence[Path]) -> list[Path]:
        # A project that was broken then makes an error of each of its cases, which is reported there.
        return self._old.cases(paths, Diagnostics())

    def new_cases(self, paths: Sequence[Path], diagnostics: Diagnostics) -> list[Path]:
        return self._new.cases(paths, diagnostics)

    def compare(
        self, old_files: Sequence[Path], new_files: Sequence[Path], advance: Callable[[], None]
    ) -> Iterator[CaseDiff | None]:
        """None for each case that is unchanged. `advance` is called for each of `new_files`."""
        known, kept = set(old_files), set(new_files)
        added = []
        for file in new_files:
            new = self._new.judge(file)
            if file not in known:
                added.append(new)
            elif not new.errors and self._old.gives(new, file):
                yield None
            else:
                yield self._pair(self._old.judge(file), new)
            advance()
        removed = [self._old.judge(file) for file in old_files if file not in kept]
        yield from (self._pair(old, new) for old, new in _moved(removed, added))

    def _pair(self, old: CaseResult | None, new: CaseResult | None) -> CaseDiff | None:
        shared = self._setting_changes(old.file, new.file) if old and new else ()
        found = compare(old, new, shared, self._tolerance)
        return found and replace(found, changes=tuple(map(self._shown, found.changes)))

    def _shown(self, change: Change) -> Change:
        return replace(change, file=self._old.shown(self._new.shown(change.file)))

    def _setting_changes(self, old_file: str, new_file: str) -> tuple[Change, ...]:
        try:
            old, new = self._old.setting(old_file), self._new.setting(new_file)
        except InputError:
            return ()
        key = (id(old), id(new))
        if key not in self._shared:
            self._shared[key] = tuple(map(self._shown, setting_changes(old, new)))
        return self._shared[key]


def _source_digest(case: CaseResult) -> str:
    return text_digest(case._origin.source)


def _moved(removed: list[CaseResult], added: list[CaseResult]) -> Iterator[tuple[CaseResult | None, CaseResult | None]]:
    """Pair each moved case with its old self, by its text or its id, where no other case has the same."""
    for identity in (_source_digest, attrgetter("id")):
        gone, come = Counter(map(identity, removed)), Counter(map(identity, added))
        moved = {identity(old): old for old in removed if gone[identity(old)] == come[identity(old)] == 1}
        yield from ((moved[identity(new)], new) for new in added if identity(new) in moved)
        removed, added = ([case for case in side if identity(case) not in moved] for side in (removed, added))
    yield from ((old, None) for old in removed)
    yield from ((None, new) for new in added)
