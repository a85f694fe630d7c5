"""The language server, over real standard input and output."""

import asyncio
import json
import subprocess
import sys
from contextlib import closing

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities

from dimcheck.lint.results import Span
from dimcheck.lsp.positions import Positions
from dimcheck.lsp.session import Session
from tests.project.support import SINE_OF_DEGREES, SLEEPS_MILLISECONDS, TAKES_SECONDS, calls_wait, write

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_lsp.fixture(config=ClientServerConfig([sys.executable, "-m", "dimcheck", "lsp"]), scope="module")
async def client(lsp_client: LanguageClient, tmp_path_factory):
    root = tmp_path_factory.mktemp("workspace").as_uri()
    await lsp_client.initialize_session(
        types.InitializeParams(client_capabilities("visual-studio-code"), root_uri=root)
    )
    yield
    await lsp_client.shutdown_session()


async def until(condition):
    async with asyncio.timeout(60):
        while not condition():
            await asyncio.sleep(0.01)


class Document:
    def __init__(self, client, uri, text):
        self.client, self.uri, self.text, self.version = client, uri, text, 1
        self.identifier = types.TextDocumentIdentifier(uri)
        client.text_document_did_open(types.DidOpenTextDocumentParams(types.TextDocumentItem(uri, "python", 1, text)))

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

    def edited(self, action):
        lines = [line.encode("utf-16-le") for line in self.text.split("\n")]
        for edit in sorted(action.edit.changes[self.uri], key=lambda edit: edit.range.start, reverse=True):
            start, end = edit.range.start, edit.range.end
            before, after = lines[start.line][: 2 * start.character], lines[end.line][2 * end.character :]
            lines[start.line : end.line + 1] = [before + edit.new_text.encode("utf-16-le") + after]
        return "\n".join(line.decode("utf-16-le") for line in lines)


@pytest.fixture
def open_document(client, tmp_path):
    return lambda name, text: Document(client, name if ":" in name else (tmp_path / name).as_uri(), text)


def where(line, start, end):
    return types.Range(types.Position(line, start), types.Position(line, end))


async def test_an_underline_with_a_quick_fix_and_a_suppression_in_utf_16(open_document):
    code = "import math\n\f\ndef rise(angle_deg):\n    return '😀', math.sin(angle_deg)\n"
    document = open_document("ünsaved file.py", code)
    [diagnostic] = await document.shows("angle-mismatch")
    assert (diagnostic.range, diagnostic.severity) == (where(3, 26, 35), types.DiagnosticSeverity.Error)
    fixed, suppressed = map(document.edited, await document.actions(diagnostic))
    assert fixed == code.replace("sin(angle_deg)", "sin(math.radians(angle_deg))")
    assert suppressed == code.rstrip() + "  # dimcheck: ignore[angle-mismatch]\n"
    for text in fixed, suppressed:
        document.type(text)
        await document.shows()


async def test_hover_and_inlay_hints(client, open_document):
    document = open_document(
        "untitled:Untitled-1", "def f(leg_km, took_hours):\n    '😀'; pace = leg_km / took_hours\n"
    )

    async def hover(line, character):
        parameters = types.HoverParams(document.identifier, types.Position(line, character))
        return await client.text_document_hover_async(parameters)

    answer = await hover(1, 17)
    assert answer.range == where(1, 17, 23) and "km" in answer.contents.value and "name" in answer.contents.value
    assert await hover(0, 0) is None and await hover(99, 99) is None
    whole = types.Range(types.Position(0, 0), types.Position(2, 0))
    [hint] = await client.text_document_inlay_hint_async(types.InlayHintParams(document.identifier, whole))
    assert (hint.position, hint.label) == (types.Position(1, 14), "[km/h]")


async def test_half_typed_code_gets_one_quiet_note(open_document):
    document = open_document("a.py", "")
    for end in range(len(SINE_OF_DEGREES) - 1):
        document.type(SINE_OF_DEGREES[:end])
    [note] = await document.shows(None)
    assert note.severity == types.DiagnosticSeverity.Hint
    for broken in "if a: pass\n" + "elif a: pass\n" * 60_000, "'\0":
        document.type(broken)
        await document.shows(None)
    document.type(SINE_OF_DEGREES)
    await document.shows("angle-mismatch")
    document.close()
    await document.shows()


async def test_a_result_for_an_old_text_is_dropped(client, open_document):
    published = client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    document = open_document("a.py", SINE_OF_DEGREES + "y = x + 1\n" * 3000)
    document.type(SLEEPS_MILLISECONDS)
    first = await published
    assert (first.version, [diagnostic.code for diagnostic in first.diagnostics]) == (2, ["scale-mismatch"])


async def test_a_change_to_an_imported_module_takes_effect(open_document, tmp_path):
    app = open_document("app.py", calls_wait("from clock import wait"))
    await app.shows()
    write(tmp_path, {"clock.py": TAKES_SECONDS})
    await app.shows("scale-mismatch")
    clock = open_document("clock.py", TAKES_SECONDS.replace("seconds", "ms"))
    await app.shows()
    clock.close()
    await app.shows("scale-mismatch")


async def test_a_change_that_another_document_meets_first_is_not_lost(tmp_path):
    app, other = str(tmp_path / "app.py"), str(tmp_path / "other.py")
    texts = {app: calls_wait("from clock import wait"), other: ""}
    with closing(Session(use_cache=False)) as session:
        await session.report(app, texts)
        write(tmp_path, {"clock.py": TAKES_SECONDS})
        await session.report(other, texts)
        assert await session.has_disk_changed()


async def test_a_change_to_the_configuration_takes_effect(client, open_document, tmp_path):
    document = open_document("a.py", SLEEPS_MILLISECONDS)
    await document.shows("scale-mismatch")
    for settings, codes in {
        "exclude = ['a.py']": [],
        "select = ['scale']": ["scale-mismatch"],
        "selcet = []": [],
        "ignore = []": ["scale-mismatch"],
    }.items():
        write(tmp_path, {"pyproject.toml": f"tool.dimcheck.{settings}"})
        client.text_document_did_save(types.DidSaveTextDocumentParams(document.identifier))
        await document.shows(*codes)
    [complaint] = client.messages
    assert "did you mean `select`?" in complaint.message


@pytest.mark.parametrize(("encoding", "start"), [("utf-8", 9), ("utf-16", 4), ("utf-32", 3)])
async def test_positions_in_each_encoding(encoding, start):
    positions = Positions("\ufeffé😀x\n", encoding)
    assert positions.range(Span(1, 3, 1, 4)) == where(0, start, start + 1)
    assert positions.from_client(types.Position(0, start)) == (1, 3)


@pytest.mark.parametrize("methods", [[], ["initialize", "shutdown", "exit"]])
async def test_the_server_ends_quietly(tmp_path, methods):
    messages = b""
    for number, method in enumerate(methods):
        fields = {"params": {"capabilities": {}}} if method == "initialize" else {}
        body = json.dumps({"jsonrpc": "2.0", "method": method, **fields} | ({} if method == "exit" else {"id": number}))
        messages += f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
    done = subprocess.run([sys.executable, "-m", "dimcheck", "lsp"], input=messages, cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
