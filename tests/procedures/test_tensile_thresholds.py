"""Each threshold of the tensile reader, from both sides."""

import pytest

from checker.rulepack import load_rules, standard_files
from tools.mutation.tensile_records import THRESHOLDS, threshold_holds

RULES = load_rules((standard_files(),))


@pytest.mark.parametrize("name", THRESHOLDS)
def test_a_record_on_each_side_of_the_threshold(name):
    assert threshold_holds(RULES, THRESHOLDS[name])
