"""dimcheck's own typed API, with the verdicts of the plugin."""

from dataclasses import replace

from dimcheck._unit_text import RefusedUnit, read_unit
from dimcheck.algebra import operations
from dimcheck.algebra.kind import NUMBER, RATIO, Kind
from dimcheck.algebra.violation import CELSIUS_IN_DERIVED_UNIT, Violation
from dimcheck.lint.link.context import Call, Site
from dimcheck.lint.link.quantities.objects import as_number, kind_of_number
from dimcheck.lint.model.measures import claimed, stripped
from dimcheck.lint.model.values import TYPED, Declared, DimensionType, Measure, Number, Opaque, Text, Trait, Value


def typed_kind(value: Value) -> Kind | None:
    if isinstance(value, Measure):
        return value.kind if value.is_typed else None
    number = as_number(value)
    return kind_of_number(number) if number else None


def subscripted(site: Site, name: str, arguments: list[Value]) -> Value:
    """`Quantity[Torque]`, and the forms that build a dimension."""
    if name == "Quantity":
        dimension = arguments[0] if len(arguments) == 1 else None
        return Declared(
            Measure(dimension.kind, library=TYPED) if isinstance(dimension, DimensionType) else Opaque(TYPED)
        )
    if name == "DimOf" and isinstance(arguments[0], Text):
        kind = _kind_of_text(site, arguments[0].value)
        return kind and DimensionType(kind)
    built = operations.build_dimension(name, [_part(argument) for argument in arguments])
    return DimensionType(built) if isinstance(built, Kind) else None


def call_typed(call: Call, name: str) -> Value:
    first, second = call.argument(0, "quantity"), call.argument(1, "unit")
    if name == "unit_of" and first and isinstance(first.value, DimensionType):
        return Measure(first.value.kind, library=TYPED)
    if first is None or second is None:
        return None
    if name in ("parse_quantity", "from_quantity"):
        return Measure(second.value.kind, library=TYPED) if isinstance(second.value, DimensionType) else Opaque(TYPED)
    given = typed_kind(first.value)
    quantity = first.value if isinstance(first.value, Measure) else None
    if name == "as_kind" and isinstance(second.value, DimensionType):
        if given and isinstance(refusal := operations.rekind(second.value.kind, given), Violation):
            call.site.breach(refusal, None, quantity)
        return Measure(second.value.kind, library=TYPED)
    unit = second.value
    if name == "format_in" and isinstance(unit, Text) and (kind := _kind_of_text(call.site_of(second), unit.value)):
        unit = Measure(kind, label=unit.value, library=TYPED, traits=Trait.UNIT)
    if name not in ("value_in", "format_in") or not (isinstance(unit, Measure) and unit.is_typed):
        return None
    outcome = given and operations.assign(unit.kind, given, "cannot express {right} in {left}")
    if isinstance(outcome, Violation):
        call.site.breach(outcome, unit, quantity)
        return None
    if name == "format_in" or not unit.has(Trait.UNIT):
        return None
    number = stripped(unit)
    if number and given and not given.is_bare and given.family:
        number = replace(number, kind=given)
    return number and claimed(number, "value_in()", "library")


def _part(argument: Value) -> Kind | str | None:
    match argument:
        case DimensionType(kind):
            return kind
        case Text(text):
            return text
        case Number(float(value)):
            return f"{value:g}"
    return None


def _kind_of_text(site: Site, text: str) -> Kind | None:
    try:
        kind = read_unit(text).kind
    except RefusedUnit as refusal:
        # Text that is no unit at all is the plugin's to report.
        if refusal.code == CELSIUS_IN_DERIVED_UNIT:
            site.breach(Violation(refusal.code, str(refusal)))
        return None
    return RATIO if kind == NUMBER else kind
