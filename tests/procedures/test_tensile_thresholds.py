"""Each threshold of the tensile reader, from both sides."""

import pytest
from support import case_of

from checker.rulepack import load_rules, standard_files
from tools.mutation.tensile_records import THRESHOLDS, threshold_holds

RULES = load_rules((standard_files(),))


@pytest.mark.parametrize("name", THRESHOLDS)
def test_a_record_on_each_side_of_the_threshold(name):
    assert threshold_holds(RULES, THRESHOLDS[name])


@pytest.mark.parametrize(
    ("title", "refused"), [("True stress-strain curve", True), ("True stress at fracture: 610 MPa", False)]
)
def test_a_title_that_calls_the_curve_true_refuses_it(tmp_path, title, refused):
    rows = "".join(f"{row / 2000},{100 * row}\n" for row in range(6))
    (tmp_path / "test.csv").write_text(f"{title}\nStrain (mm/mm),Stress (MPa)\n{rows}")
    material = {"tensile_test": {"file": str(tmp_path / "test.csv")}, "behavior": "brittle"}
    errors = case_of({"type": "static", "stress": {"xx": "10 MPa"}}, material).errors
    assert ["true stresses" in error.message for error in errors] == [True] * refused
