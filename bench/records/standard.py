"""The history of the standard panel, which shows that the site still reads true."""

from datetime import datetime, timedelta

import numpy as np

from bench.model.chart import Chart, Finding, Series
from bench.model.message import Message, Notice
from bench.model.records import RunFinding, now
from bench.model.verdict import Verdict
from bench.model.wording import local_time
from bench.records.store import Store

TOPIC = "standard-panel"
VALID_DAYS = 61  # two months


def standard_checks(store: Store, simulated: bool = False) -> list[RunFinding]:
    """Oldest first. A simulated check never vouches for a real site."""
    checks = (one for one in store.findings(topic=TOPIC) if one.finding.simulated == simulated)
    return sorted(checks, key=lambda check: check.made_at)


def standard_due(
    store: Store, simulated: bool = False, today: datetime | None = None
) -> Notice | None:
    checks = standard_checks(store, simulated)
    if not checks:
        message = Message(
            "The standard panel has not been measured yet. "
            "Run “Check the standard panel” (check-standard)."
        )
        return None if simulated else Notice("standard-never", message)
    last = checks[-1]
    date = {"date": f"{last.made_at.astimezone():%Y-%m-%d}"}
    if last.finding.verdict is not Verdict.PASS:
        message = Message(
            "The standard panel did not match its laboratory curve on {date}. "
            "Check the site, then run “Check the standard panel” (check-standard) again.",
            dict(date),
        )
        return Notice("standard-failed", message)
    if (today or now()) - last.made_at > timedelta(days=VALID_DAYS):
        message = Message(
            "The standard panel was last measured on {date}, over two months ago. "
            "Run “Check the standard panel” (check-standard).",
            dict(date),
        )
        return Notice("standard-due", message)
    return None


def standard_history(store: Store, simulated: bool = False) -> Finding:
    checks = [check for check in standard_checks(store, simulated) if check.figure is not None]
    differences_db = np.array([check.figure for check in checks], dtype=np.float64)
    days = np.array([(check.made_at - now()) / timedelta(days=1) for check in checks])
    label = Message("Largest difference (dB)")
    chart = Chart(
        Message("Standard panel against its laboratory curve"),
        Message("Days from today"),
        label,
        (Series(label, days, differences_db, "points"),),
    )
    due = standard_due(store, simulated)
    return Finding(
        title=Message("Standard panel"),
        facts=tuple(
            (local_time(check.made_at), f"{check.figure:.2f} dB") for check in reversed(checks)
        ),
        charts=(chart,) if checks else (),
        notices=(due,) if due else (),
        simulated=simulated,
    )
