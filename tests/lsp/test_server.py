"""The language server, over real standard input and output."""

import json
import subprocess
import sys
from contextlib import closing

import pytest
from lsprotocol import types

from dimcheck.lint.results import Span
from dimcheck.lsp.documents import Document, File
from dimcheck.lsp.positions import Positions
from dimcheck.lsp.session import Session
from tests.lsp.editor import where
from tests.project.support import SINE_OF_DEGREES, SLEEPS_MILLISECONDS, TAKES_SECONDS, calls_wait, write

pytestmark = pytest.mark.asyncio(loop_scope="module")

HALF_TYPED = """import math

def wait(duration_seconds):
    half = duration_seconds / 2
    rest = max(half,

class Wheel:
    def spin(self, delay_ms):
        wait(delay_ms)
    def brake(self,
    def turn(self, diameter_m, angle_deg):
        radius = diameter_m / 2
        if radius >
        return math.sin(angle_deg)
"""
WITH_EVIDENCE = '''def other(height_m): pass

def sink(depth):
    """Go down.

    Args:
        depth: how deep [km]
    """

def run(height_m):
    level = height_m
    sink(level)
'''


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
    hover = document.hover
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


async def test_the_rest_of_a_half_typed_file_is_still_served(open_document):
    document = open_document("a.py", HALF_TYPED)
    _, *findings = await document.shows(None, "scale-mismatch", "angle-mismatch")
    assert [finding.range.start.line for finding in findings] == [8, 13]
    assert await document.hints() == ["half [s]", "radius [m]"]
    assert "**m**" in await document.hover_on("|diameter_m / 2")
    fix, _ = await document.actions(findings[1])
    assert document.edited(fix) == HALF_TYPED.replace("sin(angle_deg)", "sin(math.radians(angle_deg))")


async def test_an_importer_keeps_its_findings_while_a_module_is_half_typed(open_document, tmp_path):
    write(tmp_path, {"clock.py": ""})
    app = open_document("app.py", calls_wait("from clock import wait"))
    clock = open_document("clock.py", TAKES_SECONDS + "def other(a,\n")
    await clock.shows(None)
    await app.shows("scale-mismatch")


async def test_a_half_typed_assignment_leaves_no_false_alarm(open_document):
    code = "import time\ndef f(delay_ms):\n    wait = delay_ms\n    wait = wait /\n    time.sleep(wait)\n"
    await open_document("a.py", code + "    time.sleep(wait)  # dimcheck: ignore\n").shows(None)


async def test_edits_of_a_range_count_lines_as_the_editor_does(client, open_document):
    document = open_document("a.py", "import time\r\n\f\r\ndef f(wait_s, wait_ms):\r'😀'\n")
    changes = [
        types.TextDocumentContentChangePartial(where(3, 4, 4), "; time.sleep(wait_s)"),
        types.TextDocumentContentChangePartial(where(3, 22, 23), "ms"),
        types.TextDocumentContentChangePartial(where(3, 0, 0), " "),
    ]
    identifier = types.VersionedTextDocumentIdentifier(2, document.uri)
    client.text_document_did_change(types.DidChangeTextDocumentParams(identifier, changes))
    [finding] = await document.shows("scale-mismatch")
    assert finding.range == where(3, 18, 25)


async def test_a_finding_links_to_its_evidence(open_document):
    [finding] = await open_document("a.py", WITH_EVIDENCE).shows("scale-mismatch")
    docstring, name = finding.related_information
    assert (docstring.location.range, docstring.message) == (where(6, 8, 28), "`depth` is km by the docstring")
    assert (name.location.range, name.message) == (where(9, 8, 16), "`height_m` is m by its name")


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
    texts = {"app.py": calls_wait("from clock import wait"), "other.py": ""}
    app, other = files = [File(str(tmp_path / name), (Document(name, text, 1),)) for name, text in texts.items()]
    with closing(Session(use_cache=False)) as session:
        await session.report(app, files)
        write(tmp_path, {"clock.py": TAKES_SECONDS})
        await session.report(other, files)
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


@pytest.mark.parametrize(
    ("methods", "status"),
    [([], 0), (["initialize", "shutdown", "exit"], 0), (["initialize", "exit"], 1), (["exit"], 1)],
)
async def test_the_server_ends_quietly(tmp_path, methods, status):
    messages = b""
    for number, method in enumerate(methods):
        fields = {"params": {"capabilities": {}}} if method == "initialize" else {}
        body = json.dumps({"jsonrpc": "2.0", "method": method, **fields} | ({} if method == "exit" else {"id": number}))
        messages += f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
    done = subprocess.run([sys.executable, "-m", "dimcheck", "lsp"], input=messages, cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr) == (status, b"")
