"""The map of a chamber's departure from the ideal site, its usable area and what spoils it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from bench.analysis.validation import wording
from bench.files.chambers import load_chamber
from bench.model.antenna_range import Orientation
from bench.model.arrays import FloatArray
from bench.model.chamber import METAL, NEAREST_RANGE_M, Chamber
from bench.model.chart import Chart, Finding, Series, Surface, Text
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError, require_within
from bench.model.message import Message, Notice
from bench.model.progress import Progress, no_progress
from bench.physics.validation.chamber import MOST_BOUNCES, TracedNsa, plan_range_m, trace_nsa
from bench.planning.validation.chamber_grid import GridDifference, compare, read_grid

SETTLED_DB = 0.5
FEWEST_WAVELENGTHS = 3
# A zone that adds less than this to the root-mean-square departure is not worth naming.
BLAME_DB = 0.01
BARE_METAL = Message("Bare metal")


@dataclass(frozen=True)
class Blame:
    """The map as it would be if one zone absorbed perfectly."""

    zone: Text
    rms_departure_db: float
    usable_area_m2: float


@dataclass(frozen=True, eq=False)
class ChamberMap:
    chamber: Chamber
    places_m: FloatArray
    traced: TracedNsa
    antenna_factor_db: float | None = None
    measured: GridDifference | None = None

    @property
    def usable_area_m2(self) -> float:
        return self._usable_m2(self.traced.departure_db)

    @property
    def mapped_area_m2(self) -> float:
        return len(self.places_m) * self.chamber.grid_step_m**2

    @property
    def blame(self) -> list[Blame]:
        """The zones whose echoes matter, the worst first."""
        names: list[Text] = [*(zone.name for zone in self.chamber.zones), BARE_METAL]
        maps_db = self.traced.without_zone_db - self.traced.ideal_db
        blamed = [
            Blame(name, _rms(departure_db), self._usable_m2(departure_db))
            for name, departure_db in zip(names, maps_db, strict=True)
            if _rms(departure_db) < _rms(self.traced.departure_db) - BLAME_DB
        ]
        return sorted(blamed, key=lambda blame: blame.rms_departure_db)

    def finding(self) -> Finding:
        heading, label = Message("Departure from the ideal site"), Message("Departure (dB)")
        title = Message("Site attenuation of the chamber {name}", {"name": self.chamber.name})
        charts = [self._plan(heading, label, self.places_m, self.traced.departure_db)]
        facts = [*self._facts(), *map(_blame_fact, self.blame)]
        if (measured := self.measured) is not None:
            heading, label = Message("Measured less predicted"), Message("Difference (dB)")
            charts.append(self._plan(heading, label, measured.places_m, measured.difference_db))
            facts.append((heading, _spread(measured.places_m, measured.difference_db)))
        return Finding(title, tuple(facts), tuple(charts), notices=self._notices())

    def columns(self) -> Mapping[str, ArrayLike]:
        columns = {
            "x_m": self.places_m[:, 0],
            "y_m": self.places_m[:, 1],
            "nsa_db": self.traced.nsa_db,
            "ideal_db": self.traced.ideal_db,
            "departure_db": self.traced.departure_db,
        }
        if self.antenna_factor_db is not None:
            columns["site_attenuation_db"] = self.traced.nsa_db + 2 * self.antenna_factor_db
        return columns

    def summary(self) -> Mapping[str, object]:
        summary: dict[str, object] = {
            "usable_area_m2": self.usable_area_m2,
            "mapped_area_m2": self.mapped_area_m2,
            "largest_departure_db": np.abs(self.traced.departure_db).max(),
            "rms_departure_db": _rms(self.traced.departure_db),
            "if_perfect": [vars(blame) | {"zone": str(blame.zone)} for blame in self.blame],
        }
        if (measured := self.measured) is not None:
            summary["measured"] = {
                "largest_difference_db": np.abs(measured.difference_db).max(),
                "rms_difference_db": _rms(measured.difference_db),
                "x_m": measured.places_m[:, 0],
                "y_m": measured.places_m[:, 1],
                "difference_db": measured.difference_db,
            }
        return summary

    def _usable_m2(self, departure_db: FloatArray) -> float:
        count = np.count_nonzero(np.abs(departure_db) <= self.chamber.tolerance_db)
        return float(count * self.chamber.grid_step_m**2)

    def _facts(self) -> tuple[wording.Fact, ...]:
        room = self.chamber
        area = Message(
            "{usable:g} m² of {mapped:g} m² lie within ±{tolerance:g} dB",
            {
                "usable": self.usable_area_m2,
                "mapped": self.mapped_area_m2,
                "tolerance": room.tolerance_db,
            },
        )
        return (
            (Message("Room"), "{:g} × {:g} × {:g} m".format(*room.size_m)),
            (Message("Frequency"), f"{room.frequency_hz / 1e6:g} MHz"),
            wording.polarisation_fact(room.polarisation),
            wording.ideal_site_fact(room.free_space, room.transmitter_m[2], room.scan_m),
            (Message("Usable area"), area),
            (Message("Departure"), _spread(self.places_m, self.traced.departure_db)),
        )

    def _plan(self, title: Text, label: Text, places_m: FloatArray, level_db: FloatArray) -> Chart:
        """Each place colours the cell of the chamber's grid that it lies in."""
        room = self.chamber
        x_m, y_m = room.grid_m(0), room.grid_m(1)
        cells = np.rint(places_m / room.grid_step_m).astype(int) - 1
        cells = np.clip(cells, 0, [x_m.size - 1, y_m.size - 1])
        values = np.full((y_m.size, x_m.size), np.nan)
        for place in np.argsort(np.abs(level_db)):  # so that the largest shows where several meet
            values[cells[place, 1], cells[place, 0]] = level_db[place]
        outline = np.array([[0, 1, 1, 0, 0], [0, 0, 1, 1, 0]]) * np.array(room.size_m)[:2, None]
        sender_m = np.array(room.transmitter_m)[:, None]
        series = [
            Series("", outline[0], outline[1], "faint"),
            Series(Message("Transmitter"), sender_m[0], sender_m[1], "points"),
        ]
        beyond_m = places_m[np.abs(level_db) > room.tolerance_db]
        if beyond_m.size:
            beyond = Message("Beyond ±{tolerance:g} dB", {"tolerance": room.tolerance_db})
            series.append(Series(beyond, beyond_m[:, 0], beyond_m[:, 1], "points"))
        return Chart(
            title,
            Message("From the front wall, x (m)"),
            Message("From the left wall, y (m)"),
            tuple(series),
            Surface(label, x_m, y_m, values),
            axes="equal",
            y_range=(-0.05 * room.size_m[1], 1.22 * room.size_m[1]),  # room for the legend
        )

    def _notices(self) -> tuple[Notice, ...]:
        room, notices = self.chamber, []
        unsettled_db = float(np.abs(self.traced.nsa_db - self.traced.without_last_bounce_db).max())
        if unsettled_db > SETTLED_DB:
            message = Message(
                "Rays of {bounces} bounces still change the map by {change:.1f} dB, and later ones "
                "are left out. The room echoes too much to trust this map; line more of it.",
                {"bounces": MOST_BOUNCES, "change": unsettled_db},
            )
            notices.append(Notice("rays-unsettled", message))
        if min(room.size_m) < FEWEST_WAVELENGTHS * SPEED_OF_LIGHT_M_S / room.frequency_hz:
            message = Message(
                "The room is less than {count} wavelengths across, where rays describe it poorly. "
                "Take the map as a rough guide, and measure.",
                {"count": FEWEST_WAVELENGTHS},
            )
            notices.append(Notice("room-small", message))
        is_floor_lined = any("floor" in zone.faces and zone.lining != METAL for zone in room.zones)
        if is_floor_lined and not room.free_space:
            message = Message(
                "The floor has absorber, but the map is compared with a site over metal ground. "
                "For a fully lined room, set free_space: true."
            )
            notices.append(Notice("floor-lined", message))
        return tuple(notices)


def _rms(level_db: FloatArray) -> float:
    return float(np.sqrt(np.mean(level_db**2)))


def _spread(places_m: FloatArray, level_db: FloatArray) -> Message:
    worst = int(np.abs(level_db).argmax())
    x_m, y_m = places_m[worst].tolist()
    return Message(
        "{rms:.2f} dB rms; largest {largest:+.2f} dB, at x = {x:g} m, y = {y:g} m",
        {"rms": _rms(level_db), "largest": float(level_db[worst]), "x": x_m, "y": y_m},
    )


def _blame_fact(blame: Blame) -> wording.Fact:
    return blame.zone, Message(
        "If it absorbed perfectly: {rms:.2f} dB rms, and {usable:g} m² usable",
        {"rms": blame.rms_departure_db, "usable": blame.usable_area_m2},
    )


def chamber_map(
    name_or_path: str | Path,
    *,
    data: Path | None = None,
    frequency_hz: float | None = None,
    polarisation: Orientation | None = None,
    transmitter_m: tuple[float, float, float] | None = None,
    measured: Path | None = None,
    antenna_factor_db: float | None = None,
    progress: Progress = no_progress,
) -> ChamberMap:
    """What is not given is as in the chamber's file. The antenna factor is that of each antenna."""
    require_within("antenna_factor_db", antenna_factor_db, -50, 150)
    given: dict[str, Any] = {
        "frequency_hz": frequency_hz,
        "polarisation": polarisation,
        "transmitter_m": transmitter_m,
    }
    changes = {key: value for key, value in given.items() if value is not None}
    chamber = replace(load_chamber(name_or_path, data), **changes)
    grid = None if measured is None else read_grid(measured, chamber, antenna_factor_db)
    places_m = _grid_places_m(chamber)
    share = 1.0 if grid is None else 0.5
    traced = trace_nsa(chamber, places_m, lambda done: progress(share * done))
    difference = None
    if grid is not None:
        difference = compare(grid, chamber, lambda done: progress(share * (1 + done)))
    return ChamberMap(chamber, places_m, traced, antenna_factor_db, difference)


def _grid_places_m(chamber: Chamber) -> FloatArray:
    places_m = np.stack(np.meshgrid(chamber.grid_m(0), chamber.grid_m(1)), axis=-1).reshape(-1, 2)
    places_m = places_m[plan_range_m(chamber, places_m) >= NEAREST_RANGE_M]
    if not places_m.size:
        raise InputError(
            f"No place of the grid is {NEAREST_RANGE_M:g} m or more from the transmitter. "
            "Move the transmitter, or take a shorter grid step."
        )
    return places_m
