"""What the relations teach about slots of unknown unit: a unit, or a ratio to other slots."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ANGLE
from dimcheck.lint.model.claims import BY_NAME, BY_USE, Claim, Grade, grade_of, merged_claims
from dimcheck.lint.model.measures import claimed, close
from dimcheck.lint.model.relations import Circumstance, Path, Place, Reach, Slot
from dimcheck.lint.model.values import Measure, Step, Trait
from dimcheck.lint.read.words import words_of
from dimcheck.lint.solve.amounts import Amount, Open, unknown
from dimcheck.lint.solve.literals import at_rest, factor_of, is_evident_conversion, is_plain_factor
from dimcheck.lint.solve.products import raised, substituted, times, with_steps
from dimcheck.lint.tables import word_set

_LONGEST_CHAIN = 24
_OF_ONE_LINE = Trait.PRODUCT | Trait.CYCLES | Trait.RADIANS | Trait.UNREDUCED | Trait.IMAGINARY | Trait.SUMMED_LEVELS


class Lesson(NamedTuple):
    amount: Measure | Open
    place: Place
    # The slot was given this value, rather than used beside it.
    is_stored: bool = False


class Lessons:
    def __init__(self) -> None:
        self._lessons: dict[Slot, list[Lesson]] = {}
        # Slots that are given values in different units.
        self.mixed: set[Slot] = set()
        self.count = 0

    def of(self, slot: Slot, path: Path) -> Lesson | None:
        """What holds of a slot at a place. Arms of one decision may each use it in their own way."""
        lessons = self._lessons.get(slot)
        if not lessons or slot in self.mixed or (slot.varies and slot.reach == Reach.SHARED):
            return None
        if len(lessons) == 1 and not lessons[0].place.path:
            return lessons[0]
        if above := next((one for one in lessons if path[: len(one.place.path)] == one.place.path), None):
            return above
        possible = [] if slot.varies else [one for one in lessons if not _exclude(one.place.path, path)]
        # A setter's `value` is another quantity in each of its branches.
        if slot.reach == Reach.PARAMETER and slot.name in word_set("counts", "any_unit"):
            possible = [one for one in possible if Circumstance.DISPATCHED not in one.place.circumstances]
        return possible[0] if possible and all(_is_alike(possible[0], other) for other in possible[1:]) else None

    def resolved(self, amount: Amount, path: Path, depth: int = 0) -> Amount:
        """An amount with all that has been learnt of its slots put in."""
        if type(amount) is not Open:
            return amount
        if amount.holder and (held := self.of(amount.holder[0], path)):
            return with_steps(held.amount, amount.holder[1])
        for slot, _ in amount.powers:
            if slot.claim or self.of(slot, path):
                break
        else:
            return amount
        if depth > _LONGEST_CHAIN:
            return None

        def value_of(slot: Slot) -> Amount:
            lesson = self.of(slot, path)
            if lesson is None:
                return unknown(slot) if slot.claim is None or slot in self.mixed else slot.claim
            return self.resolved(lesson.amount, path, depth + 1)

        result = substituted(amount, value_of)
        return result._replace(holder=amount.holder) if type(result) is Open and amount.holder else result

    def teach(self, place: Place, amount: Open, known: Measure, grade: int = Grade.EXACT) -> None:
        """Let a value of unknown unit take the one that it meets."""
        is_pure_number = known.kind.dimension.is_one and known.kind.family is None
        if known.is_noun or is_pure_number or known.grade == Grade.HINT:
            return
        grade = min(grade, amount.grade, grade_of(BY_USE) if known.grade > Grade.FAIR else Grade.WEAK)
        # A guess at a name, handed on by one use, is two steps from anything stated.
        if known.is_weak and known.claims and known.is_only_read_by(BY_NAME) and known.kind != ANGLE:
            grade = Grade.HINT
        if slot := amount.only_slot:
            self._teach(place, slot, known, amount.steps, amount.ratio, grade)
            return
        if amount.holder:
            self._teach(place, amount.holder[0], known, amount.holder[1], 1.0, grade)
        if len(amount.powers) == 1 and amount.unit and not (amount.unit.is_weak or known.is_weak or known.rivals):
            (slot, exponent), whole = amount.powers[0], at_rest(known)
            rest = with_steps(amount.unit, amount.steps)
            part = raised(quotient, 1 / Fraction(exponent)) if (quotient := times(whole, rest, -1)) else None
            # What is left of one dimension may be a share, or a conversion factor.
            if isinstance(part, Measure) and not part.kind.dimension.is_one and is_evident_conversion(part.factor):
                self._teach(place, slot, part, (), amount.ratio, Grade.WEAK)

    def store(self, place: Place, slot: Slot, value: Measure) -> None:
        if rested := at_rest(value) if value.scale else value:
            self._add(slot, Lesson(rested, place, is_stored=True))

    def inherit(self, slot: Slot, unit: Measure) -> None:
        if slot.place and slot not in self._lessons:
            self._add(slot, Lesson(unit, slot.place._replace(path=())))

    def tie(self, place: Place, left: Open, right: Open, grade: int) -> None:
        """Two values of unknown unit are in the same one."""
        sides = [(one, other) for one, other in ((right, left), (left, right)) if one.only_slot]
        for one, other in sorted(sides, key=lambda pair: pair[0].powers[0][0].reach):
            slot, factors = one.powers[0][0], (factor_of(other.steps), factor_of(one.steps))
            is_below = slot.reach == Reach.SHARED and not all(known.reach == slot.reach for known, _ in other.powers)
            if is_below or any(known is slot for known, _ in other.powers):
                continue
            if not all(is_evident_conversion(factor) or is_plain_factor(factor) for factor in factors):
                return
            above, below = (1.0 if is_plain_factor(factor) else factor for factor in factors)
            ratio = other.ratio * above / (one.ratio * below)
            like = f"the unit of `{other.powers[0][0].name}`" if other.only_slot else "the unit of a product"
            claim = Claim(slot.name, like + ("" if close(ratio, 1) else ", converted"), BY_USE, grade, place.node)
            claims = merged_claims((claim,), other.claims)
            tied = Open(other.powers, other.unit, (), ratio, claims, min(grade, one.grade, other.grade))
            self._add(slot, Lesson(tied, place))
            return

    def _teach(
        self, place: Place, slot: Slot, known: Measure, steps: tuple[Step, ...], ratio: float, grade: int
    ) -> None:
        if not _may_hold(slot.name, known):
            return
        factor = factor_of(steps)
        if is_plain_factor(factor):
            factor, grade = 1.0, min(grade, Grade.WEAK)
        if not is_evident_conversion(factor) or (known.kind.dimension == TEMPERATURE and factor != 1):
            return
        if implied := at_rest(known, 1 / (factor * ratio)):
            implied = replace(implied, traits=implied.traits & ~(_OF_ONE_LINE | Trait.CONVERTED))
            implied = implied.marked(Trait.CONVERTED) if factor != 1 else implied
            self._add(slot, Lesson(claimed(implied, slot.name, BY_USE, place.node, grade=grade), place))

    def _add(self, slot: Slot, lesson: Lesson) -> None:
        if Circumstance.CHOOSES_UNIT in lesson.place.circumstances:
            slot.varies = True
        if Circumstance.MEANT_TO_FAIL in lesson.place.circumstances:
            return
        lessons = self._lessons.setdefault(slot, [])
        if len(lessons) < _LONGEST_CHAIN and all(lesson.place is not other.place for other in lessons):
            lessons.append(lesson)
            self.count += 1


def _may_hold(name: str, unit: Measure) -> bool:
    """One tolerance, counter or sentinel serves for quantities of every kind, and the sine of a time draws a wave."""
    words = words_of(name.removeprefix("self."))
    if unit.kind == ANGLE and words in (["t"], ["time"]):
        return False
    is_counter = unit.kind != ANGLE and name in word_set("counts", "names")
    is_mark = not word_set("counts", "marks").isdisjoint(words)
    return not (is_counter or is_mark or word_set("magnitudes", "bounds").issuperset(words))


def _exclude(one: Path, other: Path) -> bool:
    """Whether two places lie in different arms of one decision."""
    arms = dict(one)
    return any(arms.get(decision, arm) != arm for decision, arm in other)


def _is_alike(one: Lesson, other: Lesson) -> bool:
    left, right = one.amount, other.amount
    if isinstance(left, Measure) and isinstance(right, Measure):
        return (left.kind.dimension, left.scale, left.offset) == (right.kind.dimension, right.scale, right.offset)
    return isinstance(left, Open) and isinstance(right, Open) and left[:4] == right[:4]
