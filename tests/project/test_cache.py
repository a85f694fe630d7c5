"""Neither the cache, the number of workers nor the choice of files changes a result."""

import os
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from dimcheck.project.checker import CACHE_NAME, Checker
from dimcheck.project.running import scheduler
from dimcheck.project.running.worker import Worker
from tests.project.support import SLEEPS_MILLISECONDS, TAKES_SECONDS, calls_wait, run_dimcheck

MODULES = ["__init__", "a", "b", "c", "d", "e"]


def results(checker, *paths):
    """Operands are counted only in a file that was analysed whole, which depends on what else is checked."""
    reports = checker.check(checker.discover(paths or ["."]))
    return [report._replace(source=None, known_operands=0, operands=0, is_skimmed=False) for report in reports]


def random_module(chance):
    """Each function's unit is stated, taken from another module or re-exported, so an edit reaches far."""
    unit, other, third = chance.choice(["ms", "seconds", "km", "ticks"]), *chance.choices(["p", *"abcde"], k=2)

    def importing(name):
        return f"import p as {name}" if name == "p" else f"from . import {name}"

    return "\n".join(
        [
            "import time",
            importing(other),
            chance.choice(
                [
                    f"def give(x):\n    return x.span_{unit}",
                    f"def give(x):\n    return {other}.give(x)",
                    f"from .{chance.choice('abcde')} import {chance.choice(['give', '*'])}",
                ]
            ),
            f"def take(span_{unit}):\n    time.sleep({other}.give(1))",
            f"def use(x):\n    {importing(third)}\n    {third}.take(give(x))",
            "(" if chance.random() < 0.05 else "",
        ]
    )


@pytest.mark.parametrize("seed", range(2))
def test_random_edit_sequences(project, monkeypatch, seed):
    monkeypatch.setattr(scheduler, "_CHARACTERS_PER_WORKER", 1)
    chance = random.Random(seed)
    project.write({f"p/{name}.py": random_module(chance) for name in MODULES})
    seen = set()
    # The workers live on, as starting them is slow, but each step has new checkers and so reads the cache from disk.
    workers = [Worker(100) for _ in range(3)]

    def check(*paths, jobs, use_cache):
        checker = Checker(use_cache=use_cache)
        checker._workers = workers[:jobs]
        return results(checker, *paths)

    try:
        for _ in range(60):
            path, action = f"p/{chance.choice(MODULES)}.py", chance.random()
            if action < 0.1:
                (project.folder / path).unlink(missing_ok=True)
            elif action < 0.2:
                project.write({"pyproject.toml": f"tool.dimcheck.suffixes.ticks = '{chance.choice(['s', 'us'])}'"})
            else:
                project.write({path: random_module(chance)})
            expected = check(jobs=1, use_cache=False)
            one = chance.choice(expected)
            assert check(one.path, jobs=1, use_cache=chance.random() < 0.5) == [one]
            assert check(jobs=3, use_cache=False) == expected
            assert check(jobs=chance.choice([1, 3]), use_cache=True) == expected
            project.checker.refresh()
            assert results(project.checker) == expected
            seen.add(tuple(len(report.findings) for report in expected))
    finally:
        for worker in workers:
            worker.close()
    assert len(seen) > 10


def test_only_what_an_edit_reaches_is_analysed_again(project, monkeypatch):
    analysed = []
    run = Worker.run
    monkeypatch.setattr(Worker, "run", lambda self, job, ask: analysed.append(job.module.dotted) or run(self, job, ask))
    project.write({"app.py": calls_wait("from clock import wait"), "clock.py": TAKES_SECONDS, "other.py": ""}).reports()
    for text, expected in (TAKES_SECONDS + "# note\n", ["clock"]), ("def wait(span_ms): ...\n", ["clock", "app"]):
        analysed.clear()
        project.write({"clock.py": text}).reports()
        assert list(dict.fromkeys(analysed)) == expected


def test_a_damaged_cache_only_costs_time(project):
    damages = [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:-9]),
        lambda path: path.write_bytes(path.read_bytes().replace(b"scale-", b"angle-")),
        lambda path: path.write_bytes(b"\xff\x00[" * 1000),
        lambda path: (path.unlink(), path.mkdir()),
        lambda path: (path.unlink(), os.mkfifo(path)),
        lambda path: (path.unlink(), path.symlink_to("../0.py")),
    ]
    project.write({f"{n}.py": SLEEPS_MILLISECONDS for n in range(len(damages))})
    with Checker() as checker:
        expected = results(checker)
    for damage, path in zip(damages, (project.folder / CACHE_NAME).glob("[0-9a-f]*"), strict=True):
        damage(path)
    with Checker() as checker:
        assert results(checker) == expected
    assert (project.folder / "0.py").read_text() == SLEEPS_MILLISECONDS


def test_a_cache_that_cannot_be_written_only_costs_time(project):
    project.write({"a.py": SLEEPS_MILLISECONDS, CACHE_NAME: "a file is in the way"})
    with Checker() as checker:
        assert results(checker) == results(project.checker)


def test_concurrent_runs_share_a_cache_and_the_next_loads_nothing_heavy(project):
    project.write({f"m{n}.py": SLEEPS_MILLISECONDS for n in range(30)})
    project.write({"pyproject.toml": "tool.dimcheck.units.pallet = '640 kg'"})
    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(lambda _: run_dimcheck("check"), range(3)))
    warm = run_dimcheck("check", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    assert {(run.returncode, run.stdout) for run in runs} == {(1, warm.stdout)}
    loaded = {line.rpartition("|")[2].strip() for line in warm.stderr.decode().splitlines()}
    assert "dimcheck.project.running.cache" in loaded
    assert not loaded & {"libcst", "dimcheck.algebra", "dimcheck.standards", "subprocess"}
