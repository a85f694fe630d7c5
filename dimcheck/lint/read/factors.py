"""Factors that are chosen by unit text, in a table or in branches. They must be in the ratio of their units."""

import ast
import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra.violation import Violation
from dimcheck.lint.model.measures import INFORMATION, close, is_sane
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.conversion_names import WRONG_CONVERSION_FACTOR
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.read.words import readings_of, words_of
from dimcheck.lint.syntax import last_name, source_of, string_value
from dimcheck.lint.tables import table

FORMULA = re.compile(r"[a-z]+ *[*/] *[\d.e+-]+")
_MOST_ROWS = 40


class Row(NamedTuple):
    text: str
    factor: float
    node: cst.CSTNode


class Fault(NamedTuple):
    node: cst.CSTNode
    violation: Violation


def faults_in_dictionary(node: cst.Dict) -> Iterator[Fault]:
    """`{"km": 1000, "m": 1}`, or the same with lambdas."""
    entries = [entry for entry in node.elements if type(entry) is cst.DictElement]
    if 1 < len(entries) <= _MOST_ROWS and readings_as_key(string_value(entries[0].key) or "") + readings_as_key(
        string_value(entries[1].key) or ""
    ):
        yield from _faults([_row(string_value(entry.key) or "", entry.value) for entry in entries])


def faults_in_branches(node: cst.If) -> Iterator[Fault]:
    """`if unit == "km": factor = 1000`, and its `elif`s."""
    rows: list[Row | None] = []
    clause: cst.If | cst.Else | None = node
    while type(clause) is cst.If and (texts := _tested_texts(clause.test)):
        text = max(texts, key=lambda text: (bool(readings_as_key(text)), len(text)))
        rows.append(_row_of_branch(text, clause.body))
        clause = clause.orelse
    yield from _faults(rows) if len(rows) > 1 else ()


def fault_in_row(node: cst.Tuple | cst.List | cst.Set) -> Fault | None:
    """`("m", "km", 0.001)`, or with the formula as text."""
    source, target = (readings_as_key(string_value(element.value) or "") for element in node.elements[:2])
    last = node.elements[2].value
    formula = string_value(last) or ""
    factor = _factor_in(formula) if FORMULA.fullmatch(formula) else factor_written(last)
    pairs = [
        (one, other) for one in source for other in target if _are_comparable(one, other) and one.scale != other.scale
    ]
    if not (pairs and factor) or (factor == 1 and not formula):
        return None
    rights = [(one.scale or 1) / (other.scale or 1) for one, other in pairs]
    # A bare factor may be meant for dividing by, where a formula says what is done with it.
    if any(_is_about(factor**sign, right, pairs[0][0]) for right in rights for sign in ((1,) if formula else (1, -1))):
        return None
    if not (formula or _is_slip(factor, rights[0])):
        return None
    one, other = pairs[0]
    message = f"the factor is {factor:.6g}, but one {one.label} is {rights[0]:.6g} {other.label}"
    return Fault(node, Violation(WRONG_CONVERSION_FACTOR, message))


def _faults(candidates: Sequence[Row | None]) -> Iterator[Fault]:
    rows = [row for row in candidates if row and readings_as_key(row.text)]
    if len(rows) < 2 or len({row.factor for row in rows}) == 1 or len({*_callees_in(rows)}) > 1:
        return
    # Each row, under each of its readings and in each direction, proposes a scale for the whole table.
    proposals = [(unit, row, sign) for row in rows for unit in readings_as_key(row.text) for sign in (1, -1)]
    odd, (unit, base, sign) = min(
        ((_odd_rows(rows, *proposal), proposal) for proposal in proposals), key=lambda pair: len(pair[0])
    )
    agreeing = {row.factor for row in rows if row not in odd and _expected(row, unit, base, sign)}
    # Two rows must bear each other out, or one must be the identity and the other look like a conversion.
    is_borne_out = len(agreeing) > 1 or (agreeing == {1} and all(_is_round_conversion(row.factor) for row in odd))
    if not odd or not is_borne_out or len(odd) > max(len(agreeing), 2):
        return
    for row in odd:
        right = _expected(row, unit, base, sign)[0]
        right = 1 / right if agreeing == {1} and (right > 1) != (row.factor > 1) else right
        if _is_slip(row.factor, right):
            message = (
                f"the factor for {row.text} is {row.factor:.6g}, "
                f"but beside {base.factor:.6g} for {base.text} it must be {right:.6g}"
            )
            yield Fault(row.node, Violation(WRONG_CONVERSION_FACTOR, message))


def _callees_in(rows: Sequence[Row]) -> Iterator[str]:
    """Rows that scale the results of different functions need not agree."""
    return (callee for row in rows for callee in re.findall(r"(\w+)\(\)", source_of(row.node)))


def _odd_rows(rows: Sequence[Row], unit: Measure, base: Row, sign: int) -> list[Row]:
    expected = ((row, _expected(row, unit, base, sign)) for row in rows)
    odd = [
        row for row, rights in expected if rights and not any(_is_about(row.factor, right, unit) for right in rights)
    ]
    # A reading that has nothing to do with the other rows explains none of them.
    return odd if sum(bool(_expected(row, unit, base, sign)) for row in rows) > 1 else [*rows, base]


def _expected(row: Row, unit: Measure, base: Row, sign: int) -> list[float]:
    others = (other for other in readings_as_key(row.text) if _are_comparable(unit, other))
    return [base.factor * ((other.scale or 1) / (unit.scale or 1)) ** sign for other in others]


def _are_comparable(one: Measure, other: Measure) -> bool:
    is_plain = not (one.offset or other.offset or one.kind.is_level or other.kind.is_level)
    return is_plain and one.kind == other.kind


def _is_about(factor: float, right: float, unit: Measure) -> bool:
    if unit.kind.dimension == INFORMATION:
        return any(close(factor, right * 1.024**power, 1e-3) for power in range(-5, 6))
    # Months and years come in several lengths.
    return close(factor, right, 0.03)


def _is_slip(factor: float, right: float) -> bool:
    """Whether a step of the conversion is missing, doubled or upside down."""
    error = max(factor / right, right / factor)
    decades = math.log10(error)
    is_step = any(close(error, step, 0.03) for step in (24, 60, 3600, 1024))
    return is_step or close(factor * right, 1, 0.01) or (decades > 0.5 and abs(decades - round(decades)) < 0.012)


def _is_round_conversion(factor: float) -> bool:
    size = max(factor, 1 / factor)
    return any(close(size, known, 1e-3) for known in (1024, 1e3, 1e6, 1e9, *table("conversions")["evident_factors"]))


def readings_as_key(text: str) -> list[Measure]:
    if not 0 < len(text) < 16:
        return []
    spelled = spelled_unit(text)
    listed = table("prose")["as_keys"].get(text.lower(), "").split()
    named = readings_of(text) or (readings_of(f"{text}s") if len(text) > 2 else []) if len(words_of(text)) == 1 else []
    return [
        *([spelled, *spelled.rivals] if spelled else []),
        *named,
        *(unit for word in listed for unit in readings_of(word)),
    ]


def _tested_texts(test: cst.BaseExpression) -> list[str]:
    if type(test) is not cst.Comparison or not isinstance(test.comparisons[0].operator, cst.Equal | cst.In):
        return []
    other = test.comparisons[0].comparator
    nodes = (
        [element.value for element in other.elements] if isinstance(other, cst.Tuple | cst.List | cst.Set) else [other]
    )
    return [text for text in map(string_value, nodes) if text]


def _row_of_branch(text: str, body: cst.BaseSuite) -> Row | None:
    """A branch that only sets or applies a factor."""
    lines = [body] if isinstance(body, cst.SimpleStatementSuite) else body.body
    statements = [
        small
        for line in lines
        for small in (line.body if isinstance(line, cst.SimpleStatementLine | cst.SimpleStatementSuite) else [line])
    ]
    if len(statements) != 1 or not readings_as_key(text):
        return None
    statement = statements[0]
    if isinstance(statement, cst.AugAssign) and isinstance(statement.operator, cst.MultiplyAssign | cst.DivideAssign):
        row = _row(text, statement.value)
        return row and (
            row if isinstance(statement.operator, cst.MultiplyAssign) else row._replace(factor=1 / row.factor)
        )
    return _row(text, statement.value) if isinstance(statement, cst.Assign | cst.Return) and statement.value else None


def _row(text: str, node: cst.BaseExpression) -> Row | None:
    factor = factor_written(node) if readings_as_key(text) else None
    return Row(text, factor, node) if factor else None


def factor_written(node: cst.BaseExpression) -> float | None:
    """A constant, or what a lambda or a product multiplies its one variable by."""
    if type(node) is cst.Lambda:
        return 1.0 if type(node.body) is cst.Name else factor_written(node.body)
    if type(node) is cst.Call and last_name(node) == "pow" and len(node.args) == 2:
        return _factor_in("({}) ** ({})".format(*(source_of(given.value) for given in node.args)))
    return _factor_in(source_of(node)) if isinstance(node, cst.Integer | cst.Float | cst.BinaryOperation) else None


def _factor_in(text: str) -> float | None:
    def product(node: ast.expr, is_below: bool) -> float:
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
            return float(node.value)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
            is_division = isinstance(node.op, ast.Div)
            return product(node.left, is_below) * product(node.right, is_below != is_division) ** (
                -1 if is_division else 1
            )
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            return math.pow(product(node.left, True), float(ast.literal_eval(node.right)))
        if (
            is_below
            or variables
            or not isinstance(node, ast.Name | ast.Call | ast.Subscript)
            or ast.unparse(node).isupper()
        ):
            raise ValueError
        variables.append(node)
        return 1.0

    variables: list[ast.expr] = []
    try:
        factor = product(ast.parse(text.strip(), mode="eval").body, False) if len(text) < 80 else 0
    except (SyntaxError, ValueError, TypeError, ArithmeticError):
        return None
    return factor if factor > 0 and is_sane(factor) else None
