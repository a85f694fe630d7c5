"""Timing whole processes, and the rows of the report."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

# Gives the seconds that one run took.
Trial = Callable[[], float]
# As an installed program runs: from compiled modules.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
_PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


class Row(NamedTuple):
    what: str
    against: str
    ours: float
    theirs: float
    target: str = ""
    unit: str = "s"

    @property
    def is_missed(self) -> bool:
        return bool(self.target) and round(self.ours / self.theirs, 2) > float(self.target)

    def __str__(self) -> str:
        figures = (f"{figure:.3g} {self.unit}" for figure in (self.ours, self.theirs))
        ratio = f"{self.ours / self.theirs:.2f}" if self.ours >= self.theirs / 10 else f"{self.ours / self.theirs:.2g}"
        target = f"{self.target}, missed" if self.is_missed else self.target
        return f"| {' | '.join((self.what, self.against, *figures, ratio, target))} |"


def tool(name: str) -> str:
    return str(Path(sys.executable).with_name(name))


def run(command: Sequence[str], folder: Path, statuses: Sequence[int] = (0, 1)) -> str:
    done = subprocess.run(command, cwd=folder, env=ENVIRONMENT, capture_output=True, text=True, check=False)
    if done.returncode not in statuses or "Traceback" in done.stderr:
        raise SystemExit(f"{' '.join(command)[:200]} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def process(command: Sequence[str], folder: Path, statuses: Sequence[int] = (0, 1)) -> Trial:
    def trial() -> float:
        start = time.perf_counter()
        run(command, folder, statuses)
        return time.perf_counter() - start

    return trial


def peak_megabytes(command: Sequence[str], folder: Path) -> float:
    """Of the largest process that the command starts."""
    return int(run([sys.executable, "-c", _PEAK_MEMORY, *command], folder)) / 1e6


def medians(trials: Mapping[str, Trial], runs: int) -> dict[str, float]:
    """The trials take turns, so that a busy moment falls on all alike."""
    rounds = [{name: trial() for name, trial in trials.items()} for _ in range(runs)]
    return {name: median(times[name] for times in rounds) for name in trials}
