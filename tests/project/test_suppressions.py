import pytest

from dimcheck.lint.results import Finding, Span
from dimcheck.project.reporting.suppressions import apply_suppressions, suppressing_edit
from dimcheck.project.source.edits import apply_edits
from dimcheck.project.source.text import Lines
from tests.project.support import SLEEPS_MILLISECONDS

ON_FIRST_LINE = Finding(Span(1, 1, 1, 2), "scale-mismatch", "error", "")


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("x  # dimcheck: ignore", []),
        ("x  #dimcheck:ignore[angle,scale-mismatch]", ["unused-suppression"]),
        ("x  # type: ignore  # dimcheck: ignore[scale] the API takes ms", []),
        ("x\n# dimcheck: ignore-file[scale-mismatch]\n", []),
        ("x\r# dimcheck: ignore-file\r", []),
        ('x = """\n"""  # dimcheck: ignore', []),
        ("x + \\\n y  # dimcheck: ignore", []),
        ("x\ny  # dimcheck: ignore", ["scale-mismatch", "unused-suppression"]),
        ("x  # dimcheck: ignore[angle]", ["scale-mismatch", "unused-suppression"]),
        ("x  # dimcheck: ignore[angle, unused-suppression]", ["scale-mismatch"]),
        ("x, '# dimcheck: ignore'", ["scale-mismatch"]),
        ("x  # dimcheck: a checker", ["scale-mismatch"]),
        ("x  # dimcheck: ignore[scale-mismach]", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: ignore[angle", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: ignore [angle", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: ignore scale-mismatch", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: ignore angle, scale", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: ignore-file scale_mismach as the API takes ms", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: ignore scale is set by the caller", []),
        ("x  # dimcheck: ignore well-known quirk", []),
        ("x  # dimcheck: ignore[]", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: ignore=angle", ["scale-mismatch", "invalid-suppression"]),
        ("x  # dimcheck: disable", ["scale-mismatch", "invalid-suppression"]),
    ],
)
def test_what_stands(text, codes):
    standing, _ = apply_suppressions(Lines(text), [ON_FIRST_LINE])
    assert [finding.code for finding in standing] == codes


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("x  # dimcheck: ignore[angle, scale]\n", "x  # dimcheck: ignore[scale]\n"),
        ("x  # noqa  # dimcheck: ignore[angle]\r\n", "x  # noqa\r\n"),
        ("x  # dimcheck: ignore[angle]  # noqa", "x  # noqa"),
        ("x  # dimcheck: ignore[angle] from the manual", "x  # from the manual"),
        ("x\n  # dimcheck: ignore-file[angle]\ny\n", "x\ny\n"),
    ],
)
def test_removing_what_is_unused(text, fixed):
    standing, _ = apply_suppressions(Lines(text), [ON_FIRST_LINE])
    assert apply_edits(Lines(text), standing[-1].fix.edits) == fixed


@pytest.mark.parametrize(
    ("text", "suppressed"),
    [
        ("x \r\n", "x  # dimcheck: ignore[scale-mismatch]\r\n"),
        ("x  # noqa", "x  # noqa  # dimcheck: ignore[scale-mismatch]"),
        ("x  # dimcheck: ignore[angle] why", "x  # dimcheck: ignore[angle, scale-mismatch] why"),
        ("x = '''\n#''' + \\\n y\n", "x = '''\n#''' + \\\n y  # dimcheck: ignore[scale-mismatch]\n"),
    ],
)
def test_adding_a_suppression(text, suppressed):
    assert apply_edits(Lines(text), [suppressing_edit(Lines(text), ON_FIRST_LINE)]) == suppressed
    assert apply_suppressions(Lines(suppressed), [ON_FIRST_LINE])[1] == [ON_FIRST_LINE]


def test_a_comment_for_a_rule_that_did_not_run_is_not_unused():
    assert apply_suppressions(Lines("x  # dimcheck: ignore[angle-mismatch]"), [], {"angle-mismatch"}) == ([], [])


def test_a_comment_for_a_rule_that_is_off_is_not_unused(project):
    code = SLEEPS_MILLISECONDS.rstrip() + "  # dimcheck: ignore[scale-mismatch]\n"
    assert project.write({"a.py": code, "pyproject.toml": "tool.dimcheck.ignore = ['scale']"}).findings() == []


@pytest.mark.parametrize("separator", [" ", ": ", "="])
def test_codes_without_brackets_are_told_to_add_them(separator):
    [finding], _ = apply_suppressions(Lines(f"x  # dimcheck: ignore{separator}scale-mismatch, angle for now"), [])
    assert finding.message.endswith("add brackets, as in `[scale-mismatch, angle]`")
