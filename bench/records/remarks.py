"""A lot's warnings, gathered by kind, since a site's interference would repeat on every panel."""

from collections.abc import Iterable
from dataclasses import dataclass

from bench.model.lot import PanelStatus
from bench.model.message import Message, Notice


@dataclass(frozen=True)
class Remark:
    panel_ids: tuple[str, ...]
    sentences: tuple[Message, ...]


def gather_remarks(panels: Iterable[PanelStatus]) -> list[Remark]:
    """In the words of the first panel. A warning that withholds a pass keeps its own figures."""
    kinds: dict[tuple[str, str], list[tuple[str, Notice]]] = {}
    for panel in panels:
        for notice in () if panel.scrapped else panel.notices:
            wording = str(notice) if notice.blocks_pass else notice.message.template
            kinds.setdefault((notice.code, wording), []).append((panel.id, notice))
    return [_remark(alike) for alike in kinds.values()]


def _remark(alike: list[tuple[str, Notice]]) -> Remark:
    panel_ids = tuple(dict.fromkeys(panel_id for panel_id, _ in alike))
    sentences = [alike[0][1].message]
    if len(panel_ids) > 1 and len({str(notice) for _, notice in alike}) > 1:
        sentences.append(Message("(The figures are those of {panel}.)", {"panel": panel_ids[0]}))
    return Remark(panel_ids, tuple(sentences))
