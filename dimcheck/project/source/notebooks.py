"""A Jupyter notebook as one module, and the way back from that module's positions to cells."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from dimcheck.lint.results import Edit, SourceError, Span
from dimcheck.project.source.edits import apply_edits
from dimcheck.project.source.magics import is_cell_magic, masked_with_margins
from dimcheck.project.source.text import Lines, split_lines

_PUNCTUATION = re.compile(r"[\s,:]*")
_CELL_TYPES = ("code", "markdown", "raw")
_DECODER = json.JSONDecoder()


class Cell(NamedTuple):
    # 1-based, counting cells of every type.
    number: int
    lines: Lines
    masked: Lines
    # How many characters of prompt or indent each masked line has lost. Empty if none has.
    margins: tuple[int, ...] = ()

    def margin(self, line: int) -> int:
        return self.margins[line - 1] if line <= len(self.margins) else 0


class Notebook:
    def __init__(self, document: str) -> None:
        cells = _code_cells(document)
        self.is_python = cells is not None
        self.cells = [_cell(number, code) for number, code in cells or ()]
        # The blank line after each cell belongs to it, so text inserted after its last line stays in it.
        self.text = "".join(cell.masked.text + "\n" for cell in self.cells)
        self.first_lines = list(accumulate((len(cell.masked) for cell in self.cells[:-1]), initial=1))

    def place(self, span: Span) -> tuple[Cell, Span]:
        """The cell where a span of `text` starts, and the span counted from the top of that cell."""
        index = bisect_right(self.first_lines, span.line) - 1
        above = self.first_lines[index] - 1
        cell, line, end_line = self.cells[index], span.line - above, span.end_line - above
        return cell, Span(line, span.column + cell.margin(line), end_line, span.end_column + cell.margin(end_line))

    def place_edit(self, edit: Edit) -> tuple[Cell, Edit] | None:
        """An edit of `text` as an edit of one cell, unless it would cross cells or disturb a magic."""
        cell, span = self.place(edit.span)
        # A new line would need the prompt or indent of its neighbours.
        if span.end_line > len(cell.masked) or (cell.margins and (span.line < span.end_line or "\n" in edit.text)):
            return None
        if span == (span.line, 1, span.line, 1):
            if is_cell_magic(cell.lines.text) and not any(map(cell.masked.code, range(1, span.line))):
                return None
            if span.line > len(cell.lines):
                end = len(cell.lines.text)
                return cell, Edit(cell.lines.span(end, end), "\n" + edit.text.rstrip("\r\n"))
        elif any(
            cell.lines.content(n)[cell.margin(n) :] != cell.masked.content(n)
            for n in range(span.line, span.end_line + 1)
        ):
            return None
        return cell, Edit(span, edit.text)

    def rewrite(self, document: str, edits: Sequence[Edit]) -> str:
        """The notebook's JSON with the edits made. Only the changed lines of code are written anew."""
        by_cell: dict[Cell, list[Edit]] = {}
        for cell, edit in filter(None, map(self.place_edit, edits)):
            by_cell.setdefault(cell, []).append(edit)
        sheets, code_key = [_members(document, document.index("{"))], "source"
        if "cells" not in sheets[0]:
            sheets = [_members(document, start) for start, _ in _values(document, sheets[0]["worksheets"][0])]
            code_key = "input"
        cell_spans = [span for sheet in sheets for span in _values(document, sheet["cells"][0])]
        for cell in sorted(by_cell, key=lambda cell: -cell.number):
            start, end = _members(document, cell_spans[cell.number - 1][0])[code_key]
            code = apply_edits(cell.lines, by_cell[cell])
            escaped = document.isascii() and "\\u" in document
            document = document[:start] + _write_like(document[start:end], code, escaped) + document[end:]
        return document


def _cell(number: int, code: str) -> Cell:
    masked, margins = masked_with_margins(code)
    return Cell(number, Lines(code), Lines(masked), margins)


def _code_cells(document: str) -> list[tuple[int, str]] | None:
    """None for a notebook in another language."""
    try:
        notebook = json.loads(document)
    except json.JSONDecodeError as error:
        raise SourceError(f"not a valid notebook: {error.msg}: line {error.lineno} of its JSON") from None
    except (RecursionError, ValueError):
        raise SourceError("not a valid notebook: its JSON is nested too deeply or holds a huge number") from None
    try:
        if not _is_python(notebook.get("metadata") or {}):
            return None
        cells = enumerate(notebook["cells"] if "cells" in notebook else _format_3_cells(notebook), 1)
        return [
            (number, "".join(cell["source"]))
            for number, cell in cells
            if _is_code(number, cell) and _is_python(cell.get("metadata") or {})
        ]
    except (AttributeError, KeyError, TypeError):
        raise SourceError("not a valid notebook: expected nbformat 3 or 4, with a list of `cells`") from None


def _is_code(number: int, cell: dict[str, Any]) -> bool:
    """Later formats may add types of cell, but one that has outputs was code before its type was damaged."""
    if cell["cell_type"] not in _CELL_TYPES and "outputs" in cell:
        raise SourceError(f"not a valid notebook: cell {number} has the unknown type `{cell['cell_type']}`")
    return bool(cell["cell_type"] == "code")


def _format_3_cells(notebook: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """As format 4 would give them."""
    language = (notebook.get("metadata") or {}).get("language")
    for sheet in notebook["worksheets"]:
        for cell in sheet["cells"]:
            code = cell.get("input", "")
            # The oldest files list lines without their ends.
            if isinstance(code, list) and code and not code[0].endswith(("\n", "\r")):
                code = "\n".join(code)
            metadata = {"language_info": {"name": language or cell.get("language")}}
            yield {"cell_type": cell["cell_type"], "source": code, "metadata": metadata}


def _is_python(metadata: dict[str, Any]) -> bool:
    for table, key in ("language_info", "name"), ("kernelspec", "language"), ("vscode", "languageId"):
        if language := (metadata.get(table) or {}).get(key):
            return "python" in language.lower()
    return True


def _values(document: str, start: int) -> Iterator[tuple[int, int]]:
    """Where each item of the JSON array at `start` lies, or each key and value of the object there."""
    end = start + 1
    while (gap := _PUNCTUATION.match(document, end)) and document[gap.end()] not in "]}":
        _, end = _DECODER.raw_decode(document, gap.end())
        yield gap.end(), end


def _members(document: str, start: int) -> dict[str, tuple[int, int]]:
    spans = _values(document, start)
    return {json.loads(document[slice(*key)]): value for key, value in zip(spans, spans, strict=True)}


def _write_like(old: str, code: str, escaped: bool) -> str:
    """A cell's `source` in the layout of the old one."""
    spans = list(_values(old, 0)) if old.startswith("[") else []
    if not spans:
        return json.dumps(code, ensure_ascii=escaped)
    spelled = {json.loads(old[start:end]): old[start:end] for start, end in spans}
    opening, closing = old[: spans[0][0]], old[spans[-1][1] :]
    separator = old[spans[0][1] : spans[1][0]] if len(spans) > 1 else "," + opening[1:]
    items = (spelled.get(line) or json.dumps(line, ensure_ascii=escaped) for line in split_lines(code))
    return opening + separator.join(items) + closing
