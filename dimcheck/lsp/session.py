"""The checker behind the server. It runs on a thread of its own, so the server always keeps reading."""

import asyncio
import contextlib
import json
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple, TypeVar

from dimcheck.lint.results import Finding, InferredUnit, Span
from dimcheck.lsp.documents import File
from dimcheck.lsp.mending import mended
from dimcheck.lsp.positions import BYTE_ORDER_MARK
from dimcheck.project.checker import Checker, Report
from dimcheck.project.errors import UsageError
from dimcheck.project.reporting.suppressions import UNUSED_SUPPRESSION
from dimcheck.project.running.jobs import Failure
from dimcheck.project.source.notebooks import Notebook
from dimcheck.project.source.sources import Source

Result = TypeVar("Result")


class Inference(NamedTuple):
    source: Source
    units: Sequence[InferredUnit]


class _Overlay(NamedTuple):
    """What is checked in place of a file. If that is half typed: its syntax error, and the lines left out for it."""

    file: File
    source: Source
    failure: Failure | None = None
    set_aside: frozenset[int] = frozenset()

    def is_intact(self, span: Span) -> bool:
        return not self.set_aside or self.set_aside.isdisjoint(range(span.line, span.end_line + 1))


class Session:
    """Each call takes every open file, since one may import another."""

    def __init__(self, use_cache: bool) -> None:
        self._checker = Checker(use_cache=use_cache)
        self._thread = ThreadPoolExecutor(1)
        self._overlays: dict[str, _Overlay] = {}
        # The paths whose new text has not yet been seen to parse.
        self._unchecked: set[str] = set()
        self._has_met_change = False

    async def report(self, file: File, files: Collection[File]) -> Report | None:
        """The report on a half-typed file has both a failure and the findings in the rest of it."""
        return await self._run(file, files, self._report)

    async def infer(self, file: File, files: Collection[File]) -> Inference | None:
        return await self._run(file, files, self._infer)

    async def has_disk_changed(self) -> bool:
        """Since this was last asked. A change that was met while answering for one document concerns the others too."""

        def look() -> bool:
            has_changed, self._has_met_change = self._checker.refresh() or self._has_met_change, False
            return has_changed

        return await asyncio.wrap_future(self._thread.submit(look))

    def close(self) -> None:
        self._checker.close()
        self._thread.shutdown(cancel_futures=True)

    async def _run(self, file: File, files: Collection[File], call: Callable[[_Overlay], Result]) -> Result | None:
        def run() -> Result | None:
            self._has_met_change |= self._checker.refresh()
            self._take(files)
            return None if self._checker.is_excluded(file.path) else call(self._overlays[file.path])

        return await asyncio.wrap_future(self._thread.submit(run))

    def _take(self, files: Collection[File]) -> None:
        for closed in self._overlays.keys() - {file.path for file in files}:
            del self._overlays[closed]
            self._unchecked.discard(closed)
            self._checker.overlay(closed, None)
        for file in files:
            if file.path not in self._overlays or self._overlays[file.path].file != file:
                self._lay(_Overlay(file, _source_of(file)))
                self._unchecked.add(file.path)
        for path in sorted(self._unchecked):
            # A bad configuration is told for the file that it belongs to, and must not hold up the others.
            with contextlib.suppress(UsageError):
                self._mend(self._overlays[path])
                self._unchecked.remove(path)

    def _lay(self, overlay: _Overlay) -> None:
        self._overlays[overlay.file.path] = overlay
        self._checker.overlay(overlay.file.path, overlay.source)

    def _mend(self, overlay: _Overlay) -> None:
        if self._checker.is_excluded(overlay.file.path):
            return
        failure = next(iter(self._checker.check([overlay.file.path])[0].failures), None)
        if failure and failure.line and failure.reason.startswith("syntax error"):
            text, set_aside = mended(overlay.source.text)
            self._lay(_Overlay(overlay.file, Source(text, overlay.source.notebook), failure, set_aside))

    def _report(self, overlay: _Overlay) -> Report:
        [report] = self._checker.check([overlay.file.path])
        report = report._replace(source=overlay.source)
        if not overlay.failure:
            return report
        # What a comment suppresses may be missing only because its evidence has been set aside.
        kept = [one for one in report.findings if overlay.is_intact(one.span) and one.code != UNUSED_SUPPRESSION]
        return report._replace(failure=overlay.failure, findings=[_with_sound_fix(one, overlay) for one in kept])

    def _infer(self, overlay: _Overlay) -> Inference:
        units = self._checker.infer(overlay.file.path)
        return Inference(overlay.source, [unit for unit in units if overlay.is_intact(unit.span)])


def _source_of(file: File) -> Source:
    if not file.is_notebook:
        return Source(file.documents[0].text.removeprefix(BYTE_ORDER_MARK))
    cells = [{"cell_type": "code", "source": document.text} for document in file.documents]
    notebook = Notebook(json.dumps({"cells": cells}))
    return Source(notebook.text, notebook)


def _with_sound_fix(finding: Finding, overlay: _Overlay) -> Finding:
    is_sound = finding.fix and all(overlay.is_intact(edit.span) for edit in finding.fix.edits)
    return finding if is_sound else finding._replace(fix=None)
