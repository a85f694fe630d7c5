"""dimcheck's own typed API, with the verdicts of the plugin."""

from dataclasses import replace

from dimcheck.algebra import operations, parser
from dimcheck.algebra.catalogue import standard_dialect
from dimcheck.algebra.dimension import Dimension, rational_exponent
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic.quantities import as_number, kind_of_number
from dimcheck.lint.context import Call
from dimcheck.lint.measures import stripped
from dimcheck.lint.values import TYPED, Declared, DimensionType, Measure, Number, Opaque, Text, Trait, Value


def typed_kind(value: Value) -> Kind | None:
    if isinstance(value, Measure):
        return value.kind if value.is_typed else None
    number = as_number(value)
    return kind_of_number(number) if number else None


def subscripted(name: str, arguments: list[Value]) -> Value:
    """`Quantity[Torque]`, and the forms that build a dimension."""
    match name, arguments:
        case "Quantity", [DimensionType(kind)]:
            return Declared(Measure(kind, library=TYPED))
        case "Quantity", _:
            return Declared(Opaque(TYPED))
        case "Mul", [DimensionType(left), DimensionType(right)]:
            return DimensionType(Kind(left.dimension * right.dimension))
        case "Div", [DimensionType(left), DimensionType(right)]:
            return DimensionType(Kind(left.dimension / right.dimension))
        case "Pow", [DimensionType(base), Number(float(value))] if exponent := rational_exponent(value):
            return DimensionType(Kind(base.dimension**exponent))
        case "DimOf", [Text(text)] if reading := parser.try_read(text, standard_dialect()):
            return DimensionType(reading.unit.kind)
        case "Kind", [DimensionType(base), Text(family)]:
            return DimensionType(Kind(base.dimension, family))
        case "BaseDim", [Text(base_name)]:
            return DimensionType(Kind(Dimension({base_name: 1})))
    return None


def call_typed(call: Call, name: str) -> Value:
    first, second = call.argument(0, "quantity"), call.argument(1, "unit")
    if name == "unit_of" and first and isinstance(first.value, DimensionType):
        return Measure(first.value.kind, library=TYPED)
    if first is None or second is None:
        return None
    given = typed_kind(first.value)
    quantity = first.value if isinstance(first.value, Measure) else None
    if name == "as_kind" and isinstance(second.value, DimensionType):
        if given and isinstance(refusal := operations.rekind(second.value.kind, given), Violation):
            call.site.report(refusal, None, quantity)
        return Measure(second.value.kind, library=TYPED)
    unit = second.value
    if name not in ("value_in", "format_in") or not (isinstance(unit, Measure) and unit.is_typed):
        return None
    outcome = given and operations.assign(unit.kind, given, "cannot express {right} in {left}")
    if isinstance(outcome, Violation):
        call.site.report(outcome, unit, quantity)
        return None
    if name == "format_in" or not unit.has(Trait.UNIT):
        return None
    number = stripped(unit)
    return number and replace(number, kind=given if given and not given.is_bare and given.family else number.kind)
