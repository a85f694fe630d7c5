"""A bare number given to something that wants a unit, and what that holds afterwards."""

from dataclasses import replace

from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.lint.model.claims import BY_USE, Grade
from dimcheck.lint.model.relations import Given, Role, Slot
from dimcheck.lint.model.values import Measure, Number, Trait
from dimcheck.lint.read.name_readings import is_telling
from dimcheck.lint.solve import angles, levels, magnitudes
from dimcheck.lint.solve.agreement import difference_of, meet, meet_unknowns
from dimcheck.lint.solve.amounts import Amount, Open, unknown
from dimcheck.lint.solve.clashes import At, Difference
from dimcheck.lint.solve.literals import Standing, at_rest, standing
from dimcheck.lint.solve.residuals import check_residual
from dimcheck.lint.solve.sources import check_digits, check_implied_source


def give(at: At, relation: Given, wanted: Amount, value: Amount) -> Amount:
    if isinstance(wanted, Measure) and relation.is_in_place and not _is_unchanged(wanted, value):
        return value if isinstance(value, Measure | Open) else None
    if levels.check_result(at, relation.name, wanted, value):
        return wanted
    if isinstance(value, Number) and value.measure:
        value = value.measure
    if isinstance(wanted, Open):
        if isinstance(value, Open):
            meet_unknowns(at, wanted, value, relation.role, Grade.WEAK)
        elif isinstance(value, Measure) and not value.is_weak:
            at.lessons.teach(at.place, wanted, value, Grade.WEAK)
        return None
    if not isinstance(wanted, Measure):
        return value
    if isinstance(value, Open):
        check_implied_source(at, wanted, value, relation.role)
        if check_residual(at, wanted, value, relation.role):
            return wanted
    if isinstance(value, Measure):
        is_phase = angles.is_in(wanted, "rad") and value.kind.dimension.is_one and angles.check_phase(at, value)
        common = None if is_phase else meet(at, wanted, value, relation.role)
        if common:
            check_digits(at, wanted, value)
        return _held(wanted, value, common)
    if isinstance(value, Number):
        angles.check_given(at, wanted, value)
        magnitudes.check_size(at, wanted, value)
    elif isinstance(value, Open) and relation.role is not Role.MEMBER:
        at.lessons.teach(at.place, value, wanted)
    if wanted.is_noun and not is_telling(wanted):
        return value if isinstance(value, Open) else None
    return wanted


def store(at: At, slot: Slot, value: Amount) -> bool:
    """Give a value to an attribute, whose unit is one in all methods. False if it was given another before."""
    lessons, path = at.lessons, at.place.path
    lesson = lessons.of(slot, path)
    held = lessons.resolved(unknown(slot), path) if lesson or not slot.claim else None
    if isinstance(value, Number) and not value.measure:
        if isinstance(held, Measure):
            angles.check_given(at, held, value)
        return True
    value = value.measure if isinstance(value, Number) else value
    if isinstance(value, Open):
        if isinstance(held, Measure):
            lessons.teach(at.place, value, held)
        elif isinstance(held, Open):
            meet_unknowns(at, held, value, Role.STORED, Grade.FIRM)
    elif isinstance(value, Measure):
        if isinstance(held, Measure) and lesson:
            return bool(slot.claim) or bool(meet(at, held, value, Role.STORED)) or not lesson.is_stored
        if lesson and isinstance(held, Open):
            lessons.teach(at.place, held, value)
        elif standing(value) >= Standing.HALVED:
            lessons.store(at.place, slot, value)
    return True


def either(arms: tuple[At, At] | None, left: Amount, right: Amount) -> Amount:
    """A value that is one or the other. What the arms of a decision assign should agree."""
    left, right = (side.measure or side if isinstance(side, Number) else side for side in (left, right))
    if isinstance(left, Number) or isinstance(right, Number):
        other = right if isinstance(left, Number) else left
        is_zero = any(isinstance(side, Number) and side.value == 0 for side in (left, right))
        # Beside a bare number with a unit, a literal is in that unit.
        is_kept = isinstance(other, Open) or (isinstance(other, Measure) and (is_zero or not other.is_adjusted))
        return other if is_kept else None
    if isinstance(left, Open) and isinstance(right, Open):
        return left if left[:4] == right[:4] else None
    if not (isinstance(left, Measure) and isinstance(right, Measure)):
        return None
    verdict = difference_of(left, right, Role.BRANCHED)
    if isinstance(verdict, Measure):
        if left.scale is None or right.scale is None or left.shift != right.shift:
            return None
        verdict = replace(verdict, grade=min(left.grade, right.grade), traits=left.traits | right.traits)
        if left.kind.family != right.kind.family:
            verdict = replace(verdict, kind=verdict.kind.opened())
        is_one_zero = left.offset == right.offset
        return replace(verdict, rivals=left.rivals) if is_one_zero else replace(verdict, offset=None, label=None)
    if arms and isinstance(verdict, Difference) and verdict.about == "scale" and at_rest(left) and at_rest(right):
        # The weaker claim is at fault or, of two alike, the arm that leaves its radians as they are.
        is_left = (left.grade, left.scale != 1) < (right.grade, right.scale != 1)
        turned = difference_of(right, left, Role.BRANCHED)
        arms[not is_left].clash(Role.BRANCHED, turned if is_left and isinstance(turned, Difference) else verdict)
    return None


def on_one_path(known: Amount, other: Amount) -> Measure | None:
    """A unit that one path gives, where nothing is known of the other. A use must suit that path too."""
    if not (isinstance(known, Measure) and isinstance(other, Open) and other.only_slot):
        return None
    is_converted = other.only_slot.varies or other.steps or known.is_adjusted
    if is_converted or known.is_weak or known.is_read_by(BY_USE):
        return None
    return known.at_most(Grade.WEAK).marked(Trait.ONE_PATH)


def _is_unchanged(wanted: Measure, value: Amount) -> bool:
    if not isinstance(value, Measure) or value.kind.dimension != wanted.kind.dimension:
        return False
    return not value.is_adjusted and (value.scale, value.offset) == (wanted.scale, wanted.offset)


def _held(wanted: Measure, value: Measure, common: Measure | None) -> Measure:
    """A variable's unit by its name, which the value has borne out, or not."""
    # A noun says less than any value does.
    if wanted.is_noun:
        return value
    if common is None:
        if wanted.grade <= Grade.FAIR and all(
            one.kind.dimension != value.kind.dimension for one in (wanted, *wanted.rivals)
        ):
            return wanted if value.grade < wanted.grade else value
        is_excused = standing(value) in (Standing.UNKNOWN, Standing.HALVED) or value.grade < min(
            wanted.grade, Grade.FAIR
        )
        if is_excused and (value.is_adjusted or value.kind.dimension != wanted.kind.dimension):
            return wanted
        # Either the name or the value is wrong, and a use that agrees with one is no second mistake.
        return replace(wanted, rivals=(*wanted.rivals, value))
    readings = (wanted, *wanted.rivals)
    held = next((one for one in readings if isinstance(difference_of(one, value, Role.GIVEN), Measure)), wanted)
    if not value.likely_rivals:
        held = replace(held, rivals=(), grade=max(wanted.grade, min(common.grade, Grade.STATED)))
    was_converted = abs(value.factor) != 1 and value.scale != held.scale and held.kind.dimension != TEMPERATURE
    return held.marked(Trait.CONVERTED) if was_converted else held
