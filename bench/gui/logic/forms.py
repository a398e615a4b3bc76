"""Sites and specifications to and from the text in their forms, and into the user's own files."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bench.files.catalogue import Kind, user_path
from bench.files.output import explained
from bench.gui.logic.numbers import FormError, number, number_text, optional_number
from bench.gui.logic.settings import replace_file
from bench.model.antenna import Antenna
from bench.model.errors import InvalidValueError
from bench.model.message import Message
from bench.model.site import Site
from bench.model.specification import Limit, Specification

SITE_NUMBERS = {
    "angle_deg": Message("Angle (°)"),
    "antenna_distance_m": Message("Tip to centre (m)"),
    "through_distance_m": Message("Through distance (m)"),
    "panel_length_m": Message("Panel length (m)"),
    "panel_width_m": Message("Panel width (m)"),
}
OPTIONAL_SITE_NUMBERS = {
    "panel_height_m": Message("Face height (m)"),
    "panel_thickness_m": Message("Thickness (m)"),
    "backing_depth_m": Message("Backing depth (m)"),
}
ANTENNA_NUMBERS = {
    "beamwidth_e_deg": Message("E beamwidth (°)"),
    "beamwidth_h_deg": Message("H beamwidth (°)"),
    "phase_centre_wavelengths": Message("Phase centre (λ)"),
}
FROM, TO, AT_MOST = Message("From (MHz)"), Message("To (MHz)"), Message("At most (dB)")
ANGLES, MOISTURE = Message("Required angles (°)"), Message("Most moisture (%)")

_FIELDS = SITE_NUMBERS | OPTIONAL_SITE_NUMBERS | ANTENNA_NUMBERS
_FIELDS |= {"start_hz": FROM, "stop_hz": TO, "max_db": AT_MOST}
_FIELDS |= {"angles_deg": ANGLES, "max_moisture_percent": MOISTURE}


@dataclass(frozen=True)
class LimitRow:
    start_mhz: str = ""
    stop_mhz: str = ""  # empty: at one frequency
    max_db: str = ""
    of_mean: bool = False


def site_texts(site: Site) -> dict[str, str]:
    texts = {key: number_text(getattr(site, key)) for key in SITE_NUMBERS | OPTIONAL_SITE_NUMBERS}
    return texts | {key: number_text(getattr(site.antenna, key)) for key in ANTENNA_NUMBERS}


def site_from(texts: Mapping[str, str], name: str, polarisation: Any, antenna_kind: Any) -> Site:
    def optional(fields: Mapping[str, Message]) -> dict[str, Any]:
        return {key: optional_number(texts[key], field) for key, field in fields.items()}

    required = {key: number(texts[key], field) for key, field in SITE_NUMBERS.items()}
    try:
        return Site(
            name=name.strip(),
            polarisation=polarisation,
            antenna=Antenna(antenna_kind, **optional(ANTENNA_NUMBERS)),
            **(required | optional(OPTIONAL_SITE_NUMBERS)),
        )
    except InvalidValueError as error:
        raise _by_label(error) from error


def limit_rows(specification: Specification) -> list[LimitRow]:
    return [
        LimitRow(
            number_text(limit.start_hz / 1e6),
            "" if limit.is_spot else number_text(limit.stop_hz / 1e6),
            number_text(limit.max_db),
            of_mean,
        )
        for of_mean, limits in (
            (False, specification.panel_limits),
            (True, specification.mean_limits),
        )
        for limit in limits
    ]


def specification_from(
    name: str, rows: Sequence[LimitRow], rule: Any, angles: str, moisture: str
) -> Specification:
    filled = [row for row in rows if (row.start_mhz + row.stop_mhz + row.max_db).strip()]
    if all(row.of_mean for row in filled):
        raise FormError(Message("Give at least one limit for each panel."))
    try:
        return Specification(
            name=name.strip(),
            panel_limits=tuple(_limit(row) for row in filled if not row.of_mean),
            mean_limits=tuple(_limit(row) for row in filled if row.of_mean),
            rule=rule,
            angles_deg=tuple(number(text, ANGLES) for text in re.findall(r"[^\s,;、，]+", angles)),
            max_moisture_percent=optional_number(moisture, MOISTURE),
        )
    except InvalidValueError as error:
        raise _by_label(error) from error


def save_own(kind: Kind, name: str, text: str, data: Path | None, *, opened_as: str) -> None:
    """Only the file that the form was opened on is ever replaced."""
    path = user_path(kind, name, data)
    if path.exists() and name != opened_as:
        raise FormError(Message("The name {name} is taken. Choose another.", {"name": name}))
    with explained(path):
        replace_file(path, text)


def _limit(row: LimitRow) -> Limit:
    start_mhz = number(row.start_mhz, FROM)
    stop_mhz = optional_number(row.stop_mhz, TO)
    # Rounded, because 128.2 × 1e6 is not a whole number in binary.
    start_hz, stop_hz = (
        round(1e6 * mhz, 3) for mhz in (start_mhz, start_mhz if stop_mhz is None else stop_mhz)
    )
    return Limit(start_hz, stop_hz, number(row.max_db, AT_MOST))


def _by_label(error: InvalidValueError) -> FormError:
    return FormError(Message(error.problem), _FIELDS.get(error.key, error.key))
