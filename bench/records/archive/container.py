"""A ZIP file with a manifest of checksums. Members are read into memory, never extracted."""

import hashlib
import json
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bench.files.output import explained, require_writable
from bench.model.errors import InputError

FORMAT = "panelbench-archive"
VERSION = 1
MANIFEST = "manifest.json"

MOST_MEMBERS = 200_000
LARGEST_MEMBER_BYTES = 128 * 2**20
LARGEST_TOTAL_BYTES = 8 * 2**30
# Sweeps and results shrink by less than ten times. Far more than that is not measurement.
HIGHEST_COMPRESSION = 100
_SMALL_BYTES = 16 * 2**20

_ZIP_FAILURES = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    RuntimeError,
    OSError,
    ValueError,
)


class DamagedArchiveError(InputError):
    def __init__(self, path: Path, problem: object) -> None:
        super().__init__(
            f"{path} is damaged or is no panelbench archive ({problem}). "
            "Nothing was taken from it. Copy or export it again."
        )


def write_container(path: Path, members: Iterable[tuple[str, bytes]]) -> None:
    """The file appears whole or not at all, so a failure leaves an older one as it was."""
    partial = path.parent / f".{path.name}.{os.getpid()}.partial"
    require_writable(path)
    try:
        with explained(path), partial.open("wb") as stream:
            with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as container:
                checksums = {}
                for name, content in members:
                    container.writestr(name, content)
                    checksums[name] = hashlib.sha256(content).hexdigest()
                manifest = {"format": FORMAT, "version": VERSION, "sha256": checksums}
                container.writestr(MANIFEST, json.dumps(manifest, indent=1))
                listing = container.infolist()
            _refuse_oversized(path, listing)
            stream.flush()
            os.fsync(stream.fileno())
        with explained(path):
            partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink()


@contextmanager
def open_container(path: Path) -> Iterator["Container"]:
    """Every checksum is verified before the first member is handed out."""
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        raise InputError(f"There is no file {path}. Check its name and its folder.")
    try:
        opened = zipfile.ZipFile(path)
    except _ZIP_FAILURES as error:
        raise DamagedArchiveError(path, error) from error
    with opened:
        _refuse_oversized(path, opened.infolist())
        yield Container(path, opened)


class Container:
    def __init__(self, path: Path, opened: zipfile.ZipFile) -> None:
        self.path = path
        self._zip = opened
        self._checksums = checksums = self._manifest()
        self.names = sorted(checksums)
        present = [name for name in opened.namelist() if not name.endswith("/")]
        if sorted(present) != sorted([*checksums, MANIFEST]):
            raise DamagedArchiveError(path, "its files are not those that its manifest lists")
        for name, checksum in checksums.items():
            if hashlib.sha256(self.read(name)).hexdigest() != checksum:
                raise DamagedArchiveError(path, f"the checksum of {name} is wrong")

    def holds(self, name: str) -> bool:
        return name in self._checksums

    def read(self, name: str) -> bytes:
        try:
            member = self._zip.getinfo(name)
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile(f"{name} is not packed by deflate")
            with self._zip.open(member) as stream:
                # A counted read, since the stated size may be a lie.
                return stream.read(member.file_size + 1)
        except KeyError:
            raise DamagedArchiveError(self.path, f"{name} is missing") from None
        except _ZIP_FAILURES as error:
            raise DamagedArchiveError(self.path, error) from error

    def _manifest(self) -> dict[str, str]:
        content = self.read(MANIFEST)
        try:
            manifest = json.loads(content)
            is_newer = manifest["format"] == FORMAT and manifest["version"] > VERSION
            if not is_newer and (manifest["format"], manifest["version"]) == (FORMAT, VERSION):
                return dict(manifest["sha256"].items())
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            is_newer = False
        if is_newer:
            raise InputError(
                f"{self.path} has archive format {manifest['version']}, and this panelbench reads "
                f"up to {VERSION}. Install the newer panelbench that wrote it."
            )
        raise DamagedArchiveError(self.path, "its manifest cannot be read")


def _refuse_oversized(path: Path, members: list[zipfile.ZipInfo]) -> None:
    total_bytes = sum(member.file_size for member in members)
    packed_bytes = sum(member.compress_size for member in members)
    if (
        len(members) > MOST_MEMBERS
        or total_bytes > LARGEST_TOTAL_BYTES
        or any(member.file_size > LARGEST_MEMBER_BYTES for member in members)
        or total_bytes > max(_SMALL_BYTES, HIGHEST_COMPRESSION * packed_bytes)
    ):
        raise InputError(
            f"{path} is too large for an archive: the limits are {MOST_MEMBERS:,} files, "
            f"{LARGEST_MEMBER_BYTES // 2**20} MiB each and {LARGEST_TOTAL_BYTES // 2**30} GiB in "
            f"all, packed by at most {HIGHEST_COMPRESSION} times. Export its runs one by one."
        )
