"""Units from the names of one module: `range_km`, `cureTempK`, `flow_l_per_min`, `stall_torque`."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache

from dimcheck.algebra.dimension import TIME
from dimcheck.lint.model.claims import BY_NAME, Grade
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.name_readings import NameReading, is_firm, is_telling, read_name
from dimcheck.lint.read.words import (
    as_temperature,
    is_symbol,
    words_of,
)
from dimcheck.lint.tables import table, word_set

_COMPOUND_NAME = re.compile(r"\b[A-Za-z][A-Za-z0-9]*(?:_\w+|[a-z][A-Z]\w*)")
_LINES_PER_FIRM_NAME = 80
_LINES_PER_SUFFIX = 25
_MOST_SUFFIXES = 20
_LONGEST_SYMBOL = 3


class NameReader:
    """Reads the names of one module, whose text may show that `delay_min` is the twin of `delay_max`."""

    def __init__(self, text: str, own_suffixes: Mapping[str, Measure | None]) -> None:
        self._text = text
        self._own_suffixes = own_suffixes
        self._known: dict[str, Measure | None] = {}

    def read(self, name: str) -> Measure | None:
        try:
            return self._known[name]
        except KeyError:
            found = self._known[name] = self._read(name)
            return found

    def value_of(self, name: str) -> Measure | None:
        """As `read`, for a variable that is being used rather than given a value."""
        measure = self.read(name)
        return None if measure and measure.is_noun and not is_telling(measure) else measure

    def _read(self, name: str) -> Measure | None:
        for ending, own in self._own_suffixes.items():
            if name.lower().endswith(f"_{ending.lower()}") or (
                name.endswith(ending.capitalize()) and name[0].islower()
            ):
                return own and claimed(as_temperature(own, words_of(name)), name, BY_NAME)
        reading = read_name(name)
        if not isinstance(reading, NameReading):
            return reading
        grade = None if self._means_something_else(name, reading) else self._grade(name, reading)
        if grade is None:
            return None
        spelling = reading.suffix.spelling
        if self.may_be_a_label(name) or (len(spelling) == 1 and spelling in self._subscripts):
            grade = min(grade, Grade.WEAK)
        return claimed(replace(reading.measures[0], rivals=tuple(reading.measures[1:])), name, BY_NAME, grade=grade)

    def _grade(self, name: str, reading: NameReading) -> Grade | None:
        alone, habit, noun = reading.trust
        if reading.has_noun or alone == habit:
            return noun if reading.has_noun else alone
        # One letter is a habit only of a module that has it; a rarer suffix takes the same stem in another unit.
        takes_habit = alone is not None or len(reading.suffix.spelling) == 1
        return habit if (takes_habit and self._has_habit) or self._has_sibling(name, reading) else alone

    def _means_something_else(self, name: str, reading: NameReading) -> bool:
        """Whether the module shows the suffix to be one of a pair, a subscript, or short for another word."""
        stem, spelling = reading.suffix.stem, reading.suffix.spelling
        if len(spelling) == 1 and is_symbol(stem) and spelling in self._subscripts:
            return True
        is_label = spelling in word_set("names", "beside_noun") and spelling in self._labels
        if is_label and not self._has_sibling(name, reading):
            return True
        spelling = "min" if spelling.endswith("_min") else spelling
        other = table("names")["other_meanings"].get(spelling)
        if other is None:
            return False
        if stem and stem[-1] in other.get("after", "").split():
            return True
        is_other = any(text in self._text for text in other.get("alone_unless", ()))
        if not stem and (is_other or other.get("alone_with", "") not in self._text):
            return True
        if "short_for" in other and set(stem[-1:]) <= word_set("names", "qualifiers"):
            return other["short_for"] in self._text
        if "also_means" in other and not reading.has_noun:
            return any(text in self._text for text in other["also_means"])
        return "twin" in other and self._has_twin(name, spelling, other["twin"].split())

    def _has_twin(self, name: str, spelling: str, twins: list[str]) -> bool:
        at = len(name) - len(spelling) if name.lower().endswith(spelling) else name.lower().rfind(f"_{spelling}_") + 1
        forms = "|".join(form for twin in twins for form in (twin, twin.upper(), twin.capitalize()))
        pattern = rf"{re.escape(name[:at])}(?:{forms})(?![a-z{'A-Z' * (len(spelling) == 1)}])"
        return (at > 0 or (name.lower() == spelling and len(name) < 5)) and bool(re.search(pattern, self._text))

    def _has_sibling(self, name: str, reading: NameReading) -> bool:
        return any(map(is_firm, self._siblings(name, reading)))

    def _siblings(self, name: str, reading: NameReading) -> list[NameReading]:
        """The module's names with the same stem, and another unit of the same quantity or of its rate."""
        stem, dimension = name[: -len(reading.suffix.spelling)], reading.measures[0].kind.dimension
        others = (read_name(other) for other in self._names if stem and other.startswith(stem) and other != name)
        return [
            other
            for other in others
            if isinstance(other, NameReading)
            and other.suffix.stem == reading.suffix.stem
            and other.measures[0].kind.dimension in (dimension, dimension / TIME)
        ]

    @property
    def _names(self) -> frozenset[str]:
        return _compound_names(self._text)

    @cached_property
    def _subscripts(self) -> frozenset[str]:
        """The letters that follow a symbol where they can be no unit, as in `p_c`."""
        pairs = (name.partition("_") for name in self._names if len(name) < 6 and name[-2] == "_")
        return frozenset(
            letter.lower()
            for symbol, _, letter in pairs
            if len(symbol) == 1
            and not read_name(f"{symbol}_{letter}")
            and letter.lower() in word_set("names", "subscripts")
        )

    @cached_property
    def _labels(self) -> frozenset[str]:
        """The common words that end several names here with no noun to make them units, as `_in` does for inputs."""
        if self._has_habit:
            return frozenset()
        words = word_set("names", "beside_noun")
        readings = (read_name(name) for name in self._names if name.rpartition("_")[2] in words)
        counts = Counter(one.suffix.spelling for one in readings if isinstance(one, NameReading) and not one.has_noun)
        return frozenset(word for word, count in counts.items() if count > 1)

    def may_be_a_label(self, name: str) -> bool:
        """Whether the name ends in a bare symbol, in a module that does not have many units in its names."""
        reading = read_name(name)
        if not isinstance(reading, NameReading) or reading.has_noun or self._is_full_of_units:
            return False
        spelling = reading.suffix.spelling
        if not is_symbol(reading.suffix.stem) and len(spelling) > 1 and self._siblings(name, reading):
            return False
        if table("names")["other_meanings"].get(spelling, {}).get("short_for", "\0") in self._text:
            return True
        is_short = all(len(part) <= _LONGEST_SYMBOL for part in spelling.split("_"))
        return spelling in word_set("names", "labels") or (
            is_short and spelling not in word_set("names", "seldom_labels")
        )

    @cached_property
    def _is_full_of_units(self) -> bool:
        wanted = self._text.count("\n") // _LINES_PER_SUFFIX
        if wanted > _MOST_SUFFIXES:
            return False
        readings = (reading for reading in map(read_name, self._names) if isinstance(reading, NameReading))
        return len({reading.suffix.spelling for reading in readings if is_firm(reading)}) >= wanted

    @cached_property
    def _has_habit(self) -> bool:
        """Whether the module so often puts units in its names that `_s` and `_w` may be taken for units too."""
        readings = map(read_name, self._names)
        firm = sum(1 for reading in readings if isinstance(reading, NameReading) and is_firm(reading))
        return firm * _LINES_PER_FIRM_NAME > self._text.count("\n")


@lru_cache(maxsize=32)
def _compound_names(text: str) -> frozenset[str]:
    return frozenset(_COMPOUND_NAME.findall(" ".join(set(text.split()))))
