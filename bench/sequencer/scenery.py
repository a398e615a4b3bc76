"""What the simulator shows at each step. With a real analyser none of it is ever computed."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from bench.files.sites import load_site
from bench.files.stacks import load_stack
from bench.model.records import Run, now
from bench.model.site import Site
from bench.model.stack import Stack
from bench.physics.simulated import Panel, SimulatedSite, Target, simulated_panel
from bench.sequencer.station import DEFAULT_SITE, Scene


class Scenery:
    def __init__(self, run: Run, data: Path | None) -> None:
        self._started_at = run.started_at
        self._data = data
        self._simulated: Callable[[Site], SimulatedSite] = cache(SimulatedSite)

    def of(self, target: Target, site: Site | None) -> Scene:
        return self._scene(lambda: target, site)

    def of_panel(self, panel_id: str, design: str | None, site: Site | None) -> Scene:
        return self._scene(
            lambda: Panel(simulated_panel(self.nominal(design, site), panel_id)), site
        )

    def nominal(self, design: str | None, site: Site | None) -> Stack:
        is_steep = site is not None and site.angle_deg > 45
        return load_stack(design or ("granite-60" if is_steep else "granite-30"), self._data)

    def _scene(self, target: Callable[[], Target], site: Site | None) -> Scene:
        return lambda frequency_hz: self._simulated(site or load_site(DEFAULT_SITE)).s21(
            target(), frequency_hz, elapsed_s=abs((now() - self._started_at).total_seconds())
        )
