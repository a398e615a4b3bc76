"""An antenna, as its datasheet describes it."""

from dataclasses import dataclass
from typing import Literal

from bench.model.errors import require_within

AntennaKind = Literal["log-periodic", "horn", "dipole", "short-dipole"]


@dataclass(frozen=True)
class Antenna:
    """A number left unset takes the value that is usual for the kind."""

    kind: AntennaKind = "log-periodic"
    beamwidth_e_deg: float | None = None  # between the half-power points, in the E plane
    beamwidth_h_deg: float | None = None
    phase_centre_wavelengths: float | None = None  # behind the tip

    def __post_init__(self) -> None:
        require_within("beamwidth_e_deg", self.beamwidth_e_deg, 2, 180)
        require_within("beamwidth_h_deg", self.beamwidth_h_deg, 2, 360)
        require_within("phase_centre_wavelengths", self.phase_centre_wavelengths, 0, 20)
