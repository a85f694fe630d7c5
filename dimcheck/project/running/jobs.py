"""What passes between the driver and a worker process, and is kept in the cache."""

from collections.abc import Sequence
from enum import StrEnum
from hashlib import sha256
from typing import NamedTuple

from dimcheck.lint.results import Finding, InferredUnit, ModuleName, ProjectFacts


class Mode(StrEnum):
    FULL = "full"
    # For the summary alone, with every import unknown. This is what breaks an import cycle.
    ISOLATED = "isolated"
    # With the units for hover and inlay hints.
    INFERRED = "inferred"
    # With what is unknown and where it could be declared, for `dimcheck coverage`.
    SURVEY = "survey"


class Job(NamedTuple):
    text: str
    module: ModuleName
    facts: ProjectFacts
    mode: Mode
    # The module belongs to an installed package, so only its summary is wanted.
    is_installed: bool = False
    cell_starts: Sequence[int] = ()


class Failure(NamedTuple):
    reason: str
    line: int | None = None
    column: int | None = None
    # The fault lies with dimcheck or the machine rather than with the text, so it is not cached.
    is_internal: bool = False


class Outcome(NamedTuple):
    failure: Failure | None = None
    findings: Sequence[Finding] = ()
    # As JSON text, which only a worker decodes.
    summary: str | None = None
    summary_digest: str | None = None
    known_operands: int = 0
    operands: int = 0
    inferred: Sequence[InferredUnit] = ()
    # The cells of a notebook that were left out, each with the reason.
    broken_cells: Sequence[Failure] = ()
    matched_signatures: Sequence[str] = ()
    # As JSON text, like the summary.
    survey: str | None = None


def digest(*parts: str) -> str:
    return sha256("\0".join(parts).encode("utf-8", "surrogatepass")).hexdigest()[:32]
