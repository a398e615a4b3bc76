"""How far a simulated site is from perfect."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Conditions:
    """Noise and broadcasts are rms fields relative to the through sweep."""

    noise: float = 0.0
    television: float = 0.0
    carriers: float = 0.0
    clutter: float = 0.0  # the strongest stray echo that there can be, relative to the plate's
    ground: float = 0.0  # the share of the ground bounce that gets past the stand
    drift_s: float = 0.0  # of the cables' delay, once they are fully warm
    drift_db: float = 0.0  # of their loss
    sway_s: float = 0.0  # rms change of delay from sweep to sweep, as the masts move
    plate_lift_m: float = 0.0  # of the plate above the panel's face
    distance_error: float = 0.0  # the share by which the antennas stand further off than drawn


IDEAL = Conditions()
QUIET = Conditions(noise=2e-4, clutter=0.03, ground=0.3, plate_lift_m=0.003)
FIELD = replace(
    QUIET,
    noise=1.5e-3,
    television=0.008,
    carriers=0.03,
    drift_s=100e-12,
    drift_db=0.1,
    sway_s=4e-12,
    distance_error=0.01,
)
