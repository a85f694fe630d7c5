"""Conversions: `kWh to J`, `3 ft in m`, `20 degC to degF`."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction

from dimcheck.algebra import families
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import CELSIUS, DIFFERENCE, Kind
from dimcheck.algebra.parser import MAX_LENGTH, Reading, UnitError
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.unit import Unit
from dimcheck.explain.layout import page
from dimcheck.explain.reading import read_unit
from dimcheck.lint.results import ProjectFacts

_SEPARATOR = re.compile(r"(?<=\s)(?:to|into|in|as)(?=\s)|->|=>|→", re.IGNORECASE)
Facts = list[tuple[str, str]]


class Inconvertible(Exception):
    """Its text says why."""


def explain_conversion(text: str, facts: ProjectFacts) -> str | None:
    """None if the text asks for none. Raises `Inconvertible`, or `UnitError` for a side that is no unit."""
    error = None
    # `in` is also the inch, so any other word is the likelier separator: `lbf in to N m`.
    separators = sorted(_SEPARATOR.finditer(text[:MAX_LENGTH]), key=lambda found: found[0].lower() == "in")
    for found in separators:
        left, right = text[: found.start()], text[found.end() :]
        if not (left.strip() and right.strip()) or right.lstrip()[0] in "/*^·":
            continue
        start = 0
        try:
            source = read_unit(left, facts)[0]
            start = found.end()
            target = read_unit(right, facts)[0]
        except UnitError as refusal:
            error = error or UnitError(str(refusal), start + refusal.start, refusal.word)
            continue
        if source.atoms:
            return _converted(source, target, right.strip(), may_be_inch=found[0] == "in")
    if error:
        raise error
    return None


def _converted(reading: Reading, wanted: Reading, written: str, may_be_inch: bool) -> str:
    source, target = reading.unit, wanted.unit
    if wanted.magnitude is not None:
        raise Inconvertible(f"`{written}` has a number in it; put the number first, as in `3 ft to m`")
    if not math.isfinite(number := 1.0 if reading.magnitude is None else reading.magnitude):
        raise Inconvertible("only a finite number can be converted")
    ends = [unit.reference or unit for unit in (source, target)]
    is_level = [unit.kind.is_level for unit in ends]
    if ends[0].kind.dimension != ends[1].kind.dimension or is_level[0] != is_level[1]:
        why = "a level needs a reference, as dBm has" if any(is_level) else "the dimensions differ"
        inch = "; to multiply by inches, write `*in`" * may_be_inch
        raise Inconvertible(f"cannot convert {_named(source)} to {_named(target)}: {why}{inch}")
    try:
        convert = _between_levels if source.reference or target.reference else _linear
        value, rows = convert(number, source, target)
        if not math.isfinite(value):
            raise OverflowError
    except (OverflowError, ZeroDivisionError):
        raise Inconvertible("the result is too large or too small for a float") from None
    title = f"{_number(number)} {source} = {_number(value)} {target}"
    return page(title, [*rows, ("Note", "\n".join(_notes(ends[0].kind, ends[1].kind)))])


def _linear(number: float, source: Unit, target: Unit) -> tuple[float, Facts]:
    ratio = source.factor / target.factor
    if turns := families.cycles_to_radians(source.kind, target.kind):
        ratio *= Fraction(math.tau) ** turns
    is_difference = DIFFERENCE in (source.kind, target.kind)
    shift = 0 if is_difference else (source.offset - target.offset) / target.factor
    rows = [
        ("In code", _formula(float(ratio), float(shift))),
        ("Back", _formula(float(1 / ratio), float(-shift / ratio))),
    ]
    if shift and ratio != 1:
        rise = f"{_number(number)} {source} is one of {_number(number * ratio)} {target}"
        rows.append(("Difference", f"a rise of {rise}, with no offset"))
    # By its decimal digits, so that 273.15 K is exactly 0 °C.
    return float(Fraction(repr(number)) * ratio + shift), rows


def _between_levels(number: float, source: Unit, target: Unit) -> tuple[float, Facts]:
    """One side at least is a level with a reference, such as dBm."""
    start, end = source.reference or source, target.reference or target
    is_power = start.kind.dimension == quantity("power").kind.dimension
    # A neper is a factor of e in a field, and so of e² in a power.
    steps = [math.log(10) / (float(unit.factor) * (2 if is_power else 1)) for unit in (source, target)]
    ratio = float(start.factor / end.factor)
    if not target.reference:
        formula = f"10 ** (x / {_number(steps[0])})" + _formula(ratio, 0).removeprefix("x")
        return 10 ** (number / steps[0]) * ratio, [("In code", formula)]
    if source.reference:
        scale, shift = steps[1] / steps[0], steps[1] * math.log10(ratio)
        return round(number * scale + shift, 10), [("In code", _formula(scale, shift))]
    if number <= 0:
        raise Inconvertible(f"only a positive value has a level in {target}")
    formula = f"{_number(steps[1])} * log10({_formula(ratio, 0)})"
    return steps[1] * (math.log10(number) + math.log10(ratio)), [("In code", formula)]


def _notes(source: Kind, target: Kind) -> Iterator[str]:
    if families.cycles_to_radians(source, target):
        yield "one cycle is taken as 2π rad"
    elif not families.fits(source, target) and source.dimension != TEMPERATURE:
        yield f"only the numbers convert: {families.contrast(source, target)}"
    elif CELSIUS in (source, target) and DIFFERENCE in (source, target):
        yield "one side is a difference, so no offset applies"


def _formula(factor: float, shift: float) -> str:
    divisor = _number(1 / factor)
    if _number(factor) == "1":
        scaled = "x"
    else:
        scaled = f"x / {divisor}" if _digits(divisor) < _digits(_number(factor)) else f"x * {_number(factor)}"
    return f"{scaled} {'+' if shift > 0 else '-'} {_number(abs(shift))}" if shift else scaled


def _digits(number: str) -> int:
    """Of a factor and its inverse, the one that is defined exactly is the shorter."""
    return 2 * len(number.partition("e")[0].replace(".", "").strip("0")) + (float(number) < 1)


def _number(value: float) -> str:
    return f"{value:.12g}"


def _named(unit: Unit) -> str:
    kind = (unit.reference or unit).kind
    return f"{unit} ({'a level' if kind.is_level else f'dimension {kind.dimension}'})"
