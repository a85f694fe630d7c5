"""IPython's syntax in a notebook cell, replaced by Python that keeps every other line in place."""

import ast
import re
import warnings

from dimcheck.lint.results import LINE_END
from dimcheck.project.source.prompts import without_margin
from dimcheck.project.source.text import STRING_OR_COMMENT

# The body of any other cell magic is not Python, or does not run in the notebook's namespace.
_PYTHON_CELL_MAGICS = frozenset({"capture", "debug", "memit", "prun", "time", "timeit"})
_CELL_MAGIC = re.compile(r"(?:[ \t]*(?:#.*)?\n)*%%(\w*+)(?!\?)")
# The line magics and aliases that IPython runs without their `%`.
_AUTOMAGICS = """
    alias alias_magic autoawait autocall automagic autoreload bookmark cat cd clear code_wrap colors conda config copy
    cp ddir debug dhist dirs doctest_mode echo ed edit env gui hist history killbgscripts ldir less lf lk ll load
    load_ext loadpy logoff logon logstart logstate logstop ls lsmagic lx macro magic mamba man matplotlib micromamba
    mkdir more mv notebook page pastebin pdb pdef pdoc pfile pinfo pinfo2 pip popd pprint precision prun psearch
    psource pushd pwd pycat pylab quickref recall rehashx reload_ext ren rep rerun reset reset_selective rm rmdir run
    save sc set_env store sx system tb time timeit unalias unload_ext uv who who_ls whos xdel xmode
"""
_AUTOMAGIC = re.compile(rf"(?:{'|'.join(_AUTOMAGICS.split())})[ \t]+(?![=(,]|[-+*/%&|^@<>]+=)\S")
_LONGEST_AUTOMAGIC = 2000
_INDENT = re.compile(r"[ \t]*")
_REST_OF_LINE = re.compile(r"(?:.*\\\n)*.*")
_TIMED = re.compile(r"%time +(?![-%!\s]|(?:async|class|def|for|if|try|while|with)\b)")
_ESCAPES = tuple("%!?,;/")
_TOKEN = re.compile(
    rf"{STRING_OR_COMMENT.pattern}|\\\n|[()\[\]{{}}\n]|[-+*/%&|^@<>=!:]=|(?P<assigned>=[ \t]*)(?=!|%[ ]*\w)"
    r"|(?P<help>(?<=[\w*\]])\?\??[ \t]*(?=\n))",
    re.DOTALL,
)


def mask_magics(cell: str) -> str:
    """The cell as plain Python, with as many lines, each ending in a line feed."""
    return masked_with_margins(cell)[0]


def masked_with_margins(cell: str) -> tuple[str, tuple[int, ...]]:
    """Also how many characters of prompt or indent were taken from the start of each line."""
    written = LINE_END.split(cell)
    lines = without_margin(written)
    if magic := _CELL_MAGIC.match("\n".join(lines)):
        if magic[1] not in _PYTHON_CELL_MAGICS:
            return "\n" * len(lines), ()
        body = magic[0].count("\n") + 1
        lines = lines[:body] + without_margin(lines[body:])
    margins = tuple(len(before) - len(after) for before, after in zip(written, lines, strict=True))
    code = "\n".join(lines) + "\n"
    pieces = []
    position = 0
    while position < len(code):
        piece, position = _logical_line(code, position)
        pieces.append(piece)
    return "".join(pieces), margins if any(margins) else ()


def is_cell_magic(cell: str) -> bool:
    return _CELL_MAGIC.match("\n".join(without_margin(LINE_END.split(cell)))) is not None


def _logical_line(code: str, start: int) -> tuple[str, int]:
    """The Python for the line that starts here, and where the next one starts."""
    first = _end_of(_INDENT, code, start)
    indent = code[start:first]
    # A comment leaves a leading docstring or `from __future__` first, but a block needs a statement.
    nothing = indent + "pass" if indent else "#"

    def replaced(stand_in: str, magic_start: int) -> tuple[str, int]:
        end = min(_end_of(_REST_OF_LINE, code, magic_start) + 1, len(code))
        return stand_in + "\n" * (code.count("\n", start, end) - stand_in.count("\n")), end

    if timed := _TIMED.match(code, first):
        indent, first = indent + "pass;".ljust(len(timed[0])), timed.end()
    elif code.startswith(_ESCAPES, first):
        return replaced(nothing, first)
    depth, end = 0, len(code)
    for token in _TOKEN.finditer(code, first):
        depth += (token[0] in "([{") - (token[0] in ")]}")
        if depth <= 0 and token["assigned"]:
            if _is_automagic(code[first : token.end()] + "x"):
                return replaced(nothing, first)
            return replaced(f"{indent}{code[first : token.end()]}get_ipython()", token.end())
        if depth <= 0 and token["help"]:
            return replaced(nothing, token.end())
        if depth <= 0 and token[0] == "\n":
            end = token.end()
            break
    return replaced(nothing, first) if _is_automagic(code[first:end]) else (indent + code[first:end], end)


def _end_of(pattern: re.Pattern[str], code: str, start: int) -> int:
    found = pattern.match(code, start)
    return found.end() if found else start


def _is_automagic(statement: str) -> bool:
    """A variable of the same name hides a magic, so a line that is Python stays Python."""
    if not _AUTOMAGIC.match(statement):
        return False
    try:
        with warnings.catch_warnings(action="ignore"):
            parsed = ast.parse(statement[:_LONGEST_AUTOMAGIC]).body[0]
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return True
    # `ls -l` and `cd /data` parse, but nobody spaces arithmetic so and throws its result away.
    return isinstance(parsed, ast.Expr) and re.match(r"\w+ +(?:-+|[/*])\w", statement) is not None
