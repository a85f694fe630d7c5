"""One module as the editor sees it: a script, or the cells of a notebook."""

from lsprotocol import types

from dimcheck.lint.results import Edit, Span
from dimcheck.lsp.documents import File
from dimcheck.lsp.positions import Positions
from dimcheck.project.source.sources import Source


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
        # An editor sends only the cells of code.
        return self.source.worded(message, self.uris.index(uri) + 1, "code cell")

    def _uri(self, cell: int | None) -> str:
        return self.uris[cell - 1 if cell else 0]
