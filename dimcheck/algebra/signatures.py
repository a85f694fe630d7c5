"""What a function does to units, written as one line: `y: Y, x: X, dx: X, axis -> Y*X`.

A parameter is `name: spec`, or a bare `name` if its unit does not matter. `*name` takes the remaining positional
arguments, and a lone `*` ends the positional parameters. A spec is a unit, or one of the variables X, Y and Z. All
arguments given for one variable must agree; a variable with no argument stands for the number one. `delta X` takes a
difference of two values of X, such as a step or a tolerance. `open X` takes any family of X's dimension.

After `->` comes the result, if it has a unit: a unit, a product of powers of variables (`X^(1/2)`, `Y/X`), or
`delta X` for a difference of two values. Several results, separated by `;`, are a tuple, with `_` for a member that
has no unit. A result of `@module.Class` is an object whose members are listed under that name.

A result of `operator +` (or `-`, `*`, `/`, `//`, `%`, `**`) says that the function is that operator on its two
arguments. `operator *+` is `x * y + z`, `operator product` multiplies all the elements together, and `operator each`
gives one result for each argument, in that argument's unit. The checker applies these itself: `solve` gives no result.
"""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import Generic, NamedTuple, Protocol, TypeAlias, TypeVar

from dimcheck import standards
from dimcheck.algebra.catalogue import standard_dialect
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.dimension import Exponent
from dimcheck.algebra.parser import read
from dimcheck.algebra.unit import UNIT_ONE, Unit

T = TypeVar("T")
A = TypeVar("A")

_OPERATORS = ("+", "-", "*", "/", "//", "%", "**", "*+", "product", "each")
_VARIABLE_SPEC = re.compile(r"(?:(delta|open) )?([XYZ])")
_VARIABLE_POWER = re.compile(r"([*/]?)\s*(delta )?([XYZ])(?:\^\(?(-?\d+(?:/\d+)?)\)?)?\s*")


class Parameter(NamedTuple):
    name: str
    spec: Unit | str | None
    is_difference: bool = False
    is_open: bool = False


class VariablePower(NamedTuple):
    variable: str
    exponent: Exponent
    is_difference: bool


class ObjectResult(NamedTuple):
    owner: str


Result: TypeAlias = Unit | ObjectResult | tuple[VariablePower, ...] | None


class Signature(NamedTuple):
    positional: tuple[Parameter, ...]
    rest: Parameter | None
    by_name: Mapping[str, Parameter]
    results: tuple[Result, ...]
    operator: str | None = None

    def bind(self, positional: Sequence[A], keywords: Mapping[str, A]) -> list[tuple[Parameter, A]]:
        """Pair the arguments of a call with the parameters that have a spec."""
        pairs = list(zip(self.positional, positional, strict=False))
        if self.rest:
            pairs += [(self.rest, argument) for argument in positional[len(self.positional) :]]
        pairs += [(self.by_name[name], argument) for name, argument in keywords.items() if name in self.by_name]
        return [pair for pair in pairs if pair[0].spec is not None]


class Arithmetic(Protocol, Generic[T]):
    """A checker's own values under the algebra's operations. The checker reports the violations."""

    def of_unit(self, unit: Unit) -> T: ...
    def require(self, parameter: Parameter, unit: Unit, argument: T) -> None: ...
    def join(self, left: T, right: T) -> T: ...
    def difference(self, value: T) -> T: ...
    def multiply(self, left: T, right: T) -> T: ...
    def power(self, base: T, exponent: Exponent) -> T: ...


def solve(signature: Signature, bound: Sequence[tuple[Parameter, T]], arithmetic: Arithmetic[T]) -> list[T | None]:
    """Check a call's arguments, and give each of its results; None for one that has no unit."""
    if signature.operator:
        return []
    variables: dict[str, T] = {}
    for parameter, argument in sorted(bound, key=lambda pair: pair[0].is_difference):
        if isinstance(spec := parameter.spec, Unit):
            arithmetic.require(parameter, spec, argument)
        elif parameter.is_difference and spec in variables:
            arithmetic.join(arithmetic.difference(variables[spec]), argument)
        elif spec is not None:
            if parameter.is_open:
                argument = arithmetic.power(arithmetic.power(argument, 2), Fraction(1, 2))
            variables[spec] = arithmetic.join(variables[spec], argument) if spec in variables else argument
    return [_evaluate(result, variables, arithmetic) for result in signature.results]


@cache
def signature_of(qualified_name: str) -> Signature | None:
    text = standards.signatures().get(qualified_name)
    return None if text is None else parse_signature(text)


def is_tabled(qualified_name: str) -> bool:
    """Whether the tables list this name or members of it."""
    return qualified_name in standards.signatures() or qualified_name in _owners()


@cache
def _owners() -> frozenset[str]:
    return frozenset(name.rpartition(".")[0] for name in standards.signatures())


@cache
def parse_signature(text: str, dialect: Dialect | None = None) -> Signature:
    """Units are read in `dialect`, by default the standard one. Raises `ValueError` if the text is no signature."""
    dialect = dialect or standard_dialect()
    parameters, _, results = text.partition("->")
    positional: list[Parameter] = []
    by_name: dict[str, Parameter] = {}
    rest, keywords_only = None, False
    for item in filter(None, map(str.strip, parameters.split(","))):
        name, _, spec = map(str.strip, item.partition(":"))
        if name != "*" and not name.removeprefix("*").isidentifier():
            raise ValueError(f"{name!r} is not a parameter name")
        parameter = _parse_parameter(name.lstrip("*"), spec, dialect)
        if name.startswith("*"):
            rest, keywords_only = parameter if parameter.name else None, True
            continue
        by_name[name] = parameter
        if not keywords_only:
            positional.append(parameter)
    if (operator := results.strip().removeprefix("operator ")) in _OPERATORS:
        return Signature(tuple(positional), rest, by_name, (), operator)
    members = tuple(_parse_result(member.strip(), dialect) for member in results.split(";") if member.strip())
    return Signature(tuple(positional), rest, by_name, members)


def _parse_parameter(name: str, spec: str, dialect: Dialect) -> Parameter:
    if variable := _VARIABLE_SPEC.fullmatch(spec):
        return Parameter(name, variable[2], is_difference=variable[1] == "delta", is_open=variable[1] == "open")
    return Parameter(name, read(spec, dialect).unit if spec else None)


def _parse_result(text: str, dialect: Dialect) -> Result:
    if text == "_":
        return None
    if text.startswith("@"):
        return ObjectResult(text[1:])
    if _VARIABLE_POWER.sub("", text) not in ("", "1") or text == "1":
        return read(text, dialect).unit
    return tuple(
        VariablePower(variable, Fraction(exponent or 1) * (-1 if operator == "/" else 1), bool(delta))
        for operator, delta, variable, exponent in _VARIABLE_POWER.findall(text)
    )


def _evaluate(result: Result, variables: Mapping[str, T], arithmetic: Arithmetic[T]) -> T | None:
    if result is None or isinstance(result, ObjectResult):
        return None
    if isinstance(result, Unit):
        return arithmetic.of_unit(result)
    factors = []
    for variable, exponent, is_difference in result:
        if variable in variables:
            value = arithmetic.difference(variables[variable]) if is_difference else variables[variable]
            factors.append(value if exponent == 1 else arithmetic.power(value, exponent))
    product = factors[0] if factors else arithmetic.of_unit(UNIT_ONE)
    for factor in factors[1:]:
        product = arithmetic.multiply(product, factor)
    return product
