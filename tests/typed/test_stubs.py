"""The generated files are current, agree with the run time, and serve checkers that load no plugin."""

import ast
import inspect
import itertools
import re

import numpy as np
import pytest

import dimcheck
from dimcheck import constants, units
from dimcheck.generate.__main__ import generated_files
from tests.typed.checking import CASES, ROOT, expected, lines_refused_by, run, stage


def test_generated_files_are_current():
    stale = [name for name, text in generated_files().items() if (ROOT / name).read_text(encoding="utf-8") != text]
    assert not stale, "run `make generate`"


@pytest.mark.parametrize("module", ["units", "dimensions", "constants"])
def test_every_name_has_a_docstring(module):
    body = ast.parse((ROOT / f"stubs/dimcheck/{module}.pyi").read_text(encoding="utf-8")).body
    for statement, following in itertools.pairwise([*body, None]):
        if isinstance(statement, ast.ClassDef):
            assert ast.get_docstring(statement)
        elif isinstance(statement, ast.AnnAssign):
            assert isinstance(following, ast.Expr), statement.target.id


def test_the_stubs_offer_only_what_a_float_or_an_array_has():
    tree = ast.parse((ROOT / "stubs/dimcheck/__init__.pyi").read_text(encoding="utf-8"))
    classes = {node.name: node for node in tree.body if isinstance(node, ast.ClassDef)}
    for name, erased in (("Quantity", 1.0), ("QuantityArray", np.ones((2, 2)))):
        members = {node.name for node in ast.walk(classes[name]) if isinstance(node, ast.FunctionDef)}
        assert len(members) > 30
        assert [member for member in members if not hasattr(erased, member)] == []


def test_stubtest_finds_no_difference_but_the_erasure_itself(tmp_path):
    modules = [f"dimcheck.{name}" for name in ("units", "dimensions", "constants")]
    remarks = run(tmp_path, "mypy.stubtest", "--concise", *modules).stdout.splitlines()
    erased = {line for line in remarks if re.search(r"variable differs from runtime type (builtins\.)?float$", line)}
    floats = [value for module in (units, constants) for value in vars(module).values() if isinstance(value, float)]
    assert len(erased) == len(floats) > 2900
    assert set(remarks) == erased


def test_the_stub_of_the_package_has_its_names_and_signatures():
    """stubtest cannot take a package without all its modules."""
    tree = ast.parse((ROOT / "stubs/dimcheck/__init__.pyi").read_text(encoding="utf-8"))
    [exported] = [node.value for node in tree.body if ast.unparse(node).startswith("__all__")]
    assert ast.literal_eval(exported) == dimcheck.__all__
    functions = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef) and node.name in dimcheck.__all__]
    assert {node.name for node in functions} == {name for name in dimcheck.__all__ if name.islower()}
    for node in functions:
        real = inspect.signature(getattr(dimcheck, node.name)).parameters.values()
        stubbed = [(name.arg, name in node.args.posonlyargs) for name in (*node.args.posonlyargs, *node.args.args)]
        assert stubbed == [(parameter.name, parameter.kind is parameter.POSITIONAL_ONLY) for parameter in real]


@pytest.mark.parametrize("checker", ["pyright", "ty", "pyrefly"])
def test_a_checker_with_no_plugin_refuses_the_marked_lines_and_no_others(tmp_path, checker):
    case = CASES / "no_plugin.py"
    refused = lines_refused_by(checker, stage(tmp_path, case), case.name)
    assert sorted(refused) == [line for line, _ in expected(case)], refused
