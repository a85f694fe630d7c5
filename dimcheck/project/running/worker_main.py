"""The program that a worker process runs: it analyses one job after another, until its input closes.

The driver sends a `Job`. The worker answers with an `Outcome`, after asking for any summaries by their dotted
names. To such a question the driver may send further jobs before it sends the answer.
"""

import gc
import json
import os
import pickle
import signal
import sys
import traceback
import warnings
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import count
from typing import BinaryIO

from dimcheck.lint.results import Analysis, SourceError, Summary, SummaryLookup
from dimcheck.project.files.limits import MAX_CODE_BYTES, check_nesting, check_size
from dimcheck.project.running.jobs import Failure, Job, Mode, Outcome, digest

_FRAMES_PER_JOB = 20_000
_CHARACTERS_BETWEEN_COLLECTIONS = 1_000_000
_COLLECTIONS_BETWEEN_FULL_ONES = 3


class _Server:
    def __init__(self, requests: BinaryIO, replies: BinaryIO, seconds: float) -> None:
        self._requests = requests
        self._replies = replies
        self._seconds = seconds
        self._uncollected = 0
        self._collections = count(1)

    def serve(self) -> str | None:
        """Run jobs until something else arrives, which is the summary that was asked for."""
        while isinstance(message := self._receive(), Job):
            sys.setrecursionlimit(sum(1 for _ in traceback.walk_stack(None)) + _FRAMES_PER_JOB)
            _allow(self._seconds)
            self._send(_run(message, cache(self._look_up) if message.mode != Mode.ISOLATED else lambda _: None))
            self._collect_garbage(len(message.text))
        return message

    def _collect_garbage(self, characters: int) -> None:
        self._uncollected += characters
        if self._uncollected > _CHARACTERS_BETWEEN_COLLECTIONS:
            self._uncollected = 0
            gc.collect(2 if next(self._collections) % _COLLECTIONS_BETWEEN_FULL_ONES == 0 else 0)

    def _look_up(self, dotted: str) -> Summary | None:
        frames, seconds = sys.getrecursionlimit(), _allow(self._seconds)
        self._send(dotted)
        summary = self.serve()
        sys.setrecursionlimit(frames)
        _allow(seconds)
        return None if summary is None else _decoded(summary)

    def _send(self, message: Outcome | str) -> None:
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


@lru_cache(maxsize=256)
def _decoded(summary: str) -> Summary:
    decoded: Summary = json.loads(summary)
    return decoded


@cache
def _load_analysis() -> Callable[..., Analysis]:
    """On the first job, so that a broken installation is reported like any other failure."""
    from dimcheck.lint.analysis import analyse
    from dimcheck.project.running.quick_parser import quicken_parser

    quicken_parser()
    # What is loaded now lasts, so the collector need not go through it again and again.
    gc.freeze()
    return analyse


def _run(job: Job, summaries: SummaryLookup) -> Outcome:
    try:
        check_size(len(job.text), MAX_CODE_BYTES)
        analyse = _load_analysis()
        text, broken_cells = job.text, list[Failure]()
        if job.cell_starts:
            from dimcheck.project.running.cells import without_broken_cells

            text, broken_cells = without_broken_cells(text, job.cell_starts)
        check_nesting(text)
        extras = {"with_inferred": job.mode == Mode.INFERRED, "with_survey": job.mode == Mode.SURVEY}
        analysis = analyse(text, job.module, job.facts, summaries, **extras)
        summary = json.dumps(
            {**analysis.summary, "installed": True} if job.is_installed else analysis.summary, separators=(",", ":")
        )
        findings = [] if job.mode == Mode.ISOLATED or job.is_installed else analysis.findings
        counts = analysis.known_operands, analysis.operands
        survey = analysis.survey and json.dumps(analysis.survey, separators=(",", ":"))
        outcome = Outcome(None, findings, summary, digest(summary), *counts, analysis.inferred, survey=survey)
        return outcome._replace(broken_cells=broken_cells, matched_signatures=analysis.matched_signatures)
    except SourceError as error:
        return Outcome(Failure(error.reason, error.line, error.column))
    except MemoryError:
        return Outcome(Failure("ran out of memory; add it to `exclude`", is_internal=True))
    # Not Exception: a panic in libcst's parser is a BaseException.
    except BaseException as error:
        frame = traceback.extract_tb(error.__traceback__, limit=-1)[0]
        where = f"{os.path.basename(frame.filename)}:{frame.lineno}"
        reason = f"internal error, please report it: {type(error).__name__} at {where}: {str(error)[:200]}"
        return Outcome(Failure(reason, is_internal=True))


def main(seconds: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    warnings.simplefilter("ignore")
    # A parse makes millions of objects, and collecting among them as they come costs a quarter of its time.
    gc.disable()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    _Server(sys.stdin.buffer, replies, seconds).serve()
