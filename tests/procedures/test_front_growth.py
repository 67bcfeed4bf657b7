"""The ellipse that best fits the growth of a front."""

import numpy as np
import pytest

from checker.procedures.crack_growth._front import best_ellipse

ANGLES = np.radians(np.linspace(5, 90, 18))


def test_a_front_that_stays_elliptical_is_fitted_exactly():
    """Each point moves by the change of the ellipse's equation over its gradient."""
    x, y = 2 * np.sin(ANGLES), 7 * np.cos(ANGLES)
    moved = (1 - (x / (2 + 3e-7)) ** 2 - (y / (7 + 1e-7)) ** 2) / np.hypot(2 * x / 2**2, 2 * y / 7**2)
    assert best_ellipse(np.array([2.0, 7.0]), ANGLES, moved) == pytest.approx([3e-7, 1e-7], rel=1e-4)


def test_no_axis_shrinks():
    """Of a circle that grows by sin⁴, the depth takes ∫sin⁶ / ∫sin⁴ = 5/6."""
    assert best_ellipse(np.ones(2), ANGLES, np.sin(ANGLES) ** 4) == pytest.approx([5 / 6, 0], abs=2e-3)


def test_one_point_without_a_bound_on_its_rate_ends_growth():
    assert np.isposinf(best_ellipse(np.ones(2), ANGLES, np.append(np.ones(17), np.inf))).all()
