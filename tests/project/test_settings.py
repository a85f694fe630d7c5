import pytest

from dimcheck.project.config.selection import Selection, default_codes
from dimcheck.project.errors import UsageError
from dimcheck.rules import Rule, all_rules
from tests.project.support import SINE_OF_DEGREES, SLEEPS_MILLISECONDS

BOTH = {"angle.py": SINE_OF_DEGREES, "sub/scale.py": SLEEPS_MILLISECONDS}


@pytest.mark.parametrize(
    ("settings", "reported"),
    [
        ("", ["angle.py", "sub/scale.py"]),
        ("select = ['angle']", ["angle.py"]),
        ("select = []", []),
        ("ignore = ['angle-mismatch']", ["sub/scale.py"]),
        ("select = ['angle']\nextend-select = ['scale']", ["angle.py", "sub/scale.py"]),
        ("select = ['scale-mismatch']\nignore = ['scale']", ["sub/scale.py"]),
        ("select = ['ALL']\nignore = ['scale']", ["angle.py"]),
        ("exclude = ['sub']", ["angle.py"]),
        ("extend-exclude = ['sub']", ["angle.py"]),
        ("exclude = ['sub']\nextend-exclude = ['angle.py']", []),
        ("exclude = ['!sub/**']\nextend-exclude = ['scale.py']", []),
        ("exclude = ['!sub/**']", ["sub/scale.py"]),
        ("per-file-ignores = {sub = ['ALL']}", ["angle.py"]),
        ("per-file-ignores = {'!./sub' = ['ALL']}", ["sub/scale.py"]),
        ("exclude = ['./angle.py']", ["sub/scale.py"]),
        ("per-file-ignores = {'sub/*' = ['scale'], '*.py' = ['kind']}", ["angle.py"]),
        ("per-file-ignores = {'!sub/**' = ['ALL']}", ["sub/scale.py"]),
    ],
)
def test_selection(project, settings, reported):
    project.write({"pyproject.toml": f"[tool.dimcheck]\n{settings}\n", **BOTH})
    assert [path for path, *_ in project.findings()] == reported


def test_a_group_is_off_until_it_is_named(monkeypatch):
    monkeypatch.setitem(all_rules(), "extra", Rule("extra", "angle", "", "", "", "", group="extras"))

    def is_on(**selectors):
        return "extra" in Selection(**selectors).applied_to(default_codes())

    assert not is_on() and not is_on(select=["angle"]) and not is_on(select=["extras"], ignore=["extra"])
    assert is_on(extend_select=["extras"]) and is_on(select=["extra"]) and is_on(select=["ALL"])


def test_the_nearest_table_holds(project):
    project.write({"pyproject.toml": "tool.dimcheck.select = []", "sub/pyproject.toml": "[project]", **BOTH})
    assert project.findings() == []
    project.write({"sub/pyproject.toml": "[tool.dimcheck]"})
    assert project.findings() == [("sub/scale.py", 4, "scale-mismatch")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_marked_encoding_is_read(project, encoding):
    project.write({"pyproject.toml": "[tool.dimcheck] # °\r\nselect = ['angle']".encode(encoding), **BOTH})
    assert project.findings() == [("angle.py", 4, "angle-mismatch")]


def test_the_projects_own_facts(project):
    code = (
        "import motors\n\ndef f(gap_mils, gap_mm, ramp_ms):\n    motors.spin(ramp_ms)\n    return gap_mils + gap_mm\n"
    )
    assert project.write({"a.py": code}).findings() == []
    settings = (
        "[tool.dimcheck]\nunits.gauge = '0.001 inch'\nsuffixes.mils = 'gauge'\nsignatures.motors.spin = 'ramp: s'"
    )
    project.write({"pyproject.toml": settings})
    assert project.findings() == [("a.py", 4, "scale-mismatch"), ("a.py", 5, "scale-mismatch")]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("selcet = []", "unknown key `selcet`; did you mean `select`?"),
        ("per_file_ignores = {}", "did you mean `per-file-ignores`?"),
        ("ignore = ['scale-mismach']", "`ignore`: unknown rule or category `scale-mismach`; did you mean `scale-mis"),
        ("per-file-ignores = {a = ['Angle']}", "did you mean `angle`?"),
        ("select = 'angle'", "`select` must be a list of strings"),
        ("units = ['m']", "`units` must be a table"),
        ("units.pallet = 640", "`units.pallet` must be a string"),
        ("units.pallet = '640 kgg'", "kgg"),
        ("src = ['nowhere']", "`nowhere` is not a folder"),
        ("src = ['packages/*']", "`packages/*` matches no folder"),
        ("exclude = ['a[']", "a `[` is not closed"),
        (r"exclude = ['old\scripts']", "separate folders with `/`"),
        ("baseline = true", "`baseline` must be a file name"),
        ("exclude = ['!']", "pattern"),
        ("select = [", "not valid TOML"),
        ("x = " + "[" * 5000, "not valid TOML"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_setting_is_named(project, settings, message):
    project.write({"pyproject.toml": f"[tool.dimcheck]\n{settings}\n", "a.py": ""})
    with pytest.raises(UsageError, match=r"^pyproject\.toml: ") as raised:
        project.findings()
    assert message in str(raised.value)


@pytest.mark.parametrize(
    "name", ["tool.dimcheck-si", "tool.dimcheck_si", "tool.DimCheck", "tools.dimcheck", "dimcheck"]
)
def test_a_misnamed_table_is_not_passed_over(project, name):
    project.write({"pyproject.toml": f"[{name}]\nselect = []", "a.py": ""})
    with pytest.raises(UsageError) as raised:
        project.findings()
    assert str(raised.value) == f"pyproject.toml: [{name}] is not read; name the table [tool.dimcheck]"
