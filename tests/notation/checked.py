"""Runs the linter on text, and applies its fixes."""

from dimcheck.lint.analysis import analyse
from dimcheck.lint.results import ModuleName, ProjectFacts
from dimcheck.project.source.edits import apply_edits, compatible
from dimcheck.project.source.text import Lines


def findings(text, *, style=False, **facts):
    return analyse(text, ModuleName("sample"), ProjectFacts(with_style=style, **facts), lambda name: None).findings


def codes(text, **options):
    return [finding.code for finding in findings(text, **options)]


def fixed(text, *, unsafe=False, **options):
    for _ in range(5):
        fixes = [found.fix for found in findings(text, **options) if found.fix and (unsafe or found.fix.safe)]
        if not fixes:
            return text
        text = apply_edits(Lines(text), compatible(fixes)[0])
    raise AssertionError(f"the fixes do not settle:\n{text}")
