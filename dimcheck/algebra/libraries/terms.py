"""What the libraries' grammars share: tokens that remember where they were written, and products of units."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.dimension import MAX_EXPONENT, rational_exponent
from dimcheck.algebra.parser import LARGEST_FACTOR, MAX_DEPTH, Atom, PastLimit, Reading, UnitError, Unmodelled
from dimcheck.algebra.unit import UNIT_ONE, Unit, number

# A pattern and what replaces it: pieces of text, and the numbers of the groups to keep.
Rewrite = tuple[re.Pattern[str], Sequence[str | int]]

_TOO_HIGH = f"an exponent may be at most {MAX_EXPONENT}"


class Token(NamedTuple):
    """`kind` is the name of the pattern's group, or the text itself for an operator. The span is in the original."""

    kind: str
    text: str
    start: int
    end: int


class Term(NamedTuple):
    """A number, if one was written, times a product of units."""

    unit: Unit = UNIT_ONE
    atoms: tuple[Atom, ...] = ()
    written_number: float | None = None

    @property
    def number(self) -> float:
        return 1.0 if self.written_number is None else self.written_number

    def times(self, other: "Term") -> "Term":
        return self._with(other, self.unit * other.unit, self.atoms + other.atoms, self.number * other.number)

    def over(self, other: "Term") -> "Term":
        if not other.number:
            raise UnitError("the text divides by zero")
        atoms = self.atoms + tuple(atom._replace(exponent=-atom.exponent) for atom in other.atoms)
        return self._with(other, self.unit / other.unit, atoms, self.number / other.number)

    def power(self, value: float) -> "Term":
        try:
            raised = None if self.written_number is None else math.pow(self.number, value)
            if not self.atoms:
                return Term(written_number=raised)
            exponent = rational_exponent(value)
            if any(abs(atom.exponent * value) > MAX_EXPONENT for atom in self.atoms):
                raise PastLimit(_TOO_HIGH)
            if exponent is None:
                raise Unmodelled("an exponent must be a simple fraction")
            atoms = tuple(atom._replace(exponent=atom.exponent * exponent) for atom in self.atoms)
            return Term(_within_range(self.unit**exponent), atoms, raised)
        except UnitError:
            raise
        except OverflowError:
            raise PastLimit(_TOO_HIGH) from None
        except ValueError:
            raise Unmodelled("the power is no ordinary number") from None

    def _with(self, other: "Term", unit: Unit, atoms: tuple[Atom, ...], value: float) -> "Term":
        has_number = self.written_number is not None or other.written_number is not None
        return Term(_within_range(unit), atoms, value if has_number else None)


class TokenReader:
    """A cursor over tokens. An unknown word is held back, so that it is blamed only if nothing else is wrong."""

    def __init__(self, text: str, tokens: Iterable[Token], dialect: Dialect) -> None:
        self.text = text
        self.tokens = [*tokens, Token("end", "", len(text), len(text))]
        self.dialect = dialect
        self.index = 0
        self.unknown: UnitError | None = None

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.index + ahead, len(self.tokens) - 1)]

    def take(self, *kinds: str) -> Token | None:
        if (token := self.peek()).kind not in kinds:
            return None
        self.index += 1
        return token

    def expect(self, *kinds: str) -> Token:
        if token := self.take(*kinds):
            return token
        raise self.unexpected()

    def unexpected(self) -> UnitError:
        token = self.peek()
        written = self.text[token.start : token.end].strip() or token.text
        return UnitError(f"unexpected {written!r}" if written else "the unit ends too early", token.start)

    def check_depth(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise PastLimit(f"a unit may nest at most {MAX_DEPTH} deep", self.peek().start)

    def word(self, token: Token) -> Term:
        written = self.text[token.start : token.end]
        unit = self.dialect.lookup(token.text)
        if unit is None:
            self.unknown = self.unknown or UnitError(f"unknown unit {written!r}", token.start, written)
            unit = UNIT_ONE
        return Term(_within_range(unit), (Atom(written, token.start, unit, 1),))

    def finish(self, term: Term) -> Reading:
        """The units of the whole text, with its number set aside."""
        self.expect("end")
        if self.unknown:
            if not sum(atom.exponent for atom in term.atoms if atom.text == self.unknown.word):
                raise Unmodelled("some libraries never look up a word that cancels", self.unknown.start)
            raise self.unknown
        # Where the other symbols cancel, the one that is left keeps its zero and its family.
        alone = (atom.unit for atom in term.atoms if atom.unit.terms == term.unit.terms)
        return Reading(next(alone, term.unit) if term.unit.terms else term.unit, term.atoms, term.written_number)


def absorb_number(reading: Reading) -> Reading:
    """For libraries in which a number is part of the unit, as in `1e-3 m`."""
    value = reading.magnitude
    if value is None:
        return reading
    if not 0 < value < math.inf:
        raise Unmodelled("the unit's scale is not a positive number")
    scale = number(Fraction(f"{value:.15g}"), f"{value:.15g}")
    unit = replace(scale * reading.unit, reference=reading.unit.reference)
    return Reading(_within_range(unit), reading.atoms)


def tokenize(text: str, pattern: re.Pattern[str], rewrites: Iterable[Rewrite] = ()) -> list[Token]:
    """Rewrite the text as the library does, and split it by the named groups of `pattern`. The rest is skipped."""
    spans = [(index, index + 1) for index in range(len(text))]
    for rewrite in rewrites:
        text, spans = _rewritten(text, spans, rewrite)
    return [
        Token(found[0] if kind == "operator" else kind, found[0], spans[found.start()][0], spans[found.end() - 1][1])
        for found in pattern.finditer(text)
        if (kind := found.lastgroup)
    ]


def _rewritten(text: str, spans: list[tuple[int, int]], rewrite: Rewrite) -> tuple[str, list[tuple[int, int]]]:
    pattern, pieces = rewrite
    for found in reversed(list(pattern.finditer(text))):
        start, end = found.span()
        whole = (spans[min(start, len(spans) - 1)][0], spans[end - 1][1])
        new_text, new_spans = "", []
        for piece in pieces:
            new_text += piece if isinstance(piece, str) else found[piece]
            new_spans += [whole] * len(piece) if isinstance(piece, str) else spans[slice(*found.span(piece))]
        text, spans = text[:start] + new_text + text[end:], spans[:start] + new_spans + spans[end:]
    return text, spans


def _within_range(unit: Unit) -> Unit:
    if unit.factor > LARGEST_FACTOR or unit.factor * LARGEST_FACTOR < 1:
        raise Unmodelled("the unit is too large or too small")
    return unit
