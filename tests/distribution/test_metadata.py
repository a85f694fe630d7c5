import re
from pathlib import Path

from tests.distribution.floors import PYPROJECT, floors

ROOT = Path(__file__).parents[2]


def test_each_dependency_has_an_oldest_version_to_test():
    assert {pin.partition("==")[0] for pin in floors()} >= {"libcst", "mypy", "pygls"}
    # Earlier ones cannot parse t-strings, and 1.8.0 lacks `CSTLogicError`.
    libcst = dict(pin.split("==") for pin in floors())["libcst"]
    assert tuple(map(int, libcst.split("."))) >= (1, 8, 4)


def test_the_classifiers_start_at_the_oldest_python_and_have_no_gaps():
    project = PYPROJECT["project"]
    minors = [int(minor) for minor in re.findall(r"Python :: 3\.(\d+)", "\n".join(project["classifiers"]))]
    assert project["requires-python"] == f">=3.{minors[0]}"
    assert minors == list(range(minors[0], minors[-1] + 1))


def test_nothing_launches_dimcheck_with_the_working_folder_on_the_path():
    scripts = [path for folder in ("dimcheck", "benchmarks", "examples") for path in (ROOT / folder).rglob("*.py")]
    unsafe = re.compile(r'(?<!"-P", )"-m", "dimcheck"')
    assert [path.name for path in scripts if unsafe.search(path.read_text(encoding="utf-8"))] == []


def test_the_documented_workflow_is_current_and_states_its_limit():
    page = (ROOT / "docs/ci.md").read_text(encoding="utf-8")
    assert re.findall(r"upload-sarif@(\w+)", page) == ["v4"] and "10 errors and 10 warnings" in page
