"""Dictionaries from the SI prefixes to their factors: `{"k": 1e3, "M": 1e6, "G": 1e9}`."""

from collections.abc import Iterator
from functools import cache

import libcst as cst

from dimcheck import standards
from dimcheck.algebra.violation import Violation
from dimcheck.lint.model.measures import close
from dimcheck.lint.read.conversion_names import WRONG_CONVERSION_FACTOR
from dimcheck.lint.read.factors import Fault, factor_written
from dimcheck.lint.syntax import string_value

# The others are most likely right if twice as many, and at least these, agree.
_FEWEST_AGREEING = 2
# What stands for a thousand, and whether the factor is to multiply or to divide by.
_THOUSANDS = (1000, 1024, 1e-3)


def faults_in_prefixes(node: cst.Dict) -> Iterator[Fault]:
    rows = []
    for entry in node.elements:
        key = string_value(entry.key) if type(entry) is cst.DictElement else None
        if key is None or (key and not exponents_of(key)):
            return
        if key and (factor := factor_written(entry.value)):
            rows.append((key, factor, entry.value))
    for thousand in _THOUSANDS:
        odd = [(key, factor, value) for key, factor, value in rows if not _fits(key, factor, thousand)]
        if len(rows) - len(odd) >= max(_FEWEST_AGREEING, 2 * len(odd)):
            break
    else:
        return
    for key, factor, value in odd:
        # A table may mix decimal and binary sizes.
        if not any(_fits(key, factor, other) for other in _THOUSANDS[:2]):
            message = f"the factor for the prefix {key} is {factor:.6g}, but must be {_factors(key, thousand)[0]:.6g}"
            yield Fault(value, Violation(WRONG_CONVERSION_FACTOR, message))


def exponents_of(key: str) -> list[int]:
    """The powers of ten that a prefix may stand for. Tables often ignore the case, but the one as written is first."""
    return [_exponents()[text] for text in dict.fromkeys((key, key.lower(), key.upper())) if text in _exponents()]


def _fits(key: str, factor: float, thousand: float) -> bool:
    return any(close(factor, right, 1e-6) for right in _factors(key, thousand))


def _factors(key: str, thousand: float) -> list[float]:
    return [thousand ** (exponent / 3) for exponent in exponents_of(key)]


@cache
def _exponents() -> dict[str, int]:
    decimal = (prefix for prefix in standards.prefixes().values() if prefix.base == 10)
    return {text: prefix.exponent for prefix in decimal for text in (prefix.name, *prefix.symbols)} | {"u": -6}
