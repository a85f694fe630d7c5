"""The limits on one file. libcst takes quadratic time on deep expressions, and then overflows its stack."""

import re
from functools import lru_cache

from dimcheck.lint.results import STRING_OR_COMMENT, SourceError

MAX_CODE_BYTES = 4 << 20
MAX_NOTEBOOK_BYTES = 200 << 20
MAX_BRACKET_DEPTH = 100
MAX_OPERATORS = 3000
MAX_ADJACENT_STRINGS = 3000
MAX_SECONDS = 120.0

_KEYWORD = re.compile(rb" (?:and|or|not|if|lambda|await)\b|\nlambda\b|:lambda\b")
_DECIMAL_POINT = re.compile(rb"\.\d")
_IRRELEVANT = bytes(set(range(256)) - set(b'()[]{},;\n+-*/%@&|^~<>."'))


def check_size(size: int, limit: int) -> None:
    if size > limit:
        raise SourceError(f"larger than the limit of {limit >> 20} MiB; add it to `exclude`")


@lru_cache(maxsize=8)
def check_nesting(text: str) -> None:
    """Refuse brackets nested too deeply, and too many operators, calls, attributes or adjacent strings in a chain."""
    code = STRING_OR_COMMENT.sub(lambda found: "" if found[0][0] == "#" else '"', text).encode("ascii", "ignore")
    code = code.replace(b"\r\n", b"\n").replace(b"\r", b"\n").replace(b"\\\n", b" ")
    skeleton = _KEYWORD.sub(b"+", _DECIMAL_POINT.sub(b"", code)).translate(None, _IRRELEVANT).decode()
    enclosing = [0]
    operators = strings = 0
    for character in skeleton:
        if character == '"':
            strings += 1
            if strings > MAX_ADJACENT_STRINGS:
                raise SourceError(f"more adjacent string literals than the limit of {MAX_ADJACENT_STRINGS:,}")
            continue
        if character != "\n" or len(enclosing) == 1:
            strings = 0
        if character in "\n,;":
            if character != "\n" or len(enclosing) == 1:
                operators = enclosing[-1]
        elif character in ")]}":
            operators = enclosing.pop() if len(enclosing) > 1 else 0
        else:
            operators += 1
            if character in "([{":
                enclosing.append(operators)
                if len(enclosing) > MAX_BRACKET_DEPTH + 1:
                    raise SourceError(f"brackets are nested deeper than the limit of {MAX_BRACKET_DEPTH}")
            if operators > MAX_OPERATORS:
                raise SourceError(f"an expression has more than the limit of {MAX_OPERATORS:,} operators")
