"""A site from the few dimensions that an engineer has settled."""

import math
from dataclasses import replace
from typing import Any

from bench.model.errors import InputError
from bench.model.site import Site
from bench.physics.rays import equal_path_width_m
from bench.planning.site_plan.figures import Layout
from bench.planning.site_plan.rules import least_distance_m

_USUAL = Site(30, "TM", 9.19, 3.5, 4.0, 3.5, panel_height_m=3.0)
_FURTHEST_M, _NARROWEST_M = 200.0, 0.01


def lay_out(
    base: Site | None,
    band_hz: tuple[float, float],
    *,
    angle_deg: float | None = None,
    length_m: float | None = None,
    width_m: float | None = None,
    distance_m: float | None = None,
    height_m: float | None = None,
    polarisation: str | None = None,
) -> Site:
    """What is given overrides `base`.

    Without a base, the distance is the least that keeps the rules and the width is that for equal
    edge paths, unless they are given.
    """
    if base is None and (angle_deg is None or length_m is None):
        raise InputError("Choose a site, or give both the angle and the panel's length.")
    if polarisation is not None and polarisation.upper() not in ("TM", "TE"):
        raise InputError(f"The polarisation must be TM or TE, not '{polarisation}'.")
    given: dict[str, Any] = {
        "angle_deg": angle_deg,
        "panel_length_m": length_m,
        "panel_width_m": width_m,
        "antenna_distance_m": distance_m,
        "panel_height_m": height_m,
        "polarisation": polarisation and polarisation.upper(),
    }
    site = replace(base or _USUAL, **{key: each for key, each in given.items() if each is not None})
    if base is None and distance_m is None:
        least_m = math.ceil(10 * least_distance_m(Layout(site, *band_hz))) / 10
        site = replace(site, antenna_distance_m=min(least_m, _FURTHEST_M))
    if base is None and width_m is None:
        site = replace(site, panel_width_m=max(round(equal_path_width_m(site), 3), _NARROWEST_M))
    return site
