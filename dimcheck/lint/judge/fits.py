"""What a statement's text shows: an empirical formula, whose constants have unseen units, or a change in place."""

import re
from collections.abc import Iterable

import libcst as cst

from dimcheck.lint.model.relations import Place
from dimcheck.lint.syntax import source_of

_COEFFICIENT = re.compile(r"(?<![\w.])(?:[1-9]\d*\.\d*[1-9]\d|0\.0*[1-9]\d{2})\d*")
_COEFFICIENTS_IN_A_FIT = 3
_FITTED_POWER = re.compile(
    r"\*\* *\(?-?\d*\.(?!5\b|50\b|0\b|25\b)\d+|\bexp\((?:\w+ ?[+-] ?\w+ ?[*/] ?\w+|\w+ ?[*/] ?\w+ ?[+-] ?\w+)\)"
)


def is_empirical(place: Place) -> bool:
    """Whether the statement has several long decimals, a power that no law has, or `exp(a + b * x)`."""
    source = _source(place)
    return len(set(_COEFFICIENT.findall(source))) >= _COEFFICIENTS_IN_A_FIT or bool(_FITTED_POWER.search(source))


def is_sum_of_logarithms(place: Place) -> bool:
    """In a fitted level, each logarithm has whatever coefficient the measurements gave it."""
    return _source(place).count("log10(") > 1


def is_sutherlands_law(place: Place) -> bool:
    """It adds a constant in kelvins to a reference temperature, and is known by its power."""
    return bool(re.search(r"\*\* *(?:1\.5|\(3\.?0? ?/ ?2)", _source(place)))


def has_squared_literal(place: Place) -> bool:
    """`100**2` converts an area or a variance, whatever is said of the value."""
    return bool(re.search(r"\d\)? *\*\* *2\b", _source(place)))


def has_names(place: Place, names: Iterable[str]) -> bool:
    return set(names) <= set(re.findall(r"\w+", _source(place) or source_of(place.node)))


def is_in_place(place: Place) -> bool:
    target, _, value = _source(place).partition(" = ")
    return type(place.statement) is cst.Assign and target in value


def _source(place: Place) -> str:
    return source_of(place.statement) if isinstance(place.statement, cst.BaseSmallStatement) else ""
