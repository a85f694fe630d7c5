"""Keys and attributes of objects that cannot be followed. Within a module, one name most often means one thing."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.relations import Kin, Path, Place, Role, Slot
from dimcheck.lint.model.values import Measure
from dimcheck.lint.solve.agreement import difference_of
from dimcheck.lint.solve.amounts import Amount
from dimcheck.lint.solve.clashes import Clash, Difference
from dimcheck.lint.solve.lessons import Lessons
from dimcheck.lint.solve.literals import Standing, at_rest, standing

Known = tuple[Slot, Measure, Place | None]


def relate(families: Iterable[Kin], lessons: Lessons, amount: Callable[[Slot, Path], Amount]) -> Iterator[Clash]:
    """Where the slots of one name agree, those of unknown unit follow them. Where they do not, that is a clash."""
    for kin in families:
        if kin.is_converted or len(kin.written) + len(kin.read) < 2:
            continue
        written, read = (_known(slots, lessons, amount) for slots in (kin.written, kin.read))
        if not (known := written + read):
            continue
        _, first, _ = known[0]
        verdicts = [(place, difference_of(first, unit, Role.KINDRED)) for _, unit, place in known[1:]]
        differences = [(place, verdict) for place, verdict in verdicts if not isinstance(verdict, Measure)]
        if not differences:
            for slot in kin.read if written else ():
                lessons.inherit(slot, first.at_most(Grade.WEAK))
        elif all(verdict and verdict.about in ("scale", "offset") for _, verdict in differences):
            place, difference = differences[0]
            if place and isinstance(difference, Difference):
                yield Clash(place, Role.KINDRED, (difference,), kin.name)


def _known(slots: Sequence[Slot], lessons: Lessons, amount: Callable[[Slot, Path], Amount]) -> list[Known]:
    known = []
    for slot in slots:
        unit = amount(slot, slot.place.path if slot.place else ())
        if isinstance(unit, Measure) and standing(unit) >= Standing.CONVERTED and (rested := at_rest(unit)):
            lesson = lessons.of(slot, ())
            known.append((slot, rested, lesson.place if lesson and slot.value is None else slot.place))
    return known
