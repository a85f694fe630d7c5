"""The grammars of pint, MetPy and unyt, which rewrite unit text and then read it as Python arithmetic."""

import math
import re
from collections.abc import Sequence

from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.libraries.terms import Rewrite, Term, Token, TokenReader, absorb_number, tokenize
from dimcheck.algebra.parser import Reading, UnitError, Unmodelled
from dimcheck.algebra.unit import UNIT_ONE


def _rule(pattern: str, *pieces: str | int) -> Rewrite:
    return re.compile(pattern), pieces


_NAME = "([_a-zA-Z][_a-zA-Z0-9]*)"
_PINT_SIGNS = (_rule("×", "*"), _rule("‰", " permille "), _rule("%", " percent "))
_METPY_POWERS = _rule(r"(?<=[A-Za-z)])(?<![-0-9][eE])(?=[-0-9])", "**")
_PINT_WORDS = (
    _rule(",", ""),
    _rule(" per ", "/"),
    _rule("°", "degree"),
    _rule(r"([-+*^.\\\w])\s+", 1, " "),
    _rule(f"{_NAME} squared", 1, "**2"),
    _rule(f"{_NAME} cubed", 1, "**3"),
    _rule(f"cubic {_NAME}", 1, "**3"),
    _rule(f"square {_NAME}", 1, "**2"),
    _rule(f"sq {_NAME}", 1, "**2"),
    _rule(r"\b([0-9]+\.?[0-9]*)(?=[eE|][a-zA-Z]|[a-df-zA-DF-Z])", 1, "*"),
    _rule(r"([\w.)])\s+(?=[\w(])", 1, "*"),
    _rule(r"⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:\.[⁰¹²³⁴⁵⁶⁷⁸⁹]*)?", "**(", 0, ")"),
    *(_rule(sign, plain) for sign, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·", "0123456789-*", strict=True)),
    _rule(r"\^", "**"),
)
_STRIP = _rule(r"^\s+|\s+$", "")
PINT_REWRITES = (*_PINT_SIGNS, _STRIP, *_PINT_WORDS)
METPY_REWRITES = (*_PINT_SIGNS, _METPY_POWERS, _rule(r"^/s\Z", "1", 0), _STRIP, *_PINT_WORDS)
_UNYT_REWRITES = (_rule("%", "percent"), _rule("°", "deg"))

_COMMON_TOKENS = (
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<word>[^\W0-9]\w*)|(?P<operator>\*\*|[-+*/()])"
)
# Python's tokenizer gives these a meaning of their own, or one that depends on its version.
_PYTHON_SYNTAX = r"""(?P<python>//|\+/-|[-+*/]=|->|[±'"#\\\n\r{}\[\]]|\b0[0-9]|\b[0-9]+_)"""
# pint skips any other character, such as the full stop of `kg.m`.
_PINT_TOKENS = re.compile(f"{_PYTHON_SYNTAX}|(?P<dash>[−–—‐‑])|{_COMMON_TOKENS}")
_UNYT_TOKENS = re.compile(rf"{_PYTHON_SYNTAX}|{_COMMON_TOKENS}|(?P<stray>\S)")

_SUM, _PRODUCT, _SIGN, _POWER = range(1, 5)
_PRECEDENCE = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}
_SPECIAL_NUMBERS = {"inf": math.inf, "infinity": math.inf, "nan": math.nan}


def read_pint_unit(rewrites: Sequence[Rewrite], text: str, dialect: Dialect) -> Reading:
    """`ureg.Unit(text)`, `Quantity(1, text)` and `.to(text)`."""
    return _PintUnitReader(text, tokenize(text, _PINT_TOKENS, rewrites), dialect).read()


def read_pint_quantity(rewrites: Sequence[Rewrite], text: str, dialect: Dialect) -> Reading:
    """`ureg(text)` and `Quantity(text)`."""
    return _PintQuantityReader(text, tokenize(text, _PINT_TOKENS, rewrites), dialect).read()


def read_unyt_unit(text: str, dialect: Dialect) -> Reading:
    return absorb_number(_UnytReader(text, tokenize(text, _UNYT_TOKENS, _UNYT_REWRITES), dialect).read())


class _ArithmeticReader(TokenReader):
    adds_units = True

    def read(self) -> Reading:
        for token in self.tokens:
            if token.kind == "python":
                raise Unmodelled(f"{token.text!r} is Python syntax", token.start)
            if token.kind == "dash":
                raise UnitError(f"{self.dialect.name} does not read {token.text!r} as a minus sign", token.start)
        return self.finish(self.expression(0, 0)) if self.text.strip() else Reading(UNIT_ONE, ())

    def expression(self, floor: int, depth: int) -> Term:
        """Operands joined by operators that bind more tightly than `floor`."""
        self.check_depth(depth)
        term = self.operand(depth)
        while True:
            operator = self.peek()
            precedence = _PRECEDENCE.get(operator.kind, 0)
            if precedence > floor or precedence == _POWER:
                self.index += 1
                term = self.apply(operator, term, self.expression(precedence, depth + 1))
            elif adjacent := self.adjacent(floor, depth):
                term = term.times(adjacent)
            else:
                return term

    def operand(self, depth: int) -> Term:
        if sign := self.take("+", "-"):
            term = self.expression(_SIGN, depth + 1)
            return term._replace(written_number=-term.number) if sign.kind == "-" else term
        if self.peek().kind == "(":
            return self.bracket(depth)
        token = self.expect("number", "word")
        return Term(written_number=float(token.text)) if token.kind == "number" else self.name(token, depth)

    def bracket(self, depth: int) -> Term:
        self.expect("(")
        term = self.expression(0, depth + 1)
        self.expect(")")
        return term

    def name(self, token: Token, depth: int) -> Term:
        return self.word(token)

    def adjacent(self, floor: int, depth: int) -> Term | None:
        """A factor that follows with no operator."""
        return None

    def apply(self, operator: Token, left: Term, right: Term) -> Term:
        if operator.kind in ("*", "/"):
            return left.times(right) if operator.kind == "*" else left.over(right)
        if operator.kind == "**":
            if not right.atoms:
                return left.power(right.number)
            fault = UnitError("an exponent must be a number", operator.start)
            may_work = right.unit.kind.dimension.is_one
        elif not left.atoms and not right.atoms:
            return Term(written_number=left.number + (right.number if operator.kind == "+" else -right.number))
        else:
            verb = "a sum" if operator.kind == "+" else "a subtraction"
            fault = UnitError(f"{self.dialect.name} reads {operator.text!r} here as {verb}", operator.start)
            may_work = left.unit.kind.dimension == right.unit.kind.dimension or not left.number * right.number
        has_level = any(atom.unit.reference for atom in left.atoms + right.atoms)
        if self.adds_units and (may_work or has_level or self.unknown):
            raise Unmodelled("arithmetic on quantities is not followed", operator.start)
        raise fault


class _PintReader(_ArithmeticReader):
    def adjacent(self, floor: int, depth: int) -> Term | None:
        if self.peek().kind == "(":
            return self.bracket(depth)
        if floor < _PRODUCT and self.peek().kind in ("number", "word"):
            return self.expression(_PRODUCT, depth + 1)
        return None


class _PintUnitReader(_PintReader):
    adds_units = False

    def finish(self, term: Term) -> Reading:
        if term.number != 1:
            raise UnitError(f"{self.dialect.name} allows no numerical factor in a unit")
        if not all(atom.exponent for atom in term.atoms):
            raise Unmodelled("pint fails on some powers of zero")
        return super().finish(term._replace(written_number=None))


class _PintQuantityReader(_PintReader):
    def name(self, token: Token, depth: int) -> Term:
        special = _SPECIAL_NUMBERS.get(token.text.lower())
        return self.word(token) if special is None else Term(written_number=special)


class _UnytReader(_ArithmeticReader):
    def name(self, token: Token, depth: int) -> Term:
        return self.bracket(depth).power(0.5) if token.text == "sqrt" else self.word(token)
