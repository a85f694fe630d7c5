"""The margin that IPython takes off a pasted cell: its common indent, and prompts."""

import re

from dimcheck.project.source.text import STRING_OR_COMMENT

_PYTHON_FIRST_PROMPT = re.compile(r"^[ \t]*>>>", re.MULTILINE)
_PYTHON_PROMPT = re.compile(r"[ \t]*(?:>>>|\.\.\.)[ \t]?")
_IPYTHON_PROMPT = re.compile(r"[ \t]*(?:(?:\[(?:nav|ins)\] )?In \[\d+\]: |\.{3,}: ?)")
_INDENT_OF_CODE = re.compile(r"^[ \t]*(?=[^\s#])", re.MULTILINE)


def without_margin(lines: list[str]) -> list[str]:
    """As many lines, each the end of the one given."""
    code = "\n".join(lines)
    if ">>>" in code and _PYTHON_FIRST_PROMPT.search(STRING_OR_COMMENT.sub("''", code)):
        lines = _without(_PYTHON_PROMPT, lines)
    if any(map(_IPYTHON_PROMPT.match, code.lstrip().split("\n", 2)[:2])):
        lines = _without(_IPYTHON_PROMPT, lines)
    indent = _INDENT_OF_CODE.search("\n".join(lines))
    return [line.removeprefix(indent[0]) for line in lines] if indent else lines


def _without(prompt: re.Pattern[str], lines: list[str]) -> list[str]:
    return [line[found.end() :] if (found := prompt.match(line)) else line for line in lines]
