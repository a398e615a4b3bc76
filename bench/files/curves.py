"""Levels in dB against frequency: laboratory curves and antenna-factor tables."""

import re
from pathlib import Path

import numpy as np

from bench.files.tables import Table, read_table
from bench.files.tables.headings import words
from bench.files.text import quote
from bench.model.arrays import FloatArray
from bench.model.errors import InputError
from bench.model.sweep import Curve

_ABSORPTION = re.compile(r"absor|attenuat|loss|dämpfung|\brl\b|吸収|減衰|損失", re.IGNORECASE)
_QUANTITY = re.compile(
    rf"{_ABSORPTION.pattern}|refle|\bs[12]{{2}}|\baf(\b|_)|factor|反射|係数|ファクタ", re.IGNORECASE
)
_DECIBELS = re.compile("db", re.IGNORECASE)
_NOT_LEVELS = {"low", "high", "limit", "uncertainty", "uncorrected", "phase", "deg", "°"}
_LARGEST_DB = 400


def read_curve(path: Path | str) -> Curve:
    """In rising frequency. An absorption of 14 dB becomes a level of −14 dB."""
    table = read_table(path)
    frequency_hz = table.frequency_hz()
    index = _level_column(table)
    level_db = table.columns([index])[:, 0]
    if np.abs(level_db).max() > _LARGEST_DB:
        row = int(np.abs(level_db).argmax())
        raise table.rows.error(row, f"{level_db[row]:g} cannot be a level in dB. Correct it.")
    order = np.argsort(frequency_hz, kind="stable")
    repeats = (np.diff(frequency_hz[order]) == 0) & (np.diff(level_db[order]) != 0)
    if repeats.any():
        first, second = order[repeats.argmax() :][:2]
        raise table.rows.error(
            second, f"this frequency has another level on line {table.line(first)}. Keep one."
        )
    return Curve(frequency_hz[order], _signed(level_db, table, index)[order], table.source)


def _level_column(table: Table) -> int:
    """The one that is named for its quantity, else the one in dB, else the only one."""
    named = {
        index: name
        for index, name in enumerate(table.names)
        if name and index not in table.frequency_columns() and not _NOT_LEVELS & set(words(name))
    }
    for telling in (_QUANTITY, _DECIBELS):
        named = {index: name for index, name in named.items() if telling.search(name)} or named
    if len(named) != 1:
        raise InputError(
            f"{table.source} needs exactly one column of levels. {table.listing()} "
            "Name the one that is meant reflection_db, absorption_db or antenna_factor_db."
        )
    return next(iter(named))


def _signed(level: FloatArray, table: Table, index: int) -> FloatArray:
    name = table.names[index]
    found = set(words(name))
    is_fraction = not _DECIBELS.search(name) and level.min() >= 0 and level.max() <= 1
    if "%" in name or found & {"linear", "percent", "real", "imag"} or is_fraction:
        raise InputError(
            f"{table.source}: the column {quote(name)} does not seem to be in dB. "
            "Give the levels in dB, and put (dB) in the column's name."
        )
    if _ABSORPTION.search(name):
        # A passive panel cannot amplify, so a "reflection loss" of −14 dB is one of 14 dB.
        return -level if np.median(level) > 0 else level
    return level
