"""The fields of an aimed antenna, from the few numbers on its datasheet.

The origin is the centre of the panel's face: x runs along its length, y across it and z up.
The time factor is exp(+jωt). H is multiplied by the impedance of free space, so that it has the
size of E. Far out on the antenna's axis, E is exp(−jkr)/r with r taken from the phase centre.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from bench.model.antenna import Antenna, AntennaKind
from bench.model.arrays import ComplexArray, FloatArray
from bench.model.site import Site

# Beamwidths in the E and H planes in degrees, and the phase centre in wavelengths.
_USUAL: dict[AntennaKind, tuple[float, float, float]] = {
    "log-periodic": (68.0, 120.0, 0.3),
    "horn": (45.0, 50.0, 0.0),
    "dipole": (78.0, 360.0, 0.0),
    "short-dipole": (90.0, 360.0, 0.0),
}
# A dipole's null along its own wire allows no wider beam with one peak.
_WIDEST_E_DEG = 120.0
_HALF_POWER_NEPERS = math.log(2) / 2
_MIRROR = np.array([1.0, 1.0, -1.0])


def completed(antenna: Antenna) -> tuple[float, float, float]:
    """Beamwidths E and H in degrees and phase centre in wavelengths, usual values filled in."""
    usual_e, usual_h, usual_centre = _USUAL[antenna.kind]
    centre = antenna.phase_centre_wavelengths
    return (
        antenna.beamwidth_e_deg or usual_e,
        antenna.beamwidth_h_deg or usual_h,
        usual_centre if centre is None else centre,
    )


@dataclass(frozen=True, eq=False)
class AimedAntenna:
    """A short dipole at the phase centre, with its beam narrowed to the datasheet's widths."""

    antenna: Antenna
    tip_m: FloatArray
    axis: FloatArray  # unit vector from the tip towards the target
    polarisation: FloatArray  # unit vector of E on the axis

    def phase_centre_m(self, wavenumber: ArrayLike) -> FloatArray:
        """Shape (..., 3) for wavenumbers (rad/m) of shape (...)."""
        behind_m = completed(self.antenna)[2] * 2 * np.pi / np.asarray(wavenumber, dtype=float)
        return self.tip_m - behind_m[..., None] * self.axis

    def fields(
        self, points_m: ArrayLike, wavenumber: ArrayLike
    ) -> tuple[ComplexArray, ComplexArray]:
        """E and H, each (..., 3), at points (..., 3). Wavenumbers broadcast against (...)."""
        offset = np.asarray(points_m, dtype=float) - self.phase_centre_m(wavenumber)
        range_m = np.sqrt(np.einsum("...i,...i->...", offset, offset))
        outward = offset / range_m[..., None]
        along_wire = outward @ self.polarisation
        phase = np.asarray(wavenumber, dtype=float) * range_m
        wave = self._taper(outward @ self.axis, along_wire) / range_m * np.exp(-1j * phase)
        near = -1j / phase
        transverse = wave * (1 + near + near**2)
        radial = wave * (1 + 3 * near + 3 * near**2) * along_wire
        electric = transverse[..., None] * self.polarisation - radial[..., None] * outward
        magnetic = (wave * (1 + near))[..., None] * np.cross(outward, self.polarisation)
        return electric, magnetic

    def mirrored(self, height_m: float = 0.0) -> "AimedAntenna":
        """The image in an endless metal plane at z = height_m."""
        return replace(
            self,
            tip_m=self.tip_m * _MIRROR + np.array([0.0, 0.0, 2 * height_m]),
            axis=self.axis * _MIRROR,
            polarisation=-self.polarisation * _MIRROR,
        )

    def _taper(self, along_axis: FloatArray, along_wire: FloatArray) -> FloatArray:
        """The pattern over a short dipole's, from the direction cosines."""
        width_e_deg, width_h_deg, _ = completed(self.antenna)
        half_e = math.radians(min(width_e_deg, _WIDEST_E_DEG)) / 2
        half_h = math.radians(width_h_deg) / 2
        forward = _HALF_POWER_NEPERS / (1 - math.cos(half_h)) if width_h_deg < 360 else 0.0
        left_for_e = (
            _HALF_POWER_NEPERS + math.log(math.cos(half_e)) - forward * (1 - math.cos(half_e))
        )
        sideways = left_for_e / (1 - math.cos(half_e))
        # In the E plane this is 1 − cos of the angle off the axis, and in the H plane 0.
        off_in_e = along_wire**2 / (1 + np.abs(along_axis))
        return np.exp(-forward * (1 - along_axis) - sideways * off_in_e)


def place_antennas(
    site: Site, distance_m: float | None = None
) -> tuple[AimedAntenna, AimedAntenna]:
    """The transmitter (at x < 0) and the receiver, at the drawing's distance unless one is given.

    Their polarisations are signed so that an endless metal plate gives the negative of what they
    would receive face to face.
    """
    distance_m = site.antenna_distance_m if distance_m is None else distance_m
    sin, cos = math.sin(site.angle_rad), math.cos(site.angle_rad)

    def aimed(side: float) -> AimedAntenna:
        outward = np.array([side * sin, 0.0, cos])
        field = [cos, 0.0, -side * sin] if site.polarisation == "TM" else [0.0, 1.0, 0.0]
        return AimedAntenna(site.antenna, distance_m * outward, -outward, np.array(field))

    return aimed(-1.0), aimed(1.0)


def coupling(source: AimedAntenna, receiver: AimedAntenna, wavenumber: ArrayLike) -> ComplexArray:
    """What the receiver gets from the source through free space: exp(−jkr)/r if far and facing.

    Currents J and M on a surface give, on the same scale, −jk/4π ∫(E·J − H·M) dS, with E and H
    the receiver's `fields`.
    """
    centre_m = receiver.phase_centre_m(wavenumber)
    towards = source.phase_centre_m(wavenumber) - centre_m
    towards /= np.linalg.norm(towards, axis=-1, keepdims=True)
    taper = receiver._taper(towards @ receiver.axis, towards @ receiver.polarisation)
    return taper * (source.fields(centre_m, wavenumber)[0] @ receiver.polarisation)


def specular_wave(
    site: Site, wavenumber: ArrayLike, distance_m: float | None = None
) -> ComplexArray:
    """The echo of an endless surface with R = +1, on the scale of `coupling`. Metal has R = −1."""
    transmitter, receiver = place_antennas(site, distance_m)
    return -coupling(transmitter.mirrored(), receiver, wavenumber)


def through_wave(site: Site, wavenumber: ArrayLike) -> ComplexArray:
    """The antennas face to face at the through distance, which every sweep is divided by."""
    axis, field = np.array([1.0, 0.0, 0.0]), np.array([0.0, 0.0, 1.0])
    source = AimedAntenna(site.antenna, np.zeros(3), axis, field)
    receiver = AimedAntenna(site.antenna, site.through_distance_m * axis, -axis, field)
    return coupling(source, receiver, wavenumber)
