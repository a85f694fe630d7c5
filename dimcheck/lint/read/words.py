"""The words of a name, and what the table of names says of each."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, lru_cache

from dimcheck.algebra.dimension import TEMPERATURE, Dimension
from dimcheck.algebra.kind import ABSOLUTE, DIFFERENCE, Kind
from dimcheck.algebra.quantities import quantity
from dimcheck.lint.model.measures import plain
from dimcheck.lint.model.values import Measure
from dimcheck.lint.tables import table, word_set

_PIECE = re.compile(r"[A-Z]+(?![a-z])\d*|[A-Z]?[^\W\dA-Z_]+\d*|\d+")
# As long as `second` and `minute`.
_LONGEST_HOMONYM = 6
_SNAKE_CASE = re.compile(r"[a-z]+(?:_[a-z]+)*")


def words_of(name: str) -> list[str]:
    return [*_words(name)]


@lru_cache(maxsize=16384)
def _words(name: str) -> tuple[str, ...]:
    return tuple(name.split("_") if _SNAKE_CASE.fullmatch(name) else map(str.lower, _PIECE.findall(name)))


def readings_of(word: str) -> list[Measure]:
    """The units that a word may stand for, once it is known to be a unit."""
    lower = word.lower()
    texts = [table("names")["cased"][word]] if word in table("names")["cased"] else unit_texts(lower)
    beside = table("names")["readings_beside"].get(lower)
    return [plain(text) for text in (*texts, *([beside["unit"]] if beside else []))]


def noun_dimensions(words: Iterable[str]) -> set[Dimension]:
    return {dimension for word in words for dimension in _nouns().get(word.rstrip("0123456789"), ())}


def is_angle_noun(word: str) -> bool:
    return _is_noun_of("plane angle", word)


def is_level_noun(word: str) -> bool:
    return _is_noun_of("sound pressure level", word)


def _is_noun_of(quantity_name: str, word: str) -> bool:
    bare = word.rstrip("0123456789")
    return not word_set("names", "nouns", quantity_name).isdisjoint((bare, bare.removesuffix("s")))


def as_temperature(measure: Measure, words: Sequence[str]) -> Measure:
    """Tell a temperature from a difference by the words around its unit, if they say."""
    if measure.kind.dimension != TEMPERATURE:
        return measure
    # A `d` that does not lead is a subscript.
    stems = {word.rstrip("0123456789") for at, word in enumerate(words) if word != "d" or not at}
    if measure.kind == DIFFERENCE or stems & word_set("names", "temperature", "differences"):
        return replace(measure, kind=DIFFERENCE, offset=0.0)
    return replace(measure, kind=ABSOLUTE if stems & word_set("names", "temperature", "points") else Kind(TEMPERATURE))


def quantity_of(words: list[str]) -> Kind | None:
    if not words or is_spoiled(words) or is_doubted(words) or is_conditional(words[:-1]):
        return None
    if len(words) == 2 and words[0] in word_set("names", "quantity_symbols"):
        return None
    if not word_set("names", "modifiers").isdisjoint((*words[:-1], "_".join(words[-2:]))):
        return None
    name = _quantity_endings().get("_".join(words[-2:])) or _quantity_endings().get(words[-1])
    return quantity(name).kind if name else None


def is_conditional(words: Sequence[str]) -> bool:
    return "per" in words or not word_set("names", "prepositions").isdisjoint(words)


def is_spoiled(words: Sequence[str]) -> bool:
    endings = tuple(word_set("names", "spoiling_endings"))
    return any(word in word_set("names", "spoilers") or word.endswith(endings) for word in words)


def is_doubted(stem: list[str]) -> bool:
    return not word_set("names", "doubts").isdisjoint(stem)


def is_generic(name: str) -> bool:
    """Whether a name is too common to mean one thing."""
    return all(len(word) < 3 or word in word_set("names", "generic") for word in words_of(name) if word != "self")


def is_pure_number(name: str) -> bool:
    """Whether a name is that of a count or a share, which converts nothing."""
    words = [word for word in words_of(name) if word != "self"]
    words = words[:-1] if len(words) > 1 and words[-1] in word_set("names", "qualifiers") else words
    return bool(words) and (words[0] in word_set("names", "counts") or words[-1] in word_set("names", "shares"))


def is_symbol(stem: list[str]) -> bool:
    return all(len(bare := word.rstrip("0123456789")) < 3 or bare in word_set("names", "symbols") for word in stem)


def unit_texts(spelling: str) -> list[str]:
    return [sure_suffixes()[spelling]] if spelling in sure_suffixes() else table("names")["ambiguous"].get(spelling, [])


def is_plural_unit(word: str) -> bool:
    return len(word) > 3 and word.endswith("s") and word in sure_suffixes()


def has_common_homonym(name: str) -> bool:
    """Whether the last word of a name is often something other than a unit, as `min`, `cm` and `hour` are."""
    word = words_of(name)[-1]
    is_spelled_out = word in sure_suffixes() and (is_plural_unit(word) or len(word) > _LONGEST_HOMONYM)
    return not (is_spelled_out or "per" in words_of(name) or word in word_set("names", "seldom_labels"))


def may_state_a_unit(name: str) -> bool:
    """A quick test, which most names fail."""
    words = name.split("_")
    return not (_SNAKE_CASE.fullmatch(name) and _telling_words().isdisjoint(words) and not run_together(words[-1]))


@lru_cache(maxsize=16384)
def run_together(word: str) -> tuple[str, str] | None:
    """The noun and the unit in a word such as `delayms`."""
    for ending in word_set("names", "glued_symbols"):
        if word.endswith(ending) and len(noun := word.removesuffix(ending)) > 2 and noun in _nouns():
            return noun, ending
    return None


@cache
def _telling_words() -> frozenset[str]:
    spellings = (*sure_suffixes(), *_quantity_endings(), *table("names")["ambiguous"], *table("names")["cased"], "per")
    return frozenset(word for spelling in spellings for word in spelling.lower().split("_"))


@cache
def sure_suffixes() -> dict[str, str]:
    return {word: unit for unit, words in table("names")["suffixes"].items() for word in words.split()}


@cache
def _quantity_endings() -> dict[str, str]:
    return {word: name for name, words in table("names")["quantities"].items() for word in words.split()}


@cache
def _nouns() -> dict[str, list[Dimension]]:
    nouns: dict[str, list[Dimension]] = {}
    for name, words in table("names")["nouns"].items():
        for word in words.split():
            for form in (word, f"{word}s") if len(word) > 4 else (word,):
                nouns.setdefault(form, []).append(quantity(name).kind.dimension)
    return nouns
