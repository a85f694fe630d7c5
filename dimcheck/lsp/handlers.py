"""The protocol's messages, each with what the server does on it."""

from collections.abc import Callable
from typing import Any

from lsprotocol import types

from dimcheck.lsp import findings, units
from dimcheck.lsp.server import Server


def serve() -> int:
    server = Server()
    options = {types.TEXT_DOCUMENT_CODE_ACTION: types.CodeActionOptions([types.CodeActionKind.QuickFix])}
    for method, handler in _HANDLERS.items():
        server.feature(method, options.get(method))(handler)
    try:
        server.start_io()
    finally:
        if "session" in vars(server):
            server.session.close()
    return server.exit_status


def _initialize(server: Server, _: object) -> None:
    server.enter_workspace()


def _shut_down(server: Server, *_: object) -> None:
    server.was_shut_down = True


def _exit(server: Server, *_: object) -> None:
    server.exit_status = 0 if server.was_shut_down else 1


def _opened(server: Server, params: types.DidOpenTextDocumentParams) -> None:
    server.documents.open(params.text_document)
    server.schedule(params.text_document.uri)


def _changed(server: Server, params: types.DidChangeTextDocumentParams) -> None:
    server.documents.change(params.text_document, params.content_changes)
    server.schedule(params.text_document.uri)


def _closed(server: Server, params: types.DidCloseTextDocumentParams) -> None:
    server.documents.close(params.text_document.uri)
    server.schedule()


def _notebook_opened(server: Server, params: types.DidOpenNotebookDocumentParams) -> None:
    server.documents.open_notebook(params.notebook_document, params.cell_text_documents)
    server.schedule(params.notebook_document.uri)


def _notebook_changed(server: Server, params: types.DidChangeNotebookDocumentParams) -> None:
    if params.change.cells:
        server.documents.change_notebook(params.notebook_document.uri, params.change.cells)
        server.schedule(params.notebook_document.uri)


def _notebook_closed(server: Server, params: types.DidCloseNotebookDocumentParams) -> None:
    server.documents.close_notebook(params.notebook_document.uri)
    server.schedule()


def _look_again(server: Server, _: object) -> None:
    server.schedule()


async def _code_actions(server: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    uri = params.text_document.uri
    if params.context.only and types.CodeActionKind.QuickFix not in params.context.only:
        return []
    answer = await server.ask(uri, server.session.report)
    return list(findings.code_actions(*answer, uri, params.range)) if answer else []


async def _hover(server: Server, params: types.HoverParams) -> types.Hover | None:
    uri = params.text_document.uri
    documents = server.client_capabilities.text_document
    formats = (documents and documents.hover and documents.hover.content_format) or ()
    if answer := await server.ask(uri, server.session.infer):
        inference, view = answer
        return units.hover(inference.units, view, uri, params.position, types.MarkupKind.Markdown in formats)
    return None


async def _inlay_hints(server: Server, params: types.InlayHintParams) -> list[types.InlayHint]:
    uri = params.text_document.uri
    if answer := await server.ask(uri, server.session.infer):
        inference, view = answer
        return units.inlay_hints(inference.units, view, uri, params.range)
    return []


_HANDLERS: dict[str, Callable[..., Any]] = {
    types.INITIALIZE: _initialize,
    types.SHUTDOWN: _shut_down,
    types.EXIT: _exit,
    types.TEXT_DOCUMENT_DID_OPEN: _opened,
    types.TEXT_DOCUMENT_DID_CHANGE: _changed,
    types.TEXT_DOCUMENT_DID_CLOSE: _closed,
    types.TEXT_DOCUMENT_DID_SAVE: _look_again,
    types.NOTEBOOK_DOCUMENT_DID_OPEN: _notebook_opened,
    types.NOTEBOOK_DOCUMENT_DID_CHANGE: _notebook_changed,
    types.NOTEBOOK_DOCUMENT_DID_CLOSE: _notebook_closed,
    types.WORKSPACE_DID_CHANGE_WATCHED_FILES: _look_again,
    types.WORKSPACE_DID_CHANGE_CONFIGURATION: _look_again,
    types.TEXT_DOCUMENT_CODE_ACTION: _code_actions,
    types.TEXT_DOCUMENT_HOVER: _hover,
    types.TEXT_DOCUMENT_INLAY_HINT: _inlay_hints,
}
