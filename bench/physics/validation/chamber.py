"""A chamber's site attenuation from its rays, beside that of the ideal site."""

from collections.abc import Callable
from dataclasses import dataclass, fields

import numpy as np

from bench.model.antenna_range import AntennaRange
from bench.model.arrays import FloatArray
from bench.model.chamber import Chamber
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError
from bench.physics.validation.ray_tracing import RayTracer, images
from bench.physics.validation.site_attenuation import field_to_nsa_db, ray_field, two_ray_field

FEWEST_BOUNCES = 3
MOST_BOUNCES = 8
# Tracing stops when all rays with one number of bounces add up to under this share of the field.
NEGLIGIBLE = 0.005
# A ray is not followed if it would take this many like it to make up that share.
FAINT_RAYS = 10
MAX_RECEIVERS = 500_000
RECEIVERS_AT_ONCE = 5_000


@dataclass(frozen=True, eq=False)
class TracedNsa:
    """Each has a value for each place, along its last axis."""

    nsa_db: FloatArray
    ideal_db: FloatArray
    without_last_bounce_db: FloatArray  # near `nsa_db` if enough bounces were followed
    without_zone_db: FloatArray  # a row for each zone made perfect, and a last for bare metal

    @property
    def departure_db(self) -> FloatArray:
        return self.nsa_db - self.ideal_db


def scan_heights_m(chamber: Chamber) -> FloatArray:
    """Eight stops to a wavelength follow even the standing wave between floor and ceiling."""
    step_m = min(0.1, SPEED_OF_LIGHT_M_S / chamber.frequency_hz / 8)
    lowest_m, highest_m = chamber.scan_m
    return np.linspace(lowest_m, highest_m, int(np.ceil((highest_m - lowest_m) / step_m)) + 1)


def plan_range_m(chamber: Chamber, places_m: FloatArray) -> FloatArray:
    return np.linalg.norm(places_m - chamber.transmitter_m[:2], axis=-1)


def trace_nsa(
    chamber: Chamber, places_m: FloatArray, progress: Callable[[float], None] = lambda _: None
) -> TracedNsa:
    """`places_m` has a row of x and y for each place where the receiver is scanned."""
    heights_m = scan_heights_m(chamber)
    if len(places_m) * heights_m.size > MAX_RECEIVERS:
        raise InputError(
            f"{len(places_m)} places at {heights_m.size} heights are more than the "
            f"{MAX_RECEIVERS} points allowed. Take a longer grid step or a shorter height scan."
        )
    tracer = RayTracer(chamber)
    places_at_once = max(1, RECEIVERS_AT_ONCE // heights_m.size)
    parts = []
    for first in range(0, len(places_m), places_at_once):
        part_m = places_m[first : first + places_at_once]

        def report(done: float, first: int = first, count: int = len(part_m)) -> None:
            progress((first + done * count) / len(places_m))

        parts.append(_trace(tracer, chamber, part_m, heights_m, report))
    names = [field.name for field in fields(TracedNsa)]
    return TracedNsa(*(np.hstack([getattr(part, name) for part in parts]) for name in names))


def _trace(
    tracer: RayTracer,
    chamber: Chamber,
    places_m: FloatArray,
    heights_m: FloatArray,
    progress: Callable[[float], None],
) -> TracedNsa:
    receivers_m = np.column_stack(
        [np.repeat(places_m, heights_m.size, axis=0), np.tile(heights_m, len(places_m))]
    )
    ideal = _ideal_field(chamber, places_m, heights_m)
    negligible = NEGLIGIBLE * np.repeat(ideal.max(axis=1), heights_m.size)
    total = np.zeros(len(receivers_m), dtype=np.complex128)
    by_zone = np.zeros((len(chamber.zones) + 2, total.size), dtype=np.complex128)
    for bounces in range(MOST_BOUNCES + 1):
        progress((bounces / (MOST_BOUNCES + 1)) ** 2)
        before = total.copy()
        for image in images(bounces):
            rays = tracer.trace(image, receivers_m, negligible / FAINT_RAYS)
            total[rays.receivers] += rays.field_per_m
            # Indexed addition counts a ray once, however often it meets the same zone.
            by_zone[rays.zones.T, rays.receivers] += rays.field_per_m
        if bounces >= FEWEST_BOUNCES and np.all(np.abs(total - before) < negligible):
            break
    strongest = (
        np.abs(field).reshape(*field.shape[:-1], len(places_m), -1).max(axis=-1)
        for field in (total, ideal.ravel(), before, total - by_zone[:-1])
    )
    return TracedNsa(*(field_to_nsa_db(chamber.frequency_hz, field) for field in strongest))


def _ideal_field(chamber: Chamber, places_m: FloatArray, heights_m: FloatArray) -> FloatArray:
    sender_m = chamber.transmitter_m[2]

    def at(range_m: float) -> FloatArray:
        if chamber.free_space:
            rise_m = heights_m - sender_m
            return np.abs(ray_field(chamber.frequency_hz, range_m, rise_m, chamber.polarisation))
        layout = AntennaRange(range_m, chamber.polarisation, sender_m)
        return np.abs(two_ray_field(chamber.frequency_hz, layout, heights_m))

    return np.array([at(range_m) for range_m in plan_range_m(chamber, places_m)])
