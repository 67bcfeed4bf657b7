"""The registry of procedures: each one's permanent name, purpose and signature.

Signed records embed these names and are recomputed with today's code. So nothing here may be renamed or removed, and
a new argument needs a default that gives the earlier result. docs/procedures.md is generated from this package.
"""

from checker.rulepack.registry._crack_growth import CRACK_GROWTH
from checker.rulepack.registry._flaws import FLAWS
from checker.rulepack.registry._reliability import RELIABILITY
from checker.rulepack.registry._signature import Generic, Parameter, Procedure
from checker.rulepack.registry._stress_life import STRESS_LIFE
from checker.rulepack.registry._stresses import STRESSES
from checker.rulepack.registry._test_data import TEST_DATA

__all__ = ["PROCEDURES", "Generic", "Parameter", "Procedure"]

PROCEDURES = STRESSES | FLAWS | CRACK_GROWTH | TEST_DATA | RELIABILITY | STRESS_LIFE
