"""A module cut into parts that can each be left out: its statements, and those of its classes.

The cut goes by indentation and brackets alone. Python parses a part only when it is asked what that mentions.
"""

import ast
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import pairwise
from symtable import symtable
from typing import Any

import libcst as cst

from dimcheck.lint.parsing import parse
from dimcheck.lint.results import STRING_OR_COMMENT, ModuleName, SourceError
from dimcheck.lint.skim.mentions import Docstring, Mentions, Statement, numeric_members
from dimcheck.lint.skim.scanning import mentions_in, statements_in

_ODD_LINE_END = re.compile(r"\r(?!\n)|\f")
_DEFINITION = re.compile(r"^[ \t]*(?:async +)?(def|class) +(\w+)", re.MULTILINE)
_STARTS_DEFINITION = re.compile(r"[ \t]*(?:@|def\b|class\b|async +def\b)")
_IMPORT = re.compile(r"[ \t]*(?:import|from)\b[^;]*")
_DOCSTRING = re.compile(r'[ \t]*[rRuU]?"+[\s#]*')
_BEFORE_DOCSTRING = re.compile(r""":[ \t]*(?:#.*)?\s+[rRuU]?(?=["'])""")
_INDENTED = re.compile(r"\n([ \t]+)[^\s#]")
_ENDS_IN_COLON = re.compile(r":[\s#]*\Z")
_MEMBER = re.compile(r"""[.'"]-{0,2}([A-Za-z_][\w-]*)""")
_MEMBER_OF_ATTRIBUTE = re.compile(r"self\.(\w+)\.(\w+)")
_WORD = re.compile(r"\w+")
_REFUSALS = (SyntaxError, ValueError, RecursionError, MemoryError)

# Raises `SourceError` for text that is beyond what a parser may be given.
Guard = Callable[[str], None]


class Part:
    """Whole lines that hold a function, a statement, a run of imports, or the head of a class with its docstring."""

    def __init__(self, outline: "Outline", text: str, code: str, head: "Part | None") -> None:
        """`code` is the text with its strings and comments masked."""
        self.number, self.text, self.head = len(outline.parts), text if text.endswith("\n") else text + "\n", head
        # The key of the class that it is in, or of the module.
        self.scope: str = head.key if head else f"{outline.module.dotted}:"
        found = _DEFINITION.search(code) if _STARTS_DEFINITION.match(code) else None
        self.name: str = found[2] if found else ""
        self.is_function = found is not None and found[1] == "def"
        self.is_import = bool(_IMPORT.fullmatch(code))
        self.is_variable = not (self.name or self.is_import)
        # For the head of a class, its other parts and their indent.
        self.members: list[Part] = []
        self.indent = ""
        self._module, self._guard = outline.module, outline.guard
        outline.parts.append(self)

    @property
    def key(self) -> str:
        return f"{self.scope}.{self.name}"

    @property
    def code(self) -> str:
        """As a module of its own. A comment at the very top would not belong to the statement below it."""
        if self.members:
            return f"{self.text}{self.indent}pass\n"
        return f"class _:\n{self.text}" if self.head else self.text if self.name else f"pass\n{self.text}"

    @cached_property
    def mentions(self) -> Mentions:
        """Raises `SourceError` if the running Python cannot parse it."""
        self._guard(code := self.code)
        try:
            return mentions_in(self._nodes(code), code, self._module, self.scope)
        except _REFUSALS as error:
            raise SourceError(str(error)) from None

    def find_docstring(self) -> re.Match[str] | None:
        """That of a function, or some other text after a colon."""
        opening = _BEFORE_DOCSTRING.search(self.text) if self.is_function else None
        return opening and STRING_OR_COMMENT.match(self.text, opening.end())

    @cached_property
    def own_docstring(self) -> Sequence[Docstring]:
        """One or none. The body is not parsed for it."""
        if "mentions" not in vars(self) and (found := self.find_docstring()):
            self._guard(code := self.code[: found.end() - len(self.text)])
            with suppress(*_REFUSALS):
                return mentions_in(self._nodes(code), code, self._module, self.scope).docstrings[:1]
        return self.mentions.docstrings[:1]

    def check_syntax(self) -> None:
        # Only a scan finds a bare `except` that is not the last.
        if "except:" not in self.text and "mentions" not in vars(self):
            self._guard(code := self.code)
            # Twice as quick as `ast`, as it builds no objects. It refuses a little more.
            with suppress(*_REFUSALS):
                symtable(code, "", "exec")
                return
        _ = self.mentions

    def each_statement(self) -> Iterator[Statement]:
        return statements_in(self._nodes(self.code), self.code, self._module, self.scope)

    def _nodes(self, code: str) -> Sequence[ast.stmt]:
        body = ast.parse(code).body
        return body[0].body if self.head and isinstance(body[0], ast.ClassDef) else body

    @cached_property
    def names(self) -> Collection[str]:
        """Those that it may bind in its scope."""
        return [self.name] if self.name else [name for name in self.mentions.flows if name.isidentifier()]

    def statements(self, members: Sequence["Part"]) -> Sequence[cst.SimpleStatementLine | cst.BaseCompoundStatement]:
        body = parse(self.code).module.body
        if not (self.members or self.head):
            return body
        node = cst.ensure_type(body[0], cst.ClassDef)
        own: Any = cst.ensure_type(node.body, cst.IndentedBlock).body
        if self.head:
            return [*own]
        lines = (line for member in members for line in member.statements(()))
        return [node.with_changes(body=node.body.with_changes(body=[*own, *lines]))]


class Outline:
    def __init__(self, text: str, module: ModuleName, guard: Guard) -> None:
        """Raises `SourceError` if the text cannot be cut."""
        self.module, self.guard = module, guard
        self.top = f"{module.dotted}:"
        self.parts: list[Part] = []
        self._text, self._code = text, masked(text)
        if ("\r" in text or "\f" in text) and _ODD_LINE_END.search(text):
            raise SourceError("unusual line ends")
        for start, end in pairwise(self._cuts(0, len(text), "")):
            self._add(start, end)
        del self._code
        self._in_scope: defaultdict[str, list[Part]] = defaultdict(list)
        for part in self.parts:
            self._in_scope[part.scope].append(part)
        self._unparsed = self.parts[:]
        self._binders: dict[str, Mapping[str, Sequence[Part]]] = {}

    def parse_all(self) -> None:
        """Raises `SourceError` if the running Python cannot parse some part."""
        while self._unparsed:
            self._unparsed[-1].check_syntax()
            self._unparsed.pop()

    def parts_in(self, scope: str) -> Sequence[Part]:
        return self._in_scope.get(scope, ())

    def binders_in(self, scope: str) -> Mapping[str, Sequence[Part]]:
        """By name, the parts that bind it, or that change a variable as `gaps.append(gap)` does."""
        if scope not in self._binders:
            binders: dict[str, list[Part]] = {}
            for part in self.parts_in(scope):
                for name in part.names:
                    binders.setdefault(name, []).append(part)
                for name in part.mentions.changed.difference(part.names) if part.is_variable else ():
                    if name in binders and binders[name][0].is_variable:
                        binders[name].append(part)
            self._binders[scope] = binders
        return self._binders[scope]

    def with_member(self, member: str) -> Sequence[Part]:
        """The parts that may have this attribute or key in them."""
        return self._by_member.get(member, ())

    def with_word(self, word: str) -> Sequence[Part]:
        return self._by_word.get(word, ())

    @cached_property
    def objects(self) -> frozenset[str]:
        """The attributes of `self` that have members of their own, and so are no numbers."""
        pairs = set(_MEMBER_OF_ATTRIBUTE.findall(self._text))
        return frozenset(f".{attribute}" for attribute, member in pairs if member not in numeric_members())

    def tree_of(self, kept: Collection[Part]) -> cst.Module:
        """The module with only these parts. Its nodes have no positions."""
        by_head: defaultdict[Part | None, list[Part]] = defaultdict(list)
        for part in sorted(kept, key=lambda part: part.number):
            by_head[part.head].append(part)
        return cst.Module([statement for part in by_head[None] for statement in part.statements(by_head[part])])

    @cached_property
    def _by_member(self) -> Mapping[str, Sequence[Part]]:
        return self._by(lambda text: _WORD if "dict(" in text and "--" not in text else _MEMBER)

    @cached_property
    def _by_word(self) -> Mapping[str, Sequence[Part]]:
        return self._by(lambda _: _WORD)

    def _by(self, pattern_for: Callable[[str], re.Pattern[str]]) -> Mapping[str, Sequence[Part]]:
        parts = defaultdict(list)
        for part in self.parts:
            for word in set(pattern_for(part.text).findall(part.text)):
                parts[word.replace("-", "_")].append(part)
        return parts

    def _add(self, start: int, end: int) -> None:
        text, code = self._text, self._code
        part = Part(self, text[start:end], code[start:end], None)
        if not part.name or part.is_function:
            return
        bodies = (found for found in _INDENTED.finditer(code, start, end) if _is_closed(code[start : found.start()]))
        if not (body := next(bodies, None)) or not _ENDS_IN_COLON.search(code, start, body.start()):
            return
        cuts = self._cuts(body.start() + 1, end, body[1])
        cuts = cuts[1:] if _DOCSTRING.fullmatch(code, *cuts[:2]) else [self._with_comments(cuts[0], body[1]), *cuts[1:]]
        if len(cuts) > 1:
            part.text, part.indent = text[start : cuts[0]], body[1]
            part.members = [Part(self, text[one:other], code[one:other], part) for one, other in pairwise(cuts)]

    def _cuts(self, start: int, end: int, indent: str) -> list[int]:
        """Where the parts of a block begin, and where it ends."""
        cuts, code = [start], self._code
        for before, here, following in self._statements(start, end, indent):
            is_decorated = code[before + len(indent)] == "@"
            is_defined = _STARTS_DEFINITION.match(code, before)
            goes_on = _IMPORT.fullmatch(code, before, here) and _IMPORT.fullmatch(code, here, following)
            if not (is_decorated or goes_on or (not is_defined and _DOCSTRING.fullmatch(code, here, following))):
                cuts.append(self._with_comments(here, indent))
        return [*cuts, end]

    def _statements(self, start: int, end: int, indent: str) -> Iterator[tuple[int, int, int]]:
        """For each statement but the first, where the one before begins, where it does, and where the next does."""
        starts, code, depth, counted = [start], self._code, 0, start
        for found in _line_at(indent).finditer(code, start, end):
            depth += _depth(code[counted : (counted := found.end())])
            if not depth and not code.endswith(("\\\n", "\\\r\n"), start, counted):
                starts.append(counted)
        return zip(starts, starts[1:], [*starts[2:], end], strict=False)

    def _with_comments(self, start: int, indent: str) -> int:
        """A comment straight above a statement may give its unit."""
        while start and not _STARTS_DEFINITION.match(self._code, start):
            above = self._code.rfind("\n", 0, start - 1) + 1
            if not self._code.startswith(("#", f"{indent}#"), above):
                break
            start = above
        return start


def masked(text: str) -> str:
    """With each string as a run of `"`, and each comment as one of `#`."""
    return STRING_OR_COMMENT.sub(lambda found: ("#" if (old := found[0])[0] == "#" else '"') * len(old), text)


@lru_cache(maxsize=16)
def _line_at(indent: str) -> re.Pattern[str]:
    return re.compile(rf"\n(?={indent}(?!(?:else|elif|except|finally)\b)[^\s#)\]}}])")


def _depth(code: str) -> int:
    count = code.count
    return count("(") + count("[") + count("{") - count(")") - count("]") - count("}")


def _is_closed(code: str) -> bool:
    return not _depth(code)
