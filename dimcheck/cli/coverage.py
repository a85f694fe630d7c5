"""`dimcheck coverage`."""

import os
import sys
from argparse import Namespace
from contextlib import closing
from fractions import Fraction
from functools import partial

from dimcheck.cli import coverage_formats, text_formats
from dimcheck.cli.terminal import Palette, ProgressBar, percent, visible
from dimcheck.coverage.files import cover, total
from dimcheck.coverage.ranking import suggest
from dimcheck.project.checker import Checker
from dimcheck.project.config.settings import Overrides
from dimcheck.project.errors import UsageError, os_reason
from dimcheck.project.files.disk import shown, write_atomically
from dimcheck.project.running.jobs import Mode


def coverage(options: Namespace) -> int:
    _refuse_conflicts(options)
    overrides = Overrides(exclude=options.exclude, python=options.python, config=options.config)
    checker = Checker(overrides, jobs=options.jobs, use_cache=not options.no_cache, cache_folder=options.cache_dir)
    with checker, closing(ProgressBar(sys.stderr)) as bar:
        if not (paths := checker.discover(options.paths or ["."])):
            raise UsageError("no Python files to measure; they may all be excluded or ignored")
        # The shares alone come from the results that `check` has cached.
        files = cover(checker, paths, Mode.SURVEY if options.suggestions or options.html else Mode.COUNTED, bar.update)
        inferred = checker.outcomes(paths, Mode.INFERRED, bar.update) if options.html else {}
        trying = partial(bar.update, doing="Trying", things="declarations")
        suggestions = suggest(checker, files, options.suggestions, trying)

    if options.format == "json":
        print(coverage_formats.json_object(files, suggestions))
    else:
        print("\n".join(coverage_formats.text(files, suggestions, Palette(sys.stdout))))
    sys.stdout.flush()
    for line in text_formats.failures([file.report for file in files], Palette(sys.stderr)):
        print(line, file=sys.stderr)
    if options.html:
        from dimcheck.cli.coverage_page import page

        _write(options.html, page(files, suggestions, {path: outcome.inferred for path, outcome in inferred.items()}))

    known, operands = total(file.tally for file in files)
    if is_under := options.fail_under is not None and 100 * known < Fraction(options.fail_under) * operands:
        print(f"The share of {percent(known, operands)} is under {options.fail_under}%.", file=sys.stderr)
    return 2 if any(file.report.failures for file in files) else int(is_under)


def _refuse_conflicts(options: Namespace) -> None:
    if "-" in options.paths:
        raise UsageError("coverage measures files and folders, not standard input")
    # In `--html main.py` the file was meant to be measured, not overwritten.
    if options.html is not None and not options.html.lower().endswith((".html", ".htm")):
        raise UsageError(f"--html: the page's name must end in .html, not {options.html!r}; put paths before --html")


def _write(path: str, text: str) -> None:
    try:
        write_atomically(os.path.abspath(path), text.encode("utf-8", "backslashreplace"))
    except OSError as error:
        raise UsageError(f"cannot write {path}: {os_reason(error)}") from None
    print(f"Wrote {visible(shown(os.path.abspath(path)))}.", file=sys.stderr)
