"""The one place where a file's bytes become text."""

import codecs
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from bench.model.errors import InputError

MAX_BYTES = 128_000_000
UNREADABLE = "\ufffd"

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY_KINDS = {
    b"PK\x03\x04": "a workbook or a ZIP archive",
    b"\xd0\xcf\x11\xe0": "an Excel workbook",
    b"\x1f\x8b": "a compressed file",
    b"%PDF": "a PDF document",
    b"{\\rtf": "a word processor's document",
}
_HIGH_BYTES = re.compile(rb"[\x80-\xff](?:[\x40-\x7e]?[\x80-\xff]){0,200}[\x40-\x7e]?")
# Accented Latin letters can pass for Shift-JIS. These bytes do not occur in Western text: kana and
# symbols, a common kanji with a high second byte, or two common kanji together.
_JAPANESE_BYTES = re.compile(
    rb"[\x81-\x83\x88-\x90][\x40-\xfc]|[\x91-\x98][\x80-\xfc]|(?:[\x91-\x98][\x40-\x7e]){2}"
)
_HALF_WIDTH_KANA = re.compile(rb"(?=.*[\xa6-\xdf]{3})[\x20-\x7e\xa1-\xdf]*")
_PADDING = "\x00\x1a"  # old instruments fill the last disk sector, or end with Ctrl-Z


def read_text(path: Path | str, max_bytes: int = MAX_BYTES) -> str:
    return decode_text(read_bytes(path, max_bytes), str(path))


def read_bytes(path: Path | str, max_bytes: int = MAX_BYTES) -> bytes:
    file = Path(path)
    try:
        if file.is_dir():
            raise InputError(f"{path} is a folder. Give the name of a file in it.")
        size = file.stat().st_size
        require_size(size, str(path), max_bytes)
        with file.open("rb") as stream:
            # A pipe or a device has no size to check beforehand.
            data = stream.read(size or max_bytes + 1)
    except FileNotFoundError:
        raise InputError(f"There is no file {path}. Check its name and its folder.") from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    require_size(len(data), str(path), max_bytes)
    return data


def require_size(size: int, name: str, max_bytes: int = MAX_BYTES) -> None:
    if size > max_bytes:
        raise InputError(
            f"{name} is larger than {max_bytes / 1e6:g} MB, the limit for such a file. "
            "Check that it is the right one."
        )


def decode_text(data: bytes, name: str) -> str:
    """Text with LF line ends, from UTF-8, -16 or -32, Shift-JIS or Windows-1252."""
    for signature, kind in _BINARY_KINDS.items():
        if data.startswith(signature):
            raise InputError(f"{name} is {kind}, not plain text. Unpack it, or save it as text.")
    text = _decode(data, name).rstrip(_PADDING).lstrip("\ufeff")
    if "\x00" in text:
        raise InputError(f"{name} is binary or damaged, not plain text. Save it again as text.")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text


def _decode(data: bytes, name: str) -> str:
    if encoding := _wide_encoding(data):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            raise InputError(
                f"{name} starts as {encoding.upper()} text, but is cut off or damaged. "
                "Copy or save it again."
            ) from None
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return _decode_code_page(data)


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero in every second byte of digits and Latin letters.
    start = data[:4096]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 and min(even, odd) <= max(even, odd) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_code_page(data: bytes) -> str:
    """Text in a code page that cannot be told comes out as UNREADABLE, never as wrong letters."""
    sample = b" ".join(word[0] for word in islice(_HIGH_BYTES.finditer(data), 1000))
    as_utf8 = sample.decode("utf-8", errors="replace")
    damaged = as_utf8.count(UNREADABLE)
    if sum(not char.isascii() for char in as_utf8) - damaged >= 2 * damaged:
        return data.decode("utf-8", errors="replace")
    if _JAPANESE_BYTES.search(sample) or _HALF_WIDTH_KANA.fullmatch(sample):
        with suppress(UnicodeDecodeError):
            return data.decode("cp932")
    if re.search(rb"[\x80-\xff]{4}", sample):  # Cyrillic, Chinese, Korean: no Western word has it
        return data.decode("ascii", errors="replace")
    return data.decode("cp1252", errors="replace")


def printable(text: str) -> str:
    return "".join(char if char.isprintable() else " " for char in text)


def quote(text: object, longest: int = 40) -> str:
    """A piece of a user's file, made short and printable for a message."""
    whole = str(text)
    shown = printable(whole[:longest])
    return f"'{shown}…'" if len(whole) > longest else f"'{shown}'"
