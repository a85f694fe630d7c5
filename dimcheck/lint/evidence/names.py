"""Units from names: `range_km`, `cureTempK`, `flow_l_per_min`, `stall_torque`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache

from dimcheck.algebra.dimension import TEMPERATURE, TIME
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.quantities import describe
from dimcheck.lint.evidence.suffixes import Suffix, suffix_of
from dimcheck.lint.evidence.words import (
    as_temperature,
    is_doubted,
    is_plural_unit,
    is_symbol,
    may_state_a_unit,
    noun_dimensions,
    quantity_of,
    sure_suffixes,
    words_of,
)
from dimcheck.lint.measures import of_kind, unit_text
from dimcheck.lint.tables import table, word_set
from dimcheck.lint.values import BY_NAME, Measure, Origin, Trait

_LONGEST_NAME = 100
_COMPOUND_NAME = re.compile(r"\b[A-Za-z][A-Za-z0-9]*(?:_\w+|[a-z][A-Z]\w*)")
_LINES_PER_FIRM_NAME = 80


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
        is_vague = measure and measure.has(Trait.NOUN) and measure.kind.family not in table("names")["telling_families"]
        return None if is_vague else measure

    def _read(self, name: str) -> Measure | None:
        for ending, own in self._own_suffixes.items():
            if name.lower().endswith(f"_{ending.lower()}") or (
                name.endswith(ending.capitalize()) and name[0].islower()
            ):
                return own and _cited(as_temperature(own, words_of(name)), name, certain=True)
        measure, suffix = _read_name(name)
        if measure is None or suffix is None:
            return measure
        if table("names")["only_beside"].get(name, "") not in self._text:
            return None
        if self._has_twin(name, suffix.spelling) or (measure.has(Trait.TENTATIVE) and self._is_abbreviation(suffix)):
            return None
        if _needs_noun(suffix) and measure.kind.dimension not in noun_dimensions(suffix.stem):
            is_settled = self._has_sibling(name, suffix, measure) or (
                len(suffix.spelling) == 1 and self._has_convention
            )
            return measure if is_settled else None
        may_be_firm = not (is_symbol(suffix.stem) or is_doubted(suffix.stem)) and suffix.spelling not in word_set(
            "names", "never_firm"
        )
        if measure.has(Trait.TENTATIVE) and may_be_firm and suffix.spelling not in word_set("names", "other_meanings"):
            return _firm(measure) if self._has_convention else measure
        return measure

    def _has_twin(self, name: str, spelling: str) -> bool:
        twin = table("names")["twins"].get(spelling)
        if not twin or not name.lower().endswith(spelling):
            return False
        forms = "|".join((twin, twin.upper(), twin.capitalize()))
        return bool(re.search(rf"{re.escape(name[: -len(spelling)])}(?:{forms})(?![a-z])", self._text))

    def _is_abbreviation(self, suffix: Suffix) -> bool:
        rival = table("names")["not_beside"].get(suffix.spelling)
        return bool(rival) and set(suffix.stem[-1:]) <= set(rival["after"].split()) and rival["word"] in self._text

    def _has_sibling(self, name: str, suffix: Suffix, measure: Measure) -> bool:
        """Whether the module has the same stem with a sure unit of the same dimension."""
        stem = name[: -len(suffix.spelling)]
        others = (
            _read_name(other)[0] for other in set(re.findall(rf"{re.escape(stem)}[A-Za-z]+\b", self._text)) - {name}
        )
        return any(
            other and other.kind.dimension == measure.kind.dimension and not other.has(Trait.TENTATIVE)
            for other in others
        )

    @cached_property
    def _has_convention(self) -> bool:
        """Whether the module so often puts units in its names that `_s` and `_w` may be taken for units too."""
        readings = (_read_name(name)[0] for name in set(_COMPOUND_NAME.findall(self._text)))
        firm = sum(1 for measure in readings if measure and not measure.has(Trait.TENTATIVE))
        return firm * _LINES_PER_FIRM_NAME > self._text.count("\n")


def _needs_noun(suffix: Suffix) -> bool:
    after_symbol = suffix.spelling in word_set("names", "needs_noun_after_symbol") and is_symbol(suffix.stem)
    return after_symbol or suffix.spelling in word_set("names", "needs_noun")


def _firm(measure: Measure) -> Measure:
    return replace(measure.without(Trait.TENTATIVE), rivals=tuple(map(_firm, measure.rivals)))


def quantity_noun(name: str) -> Kind | None:
    """The kind that a name's last words state beyond doubt, ignoring any unit suffix."""
    suffix = suffix_of(name)
    return quantity_of(suffix.stem if suffix else words_of(name))


@lru_cache(maxsize=65536)
def _read_name(name: str) -> tuple[Measure | None, Suffix | None]:
    if len(name) > _LONGEST_NAME or not may_state_a_unit(name):
        return None, None
    if suffix := suffix_of(name):
        return _settle(name, suffix), suffix
    if kind := quantity_of(words_of(name)):
        origin = Origin(name, describe(kind), BY_NAME)
        return of_kind(kind, None).marked(Trait.NOUN | Trait.TENTATIVE).citing(origin), None
    return None, None


def _settle(name: str, suffix: Suffix) -> Measure | None:
    """The suffix's unit, as far as the rest of the name bears it out."""
    stem, spelling, readings, is_ambiguous = suffix
    if _is_no_unit(name, suffix):
        return None
    dimensions = noun_dimensions(stem)
    if not word_set("names", "temperature", "points").isdisjoint(stem) and spelling in ("c", "f", "k"):
        dimensions.add(TEMPERATURE)
    agreeing = [reading for reading in readings if reading.kind.dimension in dimensions]
    if not agreeing and _is_contradicted(suffix):
        return None
    readings = agreeing or (readings[:1] if len(spelling) == 1 else readings)
    if (noun := quantity_of(stem)) and readings[0].kind == noun.opened():
        readings = [replace(readings[0], kind=noun)]
    is_firm = (bool(agreeing) or not (is_ambiguous or is_doubted(stem))) and (bool(stem) or spelling == "per")
    is_firm = is_firm and spelling not in word_set("names", "never_firm")
    is_firm = is_firm and name not in word_set("names", "doubtful_names") and not (stem and _is_moment(suffix))
    words = stem or ["temperature"] * (len(spelling) > 3)
    measures = [_cited(as_temperature(reading, words), name, is_firm) for reading in readings]
    measures = measures if is_firm else [measure.marked(Trait.TENTATIVE) for measure in measures]
    return replace(measures[0], rivals=tuple(measures[1:]))


def _is_no_unit(name: str, suffix: Suffix) -> bool:
    stem, spelling = suffix.stem, suffix.spelling
    if spelling == "per":
        return False
    if not stem:
        return not _is_unit_on_its_own(spelling)
    # In `wind_10_m` and `speed_at_km` the unit belongs to a condition.
    if (stem[-1].isdigit() and stem[-1] not in "012") or stem[-1] in word_set("names", "amounts"):
        return True
    if stem[-1] in word_set("names", "prepositions") and not _is_moment(suffix):
        return True
    # `days_in_past_years` is in days.
    if is_plural_unit(stem[0]):
        return True
    if stem[-1] in table("names")["not_after"].get(spelling, "").split():
        return True
    # After a symbol, one letter is as likely a subscript: `T_s`, `rho_m`.
    if len(spelling) == 1 and is_symbol(stem):
        return name not in word_set("names", "short_names")
    return not word_set("names", "spoilers").isdisjoint(stem)


def _is_moment(suffix: Suffix) -> bool:
    *before, last = suffix.stem
    is_timed = bool(before) and last in word_set("names", "time_prepositions") and not noun_dimensions(before) - {TIME}
    return is_timed and suffix.spelling.endswith(("s", "sec")) and suffix.readings[0].kind.dimension == TIME


def _is_contradicted(suffix: Suffix) -> bool:
    """Whether a suffix that no noun agrees with must be dropped."""
    stem, spelling = suffix.stem, suffix.spelling
    if spelling == "per":
        return False
    is_simple = all(exponent == 1 for _, exponent in suffix.readings[0].kind.dimension.exponents)
    if (
        stem
        and stem[-1] in word_set("names", "overruling")
        and (is_simple or (suffix.is_ambiguous and len(spelling) < 3))
    ):
        return True
    return len(spelling) == 1 and bool(noun_dimensions(stem[-1:]))


def _is_unit_on_its_own(spelling: str) -> bool:
    """`seconds` and `km` name their unit; `m`, `mm` and `m2` are as likely to be anything else."""
    if spelling in word_set("names", "lone_units"):
        return True
    is_word = len(spelling) > 2 and spelling.isalpha() and spelling in sure_suffixes()
    return is_word and spelling not in word_set("names", "not_lone_units")


def _cited(measure: Measure, name: str, certain: bool) -> Measure:
    return measure.citing(Origin(name, unit_text(measure), BY_NAME, certain))
