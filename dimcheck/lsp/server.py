"""`dimcheck lsp`: when each open file is checked, and what the editor is told of it."""

import asyncio
import contextlib
import os
from collections.abc import Awaitable, Callable, Collection
from functools import cached_property
from typing import TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from dimcheck.lsp import findings
from dimcheck.lsp.documents import Documents, File
from dimcheck.lsp.session import Inference, Session
from dimcheck.lsp.view import View
from dimcheck.project.checker import Report
from dimcheck.project.errors import UsageError
from dimcheck.project.version import version

Answer = TypeVar("Answer", Report, Inference)

# Not every editor can watch files, so the server looks for itself. It only has to stat the files that it has read.
_SECONDS_BETWEEN_LOOKS = 1.0
_PYTHON_CELLS = types.NotebookDocumentFilterWithNotebook("*", [types.NotebookCellLanguage("python")])
_NOTEBOOKS = types.NotebookDocumentSyncOptions([_PYTHON_CELLS])


class Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("dimcheck", version(), notebook_document_sync=_NOTEBOOKS)
        self.documents = Documents()
        self.was_shut_down = False
        self.exit_status = 0
        self._published: dict[str, tuple[int, list[types.Diagnostic]]] = {}
        # The files to check, the most urgent last.
        self._queue: list[str] = []
        self._has_work = asyncio.Event()
        self._task: asyncio.Task[None] | None = None
        self._refresh: asyncio.Task[None] | None = None
        self._last_complaint = ""

    @cached_property
    def session(self) -> Session:
        return Session(use_cache=self.workspace.root_path is not None)

    def enter_workspace(self) -> None:
        self.documents.encoding = self.workspace.position_encoding or self.documents.encoding
        with contextlib.suppress(OSError):
            # So that the results are those of `dimcheck check` run in the workspace.
            os.chdir(self.workspace.root_path or ".")

    def schedule(self, first: str | None = None) -> None:
        """Check every open file again. Those that a change does not reach are answered from the cache."""
        files = self.documents.files()
        for closed in self._published.keys() - {one.uri for file in files.values() for one in file.documents}:
            del self._published[closed]
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(closed, []))
        self._queue = sorted(files, key=lambda uri: uri == first)
        self._has_work.set()
        self._task = self._task or asyncio.ensure_future(self._keep_checking())

    async def ask(
        self, uri: str, question: Callable[[File, Collection[File]], Awaitable[Answer | None]]
    ) -> tuple[Answer, View] | None:
        """The session's answer about a document's file. There is none if it failed, or the text changed meanwhile."""
        owner, files = self.documents.owner(uri), self.documents.files()
        file = files.get(owner)
        if file is None or (uri != owner and all(document.uri != uri for document in file.documents)):
            return None
        try:
            answer = await question(file, files.values())
        except Exception as error:
            self._complain(str(error) if isinstance(error, UsageError) else f"internal error on {uri}: {error!r}")
            return None
        if answer is None or self.documents.files().get(owner) != file:
            return None
        return answer, View(file, answer.source, self.documents.encoding)

    async def _keep_checking(self) -> None:
        while True:
            if self._queue:
                while self._queue:
                    await self._check(self._queue.pop())
                self._refresh_hints()
            self._has_work.clear()
            try:
                await asyncio.wait_for(self._has_work.wait(), _SECONDS_BETWEEN_LOOKS)
            except TimeoutError:
                if self._published and await self.session.has_disk_changed():
                    self.schedule()

    async def _check(self, uri: str) -> None:
        file = self.documents.files()[uri]
        answer = await self.ask(uri, self.session.report)
        if self.documents.files().get(uri) != file:
            return
        if answer:
            self._last_complaint = ""
        found = findings.diagnostics(*answer) if answer else {}
        for document in file.documents:
            diagnostics = found.get(document.uri, [])
            if self._published.get(document.uri) != (document.version, diagnostics):
                self._published[document.uri] = document.version, diagnostics
                parameters = types.PublishDiagnosticsParams(document.uri, diagnostics, document.version)
                self.text_document_publish_diagnostics(parameters)

    def _refresh_hints(self) -> None:
        """An editor asks anew only about the text that changed, though other cells and files may depend on it."""

        async def refresh() -> None:
            with contextlib.suppress(JsonRpcException):
                await self.workspace_inlay_hint_refresh_async(None)

        workspace = self.client_capabilities.workspace
        if workspace and workspace.inlay_hint and workspace.inlay_hint.refresh_support and not self.was_shut_down:
            self._refresh = asyncio.ensure_future(refresh())

    def _complain(self, message: str) -> None:
        if message != self._last_complaint:
            self._last_complaint = message
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, f"dimcheck: {message}"))
