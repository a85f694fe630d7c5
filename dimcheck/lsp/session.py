"""The checker behind the server. It runs on a thread of its own, so the server always keeps reading."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from dimcheck.lint.results import InferredUnit
from dimcheck.lsp.positions import BYTE_ORDER_MARK
from dimcheck.project.checker import Checker, Report
from dimcheck.project.source.sources import NOTEBOOK_SUFFIX, Source

Result = TypeVar("Result")


class Session:
    """Each call takes the text of every open document by its path, since one may import another."""

    def __init__(self, use_cache: bool) -> None:
        self._checker = Checker(use_cache=use_cache)
        self._thread = ThreadPoolExecutor(1)
        self._texts: Mapping[str, str] = {}
        self._has_met_change = False

    async def report(self, path: str, texts: Mapping[str, str]) -> Report | None:
        return await self._run(path, texts, lambda: self._checker.check([path])[0])

    async def infer(self, path: str, texts: Mapping[str, str]) -> Sequence[InferredUnit]:
        return await self._run(path, texts, lambda: self._checker.infer(path)) or ()

    async def has_disk_changed(self) -> bool:
        """Since this was last asked. A change that was met while answering for one document concerns the others too."""

        def look() -> bool:
            has_changed, self._has_met_change = self._checker.refresh() or self._has_met_change, False
            return has_changed

        return await asyncio.wrap_future(self._thread.submit(look))

    def close(self) -> None:
        self._checker.close()
        self._thread.shutdown(cancel_futures=True)

    async def _run(self, path: str, texts: Mapping[str, str], call: Callable[[], Result]) -> Result | None:
        def run() -> Result | None:
            self._has_met_change |= self._checker.refresh()
            for closed in self._texts.keys() - texts.keys():
                self._checker.overlay(closed, None)
            for opened, text in texts.items():
                if self._texts.get(opened) != text:
                    self._checker.overlay(opened, Source(text.removeprefix(BYTE_ORDER_MARK)))
            self._texts = texts
            # A notebook that is open as one document is its JSON, not code.
            return None if path.endswith(NOTEBOOK_SUFFIX) or self._checker.is_excluded(path) else call()

        return await asyncio.wrap_future(self._thread.submit(run))
