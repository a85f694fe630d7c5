"""Shows the findings that have one cause as one.

This comes after suppression comments and the baseline, so that each of them still speaks of its own line.
"""

from collections import defaultdict
from collections.abc import Sequence

from dimcheck.lint.results import Finding
from dimcheck.project.source.edits import compatible


def one_for_each_cause(findings: Sequence[Finding]) -> list[Finding]:
    groups: defaultdict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        groups[finding.cause, finding.confidence].append(finding)
    shown = []
    for finding in findings:
        group = groups[finding.cause, finding.confidence]
        if not finding.cause or len(group) < finding.repeats:
            shown.append(finding)
        elif finding is group[0]:
            shown.append(_for_all(group))
    return shown


def _for_all(group: list[Finding]) -> Finding:
    first, *others = group
    fix = first.fix
    if fix:
        fixes = [finding.fix for finding in group if finding.fix and finding.fix.safe >= fix.safe]
        edits, count = compatible(fixes)
        fix = fix._replace(title=f"{fix.title}, in {count} places", edits=tuple(edits)) if count > 1 else fix
    places = f"{len(others)} more place{'s' * (len(others) > 1)}"
    message = f"{first.message}; and likewise in {places}"
    return first._replace(message=message, fix=fix, others=tuple(finding.span for finding in others))
