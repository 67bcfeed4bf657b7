"""designcheck diff"""

from __future__ import annotations

import os
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import click

from checker.cli.common import OUTPUT, PATHS, as_results, emit, keep_inputs, progress
from checker.diff import WRITERS, Diff, History, compare
from checker.errors import Diagnostics
from checker.inputs import Snapshot, commit_of, top_folder


@click.command("diff")
@click.argument("revision", metavar="REV")
@PATHS
@click.option("--to", "later", metavar="REV", help="Compare with this later revision, in place of the work tree.")
@click.option("--format", "form", type=click.Choice(list(WRITERS)), default="text", show_default=True)
@OUTPUT
@click.option(
    "--tolerance",
    metavar="PERCENT",
    type=float,
    default=0,
    help="A factor may fall by this much without being a regression. By default it may not fall.",
)
def command(
    revision: str, paths: tuple[Path, ...], later: str | None, form: str, output: Path | None, tolerance: float
) -> None:
    """Show what changed since the git revision REV, worst first; by default in the whole checkout.

    Exit status 1 on a regression: a worse verdict, a lower factor or required factor, a newly broken limit, a new or
    extended waiver, or a removed check.
    """
    if not 0 <= tolerance <= 100:
        raise click.BadParameter("it must be from 0 to 100.", param_hint="--tolerance")
    top = top_folder(
        next((folder for folder in (paths[0], *paths[0].parents) if folder.is_dir()), Path()) if paths else Path()
    )
    commit, later_commit = commit_of(top, revision), None if later is None else commit_of(top, later)
    with tempfile.TemporaryDirectory(prefix="designcheck-") as scratch:
        old = Snapshot(top, commit, Path(scratch, "old"))
        new = Snapshot(top, later_commit, Path(scratch, "new")) if later_commit else None
        history, diagnostics = History(old, new, tolerance / 100), Diagnostics()
        old_files, new_files = _both_sides(
            [_within(path, top) for path in paths or [top]], history, later or "the work tree", diagnostics
        )
        keep_inputs(output, new_files)
        with progress(len(new_files), "Comparing") as advance:
            compared = list(history.compare(old_files, new_files, advance))
    compared += [compare(None, result, (), 0) for result in as_results(diagnostics)]
    diff = Diff.of(revision, commit, compared, history.changes, later, later_commit)
    emit(WRITERS[form](diff), output, for_people=form == "text")
    sys.exit(diff.status)


def _within(path: Path, top: Path) -> Path:
    """From the current folder, so that both revisions name a file alike."""
    real = path.resolve() if path.is_dir() else path.parent.resolve() / path.name
    if not real.is_relative_to(top):
        raise click.UsageError(f"{path} is outside the git checkout {top}. Compare one checkout at a time.")
    return Path(os.path.relpath(real))


def _both_sides(
    paths: Sequence[Path], history: History, newer: str, diagnostics: Diagnostics
) -> tuple[list[Path], list[Path]]:
    for path in paths:
        if not history.knows(path):
            raise click.UsageError(f"{path} is neither in {newer} nor in that revision. Check the path.")
    old_files, new_files = history.old_cases(paths), history.new_cases(paths, diagnostics)
    if not old_files and not new_files:
        diagnostics.raise_any()
        raise click.UsageError(f"no case was found in {', '.join(map(str, paths))}, now or in that revision.")
    return old_files, new_files
