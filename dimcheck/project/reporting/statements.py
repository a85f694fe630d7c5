"""The text of the statement that a line is part of, apart from how it is wrapped."""

import re
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple
from unicodedata import normalize

from dimcheck.project.running.jobs import digest
from dimcheck.project.source.text import STRING_OR_COMMENT, Lines

_TOKEN = re.compile(rf"{STRING_OR_COMMENT.pattern}|\\(?:\r\n?|\n)|[()\[\]{{}}]|\r\n?|\n", re.DOTALL)
# A formatter adds and removes these as it wraps.
_WRAPPING = str.maketrans("", "", "(),\\")


def without_layout(source: str) -> str:
    return "".join(normalize("NFC", source).split()).replace("'", '"')


def without_wrapping(source: str) -> str:
    return without_layout(source).translate(_WRAPPING)


class Statement(NamedTuple):
    """Of a compound statement, only the heading."""

    text: str
    digest: str
    # Where in `text` its lines start and end.
    breaks: frozenset[int]
    is_wrapped: bool

    def has_lines(self, text: str) -> bool:
        """Whether some of its lines in a row make up this text."""
        start = self.text.find(text) if text else -1
        while start >= 0 and not {start, start + len(text)} <= self.breaks:
            start = self.text.find(text, start + 1)
        return start >= 0


class Statements:
    def __init__(self, lines: Lines) -> None:
        self._lines = lines
        self._by_index: dict[int, Statement] = {}

    def at(self, line: int) -> Statement:
        index = bisect_right(self._first_lines, min(line, len(self._lines)))
        if index not in self._by_index:
            parts = [without_wrapping(self._lines.code(n)) for n in range(*self._first_lines[index - 1 : index + 1])]
            text, breaks = "".join(parts), frozenset(accumulate(map(len, parts), initial=0))
            self._by_index[index] = Statement(text, digest(text)[:12], breaks, len(parts) > 1)
        return self._by_index[index]

    @cached_property
    def _first_lines(self) -> list[int]:
        first_lines, depth = [1], 0
        for token in _TOKEN.finditer(self._lines.text):
            depth = max(0, depth + (token[0] in "([{") - (token[0] in ")]}"))
            if not depth and token[0][0] in "\r\n":
                first_lines.append(self._lines.position(token.end())[0])
        return [*first_lines, len(self._lines) + 1]
