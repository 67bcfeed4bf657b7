"""How soon the page of a case follows an edit, in the Chromium that is on PATH: python -m benchmarks.page_edit

The time runs from the input in the form to the first frame that shows the new margins, and to the first that shows
their calculation.
"""

import argparse
import shutil
import statistics
import sys

from playwright.sync_api import Page, sync_playwright

from benchmarks.measuring import ROOT, machine, show
from benchmarks.service_load import service

MOST_SECONDS = 1
EDITS = {
    "ship_deck": "checks[1].loads.membrane_stress",
    "gearbox_shaft": "checks[0].alternating.bending_moment",
    "bracket": "parameters.F",
    "vessel_weld": "checks[0].geometry.depth",
    "actuator_bracket": "parameters.reach",
}
"""The field that is changed in each case. The last has 30 load cases and a solver's file."""
OFFLINE = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
TIMED_EDIT = """(field, value) => {
    const start = performance.now();
    const shown = (part) => new Promise((resolve) => new MutationObserver((_, observer) => {
        if (part.ariaBusy === "true") return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
    }).observe(part, {attributeFilter: ["aria-busy"]}));
    field.value = value;
    field.dispatchEvent(new Event("input", {bubbles: true}));
    return Promise.all(["outcome", "calculation"].map((id) => shown(document.getElementById(id))));
}"""


def margins(page: Page) -> list[str]:
    return page.locator("#details [data-margin]").evaluate_all("(cells) => cells.map((cell) => cell.dataset.margin)")


def edit_times(page: Page, name: str, count: int) -> list[list[float]]:
    """Lower a value by another per cent each time, so that no answer can be an earlier one."""
    field, seconds = page.locator(f"[name='{name}']"), []
    page.locator("#outcome[aria-busy=false]").wait_for()
    page.locator("#calculation[aria-busy=false]").wait_for()
    number, unit = field.input_value().split(" ")
    for step in range(1, count + 1):
        before = margins(page)
        seconds.append(field.evaluate(TIMED_EDIT, f"{float(number) * 0.99**step:.6g} {unit}"))
        if margins(page) in (before, []):
            raise SystemExit(f"The margins did not follow {name}: {page.locator('#summary').inner_text()}")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--edits", type=int, default=10, help="of each case")
    count, slowest = parser.parse_args().edits, []
    print(machine())
    with service(60, ROOT / "cases") as (url, _), sync_playwright() as playwright:
        chromium = shutil.which("chromium") or shutil.which("chromium-browser")
        page = playwright.chromium.launch(executable_path=chromium, args=OFFLINE).new_page()
        page.set_viewport_size({"width": 1440, "height": 900})
        for case, name in EDITS.items():
            page.goto(f"{url}/case?case={case}.yaml")
            seconds, typeset = zip(*edit_times(page, name, count), strict=True)
            slowest.append(max(seconds))
            figure = f"{statistics.median(seconds):.2f} / {max(seconds):.2f} s"
            show(f"{case}, median / slowest of {count} edits", figure, "under 1 s", max(seconds) < MOST_SECONDS)
            show("  its calculation", f"{statistics.median(typeset):.2f} / {max(typeset):.2f} s")
    sys.exit(max(slowest) >= MOST_SECONDS)


if __name__ == "__main__":
    main()
