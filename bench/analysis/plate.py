"""What can be told from the plate alone, while it is still on the stand."""

from dataclasses import dataclass

from bench.analysis.drift import Drift, echo_drift
from bench.analysis.echo import locate_echo
from bench.analysis.quality.geometry import echo_misplaced, folding, weak_plate
from bench.analysis.quality.mistakes import missing_echo
from bench.analysis.sweeps import calibrated, require_alike
from bench.analysis.time_domain import Timeline
from bench.model.arrays import FloatArray, to_db
from bench.model.message import Notice
from bench.model.site import Site
from bench.model.sweep import Sweep


@dataclass(frozen=True)
class Echo:
    level_db: float
    delay_s: float


def find_echo(
    sweep: Sweep,
    *,
    empty: Sweep | None = None,
    through: Sweep | None = None,
    site: Site | None = None,
) -> Echo:
    """The plate's echo, for aiming. With neither a site nor the empty stand, the highest peak."""
    time_s, profile = _echo_profile(sweep, empty, through, site)
    return Echo(float(to_db(profile[profile.size // 2])), time_s)


def check_plate(
    plate: Sweep,
    *,
    empty: Sweep | None = None,
    through: Sweep | None = None,
    site: Site | None = None,
) -> tuple[Notice, ...]:
    time_s, profile = _echo_profile(plate, empty, through, site)
    notices = [missing_echo(profile)]
    if notices == [None] and site is not None:
        notices.append(echo_misplaced(plate.frequency_hz, time_s, site))
        notices.append(weak_plate(plate.frequency_hz, profile[profile.size // 2], site))
    return tuple(filter(None, (*notices, folding(plate.frequency_hz, time_s, site))))


def plate_drift(
    earlier: Sweep, later: Sweep, *, through: Sweep | None = None, site: Site | None = None
) -> Drift:
    """How the plate's echo changed between two sweeps of it."""
    require_alike(earlier, later)
    time_s = find_echo(earlier, through=through, site=site).delay_s
    first, second = (calibrated(sweep, through=through).values for sweep in (earlier, later))
    return echo_drift(earlier.frequency_hz, first, second, time_s)


def _echo_profile(
    sweep: Sweep, empty: Sweep | None, through: Sweep | None, site: Site | None
) -> tuple[float, FloatArray]:
    """The echo's time, and the sweep's profile centred on it."""
    cleaned = calibrated(sweep, empty=empty, through=through)
    swept = calibrated(sweep, through=through).values
    background = None if empty is None else swept - cleaned.values
    time_s = locate_echo(sweep.frequency_hz, swept, None, background, site)
    return time_s, Timeline.around(sweep.frequency_hz, time_s).profile(cleaned.values)
