"""The style of one piece of unit text."""

import re
from collections.abc import Iterator

import libcst as cst

from dimcheck.algebra import catalogue
from dimcheck.algebra.dimension import TEMPERATURE, TIME
from dimcheck.algebra.parser import Atom, Reading
from dimcheck.algebra.quantities import label_and_unit
from dimcheck.lint.notation.data import style, words
from dimcheck.lint.notation.readers import Place, respelled
from dimcheck.lint.notation.solidus import groupings
from dimcheck.lint.notation.style.names import weight_for_mass
from dimcheck.lint.notation.subjects import ancestors
from dimcheck.lint.notation.words import splits
from dimcheck.lint.notation.written import Fault, Written
from dimcheck.lint.read.words import noun_dimensions
from dimcheck.lint.syntax import last_name

REPEATED_SOLIDUS = "repeated-solidus"
PRODUCT_NOTATION = "product-notation"
PARTS_PER = "parts-per"
DEPRECATED_UNIT = "deprecated-unit"
AMBIGUOUS_UNIT = "ambiguous-unit"
NONSTANDARD_SYMBOL = "nonstandard-symbol"
QUALIFIED_UNIT = "qualified-unit"
PREFIX_CHOICE = "prefix-choice"

_WORD = re.compile(r"(?:sq|cu) k?m\b|[^\W\d]\w*")
_INNER_BRACKETS = re.compile(r"\([^()]*\)")
_QUALIFIED_PERCENT = re.compile(r"(?i)\b(?:wt|vol|mol|mass|at)[. -]?%|% ?\(?(?:[mvw]/[mvw]|wt|vol)\b")
_SUBSCRIPTED = re.compile(r"(\w+?)_(?:eff|rms|max|min|peak|pp|dc|ac|abs|el|th)")
_PREFIXED_SIGN = re.compile(r"[kMG](?:[$£¥]|kr)")
_SELDOM_PREFIXED = {"hecto": ("Pa", "L", "m"), "deca": ("m",), "deci": ("m", "L"), "centi": ("m", "L", "P", "St", "Gy")}
_UNPREFIXED = re.compile(r"[kMGmμ](?:min|h|d)")


def style_faults(written: Written, reading: Reading | None) -> Iterator[Fault]:
    yield from _of_words(written, reading)
    if reading is None:
        return
    if not written.is_attribute:
        yield from _of_form(written, reading)
    is_prose = written.reader.place not in (Place.CODE, Place.ANNOTATION)
    if is_prose and (misuse := weight_for_mass(written.subject.name, reading.unit.kind.dimension)):
        yield Fault(misuse.code, misuse.message(), help=misuse.help)
    is_legacy = any(written.text.replace("°", "deg").count(part) for part in ("degF", "degR")) and "Btu" in written.text
    for atom in reading.atoms if not is_legacy else ():
        yield from _of_atom(written, atom)


def _of_words(written: Written, reading: Reading | None) -> Iterator[Fault]:
    """Faults that show whether or not the text can be read as a unit."""
    text, reader = written.text, written.reader
    found_words = [*_WORD.finditer(text)]
    if reading is None and len(found_words) > 1 and not re.search("[/*%]", text):
        return  # free text
    if found := _QUALIFIED_PERCENT.search(text):
        yield Fault(QUALIFIED_UNIT, f"`{found[0]}` qualifies the percent", help="name the fraction, and write %")
    if _PREFIXED_SIGN.fullmatch(text):
        yield Fault(PREFIX_CHOICE, f"`{text}` puts a prefix on a national sign", help="prefix the code, as in kUSD")
    if reading is None and text.endswith(".") and text[:-1] in words("everyday"):
        yield Fault(NONSTANDARD_SYMBOL, "a unit symbol takes no full stop", text[:-1], is_spelling=True)
    for found in found_words:
        word = found[0]
        subscripted = _SUBSCRIPTED.fullmatch(word)
        plain = (
            subscripted[1] if subscripted and subscripted[1] in words("everyday") else style()["qualified"].get(word)
        )
        if plain:
            help_text = f"write {plain}, and put the qualifier in the name of the quantity"
            yield Fault(QUALIFIED_UNIT, f"`{word}` qualifies the unit", help=help_text)
        elif word in style()["parts_per"].split():
            yield Fault(PARTS_PER, f"`{word}` is no unit symbol", help="write a power of ten, or a ratio such as mg/kg")
        elif (symbol := style()["abbreviations"].get(word)) and (spelled := respelled(symbol, reader)) != word:
            is_whole = spelled is not None and (word == text or spelled.isidentifier())
            better = written.with_piece(found.start(), word, spelled) if spelled and is_whole else None
            yield Fault(NONSTANDARD_SYMBOL, f"`{word}` is an abbreviation of {symbol}", better, is_spelling=True)
        elif reading is None and word == text and (advice := _advice_on_size(word)) and "year" not in advice:
            yield Fault(AMBIGUOUS_UNIT, f"`{word}` has several sizes", help=advice)
        elif reading is None and not reader.library:
            yield from _of_unknown_word(written, word)


def _of_unknown_word(written: Written, word: str) -> Iterator[Fault]:
    if _UNPREFIXED.fullmatch(word) and word[0] in "kMG":
        yield Fault(PREFIX_CHOICE, f"`{word}`: the minute, the hour and the day take no prefix")
    elif (
        (found := splits(word))
        and len(word) > 2
        and (written.subject.dimensions or written.reader.place is Place.ANNOTATION)
    ):
        better = written.text.replace(word, "·".join(found[0]))
        if written.reader.read(better):
            yield Fault(PRODUCT_NOTATION, f"`{word}` runs symbols of several letters together", better)


def _of_form(written: Written, reading: Reading) -> Iterator[Fault]:
    text, reader = written.text, written.reader
    if _INNER_BRACKETS.sub("", text).count("/") > 1 and not reader.with_number:
        yield Fault(
            REPEATED_SOLIDUS, f"`{text}` has a second solidus", _with_one_solidus(written, reading), is_spelling=True
        )
    elif found := groupings(text, reader):
        better = next((form for form in found[:2] if (other := reader.read(form)) and other.unit == reading.unit), None)
        yield Fault(PRODUCT_NOTATION, f"`{text}` has a product after a solidus", better, is_spelling=True)
    if "×" in text and not re.search(r"×\s*10", text):
        better = re.sub(r"\s*×\s*", "*" if reader.library else "·", text)
        yield Fault(PRODUCT_NOTATION, "the multiplication cross is not used inside a unit", better, is_spelling=True)


def _with_one_solidus(written: Written, reading: Reading) -> str:
    above = [(atom.text, atom.exponent) for atom in reading.atoms if atom.exponent > 0]
    below = [(atom.text, -atom.exponent) for atom in reading.atoms if atom.exponent < 0]
    return f"{written.reader.product(above) or 1}/({written.reader.product(below)})"


def _of_atom(written: Written, atom: Atom) -> Iterator[Fault]:
    word, reader = atom.text, written.reader
    spelling = catalogue.spelling_of(word)
    is_for_people = reader.place in (Place.LABEL, Place.DOCSTRING)

    def respelt(message: str, symbol: str) -> Fault:
        return Fault(NONSTANDARD_SYMBOL, message, written.with_piece(atom.start, word, symbol), is_spelling=True)

    is_food = _is_tolerated(written, "calorie")
    if (advice := _advice_on_size(word)) and not is_food:
        # An age or a date is counted in calendar years, which is permitted.
        is_calendar = atom.unit.kind.dimension == TIME or word == "a"
        if not is_calendar or (reader.library and _is_converted(written)):
            yield Fault(AMBIGUOUS_UNIT, f"`{word}` has several sizes", help=advice)
            return
    if reader.library and _UNPREFIXED.fullmatch(word) and atom.unit.kind.dimension == TIME:
        yield Fault(PREFIX_CHOICE, f"`{word}`: the minute, the hour and the day take no prefix")
    if (
        spelling is None
        or word in style()["marked_symbols"]
        or spelling.unit.kind.dimension != atom.unit.kind.dimension
    ):
        return
    entry, prefix = spelling
    is_mere_letter = len(word) == 1 and not reader.library and not written.subject.dimensions
    if (
        entry.status == "deprecated"
        and not word.startswith("pp")
        and not _is_tolerated(written, entry.name)
        and not is_mere_letter
    ):
        yield Fault(DEPRECATED_UNIT, f"the {entry.name} is deprecated", help=f"use {_si_unit(atom)}")
    elif prefix and entry.symbols[0] not in _SELDOM_PREFIXED.get(prefix.name, entry.symbols):
        yield Fault(PREFIX_CHOICE, f"`{word}` has a prefix that is no power of 1000")
    elif is_for_people and prefix and prefix.name == "micro" and word.startswith("u"):
        yield respelt(f"`{word}` has a u for the Greek μ", spelling.symbol)
    elif not reader.library and len(word) > 3 and word.istitle() and word.lower().startswith(spelling.name):
        yield respelt("the name of a unit is a common noun", word.lower())
    elif reader.place is Place.DOCSTRING and word in ("C", "F") and _is_about_temperature(written):
        yield respelt(
            f"`{word}` alone is the {entry.name}", "K" if written.text != word and word == "C" else f"°{word}"
        )


def _advice_on_size(word: str) -> str | None:
    return next((advice for group, advice in style()["ambiguous"].items() if word in group.split()), None)


def _is_tolerated(written: Written, name: str) -> bool:
    return not written.subject.words.isdisjoint(style()["tolerated"].get(name, "").split())


def _is_converted(written: Written) -> bool:
    return any(
        last_name(node) in ("to", "m_as", "to_value") for node in ancestors(written.site) if isinstance(node, cst.Call)
    )


def _is_about_temperature(written: Written) -> bool:
    return TEMPERATURE in noun_dimensions(written.subject.words)


def _si_unit(atom: Atom) -> str:
    return label_and_unit(atom.unit.kind)[1] or "an SI unit"
