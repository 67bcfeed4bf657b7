"""The page, in the Chromium that is on PATH."""

import base64
import json
import os
import re
import shutil
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright
from support import CASES, pdf_pages, run, write

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
OFFLINE = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--in-process-gpu"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
]
DECK = (CASES / "ship_deck.yaml").read_text(encoding="utf-8")
REFUSAL = re.compile(r"status of 4(12|22)|ERR_FAILED")
TIE = """\
required_factor: 2
material: {yield_strength: 300 MPa, elongation: 20 %}
checks:
  - {id: tie, type: static, stress: {xx: 100 MPa}}
"""
MARKUP = "<img src=x onerror=\"document.title='run'\"></textarea></title>$x$"
UNLABELLED = """() => [...document.querySelectorAll("input, select, textarea")]
    .filter((one) => !one.ariaLabel && ![...one.labels].some((label) => label.textContent.trim()))
    .map((one) => one.outerHTML)"""

expect.set_options(timeout=60_000)


@pytest.fixture(scope="session", autouse=True)
def require_chromium():
    if not CHROMIUM:
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("chromium is not on PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)


@pytest.fixture(scope="module")
def window(browser, editing):
    """One for all tests, because a new one costs as much as a test. Its first tab keeps it open."""
    context = browser.new_context(base_url=editing.url, viewport={"width": 1024, "height": 768})
    context.set_default_timeout(90_000)
    return context.new_cdp_session(context.new_page()), context


@pytest.fixture
def page(window, editing, server, desk):
    """Any script error, broken policy or request to another place fails the test. A refusal is no such error."""
    tools, context = window
    tools.send("Storage.clearDataForOrigin", {"origin": editing.url, "storageTypes": "indexeddb"})
    page, troubles = context.new_page(), []
    page.on("pageerror", troubles.append)
    page.on("console", lambda line: line.type != "error" or REFUSAL.search(line.text) or troubles.append(line.text))
    own = (editing.url, server.url, "data:", "blob:")
    page.on("request", lambda asked: asked.url.startswith(own) or troubles.append(asked.url))
    yield page
    page.close()
    assert troubles == []


def paste(control, text):
    script = """(control, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        control.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
    }"""
    control.evaluate(script, text)


def field(page, name):
    return page.get_by_role("textbox", name=name, exact=True).first


def download(page, button, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    started.value.save_as(folder / started.value.suggested_filename)
    return folder / started.value.suggested_filename


def drop(page, name, data):
    script = """([name, text]) => {
        const files = new DataTransfer();
        files.items.add(new File([Uint8Array.from(atob(text), (one) => one.charCodeAt(0))], name));
        return files;
    }"""
    files = page.evaluate_handle(script, [name, base64.b64encode(data).decode()])
    page.dispatch_event(".drop", "drop", {"dataTransfer": files})


def test_a_commented_case_is_changed_by_one_line_saved_and_signed(page, desk, keys, server):
    case = desk / "deck.yaml"
    before = DECK.replace("{membrane_stress: 50 MPa}", "{membrane_stress: 50 MPa}   # hogging").replace("\n", "\r\n")
    before = "\ufeff# This line ends as on another system.\n" + before
    case.write_bytes(before.encode())
    page.goto("/")
    page.get_by_role("row").filter(has_text="desk/deck.yaml").locator("a[href^='case?']").first.click()
    margin = page.locator("[data-of=crack]")
    expect(margin).to_have_text("+18.0 %")
    expect(page.locator("#details")).to_contain_text("below its transition temperature")

    stress = field(page, "Membrane stress on the gross section")
    stress.clear()
    stress.press_sequentially("55 MPa")
    # The factor goes with the inverse of the stress: 1.18 * 50 / 55.
    expect(margin).to_have_text(re.compile(r"\+7\.3 %▼ was \+18\.0 %"))
    expect(page.locator("[data-of=plate]")).to_have_text("+220.0 %")
    expect(page.locator("#calculation #check-2 .equation").filter(has_text="55").first).to_be_visible()
    expect(page.locator("#calculation .figures img").first).to_be_visible()
    page.reload()
    expect(stress).to_have_value("55 MPa")
    expect(margin).to_contain_text("was +18.0 %")
    page.get_by_role("tab", name="Records").click()
    expect(page.get_by_role("button", name="Make the record")).to_be_disabled()
    assert case.read_bytes() == before.encode()

    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#state")).to_have_text("As saved in the folder.")
    assert case.read_bytes() == before.replace("membrane_stress: 50", "membrane_stress: 55").encode()
    expect(margin).to_have_text("+7.3 %")

    page.get_by_role("button", name="Make the record").click()
    expect(page.locator("#turn")).to_contain_text("It is the preparer's turn to sign.")
    page.get_by_role("button", name="Sign as the preparer").click()
    page.get_by_label("Key file").set_input_files(keys / "preparer.p12")
    page.get_by_label("Passphrase").fill("a test passphrase")
    page.get_by_role("button", name="Sign", exact=True).click()
    expect(page.locator("#turn")).to_contain_text("Every role has signed.")

    page.goto("/?turn=nobody")
    expect(page.locator("#tally[aria-busy=false]")).to_contain_text("1 case")
    expect(page.get_by_role("row").filter(has_text="desk/deck.yaml")).to_contain_text("Signed")

    (record,) = desk.glob("*.pdf")
    assert run("extract", record, "-o", desk / "out").exit_code == 0
    assert case.read_bytes() in [file.read_bytes() for file in (desk / "out").rglob("*.yaml")]

    # The other service trusts the same key, and has a worker for this already.
    page.goto(f"{server.url}/verify")
    page.get_by_label("Drop a PDF record here").set_input_files(record)
    expect(page.locator(".conclusion.good h2")).to_have_text("VERIFIED")
    drop(page, "altered.pdf", record.read_bytes() + b"\n% more")
    expect(page.locator(".conclusion.bad h2")).to_have_text("NOT VERIFIED")


def test_the_list_sorts_and_filters_and_its_address_keeps_both(page, desk):
    # The margins are 300 / (2 * stress) - 1: +50 %, -25 % and +20 %.
    for name, stress in {"a": "100 MPa", "b": "200 MPa", "c": "125 MPa", "d": "125"}.items():
        write(desk / f"{name}.yaml", TIE.replace("100 MPa", stress))
    page.goto("/")
    expect(page.locator("#tally[aria-busy=false]")).to_have_text("4 cases: 1 error, 1 fail, 2 pass")

    def shown():
        return "".join(page.locator("tbody tr:visible th > a").all_inner_texts())

    for column, order in (("Least margin", "bcad"), ("Least margin", "acbd"), ("Verdict", "dbca")):
        page.get_by_role("button", name=column).press("Enter")
        assert shown() == order
    for label, choice, rows in (
        ("Verdict", "Not passing", "db"),
        ("Next to sign", "Checker", ""),
        ("Next to sign", "Preparer", "bca"),
    ):
        page.get_by_label(label).select_option(label=choice)
        assert shown() == rows
        page.get_by_label("Verdict").select_option(label="Any")
    page.get_by_label("Margin below").fill("30")
    assert shown() == "bc"
    page.reload()
    expect(page.locator("#tally[aria-busy=false]")).to_contain_text("2 shown")
    assert shown() == "bc"
    page.get_by_label("Find").fill("C.YAML")
    assert shown() == "c"


def test_no_typed_value_is_lost_or_left_beside_the_verdict_of_another(page, desk):
    page.goto("/case?check=static")
    page.get_by_role("tab", name="YAML").click()
    expect(page.locator("#summary")).to_contain_text("INCOMPLETE")
    field(page, "The case as YAML").fill(TIE)
    stress, save = field(page, "Normal stress along x"), page.get_by_role("button", name="Save", exact=True)
    expect(page.locator(".factor")).to_have_text("3.00")
    expect(stress).to_have_value("100 MPa")

    page.route("**/page/*", lambda route: route.abort())
    stress.fill("200 MPa")
    expect(page.locator("#summary")).to_have_text(re.compile("^The service does not answer"))
    save.click()
    expect(page.locator("#notice")).to_contain_text("only in the form")
    page.unroute("**/page/*")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator(".factor")).to_have_text("1.50")

    field(page, "File").fill("desk/tie")
    page.keyboard.press("Control+s")
    expect(page).to_have_url(re.compile(r"case\?case=desk%2Ftie\.yaml"))
    assert (desk / "tie.yaml").read_text(encoding="utf-8") == TIE.replace("100 MPa", "200 MPa")


def test_the_page_follows_the_file_and_never_saves_over_an_unseen_version(page, desk):
    case = write(desk / "tie.yaml", TIE)
    page.goto("/case?case=desk/tie.yaml")
    expect(page.locator("[data-of=tie]")).to_have_text("+50.0 %")
    write(case, TIE.replace("xx: 100", "xx: 75"))
    expect(page.locator("[data-of=tie]")).to_have_text("+100.0 %▲ was +50.0 %")

    field(page, "Title").fill("Mine")
    expect(page.get_by_role("heading", level=1)).to_have_text("Mine")
    theirs = f"{TIE}revision: B\n"
    write(case, theirs)
    page.keyboard.press("Control+s")
    expect(page.locator("#notice")).to_contain_text("Not saved. The file has changed since you opened it")
    assert case.read_text(encoding="utf-8") == theirs
    page.get_by_text("Read the file as it is now").click()
    expect(page.locator("#newer")).to_contain_text("revision: B")
    page.get_by_role("button", name="Keep my draft").click()
    page.keyboard.press("Control+s")
    expect(page.locator("#state")).to_have_text("As saved in the folder.")
    assert "title: Mine" in case.read_text(encoding="utf-8")


def test_an_old_sign_off_never_stands_beside_a_new_verdict(page, desk):
    table = write(desk / "s.csv", "sxx [MPa],syy [MPa],szz [MPa],sxy [MPa],syz [MPa],szx [MPa]\n100,0,0,0,0,0\n")
    case, before = desk / "tie.yaml", TIE.replace("xx: 100 MPa", "file: s.csv")
    case.write_bytes(before.encode("utf-16"))
    # Records are slow to verify. Here their answer waits until the test gives it.
    waiting, turn = [], page.locator("#turn")
    page.route(re.compile(r"/page/records\?"), lambda route: waiting.append(route))

    def sign_at(margin):
        expect(page.locator("[data-of=tie]")).to_contain_text(margin)
        expect(turn).to_have_text("")
        expect(page.locator("#panel-records")).to_have_text("Looking for records…")
        while not waiting:
            page.wait_for_timeout(20)
        waiting.pop().fulfill(body="<p class=turn>Signed</p>")
        expect(turn).to_have_text("Signed")

    page.goto("/case?case=desk/tie.yaml")
    sign_at("+50.0 %")
    write(table, table.read_text(encoding="utf-8").replace("100", "125"))
    page.evaluate("() => window.dispatchEvent(new Event('focus'))")
    sign_at("+20.0 %")
    field(page, "Required factor").fill("3")
    expect(turn).to_be_hidden()
    page.keyboard.press("Control+s")
    sign_at("-20.0 %")
    assert case.read_bytes() == before.replace("factor: 2", "factor: 3").encode("utf-16")


def test_each_tab_keeps_its_own_draft(page):
    page.goto("/new")
    script = """async () => {
        const { Draft } = await import("./assets/draft.js");
        const open = (text) => Object.assign(new Draft("/case", "a.yaml", { text: "saved" }), { text });
        const [mine, other, clean, reloaded, later] = ["mine", "other", "saved", "", ""].map(open);
        await mine.keep();
        const session = sessionStorage.getItem("/case");
        await other.keep();
        await clean.keep();
        sessionStorage.setItem("/case", session);
        await reloaded.restore();
        await reloaded.forget();
        await later.restore();
        return [reloaded.text, later.text];
    }"""
    assert page.evaluate(script) == ["mine", "other"]


@pytest.mark.slow
def test_from_a_question_to_a_saved_case(page, desk, tmp_path):
    page.goto("/new")
    page.get_by_role("link", name="Start: Fracture").click()
    field(page, "Required factor").fill("1.5")
    page.get_by_label("Type of crack").select_option(label="Center crack")
    width, sketch = field(page, "Full width"), page.get_by_role("img", name="Sketch: Center crack")
    width.fill("12")
    expect(width).to_have_attribute("aria-invalid", "true")
    assert "has no unit" in page.locator(f"[id='{width.get_attribute('aria-describedby')}']").inner_text()
    assert sketch.bounding_box()["x"] > width.bounding_box()["x"] + width.bounding_box()["width"]

    page.keyboard.type(" m")
    page.keyboard.press("Tab")
    page.keyboard.type("30 mm")
    field(page, "Length of the crack from tip to tip").fill("65 mm")
    field(page, "Membrane stress on the gross section").fill("50 MPa")
    field(page, "Yield strength").fill("240 MPa")
    page.get_by_label("Stated behavior").select_option("ductile")
    field(page, "Plane-strain fracture toughness").fill("28.3 MPa√m")
    expect(page.locator(".factor")).to_have_text("1.77")
    expect(sketch).to_contain_text("65")
    expect(page.locator("[name='material.density']")).to_be_hidden()
    assert page.evaluate(UNLABELLED) == []

    assert "1.77" in pdf_pages(download(page, "Download PDF", tmp_path))[0]

    field(page, "File").fill("desk/deck")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page).to_have_url(re.compile(r"case\?case=desk%2Fdeck\.yaml"))
    (check,) = json.loads(run("check", desk / "deck.yaml", "--format", "json").stdout)["cases"][0]["checks"]
    assert check["factor"] == pytest.approx(1.77, abs=0.003)


@pytest.mark.slow
def test_rows_pastes_uploads_and_the_yaml_by_keyboard(page, desk, tmp_path):
    case = write(desk / "deck.yaml", DECK)
    page.goto("/case?case=desk/deck.yaml")
    page.get_by_role("button", name="Remove check 2").press("Enter")
    expect(page.get_by_role("button", name="Add a check")).to_be_focused()
    page.keyboard.press("Enter")
    added = page.get_by_role("group", name="Check 2")
    expect(field(added, "Id of the check")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("Stat")
    added.get_by_label("Loading").wait_for()
    expect(added.get_by_label("Type of check")).to_be_focused()
    added.get_by_label("Loading").select_option("stress_points")
    table = write(tmp_path / "s.csv", "sxx [MPa],syy [MPa],szz [MPa],sxy [MPa],syz [MPa],szx [MPa]\n120,0,0,0,0,0\n")
    added.get_by_label("Upload: File of stresses").set_input_files(table)
    expect(page.locator(".factor")).to_have_text(["4.80", "2.00"])
    expect(added.locator(".reading").first).to_contain_text("How s.csv is read, as uploaded")
    expect(added.locator(".reading pre").first).to_contain_text("delimiter: comma")

    page.get_by_role("tab", name="Calculation").press("ArrowRight")
    text = field(page, "The case as YAML")
    typed = text.input_value().replace("xx: 50 MPa", "xx: = S")
    text.fill(typed + "parameters: {S: [")
    expect(page.locator("#form")).to_contain_text("The form cannot be shown")
    text.fill(typed + "parameters: {S: 0 MPa}\n")
    expect(field(page, "Normal stress along x")).to_have_value("= S")
    page.get_by_role("heading", name="Load cases").first.click()
    paste(field(page, "Paste a table of load cases"), "LC\tS (MPa)\r\ncalm\t60,0\r\nstorm\t80,0\r\n")
    expect(field(page, "Load case 2: S")).to_have_value("80 MPa")
    expect(page.locator("[data-of=plate]")).to_contain_text("+100.0 %")

    page.reload()
    expect(page.locator("[data-of=check-2]")).to_have_text("+33.3 %new")
    field(page, "Load case 2: S").fill("80 kN")
    page.locator(".todo").get_by_role("link").first.press("Enter")
    expect(field(page, "Load case 2: S")).to_be_focused()
    page.get_by_role("button", name="Undo").press("Enter")
    expect(field(page, "Load case 2: S")).to_have_value("80 MPa")
    page.keyboard.press("Control+s")
    expect(page.locator("#state")).to_have_text("As saved in the folder.")
    assert (desk / "s.csv").read_bytes() == table.read_bytes()
    checks = json.loads(run("check", case, "--format", "json").stdout)["cases"][0]["checks"]
    assert [check["factor"] for check in checks] == pytest.approx([240 / 80, 240 / 120])


def test_users_text_stays_text(page, desk):
    quoted = json.dumps(MARKUP)
    text = TIE.replace("id: tie", f"id: {quoted}")
    text += f"title: {quoted}\nassumptions: [{quoted}]\nparameters: {{{quoted}: 1 mm}}\n"
    write(desk / "<img src=x>&#.yaml", text)
    page.goto("/case?" + urlencode({"case": "desk/<img src=x>&#.yaml"}))
    expect(page.locator(".todo")).to_contain_text("<img src=x")
    page.get_by_role("button", name=f"Remove {MARKUP}").click()
    expect(page.locator(".margins").first).to_contain_text(MARKUP)
    expect(page.locator("#calculation")).to_contain_text(MARKUP)
    expect(page.locator("[name=assumptions]")).to_have_value(MARKUP)
    assert (page.locator("img[src=x]").count(), page.title()) == (0, f"{MARKUP} · designcheck")


@pytest.mark.slow
def test_with_a_token_and_without_edit_a_case_is_opened_and_downloaded(browser, serving, tmp_path):
    case = write(tmp_path / "mine" / "deck.yaml", DECK)
    (tmp_path / "served").mkdir()
    with serving(tmp_path / "served", "--workers", "1", token="a-token-for-the-tests-only") as guarded:
        page = browser.new_page(http_credentials={"username": "anyone", "password": "a-token-for-the-tests-only"})
        page.goto(f"{guarded.url}/new")
        page.get_by_label("Open YAML").set_input_files(case)
        expect(page.locator("#summary")).to_contain_text("PASS")
        expect(page.get_by_role("button", name="Save", exact=True)).to_have_count(0)
        assert download(page, "Download YAML", tmp_path).read_bytes() == case.read_bytes()
        page.close()


@pytest.mark.slow
def test_each_page_fits_a_phone_and_labels_its_controls(page):
    page.set_viewport_size({"width": 360, "height": 740})
    for address in ("/", "/new", "/case?example=bar_at_0C", "/verify", "/rules?of=reliability", "/docs"):
        page.goto(address)
        expect(page.locator("[aria-busy=true]")).to_have_count(0)
        assert page.evaluate("() => document.documentElement.scrollWidth") == 360, address
        assert page.evaluate(UNLABELLED) == [], address
        expect(page.get_by_role("heading", level=1)).to_have_count(1)
