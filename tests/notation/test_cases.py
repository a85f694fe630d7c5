"""In `cases/`, a line ends in `# CODE`, or `# CODE: TEXT` where its fix must write that text. Others are silent."""

import re
from pathlib import Path

import pytest

from dimcheck.project.source.edits import apply_edits
from dimcheck.project.source.text import Lines
from tests.notation.checked import findings

MARK = re.compile(r"  # ([a-z-]+)(?:: (.+))?$", re.MULTILINE)
CASES = sorted((Path(__file__).parent / "cases").glob("*.py"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_marked_lines_get_one_finding_and_its_fix(path):
    marked = path.read_text(encoding="utf-8")
    text = MARK.sub("", marked)
    found = findings(text, style=path.stem == "style")
    faults = []
    for number, line in enumerate(marked.splitlines(), 1):
        mark, here = MARK.search(line), [finding for finding in found if finding.span.line == number]
        if [finding.code for finding in here] != ([mark[1]] if mark else []):
            faults.append(f"{line.strip()} gets {[(finding.code, finding.message) for finding in here]}")
        elif mark and mark[2]:
            written = here[0].fix and apply_edits(Lines(text), here[0].fix.edits).splitlines()[number - 1]
            if not written or not re.search(rf"(?<!\w){re.escape(mark[2])}(?!\w)", written):
                faults.append(f"{line.strip()} is fixed as {written}")
    assert not faults, "\n".join(faults)


def test_style_is_off_by_default():
    text = MARK.sub("", (Path(__file__).parent / "cases" / "style.py").read_text(encoding="utf-8"))
    assert findings(text) == []
