"""All reading and writing of files."""

import contextlib
import os
import stat
from collections.abc import Iterator

from dimcheck.lint.results import SourceError
from dimcheck.project.errors import UsageError, os_reason
from dimcheck.project.files.decoding import decode_data
from dimcheck.project.files.limits import MAX_NOTEBOOK_BYTES, check_size


class Disk:
    """Reads files and folders, and remembers their state so that a long-lived server can tell when to look again."""

    def __init__(self) -> None:
        self._stamps: dict[str, tuple[int, ...] | None] = {}
        self._listings: dict[str, frozenset[str]] = {}

    def names(self, folder: str) -> frozenset[str]:
        """What a folder holds, or nothing if it cannot be listed."""
        if folder not in self._listings:
            self._stamps[folder] = _stamp(folder)
            self._listings[folder] = _list(folder)
        return self._listings[folder]

    def exists(self, path: str) -> bool:
        self._stamps[path] = _stamp(path)
        return self._stamps[path] is not None

    def read(self, path: str, limit: int = MAX_NOTEBOOK_BYTES) -> bytes:
        self._stamps[path] = _stamp(path)
        return read_file(path, limit)

    def read_setup(self, path: str) -> str:
        """The text of a configuration or baseline file."""
        try:
            return decode_data(self.read(path)).text
        except SourceError as error:
            line = f":{error.line}" if error.line else ""
            raise UsageError(f"{shown(path)}{line}: {error.reason}") from None

    def has_changed(self) -> bool:
        return any(
            _stamp(path) != stamp and (path not in self._listings or _list(path) != self._listings[path])
            for path, stamp in self._stamps.items()
        )


def _list(folder: str) -> frozenset[str]:
    try:
        return frozenset(os.listdir(folder))
    except (OSError, ValueError):
        return frozenset()


def _stamp(path: str) -> tuple[int, ...] | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def read_file(path: str, limit: int = MAX_NOTEBOOK_BYTES) -> bytes:
    try:
        status = os.stat(path)
        if stat.S_ISDIR(status.st_mode):
            # A folder comes here if it could not be listed, and this gives the reason.
            os.scandir(path).close()
        # Opening a named pipe or a device could block for ever.
        if not stat.S_ISREG(status.st_mode):
            raise SourceError("not a regular file")
        check_size(status.st_size, limit)
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise SourceError(os_reason(error)) from None


def write_atomically(path: str, data: bytes, *, durable: bool = True) -> None:
    """Replace a file whole or not at all, keeping its mode and owner. A symlink stays, and its target is replaced."""
    target = os.path.realpath(path)
    temporary = os.path.join(os.path.dirname(target), f".dimcheck-{os.urandom(6).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            with contextlib.suppress(FileNotFoundError):
                _copy_ownership(os.stat(target), temporary)
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        os.replace(temporary, target)
    except BaseException:
        with contextlib.suppress(OSError):
            os.unlink(temporary)
        raise


def _copy_ownership(status: os.stat_result, path: str) -> None:
    if hasattr(os, "chown"):
        with contextlib.suppress(OSError):
            os.chown(path, status.st_uid, status.st_gid)
    os.chmod(path, stat.S_IMODE(status.st_mode))


def ancestors(folder: str) -> Iterator[str]:
    """A folder, then each folder above it."""
    yield folder
    while (parent := os.path.dirname(folder)) != folder:
        yield (folder := parent)


def relative(path: str, folder: str) -> str | None:
    """The path from a folder down to something inside it, with forward slashes."""
    prefix = os.path.join(folder, "")
    return path[len(prefix) :].replace(os.sep, "/") if path.startswith(prefix) else None


def shown(path: str) -> str:
    """A path as the user would type it."""
    return relative(path, os.getcwd()) or path
