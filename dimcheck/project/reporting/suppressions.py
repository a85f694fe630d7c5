"""`# dimcheck: ignore[...]` and `# dimcheck: ignore-file[...]` comments."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import islice, product, takewhile
from typing import NamedTuple

from dimcheck.lint.results import Edit, Finding, Fix, Span
from dimcheck.project.config.selection import ALL, selector_fault, selectors_of
from dimcheck.project.source.text import Lines
from dimcheck.rules import all_rules

UNUSED_SUPPRESSION = "unused-suppression"
INVALID_SUPPRESSION = "invalid-suppression"

_START = re.compile(r"#\s*dimcheck\s*:\s*(?=ignore|disable|noqa|skip|off\b)", re.IGNORECASE)
_DIRECTIVE = re.compile(r"ignore(?P<file>-file)?(?:\s*\[(?P<list>[^\[\]#]*)\]|(?=$|\s)(?!\s*[\[(=]))")
_UNBRACKETED = re.compile(r"ignore(?:-file)?[\s:=]+(?P<names>\w[\w-]*(?:[\s,]+\w[\w-]*)*)")
_WHOLE_FILE = 0
_MAX_PER_COMMENT = 10
_FORMS = "write `# dimcheck: ignore[code]` or `# dimcheck: ignore-file[code]`"


class _Suppression(NamedTuple):
    span: Span
    # The line that it applies to.
    scope: int
    # None when the comment is malformed.
    selectors: list[str] | None
    # What stands between the brackets.
    list_span: Span | None = None
    # The rules that it names without brackets.
    unbracketed: Sequence[str] = ()


def apply_suppressions(
    lines: Lines, findings: Sequence[Finding], disabled: Collection[str] = ()
) -> tuple[list[Finding], list[Finding]]:
    """The findings that stand, with those about the comments themselves, and the findings that are silenced.

    A rule that is `disabled` may not have run, so a comment that names it is never called unused.
    """
    suppressions = list(_suppressions(lines))
    if not suppressions:
        return list(findings), []
    offered = {(suppression.scope, name) for suppression in suppressions for name in suppression.selectors or ()}
    used: set[tuple[int, str]] = set()

    def is_silenced(span: Span, selectors: Sequence[str]) -> bool:
        scopes = [_WHOLE_FILE, *range(span.line, lines.comment_line(span.end_line) + 1)]
        matches = offered.intersection(product(scopes, selectors))
        used.update(matches)
        return bool(matches)

    standing: list[Finding] = []
    silenced: list[Finding] = []
    for finding in findings:
        (silenced if is_silenced(finding.span, selectors_of(finding.code)) else standing).append(finding)
    spared = {UNUSED_SUPPRESSION, INVALID_SUPPRESSION, *disabled}
    spared |= {group for code in disabled if (group := all_rules()[code].group)}
    for suppression in suppressions:
        needed = [name for name in suppression.selectors or () if name in spared or (suppression.scope, name) in used]
        # Only its own code silences a fault, or a bare `ignore` could never be found unused.
        if (fault := _fault(lines, suppression, needed)) and not is_silenced(fault.span, [fault.code]):
            standing.append(fault)
    return standing, silenced


def suppressing_edit(lines: Lines, finding: Finding) -> Edit:
    """The edit that silences a finding, by a new comment or by one more code in the comment that is there."""
    line = lines.comment_line(finding.span.line)
    for suppression in _suppressions(lines):
        if suppression.scope == line and suppression.list_span:
            return Edit(suppression.list_span, ", ".join([*(suppression.selectors or ()), finding.code]))
    content = lines.content(line)
    span = Span(line, len(content.rstrip()) + 1, line, len(content) + 1)
    return Edit(span, f"  # dimcheck: ignore[{finding.code}]")


def _suppressions(lines: Lines) -> Iterator[_Suppression]:
    if not _START.search(lines.text):
        return
    for comment in lines.comments.values():
        start, end = lines.offsets(comment)
        for opening in islice(_START.finditer(lines.text, start, end), _MAX_PER_COMMENT):
            bare = _UNBRACKETED.match(lines.text, opening.end(), end)
            if bare and (names := _rules_among(bare["names"].replace(",", " ").split())):
                yield _Suppression(lines.span(opening.start(), bare.end()), comment.line, None, None, names)
                continue
            directive = _DIRECTIVE.match(lines.text, opening.end(), end)
            if directive is None:
                yield _Suppression(lines.span(opening.start(), end), comment.line, None)
                continue
            span = lines.span(opening.start(), directive.end())
            scope = _WHOLE_FILE if directive["file"] else comment.line
            if directive["list"] is None:
                yield _Suppression(span, scope, [ALL])
            else:
                selectors = directive["list"].replace(",", " ").split() or None
                yield _Suppression(span, scope, selectors, lines.span(*directive.span("list")))


def _rules_among(words: list[str]) -> list[str]:
    """The rules that these words start with. A reason may start with a word such as `scale`, but not a code."""
    names = list(takewhile(lambda word: not selector_fault([word]) or _is_like_a_code(word), words))
    return names if names == words or any("-" in name or "_" in name for name in names) else []


def _is_like_a_code(word: str) -> bool:
    from difflib import get_close_matches

    return bool(get_close_matches(word.lower(), all_rules(), n=1, cutoff=0.85))


def _fault(lines: Lines, suppression: _Suppression, needed: list[str]) -> Finding | None:
    span, scope, selectors, list_span, unbracketed = suppression
    if unbracketed:
        message = f"this comment suppresses nothing as written: add brackets, as in `[{', '.join(unbracketed)}]`"
        return Finding(span, INVALID_SUPPRESSION, "warning", message, _FORMS)
    if selectors is None:
        return Finding(span, INVALID_SUPPRESSION, "warning", "this comment suppresses nothing as written", _FORMS)
    if fault := selector_fault(selectors):
        return Finding(span, INVALID_SUPPRESSION, "warning", fault)
    unused = ", ".join(f"`{name}`" for name in selectors if name not in needed)
    if not unused:
        return None
    if needed and list_span:
        fix = Fix(f"Remove {unused} from the comment", True, (Edit(list_span, ", ".join(needed)),))
    else:
        fix = Fix("Remove the comment", True, (_removal(lines, span),))
    where = "in this file" if scope == _WHOLE_FILE else "on this line"
    what = f"no {unused} finding" if list_span else "nothing"
    return Finding(span, UNUSED_SUPPRESSION, "warning", f"there is {what} to suppress {where}", None, fix)


def _removal(lines: Lines, span: Span) -> Edit:
    """Remove the directive, and keep any words or other tool's comment that follow it."""
    content = lines.content(span.line)
    before, after = content[: span.column - 1], content[span.end_column - 1 :].lstrip()
    if after:
        return Edit(span._replace(end_column=len(content) - len(after) + 1), "" if after.startswith("#") else "# ")
    if before.strip():
        return Edit(Span(span.line, len(before.rstrip()) + 1, span.line, len(content) + 1), "")
    return Edit(lines.span(lines.offset(span.line), lines.offset(span.line + 1)), "")
