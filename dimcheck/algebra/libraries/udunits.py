"""The `units` attribute of CF metadata, as UDUNITS-2 reads it: `kg m-2 s-1`, `days since 1970-01-01`, `K @ 273.15`."""

import math
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache

from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.dimension import TEMPERATURE, TIME
from dimcheck.algebra.kind import CELSIUS, LEVEL
from dimcheck.algebra.libraries.terms import Rewrite, Term, Token, TokenReader, absorb_number, tokenize
from dimcheck.algebra.libraries.vocabulary import Row, unit_of, vocabulary
from dimcheck.algebra.parser import Atom, Reading, UnitError, Unmodelled
from dimcheck.algebra.unit import UNIT_ONE, Unit

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_TO_PLAIN = str.maketrans(_SUPERSCRIPTS + "⁻⁺", "0123456789-+", "^*")
_LETTER = rf"(?:[^\W\d{_SUPERSCRIPTS}]|[°℃℉′″])"
_TOKENS = re.compile(
    r"(?P<shift>(?: *@| +(?i:after|from|since|ref)(?![^\W\d])) *[^()]*)"
    r"|(?P<over> */ *| +(?i:per) +)"
    # UDUNITS takes a superscript sign that follows a word for one more letter, so `s⁻¹` fails.
    rf"|(?P<power>(?:\^|\*\*)[-+]?[0-9]+|(?:(?<!{_LETTER})[⁻⁺])?[{_SUPERSCRIPTS}]+)"
    r"|(?P<logarithm>(?:log|lg|ln|lb) *\( *(?i:re):? *)"
    rf"|(?<!{_LETTER})(?P<decimal>[-+]?(?:(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+))"
    r"|(?P<integer>[-+]?[0-9]+(?![0-9]))"
    rf"""|(?P<word>[%'"]|{_LETTER}(?:(?:{_LETTER}|[0-9])*{_LETTER})?)"""
    r"|(?P<times>[-.*·]|\s+)|(?P<operator>[()])|(?P<stray>.)"
)
_REWRITES: tuple[Rewrite, ...] = (
    (re.compile(r"^\s+|\s+$"), [""]),
    # There are no fractional powers: `m^2.5` is m² times 5.
    (re.compile(rf"((?:{_LETTER}|%)(?:(?:\^|\*\*)[-+]?[0-9]+)?)\.(?=[0-9])"), [1, "*"]),
)
_SHIFT_WORD = re.compile("^ *(?:@|[a-zA-Z]+)")
_DECIMAL = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
# Whether the date exists depends on the calendar, which is another attribute.
_TIMESTAMP = re.compile(r"epoch|[-+]?[0-9][-+0-9:.T ]*(?i:Z|UTC|GMT)?")
_FACTORS = ("word", "logarithm", "(", "integer", "decimal")
_BASES = {"log": 10, "lg": 10, "ln": math.e, "lb": 2}
# The marks with which cf-units and Iris say that there is no unit to read.
_PLACEHOLDERS = frozenset({"unknown", "?", "???", "no_unit", "no unit", "no-unit", "nounit", "-"})


@cache
def lookup(word: str) -> Unit | None:
    """Names may be in any letter case. Prefixes may be stacked, but only one of them may be a symbol."""
    words = vocabulary("cf")
    prefixes: list[str] = []
    symbols = words.prefix_sets["symbol"]
    while not (row := _names().get(word.lower()) or words.rows.get(word)):
        fitting = [prefix for prefix in words.prefix_sets["name"] if word.lower().startswith(prefix)]
        if not fitting and symbols.isdisjoint(prefixes):
            fitting = [prefix for prefix in symbols if word.startswith(prefix)]
        if not fitting:
            return None
        prefixes.append(max(fitting, key=len))
        word = word[len(prefixes[-1]) :]
    if prefixes and "" in row["names"].values():
        return None
    unit = unit_of(row)
    for prefix in reversed(prefixes):
        unit = words.with_prefix(prefix, unit)
    return unit


def read_cf_unit(text: str, dialect: Dialect) -> Reading:
    """A time since an origin is read as its unit of time."""
    if text.strip().lower() in _PLACEHOLDERS or "#" in text:
        raise Unmodelled("the text stands in for a unit")
    if not text.strip():
        return Reading(UNIT_ONE, ())
    reader = _Reader(text, tokenize(text, _TOKENS, _REWRITES), dialect)
    reading = absorb_number(reader.finish(reader.shifted(0)))
    if reading.is_derived and any(atom.unit.reference for atom in reading.atoms):
        raise Unmodelled("UDUNITS combines a level with few other units")
    return reading


@cache
def _names() -> dict[str, Row]:
    return {name.lower(): row for name, row in vocabulary("cf").rows.items() if row["names"][name] == "name"}


class _Reader(TokenReader):
    def shifted(self, depth: int) -> Term:
        start = self.peek().start
        term = self.product(depth)
        if not (shift := self.take("shift")):
            return term
        origin = _SHIFT_WORD.sub("", shift.text).strip()
        dimension = term.unit.kind.dimension
        if self.unknown or (dimension == TIME and not depth and _TIMESTAMP.fullmatch(origin)):
            return term
        if dimension == TEMPERATURE and _DECIMAL.fullmatch(origin):
            unit = self.whole(term)
            offset = unit.offset + Fraction(origin) * unit.factor
            return self.as_atom(replace(unit, kind=CELSIUS if offset else unit.kind, offset=offset), start)
        if _DECIMAL.fullmatch(origin) or (dimension in (TIME, TIME**-1) and _TIMESTAMP.fullmatch(origin)):
            raise Unmodelled("an origin is followed only for a temperature or a time", shift.start)
        wanted = "a date" if dimension == TIME else "a number"
        raise UnitError(f"the origin {origin!r} is not {wanted}", shift.start)

    def product(self, depth: int) -> Term:
        self.check_depth(depth)
        term = self.factor(depth)
        while True:
            if self.take("over"):
                term = term.over(self.factor(depth))
            elif self.take("times") or self.peek().kind in _FACTORS:
                term = term.times(self.factor(depth))
            else:
                return term

    def factor(self, depth: int) -> Term:
        token = self.expect(*_FACTORS)
        if token.kind == "word":
            term = self.word(token)
        elif token.kind == "(":
            term = self.shifted(depth + 1)
            self.expect(")")
        elif token.kind == "logarithm":
            term = self.level(token, depth)
        else:
            term = Term(written_number=float(token.text))
        power = self.take("power", "integer")
        if token.kind == self.peek().kind == "word" and (not power or power.text[0] in "^*"):
            raise UnitError("UDUNITS needs a space or a full stop between two units", self.peek().start)
        return term.power(int(power.text.translate(_TO_PLAIN))) if power else term

    def level(self, opening: Token, depth: int) -> Term:
        reference = self.whole(self.product(depth + 1))
        self.expect(")")
        nepers = math.log(_BASES[opening.text.partition("(")[0].strip()]) / 2
        return self.as_atom(Unit(LEVEL, Fraction(nepers), reference=reference), opening.start)

    def whole(self, term: Term) -> Unit:
        return absorb_number(Reading(term.unit, term.atoms, term.written_number)).unit

    def as_atom(self, unit: Unit, start: int) -> Term:
        written = self.text[start : self.peek(-1).end]
        unit = unit.named(written)
        return Term(unit, (Atom(written, start, unit, 1),))
