from dataclasses import replace

import numpy as np
import pytest

from bench.files.stacks import load_stack
from bench.model.arrays import to_db
from bench.model.errors import InputError
from bench.model.stack import Dimension
from bench.physics.layers import reflection
from bench.planning.panel.fit import diagnose
from bench.planning.panel.measured import Measured
from bench.planning.panel.sources import read_measured

SWEEP_HZ = np.linspace(80e6, 1000e6, 201)


def measure(stack, frequency_hz=SWEEP_HZ, half_width=0.01):
    """With a stray echo well inside the stated interval."""
    echo = 0.4 * half_width * np.exp(-2j * np.pi * frequency_hz * 4e-9)
    size = np.abs(reflection(stack, frequency_hz, stack.angle_deg, "TM") + echo)
    low, high = np.maximum(size - half_width, 0), size + half_width
    return Measured("panel", frequency_hz, to_db(size), to_db(low), to_db(high))


def codes(diagnosis):
    return [notice.code for notice in diagnosis.finding().notices]


@pytest.mark.parametrize(
    ("name", "cause", "value"),
    [
        ("granite-30", Dimension.PITCH, 0.050),
        ("granite-30", Dimension.PITCH, 0.018),
        ("granite-30", Dimension.FACE, 0.020),
        ("granite-30", Dimension.CORE, 0.035),
        ("granite-30", Dimension.AIR_GAP, 0.050),
        ("granite-30", Dimension.FIN_DEPTH, 0.006),
        ("granite-60", Dimension.CORE, 0.015),
        ("vfrc-30", Dimension.MOISTURE, 11.0),
        ("glass-60", Dimension.AIR_GAP, 0.060),
    ],
)
def test_one_fault_is_named_first_with_its_value_in_the_interval(name, cause, value):
    nominal = load_stack(name)
    diagnosis = diagnose(measure(nominal.varied(cause, value)), nominal)
    low, high = diagnosis.causes[0].hypothesis.intervals[cause]
    assert low < value < high < low + 0.5 * value
    assert diagnosis.is_explained


def test_panel_as_drawn_is_given_no_fault():
    nominal = load_stack("granite-30")
    summary = diagnose(measure(nominal), nominal).summary()
    assert (summary["cause"], summary["cannot_tell_from"]) == ("none", [])


def test_narrow_uncertain_sweep_cannot_tell_causes_apart_and_says_so():
    nominal = load_stack("granite-30")
    measured = measure(nominal.varied(Dimension.FACE, 0.02), np.linspace(500e6, 560e6, 20), 0.05)
    diagnosis = diagnose(measured, nominal)
    named = {diagnosis.summary()["cause"], *diagnosis.summary()["cannot_tell_from"]}
    assert {"face", "core"} <= named
    assert "ambiguous-cause" in codes(diagnosis)


def test_phase_tells_a_thick_face_from_an_air_gap_where_the_level_cannot():
    nominal = load_stack("granite-60")
    built = nominal.varied(Dimension.FACE, 0.027)
    level_only = measure(built, half_width=0.05)
    drifted = reflection(built, SWEEP_HZ, 60, "TM") * np.exp(-2j * np.pi * SWEEP_HZ * 30e-12)
    with_phase = diagnose(replace(level_only, phase_rad=np.angle(drifted)), nominal).summary()
    assert "ambiguous-cause" in codes(diagnose(level_only, nominal))
    assert (with_phase["cause"], with_phase["cannot_tell_from"]) == ("face", [])


def test_two_faults_at_once_are_not_passed_off_as_one():
    nominal = load_stack("granite-30")
    built = nominal.with_values({Dimension.PITCH: 0.06, Dimension.FACE: 0.03})
    diagnosis = diagnose(measure(built, half_width=0.004), nominal)
    assert not diagnosis.is_explained
    assert diagnosis.pair.causes == (Dimension.PITCH, Dimension.FACE)
    assert "two-causes" in codes(diagnosis)


def test_curve_that_no_panel_gives_is_called_unexplained():
    rippled = Measured("ripple", SWEEP_HZ, -12 + 8 * np.sin(SWEEP_HZ / 30e6))
    assert "unexplained" in codes(diagnose(rippled, load_stack("granite-30")))


def test_points_spoiled_by_a_broadcast_count_for_little():
    nominal = load_stack("granite-30")
    clean = measure(nominal.varied(Dimension.FACE, 0.02))
    spoiled = (SWEEP_HZ > 470e6) & (SWEEP_HZ < 600e6)
    noisy = replace(
        clean,
        level_db=np.where(spoiled, -3, clean.level_db),
        high_db=np.where(spoiled, 6, clean.high_db),
    )
    first = diagnose(noisy, nominal).causes[0]
    assert first.dimension is Dimension.FACE
    assert first.hypothesis.stack.value(Dimension.FACE) == pytest.approx(0.02, abs=0.001)


def test_too_few_points_are_refused():
    nominal = load_stack("granite-30")
    with pytest.raises(InputError, match="at least 6"):
        diagnose(measure(nominal), nominal, start_hz=990e6)


def test_laboratory_table_of_absorption_is_read_as_reflection(tmp_path):
    path = tmp_path / "lab.csv"
    path.write_text("Frequency (MHz);Absorption (dB)\n200;16,3\n100;12,4\n")
    assert read_measured(path).level_db.tolist() == [-12.4, -16.3]


def test_dense_panel_of_an_independent_program_has_the_wrong_pitch(shared):
    measured = read_measured(shared / "sites/60-quiet/truth-dense.csv")
    assert diagnose(measured, load_stack("granite-60")).summary()["cause"] == "pitch"
