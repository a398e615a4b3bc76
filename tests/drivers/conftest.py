from functools import cache
from importlib.metadata import entry_points

import pytest

_added_drivers = cache(entry_points)


@pytest.fixture(autouse=True)
def packages_searched_once(monkeypatch):
    """Searching every installed package for added drivers takes longer than most tests here."""
    monkeypatch.setattr("drivers.connect.entry_points", _added_drivers)
