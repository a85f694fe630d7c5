"""The benchmark on real code, tried on tiny local repositories."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from benchmarks.ecosystem import applications, bugs, tables
from benchmarks.ecosystem.cli import main
from benchmarks.ecosystem.clones import Clone, Supply
from benchmarks.ecosystem.linter import Checked, Finding
from benchmarks.ecosystem.tables import Application, Bug, Label
from benchmarks.ecosystem.trees import export

HEADER = "import pint\nureg = pint.UnitRegistry()\n"
WRONG = "a = ureg.Quantity(1, 'm') + ureg.Quantity(1, 's')\n"
RIGHT = "a = ureg.Quantity(1, 'm') + ureg.Quantity(1, 'm')\n"
ALSO_WRONG = "b = ureg.Quantity(1, 'kg') + ureg.Quantity(1, 'A')\n"
COLUMNS = {
    "applications": ("repo", "commit", "lines", "batch"),
    "bugs": ("repo", "fix", "file", "lines", "mechanism", "batch"),
    "findings": ("repo", "path", "line", "code", "label", "reason"),
}
NO_COMMIT = "1" * 40


def git(folder, *arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    return subprocess.check_output(["git", "-C", folder, *identity, *arguments], text=True).strip()


def commit(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    git(folder, "init", "--quiet")
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    git(folder, "add", ".")
    git(folder, "commit", "--quiet", "--message", "Change")
    return git(folder, "rev-parse", "HEAD")


def write(name, *rows):
    Path(f"{name}.tsv").write_text("".join("\t".join(map(str, row)) + "\n" for row in (COLUMNS[name], *rows)))


@pytest.fixture(autouse=True)
def workplace(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_ALLOW_PROTOCOL", "file")
    for name in COLUMNS:
        write(name)


@pytest.fixture
def supply(tmp_path):
    return Supply(tmp_path / "given", tmp_path / "cache", (tmp_path / "remote").as_uri())


@pytest.fixture
def run(supply, capsys):
    def run(*arguments):
        status = main(["--lists", ".", "--cache", str(supply.cache), "--remote", supply.remote, *arguments])
        return status, *capsys.readouterr()

    return run


def test_applications_are_scored_by_batch_and_unlabelled_findings_are_appended(run):
    notebook = {"nbformat": 4, "metadata": {}, "cells": [{"cell_type": "code", "source": HEADER + WRONG}]}
    first = commit(Path("remote/a/one"), {"m.py": HEADER + WRONG + ALSO_WRONG, "old.py": "print 'Python 2' +\n"})
    second = commit(Path("remote/b/two"), {"n.ipynb": json.dumps(notebook)})
    write("applications", ("a/one", first, 1000, "0"), ("b/two", second, 3, "fresh"), ("c/gone", first, 1, "other"))
    write(
        "findings",
        ("a/one", "m.py", 3, "dimension-mismatch", "true-bug", "A length and a time."),
        ("a/one", "m.py", 4, "dimension-mismatch", "false"),
        ("a/one", "m.py", 9, "dimension-mismatch", "true-bug"),
        ("c/gone", "m.py", 9, "dimension-mismatch", "true-bug"),
    )
    before = Path("findings.tsv").read_text()
    status, out, _ = run("--batch", "0", "--batch", "fresh", "--update")
    assert status == 0
    assert "unlabelled\tb/two\tn.ipynb\tcell 1:3\terror[dimension-mismatch]\thigh\t" in out
    assert "unchecked\ta/one\told.py" in out
    assert "lost\ta/one\tm.py\t9\t" in out
    assert "| 0 | 1 | 1,000 | 1 of 2 (50.0 %) | 0 of 0 | 0 | 0 | 1 |" in out
    assert "| fresh | 1 | 3 | 0 of 1 (0.0 %) | 0 of 0 | 0 | 1 | 0 |" in out
    assert "| All | 2 | 1,003 | 1 of 3 (33.3 %) | 0 of 0 | 0 | 1 | 1 |" in out
    assert Path("findings.tsv").read_text() == before + "b/two\tn.ipynb\tcell 1:3\tdimension-mismatch\t\t\n"


def test_a_bug_is_found_only_if_its_fix_takes_the_finding_away(run):
    home = Path("given/a+one/repo")
    commit(home, {"m.py": HEADER + WRONG + ALSO_WRONG})
    fix = commit(home, {"m.py": "# Moves the lines.\n" + HEADER + RIGHT + ALSO_WRONG})
    write("bugs", ("a/one", fix, "m.py", "1,2-3", "sum", "0"), ("a/one", fix, "m.py", "4", "sum", "0"))
    status, out, _ = run("--clones", "given", "--repo", "A/One")
    assert status == 0
    assert [line.split("\t")[0] for line in out.splitlines()[:2]] == ["found", "missed"]
    assert "| All | 1 of 2 (50.0 %) | 2 |" in out


def test_a_row_that_dimcheck_fails_on_is_missed_and_fails_the_run(run):
    commit(Path("remote/a/one"), {"m.py": ""})
    write("bugs", ("a/one", commit(Path("remote/a/one"), {"n.py": ""}), "absent.py", 1, "sum", "0"))
    status, out, err = run()
    assert (status, out.split("\t")[0]) == (1, "missed")
    assert "dimcheck failed on a/one" in err


def test_every_repository_that_cannot_be_had_is_named(run):
    root = commit(Path("remote/a/one"), {"m.py": ""})
    commit(Path("remote/b/two"), {"m.py": ""})
    write("applications", ("b/two", NO_COMMIT, 1, "0"), ("c/gone", root, 1, "0"))
    write("bugs", ("a/one", root, "m.py", 1, "sum", "0"))
    status, out, err = run()
    assert (status, out) == (2, "")
    for part in "3 of 3 repositories", f"a/one: there is no commit {root}^", "b/two: git fetch", "c/gone: git fetch":
        assert part in err


@pytest.mark.parametrize(
    ("rows", "arguments", "message"),
    [
        ([], ["--batch", "7"], "no row is in batch 7"),
        ([], ["--repo", "x/y"], "no row names x/y"),
        ([], ["--only", "bugs"], "no row of the lists"),
        ([], ["--clones", "absent"], "absent is not a folder"),
        ([], ["--lists", "absent"], "cannot read"),
        ([], ["--", "--no-such-option"], "dimcheck does not run"),
        ([("b/two", "main", 1, "0")], [], "applications.tsv:3: commit is 'main'"),
        ([("b/two", NO_COMMIT, 1)], [], "applications.tsv:3: batch is ''"),
        ([("b/two", NO_COMMIT, 1, "0", "more")], [], "5 cells for 4 columns"),
        ([("a/one", NO_COMMIT, 1, "1")], [], "a/one more than once"),
    ],
)
def test_bad_input_gets_a_message(run, rows, arguments, message):
    write("applications", ("a/one", NO_COMMIT, 1, "0"), *rows)
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert message in err


def test_a_given_clone_is_used_if_it_has_the_commit_and_is_never_changed(supply):
    old = commit(Path("remote/a/one"), {"m.py": ""})
    git(".", "clone", "--quiet", "--bare", "remote/a/one", "given/a+one/repo")
    new = commit(Path("remote/a/one"), {"n.py": ""})
    given = Clone.within(supply.given, "a/one")
    assert supply.obtain("a/one", [old]) == given
    assert supply.obtain("a/one", [new]) == Clone.within(supply.cache, "a/one")
    assert not given.has(new)


def test_the_cache_is_extended_when_it_lacks_a_commit_and_otherwise_needs_no_remote(supply):
    commits = [commit(Path("remote/a/one"), {"m.py": f"a = {number}"}) for number in range(4)]
    for fixes in commits[2:3], commits[3:], commits[2:3], commits[1:]:
        revisions = [fix + suffix for fix in fixes for suffix in ("", "^")]
        clone = supply.obtain("a/one", revisions)
    Path("remote").rename("away")
    assert supply.obtain("a/one", revisions) == clone


def test_a_tree_holds_only_sources_and_is_written_once(supply, tmp_path):
    home = Path("given/a+one/repo")
    home.mkdir(parents=True)
    (home / "link.py").symlink_to("data.csv")
    head = commit(home, {"src/é m.py": "a = 1", "m.pyi": "", "data.csv": "", "pyproject.toml": ""})
    tree = export(supply.obtain("a/one", [head]), head)
    assert tree == tmp_path / "dimcheck-trees" / head
    assert {path.relative_to(tree).as_posix() for path in tree.rglob("*")} == {".git", "m.pyi", "src", "src/é m.py"}
    assert (tree / "src/é m.py").read_text() == "a = 1"
    (tree / "m.pyi").unlink()
    assert not (export(supply.obtain("a/one", [head]), head) / "m.pyi").exists()


def finding(line, confidence, code="scale-mismatch"):
    return Finding("m.py", None, line, code, "error" if confidence == "high" else "warning", confidence, "wrong")


def test_low_confidence_and_style_are_counted_apart():
    confidences = ["high", "medium", "medium", "medium", "low", "low"]
    verdicts = ["true-bug", "true-docs", "true-style", "", "true-bug", "false"]
    labels = [Label("a/one", "m.py", str(line), "scale-mismatch", label) for line, label in enumerate(verdicts)]
    checked = Checked([finding(line, confidence) for line, confidence in enumerate(confidences)])
    results = [applications.score(Application("a/one", NO_COMMIT, 6, "0"), checked, labels)]
    assert applications.figures(results, at_low=True) == {
        "Applications": 1,
        "Lines": "6",
        "True errors": "1 of 1 (100.0 %)",
        "True warnings": "1 of 2 (50.0 %)",
        "True at low confidence": "1 of 2 (50.0 %)",
        "Style": 1,
        "Unlabelled": 1,
        "Lost true bugs": 1,
    }
    assert applications.new_rows(results, labels) == []


def test_a_label_holds_for_its_line_unless_the_rule_has_its_own():
    labels = [Label("a/one", "m.py", "1", "first", "false"), Label("a/one", "m.py", "1", "second", "true-bug")]
    checked = Checked([finding(1, "high", code) for code in ("second", "third")])
    result = applications.score(Application("a/one", NO_COMMIT, 1, "0"), checked, labels)
    assert [label for _, label in result.labelled] == ["true-bug", "false"]


@pytest.mark.parametrize(
    ("before", "after", "by_default", "with_low"),
    [
        ("medium", Checked([]), 1, 1),
        ("low", Checked([]), 0, 1),
        ("medium", Checked([finding(2, "low")]), 1, 1),
        ("low", Checked([finding(2, "low")]), 0, 0),
        ("medium", Checked([], unchecked=["m.py: invalid syntax"]), 1, 1),
        ("medium", Checked([], failure="internal error"), 0, 0),
    ],
)
def test_one_run_scores_bugs_at_both_confidences(before, after, by_default, with_low):
    result = bugs.score(Bug("a/one", NO_COMMIT, "m.py", "1", "sum", "0"), Checked([finding(1, before)]), after)
    figures = bugs.figures([result], at_low=True)
    assert figures["Bugs found"].startswith(f"{by_default} of 1")
    assert figures["With low confidence"].startswith(f"{with_low} of 1")


def test_the_projects_lists_are_well_formed():
    listed = {application.repo for application in tables.read_applications(tables.FOLDER)}
    assert {label.repo for label in tables.read_labels(tables.FOLDER)} <= listed
    assert tables.read_bugs(tables.FOLDER)
