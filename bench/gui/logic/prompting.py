"""What the buttons say at each kind of prompt, and what pressing Enter answers."""

from dataclasses import dataclass

from bench.gui.logic.numbers import FormError
from bench.model.chart import Text
from bench.model.message import Message
from bench.sequencer.prompts import Answer, Prompt, PromptKind


@dataclass(frozen=True)
class Controls:
    confirm: Message
    field: Message | None = None  # the hint in the text field; None: there is no field
    skip: Message = Message("Skip  [F6]")  # noqa: RUF009 (frozen, so safe to share)


_OWN_WORDS = {
    # In the terminal an empty line ends the panels. Here that would be one slip of a glove.
    PromptKind.PANEL: Message("Scan or type the next panel."),
    # The fault's own text is long, and is shown below as a warning.
    PromptKind.RECOVER: Message("A fault is holding the run up. Mend it, then try again."),
}
_OK = Message("OK  [Enter]")
_CONTROLS = {
    PromptKind.ACT: Controls(Message("Ready  [Enter]")),
    PromptKind.REVIEW: Controls(Message("Go on  [Enter]")),
    PromptKind.PANEL: Controls(_OK, Message("Panel"), Message("No more panels  [F6]")),
    PromptKind.REASON: Controls(_OK, Message("Type the reason"), Message("Keep the result  [F6]")),
    PromptKind.MOISTURE: Controls(_OK, Message("Moisture (%)")),
    PromptKind.RECOVER: Controls(Message("Try again  [Enter]")),
}


def prompt_text(prompt: Prompt) -> Text:
    return _OWN_WORDS.get(prompt.kind, prompt.text)


def controls_for(prompt: Prompt) -> Controls:
    usual = _CONTROLS[prompt.kind]
    if prompt.kind is PromptKind.ACT and prompt.panel_id:
        return Controls(usual.confirm, Message("Scan its barcode, or just press Enter"))
    return usual


def confirmation(prompt: Prompt, typed: str) -> Answer:
    """The answer to Enter, or FormError where Enter is more likely a slip than an answer."""
    text = typed.strip()
    if controls_for(prompt).field is None:
        # A scanner ends with Enter, which must not wave a verdict or a warning away.
        if len(text) > 1:
            raise FormError(Message("No barcode is asked for now. Press Enter to go on."))
        return Answer()
    if not text and prompt.kind is PromptKind.MOISTURE:
        raise FormError(Message("Type a number."))
    if not text and prompt.kind is PromptKind.PANEL:
        raise FormError(Message("Scan a panel, or press F6 if there are no more."))
    if not text and prompt.kind is PromptKind.REASON:
        raise FormError(Message("Type the reason first."))
    return Answer(text=text)
