"""Notebook synchronisation, as VS Code's client speaks it."""

import pytest
from lsprotocol import types

from tests.lsp.editor import Document, until, where
from tests.project.support import TAKES_SECONDS, write

pytestmark = pytest.mark.asyncio(loop_scope="module")


class Notebook:
    def __init__(self, client, uri, *texts):
        self.client, self.uri, self.made = client, uri, 0
        self.cells = [self.new_cell(text) for text in texts]
        notebook = types.NotebookDocument(uri, "jupyter-notebook", 1, [*map(as_cell, self.cells)])
        client.notebook_document_did_open(types.DidOpenNotebookDocumentParams(notebook, [*map(as_item, self.cells)]))

    def new_cell(self, text):
        self.made += 1
        return Document(self.client, f"vscode-notebook-cell:{self.uri.partition(':')[2]}#W{self.made}%3D", text)

    def change(self, **fields):
        event = types.NotebookDocumentChangeEvent(cells=types.NotebookDocumentCellChanges(**fields))
        identifier = types.VersionedNotebookDocumentIdentifier(2, self.uri)
        self.client.notebook_document_did_change(types.DidChangeNotebookDocumentParams(identifier, event))

    def type(self, cell, place, text):
        cell.version += 1
        identifier = types.VersionedTextDocumentIdentifier(cell.version, cell.uri)
        change = types.TextDocumentContentChangePartial(place, text)
        self.change(text_content=[types.NotebookDocumentCellContentChanges(identifier, [change])])

    def splice(self, start, count, cells):
        old, self.cells[start : start + count] = self.cells[start : start + count], cells
        array = types.NotebookCellArrayChange(start, count, [*map(as_cell, cells)])
        opened = [as_item(cell) for cell in cells if cell not in old]
        closed = [cell.identifier for cell in old if cell not in cells]
        self.change(structure=types.NotebookDocumentCellChangeStructure(array, opened, closed))

    def close(self):
        identifier, cells = types.NotebookDocumentIdentifier(self.uri), [cell.identifier for cell in self.cells]
        self.client.notebook_document_did_close(types.DidCloseNotebookDocumentParams(identifier, cells))


def as_cell(cell):
    return types.NotebookCell(types.NotebookCellKind.Code, cell.uri)


def as_item(cell):
    return types.TextDocumentItem(cell.uri, "markdown" if cell.text.startswith("# ") else "python", 1, cell.text)


@pytest.fixture
def open_notebook(client, tmp_path):
    return lambda *texts: Notebook(client, (tmp_path / "n.ipynb").as_uri(), *texts)


async def test_a_cell_has_findings_evidence_hover_hints_and_fixes(client, open_notebook):
    assert client.started.capabilities.notebook_document_sync
    notebook = open_notebook(
        "%matplotlib inline\nimport math\ntilt = read()  # [deg]", "# Prose, no code", "half = tilt / 2\nmath.sin(tilt)"
    )
    first, _, last = notebook.cells
    [finding] = await last.shows("angle-mismatch")
    assert finding.range == where(1, 9, 13) and "at line 3 of code cell 1" in finding.message
    assert [related.location for related in finding.related_information] == [
        types.Location(first.uri, where(2, 15, 22))
    ]
    assert "**°**" in await last.hover_on("sin(|tilt") and "at line 3" in await first.hover_on("|tilt")
    assert (await first.hints(), await last.hints()) == ([], ["half [°]"])
    assert not await first.actions(finding) and await notebook.cells[1].hover(0, 0) is None
    assert [last.edited(action).split("\n")[1] for action in await last.actions(finding)] == [
        "math.sin(math.radians(tilt))",
        "math.sin(tilt)  # dimcheck: ignore[angle-mismatch]",
    ]
    notebook.close()
    await last.shows()


async def test_cells_are_edited_moved_added_and_removed(client, open_notebook):
    notebook = open_notebook("import time", "wait = delay_ms", "time.sleep(wait)")
    _, source, use = notebook.cells
    await use.shows("scale-mismatch")
    client.refreshes.clear()
    notebook.type(source, where(0, 15, 15), " / 1000")
    await use.shows()
    await until(lambda: client.refreshes)
    notebook.splice(2, 0, [added := notebook.new_cell("wait = other_ms")])
    await use.shows("scale-mismatch")
    notebook.splice(1, 2, [added, source])
    await use.shows()
    notebook.splice(2, 1, [])
    await use.shows("scale-mismatch")
    notebook.splice(0, 3, [])
    await use.shows()
    assert not client.messages


async def test_a_half_typed_cell_leaves_the_others_checked_against_the_project(open_notebook, tmp_path):
    write(tmp_path, {"clock.py": TAKES_SECONDS})
    notebook = open_notebook("from clock import wait", "x = 1\nplot(x,", "wait(delay_ms)")
    [note] = await notebook.cells[1].shows(None)
    assert note.range.start.line == 1
    await notebook.cells[2].shows("scale-mismatch")


async def test_a_notebook_that_is_not_saved_yet(client):
    [cell] = Notebook(client, "untitled:Untitled-1.ipynb", "import time\ntime.sleep(delay_ms)").cells
    await cell.shows("scale-mismatch")
