"""Runs `dimcheck check` on a commit, in a process of its own."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.ecosystem.clones import Clone
from benchmarks.ecosystem.errors import BenchmarkError
from benchmarks.ecosystem.trees import export

# With -P, no module of the checked code can be imported from the working folder.
_COMMAND = (sys.executable, "-P", "-m", "dimcheck", "check", "--format=json", "--no-cache", "--jobs=1")


class Finding(NamedTuple):
    path: str
    cell: int | None
    line: int
    code: str
    severity: str
    confidence: str
    message: str

    @classmethod
    def from_json(cls, row: Mapping[str, Any]) -> "Finding":
        # Versions that do not grade their findings can still be measured, for comparison.
        confidence = row.get("confidence", "high" if row["severity"] == "error" else "medium")
        path = Path(row["path"]).as_posix()
        return cls(path, row.get("cell"), row["line"], row["code"], row["severity"], confidence, row["message"])

    @property
    def is_low(self) -> bool:
        return self.confidence == "low"

    @property
    def position(self) -> str:
        return f"cell {self.cell}:{self.line}" if self.cell else str(self.line)

    @property
    def heading(self) -> str:
        return f"{self.severity}[{self.code}]"


class Checked(NamedTuple):
    findings: Sequence[Finding]
    # What dimcheck said of the files it could not check. Real repositories hold templates and broken scripts.
    unchecked: Sequence[str] = ()
    # What dimcheck said, if it crashed or refused to run.
    failure: str | None = None


class Linter(NamedTuple):
    clones: Mapping[str, Clone]
    options: Sequence[str]

    def try_out(self) -> None:
        """Fail once, and not for each row, if dimcheck does not start or refuses the options."""
        with tempfile.TemporaryDirectory() as folder:
            if failure := self._run(Path(folder), ".").failure:
                raise BenchmarkError(f"dimcheck does not run: {failure}")

    def check(self, repo: str, revision: str, path: str = ".") -> Checked:
        tree = export(self.clones[repo], revision)
        checked = self._run(tree, path) if (tree / path).exists() else Checked([], failure=f"there is no {path}")
        return checked._replace(failure=checked.failure and f"{repo} at {revision}: {checked.failure}")

    def _run(self, folder: Path, path: str) -> Checked:
        command = [*_COMMAND, *self.options, "--", path]
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace", check=False)
        said = done.stderr.strip().splitlines()
        try:
            findings = [Finding.from_json(row) for row in json.loads(done.stdout)]
        except json.JSONDecodeError:
            return Checked([], failure=said[-1] if said else f"no JSON, and exit status {done.returncode}")
        crashes = [line for line in said if "internal error" in line]
        if "Traceback" in done.stderr:
            crashes.append(said[-1])
        unchecked = [line.removeprefix("error: ") for line in said if line.startswith("error: ")]
        return Checked(findings, unchecked, "\n    ".join(crashes) or None)
