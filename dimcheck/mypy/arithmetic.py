"""The algebra's operations on mypy operands, which may be unknown, with each mistake reported once."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import NamedTuple

from mypy.nodes import Expression
from mypy.types import Type

from dimcheck.algebra import erasure, operations
from dimcheck.algebra.dimension import Exponent
from dimcheck.algebra.kind import ANGLE, NUMBER, WITH_PI, Kind
from dimcheck.algebra.operations import Outcome
from dimcheck.algebra.signatures import Parameter
from dimcheck.algebra.unit import Unit
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.mypy import numbers
from dimcheck.mypy.encoding import Value, any_type
from dimcheck.mypy.session import Session

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
STORE = "cannot store {right} in an array of {left}"
_LOGARITHMS = ("log(", "log2(", "log10(")
_Rule = Callable[[Kind, Kind], Outcome]
_PRODUCTS: dict[str, _Rule] = {"*": operations.multiply, "@": operations.multiply, "/": operations.divide}
# These need operands alike, so one known operand settles the result.
_SUMS: dict[str, _Rule] = {"+": operations.add, "-": operations.subtract, "%": operations.remainder}
_SUMS |= dict.fromkeys(COMPARISONS, operations.compare)


class Operand(NamedTuple):
    value: Value
    type: Type
    expression: Expression | None


class Arithmetic:
    """One operation or call. A kind of None is unknown. After a violation, every later step is silent."""

    def __init__(self, session: Session, user: str = "") -> None:
        self.session = session
        self.user = user
        self.violation: Violation | None = None
        # The operands whose source, and not only whose type, decided the outcome.
        self.consulted: list[Expression | None] = []

    def settle(self, outcome: Outcome) -> Kind | None:
        if not isinstance(outcome, Violation):
            return outcome
        self.violation = self.violation or outcome
        return None

    def term(self, operand: Operand) -> Kind | None:
        """The kind of an operand in a sum or a comparison."""
        kind = operand.value.kind
        if kind != NUMBER:
            return kind
        self.consulted.append(operand.expression)
        return numbers.bare_kind(self.session, operand.expression, operand.type)

    def joined(self, elements: Sequence[Operand]) -> Kind | None:
        """The kind common to the elements of a collection."""
        if any(operand.expression is None and self.session.codec.is_mixed(operand.type) for operand in elements):
            return self.settle(Violation(DIMENSION_MISMATCH, f"{self.user} is given a collection of unlike quantities"))
        return reduce(self.join, map(self.term, elements)) if elements else None

    def as_one(self, elements: Sequence[Operand]) -> Operand:
        first = elements[0]
        if len(elements) == 1:
            return first
        return Operand(first.value._replace(kind=self.joined(elements)), any_type(), None)

    def binary(self, symbol: str, left: Operand, right: Operand) -> Kind | None:
        if symbol == "**":
            return self._raised(left, right)
        if symbol in _SUMS:
            kind = self._alike(_SUMS[symbol], self.term(left), self.term(right))
            return kind.opened() if kind and self._is_complex_power(kind, left, right) else kind
        if left.value.kind is None or right.value.kind is None:
            return NUMBER if symbol == "//" else None
        if symbol == "//":
            divisor = self.term(right) if left.value.kind == ANGLE else right.value.kind
            return self.settle(erasure.meet(operations.floor_divide, left.value.kind, divisor or NUMBER))
        return self.settle(_PRODUCTS[symbol](self._factor(left, right), self._factor(right, left)))

    def of_unit(self, unit: Unit) -> Kind | None:
        """A result in any other unit than the coherent one, such as degrees, is a plain number."""
        return unit.kind if unit.factor == 1 and not unit.offset and unit.kind.dimension.is_one else NUMBER

    def require(self, parameter: Parameter, unit: Unit, argument: Kind | None) -> None:
        if argument is None or argument.is_bare:
            return
        if argument.is_level and self.user.startswith(_LOGARITHMS):
            self.settle(operations.to_ratio(argument, self.user))
        if refusal := erasure.give_erased(argument, unit, self.user, parameter.name):
            self.settle(refusal)

    def join(self, left: Kind | None, right: Kind | None) -> Kind | None:
        return self._alike(operations.join, left, right)

    def meet(self, left: Kind, right: Kind, template: str) -> Outcome:
        return erasure.meet(partial(operations.join, template=template), left, right)

    def add(self, left: Kind | None, right: Kind | None) -> Kind | None:
        return self._alike(operations.add, left, right)

    def difference(self, value: Kind | None) -> Kind | None:
        return value and self.settle(operations.subtract(value, value))

    def multiply(self, left: Kind | None, right: Kind | None) -> Kind | None:
        return left and right and self.settle(operations.multiply(left, right))

    def power(self, base: Kind | None, exponent: Exponent | None) -> Kind | None:
        return base and self.settle(operations.power(base, exponent))

    def _alike(self, rule: _Rule, left: Kind | None, right: Kind | None) -> Kind | None:
        if left and right:
            return self.settle(erasure.meet(rule, left, right))
        known = left or right
        return known.opened() if known and not known.is_bare else None

    def _factor(self, operand: Operand, other: Operand) -> Kind:
        kind, scaled = operand.value.kind or NUMBER, other.value.kind or NUMBER
        if kind != NUMBER or scaled.is_bare or scaled == scaled.opened():
            return kind
        self.consulted.append(operand.expression)
        is_turned = operations.has_phase(scaled) and numbers.has_phase(self.session, operand.expression)
        return WITH_PI if is_turned or numbers.opens_family(self.session, operand.expression) else kind

    def _is_complex_power(self, kind: Kind, *terms: Operand) -> bool:
        """In P + jQ the imaginary term is open, and the real one alone must not decide the family."""
        opened = [term.expression for term in terms if term.value.kind != kind] if operations.has_phase(kind) else []
        self.consulted += opened
        return any(numbers.is_imaginary(self.session, expression) for expression in opened)

    def _raised(self, base: Operand, exponent: Operand) -> Kind | None:
        if exponent.value.kind is None or not self.settle(operations.to_ratio(exponent.value.kind, "an exponent")):
            return None
        self.consulted.append(exponent.expression)
        return self.power(base.value.kind, numbers.exponent(self.session, exponent.expression, exponent.type))
