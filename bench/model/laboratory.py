"""Who stands behind a test report."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Laboratory:
    name: str = ""
    address: str = ""
    place: str = ""  # of the test, where that is not the address
    authorised_by: str = ""
