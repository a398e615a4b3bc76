"""Leakage through a joint against frequency and angle, and its map behind the wall."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.chart import Chart, Finding, Series, Surface
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import require_within
from bench.model.message import Message, Notice
from bench.physics.leak import Joint, leakage_db
from bench.planning.panel.bands import FREQUENCY_LABEL, frequency_grid

STEEPEST_DEG = 80.0
_CELLS = 161
_MAP_DEPTH_DB = 40.0  # nulls below this would take all the colours
_LEAKAGE_LABEL = Message("Leakage (dB)")


@dataclass(frozen=True, eq=False)
class Leakage:
    joint: Joint
    source_m: float
    receiver_m: float
    angle_deg: float
    frequency_hz: FloatArray
    leakage_db: FloatArray
    map_hz: float

    def columns(self) -> dict[str, FloatArray]:
        return {"frequency_mhz": self.frequency_hz / 1e6, "leakage_db": self.leakage_db}

    def summary(self) -> dict[str, object]:
        return {
            "worst_db": self.leakage_db.max(),
            "worst_frequency_mhz": self.frequency_hz[self.leakage_db.argmax()] / 1e6,
            "angle_deg": self.angle_deg,
        }

    def finding(self) -> Finding:
        curve = Series("", self.frequency_hz / 1e6, self.leakage_db)
        return Finding(
            Message("Computed leakage through a joint"),
            facts=(
                (Message("Incidence"), f"{self.angle_deg:g}°"),
                (Message("Most leakage"), self._level(int(self.leakage_db.argmax()))),
                (Message("Least leakage"), self._level(int(self.leakage_db.argmin()))),
                (Message("Model"), Message("published, but not confirmed by experiment")),
            ),
            charts=(
                Chart(Message("Leakage"), FREQUENCY_LABEL, _LEAKAGE_LABEL, (curve,)),
                self._angle_chart(),
                self._map_chart(),
            ),
            notices=self._notices(),
        )

    def _level(self, index: int) -> Message:
        values = {"db": self.leakage_db[index], "mhz": self.frequency_hz[index] / 1e6}
        return Message("{db:.1f} dB at {mhz:.0f} MHz", values)

    def _notices(self) -> tuple[Notice, ...]:
        single_mode_hz = SPEED_OF_LIGHT_M_S / (2 * self.joint.gap_m)
        if max(self.frequency_hz[-1], self.map_hz) <= single_mode_hz:
            return ()
        message = Message(
            "Above {mhz:.0f} MHz the gap is wider than half a wavelength, and carries waves that "
            "the model leaves out. Take the result there as a rough guide.",
            {"mhz": single_mode_hz / 1e6},
        )
        return (Notice("wide-gap", message),)

    def _angle_chart(self) -> Chart:
        frequency_hz = np.linspace(self.frequency_hz[0], self.frequency_hz[-1], 2 * _CELLS)
        angles_deg = np.linspace(0, STEEPEST_DEG, _CELLS)
        level_db = leakage_db(
            self.joint, frequency_hz, self.source_m, self.receiver_m, angle_deg=angles_deg[:, None]
        )
        return Chart(
            Message("Leakage against angle"),
            FREQUENCY_LABEL,
            Message("Angle of incidence (°)"),
            surface=_surface(frequency_hz / 1e6, angles_deg, level_db),
        )

    def _map_chart(self) -> Chart:
        # Twice the joint's shadow, as the source casts it on the receiver's plane.
        reach_m = self.joint.length_m * (1 + self.receiver_m / self.source_m)
        offsets_m = np.linspace(-reach_m, reach_m, _CELLS)
        level_db = leakage_db(
            self.joint,
            self.map_hz,
            self.source_m,
            self.receiver_m,
            angle_deg=self.angle_deg,
            along_m=offsets_m,
            across_m=offsets_m[:, None],
        )
        return Chart(
            Message(
                "{metres:g} m behind the wall, at {mhz:.0f} MHz",
                {"metres": self.receiver_m, "mhz": self.map_hz / 1e6},
            ),
            Message("Along the joint (m)"),
            Message("Across the joint (m)"),
            surface=_surface(offsets_m, offsets_m, level_db),
            axes="equal",
        )


def _surface(x: FloatArray, y: FloatArray, level_db: FloatArray) -> Surface:
    return Surface(_LEAKAGE_LABEL, x, y, np.maximum(level_db, level_db.max() - _MAP_DEPTH_DB))


def leak(
    joint: Joint,
    source_m: float,
    receiver_m: float,
    *,
    angle_deg: float = 0.0,
    start_hz: float = 1e9,
    stop_hz: float = 4e9,
    points: int | None = None,
    map_hz: float | None = None,
) -> Leakage:
    """The map is drawn at the frequency of most leakage unless `map_hz` is given."""
    require_within("distances_m", source_m, 0.01, 1e5)
    require_within("distances_m", receiver_m, 0.01, 1e5)
    require_within("angle_deg", angle_deg, 0, STEEPEST_DEG)
    frequency_hz = frequency_grid(start_hz, stop_hz, points)
    level_db = leakage_db(joint, frequency_hz, source_m, receiver_m, angle_deg=angle_deg)
    if map_hz is None:
        map_hz = float(frequency_hz[level_db.argmax()])
    require_within("map_mhz", map_hz / 1e6, 1e-3, 1e6)
    return Leakage(joint, source_m, receiver_m, angle_deg, frequency_hz, level_db, map_hz)
