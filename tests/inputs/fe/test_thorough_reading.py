"""What the thorough reading finds, and sound files in which it finds nothing.

Code_Aster 18.1 wrote the files in code_aster/, with Poisson's ratio 0:
- shell_*: a strip of 100 x 10 x 2 mm (DKT), clamped, with 400 N along it and 20 N across its tip: 20 ± 300 MPa.
  `elno` is SIGM_ELNO with all sub-points, and `MOY` the middle surface by POST_CHAMP.
- beam_all: the same strip as a beam (POU_D_E), with all its fields.
- solid_*: a bar of 10 x 4 mm in two bricks, with 4 kN along it and 40 N across: SIGM_ELNO, with coordinates.
"""

from pathlib import Path

import numpy as np
import pytest
from support import data_file

from checker.errors import Diagnostics, InputError
from checker.inputs import read_documents
from checker.inputs.fe import COMPONENTS, facts_of, read_exclusions, read_results

HERE = Path(__file__).parent
ABAQUS = (HERE / "exports" / "abaqus.dat").read_text()
COMPLETED = "THE ANALYSIS HAS BEEN COMPLETED"


def aster(*names):
    return "".join((HERE / "code_aster" / name).read_text() for name in names)


@pytest.fixture
def read(tmp_path):
    def of(text, columns=None, unit=1.0, thorough=True, **settings):
        return read_results(data_file(tmp_path, text, **settings), unit, columns or {}, None, True, thorough)

    return of


def fact(results, name):
    return facts_of(results, ())[name]


def principal_stresses(results):
    rows = np.hstack([[chunk[role] for role in COMPONENTS] for chunk in results.store])
    return np.linalg.eigvalsh(rows[[0, 3, 5, 3, 1, 4, 5, 4, 2]].T.reshape(-1, 3, 3))


@pytest.mark.parametrize("name", ["shell_elno.resu", "shell_elno.txt"])
def test_a_shell_of_code_aster_with_all_its_sub_points(read, name):
    results = read(aster(name))
    found = principal_stresses(results)
    assert (found.min(), found.max()) == pytest.approx((20 - 300, 20 + 300))
    assert (results.store.count, fact(results, "both_faces"), fact(results, "unread_tables")) == (24, True, None)


@pytest.mark.parametrize("name", ["shell_MOY.resu", "shell_MOY.txt"])
def test_one_height_of_that_shell_lacks_a_face(read, name):
    assert fact(read(aster(name)), "both_faces") is False


@pytest.mark.parametrize("kept", ["2", "12", "23"])
def test_so_do_some_of_its_sub_points(read, kept):
    lines = aster("shell_elno.txt").splitlines()
    rows = [line for line in lines[4:] if line.strip() and line.split()[6] in kept]
    assert fact(read("\n".join(lines[:4] + rows)), "both_faces") is False


@pytest.mark.parametrize("name", ["solid_elno.txt", "solid_elnocoor.resu"])
def test_a_solid_of_code_aster_is_no_shell(read, name):
    results = read(aster(name))
    assert (results.store.count, fact(results, "both_faces"), fact(results, "unread_tables")) == (16, None, None)
    assert np.hstack([chunk["xx"] for chunk in results.store]).mean() == pytest.approx(4000 / 40)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (aster("beam_all.resu"), "of beams"),
        (" CHAMP AUX NOEUDS DE NOM SYMBOLIQUE  EFGE_NOEU\n NOEUD NXX MXX\n 1 40.0 -200.0\n", "of shells"),
    ],
    ids=["beams", "shells"],
)
def test_other_elements_beside_a_solid_are_reported(read, more, words):
    assert words in fact(read(aster("solid_elnocoor.resu") + more), "unread_tables")


@pytest.mark.parametrize(
    ("heading", "third", "zz", "count", "both"),
    [
        ("Z", np.sin, 0, 20, False),
        ("SXZ", np.sin, 0, 20, False),
        ("Z", np.zeros_like, 0, 20, None),
        ("Z", np.sin, 1, 20, None),
        ("Z", np.sin, 0, 19, None),
    ],
    ids=["curved", "shear across", "plane", "solid", "typed"],
)
def test_an_unlabeled_shell(read, heading, third, zz, count, both):
    other = "SYZ" if heading == "SXZ" else "UX"
    rows = "".join(f"{n},{n % 3},100,30,{zz},5,{third(n):.3f},0\n" for n in range(count))
    assert fact(read(f"X,Y,SX,SY,SZ,SXY,{heading},{other}\n{rows}"), "both_faces") is both


def test_layers_of_one_point_bricks_are_extrapolated_to_the_surface(read):
    """In pure bending, the center of the outer of three layers has two thirds of the stress at the surface."""
    reduced, full = ((HERE / "calculix" / f"layers_{kind}.frd").read_text() for kind in ("reduced", "full"))
    assert fact(read(reduced), "corner_ratio") == pytest.approx(3 / 2, rel=1e-3)
    assert fact(read(full), "corner_ratio") is None
    assert fact(read(reduced, thorough=False), "corner_ratio") is None


def test_excluded_nodes_are_not_extrapolated(read):
    results = read((HERE / "calculix" / "layers_reduced.frd").read_text())
    surface = [node for node in range(1, 37) if node % 4 < 2]
    (node,) = read_documents(f"[{{nodes: {surface}, reason: Trial}}]".encode(), "case.yaml", Diagnostics())
    exclusions = read_exclusions(node, results, "exclude")
    assert facts_of(results, exclusions)["corner_ratio"] == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize(
    ("end", "converged", "ended"),
    [
        (COMPLETED, None, True),
        ("ANALYSIS COMPLETE\n WITH      2 ERROR MESSAGES ON THE MSG FILE", False, True),
        ("ANALYSIS COMPLETE\n WITH      2 WARNING MESSAGES ON THE MSG FILE", None, True),
        ("", None, False),
    ],
)
def test_how_a_run_of_abaqus_ended(read, end, converged, ended):
    results = read(ABAQUS.replace(COMPLETED, end))
    assert (fact(results, "converged"), fact(results, "run_ended")) == (converged, ended)


@pytest.mark.parametrize(("kind", "unread"), [("B31", True), ("S4R", False)])
def test_elements_of_abaqus_with_only_section_forces_are_reported(read, kind, unread):
    title = f"THE FOLLOWING TABLE IS PRINTED FOR ALL ELEMENTS WITH TYPE {kind} AT THE INTEGRATION POINTS"
    table = f"{title}\n\n ELEMENT  PT FOOT-  SF1  SM1\n NOTE\n\n 6   1   400.0   2000.\n\n"
    assert bool(fact(read(ABAQUS.replace(COMPLETED, table + COMPLETED)), "unread_tables")) is unread


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (ABAQUS.replace("           6   7   5", "\n SEE THE NOTE\n\n           6   7   5"), "text stands between"),
        ("Node,SEQV,SEQV LC2\n1,100,900\n2,50,60\n", "both seem to hold von_mises"),
        ("Node,Peak von Mises,von Mises\n1,900,100\n2,50,60\n", "both seem to hold von_mises"),
        ("Node,SEQV\n1,100\n2,50\nMaximum,900\n", "the rows reach only 100"),
        ("Node,SX,SY,SXY\n1,100,0,0\n2,-50,0,0\nMin,-900,0,0\n", "the rows reach only -50"),
        ("Node,SEQV\n1,900\n\nNode,X,SEQV\n1,0,90\n2,1,95\n3,2,95\n", "another at line 4"),
        ("Part,Node,SEQV\nlug,1,900\nlug,2,950\nPart,Node,X,SEQV\npin,1,0,90\npin,2,1,95\npin,3,2,95\n", "another at"),
        ("# node sxx syy sxy\n1 100 0 0\n2 50 0 0\n# node sxy sxx syy\n3 250 0 0\n", "other columns or units"),
        ("# Stresses in ksi\nNode,SEQV\n1,100\n2,50\n", "says ksi"),
        ("Units: lbf, in, psi\nNode,SEQV\n1,100\n2,50\n", "says psi"),
        ("Node,SEQV,Unit\n1,100,MPa\n2,50,ksi\n", "line 3: this line says ksi"),
    ],
    ids=lambda text: text if len(text) < 30 else "",
)
def test_a_file_that_shows_more_than_is_read_is_refused(read, text, words):
    assert read(text, thorough=False).store.count
    with pytest.raises(InputError, match=words):
        read(text)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Node,SEQV,SEQV LC2\n1,100,900\n2,50,60\n", {"columns": {"von_mises": "SEQV LC2"}}),
        ("Node,SEQV,SEQV allowable,von Mises strain\n1,100,900,0.001\n2,50,900,0.001\n", {}),
        ("Node,X,SEQV\n1,0,100\n2,7,50\nMaximum,0,100\nTotal,7,150\n", {}),
        ("Node,SEQV\n1,900\n\nNode,X,SEQV\n1,0,90\n2,1,95\n", {"header_line": "4"}),
        ("# node sxx syy sxy\n1 100 0 0\n# node sxx syy sxy\n# the next is worst\n2 50 0 0\n", {}),
        ("Stresses in N/mm2 under 5 bar\nAllowed stress: 36 ksi\nNode,SEQV,Unit\n1,100,MPa\n2,50,N/mm2\n", {}),
        ("Operating mode 2\nStep,Node,SEQV\nMode 2,1,100\nMode 2,2,50\n", {}),
    ],
)
def test_sound_tables_of_the_same_looks_are_read(read, text, options):
    results = read(text, **options)
    assert (results.store.count, fact(results, "modal")) == (2, None)


@pytest.mark.parametrize(
    ("text", "name", "shown"),
    [
        ("Mode 1, Frequency 123 Hz\nNode,SEQV\n1,100\n2,50\n", "modal", True),
        ("Frame,Node Label,S-Mises\nMode 1: Value = 98696. Freq = 50.000 (cycles/time),1,100\n", "modal", True),
        ("Frame,Node Label,S-Mises\nIncrement 7: Step Time = 0.31,1,100\n", "last_time", 0.31),
        ("% Model: a.mph\n% Nodes: 3\n% X Y solid.mises (MPa)\n0 0 100\n1 0 50\n", "all_nodes", False),
        ("% Model: a.mph\n% Nodes: 2\n% X Y solid.mises (MPa)\n0 0 100\n1 0 50\n", "all_nodes", None),
    ],
)
def test_what_the_words_of_a_table_show(read, text, name, shown):
    assert fact(read(text), name) == shown
