"""The forms of `panelbench site`."""

from bench.gui.engineering.tool import (
    Choice,
    File,
    Files,
    Named,
    Number,
    Numbers,
    Request,
    Tool,
    band_fields,
)
from bench.model.antenna_range import AntennaRange
from bench.model.message import translatable
from bench.planning.answer import Answer

_NONE = translatable("none")
_AUTOMATIC = translatable("automatic")
_AS_IN_FILE = translatable("as in its file")
_ORIENTATIONS = (translatable("horizontal"), translatable("vertical"))
_METAL, _FREE_SPACE = translatable("metal"), translatable("free space")
_RANGE_FIELDS = (
    Number("range_m", translatable("Range (m)"), "3"),
    Choice("polarisation", translatable("Polarisation"), "horizontal", options=_ORIENTATIONS),
    Choice("ground", translatable("Ground"), _METAL, options=(_METAL, _FREE_SPACE)),
    Number("transmitter_height_m", translatable("Transmitter height (m)"), "1"),
    Numbers("scan_m", translatable("Height scan (m)"), "1 4", count=2),
)


def _antenna_range(request: Request) -> AntennaRange:
    return AntennaRange(
        request["range_m"],
        request["polarisation"],
        request["transmitter_height_m"],
        request["scan_m"],
        free_space=request["ground"] == _FREE_SPACE,
    )


def _plan(request: Request) -> Answer:
    from bench.files.sites import load_site
    from bench.files.stacks import load_stack
    from bench.planning.site_plan import lay_out, plan_site

    band_hz = (request["start_mhz"] * 1e6, request["stop_mhz"] * 1e6)
    site = lay_out(
        request["site"] and load_site(request["site"], request.data),
        band_hz,
        angle_deg=request["angle_deg"],
        length_m=request["panel_length_m"],
        width_m=request["panel_width_m"],
        distance_m=request["antenna_distance_m"],
        height_m=request["panel_height_m"],
        polarisation=request["polarisation"],
    )
    stack = request["stack"] and load_stack(request["stack"], request.data)
    return plan_site(site, *band_hz, stack=stack, progress=request.progress)


def _nsa_theory(request: Request) -> Answer:
    from bench.planning.validation.nsa import nsa_theory

    return nsa_theory(
        _antenna_range(request),
        start_hz=request["start_mhz"] * 1e6,
        stop_hz=request["stop_mhz"] * 1e6,
    )


def _measured_nsa(request: Request) -> Answer:
    from bench.planning.validation.nsa import measured_nsa

    return measured_nsa(
        _antenna_range(request),
        direct=request["direct"],
        readings=request["readings"],
        factors=request["factors"],
        tolerance_db=request["tolerance_db"],
    )


def _antenna_factor(request: Request) -> Answer:
    from bench.planning.validation.antenna_factor import measured_antenna_factor

    return measured_antenna_factor(
        _antenna_range(request),
        attenuation=request["attenuation"],
        known_factor=request["known_factor"],
    )


def _sphere(request: Request) -> Answer:
    from bench.planning.validation.sphere import spherical_dipole

    return spherical_dipole(
        _antenna_range(request),
        diameter_m=request["diameter_m"],
        gap_m=request.scaled("gap_mm", 1e-3),
        start_hz=request["start_mhz"] * 1e6,
        stop_hz=request["stop_mhz"] * 1e6,
        progress=request.progress,
    )


def _chamber(request: Request) -> Answer:
    from bench.planning.validation.chamber import chamber_map

    return chamber_map(
        request["chamber"],
        data=request.data,
        frequency_hz=request.scaled("frequency_mhz", 1e6),
        polarisation=request["polarisation"],
        transmitter_m=request["transmitter_m"],
        measured=request["measured"],
        antenna_factor_db=request["antenna_factor_db"],
        progress=request.progress,
    )


PLAN = Tool(
    "plan",
    translatable("Site plan"),
    translatable("Masts, arrival times and edge error. Choose a site, or give angle and length."),
    (
        Named("site", translatable("Start from site"), "open-30", _NONE, kind="sites"),
        Number("angle_deg", translatable("Angle (°)"), if_empty=_AS_IN_FILE),
        Number("panel_length_m", translatable("Panel length (m)"), if_empty=_AS_IN_FILE),
        Number("panel_width_m", translatable("Panel width (m)"), if_empty=_AUTOMATIC),
        Number("antenna_distance_m", translatable("Antenna distance (m)"), if_empty=_AUTOMATIC),
        Number("panel_height_m", translatable("Panel height (m)"), if_empty=_AUTOMATIC),
        Choice("polarisation", translatable("Polarisation"), "", _AUTOMATIC, ("TM", "TE")),
        *band_fields("80", "1000"),
        Named("stack", translatable("Stack"), if_empty=translatable("any at -14 dB")),
    ),
    _plan,
)
NSA_THEORY = Tool(
    "nsa",
    translatable("NSA in theory"),
    translatable("The normalised site attenuation of an ideal site."),
    (*_RANGE_FIELDS, *band_fields("30", "1000")),
    _nsa_theory,
)
MEASURED_NSA = Tool(
    "measured-nsa",
    translatable("Measured NSA"),
    translatable("Judges a site's normalised site attenuation against theory."),
    (
        File("direct", translatable("Cables joined")),
        Files("readings", translatable("Site readings")),
        Files("factors", translatable("Antenna factors")),
        *_RANGE_FIELDS,
        Number("tolerance_db", translatable("Tolerance (± dB)"), "4"),
    ),
    _measured_nsa,
)
ANTENNA_FACTOR = Tool(
    "antenna",
    translatable("Antenna factor"),
    translatable("From the site attenuation measured between two antennas."),
    (
        File("attenuation", translatable("Site attenuation")),
        File("known_factor", translatable("Other's factor"), if_empty=translatable("a like pair")),
        *_RANGE_FIELDS,
    ),
    _antenna_factor,
)
SPHERE = Tool(
    "sphere",
    translatable("Spherical dipole"),
    translatable("Pattern, site attenuation and antenna factor, from a wire grid solved by NEC2."),
    (
        Number("diameter_m", translatable("Diameter (m)"), "0.15"),
        Number("gap_mm", translatable("Gap (mm)"), if_empty=_AUTOMATIC),
        *_RANGE_FIELDS,
        *band_fields("30", "1000"),
    ),
    _sphere,
)
CHAMBER = Tool(
    "chamber",
    translatable("Chamber map"),
    translatable("The ray-traced departure of a small chamber from an open site."),
    (
        Named("chamber", translatable("Chamber"), "small", kind="chambers"),
        Number("frequency_mhz", translatable("Frequency (MHz)"), if_empty=_AS_IN_FILE),
        Choice("polarisation", translatable("Polarisation"), "", _AS_IN_FILE, _ORIENTATIONS),
        Numbers("transmitter_m", translatable("Transmitter x y z (m)"), "", _AS_IN_FILE, count=3),
        File("measured", translatable("Measured grid"), if_empty=_NONE),
        Number("antenna_factor_db", translatable("Antenna factor (dB/m)"), if_empty=_NONE),
    ),
    _chamber,
)
SITE_TOOLS = (PLAN, NSA_THEORY, MEASURED_NSA, ANTENNA_FACTOR, SPHERE, CHAMBER)
