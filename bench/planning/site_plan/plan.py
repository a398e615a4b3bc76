"""Where the masts go, what arrives when, and how much the panel's edges will disturb a reading."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bench.analysis.spiral import SHORTEST_PANEL_WAVELENGTHS, spiral_spread
from bench.model.arrays import ComplexArray, FloatArray, from_db, to_db
from bench.model.chart import Finding
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.message import Notice
from bench.model.progress import Progress, no_progress
from bench.model.site import Site
from bench.model.stack import Stack
from bench.physics import layers, rays
from bench.physics.fringe import finite_echo
from bench.physics.half_plane import plate_edge_ratio
from bench.physics.optics import physical_optics
from bench.planning.site_plan.figures import LIMIT_DB, EdgeWaves, Layout
from bench.planning.site_plan.rules import broken_rules
from bench.planning.site_plan.view import plan_finding

_POINTS = 185  # every 5 MHz of the usual band
_PHASES = 24
_DEEP_DB = -20.0  # below this a small error is many dB, and decides nothing
_FEWEST_SPIRAL_POINTS = 8


@dataclass(frozen=True, eq=False)
class SitePlan:
    layout: Layout
    edges: EdgeWaves
    notices: tuple[Notice, ...]

    def finding(self) -> Finding:
        return plan_finding(self.layout, self.edges, self.notices)

    def columns(self) -> Mapping[str, ArrayLike]:
        edges = self.edges
        columns: dict[str, ArrayLike] = {"frequency_mhz": edges.frequency_hz / 1e6}
        for name, ratio in (
            ("plate_optics", edges.plate_optics),
            ("plate_half_plane", edges.plate_half_plane),
            ("panel_optics", edges.panel_optics),
        ):
            columns |= {f"{name}_db": to_db(ratio), f"{name}_deg": np.angle(ratio, deg=True)}
        return columns | {"error_low_db": edges.error_low_db, "error_high_db": edges.error_high_db}

    def summary(self) -> Mapping[str, object]:
        layout, site = self.layout, self.layout.site
        times_s = {
            "direct": site.direct_time_s,
            "echo": site.echo_time_s,
            "end_edges": layout.end_edge_time_s,
            "side_edges": layout.side_edge_time_s,
            "ground": layout.ground_time_s,
        }
        return {
            "angle_deg": site.angle_deg,
            "antenna_distance_m": site.antenna_distance_m,
            "panel_length_m": site.panel_length_m,
            "panel_width_m": site.panel_width_m,
            "mast_spacing_m": layout.mast_spacing_m,
            "antenna_height_m": layout.antenna_height_m,
            "arrivals_ns": {name: _ns(time_s) for name, time_s in times_s.items()},
            "room_before_ns": _ns(layout.room_before_s),
            "room_after_ns": _ns(layout.room_after_s),
            "equal_path_width_m": rays.equal_path_width_m(site),
            "err": self.edges.spread,
            "plate_ripple_db": self.edges.plate_ripple_db,
            "edge_error_db": self.edges.worst_error_db,
        }


def plan_site(
    site: Site,
    start_hz: float = 80e6,
    stop_hz: float = 1000e6,
    *,
    stack: Stack | None = None,
    progress: Progress = no_progress,
) -> SitePlan:
    """The edge error is that of `stack`, or else the worst for any panel just at -14 dB."""
    layout = Layout(site, start_hz, stop_hz)
    edges = _edge_waves(site, np.linspace(start_hz, stop_hz, _POINTS), stack, progress)
    return SitePlan(layout, edges, tuple(broken_rules(layout, edges)))


def _edge_waves(
    site: Site, frequency_hz: FloatArray, stack: Stack | None, progress: Progress
) -> EdgeWaves:
    progress(0.0)
    optics = physical_optics(site, frequency_hz)
    progress(0.4)
    echo = finite_echo(site, frequency_hz)
    progress(1.0)
    panels = _panels(site, frequency_hz, stack)
    errors_db = to_db(echo.of(panels) / echo.of(-1.0)) - to_db(panels)
    judged = to_db(panels) > _DEEP_DB
    plate = optics.edge_ratio()
    long = frequency_hz * site.panel_length_m >= SHORTEST_PANEL_WAVELENGTHS * SPEED_OF_LIGHT_M_S
    enough = long.sum() >= _FEWEST_SPIRAL_POINTS
    return EdgeWaves(
        frequency_hz=frequency_hz,
        plate_optics=plate,
        plate_half_plane=plate_edge_ratio(site, frequency_hz),
        panel_optics=optics.edge_ratio(panels[0]),
        error_low_db=errors_db.min(axis=0),
        error_high_db=errors_db.max(axis=0),
        worst_error_db=float(np.abs(errors_db[judged] if judged.any() else errors_db).max()),
        spread=spiral_spread(frequency_hz[long], plate[long]) if enough else None,
        stack_name=None if stack is None else stack.name,
    )


def _panels(site: Site, frequency_hz: FloatArray, stack: Stack | None) -> ComplexArray:
    """R at each frequency, a row for each panel that is considered."""
    if stack is not None:
        reflection = layers.reflection(stack, frequency_hz, site.angle_deg, site.polarisation)
        # An edge ratio needs a specular wave to divide by.
        return np.where(reflection == 0, 1e-10, reflection)[None]
    phases = np.exp(2j * np.pi * np.arange(_PHASES) / _PHASES)
    return np.outer(phases, np.full(frequency_hz.size, -from_db(LIMIT_DB), dtype=np.complex128))


def _ns(time_s: float | None) -> float | None:
    return None if time_s is None else time_s * 1e9
