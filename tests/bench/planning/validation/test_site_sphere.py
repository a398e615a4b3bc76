import sys

import pytest

from bench.physics.validation.nec import installed_solvers

needs_nec = pytest.mark.skipif(not installed_solvers(), reason="NEC2 is not installed")


@needs_nec
def test_the_spheres_factor_stands_beside_the_published_range(cli, tmp_path):
    outcome = cli(
        "site", "antenna", "--sphere", "--points", 3, "--json", "--plot", tmp_path / "a.png"
    )

    at_30_mhz, at_515_mhz, _ = outcome.json["free_space_factor_db"]
    assert at_30_mhz == pytest.approx(47, abs=0.5)
    assert outcome.json["antenna_factor_db"][1] == pytest.approx(at_515_mhz, abs=0.25)
    assert "32.0 to 47.0 dB/m" in outcome.err
    assert "From 1000 MHz the sphere is not small" in outcome.json["warnings"][0]
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_without_nec_the_message_says_what_to_install(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setitem(sys.modules, "PyNEC", None)

    outcome = cli("site", "antenna", "--sphere")

    assert outcome.status == 2
    assert "pip install PyNEC" in outcome.err
    assert "nec2c" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ((), "--attenuation"),
        (("--sphere", "--attenuation", "a.csv"), "does not go with"),
        (("--sphere", "--diameter-mm", -150), "--diameter-mm"),
        (("--sphere", "--gap-mm", 200), "--gap-mm"),
        (("--sphere", "--stop-mhz", 6000), "holds from 4 to 1798 MHz"),
        (("--sphere", "--transmitter-height-m", 0.05), "above the ground"),
    ],
)
def test_an_impossible_sphere_gets_a_clear_error(cli, arguments, named):
    outcome = cli("site", "antenna", *arguments)

    assert outcome.status == 2
    assert named in outcome.err
