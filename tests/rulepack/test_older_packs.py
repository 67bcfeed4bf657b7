"""A pack written for version 1.0 of the standard pack keeps loading, with its own meaning."""

import json
from pathlib import Path

import pytest
import yaml
from support import CASES, ROOT, STEEL, run, write

import checker
from checker.engine import ProjectContext, run_case
from checker.errors import Diagnostics, InputError
from checker.inputs import Files, Project, plain_data
from checker.records.contents import PdfDocument, read_record
from checker.rulepack import PackFiles, all_models, covering_models, families_of, load_rules, model_of, standard_files
from checker.rulepack import _outline as outline
from checker.rulepack._compatibility import released_names
from checker.rulepack._documents import documents_of

FIXTURES = ROOT / "tests" / "fixtures" / "format-1"
RECORD = read_record(PdfDocument((FIXTURES / "signed" / "struts.pdf").read_bytes()))
STANDARD, RELEASED = standard_files(), RECORD.packs[0]
OLD, NOW = load_rules((RELEASED,)), load_rules((STANDARD,))
OLD_DOCUMENTS = [document for document in documents_of(RELEASED, Diagnostics()) if document.kind != "pack"]
CITED = {"title": "Own", "source": {"work": "own_manual"}, "examples": [{"given": {}, "origin": "Definition"}]}
BAR = {"id": "c", "type": "static", "stress": {"xx": "100 MPa"}}

# What a later standard pack might add. These names are not those of 1.0.
LATER = b"""
work: later_work
title: A later work
---
rule: later_rule
of: static
title: Later
source: &source {work: later_work}
inputs:
  later_key: {symbol: k_later, title: Later key, default: 1}
  material.later_property: {symbol: p_later, title: Later property, default: 1}
steps: {K_later: {title: Later step, formula: 7 * k_later * p_later * later_table(1)}}
values: {later_value: K_later}
examples: &examples [{given: {}, origin: Definition}]
---
{table: later_table, title: T, source: *source, axes: {x: [0, 2]}, values: [1, 1], examples: *examples}
---
{limit: later_limit, of: static, title: L, source: *source, require: K_later < 8, advice: No., examples: *examples}
---
{material: later-steel, title: M, source: *source, basis: B, properties: {yield_strength: 1 MPa, later_property: 1}}
---
check: later_check
title: Later check
source: *source
uses: [later_family]
methods: later_family
examples: *examples
---
{family: later_family, title: F, default: later_member}
---
rule: later_member
family: later_family
title: Later member
source: *source
steps: {n: {title: Factor, unit: factor, formula: 5}}
examples: *examples
"""
GROWN = PackFiles.of("standard", {**STANDARD.files, "later.yaml": LATER})


def pack(*documents, **head):
    every = [{"pack": "own", "version": "1", **head}, {"work": "own_manual", "title": "Own manual"}, *documents]
    return PackFiles.of("own", {"own.yaml": yaml.safe_dump_all(every, sort_keys=False).encode()})


def step(formula, **rest):
    return {"title": "Own step", "formula": formula, **rest}


def judge(packs, *checks, material=STEEL, **rest):
    case = json.dumps({"material": material, "required_factor": 1.5, "checks": checks, **rest}).encode()
    result = run_case(case, "c.yaml", Files.beside(CASES), ProjectContext(Project(), load_rules(packs)))
    assert not result.errors, [str(error) for error in result.errors]
    return result.checks


def values(check):
    return {name: quantity.value for name, quantity in check.values.items()}


def test_the_fixed_list_holds_the_names_of_the_release():
    assert released_names().keys() == set(map(outline.label, OLD_DOCUMENTS))
    for document in OLD_DOCUMENTS:
        names = released_names()[outline.label(document)]
        assert outline.symbols(document) <= set(names["symbols"])
        assert outline.input_keys(document) == set(names["keys"])


@pytest.mark.parametrize("kind", ["work_nodes", "rules", "families", "decisions", "tables", "materials"])
def test_every_id_of_the_release_remains(kind):
    assert not getattr(OLD, kind).keys() - getattr(NOW, kind).keys()


@pytest.mark.parametrize("name", [*OLD.checks, *OLD.derivations])
def test_every_symbol_and_limit_of_the_release_remains_with_its_dimension(name):
    lost = set()
    for old in all_models(OLD, OLD.rules[name]):
        members = {family: NOW.members[family][member.name] for family, member in old.members.items()}
        now = model_of(NOW, NOW.rules[name], covering_models(NOW, NOW.rules[name])[0].members | members)
        lost |= {symbol for symbol, kind in old.types.items() if now.types.get(symbol) != kind}
        lost |= {limit.id for limit in old.limits} - {limit.id for limit in now.limits}
        lost |= old.active.keys() - now.active.keys()
    assert not lost


def test_the_pack_in_a_released_record_gives_its_numbers_on_todays_standard():
    def factors(packs):
        context = ProjectContext.of(RECORD.project, load_rules(packs))
        return [check.factor for check in run_case(RECORD.source, "c.yaml", Files.beside(CASES), context).checks]

    assert factors((STANDARD, *RECORD.packs[1:])) == [check["factor"] for check in RECORD.result["checks"]]
    assert not load_rules((STANDARD, *RECORD.packs[1:])).renamed


def test_the_pack_of_the_released_manual_loads_and_meets_its_examples():
    assert run("rules", "test", FIXTURES / "manual-pack.yaml").exit_code == 0


def copies_of_members():
    """Each member of 1.0 under a new id, with the rules and limits that belong to it."""
    members = {rule.id for rule in OLD.rules.values() if rule.family and not rule.when_given}
    copies = []
    for data in (plain_data(document.node) for document in OLD_DOCUMENTS):
        owners = [data["of"]] if isinstance(data.get("of"), str) else data.get("of", [])
        if data.get("rule") in members:
            copies.append(data | {"rule": f"own_{data['rule']}", "name": f"own_{data.get('name', data['rule'])}"})
        elif own := [f"own_{owner}" for owner in owners if owner in members]:
            copies.append(data | {"of": own} | ({"rule": f"own_{data['rule']}"} if "rule" in data else {}))
    return copies


@pytest.fixture(scope="module")
def with_copies():
    return load_rules((STANDARD, pack(*copies_of_members())))


@pytest.mark.parametrize(
    "name",
    [
        "axial_crack",
        "bend_bar",
        "circumferential_crack",
        "compact_specimen",
        "corner_crack",
        "custom_crack",
        "double_edge_crack",
        "edge_crack",
        "embedded_crack",
        "hole_cracks",
        "off_center_crack",
        "surface_crack",
        "steel_lever",
        "pressurized_tube",
        "growth_paris",
        "growth_nasgro",
    ],
)
def test_a_copy_of_a_released_member_gives_its_values(with_copies, name):
    case = yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    before = checker.check(CASES / f"{name}.yaml")
    holders = [(case["material"].get("crack_growth"), "law")]
    holders += [
        (check.get(part), key) for check in case["checks"] for part, key in (("geometry", "type"), ("section", "shape"))
    ]
    for holder, key in holders:
        if holder and key in holder and not holder[key].startswith("own_"):
            holder[key] = f"own_{holder[key]}"
    source = json.dumps(case, default=str).encode()
    after = run_case(source, "c.yaml", Files.beside(CASES), ProjectContext(Project(), with_copies))
    assert b"own_" in source and not after.errors, [str(error) for error in after.errors]
    for copied, original in zip(after.checks, before.checks, strict=True):
        assert copied.factor == (original.factor and pytest.approx(original.factor, rel=1e-3))


def needed_from_members(rules, check, family):
    """The symbols that the other rules of a check use, and that only the members of this family define."""
    needed = set()
    for model in covering_models(rules, rules.checks[check]):
        rest = model_of(rules, model.check, {key: rule for key, rule in model.members.items() if key != family})
        for entry in (*rest.active.values(), *rest.limits):
            needed |= (set(outline.symbols_in_formulas(entry.node)) & model.types.keys()) - rest.types.keys()
    return needed


@pytest.mark.parametrize(
    ("check", "family"), [(name, family) for name, check in OLD.checks.items() for family in families_of(OLD, check)]
)
def test_a_member_needs_no_symbol_that_it_did_not_need_in_the_release(check, family):
    """Where a shared rule comes to use a new symbol, it must define a `replaceable` step for it."""
    assert not needed_from_members(NOW, check, family) - needed_from_members(OLD, check, family)


@pytest.mark.parametrize("form", ["amends", "amends without of", "replaces"])
def test_each_limit_of_the_release_can_be_changed(form):
    limits = [plain_data(limit.node) for limit in OLD.limits]
    ids = [limit["limit"] for limit in limits]
    if form == "replaces":
        changes = [limit | {"replaces": True} for limit in limits]
    else:
        keys = ("limit", "require", "of") if form == "amends" else ("limit", "require")
        limits = [limit for limit in limits if "of" in keys or ids.count(limit["limit"]) == 1]
        changes = [{key: limit[key] for key in keys} | CITED | {"amends": True} for limit in limits]
    rules = load_rules((STANDARD, pack(*changes)))
    assert sum(limit.pack == "own" for limit in rules.limits) == len(changes)
    for name, check in NOW.checks.items():
        for plain, changed in zip(covering_models(NOW, check), covering_models(rules, rules.checks[name]), strict=True):
            assert {limit.id for limit in changed.limits} >= {limit.id for limit in plain.limits}


def test_a_rule_keeps_each_name_that_the_standard_pack_takes_later():
    inputs = {
        "later_key": {"symbol": "k_later", "title": "Own key", "unit": "mm"},
        "material.later_property": {"symbol": "p_later", "title": "Own property", "unit": "mm"},
    }
    own = pack(
        {"work": "later_work", "title": "Own work"},
        {"table": "later_table", **CITED, "axes": {"x": [0, 2]}, "values": [0, 20]},
        {
            "rule": "later_rule",
            "of": "static",
            **CITED,
            "source": {"work": "later_work"},
            "inputs": inputs,
            "steps": {"K_later": step("(k_later + p_later) * later_table(1)", unit="mm")},
            "values": {"later_value": "K_later"},
        },
        {"limit": "later_limit", "of": "static", **CITED, "require": "K_later < 2 mm", "advice": "It is {K_later}."},
        {"material": "later-steel", "title": "M", "source": CITED["source"], "basis": "B", "properties": STEEL},
    )
    (check,) = judge(
        (GROWN, own), BAR | {"later_key": "2 mm"}, material={"library": "later-steel", "later_property": "1 mm"}
    )
    assert check.factor == pytest.approx(3.5)
    assert (values(check)["later_value"], values(check)["standard_later_value"]) == pytest.approx((30, 7))
    limits = {limit.id: limit for limit in check.limits}
    assert limits["standard_later_limit"].holds and not limits["later_limit"].holds
    assert "It is 30 mm" in limits["later_limit"].message
    assert load_rules((GROWN, own)).rules["later_rule"].source.title == "Own work"


def test_a_member_does_not_replace_a_newer_step():
    method = {
        "rule": "own_method",
        "family": "static_method",
        "uses": ["tension_and_compression"],
        **CITED,
        "values": {"own_value": "K_later"},
    }
    method["steps"] = {"K_later": step("2"), "n": step("K_later", unit="factor")}
    (check,) = judge((GROWN, pack(method)), BAR | {"method": "own_method"})
    assert (check.factor, values(check)["own_value"], values(check)["later_value"]) == (2, 2, 7)
    (check,) = judge((GROWN, pack(method, standard=NOW.packs[0].version)), BAR | {"method": "own_method"})
    assert values(check)["later_value"] == 2


def test_a_check_type_and_a_member_keep_their_names():
    own = pack(
        {"check": "later_check", **CITED, "uses": ["later_family"], "methods": "later_family"},
        {"family": "later_family", "title": "F", "default": "later_member"},
        {"rule": "later_member", "family": "later_family", **CITED, "steps": {"n": step("3", unit="factor")}},
    )
    checks = judge((GROWN, own), {"id": "a", "type": "later_check"}, {"id": "b", "type": "standard_later_check"})
    assert [(check.method, check.factor) for check in checks] == [("later_member", 3), ("later_member", 5)]


def test_a_member_keeps_its_name_in_a_standard_family():
    def method(name, factor):
        return {
            "rule": name,
            "family": "static_method",
            "uses": ["tension_and_compression"],
            "name": "later",
            **CITED,
            "steps": {"n": step(factor, unit="factor")},
        }

    later = yaml.safe_dump(method("later_method", "5") | {"source": {"work": "manual"}}, sort_keys=False).encode()
    packs = (PackFiles.of("standard", {**STANDARD.files, "later.yaml": later}), pack(method("own_method", "3")))
    checks = judge(packs, BAR | {"method": "later"}, BAR | {"id": "d", "method": "standard_later"})
    assert [check.factor for check in checks] == [3, 5]


@pytest.mark.parametrize("symbol", ["T_s", "n_req", "T_library_min"])
def test_a_check_type_may_give_a_supplied_name_its_own_meaning(symbol):
    steps = {symbol: step("4 N", unit="N"), "n": step(f"{symbol} / (2 N)", unit="factor")}
    own = {"check": "own_check", **CITED, "steps": steps}
    (check,) = judge((STANDARD, pack(own)), {"id": "a", "type": "own_check"}, temperature="20 degC")
    assert (check.factor, check.required_factor, check.verdict) == (2, 1.5, "pass")
    with pytest.raises(InputError, match=f"the engine supplies {symbol}"):
        load_rules((STANDARD, pack(own, standard=NOW.packs[0].version)))


def test_an_amendment_of_a_newer_step_is_never_dropped_in_silence():
    amendment = {
        "check": "static",
        "amends": True,
        **CITED,
        "steps": {"section_is_tube": step("true", type="condition")},
    }
    with pytest.raises(InputError, match=r"section_is_tube is newer than standard 1\.0"):
        load_rules((STANDARD, pack(amendment)))


def test_a_pack_for_a_later_standard_is_refused():
    with pytest.raises(InputError, match=r"own.yaml:3:1: standard: the standard pack in use is version 1.1"):
        load_rules((STANDARD, pack(standard="9.0")))


def test_lint_lists_each_renaming_and_each_step_that_may_not_be_replaced(tmp_path):
    def lint(steps, **head):
        method = {
            "rule": "own_method",
            "family": "static_method",
            "uses": ["tension_and_compression"],
            **CITED,
            "steps": steps | {"n": step("2", unit="factor")},
        }
        return run("rules", "lint", write(Path(tmp_path, "own.yaml"), pack(method, **head).files["own.yaml"].decode()))

    assert "its symbol section_is_tube is section_is_tube_own" in lint({"section_is_tube": step("1")}).stdout
    replacing = {"sigma_1": step("1 MPa", unit="MPa")}
    assert lint(replacing).exit_code == 0
    assert "this replaces sigma_1 of" in lint(replacing, standard="1.1").stderr


def test_show_says_where_each_symbol_is_defined():
    lines = run("rules", "show", "maximum_shear").stdout.split("# Symbols\n")[1].splitlines()
    by_symbol = {line.split(":")[0].removeprefix("# "): line for line in lines}
    assert "step of principal_stresses" in by_symbol["sigma_1"] and "principal-stresses.yaml:" in by_symbol["sigma_1"]
    assert "n_req: The required factor (supplied by the engine)" in run("rules", "show", "no_predicted_failure").stdout
    assert "(input geometry.width of " in run("rules", "show", "edge_crack").stdout


def test_a_newer_input_that_an_older_amendment_does_not_read_blocks_the_pass():
    own_peak = step("1.1 * m_hi * K_L", unit="MPa*m^0.5")
    amendment = {"rule": "load_cycle", "amends": True, **CITED, "steps": {"K_max": own_peak}}
    law = {"law": "walker", "C": 1e-11, "m": 3, "gamma": 0.5, "rate_unit": "m/cycle", "K_unit": "MPa√m"}
    plain = {"id": "plain", "type": "crack_growth", "stress_ratio": 0, "required_life": 1000}
    plain |= {"geometry": {"type": "center_crack", "width": "1 m", "thickness": "30 mm", "half_length": "5 mm"}}
    plain |= {"loads": {"membrane_stress": "50 MPa"}}
    welded = plain | {"id": "welded", "residual_stress": "20 MPa"}
    material = STEEL | {"crack_growth": law}

    first, second = judge((STANDARD, pack(amendment)), plain, welded, material=material)
    (broken,) = [limit for limit in second.limits if limit.blocking and not limit.holds]
    assert (first.verdict, second.verdict, broken.id) == ("pass", "invalid", "newer_inputs_counted")
    assert "residual_stress" in broken.message.plain
    assert judge((STANDARD, pack(amendment, standard="1.1")), welded, material=material)[0].verdict == "pass"
