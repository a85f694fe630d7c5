"""A release of mypy that lacks a private attribute gets a message, and no traceback."""

import tomllib

from dimcheck.mypy.private_mypy import SUPPORTED
from tests.typed.checking import ROOT, run, stage

# mypy's classes are compiled and cannot lose an attribute, so the plugin is made to ask for another.
RENAMING = """
from dimcheck.mypy import plugin, private_mypy
read = private_mypy._read
private_mypy._read = lambda owner, name: read(owner, name + "_gone")
"""


def test_a_missing_attribute_is_named_with_the_supported_versions(tmp_path):
    stage(tmp_path, config="[mypy]\nplugins = renaming.py\n")
    (tmp_path / "renaming.py").write_text(RENAMING)
    (tmp_path / "main.py").write_text("from dimcheck.units import m, s\nprint(m + s)\n")
    done = run(tmp_path, "mypy", "main.py")
    output = done.stdout + done.stderr
    assert (done.returncode, SUPPORTED in output, "Traceback" in output) == (2, True, False)


def test_the_supported_versions_are_those_that_are_required():
    assert SUPPORTED in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
