"""The analyser that the user named: a real one, or a simulated one started for the purpose."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

from bench.files.analysers import find_analyser
from bench.files.sites import load_site
from bench.model.arrays import ComplexArray, FloatArray
from bench.physics.simulated import MetalPlate, SimulatedSite
from drivers.analyser import Analyser
from drivers.connect import attach, make_link
from drivers.links.link import Link

SIMULATOR = "sim"
DEFAULT_MODEL = "hp8753et"
DEFAULT_SITE = "open-30"

# What stands between the simulated analyser's ports, against frequency in Hz.
Scene = Callable[[FloatArray], ComplexArray]


def is_simulator(analyser: str) -> bool:
    return analyser.strip().lower().partition(":")[0] == SIMULATOR


@contextmanager
def open_station(
    analyser: str,
    *,
    data: Path | None = None,
    real_time: bool = False,
    model: str = DEFAULT_MODEL,
    wrap_link: Callable[[Link], Link] = lambda link: link,
) -> Iterator["Station"]:
    """`analyser` is `sim[:MODEL[:FAULT]]`, a name or a VISA resource. It is left safe on exit."""
    stage = _Stage()
    with ExitStack() as stack:
        if is_simulator(analyser):
            from drivers.simulated.server import serve

            _, named_model, fault = (*analyser.strip().lower().split(":", 2), "", "")[:3]
            faults = [fault] if fault else []
            server = serve(stage, model=named_model or model, real_time=real_time, faults=faults)
            resource, visa_library = stack.enter_context(server).resource, "@py"
        else:
            named = find_analyser(analyser, data)
            resource, visa_library = named.resource, named.visa_library
        station = Station(lambda: attach(wrap_link(make_link(resource, visa_library))), stage)
        stack.callback(lambda: station.analyser.close())
        yield station


def plate_scene(data: Path | None = None) -> Scene:
    """What a simulated analyser measures until it is shown something else."""
    return partial(SimulatedSite(load_site(DEFAULT_SITE, data)).s21, MetalPlate())


class _Stage:
    def __init__(self) -> None:
        self.scene: Scene | None = None

    def __call__(self, frequency_hz: FloatArray) -> ComplexArray:
        self.scene = self.scene or plate_scene()
        return self.scene(frequency_hz)


class Station:
    def __init__(self, connect: Callable[[], Analyser], stage: _Stage) -> None:
        self._connect = connect
        self._stage = stage
        self.analyser = connect()

    def reconnect(self) -> None:
        self.analyser.close()
        self.analyser = self._connect()

    def stage(self, scene: Scene) -> None:
        """Set what a simulated analyser will measure. A real one takes no notice."""
        self._stage.scene = scene
