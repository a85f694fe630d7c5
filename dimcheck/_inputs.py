"""Checked ways into typed code while it runs: from text, from another library's quantity, and through pydantic."""

import math
import sys
from typing import Any, Literal, get_args, get_origin

from dimcheck import standards
from dimcheck._unit_text import read_quantity, read_unit
from dimcheck.algebra import operations, parser
from dimcheck.algebra.dimension import BASE_UNITS, TEMPERATURE
from dimcheck.algebra.kind import ANGLE, DIFFERENCE, NUMBER, RATIO, Kind
from dimcheck.algebra.quantities import class_names, describe, label_and_unit, quantity
from dimcheck.algebra.unit import Unit
from dimcheck.algebra.violation import Violation

_LIBRARIES = ("pint", "astropy", "unyt")
_LONGEST_QUOTE = 60


def kind_of(dimension: object) -> Kind:
    """What a name of `dimcheck.dimensions`, or a form such as `Div[Length, Time]`, stands for."""
    form = get_origin(dimension)
    if isinstance(dimension, type) and dimension.__module__ == "dimcheck.dimensions":
        return quantity(class_names()[dimension.__name__]).kind
    if (aliased := getattr(dimension, "__value__", None)) is not None and form is None:
        return kind_of(aliased)
    if isinstance(form, type) and form.__module__ == "dimcheck":
        parts = [
            str(get_args(part)[0]) if get_origin(part) is Literal else kind_of(part) for part in get_args(dimension)
        ]
        if form.__name__ == "DimOf" and isinstance(parts[0], str):
            kind = read_unit(parts[0]).kind
            return RATIO if kind == NUMBER else kind
        if isinstance(built := operations.build_dimension(form.__name__, parts), Kind):
            return built
    raise TypeError(f"expected a dimension, such as Length, got {dimension!r}")


def parse(text: str, wanted: Kind) -> float:
    if not isinstance(text, str):
        raise TypeError(f'expected text such as "3 km", got {type(text).__name__}')
    subject = repr(text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…")
    magnitude, unit = read_quantity(text)
    # Whoever writes "90" for an angle or a level is unlikely to mean radians or nepers.
    if unit.kind.is_bare and (wanted == ANGLE or wanted.is_level or not wanted.dimension.is_one):
        raise ValueError(f"{subject} has no unit; expected {describe(wanted)}")
    _require(wanted, unit.kind, subject)
    value = magnitude * float(unit.factor) + float(unit.offset)
    if not math.isfinite(value) and "inf" not in text.lower() and "nan" not in text.lower():
        raise ValueError(f"{subject} is too large for a float")
    return value


def convert(given: Any, wanted: Kind) -> Any:
    """The library converts, since it alone knows its own and the user's units. It does not know families."""
    packages = (base.__module__.partition(".")[0] for base in type(given).__mro__)
    library = next((package for package in packages if package in _LIBRARIES), None)
    if library is None or not hasattr(given, "to") or not hasattr(given, "ndim" if library != "pint" else "magnitude"):
        raise TypeError(f"expected a pint, astropy or unyt quantity, got {type(given).__name__}")
    text = str(given.unit) if library == "astropy" else f"{given.units:D}" if library == "pint" else str(given.units)
    subject = f"a quantity in {text or 'no unit'}"
    unit = _modelled(library, text)
    if unit and unit.reference and wanted.is_level:
        raise ValueError(f"{subject} holds a reference level; divide by the reference and use dB")
    if unit and not unit.reference:
        exponents = unit.kind.dimension.exponents
        if all(base in BASE_UNITS for base, _ in exponents) and unit.kind.dimension != wanted.dimension:
            _require(wanted, unit.kind, subject)
        _require(wanted, _family(unit, wanted), subject)
    try:
        value = _in_si(library, given, wanted, unit)
    except Exception as error:  # each library has errors of its own, and none may be imported
        raise ValueError(f"cannot convert {subject} to {describe(wanted)}: {error}") from error
    return value.item() if getattr(value, "shape", None) == () else value * 1.0


def pydantic_schema(annotation: object) -> Any:
    """A field that takes an SI number, text with a unit, or another library's quantity."""
    from pydantic_core import core_schema

    try:
        wanted = kind_of(get_args(annotation)[0])
    except (IndexError, TypeError):
        # `Quantity[Any]` or a type variable: there is nothing to hold text against.
        return core_schema.float_schema()

    def validate(value: Any, as_float: Any) -> Any:
        if isinstance(value, str):
            value = parse(value, wanted)
        elif isinstance(value, bool):
            raise ValueError(f"expected {describe(wanted)}, got {value}")
        elif any(base.__module__.partition(".")[0] in _LIBRARIES for base in type(value).__mro__):
            value = convert(value, wanted)
        return value if isinstance(value, complex) else as_float(value)

    unit = "Np" if wanted.is_level else "K" if wanted.dimension == TEMPERATURE else label_and_unit(wanted)[1] or "1"
    number = core_schema.float_schema(metadata={"pydantic_js_updates": {"description": f"A number in {unit}"}})
    text = core_schema.str_schema(
        max_length=parser.MAX_LENGTH,
        metadata={"pydantic_js_updates": {"description": f'A number and a unit, such as "3 {unit}"'}},
    )
    return core_schema.no_info_wrap_validator_function(
        validate, number, json_schema_input_schema=core_schema.union_schema([number, text])
    )


def _require(wanted: Kind, given: Kind, subject: str) -> None:
    if isinstance(refusal := operations.assign(wanted, given), Violation):
        raise ValueError(f"{subject}: {refusal.message()}" + (f" ({refusal.help})" if refusal.help else ""))


def _modelled(library: str, text: str) -> Unit | None:
    from dimcheck.algebra.libraries import dialect_of

    reading = parser.try_read(text, dialect_of(library))
    return reading.unit if reading else None


def _family(unit: Unit, wanted: Kind) -> Kind:
    """The unit's family, in the wanted dimension: astropy and unyt count the radian as a dimension of its own."""
    kind = unit.kind
    if kind.family is None and ("rad", 1) in kind.dimension.exponents:
        kind = kind._replace(family=dict(standards.families()["cyclic"]).get(wanted.family))
    return wanted.opened() if kind.is_bare else kind._replace(dimension=wanted.dimension)


def _in_si(library: str, given: Any, wanted: Kind, unit: Unit | None) -> Any:
    if wanted.is_level:
        target = "dB"
        return (given.m_as(target) if library == "pint" else given.to_value(target)) * float(read_unit(target).factor)
    powers = [(BASE_UNITS.get(base, base), exponent) for base, exponent in wanted.dimension.exponents]
    if library == "unyt" and unit:
        powers += [(base, exponent) for base, exponent in unit.kind.dimension.exponents if base == "rad"]
    target = "*".join(f"{symbol}**({exponent})" for symbol, exponent in powers)
    if library == "pint":
        return given.m_as(target)
    if library == "unyt":
        return given.to_value(target or "dimensionless")
    units = sys.modules["astropy.units"]
    scales = units.temperature() if wanted.dimension == TEMPERATURE and wanted != DIFFERENCE else []
    return given.to_value(target, scales or units.dimensionless_angles())
