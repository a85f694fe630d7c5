"""Results kept between runs: a small JSON file for each module, behind a checksum. Any fault is only a miss."""

import contextlib
import json
import os
import sys
from collections.abc import Mapping, Sequence
from functools import cache
from hashlib import sha256
from importlib.machinery import PathFinder
from typing import Any, NamedTuple

from dimcheck.lint.results import Edit, Finding, Fix, Related, SourceError, Span
from dimcheck.project.files.disk import read_file, write_atomically
from dimcheck.project.running.jobs import Failure, Mode, Outcome, Question, digest
from dimcheck.project.running.worker import PACKAGE_FOLDER

_FOLDER_FILES = {".gitignore": b"*\n", "CACHEDIR.TAG": b"Signature: 8a477f597d28d172789f06886806bc55\n"}


class Entry(NamedTuple):
    # A digest of the job.
    key: str
    # What the module asked of others, in order, each with the digest of the answer that it got.
    reads: Sequence[tuple[Question, str]] = ()
    outcomes: Mapping[Mode, Outcome] = {}
    # What it has answered to others.
    answers: Mapping[str, str | None] = {}


class Cache:
    """Each slot holds its latest entry. Without a folder, entries last as long as the process."""

    def __init__(self, folder: str | None) -> None:
        self._folder = folder
        self._entries: dict[str, Entry] = {}
        self._is_folder_made = False
        self.is_read_only = False

    @property
    def is_empty(self) -> bool:
        return not self._entries and not (self._folder and os.path.isdir(self._folder))

    def get(self, slot: str, key: str) -> Entry | None:
        entry = self._entries.get(slot)
        if entry is None and self._folder and (entry := _load(os.path.join(self._folder, digest(slot)))):
            self._entries[slot] = entry
        return entry if entry and entry.key == key else None

    def put(self, slot: str, entry: Entry, *, persist: bool = True) -> None:
        self._entries[slot] = entry
        if self._folder and persist and not self.is_read_only:
            findings: dict[Mode, Outcome] = {
                mode: outcome for mode, outcome in entry.outcomes.items() if mode != Mode.INFERRED
            }
            with contextlib.suppress(OSError):
                self._make_folder(self._folder)
                path = os.path.join(self._folder, digest(slot))
                # A link planted here must not send the write somewhere else.
                if os.path.islink(path):
                    os.unlink(path)
                body = json.dumps(entry._replace(outcomes=findings), separators=(",", ":")).encode()
                write_atomically(path, _checksum(body) + b"\n" + body, durable=False)

    def _make_folder(self, folder: str) -> None:
        if not self._is_folder_made:
            self._is_folder_made = True
            # The markers go only into a folder that is new, since they hide all that it holds from git and backups.
            with contextlib.suppress(FileExistsError):
                os.makedirs(folder)
                for name, content in _FOLDER_FILES.items():
                    write_atomically(os.path.join(folder, name), content, durable=False)


def _checksum(body: bytes) -> bytes:
    """It covers dimcheck's own files too, so an entry that another version wrote is never decoded."""
    return sha256(_fingerprint() + body).hexdigest().encode()


@cache
def _fingerprint() -> bytes:
    paths = []
    for folder, subfolders, names in os.walk(PACKAGE_FOLDER):
        subfolders[:] = [name for name in subfolders if name != "__pycache__"]
        paths += [os.path.join(folder, name) for name in names]
    if (libcst := PathFinder.find_spec("libcst")) and libcst.origin:
        paths.append(os.path.join(os.path.dirname(libcst.origin), "_version.py"))
    fingerprint = sha256(sys.version.encode())
    for path in sorted(paths):
        with contextlib.suppress(SourceError):
            fingerprint.update(read_file(path))
    return fingerprint.digest()


def _load(path: str) -> Entry | None:
    try:
        checksum, _, body = read_file(path).partition(b"\n")
        if checksum != _checksum(body):
            return None
        key, reads, outcomes, answers = json.loads(body)
        outcomes = {Mode(mode): _outcome(*fields) for mode, fields in outcomes.items()}
        return Entry(key, [(Question(*question), seen) for question, seen in reads], outcomes, answers)
    except (SourceError, ValueError, TypeError, RecursionError):
        return None


def _outcome(failure: Any, findings: Any, *rest: Any) -> Outcome:
    outcome = Outcome(failure and Failure(*failure), [_finding(*fields) for fields in findings], *rest)
    return outcome._replace(broken_cells=[Failure(*fields) for fields in outcome.broken_cells])


def _finding(span: Any, code: Any, severity: Any, message: Any, help: Any, fix: Any, *weighing: Any) -> Finding:
    if fix:
        title, safe, edits = fix
        fix = Fix(title, safe, tuple(Edit(Span(*where), text) for where, text in edits))
    confidence, cause, repeats, _, places = weighing
    related = tuple(Related(Span(*where), words) for where, words in places)
    return Finding(Span(*span), code, severity, message, help, fix, confidence, cause, repeats, (), related)
