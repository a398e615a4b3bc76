from dataclasses import replace

import numpy as np
import pytest

from bench.model.antenna_range import AntennaRange
from bench.model.chamber import METAL, PERFECT_ABSORBER, Chamber, Zone
from bench.model.material import Law, Material
from bench.model.stack import Slab, Stack
from bench.physics.validation.chamber import scan_heights_m, trace_nsa
from bench.physics.validation.ray_tracing import RayTracer, images
from bench.physics.validation.site_attenuation import nsa_db

WALLS = ("front", "back", "left", "right", "ceiling")
PERFECT_WALLS = Zone("walls", WALLS, PERFECT_ABSORBER)
ROOM = Chamber("room", (6, 5.2, 5), (PERFECT_WALLS,), (1.5, 2.0, 1.0), (1, 4), 300e6)
PLACES_M = np.array([[4.5, 2.0], [0.5, 4.5], [5.5, 0.5], [1.5, 3.0]])
RECEIVERS_M = np.column_stack([PLACES_M, [1.0, 3.7, 0.4, 2.0]])
K = 2 * np.pi * 300e6 / 299_792_458
BOTH = pytest.mark.parametrize("polarisation", ["horizontal", "vertical"])


def field(chamber, receivers_m, bounces=4):
    tracer, total = RayTracer(chamber), np.zeros(len(receivers_m), dtype=complex)
    for image in (image for count in range(bounces + 1) for image in images(count)):
        rays = tracer.trace(image, receivers_m)
        total[rays.receivers] += rays.field_per_m
    return total


@BOTH
def test_with_perfect_walls_the_chamber_is_the_two_ray_site(polarisation):
    room = replace(ROOM, polarisation=polarisation)
    ranges_m = np.hypot(*(PLACES_M - (1.5, 2.0)).T)
    theory_db = [
        nsa_db(np.array([300e6]), AntennaRange(range_m, polarisation), scan_heights_m(room))[0]
        for range_m in ranges_m
    ]

    traced = trace_nsa(room, PLACES_M)

    np.testing.assert_allclose(traced.nsa_db, theory_db, atol=1e-9)
    np.testing.assert_allclose(traced.departure_db, 0, atol=1e-9)


def test_a_room_lined_perfectly_all_round_is_free_space():
    zone = Zone("all", (*WALLS, "floor"), PERFECT_ABSORBER)
    room = replace(ROOM, zones=(zone,), free_space=True, scan_m=(1, 1))

    traced = trace_nsa(room, PLACES_M[:1])

    assert traced.nsa_db[0] == pytest.approx(32 - 20 * np.log10(300 / 3))
    assert traced.departure_db[0] == pytest.approx(0, abs=1e-9)


@BOTH
def test_a_metal_corner_gives_the_field_of_the_dipole_and_its_seven_images(polarisation):
    corner = Zone("corner", ("back", "left"), METAL)
    room = replace(ROOM, zones=(PERFECT_WALLS, corner), polarisation=polarisation)
    expected = []
    for receiver in RECEIVERS_M:
        level = np.cross([0, 0, 1], receiver - room.transmitter_m)
        wire = np.array([0, 0, 1]) if polarisation == "vertical" else level / np.linalg.norm(level)
        sources = [(np.array(room.transmitter_m), wire)]
        for axis, plane_m in enumerate((6, 0, 0)):
            flip = 1 - 2 * np.eye(3)[axis]
            sources += [(flip * at + (1 - flip) * plane_m, -flip * w) for at, w in sources]
        total = 0
        for at, w in sources:
            r = np.linalg.norm(receiver - at)
            out = (receiver - at) / r
            total += (w @ wire - (w @ out) * (wire @ out)) * np.exp(-1j * K * r) / r
        expected.append(total)

    np.testing.assert_allclose(field(room, RECEIVERS_M), expected, atol=1e-12)


@pytest.mark.parametrize(("polarisation", "echo"), [("vertical", 0.0), ("horizontal", 0.6)])
def test_at_brewsters_angle_a_dielectric_floor_returns_only_the_horizontal_wave(polarisation, echo):
    # For ε = 4 the angle has a tangent of 2, where TE reflects (ε − 1)/(ε + 1).
    ground = Stack("ground", (Slab(Material("", Law(4 - 0.08j)), 10.0),) * 5)
    zones = (PERFECT_WALLS, Zone("ground", ("floor",), ground))
    room = replace(ROOM, zones=zones, polarisation=polarisation)

    ray = RayTracer(room).trace((0, 0, -1), np.array([[5.5, 2.0, 1.0]]))

    assert abs(ray.field_per_m[0]) * np.hypot(4, 2) == pytest.approx(echo, abs=0.005)


def test_a_patch_matters_only_where_the_ray_meets_it():
    patch = Zone("door", ("right",), METAL, ((2.9, 3.1), None, (0.9, 1.1)))
    room = replace(ROOM, zones=(PERFECT_WALLS, patch), polarisation="vertical")
    receivers_m = np.array([[4.5, 2.0, 1.0], [5.0, 2.0, 1.0], [4.5, 2.0, 1.5]])

    rays = RayTracer(room).trace((0, 1, 0), receivers_m)

    assert list(rays.receivers) == [0]
    assert abs(rays.field_per_m[0]) == pytest.approx(1 / np.hypot(3, 6.4))


@BOTH
def test_swapping_the_antennas_changes_nothing_in_a_room_of_mixed_linings(polarisation):
    tile = Stack("tile", (Slab(Material("", Law(5 - 2j)), 0.08),))
    zones = (Zone("tiles", WALLS, tile), Zone("foam", ("back", "left"), -0.3, (None, None, (0, 2))))
    here, there = (1.5, 2.1, 1.1), (4.4, 3.3, 2.6)
    room = replace(ROOM, zones=zones, polarisation=polarisation, transmitter_m=here)

    forth = field(room, np.array([there]))
    back = field(replace(room, transmitter_m=there), np.array([here]))

    np.testing.assert_allclose(forth, back, rtol=1e-6)


def test_taking_out_a_zones_rays_equals_making_it_perfect():
    sides = Zone("sides", ("front", "back"), -0.2)
    others = Zone("others", WALLS, -0.1)
    room = replace(ROOM, zones=(others, sides), scan_m=(1.5, 1.5))
    mended = replace(room, zones=(others, replace(sides, lining=PERFECT_ABSORBER)))

    foretold_db = trace_nsa(room, PLACES_M).without_zone_db[1]

    np.testing.assert_allclose(foretold_db, trace_nsa(mended, PLACES_M).nsa_db, atol=0.02)


def test_only_faint_rays_are_dropped():
    tile = Stack("tile", (Slab(Material("", Law(5 - 2j)), 0.08),))
    door = Zone("door", ("back",), METAL, (None, (1, 4), (0, 3)))
    zones = (Zone("foam", WALLS, -0.1), Zone("tiles", ("left", "floor"), tile), door)
    tracer = RayTracer(replace(ROOM, zones=zones))

    for image in (image for count in range(4) for image in images(count)):
        every, kept = (tracer.trace(image, RECEIVERS_M, faintest) for faintest in (0, 0.012))
        assert set(every.receivers[np.abs(every.field_per_m) > 0.012]) <= set(kept.receivers)
