"""The forms of `panelbench design`."""

from bench.gui.engineering.tool import (
    Choice,
    Field,
    File,
    Named,
    Number,
    Numbers,
    Request,
    Tool,
    band_fields,
)
from bench.model.message import translatable
from bench.model.stack import Stack
from bench.planning.answer import Answer

_OWN = translatable("as designed")
_NONE = translatable("none")
_AUTOMATIC = translatable("automatic")
_STACK = Named("stack", translatable("Stack"), "granite-30")
_POLARISATION = Choice("polarisation", translatable("Polarisation"), "TM", options=("TM", "TE"))
_CHANGES = Field("set", translatable("Changes (mm)"), if_empty=translatable("as in face=12"))
_TOLERANCES = Field(
    "tolerance", translatable("Tolerances (± mm)"), if_empty=translatable("as in pitch=2")
)


def _changed_stack(request: Request) -> Stack:
    from bench.files.stacks import load_stack
    from bench.planning.panel.dimensions import parse_values

    stack = load_stack(request["stack"], request.data)
    return stack.with_values(parse_values([request["set"] or ""]))


def _reflect(request: Request) -> Answer:
    from bench.planning.panel.reflect import reflect

    return reflect(
        _changed_stack(request),
        angle_deg=request["angle_deg"],
        polarisation=request["polarisation"],
        start_hz=request.scaled("start_mhz", 1e6),
        stop_hz=request.scaled("stop_mhz", 1e6),
        limit_db=request["limit_db"],
    )


def _optimise(request: Request) -> Answer:
    from bench.files.specifications import load_specification
    from bench.planning.panel.dimensions import parse_ranges, parse_values
    from bench.planning.panel.facts import incidence_deg
    from bench.planning.panel.optimise import optimise
    from bench.planning.panel.search import Constraints, Goal

    stack = _changed_stack(request)
    goal = Goal(
        request["angle_deg"] or (incidence_deg(stack, None),),
        request["polarisation"],
        request["limit_db"],
        request["start_mhz"] * 1e6,
        request["stop_mhz"] * 1e6,
    )
    constraints = Constraints(
        request.scaled("max_thickness_mm", 1e-3),
        request["max_weight_kg_m2"],
        request["min_core_mm"] / 1e3,
    )
    return optimise(
        stack,
        goal,
        load_specification(request["spec"], request.data),
        free=parse_ranges([request["free"]]),
        constraints=constraints,
        tolerances=parse_values([request["tolerance"] or ""]),
        progress=request.progress,
    )


def _fit(request: Request) -> Answer:
    from bench.planning.panel.dimensions import parse_values
    from bench.planning.panel.fit import diagnose
    from bench.planning.panel.sources import gather

    measured, nominal = gather(
        request["curve"],
        request["stack"],
        lot_id=request["lot"],
        panel_id=request["id"],
        angle_deg=request["angle_deg"],
        data=request.data,
    )
    return diagnose(
        measured,
        nominal,
        angle_deg=request["angle_deg"],
        polarisation=request["polarisation"],
        start_hz=request.scaled("start_mhz", 1e6),
        stop_hz=request.scaled("stop_mhz", 1e6),
        tolerances=parse_values([request["tolerance"] or ""]),
        progress=request.progress,
    )


def _ghost(request: Request) -> Answer:
    from bench.planning.panel.ghost import Scene, ghost_map

    scene = Scene(
        height_m=request["height_m"],
        width_m=request["width_m"],
        frequency_hz=request["frequency_mhz"] * 1e6,
        mast_x_m=request["mast_km"] * 1e3,
        building_x_m=request["building_km"] * 1e3,
        side_m=request["side_km"] * 1e3,
        protection_db=request["protection_db"],
        guard_s=request["guard_us"] / 1e6,
    )
    return ghost_map(scene, request["reflection_db"])


def _leak(request: Request) -> Answer:
    from bench.physics.leak import Joint
    from bench.planning.panel.leak import leak

    joint = Joint(
        request["gap_mm"] / 1e3,
        request["thickness_mm"] / 1e3,
        request["length_m"],
        request["resistivity_ohm_m"],
    )
    return leak(
        joint,
        *request["distances_m"],
        angle_deg=request["angle_deg"],
        start_hz=request["start_mhz"] * 1e6,
        stop_hz=request["stop_mhz"] * 1e6,
        map_hz=request.scaled("map_mhz", 1e6),
    )


REFLECT = Tool(
    "reflect",
    translatable("Reflection"),
    translatable("The computed reflection, band and weight of a layered panel."),
    (
        _STACK,
        Number("angle_deg", translatable("Angle (°)"), if_empty=_OWN),
        _POLARISATION,
        *band_fields("", "", _AUTOMATIC),
        Number("limit_db", translatable("Limit (dB)"), "-14"),
        _CHANGES,
    ),
    _reflect,
)
OPTIMISE = Tool(
    "optimise",
    translatable("Optimise"),
    translatable(
        "The widest band under a limit. Free any of pitch, fin-width, fin-depth, face, core and "
        "air-gap, as in: pitch=20:60 core"
    ),
    (
        _STACK,
        Field("free", translatable("Free (mm)"), "pitch"),
        Numbers("angle_deg", translatable("Angles (°)"), if_empty=_OWN),
        _POLARISATION,
        Number("limit_db", translatable("Limit (dB)"), "-18"),
        *band_fields("90", "560"),
        Number("max_thickness_mm", translatable("Thickest (mm)"), if_empty=_NONE),
        Number("max_weight_kg_m2", translatable("Heaviest (kg/m²)"), if_empty=_NONE),
        Number("min_core_mm", translatable("Thinnest core (mm)"), "15"),
        Named("spec", translatable("Yield under"), "broadcast", kind="specifications"),
        _TOLERANCES,
        _CHANGES,
    ),
    _optimise,
)
FIT = Tool(
    "fit",
    translatable("Find a cause"),
    translatable("Ranks the faults that could explain a curve file, or a stored panel."),
    (
        File("curve", translatable("Measured curve"), if_empty=_NONE),
        Field("lot", translatable("Or lot"), if_empty=_NONE),
        Field("id", translatable("and panel"), if_empty=_NONE),
        Named("stack", translatable("Stack as drawn"), if_empty=translatable("as recorded")),
        Number("angle_deg", translatable("Angle (°)"), if_empty=_AUTOMATIC),
        Choice("polarisation", _POLARISATION.label, "", _AUTOMATIC, _POLARISATION.options),
        *band_fields("", "", _AUTOMATIC),
        _TOLERANCES,
    ),
    _fit,
)
GHOST = Tool(
    "ghost",
    translatable("Ghost map"),
    translatable("Where a building's echo spoils television, with and without panels."),
    (
        Number("height_m", translatable("Wall height (m)"), "250"),
        Number("width_m", translatable("Wall width (m)"), "50"),
        Number("reflection_db", translatable("Reflection (dB)"), "-14"),
        Number("frequency_mhz", translatable("Frequency (MHz)"), "557"),
        Number("mast_km", translatable("Mast at (km)"), "20"),
        Number("building_km", translatable("Building at (km)"), "50"),
        Number("side_km", translatable("Side of map (km)"), "100"),
        Number("protection_db", translatable("Protection (dB)"), "20"),
        Number("guard_us", translatable("Guard time (µs)"), "126"),
    ),
    _ghost,
)
LEAK = Tool(
    "leak",
    translatable("Joint leakage"),
    translatable("What passes through the gap between two shielding panels."),
    (
        Number("gap_mm", translatable("Gap (mm)"), "30"),
        Number("thickness_mm", translatable("Thickness (mm)"), "150"),
        Number("length_m", translatable("Joint length (m)"), "1.5"),
        Number("resistivity_ohm_m", translatable("Resistivity (Ω·m)"), "0.8"),
        Numbers("distances_m", translatable("Antennas to wall (m)"), "1.5 1.5", count=2),
        Number("angle_deg", translatable("Angle (°)"), "0"),
        *band_fields("1000", "4000"),
        Number("map_mhz", translatable("Map at (MHz)"), if_empty=translatable("the worst")),
    ),
    _leak,
)
PANEL_TOOLS = (REFLECT, OPTIMISE, FIT, GHOST, LEAK)
