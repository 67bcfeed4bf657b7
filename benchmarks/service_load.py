"""A bounded load on a service of its own, on loopback: python -m benchmarks.service_load

Every request has its own id and stress, and every upload the same name, so an answer that belongs to another shows.
"""

import argparse
import io
import math
import os
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import httpx
import psutil
import pypdf

from benchmarks.measuring import DESIGNCHECK, ROOT, machine, show

SHIP_DECK = (ROOT / "cases" / "ship_deck.yaml").read_text(encoding="utf-8")
YIELD_STRENGTH = 240
MOST_GROWTH = 0.10
QUEUED_CHECKS, WORKERS = 40, 2


@dataclass(frozen=True)
class Outcome:
    route: str
    seconds: float
    diagnostic: str
    """Nothing, `error` or `mixed up`."""


@contextmanager
def service(seconds: int, folder: Path | None = None) -> Iterator[tuple[str, psutil.Process]]:
    with tempfile.TemporaryDirectory() as empty:
        command = [
            *DESIGNCHECK,
            "serve",
            folder or empty,
            "--port",
            "0",
            "--workers",
            str(WORKERS),
            "--time-limit",
            str(seconds),
        ]
        environment = os.environ | {"DESIGNCHECK_TOKEN": ""}
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
            try:
                yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0], psutil.Process(server.pid)
            finally:
                server.terminate()


def ask(client: httpx.Client, route: str, number: int) -> Outcome:
    name, stress = f"deck-{number:05}", 40 + number / 1000
    case = SHIP_DECK.replace("id: ship_deck", f"id: {name}").replace("50 MPa", f"{stress} MPa")
    request = {"content": case}
    if number % 2:
        case = case.replace(f"{{xx: {stress} MPa}}", "{file: stress.csv, unit: MPa}")
        table = f"sxx,syy,szz,sxy,syz,szx\n1,0,0,0,0,0\n{stress},0,0,0,0,0\n"
        request = {"files": {"case": ("case.yaml", case), "data": ("stress.csv", table)}}
    start = time.perf_counter()
    try:
        response = client.post(route, **request).raise_for_status()
    except httpx.HTTPError as error:
        print(f"{name}: {error}", file=sys.stderr)
        return Outcome(route, time.perf_counter() - start, "error")
    seconds = time.perf_counter() - start
    if route == "/v1/report":
        page = pypdf.PdfReader(io.BytesIO(response.content)).pages[0].extract_text()
        right = name in page and f"{math.floor(100 * YIELD_STRENGTH / stress + 1e-9) / 100:.2f}" in page
    else:
        (result,) = response.json()["cases"]
        right = result["id"] == name and math.isclose(result["checks"][0]["factor"], YIELD_STRENGTH / stress)
    return Outcome(route, seconds, "" if right else "mixed up")


def megabytes(server: psutil.Process) -> float:
    total = 0
    for one in (server, *server.children()):
        with suppress(psutil.NoSuchProcess):
            total += one.memory_info().rss
    return total / 1e6


def spread(outcomes: list[Outcome], route: str) -> str:
    seconds = sorted(one.seconds for one in outcomes if one.route == route)
    return " / ".join(f"{one:.3f}" for one in (statistics.median(seconds), seconds[int(0.99 * len(seconds))])) + " s"


def report_behind_checks(client: httpx.Client) -> tuple[Outcome, int]:
    """Ask for a report once slow checks fill the queue. Return it, and how many of them were left when it came."""
    slow = (ROOT / "cases" / "vessel_weld.yaml").read_bytes()
    with ThreadPoolExecutor(QUEUED_CHECKS) as clients:
        checks = [clients.submit(client.post, "/v1/check", content=slow) for _ in range(QUEUED_CHECKS)]
        wait(checks, return_when=FIRST_COMPLETED)
        report = ask(client, "/v1/report", 0)
        left = sum(not check.done() for check in checks)
    for check in checks:
        check.result().raise_for_status()
    return report, left


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--checks", type=int, default=2000)
    parser.add_argument("--reports", type=int, default=40)
    parser.add_argument("--time-limit", type=int, default=60, help="the service's; raise it on a busy machine")
    sizes = parser.parse_args()
    shares = [(n / sizes.checks, "/v1/check", n) for n in range(sizes.checks)]
    shares += [(n / sizes.reports, "/v1/report", sizes.checks + n) for n in range(sizes.reports)]
    outcomes, memory, done = [], [], threading.Event()
    print(machine())

    limits = httpx.Limits(max_connections=None, keepalive_expiry=2)
    with (
        service(sizes.time_limit) as (url, server),
        httpx.Client(base_url=url, timeout=None, limits=limits, trust_env=False) as client,
    ):

        def watch() -> None:
            while not done.wait(0.25):
                start = time.perf_counter()
                try:
                    diagnostic = "" if client.get("/healthz").is_success else "error"
                except httpx.HTTPError:
                    diagnostic = "error"
                outcomes.append(Outcome("/healthz", time.perf_counter() - start, diagnostic))
                memory.append(megabytes(server))

        with ThreadPoolExecutor(sizes.clients) as clients:
            # Workers start, and import what they need, at their first requests.
            warming = [(route, n) for route in ("/v1/report", "/v1/check") for n in (1, 3)]
            list(clients.map(lambda work: ask(client, *work), warming))
            watcher, start = threading.Thread(target=watch), time.perf_counter()
            watcher.start()
            try:
                outcomes += list(clients.map(lambda share: ask(client, *share[1:]), sorted(shares)))
            finally:
                done.set()
                watcher.join()
        seconds = time.perf_counter() - start
        alone = ask(client, "/v1/report", 0)
        behind, left = report_behind_checks(client)

    diagnostics = [one.diagnostic for one in (*outcomes, alone, behind)]
    quarters = [max(memory[len(memory) * n // 4 :][: len(memory) // 4 + 1]) for n in range(4)]
    growth = quarters[3] / quarters[1] - 1
    show(f"{sizes.checks} checks and {sizes.reports} reports, {sizes.clients} clients", f"{seconds:.1f} s")
    for route in ("/v1/check", "/v1/report", "/healthz"):
        show(f"{route}, median / 99th percentile", spread(outcomes, route))
    show(f"A report alone / sent after {QUEUED_CHECKS} slow checks", f"{alone.seconds:.2f} / {behind.seconds:.2f} s")
    # In one queue with them, it would start only when the last of them had started.
    overtook = left > WORKERS
    show("Checks that this report overtook", str(left), f"over {WORKERS}", overtook)
    show("Errors", str(diagnostics.count("error")), "0", "error" not in diagnostics)
    show("Mixed-up answers", str(diagnostics.count("mixed up")), "0", "mixed up" not in diagnostics)
    show("Peak memory of all processes, by quarter", " ".join(f"{one:.0f}" for one in quarters) + " MB")
    show("Its growth from the second to the last", f"{growth:+.1%}", f"under {MOST_GROWTH:.0%}", growth < MOST_GROWTH)
    sys.exit(any(diagnostics) or growth >= MOST_GROWTH or not overtook)


if __name__ == "__main__":
    main()
