"""What the editor has open: texts, and the notebooks whose cells some of them are."""

import os
from collections.abc import Iterable
from typing import NamedTuple

from lsprotocol import types
from pygls.uris import to_fs_path

from dimcheck.lsp.positions import Positions
from dimcheck.project.running.jobs import digest
from dimcheck.project.source.sources import NOTEBOOK_SUFFIX, is_notebook


class Document(NamedTuple):
    uri: str
    text: str
    version: int


class File(NamedTuple):
    """What is checked as one module: a script's one document, or a notebook's Python cells in order."""

    path: str
    documents: tuple[Document, ...]
    is_notebook: bool = False


class Documents:
    """Not pygls's own store, which ends lines where no editor does and so puts an edit in the wrong place."""

    def __init__(self) -> None:
        self.encoding = "utf-16"
        self._scripts: dict[str, Document] = {}
        self._cells: dict[str, Document] = {}
        self._notebooks: dict[str, list[str]] = {}

    def files(self) -> dict[str, File]:
        """By the address of the script or the notebook."""
        scripts = {uri: File(_path(uri, ".py"), (script,)) for uri, script in self._scripts.items()}
        notebooks = {
            uri: File(_path(uri, NOTEBOOK_SUFFIX), tuple(self._cells[one] for one in cells if one in self._cells), True)
            for uri, cells in self._notebooks.items()
        }
        # A notebook that is open as one text is its JSON, not code.
        return {uri: file for uri, file in scripts.items() if not is_notebook(file.path)} | notebooks

    def owner(self, uri: str) -> str:
        """The notebook of a cell. Any other document stands for itself."""
        return next((notebook for notebook, cells in self._notebooks.items() if uri in cells), uri)

    def open(self, item: types.TextDocumentItem) -> None:
        self._scripts[item.uri] = Document(item.uri, item.text, item.version)

    def change(
        self, identifier: types.VersionedTextDocumentIdentifier, changes: Iterable[types.TextDocumentContentChangeEvent]
    ) -> None:
        store = self._cells if identifier.uri in self._cells else self._scripts
        if document := store.get(identifier.uri):
            text = document.text
            for change in changes:
                if isinstance(change, types.TextDocumentContentChangePartial):
                    text = Positions(text, self.encoding).replaced(change.range, change.text)
                else:
                    text = change.text
            store[document.uri] = Document(document.uri, text, identifier.version)

    def close(self, uri: str) -> None:
        self._scripts.pop(uri, None)

    def open_notebook(self, notebook: types.NotebookDocument, items: Iterable[types.TextDocumentItem]) -> None:
        self._notebooks[notebook.uri] = [cell.document for cell in notebook.cells]
        self._open_cells(items)

    def change_notebook(self, uri: str, changes: types.NotebookDocumentCellChanges) -> None:
        if (structure := changes.structure) and uri in self._notebooks:
            start, count = structure.array.start, structure.array.delete_count
            self._notebooks[uri][start : start + count] = [cell.document for cell in structure.array.cells or ()]
            for closed in structure.did_close or ():
                self._cells.pop(closed.uri, None)
            self._open_cells(structure.did_open or ())
        for content in changes.text_content or ():
            self.change(content.document, content.changes)

    def close_notebook(self, uri: str) -> None:
        for cell in self._notebooks.pop(uri, ()):
            self._cells.pop(cell, None)

    def _open_cells(self, items: Iterable[types.TextDocumentItem]) -> None:
        for item in items:
            if item.language_id == "python":
                self._cells[item.uri] = Document(item.uri, item.text, item.version)


def _path(uri: str, suffix: str) -> str:
    """A document that is not a file is checked as if it lay in the workspace's folder."""
    path = to_fs_path(uri) if uri.startswith("file:") else None
    return os.path.abspath(path or f"untitled-{digest(uri)}{suffix}")
