"""What the user asks for, and the plan that it comes to once every name is looked up."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from bench.files import catalogue
from bench.files.curves import read_curve
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.files.spelling import suggest
from bench.model.errors import InputError, require_within
from bench.model.lot import Lot, clean_identifier, clean_text
from bench.model.records import Origin, Plan, Run
from bench.model.result import METHODS
from bench.model.site import Site
from bench.model.specification import Specification
from bench.model.sweep import Curve
from bench.records.lots import require_origin, require_testable, specification_for
from bench.records.store import Store
from bench.sequencer.procedure import FIRST_SITE, Procedure, read_procedure
from bench.sequencer.sections import beside
from bench.sequencer.station import is_simulator
from bench.sequencer.steps.setup import ChangeSite
from bench.sequencer.steps.standard import MeasureStandard

STANDARD_CURVE_FILE = "standard-panel.csv"


@dataclass(frozen=True)
class RunRequest:
    """`site`, `specification` and `method`, if given, replace the procedure's own."""

    procedure: str
    analyser: str = "sim"
    lot_id: str | None = None
    panel_ids: tuple[str, ...] = ()
    scan_panels: bool = False
    site: str | None = None
    specification: str | None = None
    method: str | None = None
    customer: str | None = None
    product: str | None = None
    operator: str = ""
    weather: str = ""
    retest_reason: str = ""
    moisture_percent: float | None = None
    laboratory_curve: Path | None = None
    real_time: bool = False


def plan_run(request: RunRequest, store: Store) -> tuple[Procedure, Run]:
    """Raises InputError for all that can be known to be wrong. Nothing is written or touched."""
    path = catalogue.find("procedures", request.procedure, store.folder)
    procedure, text = read_procedure(path, store.folder)
    method = request.method or procedure.analysis.method
    if method not in METHODS:
        raise InputError(f"There is no method {method}. {suggest(method, METHODS)}")
    require_within("moisture", request.moisture_percent, 0, 100)
    sites = _sites(request, procedure, path.parent, store.folder)
    plan = Plan(
        name=path.stem,
        title=procedure.title or path.stem,
        procedure_yaml=text,
        outline=tuple(step.describe() for step in procedure.steps),
        sites=sites,
        angles_deg=procedure.loop_angles_deg(sites),
        method=method,
        folder=str(path.parent.resolve()),
        laboratory_curve=_laboratory_curve(request, procedure, path.parent, store.folder),
    )
    run = Run(
        plan=plan,
        origin=Origin.SIMULATOR if is_simulator(request.analyser) else Origin.MEASURED,
        analyser=request.analyser,
        operator=clean_text(request.operator, "operator"),
        weather=clean_text(request.weather, "weather"),
        retest_reason=clean_text(request.retest_reason, "reason"),
        moisture_percent=request.moisture_percent,
    )
    if procedure.measures_panels:
        return procedure, _with_panels(run, request, procedure, store)
    if request.panel_ids:
        raise InputError(f"The procedure {plan.name} measures no panels. Leave out --panel.")
    return procedure, run


def _sites(request: RunRequest, procedure: Procedure, folder: Path, data: Path) -> dict[str, Site]:
    names = {step.site: beside(folder, step.site) for step in procedure.steps_of(ChangeSite)}
    if first := request.site or (procedure.site and beside(folder, procedure.site)):
        names = {FIRST_SITE: first, **names}
    sites = {key: load_site(name, data) for key, name in names.items()}
    if not is_simulator(request.analyser):
        return sites
    # The simulated panel is a thin sheet, and the record says what was measured.
    return {
        key: replace(site, panel_thickness_m=0.0, backing_depth_m=None)
        for key, site in sites.items()
    }


def _laboratory_curve(
    request: RunRequest, procedure: Procedure, folder: Path, data: Path
) -> Curve | None:
    steps = procedure.steps_of(MeasureStandard)
    if not steps:
        return None
    if path := request.laboratory_curve or (steps[0].curve and folder / steps[0].curve):
        return read_curve(path)
    if is_simulator(request.analyser):
        return None
    if not (data / STANDARD_CURVE_FILE).is_file():
        raise InputError(
            "The standard panel's laboratory curve is needed. "
            f"Give --curve FILE, or save it as {data / STANDARD_CURVE_FILE}."
        )
    return read_curve(data / STANDARD_CURVE_FILE)


def _with_panels(run: Run, request: RunRequest, procedure: Procedure, store: Store) -> Run:
    if request.lot_id is None:
        raise InputError(
            f"The procedure {run.plan.name} measures panels. Give their lot: --lot ID."
        )
    lot_id = clean_identifier(request.lot_id, "lot")
    lot = store.find_lot(lot_id)
    if lot is not None and run.origin is Origin.SIMULATOR:
        require_origin(lot, run.origin)
    panel_ids = [clean_identifier(name, "panel") for name in request.panel_ids]
    if repeated := [name for name, count in Counter(panel_ids).items() if count > 1]:
        raise InputError(f"Panel {repeated[0]} is listed twice. List each panel once.")
    if not panel_ids and not request.scan_panels:
        panel_ids = _unmeasured(store, lot_id, run.plan)
    for panel_id in panel_ids:
        require_testable(store, lot_id, panel_id, run.plan.angles_deg, run.retest_reason)
    specification = _specification(request, procedure, run.plan, lot, store.folder)
    return replace(
        run,
        plan=replace(run.plan, specification=specification),
        lot_id=lot_id,
        panel_ids=tuple(panel_ids),
        scan_panels=request.scan_panels,
    )


def _unmeasured(store: Store, lot_id: str, plan: Plan) -> list[str]:
    waiting = []
    for panel_id in store.panel_ids(lot_id):
        with suppress(InputError):
            require_testable(store, lot_id, panel_id, plan.angles_deg, "")
            waiting.append(panel_id)
    if not waiting:
        raise InputError(
            f"Lot {lot_id} has no panel waiting for {plan.name}. Give --panel ID, or --scan."
        )
    return waiting


def _specification(
    request: RunRequest, procedure: Procedure, plan: Plan, lot: Lot | None, data: Path
) -> Specification:
    """What the user names, else the lot's, which is the customer's, else the procedure's."""
    if request.specification is None and lot is not None:
        return lot.specification
    own = procedure.specification and beside(Path(plan.folder), procedure.specification)
    if not (name := request.specification or own):
        raise InputError(f"The procedure {plan.name} names no specification. Give --spec.")
    specification = load_specification(name, data)
    return specification if lot is None else specification_for(lot, specification)
