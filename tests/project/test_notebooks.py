import ast
import json

import pytest

from dimcheck.lint.results import Edit, Fix, Span
from dimcheck.project.source.magics import mask_magics
from dimcheck.project.source.sources import load_source
from tests.project.support import notebook

MARKDOWN = {"cell_type": "markdown", "metadata": {}, "source": ["# Not (code"]}


def test_findings_cross_cells_and_are_placed_by_cell(project):
    cells = [
        "%matplotlib inline\nimport time",
        MARKDOWN,
        "%%bash\nfor (",
        "pause = read().delay_ms",
        "\ntime.sleep(pause)",
    ]
    [report] = project.write({"n.ipynb": notebook(*cells)}).reports()
    assert [report.source.place(finding.span)[:2] for finding in report.findings] == [(5, (2, 12, 2, 17))]


@pytest.mark.parametrize(
    ("cell", "masked"),
    [
        ("!pip install 'a\n%env A=(\nx = 1", "#\n#\nx = 1\n"),
        ("for f in fs:\n    !cp {f} \\\n      out\ny", "for f in fs:\n    pass\n\ny\n"),
        ("files = !ls\na, b = %who_ls", "files = get_ipython()\na, b = get_ipython()\n"),
        ("np.sin?\n??np.cos", "#\n#\n"),
        ("pip install x\ncd ..\nls -l", "#\n#\n#\n"),
        ("%%time\n%time y = f(x)\n%time for i in y: f(i)", "#\npass; y = f(x)\n#\n"),
        ("\n%%sql\nselect *", "\n\n\n"),
        ("x = (a\n% b\n!= c)\ns = '''\n!kept\n'''\ny = a \\\n% b", None),
        ("run = 1\nls if a else b\ncat - 1\nenv (1)\nx = y  # why?", None),
    ],
)
def test_magics(cell, masked):
    assert mask_magics(cell) == (masked or cell + "\n")
    ast.parse(mask_magics(cell))


@pytest.mark.parametrize("document", ["", notebook(), notebook("x <- c(1", language="R")])
def test_a_notebook_with_no_python_is_clean(project, document):
    assert project.write({"n.ipynb": document}).findings() == []


@pytest.mark.parametrize("document", ["{", "[]", '{"worksheets": []}', '{"cells": [1]}', "[" * 5000], ids=len)
def test_a_broken_notebook_is_refused(project, document):
    assert project.write({"n.ipynb": document}).reports()[0].failure.reason.startswith("not a valid notebook")


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: json.dumps(json.loads(text), separators=(",", ":")).encode(),
        lambda text: json.dumps(json.loads(text), indent="\t").encode("utf-16"),
    ],
)
def test_edits_leave_the_rest_of_the_json_alone(save):
    data = save(notebook("import a", MARKDOWN, "%time x\nt = 'é' + b\nc"))
    edits = [Edit(Span(2, 1, 2, 1), "import m\n"), Edit(Span(4, 11, 4, 12), "m.f(b)")]
    expected = notebook("import a\nimport m", MARKDOWN, "%time x\nt = 'é' + m.f(b)\nc")
    assert load_source("n.ipynb", data).rewrite(data, edits) == save(expected)


@pytest.mark.parametrize("span", [Span(1, 1, 1, 1), Span(3, 1, 3, 2), Span(2, 1, 5, 2)])
def test_a_fix_that_would_disturb_a_magic_or_cross_cells_is_dropped(span):
    source = load_source("n.ipynb", notebook("%%time\nx\n!ls", "y").encode())
    assert source.adapt(Fix("", True, (Edit(span, "z\n"),))) is None
