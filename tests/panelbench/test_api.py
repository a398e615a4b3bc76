import numpy as np
import pytest
import skrf

import panelbench

FREQUENCY_HZ = np.linspace(80e6, 1e9, 801)
ECHO = np.exp(-2j * np.pi * FREQUENCY_HZ * 50e-9)


def test_a_network_gives_the_trace_that_was_asked_for():
    matrices = np.tile([[11, 12], [21, 22]], (801, 1, 1))
    network = skrf.Network(frequency=skrf.Frequency.from_f(FREQUENCY_HZ, unit="Hz"), s=matrices)

    assert panelbench.from_network(network).values[0] == 21
    assert panelbench.from_network(network, "s12").values[0] == 12
    assert panelbench.to_network(panelbench.from_network(network, "S12")).s[0, 0, 1] == 12
    with pytest.raises(panelbench.InputError, match="no S31"):
        panelbench.from_network(network, "S31")


def test_a_tenth_of_the_field_reads_minus_20_db_and_passes_by_6_db():
    plate, panel = panelbench.Sweep(FREQUENCY_HZ, -ECHO), panelbench.Sweep(FREQUENCY_HZ, ECHO / 10)

    result = panelbench.analyse(plate, panel, gate_s=(46e-9, 55e-9))
    judgement = panelbench.judge(result, "broadcast")

    np.testing.assert_allclose(result.reflection_db, -20, atol=0.01)
    assert (judgement.verdict, judgement.margin_db) == ("pass", pytest.approx(6, abs=0.01))
    assert panelbench.judge(result, "factory", angle_deg=60).verdict == "undecided"


def test_a_sweep_with_other_settings_than_were_asked_for_is_refused():
    with panelbench.open_analyser("sim") as analyser, pytest.raises(panelbench.InputError):
        analyser.sweep(80e6, 1e9, 500)


def test_a_run_that_is_not_confirmed_has_no_verdict():
    outcome = panelbench.run_procedure(
        "inspect-30", analyser="sim", lot="L", panels=["P"], method="gate", confirm=lambda _: False
    )

    assert (outcome.verdict, outcome.panels) == (None, {"P": "incomplete"})
    assert "stopped" in outcome.problem
