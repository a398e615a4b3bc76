"""What can go wrong with an analyser. Each text tells the technician what to do."""


class AnalyserError(Exception):
    """The analyser or its link failed, and retries did not help."""


class SettingsError(AnalyserError):
    """The request cannot be met: a malformed resource string, or settings beyond the model."""


class SweepCancelledError(AnalyserError):
    """The caller stopped the sweep."""
