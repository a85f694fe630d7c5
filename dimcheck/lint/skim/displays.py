"""Long tables of literals, cut down to the rows that say something new. libcst takes 700 bytes for each character.

The analysis follows a long display only as a whole: whether its rows have one shape, whether each column is constant,
and whether π or a well-known constant is in it. The rows that are kept show all of that. The others are blanked, so
every position stays as it was.
"""

import re
from collections.abc import Iterator
from functools import cache

from dimcheck.lint.read.comments import read_comment
from dimcheck.lint.read.literals import number_written
from dimcheck.lint.results import STRING_OR_COMMENT
from dimcheck.lint.skim import signs
from dimcheck.lint.tables import table

_SHORTEST_TEXT = 20_000
_LEAST_SHARE_OF_DIGITS = 0.05
# More than any reader takes one by one.
_ROWS_KEPT = 50
# Only what is surely valid, since what is blanked is never parsed.
_DECIMAL = r"(?:[0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE]))(?:[eE][-+]?[0-9]+)?"
_NUMBER = rf"[-+]?(?:0[xX][0-9a-fA-F]{{1,99}}|{_DECIMAL}|0|[1-9][0-9]{{0,99}})(?![\w.])"
_TEXT = r"""'[\w .:/+-]*'(?!')|"[\w .:/+-]*"(?!")"""
_ATOM = rf"(?:{_NUMBER}|{_TEXT}|None\b|True\b|False\b)"
_SPACE = r"[ \t\r\n]*+"
_OPERAND_BEFORE = re.compile(r"""(?:(?<!\breturn)(?<!\bin)(?<!\byield)(?<=[\w)\]}'"]))\Z""")
_NEAR_PI = (1.56, 1.58), (3.13, 3.15), (6.27, 6.29)


def abridged(text: str) -> str:
    if len(text) < _SHORTEST_TEXT or sum(map(text.count, "0123456789")) < len(text) * _LEAST_SHARE_OF_DIGITS:
        return text
    pieces, position = list[str](), 0
    for start, end in _needless(text):
        *lines, last = text[start:end].split("\n")
        pieces += text[position:start], "\n" * len(lines), " " * len(last)
        position = end
    return "".join((*pieces, text[position:]))


def _needless(text: str) -> Iterator[tuple[int, int]]:
    """Runs of rows, in the brackets of a display and not those of a call."""
    position, tables = 0, list[_Table | None]()
    while mark := _marks().search(text, position):
        position, sign = mark.end(), mark[0][0]
        if sign in ")]}":
            del tables[-1:]
        elif sign in "([{":
            before = text[max(mark.start() - 100, 0) : mark.start()].rstrip(None if tables else " \t")
            tables.append(_Table() if sign == "{" or not _OPERAND_BEFORE.match(before, len(before)) else None)
        if sign in "([{,#" and tables and (rows := tables[-1]) and (sign != "#" or rows.is_between_rows(text, mark)):
            blank = position
            while row := _row().match(text, position):
                if rows.needs(row):
                    yield from [(blank, position)] * (blank < position)
                    blank = row.end()
                position = rows.end = row.end()
            yield from [(blank, position)] * (blank < position)


class _Table:
    def __init__(self) -> None:
        self.end = self._rows = 0
        # For each shape of row: the first one's literals, and what has been seen in each column.
        self._shapes: dict[str, tuple[list[str], set[tuple[int, object]]]] = {}

    def is_between_rows(self, text: str, comment: re.Match[str]) -> bool:
        is_between = bool(self.end) and text[self.end : comment.start()].isspace()
        self.end = comment.end() if is_between else 0
        return is_between

    def needs(self, row: re.Match[str]) -> bool:
        pieces = _atoms().split(row["row"])
        atoms, shape = pieces[1::2], "".join("".join(pieces[::2]).split())
        shape += "".join("'" if atom[0] in "'\"" else "0" for atom in atoms)
        first, seen = self._shapes.setdefault(shape, (atoms, set()))
        facts = {(column, _oddity(atom) or _differs(atom, first[column])) for column, atom in enumerate(atoms)}
        self._rows += 1
        is_new = not facts <= seen
        seen |= facts
        return is_new or self._rows <= _ROWS_KEPT or bool(row["comment"] and read_comment(row["comment"], ""))


def _differs(atom: str, other: str) -> bool:
    return atom != other and (atom[0] in "'\"" or _value_of(atom) != _value_of(other))


def _value_of(number: str) -> float:
    return float(int(number, 16) if "x" in number or "X" in number else number)


def _oddity(atom: str) -> object:
    """What sets a literal apart from all others of its type."""
    if atom[0] in "'\"":
        text = atom[1:-1]
        is_telling = signs.may_tell(text) or signs.spells_a_unit(text) or signs.may_hold_unit_text(text)
        return is_telling and text
    size = abs(_value_of(atom))
    if any(low < size < high for low, high in _NEAR_PI):
        return number_written(size).has_pi and "π"
    return size in _well_known() and size


@cache
def _well_known() -> frozenset[float]:
    return frozenset(value for values in table("conversions")["constants"].values() for value in values)


def _display_of(element: str) -> str:
    members = rf"{_SPACE}(?:{element}{_SPACE}(?:,{_SPACE}|(?=[\])])))*+"
    entries = rf"{_SPACE}(?:{_ATOM}{_SPACE}:{_SPACE}{element}{_SPACE}(?:,{_SPACE}|(?=\}})))*+"
    return rf"(?:{_ATOM}|\[{members}\]|\({members}\)|\{{{entries}\}})"


@cache
def _row() -> re.Pattern[str]:
    """A row is short. A long one is a table of its own."""
    row = rf"(?:{_ATOM}{_SPACE}:{_SPACE})?(?![\[(]+[^\[\]()]{{1000}}){_display_of(_display_of(_ATOM))}"
    return re.compile(rf"{_SPACE}(?P<row>{row}){_SPACE},(?:[ \t]*+(?P<comment>#[^\r\n]*+))?")


@cache
def _atoms() -> re.Pattern[str]:
    return re.compile(rf"({_TEXT}|{_NUMBER})")


@cache
def _marks() -> re.Pattern[str]:
    return re.compile(rf"{STRING_OR_COMMENT.pattern}|[\[\](){{}},]", re.DOTALL)
