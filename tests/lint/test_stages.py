"""The stages of the inference import one way."""

import ast
from pathlib import Path

import pytest

from dimcheck import lint

MAY_IMPORT = {
    "model": set(),
    "read": {"model"},
    "link": {"model", "read"},
    "solve": {"model", "read"},
    "judge": {"model", "read", "solve"},
    "notation": {"model", "read", "link"},
}


@pytest.mark.parametrize("stage", MAY_IMPORT)
def test_a_stage_imports_only_those_below_it(stage):
    paths = list((Path(lint.__file__).parent / stage).rglob("*.py"))
    imports = (node for path in paths for node in ast.walk(ast.parse(path.read_bytes())))
    names = {f"{node.module}.{alias.name}" for node in imports if type(node) is ast.ImportFrom for alias in node.names}
    used = {name.split(".")[2] for name in names if name.startswith("dimcheck.lint.")}
    assert paths
    assert used & set(MAY_IMPORT) <= MAY_IMPORT[stage] | {stage}
