"""A quick scan for import statements, which only decides the order in which modules are analysed.

It does not parse, so it may take a line of a docstring for an import. That costs nothing but a needless edge.
"""

import re
from typing import NamedTuple

# A pattern that starts with a literal is searched many times faster than one that starts at each line.
_KEYWORD = re.compile(r"import\b[ \t]*(\((?:[\w\s,]+|#.*)*|[\w \t.,*]*)")
_BEFORE_KEYWORD = re.compile(r"(?:^|[:;])[ \t\f]*(?:lazy[ \t]+)?(?:from\b[ \t]*(\.*)[ \t]*([\w.]*)[ \t]*)?$")
_COMMENT = re.compile(r"#.*")
_LONGEST_FROM_CLAUSE = 300


class Import(NamedTuple):
    # The number of leading dots.
    level: int
    module: str
    # What follows `from module import`; nothing for `import module`.
    names: tuple[str, ...]
    # It stands in a function or under a condition, so the module may well load without it.
    is_deferred: bool


def scan_imports(text: str) -> list[Import]:
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\\\n", " ")
    imports = []
    for keyword in _KEYWORD.finditer(text):
        before = text[max(0, keyword.start() - _LONGEST_FROM_CLAUSE) : keyword.start()].rpartition("\n")[2]
        if not (clause := _BEFORE_KEYWORD.search(before)):
            continue
        is_deferred = before.startswith((" ", "\t"))
        listed = _COMMENT.sub("", keyword[1]).lstrip("(")
        names = tuple(words[0] for item in listed.split(",") if (words := item.split()))
        if clause[1] or clause[2]:
            imports.append(Import(len(clause[1]), clause[2], names, is_deferred))
        else:
            imports += [Import(0, name, (), is_deferred) for name in names]
    return imports
