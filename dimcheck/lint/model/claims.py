"""A claim is one piece of evidence for a unit. Its grade says how far it is trusted."""

from __future__ import annotations

from enum import IntEnum
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from dimcheck.lint.tables import table

if TYPE_CHECKING:
    from libcst import CSTNode

MAX_CLAIMS = 4

# The readers that other stages tell apart. All are listed in data/grades.toml.
BY_DECORATOR = "decorator"
BY_COMMENT = "comment"
BY_COMMENT_ABOVE = "comment_above"
BY_COUNT = "count"
BY_DOCSTRING = "docstring"
BY_ANY_DOCSTRING = (BY_DOCSTRING, "free_text")
BY_NAME = "name"
BY_NOUN = "noun"
BY_QUANTITY = "quantity"
BY_USE = "use"


class Grade(IntEnum):
    """Explained in data/grades.toml."""

    HINT = 0
    WEAK = 1
    FAIR = 2
    STATED = 3
    FIRM = 4
    SURE = 5
    EXACT = 6


class Claim(NamedTuple):
    """`subject` is in `unit`, by what `reader` has read at `node` or in another module."""

    subject: str
    unit: str
    reader: str
    grade: int = Grade.EXACT
    node: CSTNode | None = None
    lines_down: int = 0
    module: str = ""


def grade_named(name: str) -> Grade:
    return Grade[name.upper()]


@cache
def grade_of(reader: str) -> Grade:
    return grade_named(table("grades")["readers"][reader]["grade"])


def merged_claims(left: tuple[Claim, ...], right: tuple[Claim, ...]) -> tuple[Claim, ...]:
    """Where some must go, the weakest stay, since they are the likeliest to be wrong."""
    if not (left and right):
        return left or right
    claims = tuple(dict.fromkeys(left + right))
    return claims if len(claims) <= MAX_CLAIMS else tuple(sorted(claims, key=lambda claim: claim.grade)[:MAX_CLAIMS])
