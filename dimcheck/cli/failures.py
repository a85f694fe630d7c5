"""The files that could not be checked: grouped by cause, with the way to exclude them."""

import json
import os
import re
from collections.abc import Iterator, Mapping, Sequence

from dimcheck.cli.terminal import Palette, count, visible
from dimcheck.cli.text_formats import failure_place, location
from dimcheck.project.checker import Report
from dimcheck.project.files.disk import shown
from dimcheck.project.running.jobs import Failure

_MAX_LISTED = 10
# Reasons that differ in their details and have one cause. The first that matches holds.
_CAUSES = {
    "Python 2 syntax": r"syntax error: (Missing parentheses in call|multiple exception types|leading zeros in decimal"
    r"|(Function|Lambda expression) parameters cannot be parenthesized)",
    "inconsistent indentation": r"syntax error: (inconsistent use of tabs|unindent does not|unexpected (un)?indent)",
    "a syntax error": r"syntax error",
    "an encoding that Python cannot read": r"byte 0x|saved as UTF|bad coding line|holds a null|it has a UTF-8",
    "not a valid notebook": r"not a valid notebook",
}


def excludable(reports: Sequence[Report]) -> list[str]:
    """The files that failed as a whole, for a reason that lies in them."""
    return [
        report.path
        for report in reports
        if report.failure and not report.failure.reason.startswith("not fixed") and os.path.lexists(report.path)
    ]


def grouped(reports: Sequence[Report], paint: Palette, *, in_full: bool) -> Iterator[str]:
    groups: dict[tuple[str, str], list[tuple[str, str]]] = {}
    for report in reports:
        for failure in report.failures:
            noun = "file" if failure is report.failure else "notebook cell"
            where = location(report.path, failure_place(report, failure))
            groups.setdefault((noun, _cause(failure)), []).append((where, failure.reason))
    label = paint("error", "error")
    for (noun, cause), members in sorted(groups.items(), key=lambda group: -len(group[1])):
        if len(members) == 1:
            yield f"{label}: {members[0][0]}: {visible(members[0][1])}"
            continue
        yield f"{label}: {count(len(members), noun)}: {visible(cause)}"
        listed = members if in_full else members[:_MAX_LISTED]
        yield from (f"  {where}" if reason == cause else f"  {where}: {visible(reason)}" for where, reason in listed)
        if len(listed) < len(members):
            yield f"  and {len(members) - len(listed):,} more, which --verbose lists"


def advice(exclusions: Mapping[str, Sequence[str]], paint: Palette) -> Iterator[str]:
    for file, patterns in exclusions.items():
        where = f"the [tool.dimcheck] table of {visible(shown(file))}"
        yield f"{paint('help', 'help')}: to pass over what cannot be checked, add this to {where}:"
        yield f"  extend-exclude = {visible(json.dumps(patterns, ensure_ascii=False))}"


def _cause(failure: Failure) -> str:
    return next((cause for cause, sign in _CAUSES.items() if re.match(sign, failure.reason)), failure.reason)
