"""Literals, operators and the other expressions."""

import re
from functools import lru_cache

import libcst as cst

from dimcheck.lint.link import bindings, calls, counts, lookups, operators, showing
from dimcheck.lint.link.annotations import union_type
from dimcheck.lint.link.containers import MOST_MEMBERS, comprehension, dictionary, sequence
from dimcheck.lint.link.context import Argument, Evaluator, Operand, Site, Walk
from dimcheck.lint.link.quantities import members, objects
from dimcheck.lint.link.quantities.unit_text import unit_from
from dimcheck.lint.link.scopes import element_of, merge, merge_flows, merge_paths
from dimcheck.lint.model.measures import close, plain
from dimcheck.lint.model.relations import (
    Circumstance,
    Factor,
    Power,
    Product,
    Reach,
    Same,
    Slot,
    differ_by_conversion,
)
from dimcheck.lint.model.values import OBJECT, Function, Measure, Number, Opaque, Parameter, Text, Value, is_bare
from dimcheck.lint.read.literals import count_of_steps, number_written
from dimcheck.lint.read.words import unit_texts, words_of
from dimcheck.lint.syntax import last_name, parameters_of, source_of, string_value
from dimcheck.lint.tables import word_set

SYMBOLS: dict[type, str] = {
    **dict.fromkeys((cst.Add, cst.AddAssign), "+"),
    **dict.fromkeys((cst.Subtract, cst.SubtractAssign), "-"),
    **dict.fromkeys((cst.Multiply, cst.MultiplyAssign, cst.MatrixMultiply, cst.MatrixMultiplyAssign), "*"),
    **dict.fromkeys((cst.Divide, cst.DivideAssign), "/"),
    **dict.fromkeys((cst.FloorDivide, cst.FloorDivideAssign), "//"),
    **dict.fromkeys((cst.Modulo, cst.ModuloAssign), "%"),
    **dict.fromkeys((cst.Power, cst.PowerAssign), "**"),
    **dict.fromkeys((cst.LeftShift, cst.LeftShiftAssign), "<<"),
    cst.BitOr: "|",
}
_ORDERINGS = (cst.LessThan, cst.LessThanEqual, cst.GreaterThan, cst.GreaterThanEqual)


def operate(site: Site, symbol: str | None, left: Value, right: Value) -> Value:
    site.walk.writing.on_operation(site, symbol, left, right)
    if symbol == "|":
        return union_type(left, right)
    if symbol == "<<":
        return _shift_into_unit(site, left, right)
    return operators.apply(site, symbol, left, right) if symbol and (left is not None or right is not None) else None


def _shift_into_unit(site: Site, left: Value, right: Value) -> Value:
    """astropy's `value << unit`."""
    library = operators.library_of(right, left)
    if library is None or library.vendor != "astropy":
        return None
    unit = unit_from(site, right, library)
    if unit is None:
        return Opaque(library)
    if isinstance(left, Measure) and left.library:
        return members.convert(site, left, unit)
    objects.check_label(site, left, unit, whole=True)
    return objects.quantity_in(unit)


def _operand(walk: Walk, node: cst.BaseExpression, operator: cst.CSTNode, run: cst.CSTNode) -> Value:
    value = walk.evaluate(node)
    walk.operands.append(Operand(node, value, operator, run, walk.scope.name, walk.path))
    return value


def _binary(walk: Walk, node: cst.BinaryOperation) -> Value:
    # A long sum leans left, so it is walked in a loop rather than by recursion.
    chain = [node]
    while isinstance(inner := chain[-1].left, cst.BinaryOperation):
        chain.append(inner)
    if len(chain) > 1 and _shifts_a_sum(node) and Circumstance.CHOOSES_UNIT not in walk.circumstances:
        with walk.under(Circumstance.CHOOSES_UNIT):
            return _binary(walk, node)
    value = _operand(walk, chain[-1].left, chain[-1].operator, node)
    factors = [Factor(chain[-1].left, value, False)]
    last: Value = None
    for step in reversed(chain):
        symbol, right = SYMBOLS.get(type(step.operator)), _operand(walk, step.right, step.operator, node)
        site = Site(walk, step, step.right)
        if symbol == "/" and type(step.right) is cst.Integer and counts.is_mean(walk, step):
            right = Number(None, via="count")
        if type(value) is Text and symbol == "%":
            showing.on_percent(walk, value.value, step.right, right)
        elif type(right) is Text and symbol == "+" and (shown := _stringified(walk, step.left)):
            showing.on_pieces(walk, [shown, right.value])
        value = (symbol in ("/", "//") and count_of_steps(step.right)) or operate(site, symbol, value, right)
        if type(value) is Power and type(right) is Number and right.value == 4:
            value.is_in_polynomial = bool(re.search(re.escape(source_of(step.left)) + r"\s*\*\*\s*[235]", walk.text))
        if symbol in ("*", "/"):
            factors.append(Factor(step.right, right, symbol == "/"))
            if type(last) is Product:
                last.factors = ()
            if type(last := value) is Product and len(factors) < MOST_MEMBERS:
                last.factors = factors
        else:
            factors, last = [Factor(step, value, False)], None
    return value


def _shifts_a_sum(node: cst.BinaryOperation) -> bool:
    """In `inlet_k - evaporator_c - 273.15`, the last term converts one of those before it."""
    operators = (node.operator, getattr(node.left, "operator", None))
    is_sum = all(isinstance(operator, cst.Add | cst.Subtract) for operator in operators)
    if not is_sum or type(node.right) is not cst.Float:
        return False
    return close(_number_in(node.right.value).value or 0, plain("°C").offset or 0, 1e-3)


def _stringified(walk: Walk, node: cst.BaseExpression) -> Argument | None:
    """The argument of the `str(...)` that ends a sum of texts."""
    call = node.right if type(node) is cst.BinaryOperation else node
    return walk.frame.stringified if type(call) is cst.Call and last_name(call) == "str" else None


def _comparison(walk: Walk, node: cst.Comparison) -> Value:
    left = _operand(walk, node.left, node.comparisons[0].operator, node)
    # A chain tests for what is the same in every unit: `weeks == days == 0`.
    is_chain = len(node.comparisons) > 1 and type(node.comparisons[0].operator) is cst.Equal
    for comparison in node.comparisons:
        right = _operand(walk, comparison.comparator, comparison.operator, node)
        if left is not None and right is not None and not is_chain:
            library = operators.library_of(left, right)
            # The unit libraries answer False to `==` between unlike quantities, and tests rely on it.
            is_equality = isinstance(comparison.operator, cst.Equal | cst.NotEqual)
            is_checked = is_equality and (not library or library.name == "dimcheck")
            if is_checked or isinstance(comparison.operator, _ORDERINGS):
                same = operators.compare(Site(walk, node, comparison.comparator), left, right)
                if type(same) is Same:
                    same.is_equality = is_equality
        left = right
    return None


def _unary(walk: Walk, node: cst.UnaryOperation) -> Value:
    value = walk.evaluate(node.expression)
    if isinstance(node.operator, cst.Minus):
        return operators.negate(Site(walk, node), value)
    return value if isinstance(node.operator, cst.Plus) else None


def _either(walk: Walk, first: cst.BaseExpression | None, second: cst.BaseExpression) -> tuple[Value, Value]:
    """Two expressions of which at most one is evaluated."""
    before, path, decision = walk.scope.variables, walk.path, walk.decide()
    walk.scope.variables, walk.path = dict(before) if first else before, (*path, (decision, 0))
    one, after_first = walk.evaluate(first), walk.scope.variables
    walk.scope.variables, walk.path = dict(before), (*path, (decision, 1))
    other = walk.evaluate(second)
    walk.scope.variables, walk.path = merge_flows([after_first, walk.scope.variables]), path
    return one, other


def circumstances_under(test: cst.BaseExpression) -> Circumstance:
    """The branches of `if use_degrees:` or `if unit == "km":` choose a unit."""
    if isinstance(test, cst.UnaryOperation):
        test = test.expression
    if isinstance(test, cst.Comparison) and isinstance(
        test.comparisons[0].comparator, cst.SimpleString | cst.Tuple | cst.List | cst.Set | cst.Attribute
    ):
        test = test.left
    if type(test) is cst.Call and type(test.func) is cst.Attribute and not test.args:
        test = test.func.value if last_name(test) in ("lower", "upper", "strip") else test
    return _circumstances_of(last_name(test))


@lru_cache(maxsize=4096)
def _circumstances_of(tested: str) -> Circumstance:
    words = words_of(tested)
    is_flag_of_unit = len(words) == 2 and words[0] in word_set("names", "flags") and bool(unit_texts(words[1]))
    is_switch = is_flag_of_unit or not word_set("names", "unit_switches").isdisjoint(words)
    return Circumstance.CHOOSES_UNIT | Circumstance.HANDLES_UNIT_ERRORS if is_switch else Circumstance.NONE


def _conditional(walk: Walk, node: cst.IfExp) -> Value:
    walk.evaluate(node.test)
    with walk.under(circumstances_under(node.test)):
        one, other = _either(walk, node.body, node.orelse)
    # In `degrees(x) if wanted else x`, the test chooses the unit.
    is_chosen = differ_by_conversion(one, other)
    return (None if is_chosen else merge_paths(one, other)) or Slot("the value", varies=True)


def _boolean(walk: Walk, node: cst.BooleanOperation) -> Value:
    chain = [node]
    while isinstance(inner := chain[-1].left, cst.BooleanOperation):
        chain.append(inner)
    value = walk.evaluate(chain[-1].left)
    for step in reversed(chain):
        right = _either(walk, None, step.right)[1]
        value = merge(value, right) if isinstance(step.operator, cst.Or) else None
    return value


@lru_cache(maxsize=4096)
def _number_in(text: str) -> Number:
    try:
        return number_written(float(int(text, 0)) if text[:2].lower() in ("0x", "0o", "0b") else float(text))
    except (ValueError, OverflowError):
        return Number(None)


def _string(walk: Walk, node: cst.SimpleString | cst.ConcatenatedString) -> Value:
    if walk.facts.with_style:
        walk.writing.on_string(walk, node)
    part: cst.BaseExpression = node
    while type(part) is cst.ConcatenatedString:
        for side in (part.left, part.right):
            if isinstance(side, cst.FormattedString):
                walk.evaluate(side)
        part = part.right
    text = string_value(node)
    return OBJECT if text is None else Text(text)


def _formatted_string(walk: Walk, node: cst.FormattedString) -> Value:
    if walk.facts.with_style:
        walk.writing.on_string(walk, node)
    pieces: list[str | Argument] = []
    for part in node.parts:
        if type(part) is cst.FormattedStringExpression:
            value = walk.evaluate(part.expression)
            is_percentage = any(
                type(spec) is cst.FormattedStringText and spec.value.endswith("%") for spec in part.format_spec or ()
            )
            pieces.append(Argument(part.expression, None if is_percentage else value))
        elif type(part) is cst.FormattedStringText:
            pieces.append(part.value.replace("\\n", "\n"))
    showing.on_pieces(walk, pieces)
    return OBJECT


def _lambda(walk: Walk, node: cst.Lambda) -> Value:
    before = walk.scope.variables
    names = [parameter.name.value for parameter in parameters_of(node.params)]
    walk.scope.variables = {
        key: value for key, value in before.items() if not (isinstance(key, tuple) and key[0] in names)
    }
    inside = {name: walk.names.value_of(name) or Slot(name, reach=Reach.PARAMETER) for name in names}
    walk.scope.variables.update(inside.items())
    for parameter in parameters_of(node.params):
        walk.note(parameter.name, inside[parameter.name.value])
    result = walk.evaluate(node.body)
    walk.scope.variables = before
    parameters = [Parameter(given.name.value, inside[given.name.value]) for given in node.params.params]
    return Function("lambda", parameters, result if is_bare(result) else None)


def _named(walk: Walk, node: cst.NamedExpr) -> Value:
    bindings.bind(walk, node.target, walk.evaluate(node.value), node.value)
    return walk.evaluate(node.target)


def _yield(walk: Walk, node: cst.Yield) -> Value:
    if isinstance(node.value, cst.From):
        walk.frame.yielded.append(element_of(walk.evaluate(node.value.item)))
    else:
        walk.frame.yielded.append(walk.evaluate(node.value))
    return None


EVALUATORS: dict[type, Evaluator] = {
    cst.Name: lookups.name,
    cst.Attribute: lookups.attribute,
    cst.Subscript: lookups.subscript,
    cst.Call: calls.call,
    cst.BinaryOperation: _binary,
    cst.Comparison: _comparison,
    cst.UnaryOperation: _unary,
    cst.BooleanOperation: _boolean,
    cst.IfExp: _conditional,
    cst.FormattedString: _formatted_string,
    cst.Dict: dictionary,
    cst.Lambda: _lambda,
    cst.NamedExpr: _named,
    cst.Yield: _yield,
    cst.Await: lambda walk, node: walk.evaluate(node.expression),
    cst.Imaginary: lambda walk, node: Number(_number_in(node.value[:-1]).value, True, "imaginary"),
    **dict.fromkeys((cst.Integer, cst.Float), lambda walk, node: _number_in(node.value)),
    **dict.fromkeys((cst.SimpleString, cst.ConcatenatedString), _string),
    **dict.fromkeys((cst.Tuple, cst.List, cst.Set), sequence),
    **dict.fromkeys((cst.ListComp, cst.SetComp, cst.GeneratorExp, cst.DictComp), comprehension),
}
