import os

import pytest

from dimcheck.lint.results import Edit, Finding, Fix, Span
from dimcheck.project.fixing import fix_files
from dimcheck.project.source.edits import apply_edits, compatible
from dimcheck.project.source.sources import Source
from dimcheck.project.source.text import Lines
from tests.project.support import NEEDLESS_COMMENT, SINE_OF_DEGREES, SINE_OF_RADIANS


def edit(line, start, end, text):
    return Edit(Span(line, start, line, end), text)


def fix(*edits):
    return Fix("", True, edits)


def test_a_shared_import_is_made_once_and_an_overlapping_fix_waits():
    needed = edit(1, 1, 1, "import m\n")
    fixes = [
        fix(needed, edit(2, 1, 2, "m.f(a)")),
        fix(needed, edit(2, 5, 6, "m.f(b)")),
        fix(edit(2, 9, 10, "C"), edit(2, 1, 6, "overlaps")),
        fix(edit(1, 1, 1, "import n\n"), edit(2, 9, 10, "n.c")),
    ]
    edits, count = compatible(fixes)
    assert (apply_edits(Lines("x\na + b + c\n"), edits), count) == ("import m\nx\nm.f(a) + m.f(b) + c\n", 2)


def test_a_bracket_that_two_fixes_insert_alike_is_not_shared():
    closing = edit(1, 6, 6, ")")
    assert compatible([fix(edit(1, 1, 1, "f("), closing), fix(edit(1, 5, 5, "g("), closing)])[1] == 1


def test_inserted_lines_end_as_the_file_does():
    assert Source("a\r\n").adapt(fix(edit(1, 1, 1, "import m\n"))).edits[0].text == "import m\r\n"


def run(project, check=None, unsafe=True):
    return fix_files(project.checker, check or project.reports, unsafe=unsafe, write=True)


def test_unsafe_fixes_are_made_only_when_asked_for(project):
    path = project.write({"a.py": SINE_OF_DEGREES + NEEDLESS_COMMENT}).folder / "a.py"
    assert len(run(project, unsafe=False).reports[0].findings) == 1
    assert path.read_text() == SINE_OF_DEGREES + "x = 1\n"
    assert run(project).reports[0].findings == []
    assert path.read_text() == SINE_OF_RADIANS + "x = 1\n"
    assert run(project).changes == {}


def test_mode_and_links_are_kept(project):
    real = project.write({"real.txt": SINE_OF_DEGREES}).folder / "real.txt"
    real.chmod(0o751)
    os.symlink("real.txt", "a.py")
    os.symlink("real.txt", "b.py")
    assert [report.failure for report in run(project).reports] == [None, None]
    assert os.path.islink("a.py") and real.stat().st_mode & 0o777 == 0o751 and real.read_text() == SINE_OF_RADIANS
    assert sorted(os.listdir()) == ["a.py", "b.py", "real.txt"]


@pytest.mark.parametrize(
    ("inserted", "reason"),
    [("(", "the result could not be checked"), ("y = ", "had not settled"), ("'°', ", "its encoding ascii has no `°`")],
)
def test_a_faulty_fix_leaves_the_file_as_it_was(project, inserted, reason):
    code = "# coding: ascii\nx\n"
    faulty = Finding(Span(2, 1, 2, 2), "scale-mismatch", "error", "", None, fix(edit(2, 1, 1, inserted)))
    project.write({"a.py": code})
    fixed = run(project, lambda: [report._replace(findings=[faulty]) for report in project.reports()])
    assert reason in fixed.reports[0].failure.reason and fixed.changes == {}
    assert (project.folder / "a.py").read_text() == code


def test_a_file_that_is_saved_meanwhile_is_not_overwritten(project):
    project.write({"a.py": SINE_OF_DEGREES})

    def check_while_the_user_saves():
        reports = project.reports()
        if not reports[0].findings:
            project.write({"a.py": "saved = 1\n"})
        return reports

    assert "changed while" in run(project, check_while_the_user_saves).reports[0].failure.reason
    assert (project.folder / "a.py").read_text() == "saved = 1\n"


def test_an_interrupt_in_the_middle_of_a_write_leaves_the_file_whole(project, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    project.write({"a.py": SINE_OF_DEGREES})
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        run(project)
    assert os.listdir() == ["a.py"] and (project.folder / "a.py").read_text() == SINE_OF_DEGREES
