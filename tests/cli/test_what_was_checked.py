"""The options that choose files and settings, and what a run says about the code that it did not check."""

import json
import os

import pytest

from tests.project.support import SINE_OF_DEGREES, SLEEPS_MILLISECONDS, notebook, run_dimcheck, write

OLD = "print 'a'\n"


def test_failures_are_grouped_by_cause_and_the_advice_excludes_just_them(dimcheck, tmp_path):
    write(
        tmp_path, {"old/a.py": OLD, "old/deep/b.py": "x = 0777\n", "new/c[1].py": OLD, "new/d.py": "", "e.py": b"\xe9"}
    )
    status, _, said = dimcheck("check")
    lines = said.splitlines()
    assert status == 2
    assert [line.split(":")[0] for line in lines[1:4]] == ["  new/c[1].py", "  old/a.py", "  old/deep/b.py"]
    assert lines[0] == "error: 3 files: Python 2 syntax" and lines[4].startswith("error: e.py:1:1: byte 0xe9")
    assert "[tool.dimcheck] table of pyproject.toml" in lines[5]
    assert lines[6:] == [r'  extend-exclude = ["/e.py", "/new/c\\[1].py", "/old"]']
    write(tmp_path, {"pyproject.toml": f"[tool.dimcheck]\n{lines[6]}"})
    assert dimcheck("check", "--show-files") == (0, "new/d.py\n", "")


def test_a_folder_is_not_excluded_for_the_files_that_were_named(dimcheck, tmp_path):
    write(tmp_path, {"old/a.py": OLD, "old/b.py": OLD, "old/c.py": ""})
    said = dimcheck("check", "old/a.py", "old/b.py", "missing.py").err
    assert said.endswith('extend-exclude = ["/old/a.py", "/old/b.py"]\n')


def test_a_long_group_is_cut_unless_all_is_asked_for(dimcheck, tmp_path):
    write(tmp_path, {f"{number}.py": b"\xe9" for number in range(13)})
    assert "  and 3 more, which --verbose lists\n" in dimcheck("check").err
    assert dimcheck("check", "-v").err.count("byte 0xe9") == 13
    assert [line[:7] for line in dimcheck("check", "--format=json").err.splitlines()] == ["error: "] * 13


def test_a_broken_cell_is_named_in_each_format(dimcheck, tmp_path):
    write(tmp_path, {"n.ipynb": notebook(SINE_OF_DEGREES, OLD)})
    status, out, said = dimcheck("check")
    assert status == 2 and "n.ipynb:cell 1:4:21" in out and "1 notebook cell could not be checked." in out
    assert said.startswith("error: n.ipynb:cell 2:1:1: syntax error") and "exclude" not in said
    assert "cell 2" in dimcheck("check", "--format=github").out
    [invocation] = json.loads(dimcheck("check", "--format=sarif").out)["runs"][0]["invocations"]
    assert not invocation["executionSuccessful"]


def test_show_files_and_extend_exclude(dimcheck, tmp_path):
    write(tmp_path, {"pyproject.toml": "tool.dimcheck.exclude = ['a.py']", **{f"{name}.py": OLD for name in "abcd"}})
    assert dimcheck("check", "--show-files", "--extend-exclude", "b.py", "--exclude", "c.py") == (0, "d.py\n", "")
    assert dimcheck("check", "--show-files", "e.py") == (2, "", "error: e.py: no such file or directory\n")
    assert dimcheck("check", "--show-files", "--fix").status == 2


@pytest.mark.parametrize("heading", ["", "[tool.dimcheck]\n"])
def test_config_takes_the_place_of_every_table(dimcheck, tmp_path, heading):
    write(
        tmp_path,
        {
            "ci/strict.toml": heading + "select = ['scale']\nexclude = ['/c.py']",
            "sub/pyproject.toml": "tool.dimcheck.select = []",
            "a.py": SINE_OF_DEGREES,
            "sub/b.py": SLEEPS_MILLISECONDS,
            "c.py": SLEEPS_MILLISECONDS,
        },
    )
    run = dimcheck("check", "--config", "ci/strict.toml", "--format=json", "--verbose")
    assert [finding["path"] for finding in json.loads(run.out)] == ["sub/b.py"]
    assert run.err == "note: configuration for 2 files: ci/strict.toml\n"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("missing.toml", "missing.toml: no such file or directory"),
        ("pyproject.toml", "--config: pyproject.toml has no [tool.dimcheck] table"),
        ("own.toml", "own.toml: [tool.dimcheck]: unknown key `selcet`; did you mean `select`?"),
    ],
)
def test_a_bad_config_stops_the_run(dimcheck, tmp_path, name, message):
    write(tmp_path, {"pyproject.toml": "[project]", "own.toml": "selcet = []"})
    assert dimcheck("check", "--config", name) == (2, "", f"error: {message}\n")


def test_verbose_names_the_configurations_and_the_imports_not_followed(dimcheck, tmp_path):
    write(
        tmp_path,
        {"a.py": "import b, os, motors.fast", "b.py": "", "sub/pyproject.toml": "[tool.dimcheck]", "sub/c.py": ""},
    )
    assert dimcheck("check").err == ""
    assert dimcheck("check", "--verbose").err.splitlines() == [
        "note: configuration for 2 files: the defaults, as no [tool.dimcheck] table was found",
        "note: configuration for 1 file: sub/pyproject.toml",
        "note: a.py: the import of `motors` was not followed: outside the project",
    ]


def test_a_signature_that_matches_nothing_is_a_warning_also_from_the_cache(dimcheck, tmp_path):
    settings = "[tool.dimcheck.signatures]\nmotors.spin = 'x: s'\nmotors.spni = 'x: s'"
    write(tmp_path, {"pyproject.toml": settings, "a.py": "import motors\nmotors.spin(1)"})
    said = "warning: pyproject.toml: the signature `motors.spni` matches no definition or call in the checked code\n"
    assert dimcheck("check") == dimcheck("check") == (0, "No findings in 1 file checked.\n", said)


def test_a_notebook_is_never_passed_over_in_silence(dimcheck, tmp_path):
    damaged = notebook(SINE_OF_DEGREES).replace('"code"', '"Code"')
    write(tmp_path, {"r.ipynb": notebook("x <- 1", language="R"), "damaged.ipynb": damaged})
    assert "Passed over 1 notebook in another language." in dimcheck("check", "r.ipynb").out
    assert "cell 1 has the unknown type `Code`" in dimcheck("check", "damaged.ipynb").err


def test_patterns_with_accents_hold_in_an_ascii_locale(tmp_path):
    write(tmp_path, {".gitignore": "é", "pyproject.toml": "tool.dimcheck.exclude = ['ü']"})
    write(tmp_path, dict.fromkeys(["a.py", "é/b.py", "ü/c.py"], ""))
    plain = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert run_dimcheck("check", "--show-files", cwd=tmp_path, env=plain).stdout.split() == [b"a.py"]
