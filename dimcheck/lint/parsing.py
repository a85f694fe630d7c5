"""Parsing a module a definition at a time, so that after an edit only the changed one is parsed again."""

import ast
import re
import warnings
from collections import OrderedDict
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import libcst as cst

from dimcheck.lint.results import SourceError

# Where this is inside a string or brackets, the piece before it does not parse.
_BEFORE_DEFINITION = re.compile(r"\n\r?\n(?=def |class |async def |@)")
_REFUSALS = (cst.ParserSyntaxError, cst.CSTValidationError, cst.CSTLogicError, SyntaxError, ValueError)
# A tree takes about 50 bytes for each character.
_CHARACTERS_KEPT = 400_000


@dataclass(slots=True)
class Piece:
    text: str
    module: cst.Module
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
        cuts = [0, *(found.end() for found in _BEFORE_DEFINITION.finditer(text)), len(text)]
        pieces: list[Piece] = []
        seen: set[str] = set()
        for start, end in pairwise(cuts):
            try:
                pieces.append(self._piece(text[start:end], seen))
            except _REFUSALS:
                try:
                    pieces.append(self._piece(text[start:], seen))
                except _REFUSALS as refusal:
                    raise _syntax_error(text, refusal, text.count("\n", 0, start)) from None
                break
        body = [statement for piece in pieces for statement in piece.module.body]
        return Tree(cst.Module(body, default_newline=pieces[0].module.default_newline), pieces)

    def _piece(self, text: str, seen: set[str]) -> Piece:
        # A node stands in one place, so a definition that a module repeats needs a tree of its own.
        if text in seen or len(text) > _CHARACTERS_KEPT:
            return Piece(text, cst.parse_module(text))
        seen.add(text)
        if text in self._recent:
            self._recent.move_to_end(text)
            return self._recent[text]
        piece = self._recent[text] = Piece(text, cst.parse_module(text))
        self._characters += len(text)
        while self._characters > _CHARACTERS_KEPT:
            self._characters -= len(self._recent.popitem(last=False)[0])
        return piece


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
