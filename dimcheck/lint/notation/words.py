"""Words that are no unit: a slip of case, stacked prefixes, symbols run together, another spelling or a typo."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from dimcheck import standards
from dimcheck.algebra import catalogue
from dimcheck.algebra.libraries import named_dimension
from dimcheck.algebra.libraries.vocabulary import vocabulary
from dimcheck.lint.notation.data import spellings, words
from dimcheck.lint.notation.readers import Reader, respelled

UNKNOWN_UNIT = "unknown-unit"
UNIT_CASE = "unit-case"
STACKED_PREFIXES = "stacked-prefixes"

_LONGEST_WORD = 40
_LONGEST_JOINED = 7
_LONGEST_SYMBOL = 5
_COMMON_PREFIXES = ("n", "μ", "u", "m", "c", "k", "M", "G", "T")
_MOST_RECASED = 4
_LETTERS = re.compile(r"([A-Za-z]+)")
_WITH_EXPONENT = re.compile(r"(\D+)(\d)")


class Correction(NamedTuple):
    code: str
    # Completes the sentence "`word` ...", or is empty where the word is simply unknown.
    complaint: str
    replacement: str | None
    is_sure: bool = False
    help: str | None = None

    @property
    def is_slip(self) -> bool:
        """A mistake in a common unit, which no project would define as a unit of its own."""
        is_typo = self.help is not None and self.replacement in words("often_misspelt")
        return is_typo or (self.code == UNIT_CASE and self.is_sure)


@lru_cache(maxsize=1024)
def corrections(word: str, reader: Reader) -> tuple[Correction, ...]:
    """What may have been meant by a word that the reader does not know, the likeliest first."""
    return tuple(_corrections(word, reader)) if len(word) <= _LONGEST_WORD else ()


def case_variants(word: str) -> list[str]:
    return [symbol for symbol in _everyday_by_case().get(word.lower(), ()) if symbol != word]


def recasings(text: str) -> Iterator[str]:
    """The text with each of its words in the case of an everyday symbol: `km/h` for `KM/H`."""
    pieces = _LETTERS.split(text)
    choices = [_everyday_by_case().get(piece.lower(), []) if at % 2 else [piece] for at, piece in enumerate(pieces)]
    return map("".join, product(*choices) if len(pieces) // 2 <= _MOST_RECASED else ())


def splits(word: str) -> list[list[str]]:
    """The ways to read a word as two or three everyday symbols run together, the fewest first."""
    symbols = words("everyday")
    if len(word) > _LONGEST_JOINED:
        return []
    heads = [(word[:cut], word[cut:]) for cut in range(len(word) - 1, 0, -1) if word[:cut] in symbols]
    pairs = [[head, tail] for head, tail in heads if tail in symbols]
    return pairs + [[head, *rest] for head, tail in heads for rest in splits(tail) if len(rest) == 2]


def _corrections(word: str, reader: Reader) -> Iterator[Correction]:
    if reader.library and (meant := spellings()["usual"].get(word)) and (spelled := respelled(meant, reader)):
        yield Correction(UNKNOWN_UNIT, "", spelled, is_sure=True)
    yield from _by_case(word, reader)
    # `kms-1` is a speed, not a kilomillisecond.
    if word.endswith("ms") and word[:-1] in words("everyday"):
        yield Correction(UNKNOWN_UNIT, "", reader.product([(word[:-1], 1), ("s", 1)]))
    else:
        yield from stacked_prefixes(word, reader)
    if reader.library:
        yield from _by_library(word, reader, reader.library)
    known = words("often_misspelt")
    if reader.library:
        known = known.union(vocabulary(reader.library).rows, _prefixed_names())
    if len(word) > 3:
        for close in get_close_matches(word.lower(), sorted(known), n=3, cutoff=0.82):
            if abs(len(close) - len(word)) < 2 and reader.read(close):
                yield Correction(UNKNOWN_UNIT, "", close, help=f"did you mean `{close}`?")


def _by_case(word: str, reader: Reader) -> Iterator[Correction]:
    variants = case_variants(word)
    if not variants and reader.library:
        # The first letter may be a prefix, whose case is then kept.
        heads = ("", word[0]) if len(word) > 2 else ("",)
        names = [head + name for head in heads for name in vocabulary(reader.library).rows]
        variants = [name for name in (word.lower(), *names) if name.lower() == word.lower() and reader.read(name)][:1]
    spelled = [
        text for variant in variants if (text := variant if reader.read(variant) else respelled(variant, reader))
    ]
    help_text = "write " + " or ".join(f"`{text}`" for text in spelled) if len(spelled) > 1 else None
    for text in spelled:
        # `mw` may as well be the milliwatt as the megawatt, but nobody writes `Mhz` for the millihertz.
        is_sure = len(spelled) == 1 and len(word) > 1 and (text in words("everyday") or len(word) > 3)
        yield Correction(UNIT_CASE, "has the wrong letter case", text, is_sure, help_text)


def stacked_prefixes(word: str, reader: Reader) -> Iterator[Correction]:
    word = word.replace("\u00b5", "\u03bc")
    prefixes = [prefix for prefix in standards.prefixes().values() if prefix.base == 10]
    for outer in prefixes:
        for head in (outer.name, *(symbol for symbol in outer.symbols if symbol in _COMMON_PREFIXES)):
            tail = word.removeprefix(head)
            # Symbols stack on symbols and names on names: `microns` is no micro-nanosecond.
            is_alike = len(tail) > _LONGEST_SYMBOL if head == outer.name else tail in words("everyday")
            inner = catalogue.spelling_of(tail) if is_alike and tail != word else None
            if inner is None or inner.prefix is None or inner.prefix.base != 10:
                continue
            exponent = outer.exponent + inner.prefix.exponent
            merged = next((prefix for prefix in prefixes if prefix.exponent == exponent), None)
            symbol = catalogue.Spelling(inner.entry, merged).symbol if merged or not exponent else None
            is_mass = inner.symbol == "kg"
            complaint = "puts a prefix on the kilogram, not on the gram" if is_mass else "has two prefixes"
            # `mmm` and `kkg` are as likely a key struck twice.
            is_sure = not (word.isascii() and word[0] == word[1])
            yield Correction(STACKED_PREFIXES, complaint, symbol and respelled(symbol, reader), is_sure)


def _by_library(word: str, reader: Reader, library: str) -> Iterator[Correction]:
    if library == "astropy" and word in vocabulary("astropy-imperial").rows:
        help_text = f"use `u.imperial.{word}`; a string may name it only after `u.imperial.enable()`"
        yield Correction(UNKNOWN_UNIT, "", None, help=help_text)
    if reader.is_pint and named_dimension(library, f"[{word}]") is not None:
        help_text = f"name a unit; a dimension is written `[{word}]`, and only `check` takes one"
        yield Correction(UNKNOWN_UNIT, "is a dimension, not a unit", None, is_sure=True, help=help_text)
    if (singular := word.removesuffix("s")) != word and len(singular) > 1 and reader.read(singular):
        yield Correction(UNKNOWN_UNIT, "", singular, is_sure=len(singular) > 2)
    if (found := _WITH_EXPONENT.fullmatch(word)) and reader.read(found[1]):
        yield Correction(UNKNOWN_UNIT, "", reader.product([(found[1], int(found[2]))]), is_sure=True)
    if spelled := respelled(word, reader):
        yield Correction(UNKNOWN_UNIT, "", spelled, is_sure=len(word) > 2)
    for symbols in splits(word)[:2]:
        if all(map(reader.read, symbols)):
            joined = reader.product([(symbol, 1) for symbol in symbols])
            yield Correction(UNKNOWN_UNIT, "", joined)


@cache
def _everyday_by_case() -> dict[str, list[str]]:
    table: dict[str, list[str]] = {}
    for symbol in sorted(words("everyday") | words("often_miscased")):
        table.setdefault(symbol.lower(), []).append(symbol)
    return table


@cache
def _prefixed_names() -> frozenset[str]:
    prefixes = ("nano", "micro", "milli", "centi", "hecto", "kilo", "mega", "giga")
    stems = ("meter", "gram", "second", "liter", "watt", "joule", "pascal", "newton", "hertz", "volt", "ampere", "bar")
    return frozenset(prefix + stem for prefix in prefixes for stem in stems)
