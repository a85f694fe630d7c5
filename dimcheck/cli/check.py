"""`dimcheck check`."""

import math
import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from contextlib import closing
from typing import TextIO

from dimcheck.cli import diffs, failures, machine_formats, notes, text_formats
from dimcheck.cli.summaries import statistics, summary, understood
from dimcheck.cli.terminal import Palette, ProgressBar, count, is_terminal, visible
from dimcheck.lint.results import SourceError
from dimcheck.project.checker import Checker, Report
from dimcheck.project.config.selection import Selection, selector_fault
from dimcheck.project.config.settings import Overrides
from dimcheck.project.errors import UsageError
from dimcheck.project.files.disk import shown
from dimcheck.project.fixing import Fixed, fix_files
from dimcheck.project.running.jobs import Failure
from dimcheck.project.source.sources import Source, load_source, size_limit

# Counting the operands of this many characters takes no time that a person would notice.
_COUNTED_FOR_A_PERSON = 30_000


def check(options: Namespace) -> int:
    reads_stdin = "-" in options.paths or options.stdin_filename is not None
    _refuse_conflicts(options, reads_stdin)
    checker = Checker(
        _overrides(options),
        jobs=options.jobs,
        use_cache=not options.no_cache,
        cache_folder=options.cache_dir,
        counts_up_to=math.inf if options.statistics else _COUNTED_FOR_A_PERSON * is_terminal(sys.stdout),
    )
    with checker, closing(ProgressBar(sys.stderr)) as bar:
        if options.show_files:
            return _show_files(checker, options)
        if options.write_baseline:
            reports, written = checker.write_baselines(_discover(checker, options.paths), bar.update)
            bar.close()
            return _report_baselines(reports, written, _remarks(checker, reports, options))
        if reads_stdin:
            fixed = _check_stdin(checker, options, bar)
        else:
            fixed = _check(checker, _discover(checker, options.paths), options, bar)
        remarks = _remarks(checker, fixed.reports, options)

    if options.diff:
        _print_diffs(fixed, remarks)
    else:
        # With standard input, the fixed source takes up standard output.
        _print_findings(fixed, remarks, options, sys.stderr if reads_stdin and options.fix else sys.stdout)
    if any(report.failures for report in fixed.reports):
        return 2
    is_clean = not any(report.findings for report in fixed.reports) and not (options.diff and fixed.changes)
    return 0 if is_clean or options.exit_zero else 1


def _refuse_conflicts(options: Namespace, reads_stdin: bool) -> None:
    if reads_stdin and set(options.paths) - {"-"}:
        raise UsageError("standard input cannot be checked together with other paths")
    if options.write_baseline and (reads_stdin or options.fix or options.diff or options.no_baseline):
        raise UsageError("--write-baseline cannot be used with --fix, --diff, --no-baseline or standard input")
    if options.show_files and (reads_stdin or options.fix or options.diff or options.write_baseline):
        raise UsageError("--show-files cannot be used with --fix, --diff, --write-baseline or standard input")
    if options.diff and (options.statistics or options.format not in ("full", "concise")):
        raise UsageError("--diff prints only a diff, so it cannot be used with --statistics or that --format")


def _overrides(options: Namespace) -> Overrides:
    selection = Selection(options.select, options.extend_select, options.ignore)
    for option, selectors in zip(("--select", "--extend-select", "--ignore"), selection, strict=True):
        if fault := selector_fault(selectors or ()):
            raise UsageError(f"{option}: {fault}")
    baseline = options.baseline and os.path.abspath(options.baseline)
    return Overrides(
        selection,
        options.exclude,
        baseline,
        not options.no_baseline,
        options.min_confidence,
        options.python,
        options.config,
    )


def _discover(checker: Checker, paths: Sequence[str]) -> list[str]:
    files = checker.discover(paths or ["."])
    if not files:
        print("warning: no Python files to check; they may all be excluded or ignored", file=sys.stderr)
    return files


def _show_files(checker: Checker, options: Namespace) -> int:
    files = _discover(checker, options.paths)
    if missing := next((path for path in files if not os.path.lexists(path)), None):
        raise UsageError(f"{shown(missing)}: no such file or directory")
    _print(notes.configurations(checker, files) if options.verbose else (), sys.stderr)
    _print((text_formats.location(path, None) for path in files), sys.stdout)
    return 0


def _check(
    checker: Checker, paths: list[str], options: Namespace, bar: ProgressBar, piped: dict[str, bytes] | None = None
) -> Fixed:
    def run() -> list[Report]:
        return list(map(_citing_cells, checker.check(paths, bar.update)))

    if options.fix or options.diff:
        return fix_files(checker, run, unsafe=options.unsafe_fixes, write=not (options.diff or piped), piped=piped)
    return Fixed(run(), {})


def _citing_cells(report: Report) -> Report:
    source = report.source
    if source is None or source.notebook is None:
        return report
    findings = [
        finding._replace(message=source.worded(finding.message, source.cell_of(finding.span.line)))
        for finding in report.findings
    ]
    return report._replace(findings=findings)


def _check_stdin(checker: Checker, options: Namespace, bar: ProgressBar) -> Fixed:
    if not sys.stdin:
        raise UsageError("standard input is closed")
    path = os.path.abspath(options.stdin_filename or "-")
    echoes = options.fix and not options.diff
    data = sys.stdin.buffer.read(-1 if echoes else size_limit(path) + 1)
    fixed = Fixed([], {})
    try:
        if not checker.is_excluded(path):
            checker.overlay(path, load_source(path, data))
            fixed = _check(checker, [path], options, bar, {path: data})
    except SourceError as error:
        fixed = Fixed([Report(path, Source(""), Failure(error.reason, error.line, error.column))], {})
    finally:
        # An editor replaces its buffer with this, so the text goes back whatever has happened.
        if echoes:
            sys.stdout.buffer.write(fixed.changes[path].new_data if fixed.changes else data)
    return fixed


def _print(lines: Iterable[str], stream: TextIO) -> None:
    stream.writelines(line + "\n" for line in lines)
    stream.flush()


def _remarks(checker: Checker, reports: Sequence[Report], options: Namespace) -> list[str]:
    """The lines for standard error: what was not checked, and why."""
    paint, paths = Palette(sys.stderr), [report.path for report in reports]
    lines = (
        [*notes.configurations(checker, paths), *notes.unfollowed_imports(checker, paths)] if options.verbose else []
    )
    lines += notes.unmatched_signatures(checker.unmatched_signatures(reports))
    if options.format not in ("full", "concise"):
        # A program that reads these finds one line for each.
        return [*lines, *text_formats.failures(reports, paint)]
    lines += failures.grouped(reports, paint, in_full=options.verbose)
    return [*lines, *failures.advice(checker.exclusions(failures.excludable(reports)), paint)]


def _print_findings(fixed: Fixed, remarks: Sequence[str], options: Namespace, stream: TextIO) -> None:
    reports = fixed.reports
    is_for_people = options.format in ("full", "concise")
    if options.format == "sarif":
        from dimcheck.cli.sarif import sarif

        _print(sarif(reports), stream)
    elif not is_for_people:
        _print((machine_formats.json_array if options.format == "json" else machine_formats.github)(reports), stream)
    elif not options.statistics:
        render = text_formats.full if options.format == "full" else text_formats.concise
        _print(render(reports, Palette(stream)), stream)
    if options.statistics:
        _print(statistics(reports), stream if is_for_people else sys.stderr)
    _print(remarks, sys.stderr)
    if is_for_people:
        # In the concise format every line of the output is a finding.
        fixes = sum(change.fixes for change in fixed.changes.values())
        closing_stream = stream if options.format == "full" else sys.stderr
        _print(summary(reports, fixes), closing_stream)
        if is_terminal(closing_stream) and not options.statistics:
            _print(understood(reports), closing_stream)


def _print_diffs(fixed: Fixed, remarks: Sequence[str]) -> None:
    paint = Palette(sys.stdout)
    is_displayed = sys.stdout.isatty() or "GITHUB_ACTIONS" in os.environ
    for path, change in sorted(fixed.changes.items()):
        if is_displayed:
            _print(diffs.displayed(path, change, paint), sys.stdout)
        else:
            sys.stdout.buffer.writelines(diffs.patch(path, change))
    sys.stdout.flush()
    _print(remarks, sys.stderr)
    fixes = count(sum(change.fixes for change in fixed.changes.values()), "finding")
    left = sum(len(report.findings) for report in fixed.reports)
    _print([f"Would fix {fixes} in {count(len(fixed.changes), 'file')}, and leave {left:,}."], sys.stderr)
    if unsafe := sum(bool(finding.fix) for report in fixed.reports for finding in report.findings):
        _print([f"--unsafe-fixes shows {unsafe:,} more, with changes to computed values."], sys.stderr)


def _report_baselines(reports: Sequence[Report], written: Sequence[str], remarks: Sequence[str]) -> int:
    _print(remarks, sys.stderr)
    if written:
        findings = count(sum(len(report.findings) for report in reports), "finding")
        _print([f"Accepted {findings} in {', '.join(visible(shown(path)) for path in written)}."], sys.stdout)
    return 2 if any(report.failures for report in reports) else 0
