"""What an editor does with a document, through a real client."""

import asyncio
import re

from lsprotocol import types


async def until(condition):
    async with asyncio.timeout(60):
        while not condition():
            await asyncio.sleep(0.01)


class Document:
    def __init__(self, client, uri, text):
        self.client, self.uri, self.text, self.version = client, uri, text, 1
        self.identifier = types.TextDocumentIdentifier(uri)

    def open(self):
        item = types.TextDocumentItem(self.uri, "python", 1, self.text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return self

    def type(self, text):
        self.text, self.version = text, self.version + 1
        self.client.diagnostics.pop(self.uri, None)
        identifier = types.VersionedTextDocumentIdentifier(self.version, self.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(identifier, [change]))

    def close(self):
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.identifier))

    async def shows(self, *codes):
        published = self.client.diagnostics
        await until(lambda: self.uri in published and tuple(d.code for d in published[self.uri]) == codes)
        return published[self.uri]

    async def actions(self, diagnostic):
        context = types.CodeActionContext([diagnostic])
        parameters = types.CodeActionParams(self.identifier, diagnostic.range, context)
        return await self.client.text_document_code_action_async(parameters)

    async def hover(self, line, character):
        parameters = types.HoverParams(self.identifier, types.Position(line, character))
        return await self.client.text_document_hover_async(parameters)

    async def hover_on(self, marked):
        """The text of the hover at the `|` in a piece of the document."""
        above = self.text[: self.text.index(marked.replace("|", "")) + marked.index("|")].split("\n")
        answer = await self.hover(len(above) - 1, len(above[-1]))
        return answer and answer.contents.value

    async def hints(self):
        """Each hint, after the name that it follows."""
        whole = types.Range(types.Position(0, 0), types.Position(9999, 0))
        hints = await self.client.text_document_inlay_hint_async(types.InlayHintParams(self.identifier, whole))
        lines = self.text.split("\n")
        before = (lines[hint.position.line][: hint.position.character] for hint in hints)
        return [f"{re.search(r'[A-Za-z_.]+$', text)[0]} {hint.label}" for text, hint in zip(before, hints, strict=True)]

    def edited(self, action):
        lines = [line.encode("utf-16-le") for line in self.text.split("\n")]
        for edit in sorted(action.edit.changes[self.uri], key=lambda edit: edit.range.start, reverse=True):
            start, end = edit.range.start, edit.range.end
            before, after = lines[start.line][: 2 * start.character], lines[end.line][2 * end.character :]
            lines[start.line : end.line + 1] = [before + edit.new_text.encode("utf-16-le") + after]
        return "\n".join(line.decode("utf-16-le") for line in lines)


def where(line, start, end):
    return types.Range(types.Position(line, start), types.Position(line, end))
