"""Sentences for the user that are stored now and may be shown in another language later."""

from collections.abc import Callable
from dataclasses import dataclass, field

Value = str | int | float


def translatable(text: str) -> str:
    """Mark a literal for the translation catalogue, and return it unchanged."""
    return text


@dataclass(frozen=True)
class Message:
    """An English literal with `{name}` places, and their values.

    Users' text goes in `values`, never in `template`, so that its braces stay text. The value
    named `problem` is an error's text, and the only one that is translated too.
    """

    template: str
    values: dict[str, Value] = field(default_factory=dict)

    def render(self, translate: Callable[[str], str] = str) -> str:
        template = translate(self.template)
        values = dict(self.values)
        if "problem" in values:
            values["problem"] = translate(str(values["problem"]))
        return template.format(**values) if values else template

    def __str__(self) -> str:
        return self.render()


@dataclass(frozen=True)
class Notice:
    """A warning about a result: what was seen and what to do about it."""

    code: str  # stable, for scripts: "interference", "plate-left-on"
    message: Message
    blocks_pass: bool = False  # the result cannot be trusted, so the verdict is `undecided`

    def __str__(self) -> str:
        return str(self.message)
