"""`dimcheck lsp`: the protocol's handlers, and when each open document is checked."""

import asyncio
import contextlib
import os
from collections.abc import Awaitable, Callable, Mapping
from functools import cached_property
from typing import TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from dimcheck.lsp import features
from dimcheck.lsp.positions import Positions
from dimcheck.lsp.session import Session
from dimcheck.project.errors import UsageError
from dimcheck.project.running.jobs import digest
from dimcheck.project.version import version

Result = TypeVar("Result")

# Not every editor can watch files, so the server looks for itself. It only has to stat the files that it has read.
_SECONDS_BETWEEN_LOOKS = 1.0


class Server(LanguageServer):
    def __init__(self) -> None:
        # With whole texts there is no way to drift from the editor's idea of where lines end.
        super().__init__("dimcheck", version(), text_document_sync_kind=types.TextDocumentSyncKind.Full)
        self._texts: dict[str, str] = {}
        self._published: dict[str, list[types.Diagnostic]] = {}
        # The documents to check, the most urgent last.
        self._queue: list[str] = []
        self._has_work = asyncio.Event()
        self._task: asyncio.Task[None] | None = None
        self._last_complaint = ""

    @cached_property
    def session(self) -> Session:
        root = self.workspace.root_path
        with contextlib.suppress(OSError):
            # So that the results are those of `dimcheck check` run in the workspace.
            os.chdir(root or ".")
        return Session(use_cache=root is not None)

    def schedule(self, first: str | None = None) -> None:
        """Check every open document again. Those that a change does not reach are answered from the cache."""
        self._queue = sorted(self._texts, key=lambda uri: uri == first)
        self._has_work.set()
        self._task = self._task or asyncio.ensure_future(self._keep_checking())

    def set_text(self, uri: str, text: str | None) -> None:
        """Take a document's new text or, given None, close it."""
        self._published.pop(uri, None)
        if text is None:
            self._texts.pop(uri, None)
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))
        else:
            self._texts[uri] = text
        self.schedule(uri)

    async def ask(
        self, uri: str, question: Callable[[str, Mapping[str, str]], Awaitable[Result]]
    ) -> tuple[Result | None, Positions]:
        """The session's answer about a document. There is none if it failed, or the text has changed meanwhile."""
        text = self._texts.get(uri)
        positions = Positions(text or "", self.workspace.position_encoding or "utf-16")
        if text is None:
            return None, positions
        try:
            answer = await question(_path(uri), {_path(other): text for other, text in self._texts.items()})
        except Exception as error:
            self._complain(str(error) if isinstance(error, UsageError) else f"internal error on {uri}: {error!r}")
            return None, positions
        return answer if self._texts.get(uri) == text else None, positions

    async def _keep_checking(self) -> None:
        while True:
            while self._queue:
                await self._check(self._queue.pop())
            self._has_work.clear()
            try:
                await asyncio.wait_for(self._has_work.wait(), _SECONDS_BETWEEN_LOOKS)
            except TimeoutError:
                if self._texts and await self.session.has_disk_changed():
                    self.schedule()

    async def _check(self, uri: str) -> None:
        text = self._texts[uri]
        report, positions = await self.ask(uri, self.session.report)
        if self._texts.get(uri) != text:
            return
        if report:
            self._last_complaint = ""
        diagnostics = features.diagnostics(report, positions) if report else []
        if self._published.get(uri) != diagnostics:
            self._published[uri] = diagnostics
            number = self.workspace.get_text_document(uri).version
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, number))

    def _complain(self, message: str) -> None:
        if message != self._last_complaint:
            self._last_complaint = message
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, f"dimcheck: {message}"))


def _path(uri: str) -> str:
    """A document that is not a file is checked as if it lay in the workspace's folder."""
    path = to_fs_path(uri) if uri.startswith("file:") else None
    return os.path.abspath(path or f"untitled-{digest(uri)}.py")


def _changed(server: Server, params: types.DidOpenTextDocumentParams | types.DidChangeTextDocumentParams) -> None:
    uri = params.text_document.uri
    server.set_text(uri, server.workspace.get_text_document(uri).source)


def _closed(server: Server, params: types.DidCloseTextDocumentParams) -> None:
    server.set_text(params.text_document.uri, None)


async def _code_actions(server: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    uri = params.text_document.uri
    if params.context.only and types.CodeActionKind.QuickFix not in params.context.only:
        return []
    report, positions = await server.ask(uri, server.session.report)
    return list(features.code_actions(report, uri, params.range, positions)) if report else []


async def _hover(server: Server, params: types.HoverParams) -> types.Hover | None:
    inferred, positions = await server.ask(params.text_document.uri, server.session.infer)
    documents = server.client_capabilities.text_document
    formats = (documents and documents.hover and documents.hover.content_format) or ()
    return features.hover(inferred or (), params.position, positions, types.MarkupKind.Markdown in formats)


async def _inlay_hints(server: Server, params: types.InlayHintParams) -> list[types.InlayHint]:
    inferred, positions = await server.ask(params.text_document.uri, server.session.infer)
    return features.inlay_hints(inferred or (), params.range, positions)


def serve() -> int:
    server = Server()
    quick_fixes = types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix])
    server.feature(types.TEXT_DOCUMENT_CODE_ACTION, quick_fixes)(_code_actions)
    server.feature(types.TEXT_DOCUMENT_HOVER)(_hover)
    server.feature(types.TEXT_DOCUMENT_INLAY_HINT)(_inlay_hints)
    server.feature(types.TEXT_DOCUMENT_DID_OPEN)(_changed)
    server.feature(types.TEXT_DOCUMENT_DID_CHANGE)(_changed)
    server.feature(types.TEXT_DOCUMENT_DID_CLOSE)(_closed)
    for event in (
        types.TEXT_DOCUMENT_DID_SAVE,
        types.WORKSPACE_DID_CHANGE_WATCHED_FILES,
        types.WORKSPACE_DID_CHANGE_CONFIGURATION,
    ):
        server.feature(event)(lambda _: server.schedule())
    try:
        server.start_io()
    finally:
        if "session" in vars(server):
            server.session.close()
    return 0
