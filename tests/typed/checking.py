"""Running real type checkers on the cases, and reading what the cases expect of them.

A line that ends in `# expect: CODE` must get that one error, and `# reveals: TYPE` that revealed type.
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
CASES = Path(__file__).parent / "cases"
WITH_STUBS = "[mypy]\nplugins = dimcheck.mypy\nstrict = True\n"
# As if pandas-stubs and scipy-stubs were not installed, which is also far quicker.
CONFIG = "[mypy-pandas.*,scipy.*]\nfollow_imports = skip\nfollow_imports_for_stubs = True\n" + WITH_STUBS
_MARKER = re.compile(r"# (expect|reveals): (.+)$")


def stage(folder, *paths, config=CONFIG):
    for path in paths:
        shutil.copy(path, folder)
    (folder / "mypy.ini").write_text(config)
    return folder


def run(folder, *arguments, python=sys.executable):
    return subprocess.run([python, "-m", *arguments], cwd=folder, capture_output=True, text=True, timeout=280)


def reports(done):
    assert done.returncode in (0, 1) and not done.stderr, done.stdout + done.stderr
    return [json.loads(line) for line in done.stdout.splitlines() if line.startswith("{")]


def mypy(folder, *arguments, python=sys.executable):
    return reports(run(folder, "mypy", "-O", "json", *arguments, python=python))


def found(rows, name):
    """Each error code and revealed type in one file, as sorted (line, text) pairs."""
    pairs = []
    for row in rows:
        if row["file"] == name and row["severity"] == "error":
            pairs.append((row["line"], row["code"]))
        elif row["file"] == name and row["message"].startswith("Revealed type"):
            pairs.append((row["line"], re.sub(r"(\w+\.)+(?=\w)", "", row["message"].split('"')[1])))
    return sorted(pairs)


def expected(path):
    lines = enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    return [(number, marker[2]) for number, line in lines if (marker := _MARKER.search(line))]


def lines_refused_by(checker, folder, name):
    """The lines of one file on which pyright, ty or pyrefly reports an error."""
    arguments = {
        "pyright": ["--pythonpath", sys.executable],
        "ty": ["check", "--python", sys.executable, "--output-format", "concise"],
        "pyrefly": ["check", "--python-interpreter-path", sys.executable, "--output-format", "min-text"],
    }
    (folder / "pyrefly.toml").write_text("")
    done = run(folder, checker, *arguments[checker], name)
    assert done.returncode in (0, 1), done.stdout + done.stderr
    rows = [row for row in done.stdout.splitlines() if "error" in row.lower()]
    return {int(place[1]): row for row in rows if (place := re.search(rf"{re.escape(name)}:(\d+):", row))}
