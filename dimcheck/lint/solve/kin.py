"""Keys and attributes of objects that cannot be followed. Within a module, one name most often means one thing."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from dimcheck.algebra.kind import ANGLE, RATIO
from dimcheck.lint.model.claims import BY_USE, Grade
from dimcheck.lint.model.measures import plain
from dimcheck.lint.model.relations import Kin, Path, Place, Reach, Role, Slot
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.solve.agreement import difference_of
from dimcheck.lint.solve.amounts import Amount, Open
from dimcheck.lint.solve.clashes import Clash, Difference
from dimcheck.lint.solve.lessons import Lessons
from dimcheck.lint.solve.literals import Standing, at_rest, factor_of, is_evident_conversion, standing

_MOST_COMPARED = 20

Known = tuple[Slot, Measure, Place | None]


def relate(families: Iterable[Kin], lessons: Lessons, amount: Callable[[Slot, Path], Amount]) -> Iterator[Clash]:
    """Where the slots of one name agree, those of unknown unit follow them. Where they do not, that is a clash."""
    for kin in families:
        if kin.is_converted:
            lessons.mixed |= kin.repeated
        if kin.is_converted or len(kin.written) + len(kin.read) < 2:
            continue
        written, read = (_known(slots, lessons, amount) for slots in (kin.written, kin.read))
        known = written + read
        # Objects of two classes may well keep one attribute in two units.
        may_clash = not kin.name.startswith(".")
        if not known:
            yield from _among_unknowns(kin, amount) if may_clash else ()
            continue
        agreeing = [[other for other in known if _agree(one[1], other[1])] for one in known[:_MOST_COMPARED]]
        most = max(agreeing, key=lambda group: (len(group), group[0] in read and _is_deliberate(group[0][1])))
        odd = [
            (place, difference_of(most[0][1], unit, Role.KINDRED))
            for _, unit, place in known
            if not _agree(most[0][1], unit)
        ]
        if not odd:
            for slot in kin.read if written else ():
                lessons.inherit(slot, most[0][1].at_most(Grade.WEAK))
        elif all(isinstance(verdict, Difference) and verdict.about in ("scale", "offset") for _, verdict in odd):
            place, difference = odd[0]
            is_stated = any(unit.kind == ANGLE or not unit.is_read_by(BY_USE) for _, unit, _ in known)
            if may_clash and is_stated and place and isinstance(difference, Difference):
                yield Clash(place, Role.KINDRED, (difference,), kin.name, is_of_writes=not read)


def _among_unknowns(kin: Kin, amount: Callable[[Slot, Path], Amount]) -> Iterator[Clash]:
    """One attribute that is passed both raw and converted."""
    uses = [
        (slot.place, value)
        for slot in kin.written[:_MOST_COMPARED]
        if slot.place and type(value := amount(slot, slot.place.path)) is Open
    ]
    for place, raw in uses:
        if not isinstance(raw, Open) or raw.steps or not (slot := raw.only_slot) or slot.reach != Reach.SHARED:
            continue
        for _, other in uses:
            if isinstance(other, Open) and other.only_slot is slot and other.ratio == raw.ratio:
                factor = factor_of(other.steps)
                if factor != 1 and is_evident_conversion(factor):
                    side = plain("1").at_most(Grade.WEAK)
                    yield Clash(
                        place, Role.KINDRED, (Difference("ratio", side, replace(side, kind=RATIO), factor),), kin.name
                    )
                    return


def _is_deliberate(unit: Measure) -> bool:
    """Of two readings that are as many, one that was converted on purpose or has a comment is right."""
    return unit.has(Trait.CONVERTED) or unit.grade > Grade.WEAK


def _agree(one: Measure, other: Measure) -> bool:
    readings = ((ours, theirs) for ours in (one, *one.rivals) for theirs in (other, *other.rivals))
    return any(isinstance(difference_of(ours, theirs, Role.KINDRED), Measure) for ours, theirs in readings)


def _known(slots: Sequence[Slot], lessons: Lessons, amount: Callable[[Slot, Path], Amount]) -> list[Known]:
    known = []
    for slot in slots:
        unit = amount(slot, slot.place.path if slot.place else ())
        if isinstance(unit, Measure) and standing(unit) >= Standing.CONVERTED and (rested := at_rest(unit)):
            lesson = lessons.of(slot, ())
            known.append((slot, rested, lesson.place if lesson and slot.value is None else slot.place))
    return known
