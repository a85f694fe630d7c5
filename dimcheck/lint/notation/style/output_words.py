"""The word after a number in output text: `5 sec`, `300 °K`, `50 kWp`."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from dimcheck.lint.notation.data import style, words
from dimcheck.lint.notation.style.units import NONSTANDARD_SYMBOL, PARTS_PER, QUALIFIED_UNIT
from dimcheck.lint.notation.words import case_variants

# In an f-string this stands for each replacement field.
FIELD = "\0"

_AFTER_VALUE = re.compile(rf"(?:\d|{FIELD}|\}}|%\.?\d*[dfg]) (°K|[A-Za-z]\w*)(\. [a-z])?")
_ABOUT_TEMPERATURE = re.compile(r"(?i)\btemp(?:erature)?\b")


class Slip(NamedTuple):
    code: str
    message: str
    start: int
    end: int
    better: str | None = None


def word_slips(text: str) -> Iterator[Slip]:
    for found in _AFTER_VALUE.finditer(text):
        word, (start, end) = found[1], found.span(1)
        if symbol := _symbols().get(word):
            yield Slip(NONSTANDARD_SYMBOL, f"`{word}` is written {symbol}", start, end, symbol)
        elif word in ("C", "F") and _ABOUT_TEMPERATURE.search(text, 0, start):
            yield Slip(NONSTANDARD_SYMBOL, f"`{word}` lacks its degree sign", start, end, f"°{word}")
        elif word in style()["qualified"]:
            yield Slip(QUALIFIED_UNIT, f"`{word}` qualifies the unit", start, end)
        elif word in style()["parts_per"].split():
            yield Slip(PARTS_PER, f"`{word}` is no unit symbol", start, end)
        elif found[2] and word in words("everyday"):
            yield Slip(NONSTANDARD_SYMBOL, "a unit symbol takes no full stop", start, end + 1, word)


@cache
def _symbols() -> dict[str, str]:
    output = style()["output"]
    names = [name + plural for name in output["eponyms"].split() for plural in ("", "s")]
    return {
        **{word: symbol.replace("^2", "²").replace("^3", "³") for word, symbol in style()["abbreviations"].items()},
        **{word: case_variants(word)[0] for word in words("short_slips")},
        **{name: name.lower() for name in names},
        **output["stand_ins"],
    }
