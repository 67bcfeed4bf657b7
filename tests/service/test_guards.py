import json
import os
import socket
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import httpx
import psutil
import pytest
from support import CASES, run, write

from checker.service.jobs._pool import _Worker
from checker.service.jobs._settings import MAX_PARTS, MAX_WAITING

DECK = (CASES / "ship_deck.yaml").read_bytes()
TABLE = "sxx,syy,szz,sxy,syz,szx\n123.456,0,0,0,0,0\n"
TOKEN = "a-token-for-the-tests-only"
STEEL = {"yield_strength": "300 MPa", "elongation": "20 %"}
# 200,000 checks, each with a search: hours of work in a small body.
SLOW = {
    "material": STEEL,
    "required_factor": 1,
    "parameters": {"s": "1 MPa"},
    "find": "s",
    "checks": [{"id": f"c{n}", "type": "static", "stress": {"xx": "= s"}} for n in range(2000)],
    "options": [{"name": f"o{n}", "parameters": {"s": f"{n + 2} MPa"}} for n in range(100)],
}


def reading(name):
    check = {"id": "c", "type": "static", "stress": {"file": name, "unit": "MPa"}}
    return {"material": STEEL, "required_factor": 1, "checks": [check]}


def address(server):
    return "127.0.0.1", httpx.URL(server.url).port


def until(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


@pytest.fixture(scope="module")
def strict(serving, tmp_path_factory):
    """One worker, small limits and a token; and its project file lies above the folder."""
    top = tmp_path_factory.mktemp("top")
    write(top / "designcheck.yaml", "minimum_factor: 1")
    write(top / "above.csv", TABLE)
    (top / "part").mkdir()
    flags = ("--workers", "1", "--time-limit", "3", "--max-size", "1", "--allow-host", "Checks.example")
    with serving(top / "part", *flags, token=TOKEN) as running:
        running.client.headers["authorization"] = f"Bearer {TOKEN}"
        yield running


def test_a_posted_case_reads_only_inside_the_folder(server, scratch):
    outside = write(server.folder.parent / "outside.csv", TABLE)
    sibling = write(server.folder.parent / "project-2" / "s.csv", TABLE)
    for name in ("inside.csv", ".hidden/s.csv", "identity.pem"):
        write(scratch / name, TABLE)
    links = {"out.csv": outside, "up": outside.parent, "near.csv": sibling, "in.csv": scratch / "inside.csv"}
    for name, target in (links | {"loop.csv": scratch / "loop.csv", "sly.csv": scratch / ".hidden/s.csv"}).items():
        (scratch / name).symlink_to(target)
    os.mkfifo(scratch / "pipe.csv")
    for name in ("scratch/inside.csv", "./scratch\\inside.csv", "scratch/in.csv"):
        assert server.check(reading(name)).status_code == 200
    refused = {
        "../outside.csv": "no `..`",
        "..\\outside.csv": "no `..`",
        "scratch/../../outside.csv": "no `..`",
        str(outside): "no absolute path",
        str(scratch / "inside.csv"): "no absolute path",
        "C:\\outside.csv": "no absolute path",
        outside.as_uri(): "no URL",
        "scratch/out.csv": "outside the served folder",
        "scratch/near.csv": "outside the served folder",
        "scratch/up/outside.csv": "outside the served folder",
        "scratch/up/absent.csv": "outside the served folder",
        "scratch/.hidden/s.csv": "no hidden file",
        "scratch/sly.csv": "no hidden file",
        "scratch/identity.pem": "no key file",
        "scratch/loop.csv": "there is no file",
        "scratch/pipe.csv": "there is no file",
        "scratch/inside.csv\0": "cannot be read",
        "x" * 5000: "cannot be read",
    }
    for name, cause in refused.items():
        response = server.check(reading(name))
        assert (response.status_code, cause in response.text, "123.456" in response.text) == (422, True, False), name


def test_a_url_is_not_fetched(server):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        response = server.check(reading(f"http://127.0.0.1:{listener.getsockname()[1]}/s.csv"))
        assert (response.status_code, "no URL" in response.text) == (422, True)
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_names_of_uploads_are_never_paths(server, scratch):
    write(scratch / "designcheck.yaml", "required_factor: 1")
    target = server.folder.parent / "written.csv"
    case = {key: value for key, value in reading("written.csv").items() if key != "required_factor"}
    parts = [("case", ("scratch/case.yaml", json.dumps(case))), ("data", (str(target), TABLE))]
    (result,) = server.client.post("/v1/check", files=parts).json()["cases"]
    assert (result["file"], target.exists()) == ("case.yaml", False)
    assert [diagnostic["message"].split(":")[0] for diagnostic in result["errors"]] == ["required_factor"]


def test_a_project_above_the_folder_sets_the_rules_but_lends_no_files(strict):
    assert "minimum" in strict.check(DECK.replace(b"required_factor: 1.5", b"required_factor: 0.5")).text
    assert "there is no file" in strict.check(reading("above.csv")).text
    write(strict.folder / "stored.yaml", json.dumps(reading("../above.csv")))
    assert "outside the served folder" in strict.client.get("/page/row", params={"case": "stored.yaml"}).text


def test_the_page_hands_out_only_cases_and_records(server, scratch):
    write(scratch / "secrets.yaml", "password: hunter2")
    write(scratch / "contract.pdf", "%PDF-1.7 hunter2")
    (scratch / "linked.yaml").symlink_to(write(server.folder.parent / "far.yaml", DECK.decode()))
    for name in ("scratch/secrets.yaml", "scratch/linked.yaml", "../far.yaml", "designcheck.yaml", "", "a\0.yaml"):
        for route in ("/page/source", "/page/row", "/report"):
            assert server.client.get(route, params={"case": name}).status_code == 404, (route, name)
    for name in ("scratch/contract.pdf", "scratch/secrets.yaml"):
        assert server.client.get("/record", params={"file": name}).status_code == 404
    assert server.client.get("/assets/..%2F_routes.py").status_code == 404


def test_a_private_key_is_refused(server, keys):
    pem = "-----BEGIN ENCRYPTED PRIVATE KEY-----\nAAAA\n-----END ENCRYPTED PRIVATE KEY-----\n"
    for upload in (("key.pem", pem), ("me.p12", (keys / "preparer.p12").read_bytes())):
        response = server.client.post("/v1/verify", files={"record": ("r.pdf", b"%PDF-1.7"), "trust": upload})
        assert (response.status_code, "private key" in response.text) == (422, True)


def test_too_much_is_refused_before_it_is_read(server, strict):
    with socket.create_connection(address(server), timeout=60) as connection:
        connection.sendall(b"POST /v1/verify HTTP/1.1\r\nHost: localhost\r\nContent-Length: 50000001\r\n\r\n")
        assert connection.recv(100).startswith(b"HTTP/1.1 413")
    padded = DECK + b"#" * (2_000_000 - len(DECK))
    assert server.check(padded).status_code == 200
    assert server.check(padded + b"#").status_code == 413
    assert server.client.post("/v1/check", files={"case": padded + b"#"}).status_code == 413
    assert server.client.post("/v1/check", files=[("f", ("a", "a"))] * (MAX_PARTS + 1)).status_code == 413
    assert server.check(DECK, headers={"content-encoding": "gzip"}).status_code == 415
    assert strict.client.post("/v1/check", content=iter([b"#" * 100_000] * 11)).status_code == 413


def test_the_time_limit_ends_the_worker_while_the_rest_answers(strict):
    assert strict.check(DECK).status_code == 200
    checking = strict.workers()
    with ThreadPoolExecutor() as threads:
        slow = threads.submit(strict.client.post, "/v1/report", json=SLOW)
        (rendering,) = until(lambda: [one for one in strict.workers() if one not in checking])
        assert strict.client.get("/healthz").json()["status"] == "ok"
        assert strict.check(DECK).status_code == 200
        assert not slow.done()
        assert (slow.result().status_code, "time limit of 3 s" in slow.result().text) == (503, True)
    assert not rendering.is_running()
    assert strict.client.post("/v1/report", content="{").status_code == 422


@pytest.mark.parametrize(("full", "other"), [("/v1/report", "/v1/check"), ("/v1/check", "/v1/report")])
def test_a_full_pool_refuses_at_once_and_recovers_and_holds_up_no_other(server, full, other):
    head = f"POST {full} HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 9\r\n\r\n".encode()
    with ExitStack() as stack:
        for _ in range(MAX_WAITING + 2):
            connection = stack.enter_context(socket.create_connection(address(server), timeout=60))
            connection.sendall(head)
            assert connection.recv(100).startswith(b"HTTP/1.1 100")
        response = server.client.post(full, content=DECK)
        assert (response.status_code, "busy" in response.text, "retry-after" in response.headers) == (503, True, True)
        assert server.client.post(other, content="{").status_code == 422
    until(lambda: server.client.post(full, content="{").status_code == 422)


def test_a_killed_worker_leaves_no_temporary_file(tmp_path):
    worker = _Worker(tmp_path, prepare=int, lifetime=2)
    try:
        left = Path(worker.run(tempfile.mkdtemp, 60))
        assert left.is_dir()
    finally:
        worker.close()
    assert not left.exists()


def test_a_worker_that_dies_is_replaced(server):
    assert server.check(DECK).status_code == 200
    idle = server.workers()
    for worker in idle:
        worker.kill()
    until(lambda: all(worker.status() == psutil.STATUS_ZOMBIE and worker.num_threads() == 1 for worker in idle))
    assert server.check(DECK).status_code == 200

    (worker,) = server.workers()
    spent = worker.cpu_times().user
    with ThreadPoolExecutor() as threads:
        slow = threads.submit(server.check, SLOW)
        until(lambda: worker.cpu_times().user > spent + 0.1)
        worker.kill()
        assert (slow.result().status_code, "replaced" in slow.result().text) == (503, True)
    assert server.check(DECK).status_code == 200


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:9", 200),
        ("LOCALHOST.", 200),
        ("[::1]:80", 200),
        ("checks.example:8443", 200),
        ("other.example", 400),
        ("localhost.other.example", 400),
        ("127.0.0.1.other.example", 400),
        ("localhost:80@other.example", 400),
        ("192.0.2.1", 400),
        ("", 400),
    ],
)
def test_the_host_header_is_checked(strict, host, status):
    assert strict.client.get("/healthz", headers={"host": host}).status_code == status


@pytest.mark.parametrize(
    ("method", "headers", "allowed"),
    [
        ("POST", {"origin": "http://localhost:1", "host": "localhost:1"}, True),
        ("POST", {"origin": "http://localhost:2", "host": "localhost:1"}, False),
        ("POST", {"origin": "http://other.example"}, False),
        ("POST", {"origin": "null"}, False),
        ("POST", {"sec-fetch-site": "same-origin"}, True),
        ("POST", {"sec-fetch-site": "same-site"}, False),
        ("POST", {"sec-fetch-site": "cross-site", "sec-fetch-dest": "document"}, False),
        ("GET", {"sec-fetch-site": "cross-site", "sec-fetch-dest": "document"}, True),
        ("GET", {"sec-fetch-site": "cross-site", "sec-fetch-dest": "iframe"}, False),
    ],
)
def test_other_sites_may_only_link(server, method, headers, allowed):
    response = server.client.request(method, "/v1/check" if method == "POST" else "/new", content=DECK, headers=headers)
    assert response.status_code == (200 if allowed else 403)
    assert "access-control-allow-origin" not in response.headers


def test_a_token_guards_all_but_the_health(strict):
    with httpx.Client(base_url=strict.url, timeout=60, trust_env=False) as client:
        assert client.get("/healthz").status_code == 200
        for route in ("/", "/v1/rules", "/openapi.json", "/assets/page.css", f"/new?token={TOKEN}"):
            assert client.get(route).status_code == 401
        for method in ("GET", "PUT"):
            assert client.request(method, "/v1/cases/a.yaml", headers={"if-none-match": "*"}).status_code == 401
        for wrong in ("Bearer", f"Bearer {TOKEN}x", TOKEN, "Basic !", "Basic a", b"Bearer \xff", f"Other {TOKEN}"):
            response = client.post("/v1/check", content=DECK, headers={"authorization": wrong})
            assert (response.status_code, response.headers["www-authenticate"][:5]) == (401, "Basic")
        assert client.get("/new", auth=("anyone", TOKEN)).status_code == 200


@pytest.mark.parametrize("host", ["0.0.0.0", "::", ""])
def test_it_does_not_start_beyond_loopback_without_a_token(monkeypatch, host):
    monkeypatch.setenv("DESIGNCHECK_TOKEN", " ")
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: pytest.fail("it must not listen"))
    outcome = run("serve", "--host", host)
    assert (outcome.exit_code, "DESIGNCHECK_TOKEN" in outcome.stderr) == (2, True)


def test_a_port_in_use_is_a_clear_error(server):
    outcome = run("serve", "--port", address(server)[1])
    assert (outcome.exit_code, "Choose another --port" in outcome.stderr) == (2, True)


def test_workers_end_with_the_server(serving, tmp_path):
    with serving(tmp_path) as running:
        assert running.check(DECK).status_code == 200
        (worker,) = running.workers()
        running.process.kill()
        until(lambda: not worker.is_running() or worker.status() == psutil.STATUS_ZOMBIE)
