"""Why there may be no model."""

from bench.model.errors import BenchError


class ModelTooLargeError(BenchError):
    """The site is beyond the solver's reach in this band. A cheaper method must serve."""
