import json
import shutil
from pathlib import Path

import pytest

from dimcheck.project.errors import UsageError
from tests.project.support import SINE_OF_DEGREES, SLEEPS_MILLISECONDS

NAME = "dimcheck-baseline.json"
VERSION_1 = """{
  "version": 1,
  "findings": [
    {"path": "sub/a.py", "code": "scale-mismatch", "source": "time.sleep(delay_ms)", "count": 1}
  ]
}
"""


def accept(project, *paths):
    project.checker.write_baselines(project.checker.discover(paths or ["."]))
    return sorted(entry["path"] for entry in json.loads((project.folder / NAME).read_text())["findings"])


def test_the_stored_format(project):
    accept(project.write({"sub/a.py": SLEEPS_MILLISECONDS}))
    assert (project.folder / NAME).read_text() == VERSION_1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_moved_and_reformatted_lines_stay_accepted(project, encoding):
    moved = "import time\n\n\nclass C:\n  def pause(self, delay_ms):\n    time.sleep( delay_ms )  # old\n"
    project.write({NAME: VERSION_1.replace("\n", "\r\n").encode(encoding), "sub/a.py": moved})
    assert [(report.findings, report.baselined) for report in project.reports()] == [([], 1)]


def test_a_copy_of_an_accepted_line_is_new(project):
    copied = SLEEPS_MILLISECONDS + "def rest(delay_ms):\n    time.sleep(delay_ms)\n"
    project.write({NAME: VERSION_1, "sub/a.py": copied, "b.py": SLEEPS_MILLISECONDS})
    assert project.findings() == [("b.py", 4, "scale-mismatch"), ("sub/a.py", 6, "scale-mismatch")]


def test_a_mended_finding_is_counted(project):
    assert project.write({NAME: VERSION_1, "sub/a.py": ""}).reports()[0].outdated == 1


def test_writing_keeps_what_the_run_did_not_check(project):
    project.write(dict.fromkeys(["a.py", "b.py", "c.py", "d.py"], SLEEPS_MILLISECONDS) | {"e.py": SINE_OF_DEGREES})
    assert accept(project) == ["a.py", "b.py", "c.py", "d.py", "e.py"]
    (project.folder / "d.py").unlink()
    project.write({"a.py": "", "b.py": "(", "pyproject.toml": "tool.dimcheck.ignore = ['angle']"})
    assert accept(project, "a.py", "b.py", "e.py") == ["b.py", "c.py", "e.py"]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({NAME: "<<<<<<< HEAD\n" + VERSION_1}, "not valid JSON"),
        ({NAME: "[]"}, "not a baseline"),
        ({NAME: VERSION_1.replace('"version": 1', '"version": 2')}, "version 2 needs a newer dimcheck"),
        ({NAME: VERSION_1.replace('"count": 1', '"count": "1"')}, "finding 1 has no valid `count`"),
        ({"pyproject.toml": "tool.dimcheck.baseline = 'old.json'"}, "old.json: no such baseline"),
    ],
)
def test_a_bad_baseline_stops_the_run(project, files, message):
    with pytest.raises(UsageError, match=message):
        project.write({"a.py": "", **files}).reports()


WRAPPINGS = [
    "done = time.sleep(delay_ms) or log('slept', 1)",
    "done = time.sleep(\n    delay_ms,  # why\n) or log('slept', 1)",
    'done = (\n    time.sleep(delay_ms)\n    or log(\n        "slept",\n        1,\n    )\n)',
    "done = \\\n    time.sleep(delay_ms) \\\n    or log('slept', 1)",
]


@pytest.mark.parametrize("accepted", WRAPPINGS, ids=len)
def test_a_statement_stays_accepted_however_it_is_wrapped(project, accepted):
    accept(project.write({"a.py": f"import time\n{accepted}\n"}))
    for wrapped in WRAPPINGS:
        [report] = project.write({"a.py": f"import time\n{wrapped}\n"}).reports()
        assert (report.findings, report.baselined, report.outdated) == ([], 1, 0), wrapped


@pytest.mark.parametrize("edited", ["time.sleep(\n    other_ms\n)", "x = time.sleep(\n    delay_ms\n)"])
def test_a_statement_that_is_wrapped_and_edited_is_new(project, edited):
    assert len(project.write({NAME: VERSION_1, "sub/a.py": f"import time\n{edited}\n"}).findings()) == 1


def test_a_wrapped_copy_does_not_take_the_entry_of_the_original(project):
    project.write({NAME: VERSION_1, "sub/a.py": "import time\ntime.sleep(\n    delay_ms\n)\ntime.sleep(delay_ms)\n"})
    assert project.findings() == [("sub/a.py", 3, "scale-mismatch")]


def test_an_edit_elsewhere_in_a_long_statement_changes_nothing(project):
    code = "import time\nsteps = [\n    time.sleep(delay_ms),\n    1,\n]\n"
    accept(project.write({"a.py": code}))
    assert project.write({"a.py": code.replace("1,", "2, 3,")}).findings() == []


@pytest.mark.parametrize("is_reformatted", [False, True])
def test_a_baseline_written_by_the_first_release_accepts_its_findings(project, is_reformatted):
    """The file is kept as version 0.1.0 wrote it. Never write it again."""
    shutil.copytree(Path(__file__).parent / "fixtures" / "released_baseline", project.folder, dirs_exist_ok=True)
    code = (project.folder / "rover.py.txt").read_text()
    if is_reformatted:
        code = code.replace("time.sleep(delay_ms)", "time.sleep(\n        delay_ms,\n    )")
        code = code.replace("(\n        heading_deg,\n    )", "(heading_deg)")
    reports = project.write({"rover.py": code}).reports()
    written = sum(entry["count"] for entry in json.loads((project.folder / NAME).read_text())["findings"])
    assert [(report.findings, report.outdated) for report in reports] == [([], 0)] * 2
    assert sum(report.baselined for report in reports) == written > 6
