"""Tables that map column names to units, known by their own name or by what they hold."""

import re

import libcst as cst

from dimcheck.lint.link.context import Walk
from dimcheck.lint.notation.places.entries import check_entry, imported_library
from dimcheck.lint.notation.readers import Place, human_reader, same_unit, si_dimension
from dimcheck.lint.notation.subjects import subject_named
from dimcheck.lint.notation.words import case_variants
from dimcheck.lint.syntax import last_name, string_value

TABLE_NAME = re.compile(
    r"(?i)(?:^|_)units$|^units?_(?:map|mapping|dict|table|of|by|for|lookup)(?:_|$)|_units?_(?:map|dict)$"
    r"|^(?:col|column|field|var|variable|channel)s?_?(?:to_|2)?unit$"
)
_LONGEST_UNIT = 24
# So many rows of a table with another name are looked at, and so many must pair a quantity with its unit.
_SAMPLED_ROWS = 12
_TELLING_ROWS = 2

Row = tuple[str, cst.BaseExpression]


def check_stored(walk: Walk, name: str, node: cst.CSTNode) -> None:
    rows = rows_of(node)
    if rows and (TABLE_NAME.search(name) or _holds_units(rows[:_SAMPLED_ROWS])):
        check_rows(walk, rows, Place.TABLE, imported_library(walk))


def check_rows(walk: Walk, rows: list[Row], place: Place, library: str | None) -> None:
    for key, node in rows:
        if place is not Place.TABLE or not _is_translation(key, string_value(node) or ""):
            check_entry(walk, node, place, library, subject_named([key]))


def rows_of(node: cst.CSTNode) -> list[Row]:
    """Of a dictionary, a call of `dict`, or a list of pairs."""
    if isinstance(node, cst.Dict):
        entries = (entry for entry in node.elements if isinstance(entry, cst.DictElement))
        return [(string_value(entry.key) or last_name(entry.key), entry.value) for entry in entries]
    if isinstance(node, cst.Call):
        return [(argument.keyword.value, argument.value) for argument in node.args if argument.keyword]
    rows = []
    for element in node.elements if isinstance(node, cst.List | cst.Tuple) else ():
        pair = element.value
        if not (isinstance(pair, cst.Tuple) and len(pair.elements) == 2):
            return []
        rows.append((string_value(pair.elements[0].value) or "", pair.elements[1].value))
    return rows


def _holds_units(rows: list[Row]) -> bool:
    texts = [string_value(node) for _, node in rows]
    if len(rows) <= _TELLING_ROWS or any(text is None or len(text) > _LONGEST_UNIT for text in texts):
        return False
    reader, telling = human_reader(Place.TABLE), 0
    for (key, _), text in zip(rows, texts, strict=True):
        if text and (dimensions := subject_named([key]).dimensions) and (reading := reader.read(text)):
            telling += si_dimension(reading.unit) in dimensions
    # A table of symbols, as `{"mass": "m", "time": "t"}`, may match a unit here and there.
    return telling >= _TELLING_ROWS and any(text and len(text) > 1 for text in texts)


def _is_translation(key: str, text: str) -> bool:
    """`{"kg": "KG"}` gives another system's spelling of a unit."""
    reader = human_reader(Place.TABLE)
    named = reader.read(key)
    readings = map(reader.read, (text, *case_variants(text))) if named and named.atoms else ()
    return any(named and reading and same_unit(named.unit, reading.unit) for reading in readings)
