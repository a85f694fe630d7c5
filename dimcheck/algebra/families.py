"""Which families mix, which products are bound to a family, and what to say when two families meet."""

from functools import cache

from dimcheck import standards
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.quantities import label_and_unit, quantity, synonyms


def fits(left: Kind, right: Kind) -> bool:
    """Whether two kinds may stand for each other."""
    if left.dimension != right.dimension:
        return False
    if left.is_bare or right.is_bare:
        return True
    return _agree(left.family, right.family) and (left.dimension == TEMPERATURE or _agree(left.variant, right.variant))


def bound_family(left: Kind, operator: str, right: Kind) -> str | None:
    """The family that a binding relation gives to `left operator right`, if there is one."""
    return _bindings().get((left[:2], operator, right[:2]))


def cycles_to_radians(left: Kind, right: Kind) -> int:
    """1 if `left` counts cycles where `right` counts radians, -1 for the reverse, else 0."""
    pairs = standards.families()["cyclic"]
    return ([left.family, right.family] in pairs) - ([right.family, left.family] in pairs)


def contrast(given: Kind, wanted: Kind) -> str:
    """Why two families differ: `J measures energy; a torque is written N·m`."""
    if _agree(given.family, wanted.family):
        return f"{given.variant} and {wanted.variant} quantities do not mix"
    given_unit, wanted_unit = label_and_unit(given)[1], label_and_unit(wanted)[1]
    if given.family not in synonyms() or wanted.family not in synonyms() or given_unit == wanted_unit:
        return "they share a dimension but are different kinds"
    article = "an" if str(wanted.family)[0] in "aeiou" else "a"
    return f"{given_unit} measures {given.family}; {article} {wanted.family} is written {wanted_unit}"


def advice(left: Kind, right: Kind) -> str | None:
    pair = {left.family, right.family}
    return next((row["text"] for row in standards.families()["advice"] if set(row["between"]) == pair), None)


def _agree(left: str | None, right: str | None) -> bool:
    return left is None or right is None or left == right


@cache
def _bindings() -> dict[tuple[object, str, object], str]:
    table: dict[tuple[object, str, object], str] = {}
    for left_name, operator, right_name, result in standards.families()["binding"]:
        left, right = quantity(left_name).kind[:2], quantity(right_name).kind[:2]
        table[left, operator, right] = result
        if operator == "*":
            table[right, operator, left] = result
    return table
