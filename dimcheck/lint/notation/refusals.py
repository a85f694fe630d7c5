"""Text that its reader refuses: an unknown word, or a form that its grammar lacks."""

import re
from collections.abc import Iterator

from dimcheck.algebra.parser import UnitError
from dimcheck.lint.notation import registries
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.readers import Place, respelled, si_dimension
from dimcheck.lint.notation.registries import Sight
from dimcheck.lint.notation.slips import OPERATOR, SHORTEST_TYPO, is_joined_product, slip
from dimcheck.lint.notation.solidus import groupings
from dimcheck.lint.notation.words import UNIT_CASE, UNKNOWN_UNIT, Correction, corrections
from dimcheck.lint.notation.written import Fault, Written

MALFORMED_UNIT = "malformed-unit"

_REWRITES = (
    (re.compile(r"(?<=[A-Za-z])-(?=[A-Za-z])|\s*×\s*"), "*"),
    (re.compile(r"(?:\*\*|\^)\s*(-?\d*\.\d+|-?\d+/\d+)"), r"**(\1)"),
    (re.compile(r"\{(-?\d+)\}"), r"\1"),
    (re.compile(r"^\s*\[(.*)\]\s*$"), r"\1"),
)
_NUMBER_FIRST = re.compile(r"\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?)[\s*]*(.+)")
_TIME_SINCE = re.compile(r"\w+ since \d[^{}%]*")
_FORMULA = re.compile(r"(?:[\w *^/()·²³]|-(?=\d))+")
_OVER_NUMBER = re.compile(r"/ *\d")
_REFERENCE_TIME = re.compile(r"\w+ \w+ \d{4}-\d")
_WORD = re.compile(r"[^\W\d²³]+")


def refusal(written: Written, error: UnitError) -> Fault | None:
    reader = written.reader
    if reader.place is not Place.CODE and written.text.strip().lower() in words("placeholders"):
        return None
    if error.word:
        return (_unknown_word if reader.library else slip)(written, error.word, error.start)
    if reader.library is None:
        is_broken = reader.place is Place.ANNOTATION and _is_formula(written)
        return Fault(MALFORMED_UNIT, f"cannot read `{written.text[:60]}`: {error}") if is_broken else None
    return None if registries.is_only_tried(written) else _malformed(written, error)


def _unknown_word(written: Written, word: str, start: int) -> Fault | None:
    reader = written.reader
    options = [(found, _mended(written, word, start, found)) for found in corrections(word, reader)]
    if is_joined_product(written, word, start):
        options = [option for option in options if option[0].code != UNIT_CASE and not option[0].is_sure]
    fitting = [option for option in options if _fits_subject(written, option[1])]
    # The word may be part of a longer name, such as `nautical mile`.
    joined = "_".join(written.text.split())
    whole = joined if reader.read(joined) else respelled(written.text, reader)
    options = [] if whole == joined else options
    correction, better = (fitting or options or [(Correction(UNKNOWN_UNIT, "", None, whole is not None), whole)])[0]
    is_slip = any(found.is_slip and mended for found, mended in options)
    is_recognised = is_slip or correction.is_sure or correction.code != UNKNOWN_UNIT or bool(fitting)
    if written.is_attribute and not options and not word.isalpha():
        return None  # as likely a function of another release
    if reader.place is Place.CODE:
        sight = registries.sight_of(written, word)
        if registries.is_only_tried(written) and not (correction.is_sure and better and OPERATOR.search(written.text)):
            # `x.to("US")` may as well be a method of something else.
            sight = Sight.NONE if word.isupper() else min(sight, Sight.LITTLE)
        if sight < (Sight.LITTLE if is_slip else Sight.MOST if is_recognised else Sight.ALL):
            return None
    else:
        sight = min(registries.sight_of(written, word), Sight.MOST)
        if sight is Sight.NONE or not (is_recognised or _is_meant_as_unit(written, word, better)):
            return None
    message = f"{reader.title} has no unit `{word}`" + (f": it {correction.complaint}" if correction.complaint else "")
    help_text = correction.help or (
        None if better or not correction.replacement else f"write `{correction.replacement}`"
    )
    # A global registry may have been added to by any module of the program.
    is_guess = sight < Sight.ALL or not (is_recognised or reader.is_pint or written.is_attribute)
    # `Ns` is N·s or ns, unless the name tells.
    rivals = {found.replacement for found, _ in options if found.is_sure and found.code == UNIT_CASE}
    is_sure = correction.is_sure and bool(fitting or rivals <= {correction.replacement})
    return Fault(correction.code, message, better, help_text, is_sure, is_guess)


def _is_meant_as_unit(written: Written, word: str, better: str | None) -> bool:
    """Metadata may be free text, such as `class number` or `yes/no`, and may count things, as in `USD/MWh`."""
    if _REFERENCE_TIME.match(written.text):
        return True
    is_formula = bool(OPERATOR.search(written.text))
    if better:
        return is_formula or len(word) >= SHORTEST_TYPO
    return is_formula and not (word.isalpha() and (word.islower() or word.isupper() or word.istitle()))


def _is_formula(written: Written) -> bool:
    """Nothing but units, with a solidus among them."""
    text = written.text
    found = _WORD.findall(text) if "/" in text and _FORMULA.fullmatch(text) else []
    # `H//2` is the shape of an array.
    return len(found) > 1 and not _OVER_NUMBER.search(text) and all(map(written.reader.read, found))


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
    if not (reader.place is Place.CODE or better or _TIME_SINCE.fullmatch(written.text) or _is_formula(written)):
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
