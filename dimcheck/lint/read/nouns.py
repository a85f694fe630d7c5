"""A unit against the quantity that its description names: `Reynolds number [m]`, `wind_direction` in m/s."""

import re
from functools import cache

from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.quantities import by_equivalency
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.lint.model.measures import plain, unit_text
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.words import words_of
from dimcheck.lint.tables import table, word_set

_HEAD_END = re.compile(
    r"[,;:.(\[]| - |[ _](?:of|at|in|for|on|to|used|between|above|below|over|along|through|that|which|as|with|by)[ _]"
)
_ASIDE = re.compile(r"\([^()]*\)")
_LONGEST_HEAD = 6


def contradiction(description: str, unit: Measure) -> Violation | None:
    """Only the nouns in data/nouns.toml are held to their units, since most have several."""
    words = words_of(_HEAD_END.split(description, maxsplit=1)[0])
    main_words = words_of(_ASIDE.sub("", description))
    if not 0 < len(words) <= _LONGEST_HEAD or not word_set("nouns", "changing").isdisjoint(main_words):
        return None
    noun = next((phrase for length in (3, 2, 1) if (phrase := " ".join(words[-length:])) in _units()), None)
    if noun is None or unit.kind.is_level or by_equivalency(unit.kind.dimension) in _dimensions(noun):
        return None
    # A share or an angle may stand for nearly anything: a speed in per cent, a distance in degrees.
    if unit.kind.dimension.is_one:
        return None
    article = "an" if noun[0] in "aeiou" else "a"
    usual = "a pure number" if _units()[noun][0] == "1" else f"given in {_units()[noun][0]}"
    return Violation(
        DIMENSION_MISMATCH, f"`{' '.join(words)}` is said to be in {unit_text(unit)}, but {article} {noun} is {usual}"
    )


@cache
def _units() -> dict[str, list[str]]:
    return {noun.strip(): row["units"] for row in table("nouns")["quantities"] for noun in row["nouns"].split(",")}


@cache
def _dimensions(noun: str) -> list[Dimension]:
    return [by_equivalency(plain(text).kind.dimension) for text in _units()[noun]]
