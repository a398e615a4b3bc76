import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import norm

from bench.files.specifications import load_specification
from bench.files.stacks import load_stack
from bench.model.arrays import to_db
from bench.model.errors import InputError
from bench.model.progress import no_progress
from bench.model.stack import Dimension
from bench.physics.layers import reflection, weight_kg_m2
from bench.planning.panel.bands import bands_under
from bench.planning.panel.feasible import feasible_region
from bench.planning.panel.optimise import optimise
from bench.planning.panel.search import Constraints, Goal, best_stack
from bench.planning.panel.tolerances import expected_yield

BROADCAST = load_specification("broadcast")
GRANITE_30 = load_stack("granite-30")
PITCH = {Dimension.PITCH: (0.008, 0.1)}


def worst_db(stack, angle_deg=30):
    return to_db(reflection(stack, np.linspace(90e6, 560e6, 48), angle_deg, "TM")).max()


@pytest.mark.parametrize(("angle_deg", "pitch_mm"), [(30, 33.5), (60, 52)])
def test_best_pitch_matches_an_independent_program(angle_deg, pitch_mm):
    stack = load_stack(f"granite-{angle_deg}")
    best = best_stack(stack, PITCH, Goal((angle_deg,)), Constraints(), no_progress)
    assert best.value(Dimension.PITCH) * 1e3 == pytest.approx(pitch_mm, abs=0.6)


def test_goal_that_no_pitch_meets_gives_the_nearest_and_says_so():
    answer = optimise(load_stack("granite-60"), Goal((30, 60)), BROADCAST)
    assert answer.summary()["feasible"] is False
    assert [notice.code for notice in answer.finding().notices] == ["infeasible"]
    # The nearest is where the two angles are equally bad.
    assert worst_db(answer.stack, 30) == pytest.approx(worst_db(answer.stack, 60), abs=0.1)


def test_two_free_dimensions_keep_the_building_constraints():
    free = PITCH | {Dimension.CORE: (0.0, 0.04)}
    constraints = Constraints(max_weight_kg_m2=78, min_core_m=0.015)
    best = best_stack(GRANITE_30, free, Goal((30,)), constraints, no_progress)
    assert weight_kg_m2(best) <= 78
    assert best.value(Dimension.CORE) == 0 or best.value(Dimension.CORE) >= 0.015
    assert worst_db(best) <= -18


def test_constraints_that_nothing_meets_are_an_error():
    with pytest.raises(InputError, match="too thick"):
        best_stack(GRANITE_30, PITCH, Goal((30,)), Constraints(max_thickness_m=0.02), no_progress)


def test_feasible_region_holds_each_stacks_reflection_and_leaves_out_the_too_thick():
    region = feasible_region(GRANITE_30, Goal((30,)), Constraints(0.05), no_progress)
    depth_mm, fill = region.x[5], region.y[20]
    there = GRANITE_30.with_values(
        {Dimension.FIN_DEPTH: depth_mm / 1e3, Dimension.PITCH: 0.008 / fill}
    )
    assert region.values[20, 5] == pytest.approx(worst_db(there))
    assert (np.isnan(region.values) == (region.x > 25.0001)).all()


def test_yield_with_one_scattering_dimension_is_the_normal_distributions():
    def excess_db(face_m):
        return worst_db(GRANITE_30.varied(Dimension.FACE, face_m)) + 14

    thickest_m = brentq(excess_db, 0.01, 0.03)
    tolerances = dict.fromkeys(GRANITE_30.dimensions, 0.0) | {Dimension.FACE: 0.009}
    low, high = expected_yield(GRANITE_30, BROADCAST, (30,), "TM", tolerances).interval
    assert low < norm.cdf(thickest_m, 0.010, 0.003) < high < low + 0.07


def test_bands_end_where_the_curve_crosses_the_limit():
    found = bands_under(np.arange(6.0), np.array([0, -20, -20, 0, -10, -20]), -15)
    assert [(b.start_hz, b.stop_hz, b.is_cut) for b in found] == [
        (0.75, 2.25, False),
        (4.5, 5, True),
    ]
