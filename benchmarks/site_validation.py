"""The site calculators beside their references: python -m benchmarks.site_validation"""

import time
from dataclasses import replace
from unittest.mock import patch

import numpy as np

from bench.files.chambers import load_chamber
from bench.model.antenna_range import AntennaRange
from bench.model.chamber import PERFECT_ABSORBER
from bench.physics.validation import chamber as tracing
from bench.physics.validation.nec import installed_solvers
from bench.physics.validation.site_attenuation import nsa_db
from bench.planning.validation.chamber import chamber_map
from bench.planning.validation.sphere import DIPOLE_LIKE_DB, spherical_dipole
from tests.bench.physics.validation.references import NSA_DB, NSA_FREQUENCY_HZ

Row = tuple[str, str]


def nsa_rows() -> list[Row]:
    errors_db = [
        nsa_db(NSA_FREQUENCY_HZ, AntennaRange(*layout)) - reference_db
        for layout, reference_db in NSA_DB.items()
    ]
    return [("NSA against 28 reference values, largest error", f"{np.abs(errors_db).max():.3f} dB")]


def chamber_rows() -> list[Row]:
    started_s = time.process_time()
    mapped = chamber_map("small")
    pruned_s = time.process_time() - started_s
    with patch.object(tracing, "FAINT_RAYS", np.inf):
        started_s = time.process_time()
        whole = chamber_map("small")
        whole_s = time.process_time() - started_s
    room = load_chamber("small")
    perfect = replace(room, zones=(replace(room.zones[0], lining=PERFECT_ABSORBER),))
    departure_db = tracing.trace_nsa(perfect, mapped.places_m).departure_db
    dropped_db = np.abs(mapped.traced.nsa_db - whole.traced.nsa_db).max()
    return [
        ("Perfect walls against two-ray theory", f"{np.abs(departure_db).max():.3f} dB"),
        ("Dropping faint rays, largest change of the map", f"{dropped_db:.3f} dB"),
        ("The same, processor time", f"{pruned_s:.1f} s, {pruned_s / whole_s:.2f} of all rays'"),
    ]


def sphere_rows() -> list[Row]:
    if not installed_solvers():
        return [("Sphere", "needs PyNEC or nec2c")]
    sphere = spherical_dipole(AntennaRange(3))
    mhz, free_db = sphere.on_site.frequency_hz / 1e6, sphere.free_space_factor_db
    departure_db = sphere.pattern_departure_db
    like_mhz = mhz[departure_db <= DIPOLE_LIKE_DB].max()
    ground_db = np.abs(sphere.on_site.factor_db - free_db)
    return [
        ("Sphere's factor in free space", f"{free_db.min():.1f} to {free_db.max():.1f} dB/m"),
        (
            "Its factor over ground at 3 m, less that",
            f"{ground_db[0]:.2f} dB at 30 MHz; {ground_db[mhz >= 100].max():.2f} dB from 100 MHz",
        ),
        (
            "Its pattern against a short dipole's",
            f"within 0.5 dB to {like_mhz:g} MHz; {departure_db[-1]:.1f} dB at {mhz[-1]:g} MHz",
        ),
    ]


def main() -> None:
    print("| Check | Result |\n|---|---|")
    for name, result in (*nsa_rows(), *chamber_rows(), *sphere_rows()):
        print(f"| {name} | {result} |")


if __name__ == "__main__":
    main()
