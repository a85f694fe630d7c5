"""The program that a worker process runs: it takes one job after another, until its input closes.

The driver sends a `Job`. The worker answers with an `Outcome`, after any number of `Question`s about other modules.
To such a question the driver may send further jobs before it sends the answer.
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
from itertools import count
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

from dimcheck.lint.results import SourceError
from dimcheck.project.files.limits import MAX_CODE_BYTES, check_nesting, check_size
from dimcheck.project.running.depth import deeper
from dimcheck.project.running.jobs import Failure, Job, Mode, Outcome, Question
from dimcheck.project.running.quick_parser import quicken_parser

if TYPE_CHECKING:
    from dimcheck.lint.skim.session import Session

_FRAMES = 25_000
_STACK_BYTES = 16 << 20
_CHARACTERS_BETWEEN_COLLECTIONS = 1_000_000
_CHARACTERS_FOR_A_JOB = 300
_COLLECTIONS_BETWEEN_FULL_ONES = 3
# A session takes about 50 bytes for each character.
_CHARACTERS_KEPT = 1_200_000


class _Kept(NamedTuple):
    session: "Session"
    size: int
    broken_cells: Sequence[Failure]


class _Server:
    def __init__(self, requests: BinaryIO, replies: BinaryIO, seconds: float) -> None:
        self._requests = requests
        self._replies = replies
        self._seconds = seconds
        self._sessions: OrderedDict[int, _Kept] = OrderedDict()
        self._kept = self._uncollected = self._depth = 0
        self._collections = count(1)

    def serve(self) -> str | None:
        """Run jobs until something else arrives, which is the answer to the latest question."""
        while isinstance(message := self._receive(), Job):
            waiting = _allow(self._seconds)
            self._depth += 1
            deeper(self._depth, partial(self._reply, message))
            self._depth -= 1
            _allow(waiting)
            self._collect_garbage()
        return message

    def _reply(self, job: Job) -> None:
        try:
            outcome = _run(self._session(job), job)
        # Not Exception: a panic in libcst's parser is a BaseException.
        except BaseException as error:
            outcome = Outcome(_failure(error))
            if not isinstance(error, SourceError):
                self._forget(job.session)
        # The driver keeps the summary of a whole module, so nothing more will be asked of it.
        if isinstance(job.task, Mode) and outcome.answer:
            self._forget(job.session)
        self._uncollected += _CHARACTERS_FOR_A_JOB
        self._send(outcome)

    def _session(self, job: Job) -> _Kept:
        if job.session not in self._sessions:
            kept = _open(job, (lambda *_: None) if job.is_isolated else cache(self._ask))
            self._kept += kept.size
            self._uncollected += kept.size
            while self._sessions and self._kept > _CHARACTERS_KEPT:
                self._forget(next(iter(self._sessions)))
            self._sessions[job.session] = kept
        self._sessions.move_to_end(job.session)
        return self._sessions[job.session]

    def _forget(self, number: int) -> None:
        if number in self._sessions:
            self._kept -= self._sessions.pop(number).size

    def _collect_garbage(self) -> None:
        if self._uncollected > _CHARACTERS_BETWEEN_COLLECTIONS:
            self._uncollected = 0
            gc.collect(2 if next(self._collections) % _COLLECTIONS_BETWEEN_FULL_ONES == 0 else 0)

    def _ask(self, module: str, about: str) -> Any:
        self._send(Question(module, about))
        answer = self.serve()
        return None if answer is None else _decoded(answer)

    def _send(self, message: Outcome | Question) -> None:
        self._replies.write(pickle.dumps(message))
        self._replies.flush()

    def _receive(self) -> Job | str | None:
        try:
            message: Job | str | None = pickle.load(self._requests)
        except EOFError:
            os._exit(0)
        return message


def _allow(seconds: float) -> float:
    """Have the system end this process after so much more processor time, even in native code. Gives what was left."""
    return signal.setitimer(signal.ITIMER_PROF, seconds)[0] if hasattr(signal, "setitimer") else 0


@lru_cache(maxsize=4096)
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
    return _Kept(
        make_session(text, job.module, job.facts, ask, check_nesting, job.skipping, abridges=job.abridges),
        len(text),
        broken_cells,
    )


def _run(kept: _Kept, job: Job) -> Outcome:
    session = kept.session
    if not isinstance(job.task, Mode):
        answer = session.answer(job.task)
        return Outcome(answer=_encoded(answer | {"installed": True} if job.is_installed and not job.task else answer))
    extras = {"with_inferred": job.task == Mode.INFERRED, "with_survey": job.task == Mode.SURVEY}
    analysis = session.check() if job.task == Mode.FULL else session.analyse_whole(**extras)
    if analysis is None:
        return Outcome(findings=[], broken_cells=kept.broken_cells, matched_signatures=[], is_skimmed=True)
    survey, index = (data and _encoded(data) for data in (analysis.survey, session.whole_index))
    counts = analysis.known_operands, analysis.operands
    outcome = Outcome(None, analysis.findings, index, *counts, analysis.inferred, survey=survey)
    return outcome._replace(broken_cells=kept.broken_cells, matched_signatures=analysis.matched_signatures)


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
