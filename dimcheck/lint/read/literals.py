"""Units that numbers betray by their values."""

import math
from collections.abc import Sequence
from functools import cache

import libcst as cst

from dimcheck.lint.model.measures import claimed, close, plain
from dimcheck.lint.model.values import Items, Measure, Number, Value
from dimcheck.lint.read.words import is_pure_number, words_of
from dimcheck.lint.syntax import last_name, string_value
from dimcheck.lint.tables import table, word_set

SWEEPS = ((0, 360), (0, 180), (-180, 180), (-90, 90))


def sweep(bounds: Sequence[Value]) -> Measure | None:
    """A range from 0 to 360 runs through degrees, and one to 2π through radians."""
    sizes = [bound.value or 0 for bound in bounds if isinstance(bound, Number)]
    is_of_pi = len(sizes) == 2 and isinstance(bounds[1], Number) and bounds[1].has_pi
    if is_of_pi and close(sizes[1] - sizes[0], math.tau):
        return claimed(plain("rad"), "a range over 2π", "bounds")
    ends = tuple(bound.value if isinstance(bound, Number) and bound.via == "literal" else None for bound in bounds)
    if len(ends) != 2 or not any(ends in ((start, stop), (start, stop + 1)) for start, stop in SWEEPS):
        return None
    return claimed(plain("°"), f"{ends[0]:g} to {ends[1]:g}", "bounds")


def listed_angles(value: Value) -> Measure | None:
    """`[0, 45, 90, 135]` is a list of degrees."""
    members = value.members if isinstance(value, Items) else ()
    sizes = [abs(one.value or 0) for one in members if isinstance(one, Number) and one.via == "literal"]
    is_round = len(sizes) == len(members) > 2 and all(size % 15 == 0 and size <= 360 for size in sizes)
    return claimed(plain("°"), "the list", "bounds") if is_round and max(sizes) >= 90 else None


def angle_by_default(name: str, default: cst.BaseExpression | None) -> Measure | None:
    """`tilt=45` is no angle in radians."""
    size = default.evaluated_value if isinstance(default, cst.Integer | cst.Float) else 0
    is_angle = size and not word_set("names", "angles").isdisjoint(words_of(name)[-1:])
    is_angle = is_angle and not is_pure_number(name)
    return claimed(plain("°"), name, "default", default) if is_angle and 10 <= size <= 360 and size % 5 == 0 else None


def count_of_steps(divisor: cst.BaseExpression) -> Measure | None:
    """A span of time over `timedelta(hours=1)` or `timedelta64(1, "h")` is a number of hours."""
    if type(divisor) is not cst.Call or not last_name(divisor).lower().startswith("timedelta") or not divisor.args:
        return None
    first, *rest = divisor.args
    if type(first.value) is not cst.Integer or first.value.value != "1" or len(rest) != (first.keyword is None):
        return None
    text = string_value(rest[0].value) if rest else last_name(first.keyword)
    unit = table("libraries")["time_steps"].get(text)
    return claimed(plain(unit), "the quotient", "library") if unit else None


def number_written(value: float) -> Number:
    """A literal, which may be π to a few digits, or a well-known constant."""
    has_pi = any(close(value, multiple * math.pi, 6e-4) for multiple in (0.5, 1, 2))
    unit = _constants().get(value)
    return Number(value, has_pi, measure=claimed(plain(unit), f"{value:.9g}", "value") if unit else None)


@cache
def _constants() -> dict[float, str]:
    return {value: unit for unit, values in table("conversions")["constants"].items() for value in values}
