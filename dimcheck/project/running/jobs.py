"""What passes between the driver and a worker process, and is kept in the cache."""

from collections.abc import Sequence
from enum import StrEnum
from hashlib import sha256
from typing import NamedTuple

from dimcheck.lint.results import Finding, InferredUnit, ModuleName, ProjectFacts


class Mode(StrEnum):
    FULL = "full"
    # With no code left out, so that all its operands are counted.
    COUNTED = "counted"
    # With the units for hover and inlay hints.
    INFERRED = "inferred"
    # With what is unknown and where it could be declared, for `dimcheck coverage`.
    SURVEY = "survey"


class Job(NamedTuple):
    text: str
    module: ModuleName
    facts: ProjectFacts
    # The module belongs to an installed package.
    is_installed: bool = False
    cell_starts: Sequence[int] = ()
    # Every import is unknown. This is what breaks an import cycle.
    is_isolated: bool = False
    # Whether code that cannot matter is left out, and definitions are summarised one at a time.
    skims: bool = True
    # Whether long tables of literals are cut down.
    abridges: bool = True
    # The text is that of an editor, or of a fix, and not yet saved.
    is_edited: bool = False
    # Jobs with one number are about the same text and the same imports, so a worker may keep what it has worked out.
    session: int = 0
    # A mode to check the module in, or what another module asks of it.
    task: str = Mode.FULL


# Stands for a job, by its session and its task, since the worker may have the rest.
Request = tuple[int, str]
# A worker's reply to a request that it does not have the job for.
WANTS_JOB = 0


class Question(NamedTuple):
    module: str
    about: str


class Failure(NamedTuple):
    reason: str
    line: int | None = None
    column: int | None = None
    # The fault lies with dimcheck or the machine rather than with the text, so it is not cached.
    is_internal: bool = False


class Outcome(NamedTuple):
    failure: Failure | None = None
    findings: Sequence[Finding] = ()
    # As JSON text, which only a worker decodes. A check of a whole module gives its index.
    answer: str | None = None
    known_operands: int = 0
    operands: int = 0
    inferred: Sequence[InferredUnit] = ()
    # The cells of a notebook that were left out, each with the reason.
    broken_cells: Sequence[Failure] = ()
    matched_signatures: Sequence[str] = ()
    # As JSON text, like the summary.
    survey: str | None = None
    # Code that cannot change a finding was left out, and no operands were counted.
    is_skimmed: bool = False


def digest(*parts: str) -> str:
    return sha256("\0".join(parts).encode("utf-8", "surrogatepass")).hexdigest()[:32]
