"""What can go wrong with an analyser. Each text tells the technician what to do."""


class AnalyserError(Exception):
    """The analyser or its link failed, and retries did not help."""


class SettingsError(AnalyserError):
    """The request cannot be met: a malformed resource string, or settings beyond the model."""


class SweepCancelledError(AnalyserError):
    """The caller stopped the sweep."""


class TransientError(AnalyserError):
    """This attempt is spoilt, but another, from a fresh start, may succeed."""


class LinkError(TransientError):
    """The connection could not be made, or it broke."""


class NoReplyError(LinkError):
    """Nothing came, or too little, in the time allowed."""


class BadReplyError(TransientError):
    """What came does not answer what was asked: it is stale, cut short or garbled."""

    def __init__(self, expected: str, reply: str | bytes) -> None:
        super().__init__(
            f"The analyser sent {reply[:60]!r} in place of {expected}. "
            "Check the bus cable, and close any other program that uses the analyser."
        )


class CutShortError(TransientError):
    """A block held fewer bytes than its header announced."""

    def __init__(self) -> None:
        super().__init__(
            "The trace was cut short on its way. Check the bus cable and any adapter or gateway, "
            "or try another link."
        )


class SweepOverdueError(TransientError):
    """A sweep was started and did not end."""


class SettingsChangedError(TransientError):
    """The analyser is no longer set as agreed."""

    def __init__(self, change: str) -> None:
        super().__init__(
            f"The analyser's settings changed ({change}). "
            "Keep off its front panel during a run, and check its mains supply."
        )


class SettingIgnoredError(TransientError):
    """A setting within the analyser's limits did not take."""

    def __init__(self, kept: str) -> None:
        super().__init__(
            f"The analyser ignored a setting: it reports {kept}. "
            "Check the bus cable, close any other program that uses it, or switch it off and on."
        )
