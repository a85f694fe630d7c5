"""Units that text prints beside a value: `{gap:.1f} cm`, `%d ms`, `Speed (km/h): {}`, and a label's `Force [kN]`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from string import Formatter

from dimcheck.algebra.dimension import TEMPERATURE, TIME
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.spelled import TOKEN, spelled_unit
from dimcheck.lint.read.typeset import as_plain_text
from dimcheck.lint.read.words import as_temperature, noun_dimensions, words_of

_AFTER = re.compile(rf" ?(?:[\[(]({TOKEN})[\])]|({TOKEN})(?![\w/({{=:%'-]|\.\w| per | ?/| of arc| *$(?<= )))")
_BEFORE = re.compile(rf"(?:[\[(](?:in )?({TOKEN})[\])]|(?: in |[a-z]{{3}}_)({TOKEN})) *[:=] *$")
_HEADING = re.compile(rf"[\[(]({TOKEN})[\])] *$")
_LABEL = re.compile(r"[\[(](?:in )?([^\[\]()]{1,24})[\])]\s*$|(?: in | / )(\S{2,24})$")
_PERCENT_FIELD = re.compile(r"%(?:\((\w+)\))?[-+ #0]*\d*(?:\.\d+)?([a-zA-Z%])")
_LONGEST_TEMPLATE = 400


@lru_cache(maxsize=8192)
def unit_beside(before: str, after: str) -> Measure | None:
    """The unit that the text around a value gives it."""
    # In `{time}s {kind}` the letter touches its value, so it is no word between two.
    found = _AFTER.match(after if after[:1] == " " else after.rstrip(" ")) or _BEFORE.search(before[-60:])
    # In `Tilt (rad) {} (deg) {}`, each bracket heads the value after it.
    if found and found[1] and found.re is _AFTER and (heading := _HEADING.search(before[-60:])):
        found = heading
    # In `%d.%03ds`, the second value is only the decimals.
    if not found or before == ".":
        return None
    words = words_of(before[-40:])
    text = found[found.lastindex or 0]
    unit = spelled_unit(text, TEMPERATURE in noun_dimensions(word for word in words if len(word) > 2))
    # In `{n} second attempt` or `{n} min value`, the word belongs to what follows.
    is_followed = re.match(r" [a-z]", after[found.end() :]) and found.re is _AFTER and not text.endswith("s")
    if is_followed and text == "min" and noun_dimensions(after[found.end() :].split()[:1]) - {TIME}:
        return None
    if unit is None or (text.isalpha() and len(text) > 2 and is_followed):
        return unit and unit.at_most(Grade.WEAK)
    return as_temperature(unit, words)


@lru_cache(maxsize=2048)
def units_in_template(template: str, is_percent: bool) -> tuple[tuple[int | str, Measure], ...]:
    """The fields of a `%` or `format` template that have a unit beside them, each by position or name."""
    if len(template) > _LONGEST_TEMPLATE:
        return ()
    try:
        pieces = list(_percent_pieces(template) if is_percent else _format_pieces(template))
    except ValueError:
        return ()
    following = [*(text for text, _ in pieces[1:]), ""]
    units = ((field, unit_beside(text, after)) for (text, field), after in zip(pieces, following, strict=False))
    return tuple((field, unit) for field, unit in units if unit and field is not None)


@lru_cache(maxsize=2048)
def unit_of_label(label: str) -> Measure | None:
    plain = as_plain_text(label).strip()
    found = _LABEL.search(plain)
    # A label may give several quantities, or the unit of what it is the logarithm or a multiple of.
    if not found or re.search(
        r"(?i)[\[(,/]|\blog|\d|\b(?:and|per|vs|thousands?|[mb]illions?)\b", plain[: found.start()]
    ):
        return None
    words = words_of(plain[: found.start()])
    unit = spelled_unit(found[1] or found[2], TEMPERATURE in noun_dimensions(words))
    return unit and as_temperature(unit, words)


def _percent_pieces(template: str) -> Iterator[tuple[str, int | str | None]]:
    """Each field with the text before it, and then the rest."""
    position = start = 0
    for found in _PERCENT_FIELD.finditer(template):
        if found[2] != "%":
            yield template[start : found.start()].replace("%%", "%"), found[1] or position
            position, start = position + 1, found.end()
    yield template[start:].replace("%%", "%"), None


def _format_pieces(template: str) -> Iterator[tuple[str, int | str | None]]:
    position = 0
    for text, field, spec, _ in Formatter().parse(template):
        key: int | str | None = position if field == "" else int(field) if field and field.isdigit() else field
        position += field == ""
        yield text, None if (spec or "").endswith("%") else key
