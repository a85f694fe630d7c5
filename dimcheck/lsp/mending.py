"""Makes half-typed code parse, by setting aside the statements that do not. Every other keeps its line and column."""

import ast
import re
import warnings
from itertools import pairwise
from typing import NamedTuple

from dimcheck.project.source.text import STRING_OR_COMMENT, Lines, split_lines

_CLAUSE = re.compile(r"\s*(?:elif|else|except|finally)\b")
_COMPOUND = re.compile(r"\s*(?:@|(?:async|class|def|elif|else|except|finally|for|if|try|while|with)\b)")
_DEFINED = re.compile(r"\s*(?:async\s+def|def|class)\s+(\w+)")
_ASSIGNED = re.compile(r"\s*([\w.]+(?:\s*,\s*[\w.]+)*)\s*(?::[^=]*|[-+*/%@]*)=(?!=)")
_DEEPEST_BLOCK = 20


class Mended(NamedTuple):
    text: str
    # The lines that no longer hold the user's code.
    set_aside: frozenset[int] = frozenset()


def mended(text: str) -> Mended:
    mender = _Mender(text)
    mender.mend_block(range(len(mender.lines)), "", depth=0)
    return Mended("".join(mender.lines), frozenset(index + 1 for index in mender.set_aside))


class _Mender:
    """Statements are told apart by their indentation, since an open bracket or quote hides every other sign."""

    def __init__(self, text: str) -> None:
        self.lines = split_lines(text)
        self.set_aside: set[int] = set()
        self._in_strings = _lines_inside_strings(text)

    def mend_block(self, block: range, indent: str, depth: int) -> None:
        for statement in self._statements(block, indent):
            if self._parses(statement, indent):
                continue
            names = self._bound_names(statement)
            self._mend_decorators(statement, indent)
            if depth < _DEEPEST_BLOCK:
                for clause in self._clauses(statement, indent):
                    self._mend_clause(clause, indent, depth)
            if not self._parses(statement, indent):
                self._set_aside(statement, indent, names)

    def _mend_decorators(self, statement: range, indent: str) -> None:
        """One that is being typed above a sound definition must not take that with it."""
        for start, stop in pairwise(self._outermost(statement, indent)):
            code = "".join(self.lines[start:stop]).lstrip()
            if code[0] == "@" and not _is_python(f"{code}def f(): pass"):
                self._replace(range(start, stop), f"{indent}@_")

    def _mend_clause(self, clause: range, indent: str, depth: int) -> None:
        """A sound header stays, so that a function's callers are still held to its parameters."""
        if (header := self._header_end(clause)) is None:
            return
        body = range(header + 1, clause.stop)
        inner = next((self._indent(index) for index in body if self._has_code(index)), "")
        if len(inner) > len(indent):
            self.mend_block(body, inner, depth + 1)
        else:
            code = self._code(header)
            self.lines[header] = f"{code} pass{self.lines[header][len(code) :]}"

    def _statements(self, block: range, indent: str) -> list[range]:
        starts, is_decorated = [], False
        for index in self._outermost(block, indent):
            code = self.lines[index].lstrip()
            if not (is_decorated and (code[0] == "@" or _DEFINED.match(code))) and not _CLAUSE.match(code):
                starts.append(index)
            is_decorated = code[0] == "@"
        first = next((index for index in block if self._has_code(index)), block.stop)
        return [range(*ends) for ends in pairwise(sorted({first, *starts, block.stop}))]

    def _clauses(self, statement: range, indent: str) -> list[range]:
        starts = [index for index in self._outermost(statement, indent) if _CLAUSE.match(self.lines[index])]
        return [range(*ends) for ends in pairwise(sorted({statement.start, *starts, statement.stop}))]

    def _outermost(self, block: range, indent: str) -> list[int]:
        return [
            index
            for index in block
            if self._has_code(index)
            and len(self._indent(index)) <= len(indent)
            and self.lines[index].lstrip()[0] not in ")]}"
        ]

    def _header_end(self, clause: range) -> int | None:
        brackets = 0
        for index in clause if _COMPOUND.match(self.lines[clause.start]) else ():
            code = STRING_OR_COMMENT.sub("", self.lines[index]).rstrip()
            brackets += sum(map(code.count, "([{")) - sum(map(code.count, ")]}"))
            if brackets == 0 and code.endswith(":"):
                return index
        return None

    def _bound_names(self, statement: range) -> list[str]:
        code = [self.lines[index] for index in statement if self._has_code(index)]
        if defined := _DEFINED.match(next((line for line in code if not line.lstrip().startswith("@")), "")):
            return [defined[1]]
        targets = (found[1] for found in map(_ASSIGNED.match, code) if found)
        return list(dict.fromkeys(name.strip() for names in targets for name in names.split(",")))

    def _set_aside(self, statement: range, indent: str, names: list[str]) -> None:
        """The names that it binds are given an unknown value, or their old units would be held against later code."""
        targets = "".join(f"{name} = _(); " for name in names if _is_python(f"{name} = 0"))
        self._replace(statement, f"{indent}{targets}pass")

    def _replace(self, statement: range, stand_in: str) -> None:
        for index in statement:
            line = self.lines[index]
            if self._has_code(index) or index in self._in_strings:
                self.lines[index] = line[len(line.rstrip("\r\n")) :]
                self.set_aside.add(index)
        self.lines[statement.start] = stand_in + self.lines[statement.start]

    def _parses(self, statement: range, indent: str) -> bool:
        code = "".join(self.lines[statement.start : statement.stop])
        if indent:
            return self._indent(statement.start) == indent and _is_python(f"if 1:\n{code}")
        return _is_python(code)

    def _has_code(self, index: int) -> bool:
        return self.lines[index].lstrip()[:1] not in ("", "#") and index not in self._in_strings

    def _indent(self, index: int) -> str:
        line = self.lines[index]
        return line[: len(line) - len(line.lstrip(" \t"))]

    def _code(self, index: int) -> str:
        return Lines(self.lines[index]).code(1).rstrip()


def _lines_inside_strings(text: str) -> set[int]:
    """None where a long string is left open, since quotes then pair up wrongly."""
    lines = Lines(text)
    inside: set[int] = set()
    for string in STRING_OR_COMMENT.finditer(text):
        if (quotes := string[0][:3]) in ('"""', "'''"):
            if not string[0][3:].endswith(quotes):
                return set()
            span = lines.span(*string.span())
            inside.update(range(span.line, span.end_line))
    return inside


def _is_python(code: str) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            ast.parse(code)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    return True
