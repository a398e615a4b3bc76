"""A full-wave model of the finite panel, solved once for a site. See docs/panel-model.md."""

from bench.physics.fullwave.errors import ModelTooLargeError
from bench.physics.fullwave.model import Response, SiteModel
from bench.physics.fullwave.supply import site_model

__all__ = ["ModelTooLargeError", "Response", "SiteModel", "site_model"]
