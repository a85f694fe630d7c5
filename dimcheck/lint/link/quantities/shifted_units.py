"""Quantities in °C, °F or decibels, which each library treats in its own way."""

from collections.abc import Callable
from dataclasses import replace

from dimcheck.algebra import operations
from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ABSOLUTE, CELSIUS, DIFFERENCE, Kind
from dimcheck.algebra.violation import Violation
from dimcheck.lint.link.context import Site
from dimcheck.lint.link.quantities import deltas
from dimcheck.lint.model.measures import close, of_kind
from dimcheck.lint.model.relations import REFUSAL, SUSPICION
from dimcheck.lint.model.values import Library, Measure, Number, Opaque, Trait, Value, joint_claims

SUMS = (operations.add, operations.subtract)

_USE_CONSTRUCTOR = "write Quantity(value, unit) instead"
_TO_KELVINS = "convert it to kelvins first"
_ASTROPY_NEEDS_EQUIVALENCY = "astropy converts between temperature scales only with equivalencies=u.temperature()"


def refuse_derived(site: Site, shifted: Measure) -> None:
    # astropy keeps the degree as a unit of its own, so the number is right until it meets a kelvin.
    is_harmless = _vendor(shifted) == "astropy"
    violation = operations.celsius_in_derived_unit(shifted.label or "°C")
    site.breach(
        violation,
        shifted,
        pattern=SUSPICION if is_harmless else REFUSAL,
        repair=site.walk.writing.degree_as_interval(site),
    )


def refuses_number(site: Site, number: Number, unit: Measure) -> bool:
    """pint will not multiply a scalar by an offset or logarithmic unit, unless its registry says so."""
    library = unit.library
    if not (library and library.vendor == "pint" and library.converts_offsets is False) or number.value in (None, 1):
        return False
    if not (unit.offset or unit.kind.is_level):
        return False
    code = codes.OFFSET_MISMATCH if unit.offset else codes.LEVEL_MISUSE
    violation = Violation(code, "pint raises OffsetUnitCalculusError for a number times {left}", help=_USE_CONSTRUCTOR)
    site.breach(violation, unit, repair=site.walk.writing.constructed_quantity(site))
    return True


def as_factors(site: Site, one: Measure, other: Measure, sign: int) -> tuple[Measure, Measure] | None:
    """The factors as the library multiplies them; None if it refuses to, or if the result is unknown."""
    for special, partner in ((one, other), (other, one)):
        if special.reference or (special.kind.is_level and not special.is_typed):
            if _vendor(special) == "pint" and not partner.kind.is_bare and _is_level_error(special, partner):
                message = "the logarithmic unit {left} cannot be part of a product"
                site.breach(Violation(codes.LEVEL_MISUSE, message, help="convert it to a linear unit first"), special)
            return None
        if _is_in_derived_unit(special, partner, sign, is_first=special is one):
            refuse_derived(site, special if special.offset else replace(special, label="°C"))
            return None
    if one.is_typed:
        return one, other
    first = _as_factor(site, one, other, is_divided=sign < 0)
    second = _as_factor(site, other, one, is_divided=False, is_divisor=sign < 0) if first else None
    return (first, second) if first and second else None


def combine(site: Site, rule: Callable[[Kind, Kind], operations.Outcome], left: Measure, right: Measure) -> Value:
    """A sum, difference or comparison of two temperatures."""
    library = left.library or Library("")
    first = deltas.leading(left, right) if rule in SUMS else left
    result = replace(first, claims=joint_claims(left, right), grade=min(left.grade, right.grade), traits=Trait.NONE)
    if left.offset is None or right.offset is None:
        return of_kind(Kind(TEMPERATURE), library)
    if not (left.offset or right.offset):
        return result if left.kind == right.kind else replace(result, kind=Kind(TEMPERATURE))
    if library.vendor == "astropy":
        return None if refuses_conversion(site, right, left) else result
    if rule is operations.join and (left.deltas or right.deltas) and left.scale and right.scale:
        refuses_conversion(site, right, left)
    if library.vendor != "pint" or rule not in SUMS:
        return Opaque(library)
    # A unit that is not known may be a delta unit.
    if left.scale is None or right.scale is None:
        return of_kind(Kind(TEMPERATURE), library)
    if left.deltas or right.deltas:
        return result
    if rule is operations.subtract and left.offset:
        symbol = f"Δ{left.label}"
        return replace(result, kind=DIFFERENCE, offset=0.0, label=symbol, deltas=((symbol, 1),))
    if rule is operations.subtract:
        return replace(result, kind=DIFFERENCE)
    # To pint a kelvin value is a temperature too, unless it is in a delta unit.
    refusal = operations.add(CELSIUS, ABSOLUTE)
    if isinstance(refusal, Violation):
        message = "pint raises OffsetUnitCalculusError for {left} plus {right}: two temperatures do not add"
        site.breach(refusal._replace(template=message, help="write the rise in delta_degC or delta_degF"), left, right)
    return Opaque(library)


def refuses_conversion(site: Site, quantity: Measure, unit: Measure) -> bool:
    """Refuse a conversion between temperature units that raises, or that treats a difference as a temperature."""
    if quantity.offset is None or unit.offset is None:
        return False
    if _vendor(unit) == "astropy":
        if close(quantity.offset, unit.offset) or site.walk.in_context:
            return False
        violation = Violation(
            codes.OFFSET_MISMATCH, "cannot convert {right} to {left}", help=_ASTROPY_NEEDS_EQUIVALENCY
        )
    elif quantity.kind == DIFFERENCE and unit.offset:
        message = "a temperature difference is converted to {left}, which is a scale of temperatures"
        violation = Violation(codes.TEMPERATURE_VS_DIFFERENCE, message, help="convert it to K or to a delta unit")
    elif quantity.offset and unit.kind == DIFFERENCE and _vendor(unit) == "pint":
        message = "a temperature in {right} is converted to {left}, a unit of differences"
        violation = Violation(codes.TEMPERATURE_VS_DIFFERENCE, message, help="subtract another temperature first")
    else:
        return False
    site.breach(violation, unit, quantity)
    return True


def _vendor(measure: Measure) -> str:
    return measure.library.vendor if measure.library else ""


def _is_level_error(level: Measure, partner: Measure) -> bool:
    return (partner.has(Trait.UNIT) and bool(level.reference)) or (
        level.library or Library("")
    ).converts_offsets is False


def _is_in_derived_unit(special: Measure, partner: Measure, sign: int, is_first: bool) -> bool:
    if partner.kind.is_bare:
        return bool(special.offset) and special.has(Trait.UNIT) and sign < 0 and not is_first
    # Dividing by a temperature unit takes the number out.
    takes_number = sign < 0 and partner.kind.dimension == TEMPERATURE
    if special.offset and special.has(Trait.UNIT):
        return special.is_typed or not takes_number
    return special.has(Trait.WRITTEN_SHIFTED) and partner.has(Trait.UNIT) and is_first and not takes_number


def _as_factor(
    site: Site, factor: Measure, partner: Measure, is_divided: bool, is_divisor: bool = False
) -> Measure | None:
    if factor.kind.dimension != TEMPERATURE or factor.offset == 0:
        return factor
    library = factor.library or Library("")
    in_kelvins = replace(factor, kind=Kind(TEMPERATURE), scale=1.0, offset=0.0, label="K", traits=Trait.NONE)
    if factor.offset is None:
        return None if partner.kind.is_bare else replace(in_kelvins, scale=None, label=None)
    if library.vendor == "astropy":
        has_kelvin = any(base == "Θ" for base, _ in partner.kind.dimension.exponents) and not partner.offset
        if has_kelvin and not partner.has(Trait.UNIT):
            message = "astropy does not convert {left} to kelvins in a product"
            site.breach(Violation(codes.OFFSET_MISMATCH, message, help=_TO_KELVINS), factor)
        return factor if partner.kind.is_bare else None
    if library.converts_offsets is None:
        return None
    if library.converts_offsets and (is_divisor or not partner.kind.is_bare):
        return in_kelvins
    if library.converts_offsets and not is_divided:
        return factor
    message = (
        f"{library.vendor} refuses to {'divide' if is_divided or is_divisor else 'multiply'} a temperature in {{left}}"
    )
    site.breach(Violation(codes.OFFSET_MISMATCH, message, help=_TO_KELVINS), factor)
    return None
