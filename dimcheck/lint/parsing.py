"""Parsing a module a definition or a method at a time, so that after an edit only the changed one is parsed again."""

import ast
import re
import warnings
from collections import OrderedDict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import libcst as cst

from dimcheck.lint.results import SourceError

# Where this is inside a string or brackets, the piece before it does not parse.
_BEFORE_DEFINITION = re.compile(r"\n\r?\n(?=def |class |async def |@)")
_CLASS = re.compile(r"(?=[^\r\n]*(?P<newline>\r?\n))(?:@.*\n)*class (?s:.*?)\n(?P<indent>[ \t]+)[^\s#]")
# A line with no colon at its end, which would open a block.
_CODE = re.compile(r"\s*+[^#\r][^\r]*(?<![:\r])\r?")
_LONG_CLASS = 1500
_REFUSALS = (cst.ParserSyntaxError, cst.CSTValidationError, cst.CSTLogicError, SyntaxError, ValueError)
# A tree takes about 50 bytes for each character.
_CHARACTERS_KEPT = 400_000


@dataclass(slots=True)
class Piece:
    text: str
    module: cst.Module
    # The texts under which its nodes are kept.
    sources: Sequence[str] = ()
    # Known once positions have been sought in it.
    node_ids: frozenset[int] = frozenset()


class Tree(NamedTuple):
    # All the statements. It cannot be written out, as each piece has its own idea of the usual indent and line end.
    module: cst.Module
    pieces: list[Piece]


class Parser:
    def __init__(self) -> None:
        self._recent: OrderedDict[str, Piece] = OrderedDict()
        self._characters = 0

    def parse(self, text: str) -> Tree:
        """Raises `SourceError` if the text is not Python."""
        pieces: list[Piece] = []
        cuts = (found.end() for found in _BEFORE_DEFINITION.finditer(text))
        try:
            for piece in self._pieces(text, cuts, "", set()):
                pieces.append(piece)
        except _REFUSALS as refusal:
            raise _syntax_error(text, refusal, sum(piece.text.count("\n") for piece in pieces)) from None
        body = [statement for piece in pieces for statement in piece.module.body]
        return Tree(cst.Module(body, default_newline=pieces[0].module.default_newline), pieces)

    def _pieces(self, text: str, cuts: Iterable[int], head: str, seen: set[str]) -> Iterator[Piece]:
        """All but the first are given the head. From a cut that proves wrong, the rest is one piece."""
        for start, end in pairwise((0, *cuts, len(text))):
            before = head if start else ""
            try:
                yield self._piece(before + text[start:end], seen, may_split=not head)
            except _REFUSALS:
                if end == len(text):
                    raise
                yield self._piece(before + text[start:], seen, may_split=False)
                return

    def _piece(self, text: str, seen: set[str], may_split: bool) -> Piece:
        # A node stands in one place, so a definition that a module repeats needs a tree of its own.
        piece = self._recent.get(text)
        if piece and seen.isdisjoint(piece.sources):
            self._recent.move_to_end(text)
        elif piece:
            return Piece(text, cst.parse_module(text))
        else:
            piece = (may_split and self._by_methods(text, seen)) or Piece(text, cst.parse_module(text), (text,))
            self._keep(piece)
        seen.update(piece.sources)
        return piece

    def _keep(self, piece: Piece) -> None:
        if len(piece.text) <= _CHARACTERS_KEPT and piece.text not in self._recent:
            self._recent[piece.text] = piece
            self._characters += len(piece.text)
            while self._characters > _CHARACTERS_KEPT:
                self._characters -= len(self._recent.popitem(last=False)[0])

    def _by_methods(self, text: str, seen: set[str]) -> Piece | None:
        """A long class, with the tree that it would have whole. libcst is also quicker on short texts."""
        if len(text) < _LONG_CLASS or not (head := _CLASS.match(text)):
            return None
        indent, newline = head["indent"], head["newline"]
        blanks = re.finditer(rf"\n(?=\r?\n{indent}(?:def |async def |@))", text)
        # Comments before a cut would become a footer.
        cuts = [at.end() for at in blanks if _CODE.fullmatch(text, text.rfind("\n", 0, at.start()) + 1, at.start())]
        try:
            pieces = [*self._pieces(text, cuts, f"class _:{newline}", seen)]
        except _REFUSALS:
            return None
        module = _joined([piece.module for piece in pieces])
        return Piece(text, module, (text, *(piece.text for piece in pieces))) if module else None


def _joined(modules: Sequence[cst.Module]) -> cst.Module | None:
    """None unless each holds a stretch of one class, which only the last may follow with other statements."""
    first, last = modules[0], modules[-1]
    blocks = []
    for module in modules:
        node = module.body[0]
        if type(node) is not cst.ClassDef or type(node.body) is not cst.IndentedBlock:
            return None
        if module.default_indent != first.default_indent or (module is not last and len(module.body) > 1):
            return None
        blocks.append(node.body)
    block = blocks[0].with_changes(body=[line for block in blocks for line in block.body], footer=blocks[-1].footer)
    return last.with_changes(body=[first.body[0].with_changes(body=block), *last.body[1:]], header=first.header)


def _syntax_error(text: str, refusal: Exception, lines_before: int) -> SourceError:
    """Python's own words and position where it agrees, since libcst's are far less exact."""
    try:
        with warnings.catch_warnings(action="ignore"):
            ast.parse(text)
    except SyntaxError as error:
        return SourceError(f"syntax error: {error.msg}", error.lineno, error.offset)
    except (ValueError, RecursionError, MemoryError) as error:
        return SourceError(f"syntax error: {error}")
    if isinstance(refusal, cst.ParserSyntaxError):
        return SourceError("libcst cannot parse this, though Python can", lines_before + refusal.raw_line)
    return SourceError(f"libcst cannot parse this file: {str(refusal).splitlines()[0]}")


parse = Parser().parse
