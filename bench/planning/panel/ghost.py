"""Where a building's echo spoils digital television, with and without panels."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import BoolArray, FloatArray
from bench.model.chart import Chart, Finding, Series, Surface, Text
from bench.model.errors import InvalidValueError, require_within
from bench.model.message import Message, Notice
from bench.physics.ghost import Echo, wall_echo
from bench.planning.panel.bands import require_limit

_AREA_CELLS = 600  # along each side
_MAP_CELLS = 200


@dataclass(frozen=True)
class Scene:
    """A square of country centred on 0, with the mast and the building on its x axis."""

    height_m: float
    width_m: float = 50.0
    frequency_hz: float = 557e6
    mast_x_m: float = 20e3
    building_x_m: float = 50e3
    side_m: float = 100e3
    protection_db: float = 20.0  # reception fails if the direct wave is no stronger than this
    guard_s: float = 126e-6  # and the echo is at least this late

    def __post_init__(self) -> None:
        require_within("height_m", self.height_m, 0.1, 2000)
        require_within("width_m", self.width_m, 0.1, 2000)
        require_within("frequency_mhz", self.frequency_hz / 1e6, 1, 100_000)
        require_within("mast_km", self.mast_x_m / 1e3, -1000, 1000)
        require_within("building_km", self.building_x_m / 1e3, -1000, 1000)
        require_within("side_km", self.side_m / 1e3, 0.1, 2000)
        require_within("protection_db", self.protection_db, 0, 100)
        require_within("guard_us", self.guard_s * 1e6, 0, 10_000)
        if abs(self.building_x_m - self.mast_x_m) < 1:
            raise InvalidValueError("building_km", "the building must stand apart from the mast")

    def axis_m(self, cells: int) -> FloatArray:
        return ((np.arange(cells) + 0.5) / cells - 0.5) * self.side_m

    def echo(self, cells: int) -> Echo:
        """At the centre of each cell; a row for each y."""
        axis_m = self.axis_m(cells)
        return wall_echo(
            axis_m,
            axis_m[:, np.newaxis],
            mast_x_m=self.mast_x_m,
            building_x_m=self.building_x_m,
            wall_area_m2=self.width_m * self.height_m,
            frequency_hz=self.frequency_hz,
        )

    def is_spoiled(self, echo: Echo, reflection_db: float) -> BoolArray:
        is_strong = echo.ratio_db - reflection_db <= self.protection_db
        return is_strong & (echo.delay_s >= self.guard_s)


@dataclass(frozen=True, eq=False)
class GhostMap:
    scene: Scene
    reflection_db: float
    area_m2: float
    plain_area_m2: float
    needed_db: float | None  # under this reflection nothing is spoiled; None if any wall serves
    echo: Echo  # on the map's grid

    def columns(self) -> dict[str, FloatArray]:
        axis_km = self.scene.axis_m(_MAP_CELLS) / 1e3
        x_km, y_km = np.meshgrid(axis_km, axis_km)
        return {
            "x_km": x_km,
            "y_km": y_km,
            "direct_over_echo_db": self.echo.ratio_db - self.reflection_db,
            "delay_us": self.echo.delay_s * 1e6,
            "spoiled": self.scene.is_spoiled(self.echo, self.reflection_db).astype(float),
            "spoiled_plain": self.scene.is_spoiled(self.echo, 0).astype(float),
        }

    def summary(self) -> dict[str, object]:
        return {
            "area_km2": self.area_m2 / 1e6,
            "plain_area_km2": self.plain_area_m2 / 1e6,
            "reflection_db": self.reflection_db,
            "needed_reflection_db": self.needed_db,
        }

    def finding(self) -> Finding:
        walls = [(Message("Plain wall"), 0.0, self.plain_area_m2)]
        if self.reflection_db:
            name = Message("With {db:g} dB panels", {"db": self.reflection_db})
            walls.append((name, self.reflection_db, self.area_m2))
        needed: Text = Message("any")
        if self.needed_db is not None:
            needed = Message("under {db:.1f} dB", {"db": self.needed_db})
        return Finding(
            Message("Area of spoiled reception"),
            facts=(
                (Message("Wall"), f"{self.scene.width_m:g} × {self.scene.height_m:g} m"),
                *(
                    (name, f"{area_m2 / 1e6:.{_places(area_m2)}f} km²")
                    for name, _, area_m2 in walls
                ),
                (Message("Reflection that spoils nothing"), needed),
            ),
            charts=tuple(self._chart(name, reflection_db) for name, reflection_db, _ in walls),
            notices=self._notices(),
        )

    def _notices(self) -> tuple[Notice, ...]:
        if abs(self.scene.mast_x_m) <= self.scene.side_m / 2:
            return ()
        message = Message("The mast lies outside the square. Only the square's area is counted.")
        return (Notice("mast-outside", message),)

    def _chart(self, title: Message, reflection_db: float) -> Chart:
        scene = self.scene
        axis_km = scene.axis_m(_MAP_CELLS) / 1e3
        excess_db = scene.protection_db - (self.echo.ratio_db - reflection_db)
        surface = Surface(
            Message("Echo above the tolerable level (dB)"),
            axis_km,
            axis_km,
            np.where(scene.is_spoiled(self.echo, reflection_db), excess_db, np.nan),
        )
        places = ((Message("Mast"), scene.mast_x_m), (Message("Building"), scene.building_x_m))
        marks = tuple(
            Series(name, np.array([x_m / 1e3]), np.zeros(1), "points") for name, x_m in places
        )
        return Chart(title, "x (km)", "y (km)", marks, surface, axes="equal")


def _places(area_m2: float) -> int:
    return 2 if 0 < area_m2 < 100e6 else 0


def ghost_map(scene: Scene, reflection_db: float) -> GhostMap:
    require_limit("reflection_db", reflection_db)
    echo = scene.echo(_AREA_CELLS)
    area_m2, plain_area_m2 = (
        float(scene.is_spoiled(echo, level_db).mean()) * scene.side_m**2
        for level_db in (reflection_db, 0.0)
    )
    needed_db = None
    if plain_area_m2:
        needed_db = float(echo.ratio_db[scene.is_spoiled(echo, 0)].min()) - scene.protection_db
    return GhostMap(scene, reflection_db, area_m2, plain_area_m2, needed_db, scene.echo(_MAP_CELLS))
