"""The two kinds of member that are not one stored value as it stands."""

import io
import json
from dataclasses import dataclass

from bench.files.sweeps import parse_sweep, write_touchstone
from bench.model.lot import Lot, Note
from bench.model.records import Capture
from bench.records.codec import MalformedError, decode, encode

_ARRAYS = ("frequency_hz", "values")


@dataclass(frozen=True)
class LotMember:
    lot: Lot
    panel_ids: tuple[str, ...]
    notes: tuple[Note, ...]
    whole: bool  # the archive has all of the lot's runs


def split_capture(capture: Capture) -> tuple[bytes, bytes]:
    """Its facts as JSON and its numbers as Touchstone, which any program can read."""
    facts = json.loads(encode(capture))
    for name in _ARRAYS:
        del facts["sweep"][name]
    touchstone = io.StringIO()
    write_touchstone(capture.sweep, touchstone, [f"Raw {capture.role} sweep"])
    return json.dumps(facts, indent=1).encode(), touchstone.getvalue().encode()


def join_capture(facts_json: bytes, touchstone: bytes, name: str) -> Capture:
    numbers = json.loads(encode(parse_sweep(touchstone, name)))
    try:
        facts = json.loads(facts_json)
        facts["sweep"].update({array: numbers[array] for array in _ARRAYS})
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise MalformedError(f"{name} has no valid facts beside it") from error
    return decode(Capture, json.dumps(facts))
