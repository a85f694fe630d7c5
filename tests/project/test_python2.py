"""A Python 2 file is an error, but its unit mistakes are found too."""

import ast
import json

import pytest

from dimcheck.project.source.python2 import as_python3
from tests.project.support import NEEDLESS_COMMENT, SINE_OF_DEGREES, TAKES_SECONDS, calls_wait, run_dimcheck, write

OLD = "print 'a'\n"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("print 'a', b,\n", "print('a', b,)\n"),
        ('print"a"  # why\r\n', 'prin("a"  )# why\r\n'),
        ("if x: print y; z = 1", "if x: print(y);z = 1"),
        ("print '%s' % (a,\n    b)\nprint a, \\\n    b\n", "print('%s' % (a,\n    b))\nprint(a, \\\n    b)\n"),
        ('print """a\nprint b"""\n', 'print("""a\nprint b""")\n'),
        ("exec code in scope\n", "exec(code in scope)\n"),
        ("raise Odd, 'why'\nraise Odd(a, b)\n", "raise(Odd, 'why')\nraise Odd(a, b)\n"),
        ("try: pass\nexcept (A, B), e: pass\n", "try: pass\nexcept (A, B)   : pass\n"),
        ("x = 0755 + 10L + 0xFFL + 1e-05 + 0.05 + 00\n", "x = 493  + 10  + 0xFF  + 1e-05 + 0.05 + 0 \n"),
        ("x = `a` <> ur'\\d'\n", "x = (a) !=  r'\\d'\n"),
    ],
)
def test_old_syntax_is_respelled_in_place(old, new):
    assert as_python3(old) == new
    ast.parse(new)


@pytest.mark.parametrize(
    "text", ["print = 1\n", "print >>log, a\n", "print\n", "x = 'print a, 0755 <> `b`'  # print c\n"]
)
def test_what_python_3_parses_is_left_alone(text):
    assert as_python3(text) == text


def check(folder, *arguments):
    done = run_dimcheck("check", "--format=json", *arguments, cwd=folder, text=True)
    return done.returncode, json.loads(done.stdout), done.stderr


def test_findings_come_beside_the_error_from_the_cache_too(tmp_path):
    write(tmp_path, {"a.py": SINE_OF_DEGREES.replace("return", "print 'rise',")})
    status, (finding,), said = cold = check(tmp_path)
    assert status == 2 and "Missing parentheses" in said
    assert (finding["code"], finding["line"], finding["column"], finding["fix"]) == ("angle-mismatch", 4, 28, None)
    assert check(tmp_path) == cold


def test_its_imports_are_followed(tmp_path):
    write(tmp_path, {"a.py": calls_wait("from clock import wait") + OLD, "clock.py": TAKES_SECONDS})
    assert [finding["line"] for finding in check(tmp_path, "a.py")[1]] == [4]


def test_nothing_in_it_is_fixed(tmp_path):
    write(tmp_path, {"a.py": (text := SINE_OF_DEGREES + NEEDLESS_COMMENT + OLD)})
    status, findings, said = check(tmp_path, "--fix", "--unsafe-fixes")
    assert (status, len(findings)) == (2, 2) and "not fixed" not in said
    assert (tmp_path / "a.py").read_text() == text


def test_a_baseline_holds_its_findings(tmp_path):
    write(tmp_path, {"a.py": SINE_OF_DEGREES + OLD})
    run_dimcheck("check", "--write-baseline", cwd=tmp_path)
    assert check(tmp_path)[:2] == (2, [])


def test_a_file_with_another_fault_too_has_only_the_error(tmp_path):
    write(tmp_path, {"a.py": SINE_OF_DEGREES + OLD + "def f(:\n"})
    status, findings, said = check(tmp_path)
    assert (status, findings) == (2, []) and "syntax error" in said
