"""Each marked line of the case files is reported once, in its category, and no other line is."""

import re
from pathlib import Path

import pytest

from dimcheck.rules import all_rules
from tests.lint.linting import findings

CASES = Path(__file__).parents[1] / "cases"
FILES = [
    path
    for folder in ("headline", "typed", "field", "inference", "bugs", "false_alarms", "libraries", "evidence")
    for path in sorted((CASES / folder).glob("*.py"))
]
MARKER = re.compile(r"\s*# expect: (\w+)\s*$")


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_case_file(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    expected = [(number, marker[1]) for number, line in enumerate(lines, 1) if (marker := MARKER.search(line))]
    found = findings("".join(MARKER.sub("", line) + "\n" for line in lines))
    rules = all_rules()
    reported = [(finding.span.line, rules[finding.code].category) for finding in found if not rules[finding.code].group]
    # Each faulty unit string on a line has its own finding.
    reported = [
        entry for index, entry in enumerate(reported) if entry[1] != "notation" or entry not in reported[:index]
    ]
    assert reported == expected
