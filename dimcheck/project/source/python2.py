"""Python 2, respelled so that it parses. The result is only read for units, and no name or number in it moves."""

import re
from collections.abc import Iterator

from dimcheck.lint.results import STRING_OR_COMMENT

# What may follow `print` or `exec` in Python 3, where they are names.
_STATEMENT = re.compile(r"(?:(?<=[\r\n;:])|^)[ \t]*+(print|exec|raise|except)(?=[ \t\"`])")
_AS_A_NAME = re.compile(r"[ \t]*(?:[=.,;:)\]\r\n]|>>|[-+*/]=|$)")
_MARKS = re.compile(r"\\\r?\n|[()\[\]{},;:\r\n]")
_OCTAL = re.compile(r"(?<![\w.])(?<![\d.][eE][-+])0[0-7]+(?![\d.eEjJ_])")
_LONG = re.compile(r"(?<![\w.])(?:0[xX][\da-fA-F]+|\d+)([lL])\b")
_RESPELLINGS = (
    (re.compile("<>"), "!="),
    (re.compile(r"(?<!\w)[uU](?=[rR]\")"), " "),
)
_BACKTICKS = re.compile(r"`[^`]*`")

Edit = tuple[int, int, str]


def as_python3(text: str) -> str:
    """The same text if nothing in it is known as Python 2."""
    code = STRING_OR_COMMENT.sub(_blanked, text)
    pieces, position = list[str](), 0
    for start, end, new in sorted((*_in_statements(code), *_in_expressions(code))):
        if start >= position:
            pieces += text[position:start], new
            position = end
    return "".join((*pieces, text[position:]))


def _blanked(found: re.Match[str]) -> str:
    """A comment ends its statement, as a line end does."""
    return ("\n" if found[0][0] == "#" else '"') * len(found[0])


def _in_statements(code: str) -> Iterator[Edit]:
    for found in _STATEMENT.finditer(code):
        keyword, start = found[1], found.end()
        if _AS_A_NAME.match(code, start):
            continue
        comma, end = _extent(code, start, until=":" if keyword == "except" else ";")
        if keyword == "except" and comma:
            yield comma, end, re.sub(r"[^\r\n\\]", " ", code[comma:end])
        elif keyword in ("print", "exec") or (keyword == "raise" and comma):
            # With no space to put the bracket in, it takes the keyword's last letter.
            yield (start, start + 1, "(") if code[start] in " \t" else (start - 1, start, "(")
            yield end, end + (code[end : end + 2] == "; ") * 2, ");" if code[end : end + 2] == "; " else ")"


def _extent(code: str, start: int, until: str) -> tuple[int, int]:
    """Where the first comma outside brackets is, or 0, and where the statement ends."""
    depth = comma = 0
    for mark in _MARKS.finditer(code, start):
        sign = mark[0]
        depth += (sign in "([{") - (sign in ")]}")
        if depth == 0 and sign == ",":
            comma = comma or mark.start()
        elif depth <= 0 and sign in (until, "\r", "\n"):
            return comma, mark.start()
    return comma, len(code)


def _in_expressions(code: str) -> Iterator[Edit]:
    for pattern, new in _RESPELLINGS:
        yield from ((*found.span(), new) for found in pattern.finditer(code))
    yield from ((*found.span(), str(int(found[0], 8)).ljust(len(found[0]))) for found in _OCTAL.finditer(code))
    yield from ((*found.span(1), " ") for found in _LONG.finditer(code))
    for found in _BACKTICKS.finditer(code):
        yield found.start(), found.start() + 1, "("
        yield found.end() - 1, found.end(), ")"
