"""Text that its reader refuses: an unknown word, or a form that its grammar lacks."""

import re
from collections.abc import Iterator

from dimcheck.algebra import catalogue
from dimcheck.algebra.parser import Reading, UnitError
from dimcheck.lint.notation import registries
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.readers import Place, respelled, si_dimension
from dimcheck.lint.notation.solidus import groupings
from dimcheck.lint.notation.words import STACKED_PREFIXES, UNIT_CASE, UNKNOWN_UNIT, Correction, corrections
from dimcheck.lint.notation.written import Fault, Written

MALFORMED_UNIT = "malformed-unit"

_REWRITES = (
    (re.compile(r"(?<=[A-Za-z])-(?=[A-Za-z])|\s*×\s*"), "*"),
    (re.compile(r"(?:\*\*|\^)\s*(-?\d*\.\d+|-?\d+/\d+)"), r"**(\1)"),
    (re.compile(r"\{(-?\d+)\}"), r"\1"),
    (re.compile(r"^\s*\[(.*)\]\s*$"), r"\1"),
)
_NUMBER_FIRST = re.compile(r"\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?)[\s*]*(.+)")
_OPERATOR = re.compile(r"[/*^·²³]|-\d")
_TIME_SINCE = re.compile(r"\w+ since \d[^{}%]*")
_SHORTEST_TYPO = 7


def refusal(written: Written, error: UnitError) -> Fault | None:
    if written.reader.library is None:
        return slip(written, error.word, error.start) if error.word else None
    if registries.is_only_tried(written):
        return None
    return _unknown_word(written, error.word, error.start) if error.word else _malformed(written, error)


def forgiven_slip(written: Written, reading: Reading) -> Fault | None:
    """`Kg` and `hz` are understood in prose, but are wrong all the same."""
    informal = (atom for atom in reading.atoms if catalogue.lookup(atom.text) is None)
    faults = (slip(written, atom.text, atom.start) for atom in informal)
    return next((fault for fault in faults if fault and fault.code == UNIT_CASE), None)


def slip(written: Written, word: str, start: int) -> Fault | None:
    """Text for people may be anything, so a word is at fault only where its correction is plainly a unit."""
    for correction in corrections(word, written.reader):
        better = correction.replacement and written.with_piece(start, word, correction.replacement)
        reading = written.reader.read(better) if better else None
        if reading is None:
            continue
        is_called_for = si_dimension(reading.unit) in written.subject.dimensions
        if word not in words("not_slips") and (is_called_for or _is_plain_slip(written, word, correction, reading)):
            complaint = correction.complaint or "is no unit"
            return Fault(correction.code, f"`{word}` {complaint}", better, correction.help, correction.is_sure)
    return None


def _is_plain_slip(written: Written, word: str, correction: Correction, reading: Reading) -> bool:
    is_compound = reading.is_derived and bool(_OPERATOR.search(written.text))
    if correction.code == UNIT_CASE:
        is_acronym = word.isupper() and not is_compound and written.reader.place is Place.DOCSTRING
        return word in words("short_slips") or (len(word) > 2 and not is_acronym)
    if correction.code == STACKED_PREFIXES:
        is_declared = written.reader.place is Place.ANNOTATION and word.endswith("kg")
        return (
            is_compound
            or is_declared
            or not word.isascii()
            or len(word) > _SHORTEST_TYPO
            or word[1:] != word[1:].lower()
        )
    is_cut_short = (correction.replacement or "").startswith(word)
    return (
        written.reader.place is Place.ANNOTATION
        and (is_cut_short or len(word) >= _SHORTEST_TYPO)
        and not word.istitle()
    )


def _unknown_word(written: Written, word: str, start: int) -> Fault | None:
    reader = written.reader
    options = [(found, _mended(written, word, start, found)) for found in corrections(word, reader)]
    fitting = [option for option in options if _fits_subject(written, option[1])]
    # The word may be part of a longer name, such as `nautical mile`.
    joined = "_".join(written.text.split())
    whole = joined if reader.read(joined) else respelled(written.text, reader)
    options = [] if whole == joined else options
    correction, better = (fitting or options or [(Correction(UNKNOWN_UNIT, "", None, whole is not None), whole)])[0]
    is_recognised = correction.is_sure or correction.code == UNIT_CASE or bool(fitting)
    if written.is_attribute and not options and not word.isalpha():
        return None  # as likely a function of another release
    if reader.place is Place.CODE:
        sees_all = registries.sees_every_definition(written)
        if sees_all is None or not (sees_all or is_recognised):
            return None
    else:
        # Metadata may be free text, such as `class number`, but not once it is written as a formula.
        sees_all = False
        if not (is_recognised or _OPERATOR.search(written.text) or (better and len(word) >= _SHORTEST_TYPO)):
            return None
    message = f"{reader.title} has no unit `{word}`" + (f": it {correction.complaint}" if correction.complaint else "")
    help_text = correction.help or (
        None if better or not correction.replacement else f"write `{correction.replacement}`"
    )
    # A global registry may have been added to by any module of the program.
    is_guess = not sees_all or not (is_recognised or reader.is_pint or written.is_attribute)
    return Fault(correction.code, message, better, help_text, correction.is_sure, is_guess)


def _mended(written: Written, word: str, start: int, correction: Correction) -> str | None:
    if correction.replacement is None:
        return None
    reader = written.reader
    text = written.with_piece(start, word, correction.replacement)
    if not correction.replacement.isidentifier() and "/" in written.text[:start]:
        found = groupings(text, reader)
        text = found.all_below if found else text
        if "/" in correction.replacement:
            text = written.with_piece(start, word, f"({correction.replacement})")
    return text if reader.read(text) else respelled(text, reader) or respelled(written.text, reader)


def _fits_subject(written: Written, text: str | None) -> bool:
    reading = written.reader.read(text) if text else None
    return reading is not None and si_dimension(reading.unit) in written.subject.dimensions


def _malformed(written: Written, error: UnitError) -> Fault | None:
    reader = written.reader
    better = next((text for text in _rewritings(written) if text and reader.read(text)), None)
    if reader.place is not Place.CODE and better is None and not _TIME_SINCE.fullmatch(written.text):
        return None
    if reader.place is Place.CODE and registries.may_preprocess(written):
        return None
    message = f"{reader.title} cannot read `{written.text[:60]}`: {error}"
    return Fault(MALFORMED_UNIT, message, better, is_spelling="-" not in written.text and "/" not in written.text)


def _rewritings(written: Written) -> Iterator[str | None]:
    text, reader = written.text, written.reader
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    yield text
    yield respelled(text, reader)
    if reader.with_number and (found := _NUMBER_FIRST.fullmatch(text)) and (unit := respelled(found[2], reader)):
        yield f"{found[1]} {unit}"
