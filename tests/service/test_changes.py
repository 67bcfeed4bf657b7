import html
import re
import shutil
import subprocess

import pytest
from support import CASES, run, write

DECK = (CASES / "ship_deck.yaml").read_text(encoding="utf-8")


@pytest.fixture
def commit(editing):
    """Commit everything in a checkout that holds the served folder."""
    top = editing.folder.parent

    def committed(subject):
        identity = ("-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
        for arguments in (("init",), ("add", "."), (*identity, "commit", "-m", subject)):
            subprocess.run(["git", *arguments], cwd=top, check=True, capture_output=True)

    yield committed
    shutil.rmtree(top / ".git")


def changes(server, since="", to=""):
    return server.client.get("/changes", params={"since": since, "to": to}).raise_for_status().text


def test_the_page_shows_what_diff_shows(editing, desk, commit, monkeypatch):
    assert "needs a folder with commits" in changes(editing)
    write(desk / "deck.yaml", DECK)
    write(desk / "gone.yaml", DECK.replace("id: ship_deck", "id: gone"))
    commit("First <b>issue</b>")
    assert "First &lt;b&gt;issue" in changes(editing)
    write(desk / "deck.yaml", DECK.replace("50 MPa", "80 MPa"))
    (desk / "gone.yaml").unlink()
    page = html.unescape(changes(editing, "HEAD"))
    assert all(text in page for text in ("pass → fail", "50 MPa → 80 MPa", "1 regressed, 1 removed"))
    monkeypatch.chdir(editing.folder)
    cells = [cell.strip() for line in run("diff", "HEAD", ".").stdout.splitlines() for cell in line.split("  ")]
    assert [cell for cell in cells if cell.lower() not in page.lower()] == []
    for unknown in ("nowhere", "--output=x", "a\0b"):
        assert "git knows no commit" in changes(editing, unknown)
        assert "git knows no commit" in changes(editing, "HEAD", unknown)

    commit("Second issue")
    write(desk / "deck.yaml", DECK.replace("50 MPa", "20 MPa"))
    between = html.unescape(changes(editing, "HEAD~1", "HEAD"))
    assert re.findall(r"<section.*</section>", between, re.S) == re.findall(r"<section.*</section>", page, re.S)


def test_neither_revision_reads_outside_the_folder(editing, desk, commit):
    write(editing.folder.parent / "above.csv", "sxx,syy,szz,sxy,syz,szx\nhunter2,0,0,0,0,0\n")
    reading = DECK.replace("{xx: 50 MPa}", "{file: ../../above.csv, unit: MPa}")
    write(desk / "was.yaml", reading)
    write(desk / "is.yaml", DECK)
    commit("First issue")
    write(desk / "was.yaml", DECK)
    write(desk / "is.yaml", reading)
    commit("Second issue")
    for page in (changes(editing, "HEAD~1"), changes(editing, "HEAD~1", "HEAD")):
        assert (page.count("outside the served folder"), "hunter2" in page) == (2, False)
