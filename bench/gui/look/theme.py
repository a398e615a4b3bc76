"""A high-contrast light theme for sunlight, and a dark one."""

from dataclasses import dataclass

from bench.model.verdict import Verdict


@dataclass(frozen=True)
class Theme:
    window: str
    card: str
    text: str
    muted: str
    line: str
    control: str  # the outline of what can be pressed or typed in
    accent: str
    tint: str  # behind what is chosen
    on_colour: str  # text on `accent`, `good`, `bad`, `doubt` and `muted`
    good: str
    bad: str
    doubt: str
    doubt_tint: str
    simulated: str
    curves: tuple[str, ...]

    def verdict_colour(self, verdict: Verdict | None) -> str:
        colours = {Verdict.PASS: self.good, Verdict.FAIL: self.bad, Verdict.UNDECIDED: self.doubt}
        return colours.get(verdict or Verdict.INCOMPLETE, self.muted)


THEMES = {
    "light": Theme(
        window="#eef1f4",
        card="#ffffff",
        text="#0b1016",
        muted="#434e5a",
        line="#c3cbd4",
        control="#66727f",
        accent="#0a4ea3",
        tint="#d9e8fb",
        on_colour="#ffffff",
        good="#06632a",
        bad="#b00d18",
        doubt="#824800",
        doubt_tint="#fff1c7",
        simulated="#6a1b9a",
        curves=("#0a4ea3", "#c25e00", "#007a5a", "#a5337f", "#1d8fc4", "#0b1016"),
    ),
    "dark": Theme(
        window="#11161c",
        card="#1b222b",
        text="#f1f4f8",
        muted="#aeb9c6",
        line="#37424f",
        control="#788696",
        accent="#74b4ff",
        tint="#213a58",
        on_colour="#0b1016",
        good="#56d686",
        bad="#ff8585",
        doubt="#ffc34d",
        doubt_tint="#3a2f12",
        simulated="#d5a3ff",
        curves=("#74b4ff", "#ffab40", "#3fd6a8", "#f08fd0", "#b8e4ff", "#f1f4f8"),
    ),
}

_chosen = "light"


def choose_theme(name: str) -> None:
    global _chosen
    _chosen = name


def theme() -> Theme:
    return THEMES[_chosen]
