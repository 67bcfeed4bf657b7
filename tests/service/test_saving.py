import shutil
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import pytest
from support import CASES, write

DECK = (CASES / "ship_deck.yaml").read_bytes()
NEW = {"if-none-match": "*"}
RULE = b"limit: mine\ntitle: Mine\nof: static\nrequire: 1 < 2\n"


def address(name):
    return "/v1/cases/desk/" + quote(name, safe="")


def everything_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_a_case_is_stored_as_sent_and_only_over_the_version_that_was_seen(editing, desk):
    client, file, url = editing.client, desk / "new" / "Bügel 1.yaml", address("new/Bügel 1.yaml")
    first = b"\xef\xbb\xbf# kept  \r\n" + DECK.replace(b"\n", b"\r\n")
    created = client.put(url, content=first, headers=NEW)
    fetched = client.get(url)
    assert (created.status_code, fetched.content, file.read_bytes()) == (201, first, first)
    assert fetched.headers["etag"] == created.headers["etag"]

    file.chmod(0o640)
    seen, with_an_error = {"if-match": fetched.headers["etag"]}, first.replace(b"50 MPa", b"[50 MPa")
    saved = client.put(url, content=with_an_error, headers=seen)
    assert (saved.status_code, file.stat().st_mode & 0o777) == (200, 0o640)
    for headers, status in ((seen, 412), (NEW, 412), ({}, 428), ({"if-match": "*"}, 428), (seen | NEW, 428)):
        assert client.put(url, content=DECK, headers=headers).status_code == status
    latest = {"if-match": saved.headers["etag"]}
    assert client.put(url, files={"case": DECK}, headers=latest).status_code == 415
    assert client.put(url, content=DECK + b"#" * 2_000_000, headers=latest).status_code == 413
    file.chmod(0o440)
    assert client.put(url, content=DECK, headers=latest).status_code == 403
    assert everything_in(file.parent) == {file: with_an_error}

    file.unlink()
    assert (client.put(url, content=DECK, headers=latest).status_code, file.exists()) == (412, False)


def test_of_racing_writers_one_wins(editing, desk):
    url, headers = address("a.yaml"), NEW
    for turn, won in enumerate((201, 200)):
        bodies = [DECK + f"# {turn} {writer}\n".encode() for writer in range(6)]
        with ThreadPoolExecutor(6) as threads:
            puts = [threads.submit(editing.client.put, url, content=body, headers=headers) for body in bodies]
        statuses = [put.result().status_code for put in puts]
        assert sorted(statuses) == [won, *[412] * 5]
        assert (desk / "a.yaml").read_bytes() == bodies[statuses.index(won)]
        headers = {"if-match": editing.client.get(url).headers["etag"]}


def test_a_data_file_is_given_and_replaced_once_a_case_names_it(editing, desk):
    url = address("data/s.csv")
    seen = {"if-match": editing.client.put(url, content=b"sxx\n1\n", headers=NEW).headers["etag"]}
    assert editing.client.get(url).status_code == 404
    assert editing.client.put(url, content=b"sxx\n2\n", headers=seen).status_code == 403
    write(desk / "cases" / "a.yaml", DECK.decode().replace("{xx: 50 MPa}", "{file: ../data/s.csv, unit: MPa}"))
    assert editing.client.put(url, content=b"sxx\n2\n", headers=seen).status_code == 200
    assert editing.client.get(url).content == b"sxx\n2\n"


def test_the_page_saves_a_case_with_its_uploads_or_nothing(editing, server, desk):
    def save(name, uploads, headers=NEW, case=DECK, service=editing):
        files = [("case", case), *(("data", upload) for upload in uploads.items())]
        query = {"case": f"desk/{name}", "data": list(uploads)}
        return service.client.put("/page/save", params=query, files=files, headers=headers).status_code

    (desk / "locked.yaml").write_bytes(DECK)
    (desk / "locked.yaml").chmod(0o440)
    (desk / "old.csv").write_bytes(b"1")
    seen = {"if-match": editing.client.get(address("locked.yaml")).headers["etag"]}
    before, new = everything_in(editing.folder), {"data/new.csv": b"2"}
    assert save("locked.yaml", new) == save("locked.yaml", new, {"if-match": '"other"'}) == 412
    assert save("locked.yaml", new, seen) == save("designcheck.yaml", new) == 403
    assert save("a.yaml", new, case=RULE) == 422
    assert save("a.yaml", new | {"old.csv": b"3"}) == 409
    for name in ("run.sh", "../out.csv", ".hidden.csv", "designcheck.yaml"):
        assert save("a.yaml", new | {name: DECK}) == 403, name
    assert save("a.yaml", new, service=server) == save("a.yaml", new, NEW | {"sec-fetch-site": "cross-site"}) == 403
    assert everything_in(editing.folder) == before

    assert save("a.yaml", new | {"old.csv": b"1"}) == 201
    added = {desk / "a.yaml": DECK, desk / "data": False, desk / "data" / "new.csv": b"2"}
    assert everything_in(editing.folder) == before | added


def test_nothing_but_cases_and_their_data_is_given_or_written(editing, desk, keys, tmp_path):
    write(
        desk / "designcheck.yaml", "rules: [pack]\nmaterials: [steels.yaml]\ntrust: [team.txt]\nreport: {logo: a.png}"
    )
    write(desk / "inner" / "designcheck.yaml", "rules: [../shared]")
    write(desk / "broken" / "designcheck.yaml", "rules: {")
    # Each of these is named by a case or looks like one, so that it is refused for its own reason.
    data = ("team.txt", "a.png", "key.csv", "record.csv", "run.sh", "out/a.csv", "a.pdf", "a.pem")
    write(desk / "names.yaml", f"{DECK.decode()}assumptions: [{', '.join(data)}]\n")
    lookalikes = ("steels.yaml", "pack/a.yaml", "shared/a.yaml", "linked/a.yaml", ".git/a.yaml", ".a.yaml")
    for name in (*lookalikes, "team.txt", "a.png", "run.sh", "a.pdf", "a.pem"):
        write(desk / name, DECK.decode())
    write(desk / "loose_rule.yaml", RULE.decode())
    write(desk / "compose.yaml", "services: {}")
    write(desk / "record.csv", "%PDF-1.7 /ByteRange")
    shutil.copy(keys / "preparer.p12", desk / "key.csv")
    for name in ("a.yaml", "a.csv"):
        write(tmp_path / name, DECK.decode())
    links = {"out": tmp_path, "pack/more": desk / "linked", "to_pack": desk / "pack", "to_git": desk / ".git"}
    links |= {"out.yaml": tmp_path / "a.yaml", "gone.yaml": tmp_path / "gone.yaml", "p.yaml": desk / "designcheck.yaml"}
    for name, target in links.items():
        (desk / name).symlink_to(target)
    existing = (*data, *lookalikes, "designcheck.yaml", "loose_rule.yaml", "compose.yaml", "out.yaml", "p.yaml")
    new = (
        *("sub/designcheck.yaml", "sub/DesignCheck.yml", "sub/designcheck.yaml/a.yaml", "sub/designcheck.yaml."),
        *("pack/new.yaml", "shared/b/new.yaml", "linked/new.yaml", "to_pack/new.yaml", "to_git/new.yaml"),
        *("out/new.yaml", "gone.yaml", "../../new.yaml", "..\\..\\new.yaml", "a\0.yaml", "new.py", "new.pdf", ""),
    )
    before = everything_in(editing.folder.parent), everything_in(tmp_path)
    for name in (*existing, *new):
        assert editing.client.get(address(name)).status_code == 404, name
        assert editing.client.put(address(name), content=DECK, headers=NEW).status_code == 403, name
    assert editing.client.put(f"/v1/cases/{tmp_path}/new.yaml", content=DECK, headers=NEW).status_code == 403
    bodies = {"a.yaml": RULE, "b.yaml": b"", "a.csv": (keys / "preparer.p12").read_bytes(), "broken/a.yaml": DECK}
    for name, body in bodies.items():
        assert editing.client.put(address(name), content=body, headers=NEW).status_code == 422, name
    assert (everything_in(editing.folder.parent), everything_in(tmp_path)) == before


@pytest.mark.parametrize(
    ("header", "status"),
    [({"origin": "http://a.example"}, 403), ({"sec-fetch-site": "cross-site"}, 403), ({"host": "a.example"}, 400)],
)
def test_another_site_neither_fetches_nor_saves(editing, desk, header, status):
    (desk / "a.yaml").write_bytes(DECK)
    assert editing.client.get(address("a.yaml"), headers=header).status_code == status
    assert editing.client.put(address("b.yaml"), content=DECK, headers=NEW | header).status_code == status
    assert not (desk / "b.yaml").exists()


def test_only_edit_adds_the_routes(editing, server):
    refused = server.client.put("/v1/cases/new.yaml", content=DECK, headers=NEW)
    assert (refused.status_code, (server.folder / "new.yaml").exists()) == (403, False)
    assert "--edit" in refused.json()["detail"]
    assert server.client.get("/v1/cases/ship_deck.yaml").status_code == 403
    routes = editing.client.get("/openapi.json").json()["paths"]["/v1/cases/{path}"]
    assert {header["name"] for header in routes["put"]["parameters"]} == {"path", "If-Match", "If-None-Match"}
    assert "ETag" in routes["get"]["responses"]["200"]["headers"]
    assert "/v1/cases/{path}" in editing.client.get("/docs").text
