"""Lines, strings and comments of Python source, found without parsing it."""

import re
from bisect import bisect_right
from functools import cached_property

from dimcheck.lint.results import LINE_END, Span
from dimcheck.lint.results import STRING_OR_COMMENT as STRING_OR_COMMENT

# Not str.splitlines, which also breaks at form feeds and other characters that Python source may hold.


def split_lines(text: str) -> list[str]:
    """The lines of a text, each with its line end."""
    return re.findall(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", text)


class Lines:
    """A text addressed by 1-based lines and columns. A position past the end stands for the end."""

    def __init__(self, text: str) -> None:
        self.text = text

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *(match.end() for match in LINE_END.finditer(self.text))]

    def __len__(self) -> int:
        return len(self._starts)

    def offset(self, line: int, column: int = 1) -> int:
        if line > len(self):
            return len(self.text)
        return min(self._starts[line - 1] + column - 1, len(self.text))

    def offsets(self, span: Span) -> tuple[int, int]:
        return self.offset(span.line, span.column), self.offset(span.end_line, span.end_column)

    def position(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def span(self, start: int, end: int) -> Span:
        return Span(*self.position(start), *self.position(end))

    def content(self, line: int) -> str:
        """A line without its line end."""
        return self.text[self.offset(line) : self.offset(line + 1)].rstrip("\r\n")

    def ending(self, line: int) -> str:
        """The line end that text inserted at this line should use."""
        match = LINE_END.search(self.text, self.offset(line)) or LINE_END.search(self.text)
        return match[0] if match else "\n"

    @cached_property
    def _strings_and_comments(self) -> list[tuple[int, int]]:
        return [match.span() for match in STRING_OR_COMMENT.finditer(self.text)]

    @cached_property
    def comments(self) -> dict[int, Span]:
        """The comment of each line that has one."""
        spans = (self.span(start, end) for start, end in self._strings_and_comments if self.text[start] == "#")
        return {span.line: span for span in spans}

    def code(self, line: int) -> str:
        """A line without its comment."""
        comment = self.comments.get(line)
        return self.content(line)[: comment.column - 1 if comment else None]

    def comment_line(self, line: int) -> int:
        """The first line, from this one on, that can end in a comment: it ends in neither a string nor a backslash."""
        while line < len(self):
            end = self.offset(line) + len(self.content(line))
            index = bisect_right(self._strings_and_comments, (end, end))
            if index and (close := self._strings_and_comments[index - 1][1]) > end:
                line = max(line + 1, self.position(close)[0])
            elif self.code(line).endswith("\\"):
                line += 1
            else:
                break
        return line
