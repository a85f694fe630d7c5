"""Characters that only look like the ones a unit is written with."""

import unicodedata

from dimcheck.algebra.parser import Reading
from dimcheck.lint.notation.data import spellings
from dimcheck.lint.notation.readers import respelled, same_unit
from dimcheck.lint.notation.written import Fault, Written

LOOK_ALIKE_CHARACTER = "look-alike-character"

# Full-width forms, and the squared symbols of East Asian fonts, such as ㎏.
_COMPATIBILITY = ("<wide>", "<square>")


def pasted_character(written: Written, reading: Reading | None) -> Fault | None:
    """A character is at fault only if the text reads differently without it."""
    text, reader = written.text, written.reader
    if text.isascii():
        return None
    plain = "".join(map(_plain, text)).replace("⁰C", "°C").replace("⁰F", "°F")
    if plain == text:
        return None
    better = plain if reader.read(plain) else respelled(plain, reader)
    meant = reader.read(better) if better else None
    if meant is None or (reading and same_unit(reading.unit, meant.unit) and reading.magnitude == meant.magnitude):
        return None
    if not reader.library and not any(character.isascii() for character in text) and "°" not in plain:
        return None  # a symbol in another script
    pasted = next((character for character in text if _plain(character) != character), "⁰")
    described = f"U+{ord(pasted):04X} {unicodedata.name(pasted, '').lower()}"
    if reading:
        message = f"{reader.title} reads `{text}` as {reading.unit}, because it skips {described}"
    elif reader.library:
        message = f"{reader.title} cannot read `{text}`, because of {described}"
    else:
        message = f"`{text}` is written with a look-alike character, {described}"
    # In `m/s–2` the dash may be a slip of its own.
    return Fault(LOOK_ALIKE_CHARACTER, message, better, is_spelling=better == plain or "/" not in text)


def _plain(character: str) -> str:
    if unicodedata.decomposition(character).startswith(_COMPATIBILITY):
        return unicodedata.normalize("NFKC", character)
    return str(spellings()["characters"].get(character, character))
