"""Across modules, leaving code out changes no finding, and a file alone gets those that it gets with the others."""

import os
import random
import shutil
import sysconfig
import tempfile
from itertools import islice
from pathlib import Path

import pytest

from benchmarks import corpus
from dimcheck.project.checker import Checker
from dimcheck.project.running.jobs import Mode
from dimcheck.project.running.worker import Worker
from dimcheck.project.source.sources import Source
from tests.project.support import TAKES_SECONDS, calls_wait

TREES = Path(tempfile.gettempdir(), "dimcheck-trees")
# `make skipping SEED=1` draws other samples.
SEED = int(os.environ.get("SEED", "0"))
FAULTY_FILES, CLEAN_FILES = 30, 8
SAMPLED_TREES, LARGEST_TREE = 40, 1_000_000
CLOCK = '''
import time
PERIOD = 1000
TEMPLATE = "%d s"
def lag():
    """:return: the lag in milliseconds"""
def rest(span):
    time.sleep(span)
def same(value):
    return value
def total(one, other):
    return one + other
def pair(one, other):
    total(one, other)
def gap():
    """:return: the gap in seconds"""
class Base:
    def keep(self, span):
        self.span = span
    def use(self):
        rest(self.span)
class Timer(Base):
    pass
def make():
    return Timer()
SHARED = make()
'''
# None of these has a word that speaks of a unit.
USES = [
    "rest(lag())",
    "rest(same(lag()))",
    "pair(lag(), gap())",
    "make().keep(lag())",
    "SHARED.keep(lag())",
    "print(TEMPLATE % lag())",
    "rest(lag() * PERIOD)",
    "class Own(Timer):\n    def go(self):\n        self.keep(lag())",
    "def inner():\n    return lag()\ndef outer():\n    rest(inner())",
    "class Rig:\n    def __init__(self):\n        self.own = make()\n    def go(self):\n        self.own.keep(lag())",
    "def go(timer: 'Timer'):\n    timer.keep(lag())",
]


def raw_findings(checker, paths):
    outcomes = checker.outcomes(paths, Mode.FULL)
    return {path: (outcome.failure, [*outcome.findings]) for path, outcome in outcomes.items()}


def alone(checker, paths):
    return {path: raw_findings(checker, [path])[path] for path in paths}


def test_units_that_come_only_from_imports(project):
    uses = {f"use{number}.py": f"from package import *\n{use}\n" for number, use in enumerate(USES)}
    project.write({"package/__init__.py": "from .clock import *\n", "package/clock.py": CLOCK, **uses})
    paths = project.checker.discover(uses)
    with Checker(use_cache=False, skips=False) as whole:
        expected = raw_findings(whole, paths)
    assert [path for path in paths if not expected[path][1]] == []
    assert raw_findings(project.checker, paths) == alone(project.checker, paths) == expected


def test_a_module_with_a_syntax_error_offers_nothing(project):
    files = {"app.py": calls_wait("from clock import wait"), "clock.py": TAKES_SECONDS + "def old():\n    print 'a'\n"}
    assert project.write(files).findings("app.py") == []


def test_a_long_chain_of_imports_is_followed(project):
    wrapper = "from step{} import wait as inner\ndef wait(span):\n    inner(span)\n"
    chain = {f"step{number + 1}.py": wrapper.format(number) for number in range(300)}
    project.write({"step0.py": TAKES_SECONDS, "app.py": calls_wait("from step300 import wait"), **chain})
    assert project.findings("app.py") == [("app.py", 4, "scale-mismatch")]


def test_an_unused_definition_costs_no_import(project, monkeypatch):
    clock = "from other import far\n" + TAKES_SECONDS + "def unused(x):\n    return far(x)\n"
    project.write({"app.py": calls_wait("from clock import wait"), "clock.py": clock, "other.py": "def far(x): ...\n"})
    analysed, run = set(), Worker.run
    monkeypatch.setattr(Worker, "run", lambda self, job, ask: analysed.add(job.module.dotted) or run(self, job, ask))
    assert len(project.findings("app.py")) == 1 and analysed == {"app", "clock"}


def test_a_name_typed_in_a_cycle_of_imports_outdates_no_other_module(project, monkeypatch):
    app = "import helper\n" + TAKES_SECONDS + "def go(delay_ms):\n    helper.relay(delay_ms)\n"
    project.write({"app.py": app, "helper.py": "from app import wait\ndef relay(span):\n    wait(span)\n"})
    checker, paths = project.checker, project.checker.discover(["app.py"])
    saved = raw_findings(checker, paths)
    checker.overlay(paths[0], Source(app + "first = 1\n"))
    assert raw_findings(checker, paths) == saved and saved[paths[0]][1]
    analysed, run = set(), Worker.run
    monkeypatch.setattr(Worker, "run", lambda self, job, ask: analysed.add(job.module.dotted) or run(self, job, ask))
    checker.overlay(paths[0], Source(app + "second = 1\n"))
    assert raw_findings(checker, paths) == saved and analysed == {"app"}


def assert_skipping_changes_nothing(folder):
    """A file alone costs its imports too, so only a sample is checked so: some with findings, and some without."""
    chance = random.Random(SEED)
    with Checker(use_cache=False) as skimming, Checker(use_cache=False, skips=False) as whole:
        paths = whole.discover([str(folder)])
        expected = raw_findings(whole, paths)
        assert paths and raw_findings(skimming, paths) == expected
        chance.shuffle(paths)
        faulty, clean = ([path for path in paths if any(expected[path]) is wanted] for wanted in (True, False))
        sample = faulty[:FAULTY_FILES] + clean[:CLEAN_FILES]
        assert alone(skimming, sample) == {path: expected[path] for path in sample}


def sampled_trees():
    trees = sorted(TREES.iterdir())
    random.Random(SEED).shuffle(trees)
    sized = ((tree, sum(path.lstat().st_size for path in tree.rglob("*.py"))) for tree in trees)
    return islice((tree for tree, size in sized if 0 < size <= LARGEST_TREE), SAMPLED_TREES)


@pytest.mark.slow
def test_on_the_standard_library(tmp_path):
    others = shutil.ignore_patterns("site-packages", "__pycache__", "*.so", "*.a", "test", "idle_test")
    shutil.copytree(sysconfig.get_path("stdlib"), tmp_path / "library", ignore=others)
    assert_skipping_changes_nothing(tmp_path / "library")


@pytest.mark.slow
@pytest.mark.parametrize("package", corpus.RELEASES)
def test_on_pinned_packages(package):
    assert_skipping_changes_nothing(corpus.fetch(package) / package)


@pytest.mark.slow
@pytest.mark.skipif(not TREES.is_dir(), reason="`make ecosystem CLONES=...` unpacks the real lists")
def test_on_the_real_lists():
    differing = {}
    for tree in sampled_trees():
        try:
            assert_skipping_changes_nothing(tree)
        except AssertionError as error:
            differing[tree.name] = str(error)
    assert not differing
