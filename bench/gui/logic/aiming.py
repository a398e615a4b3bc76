"""Sweeps again and again, and finds the plate's echo in each sweep. Nothing is recorded."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from threading import Event

from bench.analysis.plate import Echo, find_echo
from bench.analysis.sweeps import calibrated
from bench.files import catalogue
from bench.files.folders import data_folder
from bench.files.sites import load_site
from bench.gui.logic.jobs import Job
from bench.gui.logic.plots import Arrival, Plots, sweep_plots
from bench.gui.logic.starting import Order
from bench.model.message import Message
from bench.model.site import Site
from bench.model.sweep import Sweep
from bench.physics.simulated import MetalPlate, SimulatedSite, Through
from bench.records.lock import measuring_lock
from bench.sequencer.procedure import read_procedure
from bench.sequencer.sections import beside
from bench.sequencer.station import DEFAULT_MODEL, DEFAULT_SITE, open_station
from drivers.errors import SweepCancelledError

# The plate's echo is strong, so a wide filter will do, and the read-out keeps up with the hand.
_QUICK_BANDWIDTH_HZ = 3000.0
_REST_S = 0.15


@dataclass(frozen=True, eq=False)
class Aim:
    echo: Echo
    best_db: float
    expected_s: float | None  # by the site's drawing; None until there is a through
    has_through: bool
    plots: Plots


class Aiming:
    """The window sets the events while `sweep` runs on another thread."""

    def __init__(self, order: Order, data: Path | None) -> None:
        self.want_through = Event()
        self.forget_best = Event()
        self._order, self._data = order, data
        self._through: Sweep | None = None
        self._best_db = -float("inf")

    def sweep(self, job: Job) -> None:
        """Sends an `Aim` for each sweep, until it is stopped."""
        order, folder = self._order, data_folder(self._data)
        path = catalogue.find("procedures", order.procedure, folder)
        procedure, _ = read_procedure(path, folder)
        site_name = order.site or (procedure.site and beside(path.parent, procedure.site))
        site = load_site(site_name, folder) if site_name else None
        scenery = SimulatedSite(site or load_site(DEFAULT_SITE))
        usual = procedure.analyser.settings()
        quick = replace(usual, if_bandwidth_hz=_QUICK_BANDWIDTH_HZ, averages=1, sweep_time_s=None)
        model = procedure.simulator or DEFAULT_MODEL
        folder.mkdir(parents=True, exist_ok=True)
        with (
            measuring_lock(folder),
            open_station(order.analyser, data=folder, model=model) as station,
        ):
            station.analyser.configure(quick)
            while not job.stop.is_set():
                is_through = self.want_through.is_set()
                station.stage(partial(scenery.s21, Through() if is_through else MetalPlate()))
                try:
                    trace = station.analyser.measure(cancel=job.stop)
                except SweepCancelledError:
                    return
                simulated = station.analyser.identity.simulated
                sweep = Sweep(trace.frequency_hz, trace.values, simulated=simulated)
                if is_through:
                    self._through = sweep
                    self.want_through.clear()
                    self.forget_best.set()
                else:
                    job.send(self._aim(sweep, site))
                job.stop.wait(_REST_S)

    def _aim(self, sweep: Sweep, site: Site | None) -> Aim:
        # Without a through the cables' delay is in every time, and the drawing says nothing.
        site = site if self._through else None
        echo = find_echo(sweep, through=self._through, site=site)
        if self.forget_best.is_set():
            self.forget_best.clear()
            self._best_db = echo.level_db
        self._best_db = max(self._best_db, echo.level_db)
        divided = calibrated(sweep, through=self._through)
        plots = sweep_plots(Message("Plate"), sweep, divided, site)
        if site is None:
            plots = replace(plots, arrivals=(Arrival(Message("Peak"), echo.delay_s * 1e9),))
        expected_s = site.echo_time_s if site else None
        return Aim(echo, self._best_db, expected_s, self._through is not None, plots)
