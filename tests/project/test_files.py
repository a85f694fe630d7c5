"""Files as people save them, and files past the limits."""

import pytest

from dimcheck.project.files import limits
from dimcheck.project.fixing import fix_files
from tests.project.support import SINE_OF_DEGREES

CODE = "import math\n\ndef rise(angle_deg):\n    é = 'ü'; return math.sin(angle_deg)\n"
SAVED = {
    "plain": lambda text: text.encode(),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "mixed": lambda text: text.replace("\n", "\r\n", 1).replace(":\n", ":\r").encode(),
    "coding line": lambda text: (
        text.replace("\n\n", "\n", 1).replace("im", "# é coding: cp1252\nim", 1).encode("cp1252")
    ),
    "tabs": lambda text: text.replace("    ", "\t\t\t\t").encode(),
    "form feed": lambda text: text.replace("\n\n", "\n\f# \u2028\x85\n").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "newer syntax": lambda text: (text + 'type Pair[T = int] = tuple[T, T]\nt\'{f"{"a"}"}\'\n').encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_the_same_finding_and_a_fix_that_changes_nothing_else(project, form):
    save = SAVED[form]
    [report] = project.write({"søurce ☃.py": save(CODE)}).reports()
    assert [finding.span for finding in report.findings] == [(4, 30, 4, 39)]
    fix_files(project.checker, project.reports, unsafe=True, write=True)
    assert (project.folder / "søurce ☃.py").read_bytes() == save(
        CODE.replace("n(angle_deg)", "n(math.radians(angle_deg))")
    )


REFUSED = {
    "saved as UTF-16": CODE.encode("utf-16"),
    "byte 0xe9 is not valid utf-8": CODE.encode("cp1252"),
    "null byte": b"x = 1\0",
    "unknown encoding: klingon": b"# coding: klingon\n",
    "cannot decode text as hex": b"# coding: hex\n",
    "byte-order mark but declares": "# coding: latin-1\n".encode("utf-8-sig"),
    "syntax": "def f(:\n",
    "limit of 4 MiB": "#" * (limits.MAX_CODE_BYTES + 1),
    "brackets are nested": "x = " + "(" * 10_000 + ")" * 10_000,
    "3,000 operators": "x = (" + " +\n".join(["a"] * 50_000) + ")",
    "operators": "x = " + " or ".join(["a"] * 50_000),
    "than the limit of 3,000": "x = a" + "()" * 50_000,
    "adjacent string literals than the limit": "x = (\n" + "  f'a'  # b\n" * (limits.MAX_ADJACENT_STRINGS + 1) + ")",
}


@pytest.mark.parametrize("reason", REFUSED)
def test_a_refusal_is_one_line_and_the_other_files_are_checked(project, reason):
    bad, good = project.write({"bad.py": REFUSED[reason], "good.py": SINE_OF_DEGREES}).reports()
    assert reason in bad.failure.reason and "\n" not in bad.failure.reason
    assert len(good.findings) == 1


@pytest.mark.parametrize(
    "line",
    [
        "x = " + "[" * limits.MAX_BRACKET_DEPTH + "]" * limits.MAX_BRACKET_DEPTH,
        "x = " + " + ".join(["a"] * 1200),
        "x = [" + "-1.5, " * 4000 + "]",
        "x = (" + "'a'\n" * limits.MAX_ADJACENT_STRINGS + ")",
        "x = [" + "'a',\n" * 4000 + "]\n" + "'b'\n" * 4000,
        "x = '" + "(+" * 4000 + "'  # " + "[" * 4000,
    ],
    ids=len,
)
def test_code_within_the_limits_is_checked(project, line):
    assert project.write({"a.py": SINE_OF_DEGREES + line}).findings() == [("a.py", 4, "angle-mismatch")]
