"""The table's units and constants, derived from their definitions, and the dialect of the standards."""

import builtins
import keyword
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from dimcheck import standards
from dimcheck.algebra import equation, parser
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.kind import CELSIUS, NUMBER, Kind
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.unit import Unit
from dimcheck.standards import PrefixEntry, UnitEntry

_SHORTENED_NAMES = {"kiloohm": "kilohm", "megaohm": "megohm"}


class Spelling(NamedTuple):
    """Which unit of the table a word stands for."""

    entry: UnitEntry
    prefix: PrefixEntry | None = None

    @property
    def symbol(self) -> str:
        own = self.entry.name if self.entry.symbol_collides else self.entry.symbols[0]
        return self.prefix.symbols[0] + own if self.prefix else own

    @property
    def name(self) -> str:
        return (self.prefix.name if self.prefix else "") + self.entry.name

    @property
    def unit(self) -> Unit:
        unit = _defined(self.entry.name)
        if self.prefix:
            unit = unit.scaled(Fraction(self.prefix.base) ** self.prefix.exponent)
        return unit.named(self.symbol)


class Constant(NamedTuple):
    name: str
    kind: Kind
    value: Fraction


@cache
def symbols() -> dict[str, Spelling]:
    """Every symbol, with and without prefixes. A whole symbol wins over a prefixed one: `ft` is no femtotonne."""
    table: dict[str, Spelling] = {}
    for spelling in _spellings():
        if not spelling.entry.symbol_collides:
            for prefix in spelling.prefix.symbols if spelling.prefix else [""]:
                for symbol in spelling.entry.symbols:
                    table.setdefault(prefix + symbol, spelling)
    return table


@cache
def names() -> dict[str, Spelling]:
    """Every name in the singular, with and without prefixes."""
    table: dict[str, Spelling] = {}
    for spelling in _spellings():
        for name in (spelling.entry.name, *spelling.entry.also):
            table.setdefault((spelling.prefix.name if spelling.prefix else "") + name, spelling)
    return table | {short: table[name] for name, short in _SHORTENED_NAMES.items()}


@cache
def python_names() -> dict[str, Spelling]:
    """The names in `dimcheck.units`. Absolute levels such as dBm are absent: an erased float cannot hold one."""
    words = {snake_case(name): spelling for name, spelling in names().items()} | symbols()
    return {
        word: spelling
        for word, spelling in words.items()
        if word.isidentifier()
        and word == unicodedata.normalize("NFKC", word)
        and not (keyword.iskeyword(word) or hasattr(builtins, word) or spelling.entry.reference)
    }


def snake_case(name: str) -> str:
    return re.sub(r"\W+", "_", name).lower()


def spelling_of(word: str) -> Spelling | None:
    """What a symbol, a name or its plural stands for."""
    # The micro, ohm, kelvin and ångström signs are other code points for the same letters.
    word = unicodedata.normalize("NFC", word).replace("\u00b5", "\u03bc")
    return symbols().get(word) or _lower_case_names().get(word.lower().replace("_", " "))


@cache
def lookup(word: str) -> Unit | None:
    spelling = spelling_of(word)
    return spelling.unit if spelling else None


@cache
def standard_dialect() -> Dialect:
    """Units as the standards write them, with the ASCII forms that programmers use."""
    words = [symbol for entry in standards.units().values() for symbol in entry.symbols]
    for entry in standards.units().values():
        words += [form for name in (entry.name, *entry.also) for form in (name, *_plurals(name, entry))]
    phrases = [word for word in words if re.search("[ .-]", word)]
    return Dialect("SI", lookup, phrases, joined_symbols=True, operator_words=True)


def parse_unit(text: str) -> Unit:
    """Read a unit in the standards' dialect, or raise `UnitError`."""
    return parser.read(text, standard_dialect()).unit


@cache
def constant(name: str) -> Constant:
    entry = standards.constants()[name]
    kind = quantity(entry.quantity).kind if entry.quantity else parse_unit(entry.unit).kind
    return Constant(name, kind, equation.evaluate(entry.value, lambda other: constant(other).value))


@cache
def constant_names() -> dict[str, str]:
    """The names in `dimcheck.constants`, each with the table's name for that constant."""
    return {snake_case(word): name for name, entry in standards.constants().items() for word in (name, *entry.also)}


def prefixes_of(entry: UnitEntry) -> list[PrefixEntry]:
    allowed = entry.prefixes or ""
    return [
        prefix
        for prefix in standards.prefixes().values()
        if ("binary" in allowed if prefix.base == 2 else allowed == "decimal" or (allowed and prefix.exponent >= 3))
    ]


def _spellings() -> Iterator[Spelling]:
    entries = standards.units().values()
    yield from map(Spelling, entries)
    for entry in entries:
        yield from (Spelling(entry, prefix) for prefix in prefixes_of(entry))


def _plurals(name: str, entry: UnitEntry) -> list[str]:
    if entry.plural and name == entry.name:
        return [entry.plural]
    head = re.split(r" of | per |(?<=^degree) ", name)[0]
    ending = "es" if head.endswith("ch") else "" if head.endswith(("s", "x", "z")) else "s"
    return [head + ending + name[len(head) :]]


@cache
def _lower_case_names() -> dict[str, Spelling]:
    table = {form.lower(): found for name, found in names().items() for form in _plurals(name, found.entry)}
    return table | {name.lower(): spelling for name, spelling in names().items()}


@cache
def _defined(name: str) -> Unit:
    entry = standards.units()[name]
    unit = Unit(quantity(entry.base).kind.opened()) if entry.base else parse_unit(entry.of)
    unit = unit.scaled(equation.evaluate(entry.factor))
    kind = unit.kind.opened() if unit.kind == NUMBER else unit.kind
    if entry.reserved_for:
        kind = Kind(kind.dimension, quantity(entry.reserved_for).kind.family)
    if zero := Fraction(entry.zero):
        return replace(unit, kind=CELSIUS, offset=zero * unit.factor)
    return replace(unit, kind=kind, reference=parse_unit(entry.reference) if entry.reference else None)
