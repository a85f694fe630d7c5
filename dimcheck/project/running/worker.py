"""A process that analyses modules for the driver, so that a crash or a hang in it costs only one file."""

import contextlib
import os
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from dimcheck.project.errors import os_reason
from dimcheck.project.running.jobs import WANTS_JOB, Failure, Job, Outcome, Question, Request

if TYPE_CHECKING:
    from subprocess import Popen

# The package is loaded by its location, and -P keeps the working folder off the path, so no checked file is imported.
_PROGRAM = """
import importlib.machinery, importlib.util, sys
spec = importlib.machinery.PathFinder.find_spec("dimcheck", [sys.argv[1]])
sys.modules["dimcheck"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["dimcheck"])
from dimcheck.project.running.worker_main import main
main(float(sys.argv[2]))
"""
PACKAGE_FOLDER = os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))


class Worker:
    """The process starts with the first job. One thread at a time may use a worker, and any may `stop` it."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._process: Popen[bytes] | None = None
        self._is_stopped = False

    def run(self, job: Job, look_up: Callable[[Question], str | None]) -> Outcome:
        """Analyse a module. `look_up` gives an answer as JSON text, and may run other jobs on this worker first."""
        while True:
            try:
                process = self._start()
            except OSError as error:
                return Outcome(Failure(f"cannot start a worker process: {os_reason(error)}", is_internal=True))
            reply = _exchange(process, (job.session, str(job.task)))
            if reply == WANTS_JOB:
                reply = _exchange(process, job)
            while type(reply) is tuple:
                answer = look_up(Question(*reply))
                if self._process is not process:
                    # Another file's job took the process down, so this one starts again.
                    break
                reply = _exchange(process, answer)
            else:
                if reply is None:
                    return Outcome(Failure(self._cause_of_death(process), is_internal=True))
                return reply if isinstance(reply, Outcome) else Outcome(answer=reply)

    def warm_up(self) -> None:
        """Start the process early, so that it loads while the driver reads the imports."""
        with contextlib.suppress(OSError):
            self._start()

    def stop(self) -> None:
        self._is_stopped = True
        if process := self._process:
            process.kill()
            process.wait()

    def close(self) -> None:
        self.stop()
        self._release()

    def _start(self) -> "Popen[bytes]":
        import subprocess

        if self._is_stopped:
            raise KeyboardInterrupt
        if self._process and self._process.poll() is not None:
            self._release()
        if self._process is None:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", _PROGRAM, os.path.dirname(PACKAGE_FOLDER), str(self._seconds)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                # With one seed, even the order of a set is the same in every worker.
                env=os.environ | {"PYTHONHASHSEED": "0"},
            )
        return self._process

    def _cause_of_death(self, process: "Popen[bytes]") -> str:
        from signal import Signals

        self._release()
        how = {-known: known.name for known in Signals}.get(process.returncode, f"exit status {process.returncode}")
        if how == "SIGPROF":
            return f"the analysis was stopped at the limit of {self._seconds:g} s; add the file to `exclude`"
        return f"the analysis crashed ({how}); the file may be too large or too deeply nested"

    def _release(self) -> None:
        """Close the pipes, which ends a process that still lives, and wait for it."""
        if process := self._process:
            self._process = None
            with contextlib.suppress(OSError), process:
                pass


def _exchange(process: "Popen[bytes]", message: Request | Job | str | None) -> Any:
    """The worker's reply, or None if it has died. The pipes are private, so pickle is safe here."""
    import pickle

    assert process.stdin and process.stdout
    try:
        process.stdin.write(pickle.dumps(message))
        process.stdin.flush()
        return pickle.load(process.stdout)
    except (OSError, EOFError, ValueError, pickle.UnpicklingError):
        return None
