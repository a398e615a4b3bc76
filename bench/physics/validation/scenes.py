"""What the simulated analyser measures while a site, a floor or a board is checked.

Each function gives S21 between the antennas' connectors; `through_leads` puts cables and noise on.
The numbers are plausible ones, not measurements.
"""

import zlib
from collections.abc import Callable

import numpy as np

from bench.model.antenna import Antenna
from bench.model.antenna_range import AntennaRange
from bench.model.arrays import ComplexArray, FloatArray, from_db
from bench.model.material import Law, Material
from bench.model.site import Polarisation, Site
from bench.model.stack import Slab, Stack
from bench.physics.antennas import AimedAntenna, completed, coupling, specular_wave
from bench.physics.layers import reflection
from bench.physics.optics import wavenumber_of
from bench.physics.validation.site_attenuation import (
    field_to_nsa_db,
    ray_field,
    two_ray_field,
)

Scene = Callable[[FloatArray], ComplexArray]

LEADS_DELAY_S = 45e-9
LEADS_LOSS_DB_AT_1_GHZ = 2.5
NOISE_DB = -115.0
FENCE_DISTANCE_M = 4.0  # beside the line between the antennas
FLOOR_ABSORBER_DB = -30.0
SCAN_HORN = Antenna("horn", beamwidth_e_deg=55, beamwidth_h_deg=55)
BOARD_HORN = Antenna("horn", beamwidth_e_deg=25, beamwidth_h_deg=25)
BOARD_DISTANCE_M = 1.0
BOARD_THICKNESS_M = 0.012
ROOM_DETOUR_M = 2.5
# Wood is denser and lossier to a field along its grain.
ALONG_GRAIN, ACROSS_GRAIN = 2.35 - 0.30j, 1.75 - 0.12j


def through_leads(antennas: Scene, name: str) -> Scene:
    """The name seeds the noise, so that a run can be repeated."""
    random = np.random.default_rng(zlib.crc32(name.encode()))

    def s21(frequency_hz: FloatArray) -> ComplexArray:
        loss = from_db(-LEADS_LOSS_DB_AT_1_GHZ * np.sqrt(frequency_hz / 1e9))
        leads = loss * np.exp(-2j * np.pi * frequency_hz * LEADS_DELAY_S)
        noise = random.normal(size=(frequency_hz.size, 2)) @ np.array([1, 1j]) / np.sqrt(2)
        return leads * antennas(frequency_hz) + from_db(NOISE_DB) * noise

    return s21


def joined(frequency_hz: FloatArray) -> ComplexArray:
    return np.ones(frequency_hz.size, dtype=np.complex128)


def open_site(
    frequency_hz: FloatArray,
    layout: AntennaRange,
    height_m: float,
    factors_db: FloatArray,
    fence_reflection: float,
) -> ComplexArray:
    """Short dipoles on a site with a fence along one side. `factors_db` is the sum of both."""
    floor = 0.0 if layout.free_space else -1.0
    field = two_ray_field(frequency_hz, layout, height_m, floor)
    by_fence_m = float(np.hypot(layout.range_m, 2 * FENCE_DISTANCE_M))
    rise_m = height_m - layout.transmitter_height_m
    field -= fence_reflection * ray_field(frequency_hz, by_fence_m, rise_m, layout.polarisation)
    return field * from_db(-field_to_nsa_db(frequency_hz, 1) - factors_db)


def lined_floor(
    frequency_hz: FloatArray, layout: AntennaRange, height_m: float, absorber_m: tuple[float, float]
) -> ComplexArray:
    """Horns aimed at each other over a metal floor, with a rectangle of absorber midway."""
    here_m = np.array([0, 0, layout.transmitter_height_m])
    there_m = np.array([layout.range_m, 0, height_m])
    axis = (there_m - here_m) / np.linalg.norm(there_m - here_m)
    level = np.array([0.0, 1.0, 0.0])
    field = np.cross(axis, level) if layout.polarisation == "vertical" else level
    sender = AimedAntenna(SCAN_HORN, here_m, axis, field)
    receiver = AimedAntenna(SCAN_HORN, there_m, -axis, field)
    wavenumber = wavenumber_of(frequency_hz)
    covered = covered_share(frequency_hz, layout, height_m, absorber_m)
    left = 1 - covered * (1 - from_db(FLOOR_ABSORBER_DB))
    by_floor = left * coupling(sender.mirrored(), receiver, wavenumber)
    return _gain(SCAN_HORN, wavenumber) * (coupling(sender, receiver, wavenumber) + by_floor)


def covered_share(
    frequency_hz: FloatArray, layout: AntennaRange, height_m: float, absorber_m: tuple[float, float]
) -> ComplexArray:
    """The share of the floor's echo that comes from a rectangle, by Fresnel's integrals."""
    from scipy.special import fresnel

    drop_m = layout.transmitter_height_m + height_m
    path_m = np.hypot(layout.range_m, drop_m)
    before = layout.transmitter_height_m / drop_m  # the share of the path before the bounce
    per_m = np.sqrt(wavenumber_of(frequency_hz) / (np.pi * path_m * before * (1 - before)))

    def strip(centre_m: float, size_m: float) -> ComplexArray:
        sine, cosine = fresnel(np.outer([centre_m - size_m / 2, centre_m + size_m / 2], per_m))
        return np.diff(cosine - 1j * sine, axis=0)[0] / (1 - 1j)

    slant = drop_m / path_m  # the floor is foreshortened along the path
    length_m, width_m = absorber_m
    return strip(slant * layout.range_m * (0.5 - before), slant * length_m) * strip(0, width_m)


def plywood_reflection(
    frequency_hz: FloatArray, angle_deg: float, polarisation: Polarisation, rotation_deg: float
) -> ComplexArray:
    """The grain lies in the plane of incidence at 0°. Its two directions reflect independently."""
    along, across = (
        reflection(
            Stack("", (Slab(Material("", Law(value)), BOARD_THICKNESS_M),), metal_backing=False),
            frequency_hz,
            angle_deg,
            polarisation,
        )
        for value in (ALONG_GRAIN, ACROSS_GRAIN)
    )
    share_along = np.cos(np.radians(rotation_deg + (90 if polarisation == "TE" else 0))) ** 2
    return share_along * along + (1 - share_along) * across


def board_on_stand(
    frequency_hz: FloatArray,
    angle_deg: float,
    polarisation: Polarisation,
    rotation_deg: float | None,
) -> ComplexArray:
    """Horns that light only the middle of plywood; of the metal plate, if there is no rotation."""
    site = Site(angle_deg, polarisation, BOARD_DISTANCE_M, 0, 0.9, 0.9, antenna=BOARD_HORN)
    wavenumber = wavenumber_of(frequency_hz)
    echo = specular_wave(site, wavenumber)
    if rotation_deg is None:
        sample = -echo
    else:
        sample = echo * plywood_reflection(frequency_hz, angle_deg, polarisation, rotation_deg)
    short_cut_m = 2 * BOARD_DISTANCE_M * (1 - np.sin(site.angle_rad))
    by_side_lobes = 0.05 * echo * np.exp(1j * wavenumber * short_cut_m)
    by_room = 0.02 * echo * np.exp(-1j * wavenumber * ROOM_DETOUR_M)
    return _gain(BOARD_HORN, wavenumber) * (sample + by_side_lobes + by_room)


def _gain(horn: Antenna, wavenumber: FloatArray) -> FloatArray:
    """Friis's λG/4π for a pair, with the usual estimate of a horn's gain from its beamwidths."""
    width_e_deg, width_h_deg, _ = completed(horn)
    return 26_000 / (width_e_deg * width_h_deg) / (2 * wavenumber)
