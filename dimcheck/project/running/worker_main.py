"""The program that a worker process runs: it takes one job after another, until its input closes.

The driver sends a `Request`, and then the whole `Job` if the worker wants it. The worker replies with an `Outcome` or
an answer, after any number of questions about other modules. To such a question the driver may send further requests
before it sends the answer. The frequent messages are plain tuples and texts, which are the quickest to pickle.
"""

import contextlib
import gc
import json
import os
import pickle
import signal
import sys
import threading
import traceback
import warnings
from collections import OrderedDict
from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple, cast

from dimcheck.lint.results import Finding, SourceError
from dimcheck.project.files.limits import MAX_CODE_BYTES, check_nesting, check_size
from dimcheck.project.running.depth import deeper
from dimcheck.project.running.jobs import WANTS_JOB, Failure, Job, Mode, Outcome
from dimcheck.project.running.quick_parser import quicken_parser

if TYPE_CHECKING:
    from dimcheck.lint.skim.session import Session

_FRAMES = 25_000
_STACK_BYTES = 16 << 20
_MODES = frozenset(Mode)
# Of those that the collector tracks. With all that hangs on it, each takes about 150 bytes.
_MOST_OBJECTS = 1_000_000
_MOST_CHARACTERS = 8_000_000


class _Kept(NamedTuple):
    job: Job
    session: "Session"
    broken_cells: Sequence[Failure]
    ask: Callable[[str, str], Any]


class _Server:
    def __init__(self, requests: BinaryIO, replies: BinaryIO, seconds: float) -> None:
        self._requests = requests
        self._replies = replies
        self._seconds = seconds
        self._sessions: OrderedDict[int, _Kept] = OrderedDict()
        self._characters = self._depth = 0
        self._room = _MOST_OBJECTS

    def serve(self) -> str | None:
        """Run jobs until something else arrives, which is the answer to the latest question."""
        while type(message := self._receive()) is tuple:
            waiting = _allow(self._seconds)
            self._depth += 1
            deeper(self._depth, partial(self._reply, *message))
            self._depth -= 1
            _allow(waiting)
            self._free_memory()
        return cast("str | None", message)

    def _reply(self, number: int, task: str) -> None:
        reply: Outcome | str
        try:
            kept = self._session(number)
            reply = _check(kept, Mode(task)) if task in _MODES else _answer(kept, task)
        # Not Exception: a panic in libcst's parser is a BaseException.
        except BaseException as error:
            reply = Outcome(_failure(error))
            if not isinstance(error, SourceError):
                self._forget(number)
        # The driver keeps the summary of a whole module, so nothing more will be asked of it.
        if isinstance(reply, Outcome) and reply.answer:
            self._forget(number)
        self._send(reply)

    def _session(self, number: int) -> _Kept:
        if number not in self._sessions:
            self._send(WANTS_JOB)
            job: Job = self._receive()
            self._sessions[number] = _open(job, (lambda *_: None) if job.is_isolated else cache(self._ask))
            self._characters += len(job.text)
        self._sessions.move_to_end(number)
        return self._sessions[number]

    def _forget(self, number: int) -> None:
        if number in self._sessions:
            self._characters -= len(self._sessions.pop(number).job.text)

    def _free_memory(self) -> None:
        """Nearly all garbage is freed as it arises, so most runs never need the collector."""
        if gc.get_count()[0] > self._room or self._characters > _MOST_CHARACTERS:
            for number in [*self._sessions][: len(self._sessions) // 2 + 1]:
                self._forget(number)
            gc.collect()
            self._room = max(_MOST_OBJECTS - len(gc.get_objects()), _MOST_OBJECTS // 4)

    def _ask(self, module: str, about: str) -> Any:
        self._send((module, about))
        answer = self.serve()
        return None if answer is None else _decoded(answer)

    def _send(self, message: Outcome | str | tuple[str, str] | int) -> None:
        self._replies.write(pickle.dumps(message))
        self._replies.flush()

    def _receive(self) -> Any:
        try:
            return pickle.load(self._requests)
        except EOFError:
            os._exit(0)


def _allow(seconds: float) -> float:
    """Have the system end this process after so much more processor time, even in native code. Gives what was left."""
    return signal.setitimer(signal.ITIMER_PROF, seconds)[0] if hasattr(signal, "setitimer") else 0


@lru_cache(maxsize=1024)
def _decoded(answer: str) -> Any:
    return json.loads(answer)


@cache
def _load_analysis() -> "type[Session]":
    quicken_parser()
    from dimcheck.lint.skim.session import Session

    # What is loaded now lasts, so the collector need not go through it again and again.
    gc.freeze()
    return Session


def _open(job: Job, ask: Callable[[str, str], Any]) -> _Kept:
    check_size(len(job.text), MAX_CODE_BYTES)
    make_session = _load_analysis()
    text, broken_cells = job.text, list[Failure]()
    if job.cell_starts:
        from dimcheck.project.running.cells import without_broken_cells

        text, broken_cells = without_broken_cells(text, job.cell_starts)
    options = {"skims": job.skims, "abridges": job.abridges, "is_edited": job.is_edited}
    session = make_session(text, job.module, job.facts, ask, check_nesting, **options)
    return _Kept(job, session, broken_cells, ask)


def _answer(kept: _Kept, question: str) -> str:
    answer = kept.session.answer(question)
    return _encoded(answer | {"installed": True} if kept.job.is_installed and not question else answer)


def _check(kept: _Kept, mode: Mode) -> Outcome:
    session = kept.session
    extras = {"with_inferred": mode == Mode.INFERRED, "with_survey": mode == Mode.SURVEY}
    try:
        analysis = session.check() if mode == Mode.FULL else session.analyse_whole(**extras)
    except SourceError as error:
        return Outcome(_failure(error), _findings_in_python2(kept) if mode in (Mode.FULL, Mode.COUNTED) else ())
    if analysis is None:
        return Outcome(findings=[], broken_cells=kept.broken_cells, matched_signatures=[], is_skimmed=True)
    survey, index = (data and _encoded(data) for data in (analysis.survey, session.whole_index))
    counts = analysis.known_operands, analysis.operands
    outcome = Outcome(None, analysis.findings, index, *counts, analysis.inferred, survey=survey)
    return outcome._replace(broken_cells=kept.broken_cells, matched_signatures=analysis.matched_signatures)


def _findings_in_python2(kept: _Kept) -> Sequence[Finding]:
    from dimcheck.project.source.python2 import as_python3

    job, text = kept.job, as_python3(kept.job.text)
    if text != job.text:
        with contextlib.suppress(SourceError):
            session = _load_analysis()(text, job.module, job.facts, kept.ask, check_nesting, skims=False)
            return session.analyse_whole().findings
    return []


def _encoded(data: object) -> str:
    return json.dumps(data, separators=(",", ":"))


def _failure(error: BaseException) -> Failure:
    if isinstance(error, SourceError):
        return Failure(error.reason, error.line, error.column)
    if isinstance(error, MemoryError):
        return Failure("ran out of memory; add it to `exclude`", is_internal=True)
    frame = traceback.extract_tb(error.__traceback__, limit=-1)[0]
    where = f"{os.path.basename(frame.filename)}:{frame.lineno}"
    reason = f"internal error, please report it: {type(error).__name__} at {where}: {str(error)[:200]}"
    return Failure(reason, is_internal=True)


def main(seconds: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    warnings.simplefilter("ignore")
    sys.setrecursionlimit(_FRAMES)
    threading.stack_size(_STACK_BYTES)
    # A parse makes millions of objects, and collecting among them as they come costs a quarter of its time.
    gc.disable()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    # A broken installation is reported by the first job, like any other failure.
    with contextlib.suppress(Exception):
        _load_analysis()
    _Server(sys.stdin.buffer, replies, seconds).serve()
