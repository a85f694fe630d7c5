"""Units from names: `range_km`, `cureTempK`, `flow_l_per_min`, `stall_torque`."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from dimcheck.algebra.dimension import TEMPERATURE, Dimension
from dimcheck.algebra.kind import ABSOLUTE, DIFFERENCE, Kind
from dimcheck.algebra.parser import UnitError
from dimcheck.algebra.quantities import describe, quantity
from dimcheck.lint.measures import of_kind, plain, unit_text
from dimcheck.lint.tables import table, word_set
from dimcheck.lint.values import BY_NAME, Measure, Origin, Trait

_PIECE = re.compile(r"[A-Z]+(?![a-z])\d*|[A-Z]?[^\W\dA-Z_]+\d*|\d+")
_SNAKE_CASE = re.compile(r"[a-z]+(?:_[a-z]+)*")
_SEPARATORS = re.compile(r"[_\s]+")
_POWER = re.compile(r"(.+?)([234])")
_DIGIT_FOR_TO = re.compile("[A-Z]2[A-Z]{2}|[a-z]2[a-z]{2}")
_LONGEST_SUFFIX = 3
_LONGEST_NAME = 100
_COMPOUND_NAME = re.compile(r"\b[A-Za-z][A-Za-z0-9]*(?:_\w+|[a-z][A-Z]\w*)")
_LINES_PER_FIRM_NAME = 80


class Suffix(NamedTuple):
    """The unit at the end of a name, and the words before it."""

    stem: list[str]
    spelling: str
    readings: list[Measure]
    is_ambiguous: bool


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
        if self._has_twin(name, suffix.spelling):
            return None
        if suffix.spelling in word_set("names", "needs_noun") and measure.kind.dimension not in noun_dimensions(
            suffix.stem
        ):
            is_settled = self._has_sibling(name, suffix, measure) or (
                len(suffix.spelling) == 1 and self._has_convention
            )
            return measure if is_settled else None
        may_be_firm = not (_is_symbol(suffix.stem) or _is_doubted(suffix.stem)) and suffix.spelling not in word_set(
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


def _firm(measure: Measure) -> Measure:
    return replace(measure.without(Trait.TENTATIVE), rivals=tuple(map(_firm, measure.rivals)))


def words_of(name: str) -> list[str]:
    return name.split("_") if _SNAKE_CASE.fullmatch(name) else [*map(str.lower, _PIECE.findall(name))]


def readings_of(word: str) -> list[Measure]:
    """The units that a word may stand for, once it is known to be a unit."""
    lower = word.lower()
    texts = [table("names")["cased"][word]] if word in table("names")["cased"] else _unit_texts(lower)
    beside = table("names")["readings_beside"].get(lower)
    return [plain(text) for text in (*texts, *([beside["unit"]] if beside else []))]


def noun_dimensions(words: Iterable[str]) -> set[Dimension]:
    return {dimension for word in words for dimension in _nouns().get(word.rstrip("0123456789"), ())}


def quantity_noun(name: str) -> Kind | None:
    """The kind that a name's last words state beyond doubt, ignoring any unit suffix."""
    suffix = _suffix_of(name)
    return _quantity_of(suffix.stem if suffix else words_of(name))


def as_temperature(measure: Measure, words: Sequence[str]) -> Measure:
    """Tell a temperature from a difference by the words around its unit, if they say."""
    if measure.kind.dimension != TEMPERATURE:
        return measure
    stems = {word.rstrip("0123456789") for word in words}
    if measure.kind == DIFFERENCE or stems & word_set("names", "temperature", "differences"):
        return replace(measure, kind=DIFFERENCE, offset=0.0)
    return replace(measure, kind=ABSOLUTE if stems & word_set("names", "temperature", "points") else Kind(TEMPERATURE))


@lru_cache(maxsize=65536)
def _read_name(name: str) -> tuple[Measure | None, Suffix | None]:
    if len(name) > _LONGEST_NAME or (_SNAKE_CASE.fullmatch(name) and _telling_words().isdisjoint(name.split("_"))):
        return None, None
    if suffix := _suffix_of(name):
        return _settle(name, suffix), suffix
    if kind := _quantity_of(words_of(name)):
        origin = Origin(name, describe(kind), BY_NAME)
        return of_kind(kind, None).marked(Trait.NOUN | Trait.TENTATIVE).citing(origin), None
    return None, None


def _quantity_of(words: list[str]) -> Kind | None:
    if (
        not words
        or not word_set("names", "spoilers").isdisjoint(words)
        or _is_doubted(words)
        or _is_conditional(words[:-1])
    ):
        return None
    name = _quantity_endings().get("_".join(words[-2:])) or _quantity_endings().get(words[-1])
    return quantity(name).kind if name else None


def _is_conditional(words: Sequence[str]) -> bool:
    return "per" in words or not word_set("names", "prepositions").isdisjoint(words)


def _suffix_of(name: str) -> Suffix | None:
    parts = [part for part in _SEPARATORS.split(name) if part]
    if not parts or (parts[-1][0].isdigit() and not parts[-1].isdigit()):
        return None
    if len(parts) > 1 and parts[-1] in table("names")["cased"] and not name.isupper() and "per" not in parts:
        stem = words_of("_".join(parts[:-1]))
        return None if _ends_in_unit(stem) else Suffix(stem, parts[-1], readings_of(parts[-1]), False)
    if _DIGIT_FOR_TO.search(parts[-1]):
        return None
    words = [word for part in parts for word in _words_of_part(part)]
    if "per" in words:
        return _rate_suffix(words)
    found = _last_unit(words)
    if found is None and len(words) > 2 and words[-1] in word_set("names", "qualifiers"):
        found = _last_unit(words[:-1])
    return found or _leading_unit(words)


def _leading_unit(words: list[str]) -> Suffix | None:
    """`seconds_left`, but not `seconds_to_days` or `seconds_in_day`."""
    if len(words) < 2 or len(words[0]) < 4 or not words[0].endswith("s") or words[0] not in _suffixes():
        return None
    if any(
        _unit_texts(word) or word == "to" or word in word_set("names", "spoilers") for word in words[1:]
    ) or _is_doubted(words):
        return None
    return Suffix([], words[0], readings_of(words[0]), True)


def _words_of_part(part: str) -> list[str]:
    """Split camel case, but keep a symbol such as `kHz` or `MWh` whole."""
    if _unit_texts(part.lower()) and len(part) > 2:
        return [part.lower()]
    pieces = words_of(part)
    if len(pieces) > 2 and len(pieces[-2]) == 1 and (joined := pieces[-2] + pieces[-1]) in _suffixes():
        return [*pieces[:-2], joined]
    return pieces


def _last_unit(words: list[str]) -> Suffix | None:
    for length in range(min(_LONGEST_SUFFIX, len(words)), 0, -1):
        spelling, stem = "_".join(words[-length:]), words[:-length]
        # In `m_s` or `n_m` alone, the first letter is the variable.
        if not (texts := _unit_texts(spelling)) or (not stem and length > 1 and len(words[0]) == 1):
            continue
        if _ends_in_unit(stem):
            return None
        beside = table("names")["readings_beside"].get(spelling)
        if beside and not set(beside["words"].split()).isdisjoint(stem):
            texts = [*texts, beside["unit"]]
        return Suffix(stem, spelling, list(map(plain, texts)), spelling not in _suffixes())
    return None


def _ends_in_unit(stem: list[str]) -> bool:
    """Whether the suffix is the tail of a compound unit that the table lacks, as in `flux_kg_m2`."""
    if not stem or stem[-1] in ("min", "in") or (len(stem) == 1 and len(stem[0]) == 1):
        return False
    return bool(_unit_texts(stem[-1]))


def _rate_suffix(words: list[str]) -> Suffix | None:
    """`heat_j_per_kg_k`. Without a unit before `per`, what is counted is unknown."""
    split = words.index("per")
    below = [word for word in words[split + 1 :] if word != "per"]
    if len(below) > 1 and below[-1] in word_set("names", "qualifiers"):
        below.pop()
    divisors = [_symbol_of(word) for word in below]
    if not divisors or None in divisors:
        return None
    above = _last_unit(words[:split])
    if above and (len(above.readings) > 1 and above.spelling not in ("m", "lb", "lbs", "mb")):
        return None
    if above and not above.stem and len(above.spelling) == 1 and above.spelling != "m":
        above = None
    if above and above.readings[0].reference:
        return None
    try:
        unit = plain(f"({above.readings[0].label if above else 1})/({'·'.join(map(str, divisors))})")
    except UnitError:
        return None
    if unit.kind.dimension.is_one:
        return None
    is_ambiguous = above is None or above.spelling in ("c", "f", "bytes", "bits", "kb", "mb", "pct", "percent")
    return Suffix(above.stem if above else [], "per", [unit], is_ambiguous)


def _symbol_of(word: str) -> str | None:
    if texts := _unit_texts(word):
        return f"({texts[0]})"
    power = _POWER.fullmatch(word)
    return f"({_unit_texts(power[1])[0]})^{power[2]}" if power and _unit_texts(power[1]) else None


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
    if (noun := _quantity_of(stem)) and readings[0].kind == noun.opened():
        readings = [replace(readings[0], kind=noun)]
    is_firm = (bool(agreeing) or not (is_ambiguous or _is_doubted(stem))) and (bool(stem) or spelling == "per")
    is_firm = is_firm and spelling not in word_set("names", "never_firm")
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
    if (stem[-1].isdigit() and stem[-1] not in "012") or stem[-1] in word_set("names", "prepositions"):
        return True
    # After a symbol, one letter is as likely a subscript: `T_s`, `rho_m`.
    if len(spelling) == 1 and _is_symbol(stem):
        return name not in word_set("names", "short_names")
    return not word_set("names", "spoilers").isdisjoint(stem)


def _is_doubted(stem: list[str]) -> bool:
    return not word_set("names", "doubts").isdisjoint(stem)


def _is_symbol(stem: list[str]) -> bool:
    return all(len(bare := word.rstrip("0123456789")) < 3 or bare in word_set("names", "symbols") for word in stem)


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
    if spelling in ("km", "kg", "ms", "hz", "deg", "rad"):
        return True
    return len(spelling) > 2 and spelling.isalpha() and (spelling in _suffixes() or spelling in ("degrees", "minute"))


def _cited(measure: Measure, name: str, certain: bool) -> Measure:
    return measure.citing(Origin(name, unit_text(measure), BY_NAME, certain))


def _unit_texts(spelling: str) -> list[str]:
    return [_suffixes()[spelling]] if spelling in _suffixes() else table("names")["ambiguous"].get(spelling, [])


@cache
def _telling_words() -> frozenset[str]:
    """A name with none of these states no unit, which is true of most."""
    spellings = (*_suffixes(), *_quantity_endings(), *table("names")["ambiguous"], *table("names")["cased"], "per")
    return frozenset(word for spelling in spellings for word in spelling.lower().split("_"))


@cache
def _suffixes() -> dict[str, str]:
    return {word: unit for unit, words in table("names")["suffixes"].items() for word in words.split()}


@cache
def _quantity_endings() -> dict[str, str]:
    return {word: name for name, words in table("names")["quantities"].items() for word in words.split()}


@cache
def _nouns() -> dict[str, list[Dimension]]:
    nouns: dict[str, list[Dimension]] = {}
    for name, words in table("names")["nouns"].items():
        for word in words.split():
            nouns.setdefault(word, []).append(quantity(name).kind.dimension)
    return nouns
