"""Slips in text for people. It may say anything, so a word is at fault only where its correction is plainly a unit."""

import re

from dimcheck.algebra import catalogue
from dimcheck.algebra.parser import Reading
from dimcheck.algebra.quantities import quantities_of
from dimcheck.lint.notation.data import spellings, words
from dimcheck.lint.notation.readers import Place, human_reader, same_unit, si_dimension
from dimcheck.lint.notation.words import (
    STACKED_PREFIXES,
    UNIT_CASE,
    Correction,
    case_variants,
    corrections,
    recasings,
    splits,
    stacked_prefixes,
)
from dimcheck.lint.notation.written import Fault, Written

OPERATOR = re.compile(r"[/*^·²³]|-\d")
SHORTEST_TYPO = 7

_EXPONENT = re.compile(r"[²³2-4]")


def forgiven_slip(written: Written, reading: Reading) -> Fault | None:
    """`Kg` and `hz` are understood in prose, and `μkg` by UDUNITS, but they are wrong all the same."""
    reader = written.reader
    if reader.library not in (None, "cf"):
        return None
    for atom in reading.atoms:
        if catalogue.lookup(atom.text) and atom.text not in words("doubtful_slips"):
            continue
        if not reader.library:
            if (fault := slip(written, atom.text, atom.start)) and fault.code == UNIT_CASE:
                return fault
        elif (found := next(stacked_prefixes(atom.text, reader), None)) and found.replacement:
            meant = reader.read(found.replacement)
            if meant and same_unit(meant.unit, atom.unit):
                better = written.with_piece(atom.start, atom.text, found.replacement)
                return Fault(found.code, f"`{atom.text}` {found.complaint}", better, is_guess=True)
    return None


def slip(written: Written, word: str, start: int) -> Fault | None:
    if word in words("not_slips") or _has_cue(written, "homonyms", word) or is_joined_product(written, word, start):
        return None
    for correction in corrections(word, written.reader):
        better = correction.replacement and written.with_piece(start, word, correction.replacement)
        reading = written.reader.read(better) if better else None
        if reading and (_is_called_for(written, reading) or _is_plain_slip(written, word, correction, reading)):
            complaint = correction.complaint or "is no unit"
            return Fault(correction.code, f"`{word}` {complaint}", better, correction.help, correction.is_sure)
    return _in_capitals(written)


def is_joined_product(written: Written, word: str, start: int) -> bool:
    """`Km²/W` is K·m²/W, written as SI-opas permits, and no slip for km²/W."""
    reader = human_reader(Place.LABEL)

    def names_quantity(spelled: str) -> bool:
        reading = reader.read(written.with_piece(start, word, spelled))
        return reading is not None and bool(quantities_of(si_dimension(reading.unit)))

    is_product = any(names_quantity("·".join(symbols)) for symbols in splits(word))
    variants = case_variants(word)
    return is_product and bool(variants) and not any(map(names_quantity, variants))


def _in_capitals(written: Written) -> Fault | None:
    """`KM/H`, where no one word puts the text right."""
    if not (written.text.isupper() and OPERATOR.search(written.text)):
        return None
    readings = ((text, written.reader.read(text)) for text in recasings(written.text))
    better = next((text for text, reading in readings if reading and _is_called_for(written, reading)), None)
    return Fault(UNIT_CASE, f"`{written.text}` has the wrong letter case", better) if better else None


def _is_called_for(written: Written, reading: Reading) -> bool:
    return si_dimension(reading.unit) in written.subject.dimensions


def _has_cue(written: Written, table: str, word: str | None) -> bool:
    cues = spellings()[table].get(word)
    return cues is not None and not written.subject.words.isdisjoint(cues.split())


def _is_plain_slip(written: Written, word: str, correction: Correction, reading: Reading) -> bool:
    is_compound = reading.is_derived and bool(OPERATOR.search(written.text))
    is_declared = written.reader.place is Place.ANNOTATION
    if correction.code == UNIT_CASE:
        if word in words("doubtful_slips"):
            return (
                is_compound or (is_declared and not word.islower()) or _has_cue(written, "cues", correction.replacement)
            )
        if len(word) == 1:
            # `w/m2`, but not `w/w` or `v/c`.
            is_named = bool(quantities_of(dimension := si_dimension(reading.unit))) and not dimension.is_one
            return is_compound and is_named and word.islower() and bool(_EXPONENT.search(written.text))
        is_acronym = word.isupper() and not is_compound and written.reader.place is Place.DOCSTRING
        return word in words("short_slips") or (len(word) > 2 and not is_acronym)
    if correction.code == STACKED_PREFIXES:
        is_odd = not word.isascii() or len(word) > SHORTEST_TYPO or word[1:] != word[1:].lower()
        return is_compound or is_odd or (is_declared and word.endswith("kg"))
    is_cut_short = (correction.replacement or "").startswith(word)
    return is_declared and (is_cut_short or len(word) >= SHORTEST_TYPO) and not word.istitle()
