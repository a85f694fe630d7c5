"""One module as the editor sees it: a script, or the cells of a notebook."""

import re

from lsprotocol import types

from dimcheck.lint.results import Edit, Span
from dimcheck.lsp.documents import File
from dimcheck.lsp.positions import Positions
from dimcheck.project.source.sources import Source

_CITED_LINE = re.compile(r"(?<= at )line (\d+)")


class View:
    def __init__(self, file: File, source: Source, encoding: str) -> None:
        self.source = source
        self.uris = [document.uri for document in file.documents]
        self.positions = {document.uri: Positions(document.text, encoding) for document in file.documents}

    def place(self, span: Span) -> tuple[str, Span]:
        """The document where a span of the module lies, and the span in that document."""
        place = self.source.place(span)
        return self._uri(place.cell), place.span

    def location(self, span: Span) -> types.Location:
        uri, span = self.place(span)
        return types.Location(uri, self.positions[uri].range(span))

    def edit(self, edit: Edit) -> tuple[str, types.TextEdit]:
        cell, edit = self.source.place_edit(edit)
        return self._uri(cell), self.positions[self._uri(cell)].edit(edit)

    def worded(self, message: str, uri: str) -> str:
        """A message counts the lines of the whole module, and a reader of a notebook those of each cell."""

        def in_cell(cited: re.Match[str]) -> str:
            line = int(cited[1])
            other, span = self.place(Span(line, 1, line, 1))
            return f"line {span.line}" + ("" if other == uri else f" of code cell {self.uris.index(other) + 1}")

        return _CITED_LINE.sub(in_cell, message) if self.source.notebook else message

    def _uri(self, cell: int | None) -> str:
        return self.uris[cell - 1 if cell else 0]
