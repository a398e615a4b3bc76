import csv
import io

import numpy as np
import pytest

MHZ = [30, 50, 100, 200, 300, 500, 1000]
THEORY_DB = np.array([15.83, 7.80, -2.04, -9.58, -12.77, -17.26, -23.53])  # 3 m, horizontal
SENDER_DB = np.array([18, 11, 10, 12, 14, 18, 24.0])
RECEIVER_DB = SENDER_DB + 1.5


def rows(text):
    return [
        {key: float(cell) for key, cell in row.items()} for row in csv.DictReader(io.StringIO(text))
    ]


@pytest.fixture
def table(tmp_path):
    def write(name, heading, level_db, mhz=MHZ):
        lines = [f"{f},{level}" for f, level in zip(mhz, level_db, strict=True)]
        (tmp_path / name).write_text("\n".join([f"Frequency (MHz),{heading}", *lines, ""]))
        return tmp_path / name

    return write


@pytest.fixture
def judge(cli, table):
    """Judge a site that loses `error_db` more than theory, as a receiver's tables show it."""

    def call(error_db, *more):
        reading_db = 100 - THEORY_DB - SENDER_DB - RECEIVER_DB - error_db
        return cli(
            *("site", "nsa", "--range-m", 3, "--json", *more),
            *("--direct", table("direct.csv", "Level (dBuV)", [100] * 7)),
            *("--reading", table("site.csv", "Level (dBuV)", reading_db)),
            *("--factor", table("tx.csv", "AF (dB/m)", SENDER_DB)),
            *("--factor", table("rx.csv", "AF (dB/m)", RECEIVER_DB)),
        )

    return call


def test_the_theory_comes_as_csv_from_30_to_1000_mhz(cli):
    outcome = cli("site", "nsa", "--range-m", 3, "--polarisation", "horizontal", "--csv", "-")

    by_mhz = {row["frequency_mhz"]: row["nsa_db"] for row in rows(outcome.out)}
    assert outcome.out.startswith("frequency_mhz,nsa_db\n")
    assert (min(by_mhz), max(by_mhz)) == (30, 1000)
    np.testing.assert_allclose([by_mhz[f] for f in MHZ], THEORY_DB, atol=0.02)


def test_free_space_theory_can_be_had_at_one_frequency(cli):
    band = ("--start-mhz", 100, "--stop-mhz", 100)
    outcome = cli("site", "nsa", "--range-m", 10, "--free-space", *band, "--json")

    assert outcome.json["nsa_db"] == pytest.approx([32 - 40 + 20])


@pytest.mark.parametrize(
    ("error_db", "verdict", "status"),
    [(3.9, "pass", 0), (-3.9, "pass", 0), (4.1, "fail", 1), (-4.1, "fail", 1)],
)
def test_a_site_passes_within_4_db_either_way(judge, error_db, verdict, status):
    outcome = judge(np.array([0, 0, 0, error_db, 0, 0, 0]))

    assert (outcome.json["verdict"], outcome.status) == (verdict, status)
    assert outcome.json["worst_deviation_db"] == pytest.approx(error_db, abs=0.02)
    assert outcome.json["worst_frequency_mhz"] == 200


def test_the_highest_of_several_heights_counts(judge, table):
    best_db = 100 - THEORY_DB - SENDER_DB - RECEIVER_DB

    outcome = judge(9, "--reading", table("higher.csv", "Level (dBuV)", best_db))

    np.testing.assert_allclose(outcome.json["deviation_db"], 0, atol=0.02)


@pytest.mark.parametrize("suffix", ["s2p", "csv"])
def test_an_analysers_files_serve_as_readings(cli, table, tmp_path, suffix):
    def save(name, level_db):
        points = zip(MHZ, 10 ** (level_db / 20) * np.exp(1j * np.arange(7)), strict=True)
        if suffix == "csv":
            lines = ["frequency_hz,real,imag", *(f"{f}e6,{s.real},{s.imag}" for f, s in points)]
        else:
            lines = ["# MHz S RI R 50", *(f"{f} 0 0 {s.real} {s.imag} 0 0 0 0" for f, s in points)]
        (tmp_path / f"{name}.{suffix}").write_text("\n".join([*lines, ""]))
        return tmp_path / f"{name}.{suffix}"

    outcome = cli(
        *("site", "nsa", "--range-m", 3, "--json"),
        *("--direct", save("direct", np.full(7, -3.0))),
        *("--reading", save("site", -3 - THEORY_DB - 2 * SENDER_DB - 1)),
        *("--factor", table("af.csv", "antenna_factor_db", SENDER_DB)),
    )

    np.testing.assert_allclose(outcome.json["deviation_db"], 1, atol=0.02)


def test_antenna_factors_are_never_extrapolated(cli, table):
    outcome = cli(
        *("site", "nsa", "--range-m", 3),
        *("--direct", table("direct.csv", "Level (dBm)", [-10] * 7)),
        *("--reading", table("site.csv", "Level (dBm)", [-30] * 7)),
        *("--factor", table("biconical.csv", "AF (dB/m)", [12, 14], mhz=[30, 300])),
    )

    assert outcome.status == 2
    assert "biconical.csv covers 30 to 300 MHz" in outcome.err


def test_swapped_readings_are_named_as_such(judge):
    outcome = judge(-60)

    assert outcome.status == 2
    assert "swapped" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (("--range-m", "nan"), "--range-m"),
        (("--range-m", -3), "--range-m"),
        (("--range-m", 3, "--scan-m", 4, 1), "lowest height first"),
        (("--range-m", 3, "--start-mhz", 0), "--start-mhz"),
        (("--range-m", 3, "--stop-mhz", "inf"), "--stop-mhz"),
        (("--range-m", 3, "--stop-mhz", 10), "must not end below"),
        (("--range-m", 3, "--points", 10**400), "points"),
        (("--range-m", 1, "--stop-mhz", 40_000, "--points", 20_000), "fewer frequencies"),
        (("--range-m", 3, "--direct", "direct.csv"), "give all of"),
    ],
)
def test_impossible_options_get_a_clear_error(cli, arguments, named):
    outcome = cli("site", "nsa", *arguments)

    assert outcome.status == 2
    assert named in outcome.err


@pytest.mark.parametrize(("heading", "sign"), [("site_attenuation_db", 1), ("S21 (dB)", -1)])
def test_two_like_antennas_share_what_the_site_does_not_lose(cli, table, heading, sign):
    measured = table("sa.csv", heading, sign * (THEORY_DB + 2 * SENDER_DB))

    outcome = cli("site", "antenna", "--attenuation", measured, "--csv", "-")

    factor_db = [row["antenna_factor_db"] for row in rows(outcome.out)]
    np.testing.assert_allclose(factor_db, SENDER_DB, atol=0.02)


def test_an_antenna_is_calibrated_against_a_known_one(cli, table):
    measured = table("sa.csv", "site_attenuation_db", THEORY_DB + SENDER_DB + RECEIVER_DB)
    known = table("tx.csv", "antenna_factor_db", SENDER_DB)

    outcome = cli("site", "antenna", "--attenuation", measured, "--known-factor", known, "--json")

    np.testing.assert_allclose(outcome.json["antenna_factor_db"], RECEIVER_DB, atol=0.02)
