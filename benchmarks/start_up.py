"""One check, as a whole process, beside the same check by an earlier commit.

    python -m benchmarks.start_up [COMMIT] [--rounds N]

The two take turns and are compared by CPU time, so other work on the machine affects both alike. Both run with
compiled bytecode and with their packs already accepted, as on any run but the first.
"""

import argparse
import os
import re
import shutil
import statistics
import tempfile
from contextlib import chdir
from pathlib import Path

from benchmarks.measuring import DESIGNCHECK, RELEASE, ROOT, check_out, machine, process

CASES = {
    "static": "cases/steel_lever.yaml",
    "fracture": "cases/surface_crack.yaml",
    "project with a pack": "examples/company/cases/struts.yaml",
}


def doubled(folder: Path) -> Path:
    """Copy this checkout, and add each rule again under a new id, and ten tables of 5,000 numbers."""
    for name in ("checker", "rules", "schemas", "reports"):
        shutil.copytree(ROOT / name, folder / name)
    files = {file: file.read_text(encoding="utf-8") for file in sorted((folder / "rules").rglob("*.yaml"))}
    ids = set(re.findall(r"^(?:rule|check|derivation|family|decision): (\w+)", "\n".join(files.values()), re.M))
    references = r"(^(?:rule|check|derivation|family|decision|uses|of|methods|select|default|name):|\bthen:)"
    for file, text in files.items():
        documents = [part for part in text.split("\n---\n") if not re.search(r"^(pack|work|table):", part, re.M)]
        copy = re.sub(r"^(limit|material): ", r"\1: copy_", "\n---\n".join(documents), flags=re.M)
        copy = re.sub(
            references + r"(\s*\[[^\]]*\]|(?:\s+- \w+)+| \w+)",
            lambda found: found[1] + re.sub(r"\w+", lambda word: word[0] + "_copy" * (word[0] in ids), found[2]),
            copy.replace("when_given: material.", "when_given: material.copy_"),
            flags=re.M,
        )
        file.with_stem(f"{file.stem}-copy").write_text(copy, encoding="utf-8")
    table = "title: Large\nsource: {work: manual}\nexamples: [{at: [0, 0], value: 0, origin: Definition}]\n"
    table += f"axes: {{x: {list(range(100))}, y: {list(range(50))}}}\nvalues:\n" + f"  - {list(range(50))}\n" * 100
    for index in range(10):
        (folder / "rules" / f"large-{index}.yaml").write_text(f"table: large_{index}\n{table}", encoding="utf-8")
    return folder


def cpu_seconds(checkout: Path, case: Path) -> float:
    with chdir(checkout):
        return process([*DESIGNCHECK, "check", case]).cpu_seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", nargs="?", default=RELEASE)
    parser.add_argument("--rounds", type=int, default=15)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["DESIGNCHECK_CACHE"] = str(folder / "cache")
        os.environ.setdefault("PYTHONPYCACHEPREFIX", str(folder / "bytecode"))
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        earlier = check_out(arguments.commit, folder / "earlier")
        checkouts = (earlier, ROOT, doubled(folder / "doubled"))
        print(f"{machine()}. Median CPU time, and median ratio, of {arguments.rounds} rounds.")
        print(f"{'':20} {arguments.commit:>16} {'this checkout':>16} {'pack doubled':>16}")
        for title, case in CASES.items():
            rounds = [[cpu_seconds(top, earlier / case) for top in checkouts] for _ in range(arguments.rounds + 1)]
            cells = []
            for index in range(len(checkouts)):
                seconds = statistics.median(times[index] for times in rounds[1:])
                ratio = statistics.median(times[index] / times[0] for times in rounds[1:])
                cells.append(f"{seconds * 1000:.0f} ms ({ratio:.2f})".rjust(16))
            print(f"{title:20}", *cells, flush=True)


if __name__ == "__main__":
    main()
