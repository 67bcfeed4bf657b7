import asyncio
import base64
import html
import json
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from support import CASES, run, write

from checker.service import create_app
from checker.service.jobs import ServiceSettings, json_answer
from checker.service.jobs._pool import WorkerPool

DECK = (CASES / "ship_deck.yaml").read_text(encoding="utf-8")
CASE, PASSPHRASE = "desk/deck.yaml", "a test passphrase"


def records(server, case=CASE):
    return html.unescape(server.client.get("/page/records", params={"case": case}).raise_for_status().text)


def button(server, action):
    return "/" + re.search(f'data-{action}="(.*?)"', records(server))[1]


def request_from(form, key_file, **changes):
    about = {name: html.unescape(text) for name, text in re.findall(r'data-(\w+)="(.*?)"', form.text)}
    secrets = {"key": base64.b64encode(key_file.read_bytes()).decode(), "certificate": "", "passphrase": PASSPHRASE}
    return about | secrets | {"reason": ""} | changes


@pytest.mark.slow
def test_a_record_is_made_and_signed_with_the_checks_of_the_command(editing, desk, keys):
    write(desk / "designcheck.yaml", "roles: [preparer, checker]\ntrust: [../preparer.pem]")
    failing = DECK.replace("50 MPa", "80 MPa")
    case, pdf, client = write(desk / "deck.yaml", DECK), desk / "deck.pdf", editing.client
    make = button(editing, "make")
    write(case, failing)
    assert (client.post(make).status_code, pdf.exists()) == (412, False)
    client.post(button(editing, "make")).raise_for_status()
    form, unsigned = client.get(button(editing, "sign")), pdf.read_bytes()
    assert all(text in form.text for text in ("Sign as the preparer", "FAIL", "is no approval"))

    def sign(**changes):
        request = request_from(form, keys / "preparer.p12", **({"reason": "Kept as it is"} | changes))
        return client.post("/page/records/sign", json=request)

    refusals = {
        "passphrase is wrong": {"passphrase": "hunter2"},
        "give a reason": {"reason": " "},
        "roles sign in order": {"role": "checker"},
        "has changed since it was shown": {"etag": '"other"'},
        "cannot be read": {"passphrase": ["hunter2"]},
        "larger than the limit": {"key": "A" * 400_000},
    }
    for cause, changes in refusals.items():
        detail = sign(**changes).json()["detail"]
        assert (cause in detail, "hunter2" in detail) == (True, False), detail
    write(case, DECK)
    assert "stale" in sign().json()["detail"]
    assert pdf.read_bytes() == unsigned

    write(case, failing)
    assert "Test preparer" in sign().json()["message"]
    assert "checker's turn" in records(editing)
    verified = json.loads(run("verify", pdf, "--against", case, "--format", "json").stdout)
    assert (verified["awaiting"], verified["signatures"][0]["acknowledgement"]) == (["checker"], "Kept as it is")

    signed = pdf.read_bytes()
    write(case, DECK)
    assert "needs a new record" in records(editing)
    changes = client.get("/changes", params={"case": CASE, "record": "desk/deck.pdf"}).text
    assert all(text in changes for text in ("fail → pass", "80 MPa → 50 MPa", "No regression"))
    client.post(button(editing, "make")).raise_for_status()
    assert (pdf.read_bytes(), "deck.record-2.pdf" in button(editing, "sign")) == (signed, True)
    assert {file.name for file in desk.iterdir()} == {"designcheck.yaml", "deck.yaml", "deck.pdf", "deck.record-2.pdf"}


@pytest.mark.slow
def test_a_package_is_told_from_a_record_of_the_case_alone(editing, desk):
    write(desk / "deck.yaml", DECK)
    write(desk / "hull.yaml", DECK.replace("id: ship_deck", "id: hull"))
    package = desk / "deck.pdf"
    assert run("report", desk, "--package", "-o", package).exit_code == 0
    before = package.read_bytes()
    write(desk / "hull.yaml", DECK.replace("id: ship_deck", "id: hull") + "# edited\n")
    shown = records(editing)
    assert ("a package" in shown, "Unsigned" in shown, "data-sign" in shown) == (True, True, False)
    editing.client.post(button(editing, "make")).raise_for_status()
    assert (package.read_bytes(), "deck.record-2.pdf" in button(editing, "sign")) == (before, True)
    package.rename(desk / "SR-17.pdf")
    row = editing.client.get("/page/row", params={"case": "desk/hull.yaml", "records": 1}).text
    assert all(
        text in row for text in ("Stale", "In the package desk/SR-17.pdf", 'data-turn="preparer"', "On a new record")
    )


@pytest.mark.parametrize(
    ("flags", "signing"),
    [
        ([], False),
        (["--edit"], True),
        (["--edit", "--allow-host", "checks.example"], False),
        (["--edit", "--host", "0.0.0.0"], False),
    ],
)
def test_only_a_service_for_one_person_signs(monkeypatch, flags, signing):
    made = []

    def stop_before_listening(settings):
        made.append(settings)
        raise SystemExit(0)

    monkeypatch.setenv("DESIGNCHECK_TOKEN", "a-token-for-the-tests-only")
    monkeypatch.setattr("checker.service.create_app", stop_before_listening)
    run("serve", *flags)
    assert [settings.signing for settings in made] == [signing]


def test_a_shared_service_and_another_site_get_no_record_written(server, editing, desk):
    write(desk / "deck.yaml", DECK)
    assert "takes no keys" in records(server, "ship_deck.yaml")
    askers = ((server, {}), (editing, {"x-forwarded-for": "127.0.0.1"}), (editing, {"sec-fetch-site": "cross-site"}))
    for route in (button(editing, "make"), "/page/records/sign"):
        for service, headers in askers:
            assert service.client.post(route, json={}, headers=headers).status_code == 403
    assert not (desk / "deck.pdf").exists()


def test_a_key_is_read_into_memory_alone(monkeypatch, tmp_path):
    jobs = []

    async def run_nothing(_pool, job, _abandoned):
        jobs.append(job)
        return json_answer({})

    async def post(request):
        transport = httpx.ASGITransport(create_app(ServiceSettings(tmp_path, edit=True, signing=True)))
        async with httpx.AsyncClient(transport=transport, base_url="http://localhost") as client:
            return await client.post("/page/records/sign", json=request)

    monkeypatch.setattr(WorkerPool, "run", run_nothing)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    request = dict.fromkeys(("case", "file", "etag", "role", "reason", "certificate"), "")
    request |= {"key": base64.b64encode(b"hunter2").decode(), "passphrase": "hunter2"}
    # In this thread Playwright may be running an event loop of its own.
    with ThreadPoolExecutor() as threads:
        assert threads.submit(asyncio.run, post(request)).result().status_code == 200
    assert (jobs[0].args[0].key, "hunter2" in repr(jobs)) == (b"hunter2", False)
