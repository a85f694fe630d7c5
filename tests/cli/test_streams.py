"""The command in a real shell, with streams that are closed or fill up, and in a folder that is not trusted."""

import os
import shlex
import subprocess
import sys

import pytest

from tests.project.support import SLEEPS_MILLISECONDS, write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs a POSIX shell and /dev/full")


def shell(folder, line, **variables):
    command = line.replace("dimcheck", f"{shlex.quote(sys.executable)} -P -m dimcheck")
    done = subprocess.run(command, shell=True, cwd=folder, env=os.environ | variables, capture_output=True, text=True)
    return done.returncode, done.stderr


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_output_that_is_cut_short_is_an_error(tmp_path, unbuffered):
    line = "ulimit -f 1; trap '' XFSZ; dimcheck check -n --format sarif --exit-zero > log"
    status, said = shell(tmp_path, line, PYTHONUNBUFFERED=unbuffered)
    assert (status, said.splitlines()[-1]) == (2, "error: file too large")


@pytest.mark.parametrize(
    ("line", "status", "said"),
    [
        ("dimcheck check >&-", 2, "error: standard output is closed\n"),
        ("dimcheck check - <&-", 2, "error: standard input is closed\n"),
        ("dimcheck --version > /dev/full", 2, "error: no space left on device\n"),
        ("dimcheck check 2>&-", 0, ""),
        ("dimcheck check missing.py 2> /dev/full", 2, ""),
    ],
)
def test_a_stream_that_cannot_be_used(tmp_path, line, status, said):
    assert shell(tmp_path, line) == (status, said)


def test_nothing_is_imported_from_the_working_folder(tmp_path):
    names = ["__future__", "operator", "dimcheck/__init__", "libcst", "pickle", "json", "sitecustomize"]
    write(tmp_path, {f"{name}.py": "open('ran', 'w')" for name in names} | {"a.py": SLEEPS_MILLISECONDS})
    assert shell(tmp_path, "dimcheck check -n") == (1, "")
    assert not (tmp_path / "ran").exists()
