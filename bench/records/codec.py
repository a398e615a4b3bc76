"""Model values to JSON and back, exactly, guided by their type annotations.

The reader builds only the type that it is asked for, so a stored or imported document
can never name a class.
"""

import base64
import dataclasses
import json
from collections.abc import Callable
from datetime import datetime
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray

T = TypeVar("T")
Reader = Callable[[Any], Any]

_DTYPES: dict[Any, str] = {FloatArray: "<f8", ComplexArray: "<c16"}


class MalformedError(ValueError):
    """The document is not a value of the type asked for."""


def encode(value: object) -> str:
    return json.dumps(value, default=_plain, separators=(",", ":"), sort_keys=True)


def decode(kind: type[T], document: str | bytes) -> T:
    try:
        return _reader(kind)(json.loads(document))  # type: ignore[arg-type]
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
        raise MalformedError(f"not a valid {kind.__name__}: {error}") from error


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, datetime):
        return value.isoformat()
    if isinstance(value, np.ndarray):
        raw = value.astype("<c16" if np.iscomplexobj(value) else "<f8").tobytes()
        return {"shape": value.shape, "base64": base64.b64encode(raw).decode()}
    if isinstance(value, np.generic):
        return value.item()
    raise TypeError(f"cannot store a {type(value).__name__}")


@cache
def _reader(kind: Any) -> Reader:
    origin, arguments = get_origin(kind), get_args(kind)
    if kind in _DTYPES:
        return lambda data: _array(data, _DTYPES[kind])
    if origin in (Union, UnionType):
        return _first_fitting(arguments)
    if origin is Literal:
        return lambda data: arguments[arguments.index(data)]
    if origin is tuple:
        return _tuple_reader(arguments)
    if origin is dict:
        read = _reader(arguments[1])
        return lambda data: {key: read(item) for key, item in _expect(data, dict).items()}
    if kind is datetime:
        return _moment
    if dataclasses.is_dataclass(kind):
        return _dataclass_reader(kind)
    if issubclass(kind, Enum):
        return kind
    accepted = (float, int) if kind is float else (kind,)
    return lambda data: _expect(data, *accepted)


def _expect(data: Any, *kinds: type) -> Any:
    if type(data) not in kinds:
        raise TypeError(f"found {type(data).__name__} in place of {kinds[0].__name__}")
    return data


def _array(data: Any, dtype: str) -> Any:
    raw = base64.b64decode(_expect(data, dict)["base64"], validate=True)
    return np.frombuffer(raw, dtype).reshape(data["shape"])


def _moment(data: Any) -> datetime:
    moment = datetime.fromisoformat(data)
    if moment.tzinfo is None:
        raise ValueError(f"the time {data} has no zone")
    return moment


def _tuple_reader(arguments: tuple[Any, ...]) -> Reader:
    if arguments[-1] is Ellipsis:
        read = _reader(arguments[0])
        return lambda data: tuple(map(read, _expect(data, list)))
    readers = [_reader(argument) for argument in arguments]
    return lambda data: tuple(
        read(item) for read, item in zip(readers, _expect(data, list), strict=True)
    )


def _dataclass_reader(kind: Any) -> Reader:
    readers = {name: _reader(hint) for name, hint in get_type_hints(kind).items()}
    return lambda data: kind(
        **{name: readers[name](item) for name, item in _expect(data, dict).items()}
    )


def _first_fitting(kinds: tuple[Any, ...]) -> Reader:
    readers = [_reader(kind) for kind in kinds if kind is not NoneType]
    # A switch is a number to Python's types, but not to JSON.
    as_they_are = {kind for kind in kinds if kind in (NoneType, str, int, float)}
    as_they_are |= {bool} if int in kinds else set()

    def read(data: Any) -> Any:
        if type(data) in as_they_are:
            return data
        for reader in readers[:-1]:
            try:
                return reader(data)
            except TypeError:
                continue
        return readers[-1](data)

    return read
