import json
import shutil
from pathlib import Path

import pytest
from support import run, write

BAR, TIE, PROJECT = "cases/bar.yaml", "cases/tie.yaml", "designcheck.yaml"
SHEAR = "  - {id: shear, type: static, stress: {xy: 50 MPa}}\n"
WHO = "who: Chief engineer"


def diff(*arguments, status):
    done = run("diff", "HEAD", "--format", "json", *arguments)
    assert done.exit_code == status, done.output
    return json.loads(done.stdout)


def kinds(found):
    own = [one["kind"] for case in found["cases"] for check in case["checks"] for one in check["regressions"]]
    return {*own, *(one["kind"] for one in found["regressions"])}


def edits(holder):
    return [(one["subject"], one["before"], one["after"]) for one in holder["changes"]]


def test_comments_order_and_layout_are_no_change(repository):
    repository.edit(BAR, SHEAR, "")
    repository.edit(BAR, "checks:\n", f"# Reordered.\nchecks:\n{SHEAR}")
    repository.edit(BAR, "t: 20 mm", "t: {value: 20   mm}")
    found = diff(status=0)
    assert (found["cases"], found["changes"], found["unchanged"]) == ([], [], 4)


def test_two_revisions_are_compared_as_the_work_tree_was(repository):
    repository.edit(BAR, "t: 20 mm", "t: 12 mm")
    repository.edit("data/stress.csv", "100,", "150,")
    repository.edit(TIE, "checks:", "cheks:")
    repository.edit(PROJECT, "minimum_factor", "# minimum_factor")
    then = diff(status=2)
    repository.commit()
    shutil.rmtree("cases")
    done = run("diff", "HEAD~1", "--to", "HEAD", "--format", "json")
    between = json.loads(done.stdout)
    assert (done.exit_code, between["to_revision"], len(between["cases"])) == (2, "HEAD", 3)
    assert (between["cases"], between["changes"]) == (then["cases"], then["changes"])


def test_a_thinner_part_is_named_with_its_cause(repository):
    repository.edit(BAR, "t: 20 mm", "t: 12 mm")
    (case,) = diff(status=1)["cases"]
    (check,) = case["checks"]
    assert (check["id"], check["line"], case["before"], case["after"]) == ("pull", 5, "pass", "fail")
    assert (check["before"]["factor"], check["after"]["factor"]) == pytest.approx((2.5, 1.5))
    assert edits(case) == [("parameters.t", "20 mm", "12 mm")]
    for form in ("text", "markdown"):
        text = run("diff", "HEAD", "--format", form).stdout
        for words in ("cases/bar.yaml:3: parameters.t: 20 mm → 12 mm", "2.50 → 1.50", "falls by 40 %"):
            assert words in text


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        (BAR, "t: 20 mm", "t: 19 mm", {"factor"}),
        (BAR, "t: 20 mm", "t: 21 mm", set()),
        (BAR, "t: 20 mm", "t: 2 cm", set()),
        (BAR, "checks:", "required_factor: 1.6\nchecks:", {"required_factor"}),
        (BAR, "checks:", "required_factor: 2.2\nchecks:", set()),
        (BAR, "checks:", "required_factor: 2.6\nchecks:", {"verdict"}),
        (BAR, SHEAR, "", {"removed"}),
        (BAR, SHEAR, SHEAR + SHEAR.replace("shear", "more"), set()),
        (BAR, SHEAR, SHEAR + SHEAR.replace("shear", "more").replace("50", "500"), {"verdict"}),
        (BAR, "50 MPa}", "50 MPa}, waivers: [{limit: transition_temperature, reason: r, who: w}]", {"waiver"}),
        (TIE, WHO, f"{WHO}\n        expires: 2999-01-01", set()),
        (TIE, WHO, f"{WHO}\n        expires: 2001-01-01", {"verdict"}),
        (PROJECT, "required_factor: 2", "required_factor: 1.9", {"required_factor"}),
        (PROJECT, "minimum_factor: 1.5", "minimum_factor: 1.2", {"minimum_factor"}),
        (PROJECT, "minimum_factor: 1.5", "", {"minimum_factor"}),
        (PROJECT, "minimum_factor: 1.5", "minimum_factor: 1.8", set()),
        (PROJECT, "cases: [cases]", f"exclude: {BAR}", {"removed"}),
    ],
)
def test_what_counts_as_a_regression(repository, file, old, new, expected):
    repository.edit(file, old, new)
    assert kinds(diff(status=int(bool(expected)))) == expected


def test_a_longer_waiver_is_a_regression(repository):
    repository.edit(TIE, WHO, f"{WHO}\n        expires: 2998-01-01")
    repository.commit()
    repository.edit(TIE, "2998", "2999")
    assert kinds(diff(status=1)) == {"waiver"}


def test_the_tolerance_forgives_a_small_fall_but_no_failure(repository):
    repository.edit(BAR, "t: 20 mm", "t: 19 mm")
    assert [kinds(diff("--tolerance", limit, status=status)) for limit, status in ((5, 0), (4.9, 1))] == [
        *(set(), {"factor"})
    ]
    repository.edit(BAR, "t: 19 mm", "t: 12 mm")
    assert kinds(diff("--tolerance", 100, status=1)) == {"verdict"}
    assert run("diff", "HEAD", "--tolerance", "nan").exit_code == 2


def test_the_old_revision_has_its_own_material_and_the_worst_comes_first(repository):
    repository.edit("materials.yaml", "350 MPa", "270 MPa")
    found = diff(status=1)
    cause = ("material stock-steel: properties.yield_strength", "350 MPa", "270 MPa")
    assert [(case["id"], case["after"]) for case in found["cases"]] == [
        *(("bar", "fail"), ("tie", "invalid"), ("struts", "pass"))
    ]
    assert [edits(holder) for holder in (found, *found["cases"])] == [[cause]] * 4


def test_the_old_revision_has_its_own_rules(repository):
    repository.edit("rules/buckling.yaml", "pi^2 * E / lambda^2", "0.5 * pi^2 * E / lambda^2")
    (case,) = diff(status=1)["cases"]
    assert case["checks"][0]["after"]["factor"] == pytest.approx(case["checks"][0]["before"]["factor"] / 2)
    assert [(one["subject"], one["file"]) for one in case["changes"]] == [
        ("rule euler: steps.sigma_cr.formula", "rules/buckling.yaml")
    ]


def test_a_removed_override_is_shown(repository):
    Path("rules/nominal-stress.yaml").unlink()
    (case,) = diff(status=0)["cases"]
    assert edits(case) == [("limit nominal_stress of lefm: require", "S_v <= 0.7 * S_y", "S_v <= 0.8 * S_y")]


@pytest.mark.parametrize(
    "name", ["../data/stress.csv", "{top}/data/stress.csv", "link.csv", "../../design/data/stress.csv"]
)
def test_the_old_revision_has_its_own_data(repository, name):
    Path("cases/link.csv").symlink_to(repository.folder / "data" / "stress.csv")
    write(Path(".gitattributes"), "data/* export-ignore")
    repository.edit("cases/shell.yaml", "../data/stress.csv", name.format(top=repository.folder))
    repository.commit()
    repository.edit("data/stress.csv", "80", "125")
    (case,) = diff(status=1)["cases"]
    assert [case["checks"][0][side]["factor"] for side in ("before", "after")] == pytest.approx([3, 2.4])
    assert [(one["kind"], one["file"]) for one in case["changes"]] == [("data", "data/stress.csv")]


def test_rules_outside_the_checkout_are_taken_as_they_are_today(repository):
    shutil.move("rules", "../company")
    repository.edit(PROJECT, "[rules]", "[../company]")
    repository.commit()
    repository.edit("cases/struts.yaml", "50 kN", "51 kN")
    assert kinds(diff(status=1)) == {"factor"}


def test_rules_in_a_submodule_are_taken_at_their_old_commit(repository):
    shutil.move("rules", "../company")
    repository.commit()
    for command in (["init"], ["add", "-A"], ["commit", "-m", "Rules"]):
        repository.git("-C", "../company", *command)
    repository.git("submodule", "add", str(repository.folder.parent / "company"), "rules")
    repository.commit()
    repository.edit("rules/nominal-stress.yaml", "0.7", "0.6")
    assert edits(diff(status=0))[0][1:] == ("S_v <= 0.7 * S_y", "S_v <= 0.6 * S_y")


def test_a_moved_case_is_followed_and_a_removed_one_is_a_regression(repository):
    Path(BAR).rename("cases/tension bar.yaml")
    repository.edit("cases/tension bar.yaml", "t: 20 mm", "t: 22 mm")
    Path("cases/shell.yaml").rename("cases/skin.yaml")
    assert {case["old_file"]: case["file"] for case in diff(status=0)["cases"]} == {
        BAR: "cases/tension bar.yaml",
        "cases/shell.yaml": "cases/skin.yaml",
    }
    Path(TIE).unlink()
    (case,) = diff(TIE, status=1)["cases"]
    assert (case["after"], case["checks"][0]["before"]["verdict"]) == (None, "waived")


def test_a_broken_case_comes_first_and_hides_no_other(repository):
    repository.edit(TIE, "130 MPa", "130")
    repository.edit(BAR, "t: 20 mm", "t: 12 mm")
    assert [case["after"] for case in diff(status=2)["cases"]] == ["error", "fail"]


def test_a_check_cannot_vanish_behind_an_old_error(repository):
    repository.edit(BAR, "140 kN", "140")
    repository.commit()
    repository.edit(BAR, "140}\n" + SHEAR, "140 kN}\n")
    found = diff(status=1)
    assert kinds(found) == {"removed"}
    assert found["cases"][0]["old_errors"][0]["file"] == BAR


def test_it_works_from_a_subfolder_and_touches_nothing(repository, monkeypatch):
    def everything():
        return {file: file.read_bytes() for file in repository.folder.rglob("*") if file.is_file()}

    repository.edit(BAR, "t: 20 mm", "t: 12 mm")
    before = everything()
    monkeypatch.chdir("data")
    assert [case["file"] for case in diff(status=1)["cases"]] == [f"../{BAR}"]
    assert everything() == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nowhere"], "git knows no commit 'nowhere'"),
        (["--", "--output=x"], "git knows no commit"),
        (["HEAD", "cases/typo.yaml"], "neither in the work tree nor"),
        (["HEAD", "rules"], "no case was found"),
        (["HEAD", ".", ".."], "outside the git checkout"),
        (["HEAD", ".."], "not a git repository"),
    ],
)
def test_bad_usage_is_explained(repository, arguments, message):
    done = run("diff", *arguments)
    assert (done.exit_code, message in done.stderr) == (2, True), done.output
