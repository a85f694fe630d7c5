"""What is made of a notebook's cell, held against IPython's own input transformer."""

import ast
import os
import re
import subprocess
import sys
from itertools import product
from textwrap import indent

import pytest
from IPython.core.inputtransformer2 import TransformerManager

from dimcheck.project.source.magics import mask_magics

PYTHON = [
    "a = b % c",
    "a = (b\n% c\n!= d)",
    "a = b \\\n% c",
    "a %= b; a != b; a == b",
    "f(a=1)  # x = !ls, why?",
    "s = 'x = !ls', '?'",
    'def f():\n    """Doc.\n\n    >>> f()\n    ... 1\n    !kept\n    """\n    ...',
    "time = 1\nrun += 2\nconfig [0] = 3\nhistory .append(4)\nenv (5)\nload if a else b\ncat - 1\nsave , b = c",
    "time: float = 1",
    "d = {\n    'a': 1,\n\n    'b': 2}",
]
MAGICS = [
    *("!ls", "!!ls (", "!echo 'a", "!cp a \\\n   b", "%env A=(", "%timeit -n 1 f(", "%matplotlib inline", "% ls"),
    *("x = !ls", "x=!ls", 'd["k"] = !ls', "d['='].a[f(b=1)] = %pwd", "a, *b = !ls", "x: list = !ls", "é = %who_ls"),
    *("(a,\n b) = !ls", "x = !ls \\\n  -l", "if a: x = !ls", "x = % pwd"),
    *("?", "?a", "a.b??", "a[0].b?", "np.*load*?", "%ls?", "x = a.b?", "f(1).b?", "%%time?"),
    *(",unseen a b", ";unseen a b", "/unseen a b"),
]
LAYOUTS = {
    "plain": lambda cell: cell,
    "in a block": lambda cell: "for i in j:\n" + indent(cell, "    "),
    "indented": lambda cell: "\n" + indent(cell, "  "),
    "tabs": lambda cell: indent(cell, "\t"),
    "python prompts": lambda cell: ">>> " + cell.replace("\n", "\n... "),
    "indented prompts": lambda cell: indent(">>> " + cell.replace("\n", "\n>>> "), "    "),
    "ipython prompts": lambda cell: "In [3]: " + cell.replace("\n", "\n   ...: "),
}


class WithoutMagics(ast.NodeTransformer):
    """Drops what stands for a magic, on either side, and keeps the name that it assigns."""

    def visit_Expr(self, node):
        return None if re.match(r"get_ipython\(|unseen\(", ast.unparse(node)) else node

    def visit_Pass(self, node):
        return None

    def visit_Call(self, node):
        return ast.Name("magic") if ast.unparse(node).startswith("get_ipython(") else node


def meaning(code):
    return ast.dump(WithoutMagics().visit(ast.parse(code)))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_cell_that_ipython_accepts_means_the_same(layout):
    bodies = [*PYTHON, *MAGICS, *(f"first = 1\n{magic}\n{python}" for magic, python in product(MAGICS, PYTHON[:6]))]
    compared = 0
    for cell in map(LAYOUTS[layout], bodies):
        try:
            expected = meaning(TransformerManager().transform_cell(cell))
        except SyntaxError:
            continue
        compared += 1
        masked = mask_magics(cell)
        assert (meaning(masked), masked.count("\n")) == (expected, cell.count("\n") + 1), cell
    assert compared > 0.8 * len(bodies)


@pytest.mark.parametrize(
    "cell", [" %%bash\n for (", "\n\n%%html\n<b>", ">>> %%sql\n... select *", "In [1]: %%sh\nls ("]
)
def test_a_cell_magic_is_passed_over(cell):
    assert TransformerManager().transform_cell(cell).startswith("get_ipython().run_cell_magic(")
    assert not mask_magics(cell).strip()


def test_the_body_of_a_python_cell_magic_is_a_cell_of_its_own():
    body = "    x = !ls\n    y = 1"
    assert meaning(mask_magics("%%time\n" + body)) == meaning(TransformerManager().transform_cell(body))


def test_each_of_ipythons_magics_may_go_without_its_percent_sign(tmp_path):
    # A shell changes much of its process, so it gets one of its own.
    program = "import IPython; print(*IPython.InteractiveShell.instance().magics_manager.magics['line'])"
    environment = os.environ | {"IPYTHONDIR": str(tmp_path)}
    names = (
        subprocess.check_output([sys.executable, "-c", program], env=environment, text=True).splitlines()[-1].split()
    )
    arguments = ["*.fits", "-l", "--all x", "../a b", "~/it's", "install 'a>=1' b==2", "$HOME", "3", "A.b = 'c'"]
    assert "ls" in names
    assert [line for line in map(" ".join, product(names, arguments)) if mask_magics(line) != "#\n"] == []
