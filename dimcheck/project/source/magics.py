"""IPython's syntax in a notebook cell, replaced by Python that keeps every other line and column in place."""

import re

from dimcheck.lint.results import LINE_END
from dimcheck.project.source.text import STRING_OR_COMMENT

# The body of any other cell magic is not Python, or does not run in the notebook's namespace.
_PYTHON_CELL_MAGICS = frozenset({"capture", "debug", "memit", "prun", "time", "timeit"})
_CELL_MAGIC = re.compile(r"(?:[ \t]*(?:#.*)?\n)*%%(\w*)")
_AUTOMAGICS = "cat|cd|conda|cp|env|load_ext|ls|matplotlib|mkdir|mv|pip|pwd|pylab|rm|run|uv"
_REST_OF_LINE = r"(?:.*\\\n)*.*"
_MAGIC = re.compile(
    rf"""(?P<indent>[ \t]*)(?:
        (?P<timed>%time[ ])(?![ ]*(?:[-%!]|(?:async|class|def|for|if|try|while|with)\b))
      | (?P<target>[\w.,()\[\] ]+=[ \t]*)[%!]{_REST_OF_LINE}
      | [%!?]{_REST_OF_LINE}
      | [\w.*\[\]]+\?\??[ \t]*$
      | (?:{_AUTOMAGICS})[ ]+(?!(?:and|if|in|is|not|or)\b)(?:[\w~$'"]|-+\w|\.[./]|/\w){_REST_OF_LINE}
    )""",
    re.VERBOSE | re.MULTILINE,
)
_TOKEN = re.compile(rf"{STRING_OR_COMMENT.pattern}|\\\n|[()\[\]{{}}\n]", re.DOTALL)


def mask_magics(cell: str) -> str:
    """The cell as plain Python, with as many lines, each ending in a line feed."""
    cell = LINE_END.sub("\n", cell) + "\n"
    if (magic := _CELL_MAGIC.match(cell)) and magic[1] not in _PYTHON_CELL_MAGICS:
        return "\n" * cell.count("\n")
    pieces = []
    position = 0
    while position < len(cell):
        if magic := _MAGIC.match(cell, position):
            pieces.append(magic["indent"] + _stand_in(magic) + "\n" * magic[0].count("\n"))
            position = magic.end()
        end = _logical_line_end(cell, position)
        pieces.append(cell[position:end])
        position = end
    return "".join(pieces)


def is_cell_magic(cell: str) -> bool:
    return _CELL_MAGIC.match(LINE_END.sub("\n", cell)) is not None


def _stand_in(magic: re.Match[str]) -> str:
    if magic["timed"]:
        return "pass; "
    if magic["target"]:
        return f"{magic['target']}get_ipython()"
    # A comment leaves a leading docstring or `from __future__` first, but a block needs a statement.
    return "pass" if magic["indent"] else "#"


def _logical_line_end(cell: str, start: int) -> int:
    depth = 0
    for token in _TOKEN.finditer(cell, start):
        depth += (token[0] in "([{") - (token[0] in ")]}")
        if token[0] == "\n" and depth <= 0:
            return token.end()
    return len(cell)
