"""`dimcheck coverage`, and the line after a clean check."""

import json
import shutil
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import pytest

from dimcheck.lint.analysis import analyse
from dimcheck.lint.results import Edit, ModuleName, ProjectFacts, Span
from dimcheck.project.source.edits import apply_edits
from dimcheck.project.source.text import Lines

PROJECT = {
    "settings.py": "LIMIT = read()\n",
    "dive.py": """\
import settings
import sonar
from . import gone


def profile(depth, floor, margin_m):
    below = depth - floor
    return depth * 2, depth * 3, below * 4, floor * 5, margin_m * 2


def limits():
    return settings.LIMIT * 2, settings.LIMIT * 3, settings.LIMIT * 4
""",
    "tank.py": """\
class Tank:
    def drain(self, pairs):
        for inflow, _ in pairs:
            print(inflow * 2, inflow * 3)
        self.level = 0
        return self.level * 2

    def __init__(self, level: "float | None" = None):
        self.level = measure()

    def rise(self):
        return self.level * 3, self.level * 4, self.level * 5, self.flow() * 2

    def flow(self,  # (a remark)
    ):
        return measure()
""",
}


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")


def measured(dimcheck, *arguments):
    run = dimcheck("coverage", "--format=json", *arguments)
    assert (run.status, run.err) == (0, "")
    return json.loads(run.out)


@pytest.mark.parametrize(
    "code, known, operands",
    [
        ("a_km + b", 2, 2),
        ("a_km * b * 2", 1, 2),
        ("(a + b) * c", 0, 3),
        ("STEP * a, math.pi * a", 0, 3),
        ("a + 'x', '%f' % a, f'{b}' + c, a / 'folder', [0] * a, a + str(b)", 0, 0),
        ("a_km is None, a in b, a & b, a << b, a == c, a != True", 0, 0),
        ("a_km == b_km", 2, 2),
        ("len(a) - b, b < a.shape[0], a.size + 1, n_steps - 1, retry_count + 1", 0, 0),
        ("a[b + 1] - a[b:c], c - 1", 0, 2),
        ("[b * step for step in range(c)], c * 2", 0, 1),
        ("len(a) * b", 0, 1),
        ("a[int(b / c)]", 0, 2),
        ("height, width = a.shape[:2]; height * width", 0, 0),
        ("for turn, gap in enumerate(a): turn * gap", 0, 1),
    ],
)
def test_what_is_counted(code, known, operands):
    text = f"import math\nSTEP = 2.5\ndef f(a, b, c, a_km, b_km, n_steps, retry_count):\n    {code}\n"
    result = analyse(text, ModuleName("counted"), ProjectFacts(), lambda _: None)
    assert (result.known_operands, result.operands) == (known, operands)


def test_the_text_has_shares_imports_and_how_to_declare(dimcheck):
    write(PROJECT)
    run = dimcheck("coverage")
    text = " ".join(run.out.split())
    assert run.status == 0
    assert "10.0% 1 10 dive.py 0.0% 0 6 tank.py" in text and "1 of 16 operands (6.2%) in 3 files" in text
    assert 'dive.py:6:13: declare `depth` in `profile()`: 6 more operands depth: Annotated[float, "<unit>"]' in text
    assert "sonar, in dive.py" in text and "would raise the share to about 100.0%" in text


def test_making_the_declarations_gives_what_each_promised(dimcheck):
    write(PROJECT)
    before = measured(dimcheck)
    suggestions, known = before["suggestions"], before["known"]
    # `floor` and `below` would settle the same operands as `depth`, and LIMIT's are all in another file.
    assert {(one["path"], one["line"], one["name"], one["kind"], one["gain"]) for one in suggestions} == {
        ("dive.py", 6, "depth", "parameter", 6),
        ("settings.py", 1, "LIMIT", "constant", 3),
        ("tank.py", 9, "level", "attribute", 4),
        ("tank.py", 3, "inflow", "variable", 2),
        ("tank.py", 14, "flow", "result", 1),
    }
    edits = {name: [] for name in PROJECT}
    for one in suggestions:
        *span, text = one["edit"].values()
        edits[one["path"]].append(Edit(Span(*span), text.replace("<unit>", "m")))
        declared = "from typing import Annotated\n" + apply_edits(Lines(PROJECT[one["path"]]), edits[one["path"]])
        compile(declared, one["path"], "exec")
        write({one["path"]: declared})
        after = measured(dimcheck, "--suggestions=0")
        assert (after["known"], after["share"]) == (known := known + one["gain"], one["share_after"])


def test_a_second_declaration_is_credited_with_what_the_two_settle_together(dimcheck):
    write({"a.py": "def f(a, b):\n    c = a * b\n    return a * 2, a * 3, a * 4, b * 2, c * 2, c * 3\n"})
    assert [one["gain"] for one in measured(dimcheck)["suggestions"]] == [4, 4]


def test_what_cannot_take_one_unit_is_not_suggested(dimcheck):
    source = """\
from dataclasses import dataclass
def clamp(value): return value * 2
def f(row): return row["a"] * row["b"] * row[0]
def h(x, pose): return x[0] * x[4] * pose[0]
def get_setting(key): return load(key)
get_setting("a") * 2
def g():
    global total
    total = total * 2
@dataclass
class Pump:
    HEAD = 2.5
    def lift(self): return self.HEAD * 2
"""
    write({"a.py": source})
    result = measured(dimcheck)
    assert result["operands"] > 4 and result["suggestions"] == []


def test_an_annotation_is_wrapped_and_a_notebook_names_its_cell_though_another_is_broken(dimcheck):
    cells = ["def (", "def f(gap: np.ndarray):\n    return gap * 2"]
    write({"a.ipynb": json.dumps({"cells": [{"cell_type": "code", "source": cell} for cell in cells]})})
    run = dimcheck("coverage", "--format=json")
    (one,) = json.loads(run.out)["suggestions"]
    assert run.status == 2 and "a.ipynb:cell 1" in run.err
    assert (one["cell"], one["line"], one["declaration"]) == (2, 1, 'gap: Annotated[np.ndarray, "<unit>"]')


@pytest.mark.slow
def test_cold_cached_and_parallel_runs_agree_and_trials_stay_out_of_the_cache(dimcheck):
    # Long enough for a second worker to start.
    write(PROJECT | {"long.py": "#" * 100_000})
    dimcheck("check")
    checked = {path: path.read_bytes() for path in Path(".dimcheck_cache").iterdir()}
    runs = [measured(dimcheck, *options) for options in (["-n", "-j1"], ["-j2"], [])]
    assert runs[0] == runs[1] == runs[2]
    assert all(path.read_bytes() == data for path, data in checked.items())
    assert all(Path(name).read_text() == text for name, text in PROJECT.items())


def test_imports_that_were_not_followed(dimcheck):
    source = '"""\nimport prose\n"""\nimport os, numpy, sonar.deep, motors, broken, app.fine\nfrom .gone import x\n'
    write({"app/__init__.py": "", "app/fine.py": "", "app/main.py": source + "import app.lost\n", "broken.py": ""})
    write({"pyproject.toml": '[tool.dimcheck.signatures]\n"motors.spin" = "-> W"\n'})
    Path("broken.py").write_bytes(b"\xff\xfe\xfa")
    (file,) = measured(dimcheck, "app/main.py")["files"]
    assert [tuple(one.values()) for one in file["unfollowed_imports"]] == [
        (".gone", "not found"),
        ("app.lost", "not found"),
        ("broken", "unreadable"),
        ("sonar", "outside the project"),
    ]


@pytest.mark.parametrize("limit, status", [("33.3", 0), ("33.34%", 1), ("0", 0), ("101", 2), ("nan", 2), ("-1", 2)])
def test_fail_under(dimcheck, limit, status):
    write({"a.py": "a_km * b * c"})
    assert dimcheck("coverage", "--suggestions=0", f"--fail-under={limit}").status == status


def test_bad_input(dimcheck):
    assert "no Python files" in dimcheck("coverage", "--fail-under=50").err
    write({"a.py": "a * b", "b.py": "def ("})
    run = dimcheck("coverage", "--format=json")
    assert run.status == 2 and "b.py:1" in run.err and "error" in json.loads(run.out)["files"][1]
    for arguments in ["--html", "a.py"], ["a.py", "--html", "no/such.html"], ["-"], ["gone.py"]:
        run = dimcheck("coverage", *arguments)
        assert run.status == 2 and run.err.startswith("error: ") and run.err.count("\n") == 1
    assert Path("a.py").read_text() == "a * b"


def test_a_clean_check_says_what_it_understood_only_in_a_terminal(dimcheck, monkeypatch):
    write({"a.py": "a_km * b * c", "b.py": "a_km * b_km", "c.py": "a_km + b_kg"})
    assert dimcheck("check", "a.py").out == "No findings in 1 file checked.\n"
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    line = "Units were known for 33.3% of 3 operands; `dimcheck coverage` shows what to declare."
    assert dimcheck("check", "a.py").out.splitlines() == ["No findings in 1 file checked.", line]
    assert dimcheck("check", "b.py").out.endswith("100.0% of 2 operands.\n")
    assert "Units were known" not in dimcheck("check", "c.py").out


MARKUP = """\
# </code></div><script>document.title = "ran"</script><img src=x onerror="document.title = 'ran'">
def f(gap, row):  # &amp; é 😀 <!--
    print("😀</span><b>\\""); width = row["<i> range_km"]
    return (gap *
\t    width) < 3
"""


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.lines, self.notes, self.note, self._in_line = [], [], {}, None, False
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.note = dict(attributes).get("data-note")
        if "data-line" in dict(attributes):
            self.lines.append("")
            self._in_line = True

    def handle_endtag(self, tag):
        self._in_line &= tag != "div"
        self.note = None

    def handle_data(self, data):
        if self._in_line:
            self.lines[-1] += data
            self.notes.setdefault(data, self.note)


def check_page(text):
    page = Page(text)
    assert page.lines == MARKUP.splitlines()
    assert page.tags.count("script") == 1 and not {"img", "b", "link"} & set(page.tags)
    assert page.notes["width"].startswith("km\n") and "by its name" in page.notes["width"]
    assert "gap: Annotated" in page.notes["gap"]


def test_the_page_has_the_source_as_text_with_units_and_evidence(dimcheck):
    write({"a&b.py": MARKUP})
    assert dimcheck("coverage", "--html").err == "Wrote dimcheck-coverage.html.\n"
    check_page(Path("dimcheck-coverage.html").read_text(encoding="utf-8"))


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_a_browser_shows_the_source_as_text(dimcheck, tmp_path):
    write({"a.py": MARKUP})
    dimcheck("coverage", "--html", "page.html")
    quiet = "--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND"
    command = ["chromium", "--headless", "--no-sandbox", *quiet, f"--user-data-dir={tmp_path / 'profile'}"]
    command += ["--enable-logging=stderr", "--dump-dom", (tmp_path / "page.html").as_uri()]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True)
    check_page(done.stdout)
    # A script or style that the page's policy refuses, or that fails, is logged.
    assert "<title>dimcheck coverage</title>" in done.stdout and ":CONSOLE" not in done.stderr


def test_a_pure_number_can_be_declared(dimcheck):
    header = 'from typing import Annotated\ndef f(mach: Annotated[float, "1"], speed_kmh):\n'
    write({"right.py": header + "    top_kmh = mach * speed_kmh", "wrong.py": header + "    mach + speed_kmh"})
    assert measured(dimcheck, "right.py")["share"] == 1
    assert [finding["path"] for finding in json.loads(dimcheck("check", "--format=json").out)] == ["wrong.py"]
