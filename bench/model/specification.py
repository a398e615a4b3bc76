"""Limits on reflection, and the rule that decides against them."""

from dataclasses import dataclass
from typing import Literal

from bench.model.errors import InvalidValueError, require_positive, require_within

DecisionRule = Literal["simple", "guarded"]


@dataclass(frozen=True)
class Limit:
    """Reflection may be at most `max_db` over a band, or at one frequency if the ends are equal."""

    start_hz: float
    stop_hz: float
    max_db: float

    def __post_init__(self) -> None:
        require_positive("start_hz", self.start_hz)
        require_positive("stop_hz", self.stop_hz)
        if self.stop_hz < self.start_hz:
            raise InvalidValueError("stop_hz", "the band must not end below its start")
        if not -100 <= self.max_db < 0:
            raise InvalidValueError(
                "max_db", "must be from -100 to below 0: an absorption of 14 dB is written -14"
            )

    @property
    def is_spot(self) -> bool:
        return self.start_hz == self.stop_hz


@dataclass(frozen=True)
class Specification:
    name: str
    panel_limits: tuple[Limit, ...]
    mean_limits: tuple[Limit, ...] = ()  # on the mean of the lot's dB values
    rule: DecisionRule = "simple"
    angles_deg: tuple[float, ...] = ()  # a panel must be measured at each; empty: any angle
    max_moisture_percent: float | None = None

    def __post_init__(self) -> None:
        if not self.panel_limits:
            raise InvalidValueError("panel_limits", "give at least one limit")
        for angle_deg in self.angles_deg:
            require_within("angles_deg", angle_deg, 0, 85)
        require_within("max_moisture_percent", self.max_moisture_percent, 0, 100)
