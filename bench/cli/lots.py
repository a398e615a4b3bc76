"""A lot as the terminal shows it."""

from pathlib import Path

from bench.cli.terminal import print_json, say
from bench.cli.wording import entry_json, margin_text, mark, print_table
from bench.files.panel_lists import read_panel_list
from bench.model.lot import LotStatus, NoteKind, PanelStatus
from bench.records.remarks import gather_remarks


def listed_panels(typed: list[str] | None, file: Path | None) -> tuple[str, ...]:
    return (*(typed or ()), *(read_panel_list(file) if file else ()))


def show_lot(status: LotStatus, json: bool) -> None:
    lot = status.lot
    if json:
        print_json(_lot_json(status))
    else:
        hold = ", on hold" if status.on_hold else ""
        print(f"Lot {lot.id}: {status.verdict.upper()}{hold}{mark(lot.simulated)}")
        facts = [("Customer", lot.customer), ("Product", lot.product)]
        facts += [("Specification", f"{lot.specification.name}, {lot.specification.rule} rule")]
        facts += [(f"Mean, {hz / 1e6:g} MHz", f"{db:.1f} dB") for hz, db in status.mean_db.items()]
        print_table((f"  {name}", value) for name, value in facts if value)
        print_table(_panel_row(panel) for panel in status.panels)
    for warning in _warnings(status):
        say(f"Warning: {warning}")


def _warnings(status: LotStatus) -> list[str]:
    of_panels = [
        f"{', '.join(remark.panel_ids)}: {' '.join(map(str, remark.sentences))}"
        for remark in gather_remarks(status.panels)
    ]
    return [*of_panels, *map(str, status.notices)]


def _panel_row(panel: PanelStatus) -> tuple[str, ...]:
    remarks = [f"retest: {entry.retest_reason}" for entry in panel.deciding if entry.attempt > 1]
    remarks += [f"{note.kind}: {note.text}" for note in panel.written]
    if panel.moisture_percent is not None:
        remarks.append(f"moisture {panel.moisture_percent:g} %")
    return (
        panel.id,
        "SCRAPPED" if panel.scrapped else panel.verdict.upper(),
        "; ".join(map(margin_text, panel.deciding)),
        "; ".join(dict.fromkeys(remarks)),
    )


def _lot_json(status: LotStatus) -> dict[str, object]:
    lot = status.lot
    return {
        "lot": lot.id,
        "verdict": status.verdict,
        "on_hold": status.on_hold,
        "simulated": lot.simulated,
        "customer": lot.customer,
        "product": lot.product,
        "specification": lot.specification.name,
        "mean_db": {f"{hz / 1e6:g}": level_db for hz, level_db in status.mean_db.items()},
        "panels": [
            {
                "id": panel.id,
                "verdict": panel.verdict,
                "scrapped": panel.scrapped,
                "moisture_percent": panel.moisture_percent,
                "causes": [note.text for note in panel.written if note.kind is NoteKind.CAUSE],
                "results": [entry_json(entry) for entry in panel.history],
                "warnings": [str(notice) for notice in panel.notices],
            }
            for panel in status.panels
        ],
        "warnings": _warnings(status),
    }
