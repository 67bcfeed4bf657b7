"""The form, without a browser: it must hold whatever the rules accept, and change only what the user changes."""

import base64
import difflib
import json
import re

import jsonschema
import pytest
import yaml
from support import CASES, ROOT, write

from checker.case import own_fields
from checker.case._schema import case_schema
from checker.engine import Workspace, run_case
from checker.inputs import Files
from checker.rulepack import all_models
from checker.service.jobs import Refused
from checker.service.page._case_text import CaseText
from checker.service.page._controls import path_of
from checker.service.page._demands import usable_members
from checker.service.page._edits import Edit, apply
from checker.service.page._layout import lay_out
from checker.service.page._rulebook import rulebook_job
from checker.service.page._starts import new_case_job

COMPANY = ROOT / "examples" / "company"
SETTING = Workspace().setting(COMPANY)
EXAMPLES = [*sorted(CASES.glob("*.yaml")), *sorted(COMPANY.glob("cases/*.yaml"))]
TIE = """\
required_factor: 1.5
material: {yield_strength: 300 MPa, elongation: 20 %}
parameters: {F: 1 kN}
checks:
  - id: tie
    type: static
    stress: {xx: 100 MPa}  # from the hand calculation
"""


def edited(text, *edits):
    case = CaseText(text)
    for edit in edits:
        case, _ = apply(case, Edit(*edit), SETTING)
    return case.text


def judged(text):
    return run_case(text.encode(), "case.yaml", Files.beside(CASES), SETTING)


def changed_lines(before, after):
    return [line for line in difflib.ndiff(before.splitlines(), after.splitlines()) if line[0] in "+-"]


def post(server, part, text, files=None, **more):
    draft = json.dumps({"text": text, "uploads": list(files or {}), **more})
    uploads = [("data", upload) for upload in (files or {}).items()]
    return server.client.post(f"/page/{part}", files=[("draft", (None, draft)), *uploads])


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_value_of_an_example_has_a_control_that_changes_one_line(path):
    case = CaseText(path.read_text(encoding="utf-8"))
    controls = [control for control in lay_out(SETTING, case).every_control() if control.filled and control.keys]
    places = tuple(f"{path_of(control.keys)}{after}" for control in controls for after in ".[@")
    values = [name for name, text in case.state.items() if text and text[0] not in "{[" and name[-1] != "#"]
    assert [name for name in values if not f"{name}.".startswith(places) and "@shared" not in name] in ([], ["format"])
    quantities = [control for control in controls if control.kind == "quantity"]
    for control in quantities[:: len(quantities) // 2 or 1]:
        after = edited(case.text, ("set", control.name, "123.5 kg"))
        removed, added = sorted(changed_lines(case.text, after), reverse=True)
        assert added[1:].replace("123.5 kg", control.value) == removed[1:]


def test_the_schema_of_a_case_takes_every_example_and_knows_the_choices():
    validator = jsonschema.Draft202012Validator(case_schema(SETTING.rules))
    for path in EXAMPLES:
        case = json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))
        assert [error.message for error in validator.iter_errors(case)] == [], path.name
    case = yaml.safe_load((CASES / "growth_paris.yaml").read_bytes())
    case["material"]["crack_growth"]["law"] = "parris"
    assert not validator.is_valid(case)


@pytest.mark.parametrize("name", SETTING.rules.checks)
def test_every_choice_can_be_made_and_gives_each_of_its_inputs_a_control(name):
    rules = SETTING.rules
    case, tried = CaseText(f"checks:\n  - id: a\n    type: {name}\n"), set()
    for model in all_models(rules, rules.checks[name]):
        if tried >= set(model.members.values()):
            continue
        tried |= set(model.members.values())
        if any(
            member.name not in usable_members(rules, model.check, rules.families[family])
            for family, member in model.members.items()
        ):
            continue
        for family, member in model.members.items():
            key = rules.families[family].key or "method"
            offered = {control.name for control in lay_out(SETTING, case).every_control()}
            chooser = next(one for one in (f"checks[0]~{family}", f"checks[0].{key}", key) if one in offered)
            case, _ = apply(case, Edit("set", chooser, member.name), SETTING)
            values = {control.name: control.value for control in lay_out(SETTING, case).every_control()}
            assert values[chooser] == member.name, case.text
        form = lay_out(SETTING, case)
        places = {path_of(control.keys) for control in form.every_control()} | {group.path for group in form.walk()}
        needed = {model.inputs[symbol].key for symbol in model.sources("n") if symbol in model.inputs}
        wanted = {f"checks[0].{key}" for key in own_fields(model)}
        assert (wanted | {key for key in needed if key.startswith("material.")}) - places == set()
        names = [control.name for control in form.every_control()]
        assert len(names) == len(set(names))
        assert [error.message for error in judged(case.text).errors if error.code == "unknown_key"] == []


def test_no_script_names_a_check_a_geometry_or_a_property():
    rules = SETTING.rules
    names = {*rules.checks, *rules.material_fields, *(name for family in rules.members.values() for name in family)}
    scripts = " ".join(file.read_text(encoding="utf-8") for file in (ROOT / "checker/service/page/assets").glob("*.js"))
    assert "fetch" in scripts
    assert names & set(re.findall(r"\w+", re.sub(r"//.*|/\*[\s\S]*?\*/", "", scripts))) == set()


def test_a_check_offers_the_cracks_that_it_takes_and_no_others():
    def offered(kind, crack=""):
        form = lay_out(SETTING, CaseText(f"checks: [{{type: {kind}, geometry: {{type: {crack}}}}}]"))
        return next(set(control.options) for control in form.every_control() if control.name.endswith("geometry.type"))

    def is_refused(crack):
        errors = judged(f"checks: [{{id: a, type: leak_before_break, geometry: {{type: {crack}}}}}]").errors
        return any(error.path == "checks[0].geometry.type" for error in errors)

    cracks = set(SETTING.rules.members["geometry"])
    assert offered("fracture") == {"", *cracks}
    assert offered("leak_before_break") >= {"surface_crack", "axial_surface_crack"}
    assert {crack for crack in cracks if is_refused(crack)} <= cracks - offered("leak_before_break")
    assert "hole_corner_crack" not in offered("leak_before_break")
    assert "center_crack" in offered("leak_before_break", "center_crack")


def empty_in_sight(text, *lacking):
    def controls(group):
        return [*group.controls, *(one for inner in group.groups if not inner.folded for one in controls(inner))]

    form = lay_out(SETTING, CaseText(text), lacking=lacking)
    material = next(group for group in form.groups if group.path == "material")
    names = {control.name.removeprefix("material.") for control in controls(material) if not control.filled}
    return names - {"name", "library"}


DUCTILITY = {"elongation", "reduction_in_area", "fracture_strain", "behavior"}


@pytest.mark.parametrize(
    ("kind", "asked"),
    [
        ("static", {"yield_strength", "tensile_strength", *DUCTILITY}),
        ("fracture", {"yield_strength", "tensile_strength", "fracture_toughness", *DUCTILITY}),
        ("reliability", {"weibull.modulus", "weibull.scale"}),
    ],
)
def test_a_new_case_asks_only_for_the_properties_that_its_check_needs(kind, asked):
    assert empty_in_sight(f"checks: [{{type: {kind}}}]") == asked


@pytest.mark.parametrize("name", ["ship_deck", "gearbox_shaft", "vessel_weld", "tensile_test"])
def test_a_complete_case_shows_no_empty_property(name):
    assert empty_in_sight((CASES / f"{name}.yaml").read_text(encoding="utf-8")) == set()


def test_a_property_that_is_lacking_comes_into_sight(server):
    text = edited(TIE, ("set", "checks[0].strength", "ultimate"))
    assert empty_in_sight(text, *post(server, "result", text).json()["lacking"]) == {"tensile_strength"}


@pytest.mark.parametrize("text", ["a: b # c", "null", "- x", "*a", "{x}", "'", "1.10", "no", "x\ny: z", "𝜎 \\ \x07"])
def test_typed_text_stays_one_value(text):
    result = judged(edited(TIE, ("set", "title", text), ("set", "material.name", text)))
    assert (result.title, result.material.name, result.checks[0].factor) == (text, text, 3)


def test_comments_and_unknown_keys_stay_as_typed():
    text = f"# Head\nour_key:   [1,2]   # odd\n{TIE}"
    assert edited(text, ("set", "checks[0].stress.xx", "120 MPa")) == text.replace("100 MPa", "120 MPa")
    assert edited(text, ("set", "checks[0].title", "Tie"), ("set", "checks[0].title", "")) == text


def test_a_source_wraps_its_value():
    text = edited(TIE, ("set", "material.elongation@source", "lot 7, bar 2"), ("set", "material.elongation", "18 %"))
    assert 'elongation: {value: 18 %, source: "lot 7, bar 2"}}' in text


def test_a_choice_removes_the_values_that_it_has_no_use_for_and_says_so():
    case, note = apply(CaseText(TIE), Edit("set", "checks[0]~loading", "round"), SETTING)
    assert case.at(("checks", 0)) == {"id": "tie", "type": "static", "section": {"shape": "round"}}
    assert "stress" in note
    assert "# from the hand calculation" in case.text


def test_clearing_the_last_stress_keeps_the_choice_of_loading():
    assert "stress: {}" in edited(TIE, ("set", "checks[0].stress.xx", ""))


def test_a_shared_value_is_marked_and_changed_where_it_is_written():
    text = (CASES / "actuator_bracket.yaml").read_text(encoding="utf-8")
    shared = {control.name for control in lay_out(SETTING, CaseText(text)).every_control() if control.shared}
    assert {"checks[2].section.width", "checks[3].section.width"} <= shared
    assert edited(text, ("set", "checks[3].section.width", "14 mm")) == text.replace("width: 12 mm", "width: 14 mm")
    other = CaseText(edited(text, ("set", "checks[3].type", "fracture")))
    assert other.at(("checks", 2)) == CaseText(text).at(("checks", 2))
    with pytest.raises(Refused, match="alias"):
        edited(text, ("remove", "checks[2]"))


def test_a_choice_never_removes_the_values_of_a_check_that_shares_them():
    text = (CASES / "actuator_bracket.yaml").read_text(encoding="utf-8")
    with pytest.raises(Refused, match="alias"):
        edited(text, ("set", "checks[3]~loading", "round"))


def test_clearing_a_value_never_brings_back_one_that_a_merge_key_gives():
    text = f"{TIE}  - &b {{id: b, type: static, required_factor: 1}}\n  - {{<<: *b, id: c, required_factor: 3}}\n"
    with pytest.raises(Refused, match="alias"):
        edited(text, ("set", "checks[2].required_factor", ""))


def test_a_copy_of_a_check_keeps_its_flaw_under_another_type_but_not_its_waivers():
    deck = (CASES / "ship_deck.yaml").read_text(encoding="utf-8")
    waived = edited(deck, ("add", "checks[1].waivers"))
    case = CaseText(edited(waived, ("copy", "checks[1]"), ("set", "checks[2].type", "crack_growth")))
    flaw = {key: case.at(("checks", 1, key)) for key in ("geometry", "loads")}
    assert case.at(("checks", 2)) == {"id": "check-3", "type": "crack_growth", **flaw}
    assert [line for line in changed_lines(waived, case.text) if line[0] == "-"] == []


def test_rows_are_added_and_removed():
    text = edited(TIE, ("add", "load_cases"), ("set", "load_cases[0].parameters.F", "2 kN"), ("add", "parameters", "d"))
    assert changed_lines(TIE, text)[1:] == [
        '+ parameters: {F: 1 kN, d: ""}',
        "+ load_cases:",
        "+   - {id: LC1, parameters: {F: 2 kN}}",
    ]
    assert edited(text, ("remove", "load_cases[0]"), ("remove", "parameters.d")) == TIE
    with pytest.raises(Refused, match="no other parameter"):
        edited(TIE, ("add", "parameters", "F"))


def test_a_list_whose_inputs_a_rule_declares_is_filled_in_row_by_row():
    start, channels = "checks:\n  - id: a\n    type: stress_life\n", "checks[0].channels"
    choose = ("set", "checks[0]~stress_life_loading")
    text = edited(
        start,
        (*choose, "stress_channels"),
        ("set", f"{channels}[0].stress.file", "lift.frd"),
        ("add", channels),
        ("set", f"{channels}[1].sequence.decimal", "comma"),
    )
    assert text == start + "    channels: [{stress: {file: lift.frd}}, {sequence: {decimal: comma}}]\n"
    assert edited(text, *[("remove", f"{channels}[0]")] * 2) == start + "    channels: []\n"

    text = edited(text, (*choose, "round"))
    duty = edited(text, ("add", "checks[0].duty.blocks"), ("set", "checks[0].duty.blocks[0].level", "1.8"))
    assert ("channels" in text, changed_lines(text, duty)) == (False, ["+     duty: {blocks: [{level: 1.8}]}"])
    assert edited(duty, ("remove", "checks[0].duty.blocks[0]")) == text


def test_a_mean_stress_is_not_folded_away():
    text = edited("checks: [{id: a, type: strain_life}]", ("set", "checks[0]~cyclic_loading", "neuber"))
    shown = (group for group in lay_out(SETTING, CaseText(text)).walk() if not group.folded)
    assert "checks[0].nominal_mean_stress" in [control.name for group in shown for control in group.controls]


def test_a_paste_is_read_as_a_file_of_load_cases_is():
    table = "LC\tDescription\tF (kN)\tRequired factor\r\nLC1\tTaxi, fast\t20,5\t\r\nLC2\t\t-40\t1,25\r\n"
    assert CaseText(edited(TIE, ("paste", "load_cases", table))).at(("load_cases",)) == [
        {"id": "LC1", "title": "Taxi, fast", "parameters": {"F": "20.5 kN"}},
        {"id": "LC2", "parameters": {"F": "-40 kN"}, "required_factor": "1.25"},
    ]


@pytest.mark.parametrize(
    ("table", "cause"),
    [("id\tF (kN)\tFx (kN)\na\t1\t2", "is no parameter"), ("id\tF\na\t1", "has no unit"), ("a\t1\nb\t2", "no header")],
)
def test_a_paste_that_is_not_clear_is_refused(table, cause):
    with pytest.raises(Refused, match=cause):
        edited(TIE, ("paste", "load_cases", table))


def test_a_paste_says_that_parameters_come_first():
    with pytest.raises(Refused, match="Add one under Parameters"):
        edited(TIE, ("remove", "parameters.F"), ("paste", "load_cases", "id\tF (kN)\na\t1"))


@pytest.mark.parametrize(
    ("edits", "at", "blank"),
    [
        ([("set", "checks[0].stress.xx", "100")], "checks[0].stress.xx", False),
        ([("set", "material.yield_strength", "")], "material.yield_strength", True),
        ([("set", "material.elongation", "")], "material", True),
        ([("set", "required_factor", "")], "required_factor", True),
        ([("set", "checks[0]~loading", "stress_principal")], "checks[0].stress.principal", True),
        ([("set", "parameters.F", "x")], "parameters.F", False),
        ([("add", "load_cases"), ("set", "load_cases[0].parameters.F", "2 mm")], "load_cases[0].parameters.F", False),
        ([("set", "load_cases.file", "none.csv")], "load_cases.file", False),
        ([("add", "options")], "options[0].name", True),
        ([("add", "checks[0].waivers")], "checks[0].waivers[0].limit", True),
        ([("add", "material.by_temperature")], "material.by_temperature[0].temperature", True),
    ],
)
def test_errors_stand_at_their_fields(server, edits, at, blank):
    text = edited(TIE, *edits)
    assert (at, blank) in [(error["at"], error["blank"]) for error in post(server, "result", text).json()["errors"]]
    assert f'data-place="{at}"' in post(server, "form", text).json()["form"]


@pytest.mark.parametrize("text", ["", "a: [", "- 1", "checks: 3", "checks: [3]\nmaterial: []\nload_cases: [[]]"])
def test_text_that_is_no_case_gives_errors_and_is_kept(server, text):
    assert post(server, "form", text).json()["text"] == text
    assert post(server, "result", text).json()["errors"]


@pytest.mark.parametrize("draft", ["[]", "{", '{"text": 1}', '{"text": "\\ud800"}', '{"text": "", "edit": {"a": "b"}}'])
def test_a_broken_draft_is_refused(server, draft):
    assert server.client.post("/page/result", files={"draft": draft}).status_code == 422


def test_a_draft_reads_from_where_its_case_stands_but_not_outside_the_folder(server, scratch):
    table = "sxx [MPa],syy [MPa],szz [MPa],sxy [MPa],syz [MPa],szx [MPa]\n120,0,0,0,0,0\n"
    write(scratch / "s.csv", table)
    write(server.folder.parent / "beyond.csv", table)
    inside, outside = (TIE.replace("xx: 100 MPa", f"file: {name}") for name in ("../s.csv", "../../../beyond.csv"))
    assert post(server, "result", inside, path="scratch/deep/a.yaml").json()["verdict"] == "pass"
    (error,) = post(server, "result", outside, path="scratch/deep/a.yaml").json()["errors"]
    assert "outside the served folder" in error["message"]
    assert post(server, "result", TIE, path="../a.yaml").status_code == 422


def test_a_file_is_described_as_the_case_reads_it(server):
    text = TIE.replace("xx: 100 MPa", "file: s.csv, first_line: 3")
    files = {"s.csv": b"sxx [MPa];syy [MPa]\n1,5;0\n2,5;0\n3,5;0\n"}
    assert "as uploaded" in post(server, "result", text, files).json()["readings"]["checks[0].stress.file"]
    described = post(server, "reading?key=checks[0].stress.file", text, files).json()
    assert "decimal: comma" in described
    assert "from line 3 to line 4" in described


def test_a_new_case_starts_in_the_folder_where_the_project_looks_for_cases(monkeypatch, tmp_path):
    write(tmp_path / "designcheck.yaml", "cases: [parts/hull]")
    (tmp_path / "parts" / "hull").mkdir(parents=True)
    monkeypatch.chdir(tmp_path)
    assert 'value="parts/hull/"' in new_case_job(edit=True).body.decode()


def test_a_worked_example_brings_its_data(server):
    start = server.client.get("/page/start", params={"example": "tensile_test"}).json()
    files = {name: base64.b64decode(text) for name, text in start["files"].items()}
    assert post(server, "result", start["text"], files).json()["verdict"] == "pass"
    assert server.client.get("/page/start", params={"example": "../README"}).status_code == 404


@pytest.mark.parametrize("name", [*SETTING.rules.checks, *SETTING.rules.derivations])
def test_the_rule_book_has_every_rule_and_limit_with_its_source(monkeypatch, name):
    monkeypatch.chdir(COMPANY)
    page = rulebook_job(name).body.decode()
    for model in all_models(SETTING.rules, SETTING.rules.rules[name]):
        for entry in (*model.active.values(), *model.limits):
            assert f"<code>{entry.id}</code>" in page
            assert f'<li id="work-{entry.source.work}">' in page
