import pytest

from dimcheck.project.checker import Checker
from dimcheck.project.files.disk import shown
from tests.project.support import write


@pytest.fixture(scope="session")
def checker():
    """Shared, because starting a worker takes longer than most of these tests."""
    with Checker(use_cache=False) as checker:
        yield checker


class Project:
    def __init__(self, folder, checker):
        self.folder = folder
        self.checker = checker

    def write(self, files):
        write(self.folder, files)
        self.checker.refresh()
        return self

    def files(self, *paths):
        return [shown(path) for path in self.checker.discover(paths or ["."])]

    def reports(self, *paths):
        self.checker.refresh()
        return self.checker.check(self.checker.discover(paths or ["."]))

    def findings(self, *paths):
        reports = self.reports(*paths)
        assert [report.failure for report in reports if report.failure] == []
        return [(shown(report.path), f.span.line, f.code) for report in reports for f in report.findings]


@pytest.fixture
def project(tmp_path, monkeypatch, checker):
    monkeypatch.chdir(tmp_path)
    return Project(tmp_path, checker)
