"""Text that parses, but as something else than was plainly meant: `Nm`, `mb`, `ms-1`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from dimcheck.algebra import catalogue
from dimcheck.algebra.parser import Atom, Reading
from dimcheck.lint.notation.data import look_alikes, spellings
from dimcheck.lint.notation.readers import Place, Reader, meaning_of, respelled, same_unit, si_dimension
from dimcheck.lint.notation.solidus import groupings
from dimcheck.lint.notation.words import case_variants, splits
from dimcheck.lint.notation.written import Fault, Written

MISREAD_UNIT = "misread-unit"

_NEGATIVE_POWER = re.compile(r"\s*(?:\*\*|\^)?\s*[({]?\s*[-−⁻]")
# A solidus and a negative power, of which one is meant.
_INVERTED_TWICE = re.compile(r"/ ?[^\W\d]+(?:\*\*|\^)?(?P<sign>-)\d$")
_ELEMENT = re.compile(r"(?:g|mol)[ _]([CNPS])\b")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d{1,2}(?!\d))")
_MIXED_UNITS = re.compile(r"\s*[\d.]+\s*[A-Za-z]+(\s+)[\d.]+\s*[A-Za-z]+\s*")


class Rival(NamedTuple):
    """Another reading of one word, with the whole text written for it."""

    word: str
    meaning: str
    text: str | None
    # Reported even where the value's name says nothing.
    is_likely: bool = False
    # The words that call for it, where its dimension does not tell it apart.
    cues: frozenset[str] = frozenset()


def misread_word(written: Written, reading: Reading) -> Fault | None:
    reader = written.reader
    for rival in rivals_of(written.text, reader):
        subject = written.subject
        if not (rival.is_likely or subject.dimensions or subject.own_words & rival.cues):
            continue
        other = reader.read(rival.text) if rival.text else None
        if rival.cues:
            is_called_for = bool(subject.own_words & rival.cues) and not reading.is_derived
        else:
            is_open = si_dimension(reading.unit) not in subject.dimensions
            is_called_for = is_open and other is not None and si_dimension(other.unit) in subject.dimensions
        if not (is_called_for or rival.is_likely) or _is_projects_own(written, rival.word):
            continue
        meaning = meaning_of(rival.word, reader)
        if is_called_for or not _is_vouched_for(written, reading, other, meaning):
            message = f"{reader.title} reads `{rival.word}` as the {meaning}, not as {rival.meaning}"
            is_sure = is_called_for and not rival.cues and (subject.is_firm or rival.is_likely)
            return Fault(MISREAD_UNIT, message, rival.text, is_guess=not is_sure)
    return None


def misread_form(written: Written, reading: Reading) -> Fault | None:
    """Habits of writing that a library takes for arithmetic."""
    reader, text = written.reader, written.text
    if not reader.library:
        return None
    if (found := _ELEMENT.search(text)) and len(reading.atoms) > 2:
        message = f"{reader.title} reads the element `{found[1]}` as the {meaning_of(found[1], reader)}"
        better = text[: found.start(1) - 1] + text[found.end() :]
        return Fault(MISREAD_UNIT, message, better, f"write `{better}`, and name the element elsewhere", is_guess=True)
    if found := _INVERTED_TWICE.search(text):
        better = text[: found.start("sign")] + text[found.end("sign") :]
        return Fault(MISREAD_UNIT, f"{reader.title} reads `{text}` as {reading.unit}", better, is_guess=True)
    joined = reader.read(name := "_".join(text.split())) if len(reading.atoms) == 2 else None
    if joined and len(joined.atoms) == 1 and not same_unit(joined.unit, reading.unit, 1e-3):
        factors = " times ".join(meaning_of(atom.text, reader) for atom in reading.atoms)
        return Fault(MISREAD_UNIT, f"{reader.title} reads `{text}` as {factors}", name)
    if reader.with_number and _DECIMAL_COMMA.search(text):
        message = f"{reader.title} drops the comma of `{text}`, and reads {reading.magnitude:g}"
        return Fault(MISREAD_UNIT, message, _DECIMAL_COMMA.sub(".", text))
    found = _MIXED_UNITS.fullmatch(text) if reader.with_number else None
    if found and len({atom.unit.kind.dimension for atom in reading.atoms}) == 1 < len(reading.atoms):
        better = f"{text[: found.start(1)]} + {text[found.end(1) :]}"
        return Fault(MISREAD_UNIT, f"{reader.title} multiplies the parts of `{text}`", help=f"write `{better}`")
    return None


@lru_cache(maxsize=4096)
def rivals_of(text: str, reader: Reader) -> tuple[Rival, ...]:
    reading = reader.read(text)
    return tuple(rival for atom in reading.atoms for rival in _rivals(text, reader, reading, atom)) if reading else ()


def _rivals(text: str, reader: Reader, reading: Reading, atom: Atom) -> Iterator[Rival]:
    word, before, after = atom.text, text[: atom.start], text[atom.start + len(atom.text) :]

    def as_unit(meant: str) -> Rival:
        spelling, spelled = catalogue.spelling_of(meant), respelled(meant, reader)
        meaning = f"the {spelling.name}" if spelling else str(catalogue.parse_unit(meant))
        if spelled and not spelled.isidentifier() and reading.is_derived:
            spelled = f"({spelled})"
        return Rival(word, meaning, spelled and before + spelled + after)

    if reader.library and (twin := look_alikes(reader.library).get(word)):
        yield as_unit(twin.meant)._replace(is_likely=twin.is_likely)
    for symbols in splits(word)[:1] if word not in ("mm", "min") else ():
        # The factors stay below any solidus, and a power goes to the last one.
        apart = before + reader.product([(symbol, 1) for symbol in symbols]) + after
        found = groupings(apart, reader) if before.rstrip().endswith("/") else None
        # `ms-1` and `W/mK` are a metre and another unit, though `mV/ms` and `1/ms` mean what they say.
        is_speed = word.endswith("ms") and len(reading.atoms) == 1 and bool(_NEGATIVE_POWER.match(after))
        is_idiom = atom.exponent < 0 and f"{reading.atoms[0].text}/{word}" in spellings()["run_together"]
        yield Rival(word, "·".join(symbols), found.all_below if found else apart, is_speed or is_idiom)
    yield from map(as_unit, case_variants(word))
    possible = spellings()["possible"].get(word)
    if possible and (reader.library or reader.place is Place.ANNOTATION):
        rival = as_unit(possible["unit"])
        if name := next((name for name in possible.get("names", "").split() if reader.read(name)), None):
            rival = Rival(word, possible["called"], before + name + after)
        is_idiom = "idiom" in possible and bool(re.search(possible["idiom"], text))
        if not same_unit(atom.unit, catalogue.parse_unit(possible["unit"]), 1e-3):
            yield rival._replace(is_likely=is_idiom, cues=frozenset(possible.get("words", "").split()))


def _is_vouched_for(written: Written, reading: Reading, other: Reading | None, meaning: str) -> bool:
    """Whether the code shows that the library's reading is the one that it wants."""
    dimensions = written.subject.dimensions
    if si_dimension(reading.unit) in dimensions and (other is None or si_dimension(other.unit) not in dimensions):
        return True
    trade = next((pattern for name, pattern in spellings()["trades"].items() if meaning.endswith(name)), None)
    return trade is not None and bool(re.search(trade, written.site.walk.text, re.IGNORECASE))


def _is_projects_own(written: Written, word: str) -> bool:
    definitions = written.site.walk.facts.definitions + (written.library.definitions if written.library else ())
    return any(name == word for name, _ in definitions)
