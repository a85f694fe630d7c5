import io
import sys
from typing import NamedTuple

import pytest

from dimcheck.cli import main


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def dimcheck(tmp_path, monkeypatch, capsysbinary):
    """The command, run in an empty folder."""
    monkeypatch.chdir(tmp_path)
    for name in "NO_COLOR", "FORCE_COLOR", "GITHUB_ACTIONS", "GITHUB_WORKSPACE", "DIMCHECK_CACHE_DIR":
        monkeypatch.delenv(name, raising=False)

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            status = main(arguments)
        except SystemExit as stop:
            status = stop.code
        return Run(status, *(stream.decode() for stream in capsysbinary.readouterr()))

    return run
