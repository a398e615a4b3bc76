"""Applies the method that was asked for, or the best that the facts support, and says why."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from bench.analysis.measurement import Measurement
from bench.analysis.methods.gated import by_gate, by_harmonics, by_spiral
from bench.analysis.methods.outcome import Outcome
from bench.model.arrays import FloatArray
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.progress import Cancel, Progress
from bench.model.result import METHODS
from bench.model.site import Site

# The full-wave model is imported where it is used: it brings SciPy, which the gate can do without.
if TYPE_CHECKING:
    from bench.physics.fullwave import SiteModel


@dataclass(frozen=True, eq=False)
class Choice:
    method: str
    outcome: Outcome
    reason: Message | None = None


def require_method(method: str, site: Site | None) -> None:
    if method not in METHODS:
        raise InputError(f"There is no method {method!r}. Choose from: {', '.join(METHODS)}.")
    if site is None and method in ("spiral", "model"):
        raise InputError(
            f"The {method} method needs the site's geometry. Give a site, or use the gate method."
        )


def apply_method(
    method: str,
    measurement: Measurement,
    is_trusted: bool,
    progress: Progress | None,
    cancel: Cancel | None,
) -> Choice:
    site = measurement.site
    if method == "gate":
        return Choice(method, by_gate(measurement))
    if not is_trusted:
        reason = Message("The sweeps cannot be trusted, so they are only gated. See the warnings.")
        return Choice("gate", by_gate(measurement), reason)
    if method == "gha":
        return Choice(method, by_harmonics(measurement))
    if site is None:
        reason = Message("No site was given, so the edge waves cannot be corrected.")
        return Choice("gate", _best_gate(measurement), reason)
    if method == "spiral":
        return Choice(method, by_spiral(measurement, site))
    return _model_or_gate(method, measurement, site, progress, cancel)


def build_model(
    site: Site, frequency_hz: FloatArray, progress: Progress | None, cancel: Cancel | None
) -> "SiteModel | None":
    """None if the site is beyond the solver."""
    from bench.physics.fullwave import ModelTooLargeError, site_model

    start_hz, stop_hz = float(frequency_hz[0]), float(frequency_hz[-1])
    try:
        return site_model(site, start_hz, stop_hz, progress=progress, cancel=cancel)
    except ModelTooLargeError:
        return None


def _best_gate(measurement: Measurement, *, doubt_site: bool = False) -> Outcome:
    """A gate that is set by hand reads as it would on an analyser."""
    return by_gate(measurement, sealed=not measurement.gate.by_hand, doubt_site=doubt_site)


def _model_or_gate(
    method: str,
    measurement: Measurement,
    site: Site,
    progress: Progress | None,
    cancel: Cancel | None,
) -> Choice:
    from bench.analysis.methods.model import FAILED_MISFIT, by_model, fit_plate

    model = build_model(site, measurement.frequency_hz, progress, cancel)
    if model is None:
        reason = Message(
            "In wavelengths, this panel is beyond the sizes that the full-wave model can solve. "
            "The sweeps are gated instead, and the interval allows for the edge waves."
        )
        notices = (Notice("model-too-large", reason),)
        return Choice("gate", replace(_best_gate(measurement), notices=notices), reason)

    plate = fit_plate(measurement, site, model)
    if method == "auto" and plate.misfit > FAILED_MISFIT:
        reason = Message("The site's model does not explain the plate's sweep, so it is not used.")
        gated = _best_gate(measurement, doubt_site=True)
        return Choice("gate", replace(gated, notices=plate.notices), reason)
    reason = _why_model(site, model.solved_to_hz, float(measurement.frequency_hz[-1]))
    return Choice("model", by_model(measurement, plate), reason)


def _why_model(site: Site, solved_to_hz: float, stop_hz: float) -> Message:
    if site.panel_thickness_m is None:
        return Message(
            "The site is known, so its edge waves are corrected. The panel's thickness is not, so "
            "the interval allows for a thick one; give panel_thickness_m to narrow it."
        )
    if solved_to_hz < stop_hz:
        return Message(
            "The site is known, so its edge waves are corrected: by the full-wave model up to "
            "{solved_mhz:.0f} MHz, and above that by physical optics, with a wider interval.",
            {"solved_mhz": solved_to_hz / 1e6},
        )
    return Message("The site is known, so its edge waves are corrected by a full-wave model.")
