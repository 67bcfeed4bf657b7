"""Exports that hide the worst stress block or get a caution, and sound ones do neither.

CalculiX 2.20 wrote the files in calculix/: `ccx NAME` for each deck NAME.inp, whose first line gives the closed form.
"""

import re
from pathlib import Path

import meshio
import numpy as np
import pytest
from support import IRON, judged, refusal, value

CALCULIX = Path(__file__).parent / "calculix"
FACES, AVERAGED, MODAL = "both_shell_faces", "sections_not_averaged", "no_modal_results"
INTERIOR, FULL_LOAD, BENDING, CORNERS = "surface_stresses", "full_load", "bending_resolved", "corner_stresses"


def static(path, **stress):
    return {"type": "static", "stress": {"file": str(path), "unit": "MPa", **stress}}


def broken(result):
    return {limit.id for limit in result.limits if not limit.holds}


@pytest.fixture
def check(tmp_path):
    def of(text, **stress):
        (tmp_path / "results.txt").write_text(text, encoding="utf-8")
        return static(tmp_path / "results.txt", **stress)

    return of


@pytest.mark.parametrize(
    ("name", "stress"),
    [
        ("beam_3d.frd", 6 * 400 * 200 / 10**3),
        ("shell_3d.frd", 6 * 60 * 20 / (10 * 2**2)),
        *((name, 150) for name in ("plane_2d.frd", "plane_3d.frd", "solid.frd", "spring.frd", "ramp.frd")),
        ("shell_reduced_pull.frd", 150),
    ],
)
def test_a_sound_calculix_file_gives_the_closed_form(name, stress):
    result = judged(static(CALCULIX / name))
    assert value(result, "von_mises_stress") == pytest.approx(stress, rel=1e-3)
    assert not broken(result)


@pytest.mark.parametrize(
    ("name", "verdict", "limits"),
    [
        ("axi_2d.frd", "pass", set()),
        ("beam_2d.frd", "invalid", {AVERAGED}),
        ("shell_2d.frd", "invalid", {AVERAGED}),
        ("shell_moment.frd", "invalid", {AVERAGED}),
        ("shell_moment_no_u.frd", "invalid", {"plane_model"}),
        ("beam_reduced.frd", "invalid", {BENDING}),
        ("beam_reduced.dat", "invalid", {BENDING, INTERIOR}),
        ("shell_reduced_moment.frd", "invalid", {BENDING}),
        ("shell_3d.dat", "invalid", {FACES, INTERIOR}),
        ("harmonic.dat", "invalid", {MODAL, INTERIOR}),
        ("buckle.frd", "invalid", {MODAL}),
        ("preload.frd", "fail", {MODAL}),
        ("preload.dat", "fail", {MODAL, INTERIOR}),
        ("solid.dat", "pass", {INTERIOR}),
        ("ramp.dat", "pass", {INTERIOR}),
        ("stopped.dat", "pass", {INTERIOR, FULL_LOAD}),
        ("subset.frd", "pass", {"whole_model"}),
        ("layers_full.frd", "pass", set()),
        ("../code_aster/shell_MOY.txt", "invalid", {FACES}),
    ],
)
def test_what_a_calculix_file_shows(name, verdict, limits):
    result = judged(static(CALCULIX / name))
    assert (result.verdict, broken(result)) == (verdict, limits)


def test_layers_of_one_point_bricks_block_where_the_surface_would_miss_the_factor():
    result = judged(static(CALCULIX / "layers_reduced.frd"), required_factor=3)
    assert 350 / 150 < 3 < result.factor
    assert (result.verdict, broken(result)) == ("invalid", {CORNERS})


@pytest.mark.parametrize(("name", "words"), [("stopped.frd", "end mark"), ("harmonic.frd", "complex results")])
def test_an_unfinished_or_complex_frd_is_refused(name, words):
    assert words in refusal(static(CALCULIX / name))


def test_a_shell_outside_the_plane_is_no_plane_model(check):
    flat = (CALCULIX / "plane_2d.frd").read_text()
    bent = flat.replace("2.00000E+01 1.00000E+01 0.00000E+00", "2.00000E+01 1.00000E+01 1.00000E+00")
    assert broken(judged(check(bent))) == {AVERAGED}


@pytest.mark.parametrize(("name", "limit"), [("shell_reduced_pull.frd", BENDING), ("plane_2d.frd", "plane_model")])
@pytest.mark.parametrize("lacking", [r"DISP", r"(?<= -5  ALL         1    2    0    0    1ALL\n).*\n"])
def test_only_displacements_of_all_nodes_show_that_a_wall_does_not_bend(check, name, limit, lacking):
    result = judged(check(re.sub(lacking, "", (CALCULIX / name).read_text())))
    assert (result.verdict, broken(result)) == ("invalid", {limit})


@pytest.mark.parametrize(("name", "stress"), [("beam_3d.dat", 480), ("shell_3d.dat", 180)])
@pytest.mark.parametrize("chunk", [5, 1000])
def test_integration_points_pass_only_with_the_margin_of_the_closed_form(monkeypatch, name, stress, chunk):
    monkeypatch.setattr("checker.inputs.fe._store.CHUNK", chunk)
    scale = 350 / 1.5 / stress
    assert broken(judged(static(CALCULIX / name, scale=0.99 * scale))) - {FACES} == {INTERIOR}
    result = judged(static(CALCULIX / name, scale=1.01 * scale))
    assert (result.verdict, broken(result) - {FACES}) == ("invalid", {INTERIOR, CORNERS})


def test_a_table_repeated_under_one_heading_is_an_imaginary_part(check):
    assert MODAL in broken(judged(check((CALCULIX / "solid.dat").read_text() * 2)))


@pytest.mark.parametrize(("name", "step"), [("preload.frd", 2), ("preload.dat", "mode 1")])
def test_a_mode_can_be_excluded_and_the_step_after_it_is_still_judged(name, step):
    result = judged(static(CALCULIX / name, exclude=[{"steps": [step], "reason": "A mode shape"}]))
    assert (result.verdict, value(result, "points"), value(result, "points_excluded")) == ("pass", 16, 8)
    assert value(result, "von_mises_stress") == pytest.approx(150, rel=1e-3)


def ansys(*headers, substep=1, moment="TIME=    1.0000"):
    return "".join(
        f" PRINT S    NODAL SOLUTION PER NODE\n  LOAD STEP=     1  SUBSTEP={substep:6}\n   {moment}   LOAD CASE=   0\n"
        + f"  SHELL NODAL RESULTS ARE AT {header}\n" * bool(header)
        + "    NODE    SX    SY    SZ    SXY    SYZ    SXZ\n"
        + "       1  100.00  0.0000  0.0000  0.0000  0.0000  0.0000\n" * (1 + header.count("/"))
        for header in headers or [""]
    )


def abaqus(*locations, frame="Increment      1: Step Time =    1.000", position="nodes"):
    locations = locations or [""]
    places = range(1, len(locations) + 1)
    return (
        f"Field Output Report\n   Step: Lift\n   Frame: {frame}\n"
        + "".join(f"Loc {n} : Nodal values from source 1{' : ' * bool(at)}{at}\n" for n, at in enumerate(locations, 1))
        + f"Field Output reported at {position} for part: WEB\n"
        + f" Node {' '.join(f'S.S{index}' for index in (11, 22, 12) for _ in places)}\n"
        + f" Label {' '.join(f'@Loc {n}' for _ in range(3) for n in places)}\n----------\n"
        + f" 1 {' 50.' * 3 * len(places)}\n"
    )


def table(*faces):
    return "Node,Face,SX,SY,SXY\n" + "".join(f'1,"{face}",100,0,0\n' for face in faces)


SNEG, SPOS, MID = "SNEG, (fraction = -1.0)", "SPOS, (fraction = 1.0)", "Mid, (fraction = 0.0)"
ROUND = "Angle = 0, (1-fraction = {:f}, 2-fraction = {:f})"
EXPORTS = {
    "ANSYS solid": (ansys(), set()),
    "ANSYS top": (ansys("TOP"), {FACES}),
    "ANSYS bottom": (ansys("BOTTOM FOR MATERIAL   1"), {FACES}),
    "ANSYS middle": (ansys("MIDDLE"), {FACES}),
    "ANSYS top and middle": (ansys("TOP", "MIDDLE"), {FACES}),
    "ANSYS both": (ansys("TOP/BOTTOM FOR MATERIAL   1"), set()),
    "ANSYS one after the other": (ansys("TOP", "BOTTOM"), set()),
    "ANSYS faces of different substeps": (ansys("TOP") + ansys("BOTTOM", substep=2), {FACES}),
    "ANSYS frequency": (ansys(moment="FREQ=    22.973"), {MODAL}),
    "ANSYS part of the load": (ansys(moment="TIME=   0.35000"), {FULL_LOAD}),
    "ANSYS not converged": (ansys(substep=999999), {"solution_converged"}),
    "Abaqus solid": (abaqus(), set()),
    "Abaqus one face": (abaqus(SNEG), {FACES}),
    "Abaqus middle": (abaqus(MID), {FACES}),
    "Abaqus face and middle": (abaqus(SPOS, MID), {FACES}),
    "Abaqus one face of two sections": (abaqus(SNEG, SNEG), {FACES}),
    "Abaqus inner points": (abaqus("SNEG, (fraction = -0.57735)", "SPOS, (fraction = 0.57735)"), {FACES}),
    "Abaqus both": (abaqus(SNEG, SPOS), set()),
    "Abaqus three": (abaqus(SNEG, MID, SPOS), set()),
    "Abaqus both in two reports": (abaqus(SNEG) + abaqus(SPOS), set()),
    "Abaqus one part with one face": (abaqus(SNEG, SPOS) + abaqus(SPOS).replace("WEB", "RIB"), {FACES}),
    "Abaqus round beam": (abaqus(ROUND.format(0, 0), ROUND.format(-1, 0), ROUND.format(1, 0)), set()),
    "Abaqus one side of a beam": (abaqus(ROUND.format(0, 0), ROUND.format(0, 1)), {FACES}),
    "Abaqus envelope": (abaqus("Envelope (max abs)"), set()),
    "Abaqus mode": (abaqus(frame="Mode   1: Value =  1.2E+05 Freq =  55.1 (cycles/time)"), {MODAL}),
    "Abaqus harmonic": (abaqus(frame="Increment   3: Frequency =    20.00"), {MODAL}),
    "Abaqus part of the load": (abaqus(frame="Increment   7: Step Time =   0.4375"), {FULL_LOAD}),
    "Abaqus before the load": (abaqus(frame="Increment   0: Step Time =    0.000"), {FULL_LOAD}),
    "Abaqus perturbation": (abaqus(frame="Increment   1: Step Time =   2.2200E-16"), set()),
    "Abaqus integration points": (abaqus(position="integration points"), {INTERIOR}),
    "Abaqus centroids": (abaqus(position="element centroid"), {INTERIOR}),
    "table of one face": (table("Top", "Top"), {FACES}),
    "table of the middle": (table("mid"), {FACES}),
    "table with a face missing at a point": (table("top", "bottom", "top"), {FACES}),
    "table of one section point": (table("1", "1"), {FACES}),
    "table of two section points": (table("1", "3"), {FACES}),
    "table of unknown faces": (table("A", "B"), {FACES}),
    "table with its faces at different nodes": (table("top", "bottom").replace('1,"b', '2,"b'), {FACES}),
    "table with its faces in another order": (
        "Node,Face,SX,SY,SXY\n1,top,1,0,0\nA,top,1,0,0\nA,bot,1,0,0\n1,bot,1,0,0\n",
        set(),
    ),
    **{
        f"column {name} of {faces}": (table(*faces).replace("Face", name), limits)
        for name in ("Shell Position", "Surface", "Location")
        for faces, limits in {
            ("Top", "Top"): {FACES},
            ("Middle",): {FACES},
            ("", "Z1"): {FACES},
            ("Top face", "Bottom face"): set(),
            ("Top", "Web"): set(),
            ("Top flange",): set(),
        }.items()
    },
    **{
        f"title {title}": (f"{title}\nNode,SX,SY,SXY\n1,1,0,0\n", {FACES})
        for title in ("Equivalent Stress - Middle", "# Shell: Top", "Stresses on the bottom face", "Plate Top Stress")
    },
    **{
        f"title {title}": (f"{title}\nNode,SX,SY,SXY\n1,1,0,0\n", set())
        for title in ("Stress - Top/Bottom", "Middle Principal Stress", "Stress in the upper wing skin", "Part: Top")
    },
    "table of elements": ("Element,SX,SY,SXY\n1,1,0,0\n", {INTERIOR}),
    "table of elements and nodes": ("Element,Node,SX,SY,SXY\n1,1,1,0,0\n", set()),
    "table of both faces and a solid": (table(SNEG, SPOS, ""), set()),
    "table of frequencies": ("Frequency (Hz),SX,SY,SXY\n20,1,0,0\n", {MODAL}),
    "table of integration points": ("Element,Int Pt,SX,SY,SXY\n1,1,1,0,0\n", {INTERIOR}),
    "table of numbered points": ("Point ID,SX,SY,SXY\n1,1,0,0\n", set()),
    "table of part of the load": ("Time,SX,SY,SXY\n0.25,1,0,0\n0.5,2,0,0\n", {FULL_LOAD}),
    "table of the full load": ("Time,SX,SY,SXY\n0.5,1,0,0\n1,2,0,0\n", set()),
    "headings of one face": ("SX (top),SY (top),SXY (top)\n1,0,0\n", {FACES}),
    "middle principal stress": ("S.Max. Principal,S.Mid. Principal,S.Min. Principal\n1,0,0\n", set()),
    "von Mises alone": ("Node,SEQV\n1,100\n", {"mean_stress_known"}),
}


@pytest.mark.parametrize("name", EXPORTS)
def test_what_an_export_shows(check, name):
    text, limits = EXPORTS[name]
    result = judged(check(text))
    assert broken(result) == limits
    assert result.verdict == ("invalid" if limits & {FACES, MODAL, "solution_converged"} else "pass")


def test_columns_of_one_face(check):
    columns = {"xx": "SX top", "yy": "none", "zz": "none", "xy": "none", "yz": "none", "zx": "none"}
    assert broken(judged(check("SX top,SX bottom\n1,2\n", columns=columns))) == {"every_face_read"}
    assert broken(judged(check("SX top,SX mid\n1,2\n", columns=columns))) == {FACES}


def test_vtu_cells_are_inside_the_elements(tmp_path):
    mesh = meshio.Mesh(np.eye(3), [("line", [[0, 1]])], cell_data={"S": [np.ones((1, 6))]})
    mesh.write(tmp_path / "a.vtu")
    assert broken(judged(static(tmp_path / "a.vtu"))) == {INTERIOR}


def test_a_limit_on_the_file_can_be_waived(check):
    waiver = {"limit": FACES, "reason": "The top is the face in tension.", "who": "Stress office"}
    assert judged(check(ansys("TOP")) | {"waivers": [waiver]}).verdict == "waived"


def test_the_limits_hold_for_reliability_too(check):
    material = {**IRON, "weibull": {"modulus": 10, "scale": "900 MPa", "volume": "10 mm^3"}}

    def reliability(text):
        stress = check(text, volume_unit="mm^3")["stress"]
        return broken(judged({"type": "reliability", "stress": stress, "allowed_failure_probability": 1e-3}, material))

    assert FACES in reliability("Face,Volume,SX,SY,SXY\ntop,10,100,0,0\n")
    assert INTERIOR not in reliability("Element,Int Pt,Volume,SX,SY,SXY\n1,1,10,100,0,0\n")


REPORT = "Field Output Report\nLoc 1 : Nodal values from source 1\nField Output reported at nodes for part: P\n"
FIRST = " Node S.S11 S.S22 S.S33 S.S12\n Label @Loc 1 @Loc 1 @Loc 1 @Loc 1\n"
SECOND, RULE = " S.S13 S.S23\n @Loc 1 @Loc 1\n", "-----------\n"
ROWS = " 1 90. 0. 0. 0.\n 0. 0.\n 2 100. 0. 0. 0.\n -300. 0.\n"
SUMMARY = "\n Minimum 90. 0. 0. 0.\n -300. 0.\n At Node 1 2 2 2\n 2 2\n"


@pytest.mark.parametrize("header", [FIRST + RULE + SECOND + RULE, FIRST + SECOND + RULE])
def test_wrapped_abaqus_rows_are_read_whole(check, header):
    result = judged(check(REPORT + header + ROWS + SUMMARY))
    assert value(result, "von_mises_stress") == pytest.approx((100**2 + 3 * 300**2) ** 0.5)
    assert value(result, "points") == 2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (REPORT + FIRST + SECOND + RULE + ROWS.replace("\n 0. 0.\n", "\n"), "the 2 values from S.S13 on"),
        (REPORT + FIRST + SECOND + RULE + ROWS.removesuffix(" -300. 0.\n"), "the 2 values from S.S13 on"),
        (REPORT + FIRST + RULE + ROWS, "runs on beyond its column S.S12"),
        (ansys().replace("    SYZ", "\n SYZ").replace("  0.0000  0.0000\n", "\n 300.00 0.0\n"), "column SYZ runs on"),
        (ansys().replace("    SYZ    SXZ", "").replace("  0.0000  0.0000\n", "\n 300.00 0.0\n"), "runs on in this"),
        ("Node SX SY SZ SXY\nSYZ SXZ\n1 100. 0. 0. 0.\n300. 0.\n2 100. 0. 0. 0.\n300. 0.\n", "line "),
    ],
    ids=range(6),
)
def test_other_wrapped_rows_are_refused(check, text, words):
    assert words in refusal(check(text))
