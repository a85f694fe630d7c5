import json
import os
import re
import resource
import signal
import subprocess
import sys

import pytest

from tests.project.support import (
    NEEDLESS_COMMENT,
    SINE_OF_DEGREES,
    SINE_OF_RADIANS,
    SLEEPS_MILLISECONDS,
    TAKES_SECONDS,
    calls_wait,
    notebook,
    run_dimcheck,
    write,
)


def codes(run):
    return [finding["code"] for finding in json.loads(run.out)]


def test_exit_status(dimcheck, tmp_path):
    write(tmp_path, {"clean.py": "x = 1\n", "wrong.py": SLEEPS_MILLISECONDS, "broken.py": "x = 1\ndef f(:\n"})
    run = dimcheck("check", "missing.py", "--format", "concise", ".")
    assert run.status == 2 and re.fullmatch(r"wrong\.py:4:16: error\[scale-mismatch\] .*\n", run.out)
    broken, missing, *summary = run.err.splitlines()
    assert broken.startswith("error: broken.py:2:") and missing == "error: missing.py: no such file or directory"
    assert summary[2:4] == ["Found 1 error in 2 files checked.", "2 files could not be checked."]
    assert dimcheck("check", "clean.py") == (0, "No findings in 1 file checked.\n", "")
    assert dimcheck("check", "wrong.py").status == 1
    assert dimcheck("check", "wrong.py", "--exit-zero").status == 0
    assert dimcheck("check", "broken.py", "--exit-zero").status == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "name a command"),
        ("check --select angel", "did you mean `angle`?"),
        ("check --jobs 0", "from 1 to"),
        ("check --nonsense", "unrecognized arguments"),
        ("check - a.py", "cannot be checked together"),
        ("check --write-baseline --fix", "cannot be used with"),
        ("check --diff --format json", "prints only a diff"),
        ("check --exclude !", "--exclude"),
    ],
)
def test_wrong_usage(dimcheck, arguments, message):
    run = dimcheck(*arguments.split())
    assert run.status == 2 and message in run.err


def test_options_overrule_the_configuration(dimcheck, tmp_path):
    write(tmp_path, {"a.py": SINE_OF_DEGREES, "b.py": SLEEPS_MILLISECONDS})
    write(tmp_path, {"pyproject.toml": "tool.dimcheck.ignore = ['angle']"})
    for options, expected in {
        "": ["scale-mismatch"],
        "--select angle,kind": ["angle-mismatch"],
        "--extend-select angle": ["angle-mismatch", "scale-mismatch"],
        "--ignore scale": [],
        "--exclude b.py": [],
    }.items():
        assert codes(dimcheck("check", "--format=json", *options.split())) == expected


def test_no_cache_writes_nothing(dimcheck, tmp_path):
    write(tmp_path, {"a.py": ""})
    assert dimcheck("check", "--no-cache").status == 0 and os.listdir() == ["a.py"]


def test_standard_input_stands_in_for_a_file(dimcheck, tmp_path):
    write(tmp_path, {"p/clock.py": TAKES_SECONDS, "p/app.py": "", "pyproject.toml": "tool.dimcheck.exclude = ['old']"})
    code = calls_wait("from clock import wait").encode()
    assert dimcheck("check", "-", "--stdin-filename", "p/app.py", stdin=code).out.startswith("p/app.py:4:10: error")
    assert dimcheck("check", "--fix", "--stdin-filename", "old/app.py", stdin=code)[:2] == (0, code.decode())


def test_fixing_standard_input_always_gives_the_text_back(dimcheck):
    run = dimcheck("check", "-", "--fix", stdin=(SINE_OF_DEGREES + NEEDLESS_COMMENT).replace("\n", "\r\n").encode())
    assert run[:2] == (1, (SINE_OF_DEGREES + "x = 1\n").replace("\n", "\r\n")) and "-:4:21: error" in run.err
    assert dimcheck("check", "-", "--fix", stdin=b"x\0")[:2] == (2, "x\0")


def test_the_diff_is_a_patch_that_does_what_fix_does(dimcheck, tmp_path):
    def saved(code):
        return ("\ufeff" + code.replace("\n", "\r\n").rstrip()).encode()

    write(tmp_path, {"a b.py": saved(SINE_OF_DEGREES)})
    run = dimcheck("check", "--diff", "--unsafe-fixes")
    assert run.status == 1 and (tmp_path / "a b.py").read_bytes() == saved(SINE_OF_DEGREES)
    subprocess.run(["git", "apply", "-p0"], input=run.out.encode(), check=True)
    assert (tmp_path / "a b.py").read_bytes() == saved(SINE_OF_RADIANS)


def test_fixing_a_notebook(dimcheck, tmp_path, monkeypatch):
    write(tmp_path, {"n.ipynb": notebook("!ls", SINE_OF_DEGREES)})
    assert "--unsafe-fixes shows 1 more" in dimcheck("check", "--diff").err
    patch = dimcheck("check", "--diff", "--unsafe-fixes").out
    subprocess.run(["git", "apply", "-p0", "--check"], input=patch.encode(), cwd=tmp_path, check=True)
    monkeypatch.setenv("GITHUB_ACTIONS", "true")
    assert dimcheck("check", "--diff", "--unsafe-fixes").out.startswith("--- n.ipynb:cell 2")
    assert dimcheck("check", "--fix", "--unsafe-fixes")[:2] == (0, "Fixed 1 finding.\nNo findings in 1 file checked.\n")
    assert (tmp_path / "n.ipynb").read_text() == notebook("!ls", SINE_OF_RADIANS)


def test_adopting_with_a_baseline(dimcheck, tmp_path):
    write(tmp_path, {"a.py": SLEEPS_MILLISECONDS})
    assert dimcheck("check", "--write-baseline") == (0, "Accepted 1 finding in dimcheck-baseline.json.\n", "")
    assert dimcheck("check") == (0, "No findings in 1 file checked.\nThe baseline hides 1 finding.\n", "")
    assert dimcheck("check", "--no-baseline").status == 1


def test_statistics_say_how_much_was_known(dimcheck, tmp_path):
    write(
        tmp_path, {"a.py": "def f(a_km, b_mm):\n    return a_km + b_mm\n", "b.py": "def f(a, b):\n    return a + b\n"}
    )
    lines = dimcheck("check", "--statistics").out.splitlines()
    assert lines[0].split() == ["1", "scale-mismatch", "scale"]
    assert "known for 2 of 4 operands" in lines[2] and "in 1 of the 2 files" in lines[3]
    assert codes(dimcheck("check", "--statistics", "--format", "json")) == ["scale-mismatch"]


def test_checked_code_is_never_imported(tmp_path):
    names = ["libcst", "json", "signal", "argparse", "pickle", "tomllib"]
    write(tmp_path, {f"{name}.py": "open('imported', 'w')\n" for name in names})
    assert run_dimcheck("check", cwd=tmp_path).returncode == 0 and not (tmp_path / "imported").exists()


def test_a_failed_write_leaves_the_file_whole(tmp_path):
    """A limit on file size fails a write part of the way through, as a full disk does."""
    code = NEEDLESS_COMMENT + "#" * 5000
    write(tmp_path, {"big.py": code, "small.py": NEEDLESS_COMMENT})
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    run = run_dimcheck("check", "--fix", "--no-cache", cwd=tmp_path, preexec_fn=limit, env=environment)
    assert (run.returncode, run.stderr) == (2, b"error: big.py: not fixed: file too large\n")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"big.py": code, "small.py": "x = 1\n"}


def start(folder, **options):
    command = [sys.executable, "-m", "dimcheck", "check", "--fix"]
    return subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)


def test_a_closed_pipe_is_quiet(tmp_path):
    write(tmp_path, {"a.py": SLEEPS_MILLISECONDS})
    with start(tmp_path) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_an_interrupt_is_quiet_and_leaves_no_process(tmp_path):
    code = NEEDLESS_COMMENT + "y = x + 1\n" * 2000
    write(tmp_path, {f"m{n}.py": code for n in range(100)})
    with start(tmp_path, start_new_session=True, preexec_fn=lambda: signal.signal(2, signal.SIG_DFL)) as process:
        while not (tmp_path / ".dimcheck_cache").exists():
            with pytest.raises(subprocess.TimeoutExpired):
                process.wait(0.02)
        os.killpg(process.pid, signal.SIGINT)
        assert (*process.communicate(), process.returncode) == (b"", b"", 130)
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
    assert {path.read_text() for path in tmp_path.glob("*.py")} == {code}
