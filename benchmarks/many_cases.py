"""Throughput of `designcheck check`, as whole processes: python -m benchmarks.many_cases"""

import argparse
import os
import tempfile
from contextlib import chdir
from pathlib import Path

from benchmarks.measuring import DESIGNCHECK, RELEASE, ROOT, Run, check_out, machine, process, show

SHIP_DECK = ROOT / "cases" / "ship_deck.yaml"


def write_cases(folder: Path, count: int) -> Path:
    """Each has its own stress and crack, so that nothing computed for one serves another."""
    text = SHIP_DECK.read_text(encoding="utf-8")
    folder.mkdir()
    for index in range(count):
        own = text.replace("50 MPa", f"{40 + index / 1000:g} MPa").replace("65 mm}", f"{60 + index / 2000:g} mm}}")
        (folder / f"deck_{index:05}.yaml").write_text(own.replace("ship_deck", f"deck_{index}"), encoding="utf-8")
    return folder


def checked(folder: Path, count: int, *options: str, repeats: int = 1) -> Run:
    run = process([*DESIGNCHECK, "check", folder, *options], repeats, statuses=[0])
    if not run.output.endswith(f"{count} cases: {count} pass\n"):
        raise SystemExit(f"not all {count} cases passed")
    return run


def timed(run: Run) -> str:
    return f"{run.seconds:.2f} s, CPU {run.cpu_seconds:.2f} s"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="leave out the 10,000 cases")
    quick = parser.parse_args().quick
    print(machine())
    with tempfile.TemporaryDirectory() as scratch:
        # An installed package has its bytecode.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["DESIGNCHECK_CACHE"] = os.devnull
        cold = process([*DESIGNCHECK, "check", SHIP_DECK], 7, statuses=[0])
        os.environ["DESIGNCHECK_CACHE"] = scratch
        one = process([*DESIGNCHECK, "check", SHIP_DECK], 7, statuses=[0])
        show("One case", timed(one))
        show("One case, with no cache of accepted packs", timed(cold))

        folder = write_cases(Path(scratch, "thousand"), 1000)
        thousand = checked(folder, 1000, repeats=3)
        alone = checked(folder, 1000, "--jobs", "1", repeats=3)
        for name, run in (("1,000 cases", thousand), ("1,000 cases, --jobs 1", alone)):
            ratio = run.seconds / one.seconds
            show(name, timed(run), f"{ratio:.1f} times one")
        with chdir(check_out(RELEASE, Path(scratch, "release"))):
            earlier = checked(folder, 1000, repeats=3)
        show(
            "1,000 cases, release 1.0.0", timed(earlier), f"today takes {thousand.seconds / earlier.seconds:.2f} times"
        )
        as_json = process([*DESIGNCHECK, "check", folder, "--format", "json"], 3, statuses=[0])
        ratio = as_json.seconds / one.seconds
        show("1,000 cases, --format json", timed(as_json), f"{ratio:.1f} times one")
        if quick:
            return
        many = checked(write_cases(Path(scratch, "many"), 10_000), 10_000)
        ratio = many.seconds / thousand.seconds
        show("10,000 cases", timed(many), f"{ratio:.1f} times 1,000")
        processes = 1 + min(os.cpu_count() or 1, 8)
        total = processes * many.megabytes
        show("10,000 cases, largest process", f"{many.megabytes:.0f} MB")
        show(f"10,000 cases, bound for all {processes} processes", f"{total:.0f} MB")


if __name__ == "__main__":
    main()
