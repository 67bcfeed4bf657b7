import csv

import meshio
import numpy as np
import pytest
import yaml
from rules.never_worse.monotonic import assert_alike, assert_never_better, case, draws, scaled
from rules.stress_life.fatigue import ESTIMATE, WELD, broken, curve, fatigue, refused, saved
from scipy.spatial.transform import Rotation
from support import CASES, ROOT, run, value, write

import checker
from checker.engine import Workspace
from checker.inputs._progress import LISTENER
from checker.procedures.channels import _search
from checker.procedures.channels._paths import Joining, Loading, StressPaths, von_mises
from checker.procedures.channels._search import Measure, peak_stress, upper_bounds
from checker.procedures.cycle_counting import rainflow_spectrum, ranked_cycles
from checker.results import ModelPicture

NAMES = ("xx", "yy", "zz", "xy", "yz", "zx")
ANGLES = np.linspace(0, 2 * np.pi, 24, endpoint=False)
TENSION, SHEAR = [100, 0, 0, 0, 0, 0], [0, 0, 0, 100, 0, 0]
JOINING = Joining(full_share=0.1, principal=True)
CURVES = [curve(), curve("flat"), curve("haibach"), WELD]


@pytest.fixture
def channel(tmp_path):
    def of(rows, history, header=None, **stress):
        lines = rows if header else (",".join(map(str, [node, *row])) for node, row in enumerate(rows, 1))
        file = saved(tmp_path, header or f"node,{','.join(NAMES)}", *lines, name=f"{len([*tmp_path.iterdir()])}.csv")
        loading = {"steady": True} if history is None else {"sequence": {"values": [float(x) for x in history]}}
        return {"stress": file | {"unit": "MPa"} | stress} | loading

    return of


def model(*channels, **more):
    return {"channels": list(channels), "required_passes": 1e5} | more


def life(*channels):
    return value(fatigue(model(*channels), curve()), "life_in_passes")


def life_at(amplitude):
    return pytest.approx(1e6 * (100 / amplitude) ** 5, rel=1e-6)


def random_loads(rng, channels, points, length):
    histories = rng.normal(rng.normal(0, 0.5, (channels, 1)), 1, (channels, length))
    histories = [histories, np.cumsum(histories, axis=1) / length**0.5, histories.round()][rng.integers(3)]
    return rng.normal(0, 12, (channels, points, 6)) * rng.uniform(0.3, 1, (1, points, 1)), histories


def equivalent(von_mises, principal):
    return np.maximum(von_mises, 0.9 * principal)


def test_reversed_shear_counts_in_full(channel):
    assert life(channel([SHEAR], [1, -1])) == life_at(100 * 3**0.5)


def test_turning_principal_axes_are_seen(channel):
    # The von Mises stress is 173 MPa at every instant.
    turning = channel([[100, -100, 0, 0, 0, 0]], np.cos(ANGLES)), channel([SHEAR], np.sin(ANGLES))
    assert life_at(100 * 6**0.5).expected * 0.999 < life(*turning) < life_at(100 * 3**0.5).expected / 5


def test_a_phase_shift_earns_no_credit(channel):
    for shift, notes in ((0, set()), (np.pi / 2, {"loads_in_phase"})):
        result = fatigue(model(channel([TENSION], np.cos(ANGLES)), channel([SHEAR], np.cos(ANGLES + shift))), curve())
        assert (value(result, "life_in_passes"), broken(result)) == (life_at(200), notes)
    # Out of phase, the two peaks never meet.
    assert value(result, "yield_factor") == pytest.approx(450 / 100 / 3**0.5)


def test_steady_shear_is_a_mean_stress_and_no_cycle(channel):
    assert life(channel([SHEAR], None), channel([TENSION], [1, -1])) == life_at(100 / (1 - 100 * 3**0.5 / 600))


def duty(channel, idle, pull=400, ripple=0.0):
    """A pull once in a pass, and 500 cycles of shear while it acts. The ripple is on the pull while it is off."""
    pulls = [*(ripple * (-1) ** np.arange(idle)), *[1] * 1002]
    return channel([[pull, 0, 0, 0, 0, 0]], pulls), channel([SHEAR], [*[0] * idle, 0, *[0.5, -0.5] * 500, 0])


@pytest.mark.parametrize(("idle", "ripple"), [(1, 0), (1000, 0), (1000, 0.003), (1000, 0.05)])
def test_a_vibration_has_the_mean_of_the_load_that_acts_with_it(channel, idle, ripple):
    alone = life_at(50 * 3**0.5 / (1 - 400 / 600)).expected / 500
    assert 0.8 * alone < life(*duty(channel, idle, ripple=ripple)) <= alone


def test_holding_a_load_changes_nothing(channel):
    rng = np.random.default_rng(4)
    stresses, histories = random_loads(rng, 3, 4, 30)
    held = np.repeat(histories, rng.choice([1, 2, 50], 30), axis=1)
    assert life(*map(channel, stresses, held)) == pytest.approx(life(*map(channel, stresses, histories)))


def test_a_faint_second_channel_changes_little(channel):
    first = channel([TENSION], [3, -1, 2, 0, 1, -0.5])
    assert life(first, channel([SHEAR], [0, 1e-6, 0, 0, 1e-6, 0])) == pytest.approx(life(first), rel=1e-4)


@pytest.mark.parametrize(
    ("steady", "more", "mean"),
    [([500, 250, 250], {}, 500 * 3**0.5 / 2), ([155, 62, 0], {"elongation": "1 %"}, 155), ([-90, -90, -20], {}, 0)],
)
def test_a_steady_stress_counts_by_its_principal_stress_too(channel, steady, more, mean):
    result = fatigue(
        model(channel([TENSION], [1, -1]), channel([[*steady, 0, 0, 0]], None), method="goodman"), curve() | more
    )
    assert value(result, "life_in_passes") == life_at(100 / (1 - mean / 600))


def test_no_cycle_has_a_mean_below_that_of_its_own_tensor():
    for seed in range(4):
        (steady, *moving), _ = random_loads(np.random.default_rng(seed), 3, 200, 2)
        steady[:, :3] += 30
        # Small cycles of the last channel, at each end of one large cycle of the other.
        histories = np.array([np.ones(40), np.repeat([1, -1], 20), np.tile([0.5, -0.5], 20)])
        paths = StressPaths(np.array([steady, *moving]).transpose(0, 2, 1), Loading.of(histories), equivalent, JOINING)
        means = paths.cycles(np.arange(200))[1][:, 5]
        for tensor in (steady + moving[0], steady - moving[0]):
            first = np.linalg.eigvalsh(tensor[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]])[:, -1]
            assert (means >= np.where(first > 0, equivalent(von_mises(tensor.T), first), -np.inf)).all()


def test_a_stress_in_all_directions_is_not_missed(channel):
    assert life(channel([[200, 200, 200, 0, 0, 0]], [1, -1])) == life_at(100 * 3**0.5)


@pytest.mark.parametrize(
    ("material", "amplitude"), [(WELD, 62.5), (curve("flat"), (25**2 - 25 * 62.5 + 62.5**2) ** 0.5)]
)
def test_two_channels_reach_their_principal_stress_together(channel, material, amplitude):
    # Where both are at their peak, xx is 25 MPa and yy is 62.5 MPa.
    both = [channel([[25, 12.5, 0, 0, 0, 0]], [1, -1, 1, -1]), channel([[0, 50, 0, 0, 0, 0]], [1, -1, -1, 1])]
    result = fatigue({"channels": both, "required_life": "infinite"}, material)
    assert value(result, "endurance_limit") / value(result, "fatigue_factor") == pytest.approx(amplitude)


@pytest.mark.parametrize("channels", [2, 3, 5, 7])
def test_no_swing_between_two_instants_exceeds_the_largest_cycle(channels):
    rng = np.random.default_rng(channels)
    stresses, histories = rng.normal(0, 10, (channels, 40, 6)), rng.choice([-1.0, 1.0], (channels, 24))
    stresses[..., :3] += rng.normal(0, 15, (channels, 40, 1))
    paths = StressPaths(stresses.transpose(0, 2, 1), Loading.of(histories), np.maximum, JOINING)
    path = np.einsum("cpk,ct->ptk", stresses, histories)
    swings = (path[:, :, None] - path[:, None]) / 2
    principal = np.linalg.eigvalsh(swings[..., [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]).max(axis=(1, 2, 3))
    assert (paths.cycles(np.arange(40))[0][:, 0] >= principal * (1 - 1e-9)).all()


def test_channels_add_with_their_signs(channel):
    assert life(channel([TENSION], [2, -2]), channel([TENSION], [1, -1], scale=-0.5)) == life_at(150)


@pytest.mark.parametrize("material", CURVES)
def test_one_channel_is_its_worst_point_checked_alone(channel, material):
    rng = np.random.default_rng(3)
    (rows,), (history,) = random_loads(rng, 1, 3, 40)
    rows = np.vstack([rows * 2, [-70, 0, 0, 0, 0, 0]])
    whole = fatigue(model(channel(rows, history)), material)
    sequence = {"sequence": {"values": history.tolist()}, "required_passes": 1e5}
    alone = [
        fatigue({"alternating": {name: f"{x} MPa" for name, x in zip(NAMES, row, strict=True)}} | sequence, material)
        for row in rows
    ]
    for name in ("fatigue_factor", "yield_factor", "life_in_passes"):
        assert value(whole, name) == pytest.approx(min(value(point, name) or np.inf for point in alone), rel=1e-6)


def test_many_histories_are_counted_as_each_alone():
    rng, time = np.random.default_rng(0), np.arange(600)
    noise = rng.normal(size=(4, 600))
    histories = np.vstack([noise, noise.round(), noise.cumsum(axis=1), np.sin(time) * time, time, 0 * time])
    for history, amplitudes, means in zip(histories, *ranked_cycles(histories), strict=True):
        alone = rainflow_spectrum(history)
        assert amplitudes[amplitudes > 0].tolist() == sorted(alone.amplitude, reverse=True)
        assert sorted(means[amplitudes > 0]) == sorted(alone.mean)


@pytest.mark.parametrize("channels", [1, 2, 3, 6])
def test_the_bound_is_above_every_point(channels):
    for seed in range(4):
        stresses, histories = random_loads(np.random.default_rng(seed), channels, 300, 60)
        paths = StressPaths(stresses.transpose(0, 2, 1), Loading.of(histories), equivalent, JOINING)
        cycles = paths.cycles(np.arange(300))
        for term in (lambda a, m: a, lambda a, m: np.maximum(m, 0), lambda a, m: (a > 20) * (a + abs(m)) ** 5):
            for measure in (Measure(term, summed=True), Measure(term, summed=False)):
                assert (upper_bounds(paths, measure) >= measure(*cycles)).all()
        every = von_mises(np.einsum("cpk,ct->kpt", stresses, histories)).max(axis=1)
        assert peak_stress(paths, lambda stress, _: stress) == (every.argmax(), pytest.approx(every.max()))


def test_no_direction_in_stress_space_does_more_damage():
    rng = np.random.default_rng(5)
    stresses, histories = random_loads(rng, 3, 20, 80)
    paths = StressPaths(stresses.transpose(0, 2, 1), Loading.of(histories), lambda stress, _: stress, JOINING)
    for point, amplitudes in enumerate(paths.cycles(np.arange(20))[0]):
        path = histories.T @ stresses[:, point]
        # The von Mises product of the path with a tensor of unit size.
        for tensor in (*path[:10], *rng.normal(size=(5, 6))):
            along = (von_mises((path + tensor).T) ** 2 - von_mises((path - tensor).T) ** 2) / (4 * von_mises(tensor))
            assert (rainflow_spectrum(along).amplitude ** 3).sum() <= (amplitudes**3).sum()


@pytest.mark.parametrize("seed", range(8))
def test_screening_never_changes_the_answer(channel, monkeypatch, seed):
    stresses, histories = random_loads(np.random.default_rng(seed), 1 + seed % 3, 150, 50)
    check, material = model(*map(channel, stresses, histories)), CURVES[seed % 4]
    if seed == 5:
        check = {"channels": check["channels"], "required_life": "infinite"}
    screened = fatigue(check, material)
    monkeypatch.setattr(_search, "upper_bounds", lambda paths, _: np.full(paths.count, np.inf))
    counted = fatigue(check, material)
    assert (screened.verdict, broken(screened)) == (counted.verdict, broken(counted))
    assert value(screened, "fatigue_point") == value(counted, "fatigue_point")
    assert value(screened, "governing_point") == value(counted, "governing_point")
    for name in ("fatigue_factor", "life"):
        assert value(screened, name) == pytest.approx(value(counted, name), rel=1e-8)


def test_the_factor_is_that_of_the_worst_point_checked_alone(channel):
    stresses, histories = random_loads(np.random.default_rng(2), 2, 6, 30)
    whole = fatigue(model(*map(channel, stresses, histories)), curve("haibach"))
    alone = [fatigue(model(*map(channel, stresses[:, [i]], histories)), curve("haibach")).factor for i in range(6)]
    assert whole.factor == pytest.approx(min(alone))
    assert value(whole, "governing_point").startswith(f"node {np.argmin(alone) + 1},")


def test_a_worse_model_is_never_better(channel):
    passed = False
    for draw in draws("channels", 2):
        rng = np.random.default_rng(draw.getrandbits(32))
        stresses, histories = random_loads(rng, 2, 8, 30)

        def loaded(rows, histories=histories):
            return case({"type": "stress_life", **model(*map(channel, rows, histories))}, curve("haibach"), 1)

        better = loaded(stresses)
        passed |= assert_never_better(better, loaded(stresses * rng.uniform(1, 1.2)))
        assert_never_better(better, scaled(better, "check.required_passes", 3))
        assert_never_better(loaded(stresses[:, :4]), better)
        turn = Rotation.random(random_state=rng).as_matrix()
        turned = turn @ stresses[..., [[0, 3, 5], [3, 1, 4], [5, 4, 2]]] @ turn.T
        assert_alike(better, loaded(turned[..., [0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]]))
        assert_alike(better, loaded(stresses[::-1], histories=np.roll(histories[::-1], 7, axis=1)))
    assert passed


def test_points_are_matched_by_their_labels(channel):
    first = channel(["1,100,0,0", "2,10,0,0"], [1, -1], "node,sxx,syy,sxy")
    assert life(first, channel(["2,100,0,0", "1,20,0,0"], [1, -1], "node,sxx,syy,sxy")) == life_at(120)


@pytest.mark.parametrize(
    ("header", "rows", "history", "words"),
    [
        ("node,x,y,sxx,syy,sxy", ["1,0,0,1,0,0"], [1, -1], "it has 1 points, and that file has 2"),
        ("node,x,y,sxx,syy,sxy", ["1,0,0,1,0,0", "3,1,0,1,0,0"], [1, -1], "lacks the point of node 2"),
        ("node,x,y,sxx,syy,sxy", ["1,0,0,1,0,0", "2,1,1,1,0,0"], [1, -1], "lies at another place"),
        ("element,sxx,syy,sxy", ["1,1,0,0", "2,1,0,0"], [1, -1], "by element, and that file by node"),
        ("node,von_mises", ["1,1", "2,1"], [1, -1], "Export the six components"),
        ("node,sigma_1,sigma_2,sigma_3", ["1,1,0,0", "2,1,0,0"], [1, -1], "Export the six components"),
        ("step,node,sxx,syy,sxy", ["1,1,1,0,0", "2,1,1,0,0"], [1, -1], "Set stress.step to 'step 1' or 'step 2'"),
        ("node,sxx,syy,sxy", ["1,1,0,0", "2,1,0,0"], [1, -1, 0], "channel 1 has 2, channel 2 has 3"),
    ],
)
def test_channels_that_do_not_belong_together_are_an_error(channel, header, rows, history, words):
    first = channel(["1,0,0,9,0,0", "2,1,0,9,0,0"], [1, -1], "node,x,y,sxx,syy,sxy")
    assert words in refused(model(first, channel(rows, history, header)), curve())


def test_a_channel_is_read_strictly(channel):
    sound = channel([TENSION], [1, -1])
    assert "list of one or more" in refused(model(), curve())
    assert "Did you mean sequence?" in refused(model({"stress": sound["stress"], "sequnce": {}}), curve())
    assert "needs one of" in refused(model(sound, {"stress": sound["stress"]}), curve())
    assert "no cycle" in refused(model(channel([TENSION], None)), curve())


def test_a_model_without_stress_is_remarked(channel):
    result = fatigue(model(channel([[0] * 6], [1, -1]), surface="machined"), ESTIMATE)
    assert result.factor is None
    assert "stress_alternates" in broken(result)


def test_a_hidden_face_blocks_in_any_channel(channel):
    header = "node,face,sxx,syy,sxy"
    both = channel(["1,top,1,0,0", "1,bottom,1,0,0"], [1, -1], header)
    assert fatigue(model(both, both), curve()).verdict == "pass"
    top = channel(["1,top,1,0,0"], [1, -1], header)
    assert broken(fatigue(model(top, top), curve())) == {"both_shell_faces"}
    modal = channel(["1,50,1,0,0"], [1, -1], "node,frequency,sxx,syy,sxy")
    result = fatigue(model(channel([TENSION], [1, -1]), modal), curve())
    assert (result.verdict, broken(result)) == ("invalid", {"no_modal_results"})


def test_every_limit_on_an_export_holds_for_channels():
    rules = yaml.safe_load_all((ROOT / "rules" / "stress-file.yaml").read_text(encoding="utf-8"))
    assert [rule["limit"] for rule in rules if "limit" in rule and "stress_channels" not in rule["of"]] == []


def test_a_weld_in_shear_is_blocked_but_not_one_at_an_angle(channel):
    assert "weld_under_normal_stress" in broken(fatigue(model(channel([SHEAR], [0.1, -0.1])), WELD))
    assert not broken(fatigue(model(channel([[10, 10, 0, 10, 0, 0]], [1, -1])), WELD))


@pytest.mark.parametrize(("share", "blocks"), [(0.99, set()), (1.01, {"weld_shear_at_other_points"})])
@pytest.mark.parametrize(("cycles", "strength"), [(250000, 90), ("infinite", 45 * 0.4 ** (1 / 3))])
def test_shear_in_a_weld_is_not_hidden_by_a_worse_point(channel, share, blocks, cycles, strength):
    # With the required factor of 1.5, the shear is 2.5 times as harmful as its von Mises stress.
    rows = [[0, 0, 0, share * strength / 1.5 / 2.5 / 3**0.5, 0, 0], [0.9 * strength / 1.5, 0, 0, 0, 0, 0]]
    result = fatigue({"channels": [channel(rows, [1, -1])], "required_life": cycles}, WELD)
    assert (result.verdict, broken(result)) == ("invalid" if blocks else "pass", blocks)


@pytest.mark.parametrize(("share", "blocks"), [(0.99, set()), (1.01, {"every_point_holds_its_tension"}), (-2, set())])
def test_a_point_without_cycles_is_judged_as_it_is_alone(channel, share, blocks):
    # Goodman's line ends at 600 MPa, and the required factor is 1.5.
    steady = share * 600 / 1.5 / (3**0.5 / 2) * np.array([1, 0.9, 0.9, 0, 0, 0])
    result = fatigue(model(channel([TENSION, [0] * 6], [1, -1]), channel([[0] * 6, steady], None)), curve())
    assert (result.verdict, broken(result)) == ("invalid" if blocks else "pass", blocks)
    mean = {name: f"{stress} MPa" for name, stress in zip(NAMES, steady, strict=True)}
    alone = fatigue({"alternating": {"xx": "0 MPa"}, "mean": mean, "required_life": 1e5}, curve())
    assert alone.verdict == ("fail" if blocks else "pass")


def test_excluded_points_are_reported_with_their_factor(channel):
    exclude = [{"nodes": [2], "reason": "a point load"}]
    result = fatigue(model(channel([TENSION, [400, 0, 0, 0, 0, 0]], [1, -1], exclude=exclude)), curve())
    assert (result.factor, value(result, "excluded_factor")) == pytest.approx((10**0.2, 10**0.2 / 4))
    assert [caution.id for caution in result.cautions] == ["excluded_points"]


def test_a_scale_follows_load_cases_and_find(channel):
    check = model(channel([TENSION], [1, -1], scale="= k"))
    cases = [{"id": "a", "parameters": {"k": 0.5}}, {"id": "b", "parameters": {"k": 1}}]
    assert fatigue(check, curve(), parameters={"k": 0.1}, load_cases=cases).factor == pytest.approx(10**0.2)
    assert fatigue(check, curve(), parameters={"k": 1}, find="k").found.value == pytest.approx(10**0.2 / 1.5, rel=1e-3)


def test_progress_is_reported(channel):
    tasks = set()
    token = LISTENER.set(lambda task, *_: tasks.add(task))
    life(channel([TENSION, SHEAR], [1, -1]))
    LISTENER.reset(token)
    assert {"Combining the channels", "Counting cycles"} <= tasks


def test_the_damage_is_exported_and_drawn(tmp_path):
    path = CASES / "model_under_two_loads.yaml"
    (check,) = Workspace().check_file(path).checks
    for name in ("d.vtu", "d.csv"):
        assert run("points", path, "-o", tmp_path / name).exit_code == 0
    data = meshio.read(tmp_path / "d.vtu").point_data
    assert (np.nanmax(data["damage"]), data["node"][np.nanargmax(data["damage"])]) == (
        pytest.approx(value(check, "damage")),
        10,
    )
    assert data["node"][np.isnan(data["damage"])].tolist() == [999]
    rows = list(csv.DictReader((tmp_path / "d.csv").read_text().splitlines()))
    assert (float(rows[9]["damage"]), rows[-1]["status"]) == (pytest.approx(value(check, "damage")), "excluded")
    (picture,) = (figure for figure in check._calculation.figures() if isinstance(figure, ModelPicture))
    bands = [np.searchsorted(picture.levels[1:], values) for values in (picture.field.values, data["damage"])]
    assert (picture.field.governing, bands[0].tolist()) == (9, bands[1].tolist())


def test_an_error_names_its_own_channel_where_two_share_a_file(tmp_path):
    text = (CASES / "model_under_two_loads.yaml").read_text(encoding="utf-8")
    text = text.replace(", step: 2", "").replace("data/", f"{(CASES / 'data').as_posix()}/")
    (error,) = checker.check(write(tmp_path / "case.yaml", text)).errors
    assert error.path == "checks[0].channels[1].stress.file"
