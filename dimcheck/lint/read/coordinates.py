"""Latitudes and longitudes, which are in degrees where the code around them speaks of nothing else."""

import re

from dimcheck.lint.model.measures import claimed, plain
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.words import words_of
from dimcheck.lint.tables import word_set

# A degree of latitude is 111 km long.
_DEGREES = re.compile(r"(?i)degree|_deg\b|(?<![\w.])111(?:\.\d+|_?\d{3}(?:\.\d*)?)?(?![\w.])")
_RADIANS = re.compile(r"(?i)rad(?!ius|ii)|\bpi\b|180|0\.0174|57\.29|d2r|dtor")


def is_coordinate(name: str) -> bool:
    words = [word.rstrip("0123456789") for word in words_of(name)]
    return not word_set("names", "coordinates").isdisjoint(words) and word_set("names", "spoilers").isdisjoint(words)


def coordinate_in(name: str, function: str) -> Measure | None:
    """`function` is the source of the function that uses the name."""
    is_in_degrees = _DEGREES.search(function) and not _RADIANS.search(function)
    return claimed(plain("°"), name, "coordinate") if is_in_degrees else None
