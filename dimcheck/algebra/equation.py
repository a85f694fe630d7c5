"""The table's equations: products and quotients of powers of names and numbers."""

import ast
import re
from collections.abc import Callable, Iterator
from fractions import Fraction

# Enough digits that any float made from a factor is correctly rounded.
IRRATIONALS = {
    "pi": Fraction("3.141592653589793238462643383279502884197"),
    "ln2": Fraction("0.693147180559945309417232121458176568076"),
    "ln10": Fraction("2.302585092994045684017991454684364207601"),
}
_NUMBER = r"\d+(?:\.\d+)?(?:e-?\d+)?"
OPERAND = re.compile(rf"(?<![\^\d]){_NUMBER}|[A-Za-z](?:[\w\- ]*\w)?")


def factors(equation: str) -> list[tuple[str, int]]:
    """Each operand with its exponent: `a^2 / (2 * b)` gives a², 2⁻¹ and b⁻¹. A sign is dropped."""
    if OPERAND.fullmatch(equation):
        return [(equation, 1)]
    quoted = OPERAND.sub(lambda operand: repr(operand[0]), equation).replace("^", "**")
    return list(_factors(ast.parse(quoted, mode="eval").body, 1))


def is_number(operand: str) -> bool:
    return operand in IRRATIONALS or operand[0].isdigit()


def evaluate(equation: str, value_of: Callable[[str], Fraction] = Fraction) -> Fraction:
    result = Fraction(1)
    for operand, exponent in factors(equation):
        value = (IRRATIONALS.get(operand) or Fraction(operand)) if is_number(operand) else value_of(operand)
        result *= value**exponent
    return result


def _factors(node: ast.expr, exponent: int) -> Iterator[tuple[str, int]]:
    match node:
        case ast.Constant(str(operand)):
            yield operand, exponent
        case ast.UnaryOp(ast.USub(), inner):
            yield from _factors(inner, exponent)
        case ast.BinOp(base, ast.Pow(), ast.Constant(int(power))):
            yield from _factors(base, exponent * power)
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            yield from _factors(left, exponent)
            yield from _factors(right, -exponent if isinstance(operator, ast.Div) else exponent)
        case _:
            raise ValueError(f"not a product of powers: {ast.unparse(node)}")
