"""A checked file: the code that the analysis sees, and how its positions appear to the user."""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from dimcheck.lint.results import STRING_OR_COMMENT, Edit, Fix, SourceError, Span
from dimcheck.project.files.decoding import decode_data, decode_python
from dimcheck.project.files.limits import MAX_CODE_BYTES, MAX_NOTEBOOK_BYTES, check_size
from dimcheck.project.importing.imports import Import, scan_imports
from dimcheck.project.source.edits import apply_edits, with_line_ends_of
from dimcheck.project.source.text import Lines

if TYPE_CHECKING:
    from dimcheck.project.source.notebooks import Notebook

NOTEBOOK_SUFFIX = ".ipynb"
CHECKED_SUFFIXES = (".py", ".pyi", ".pyw", NOTEBOOK_SUFFIX)
_CITED_LINE = re.compile(r"(?<= at )line (\d+)")
_DEFINITION = re.compile(r"[\r\n](?:(?:async +)?def +|class +|(?=\w+ *(?:=|:.*=)))(\w+)")


class Place(NamedTuple):
    """A span in the user's terms: in a notebook, `span` and `lines` are those of one cell."""

    cell: int | None
    span: Span
    lines: Lines


class Source:
    def __init__(self, text: str, notebook: "Notebook | None" = None) -> None:
        self.text = text
        self.lines = Lines(text)
        self.notebook = notebook

    @cached_property
    def imports(self) -> list[Import]:
        return scan_imports(self.text)

    @cached_property
    def defined_names(self) -> frozenset[str]:
        """Roughly, the names that it defines at the top level."""
        return frozenset(_DEFINITION.findall("\n" + self.text))

    @cached_property
    def foreign_names(self) -> frozenset[str]:
        """Roughly, the names that it uses and does not define at the top level."""
        return frozenset(re.findall(r"\w+", STRING_OR_COMMENT.sub(" ", self.text))) - self.defined_names

    @property
    def cell_starts(self) -> Sequence[int]:
        """The first line of each of a notebook's code cells."""
        return self.notebook.first_lines if self.notebook else ()

    def place(self, span: Span) -> Place:
        if self.notebook is None:
            return Place(None, span, self.lines)
        cell, span = self.notebook.place(span)
        return Place(cell.number, span, cell.lines)

    def cell_of(self, line: int) -> int | None:
        return self.place(Span(line, 1, line, 1)).cell

    def worded(self, message: str, cell: int | None, noun: str = "cell") -> str:
        """A message counts the lines of the whole module, and a reader in a notebook's `cell` those of each cell."""

        def in_cell(cited: re.Match[str]) -> str:
            place = self.place(Span(int(cited[1]), 1, int(cited[1]), 1))
            return f"line {place.span.line}" + ("" if place.cell == cell else f" of {noun} {place.cell}")

        return _CITED_LINE.sub(in_cell, message) if self.notebook else message

    def place_edit(self, edit: Edit) -> tuple[int | None, Edit]:
        """An edit of a fix that `adapt` has accepted, with its cell, in the user's terms."""
        if self.notebook and (placed := self.notebook.place_edit(edit)):
            return placed[0].number, placed[1]
        return None, edit

    def adapt(self, fix: Fix) -> Fix | None:
        """The fix with this file's line ends, or None if it cannot be made here."""
        if self.notebook and not all(map(self.notebook.place_edit, fix.edits)):
            return None
        return fix._replace(edits=tuple(with_line_ends_of(self.lines, edit) for edit in fix.edits))

    def rewrite(self, data: bytes, edits: Sequence[Edit]) -> bytes:
        """Make edits in the bytes that this source was loaded from, leaving every other byte as it is."""
        decoded = decode_data(data) if self.notebook else decode_python(data)
        text = self.notebook.rewrite(decoded.text, edits) if self.notebook else apply_edits(self.lines, edits)
        try:
            if decoded.encode(decoded.text) != data:
                raise SourceError(f"not fixed, because writing it as {decoded.encoding} would change other bytes")
            return decoded.encode(text)
        except UnicodeEncodeError as error:
            character = error.object[error.start]
            raise SourceError(f"not fixed, because its encoding {decoded.encoding} has no `{character}`") from None


def is_notebook(path: str) -> bool:
    """In any letter case: JSON also parses as Python, and would pass as a script with nothing in it."""
    return path.lower().endswith(NOTEBOOK_SUFFIX)


def size_limit(path: str) -> int:
    return MAX_NOTEBOOK_BYTES if is_notebook(path) else MAX_CODE_BYTES


def load_source(path: str, data: bytes) -> Source:
    check_size(len(data), size_limit(path))
    if not is_notebook(path):
        return Source(decode_python(data).text)
    from dimcheck.project.source.notebooks import Notebook

    # Editors create a new notebook as an empty file.
    notebook = Notebook(decode_data(data).text if data.strip() else '{"cells": []}')
    return Source(notebook.text, notebook)
