"""Who reads a piece of unit text, and how a unit is spelled for them."""

import math
import re
from dataclasses import replace
from enum import Enum, auto
from functools import cache, lru_cache
from typing import NamedTuple

from dimcheck.algebra import catalogue, parser
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.dimension import BASE_UNITS, Dimension, Exponent
from dimcheck.algebra.libraries import attribute_unit, dialect_of
from dimcheck.algebra.libraries.vocabulary import vocabulary
from dimcheck.algebra.parser import Reading
from dimcheck.algebra.unit import Unit
from dimcheck.lint.facts import Pairs, extended
from dimcheck.lint.read.prose import informal_dialect

_TITLES = {"metpy": "MetPy", "cf": "UDUNITS"}
_TIMES = {"cf": " ", "astropy": " "}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ASCII = str.maketrans({"μ": "u", "°": "deg"})


class Place(Enum):
    CODE = auto()  # a library parses the text when the line runs
    METADATA = auto()  # a library will parse it from a file
    TABLE = auto()  # a library may parse it, or only people may read it
    ANNOTATION = auto()
    LABEL = auto()
    DOCSTRING = auto()


class Reader(NamedTuple):
    place: Place
    dialect: Dialect
    # None where the text is written for people, by the standards' rules.
    library: str | None = None
    with_number: bool = False

    @property
    def title(self) -> str:
        return _TITLES.get(self.library, self.library) if self.library else "the SI"

    @property
    def is_pint(self) -> bool:
        return self.library in ("pint", "metpy")

    def parse(self, text: str) -> Reading:
        return (parser.read_quantity if self.with_number else parser.read)(text, self.dialect)

    def read(self, text: str) -> Reading | None:
        try:
            return self.parse(text)
        except parser.UnitError:
            return None

    def product(self, factors: list[tuple[str, Exponent]]) -> str:
        return _TIMES.get(self.library or "", "*" if self.library else "·").join(
            symbol + self._power(exponent) for symbol, exponent in factors
        )

    def _power(self, exponent: Exponent) -> str:
        if exponent == 1:
            return ""
        if exponent.denominator != 1:
            return f"**({exponent})"
        if self.library is None:
            return str(exponent).translate(_SUPERSCRIPTS)
        return str(exponent) if self.library in _TIMES else f"**{exponent}"


def library_reader(place: Place, library: str, definitions: Pairs = (), with_number: bool = False) -> Reader:
    return Reader(place, extended(dialect_of(library), definitions), library, with_number)


def human_reader(place: Place, definitions: Pairs = ()) -> Reader:
    return Reader(place, extended(_human_dialect(), definitions))


@cache
def _human_dialect() -> Dialect:
    """The standards' units, then informal spellings, then the longer names of pint, which impunity's users write."""

    def lookup(word: str) -> Unit | None:
        known = catalogue.lookup(word) or informal_dialect().lookup(word)
        return known or (attribute_unit("pint", word) if "_" in word or word in ("dimensionless", "kt") else None)

    return replace(informal_dialect(), name="human", lookup=lookup)


def si_dimension(unit: Unit) -> Dimension:
    """A unit's dimension without the bases that only a library has, such as astropy's radian."""
    return Dimension({base: power for base, power in unit.kind.dimension.exponents if base in BASE_UNITS})


def same_unit(one: Unit, other: Unit, tolerance: float = 1e-12) -> bool:
    return (
        si_dimension(one) == si_dimension(other)
        and math.isclose(one.factor, other.factor, rel_tol=tolerance)
        and math.isclose(one.offset, other.offset, rel_tol=tolerance)
    )


@lru_cache(maxsize=1024)
def respelled(text: str, reader: Reader) -> str | None:
    """Text that people can read as a unit, written so that `reader` reads the same unit."""
    meant = human_reader(Place.LABEL).read(text)
    if meant is None or not meant.atoms:
        return None
    factors = []
    for atom in meant.atoms:
        if (symbol := _symbol_for(atom.text, atom.unit, reader)) is None:
            return None
        factors.append((symbol, atom.exponent))
    above = [factor for factor in factors if factor[1] > 0]
    below = [(symbol, -exponent) for symbol, exponent in factors if exponent < 0]
    written = reader.product(factors)
    if below and reader.library != "cf" and (reader.library != "astropy" or "/" in text):
        divisor = reader.product(below)
        written = f"{reader.product(above) or 1}/{divisor if len(below) == 1 else f'({divisor})'}"
    return written if _means(written, meant.unit, reader) else None


def meaning_of(word: str, reader: Reader) -> str:
    """The full name of the unit that a reader takes a word for: `millibarn` for pint's `mb`."""
    if reader.library is None:
        spelling = catalogue.spelling_of(word)
        return spelling.name if spelling else word
    words = vocabulary(reader.library)
    for singular in (word, word.removesuffix("s")):
        for prefix in ("", *words.prefixes):
            if singular.startswith(prefix) and (row := words.rows.get(singular[len(prefix) :])):
                twins = [name for name, entry in words.prefixes.items() if entry == words.prefixes.get(prefix)]
                plurals = {f"{name}es" for name in row["names"]}
                names: list[str] = [name for name in row["names"] if name not in plurals]
                name = names[0] if reader.is_pint else max(names, key=lambda name: len(name.removesuffix("s")))
                return (max(twins, key=len, default="") + name).replace("_", " ")
    return word


def _symbol_for(word: str, unit: Unit, reader: Reader) -> str | None:
    candidates = [word]
    if spelling := catalogue.spelling_of(word) or catalogue.spelling_of(str(unit)):
        entry, prefix = spelling
        symbols = [(prefix.symbols[0] if prefix else "") + symbol for symbol in entry.symbols]
        names = [(prefix.name if prefix else "") + name for name in (*entry.also, entry.name)]
        candidates += [symbol.translate(_ASCII) if reader.library else symbol for symbol in symbols] + symbols
        candidates += [form for name in names for form in (name.replace(" ", "_"), catalogue.snake_case(name))]
        if reader.library:
            # The library's own name for the unit, such as pint's `metric_horsepower` or astropy's `Angstrom`.
            endings = {entry.name.split()[-1].lower(), *(name.lower() for name in entry.also)}
            candidates += [name for name in vocabulary(reader.library).rows if name.lower() in endings]
        if not prefix and re.search("[*/]", entry.of) and entry.factor == "1":
            compound = respelled(entry.of, reader)
            candidates += [compound] if compound else []
    if reader.library:
        candidates.sort(key=lambda candidate: not candidate.isascii())
    return next((candidate for candidate in candidates if _means(candidate, unit, reader)), None)


def _means(text: str, unit: Unit, reader: Reader) -> bool:
    reading = reader.read(text)
    # The libraries' calories and years differ a little from the table's.
    return reading is not None and same_unit(reading.unit, unit, 1e-3)
