"""Whole `designcheck report` processes, beside those of release 1.0.0. It takes about four minutes."""

import os
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from statistics import mean

from benchmarks.measuring import RELEASE, ROOT, Run, check_out, machine, process, show
from checker.service.jobs import ServiceSettings


def write_case(folder: Path, checks: int) -> Path:
    """Repeat the ship deck's two checks, each with its own stress and crack."""
    lines = [(ROOT / "cases" / "ship_deck.yaml").read_text(encoding="utf-8").partition("checks:\n")[0] + "checks:"]
    for index in range(checks):
        stress = f"{30 + 0.21 * index:g} MPa"
        if index % 2:
            geometry = f"{{type: center_crack, width: 12 m, thickness: 30 mm, total_length: {40 + index / 4} mm}}"
            keys = f"type: fracture, geometry: {geometry}, loads: {{membrane_stress: {stress}}}"
        else:
            keys = f"type: static, stress: {{xx: {stress}}}"
        lines.append(f"  - {{id: check-{index}, {keys}}}")
    path = folder / f"checks-{checks}.yaml"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def report(checkout: Path, case: Path) -> Run:
    start = (
        f"import runpy, sys; sys.path.insert(0, {str(checkout)!r}); runpy.run_module('checker', run_name='__main__')"
    )
    output = case.with_name(f"{case.stem}-{checkout.name}.pdf")
    return process([sys.executable, "-c", start, "report", case, "-o", output], statuses=(0,))


def side_by_side(release: Path, case: Path) -> tuple[Run, Run]:
    """Run the release once, and this checkout again and again meanwhile, so that both meet the same load."""
    with ThreadPoolExecutor(1) as thread:
        old, new = thread.submit(report, release, case), [report(ROOT, case)]
        while not old.done():
            new.append(report(ROOT, case))
    return old.result(), replace(new[0], cpu_seconds=mean(run.cpu_seconds for run in new))


def compare(name: str, old: float, new: float, unit: str, target: float) -> None:
    show(name, f"{new:.3g} / {old:.3g} {unit} = {new / old:.2f}", f"{target} ×", new <= target * old)


def main(folder: Path) -> None:
    release = check_out(RELEASE, folder / "release")
    deck = folder / "ship_deck.yaml"
    deck.write_bytes((ROOT / "cases" / "ship_deck.yaml").read_bytes())
    # As when installed, both run from compiled bytecode. The first runs write it, and do not count.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print(f"{machine()}. CPU time and peak memory; this checkout / {RELEASE}.")

    side_by_side(release, deck)
    old, new = side_by_side(release, deck)
    compare("The ship deck", old.cpu_seconds, new.cpu_seconds, "s", 0.6)

    old, new = side_by_side(release, write_case(folder, 20))
    compare("20 checks", old.cpu_seconds, new.cpu_seconds, "s", 0.35)
    compare("20 checks, memory", old.megabytes, new.megabytes, "MB", 0.6)

    thirty, limit = report(ROOT, write_case(folder, 30)).cpu_seconds, ServiceSettings.seconds
    show("30 checks, against the service's time limit", f"{thirty:.1f} s", f"{limit:g} s", thirty < limit)

    hundred = report(ROOT, write_case(folder, 100))
    ratio = hundred.cpu_seconds / new.cpu_seconds
    show("100 checks, against 20", f"{hundred.cpu_seconds:.1f} s = {ratio:.1f} ×", "5 ×", ratio <= 5)
    show("100 checks, memory", f"{hundred.megabytes:.0f} MB", "700 MB", hundred.megabytes < 700)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
