"""Between dimcheck's positions, in characters, and the client's, in the code units that it has chosen."""

from lsprotocol import types

from dimcheck.lint.results import Edit, Span
from dimcheck.project.source.text import Lines

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
BYTE_ORDER_MARK = "\ufeff"


class Positions:
    """Not pygls's own conversion, which also ends a line at a form feed."""

    def __init__(self, text: str, encoding: str) -> None:
        self._lines = Lines(text)
        self._codec, self._unit_size = _CODECS[encoding]
        # Some clients send the mark as text, but the analysis never sees it.
        self._has_mark = text.startswith(BYTE_ORDER_MARK)

    def to_client(self, line: int, column: int) -> types.Position:
        before = self._lines.content(line)[: column - 1 + (self._has_mark and line == 1)]
        return types.Position(line - 1, len(self._encoded(before)) // self._unit_size)

    def from_client(self, position: types.Position) -> tuple[int, int]:
        line = position.line + 1
        content = self._lines.content(line)
        before = self._encoded(content)[: position.character * self._unit_size].decode(self._codec, "ignore")
        return line, len(before) + 1 - (self._has_mark and line == 1)

    def range(self, span: Span) -> types.Range:
        return types.Range(self.to_client(span.line, span.column), self.to_client(span.end_line, span.end_column))

    def edit(self, edit: Edit) -> types.TextEdit:
        return types.TextEdit(self.range(edit.span), edit.text)

    def replaced(self, where: types.Range, text: str) -> str:
        """The whole text after an edit by the client."""
        start, end = (self._offset(position) for position in (where.start, where.end))
        return self._lines.text[:start] + text + self._lines.text[end:]

    def _offset(self, position: types.Position) -> int:
        line, column = self.from_client(position)
        return self._lines.offset(line, column + (self._has_mark and line == 1))

    def _encoded(self, text: str) -> bytes:
        return text.encode(self._codec, "surrogatepass")
