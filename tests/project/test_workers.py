"""A worker that dies, hangs or meets a bug costs one file."""

import os
import signal
import subprocess
import sys
from contextlib import closing

import pytest

from dimcheck.lint.results import ModuleName, ProjectFacts
from dimcheck.project.running.jobs import Job, Mode
from dimcheck.project.running.worker import Worker
from tests.project.support import SINE_OF_DEGREES, TAKES_SECONDS, calls_wait

# Within every stated limit, yet libcst's parser overflows its stack on it.
CRASHES_THE_PARSER = "if a: pass\n" + "elif a: pass\n" * 60_000


def job(text, task=Mode.FULL):
    return Job(text, ModuleName("m"), ProjectFacts(), session=hash(text), task=task)


def nothing(_):
    return None


def test_a_crash_costs_one_file_even_while_another_waits_for_it(project):
    importer = "import bad\nbad.f(1)\n" + SINE_OF_DEGREES
    project.write({"app.py": importer, "bad.py": CRASHES_THE_PARSER})
    assert project.findings("app.py") == [("app.py", 6, "angle-mismatch")]
    app, bad = project.reports()
    assert len(app.findings) == 1 and "crashed" in bad.failure.reason


def test_a_job_that_runs_too_long_is_stopped():
    with closing(Worker(seconds=0.01)) as worker:
        assert "stopped at the limit of 0.01 s" in worker.run(job("x = 1\n" * 200_000), nothing).failure.reason


def test_a_worker_survives_an_internal_error_and_is_replaced_when_killed():
    with closing(Worker(seconds=100)) as worker:
        failure = worker.run(job(calls_wait("from clock import wait")), lambda _: "not JSON").failure
        assert failure.is_internal and failure.reason.startswith("internal error")
        summary = worker.run(job(TAKES_SECONDS, "=m: wait"), nothing).answer
        assert "duration_seconds" in summary
        os.kill(worker._process.pid, signal.SIGKILL)
        worker._process.wait()
        assert worker.run(job(TAKES_SECONDS, "=m: wait"), nothing).answer == summary


@pytest.mark.parametrize(
    "source",
    ["def f(a=1, b): pass", "x = 'a' b'b'", "try: pass\nexcept: pass\nexcept A: pass", "f(a=1, 2)", "x = f'{y!z}'"],
)
def test_the_quickened_parser_refuses_what_python_refuses(project, source):
    [report] = project.write({"a.py": source}).reports()
    assert report.failure and not report.failure.is_internal


def test_the_quickened_parser_accepts_code_with_few_spaces(project):
    source = "import time\ndef f(wait_ms):\n    x = 1if wait_ms else 2; time.sleep(wait_ms)\n"
    [report] = project.write({"a.py": source}).reports()
    assert [finding.span[:2] for finding in report.findings] == [(3, 40)]


@pytest.mark.parametrize(
    "source",
    [
        "def pause(\n    gap,  # ms\n    other,\n):\n    time.sleep(gap)\n",
        "def pause(\n    gap  # ms\n):\n    time.sleep(gap)\n",
        "WAITS = {\n    'gap': 500,  # ms\n}\ntime.sleep(WAITS['gap'])\n",
    ],
)
def test_a_worker_reads_the_comments_inside_brackets(project, source):
    [report] = project.write({"a.py": f"import time\n{source}"}).reports()
    assert [finding.code for finding in report.findings] == ["scale-mismatch"]


def test_the_quickened_parser_builds_the_same_tree():
    quickening = "from dimcheck.project.running.quick_parser import quicken_parser; quicken_parser()"
    program = """
import argparse, inspect, libcst
print(libcst.parse_module(inspect.getsource(argparse.HelpFormatter)), libcst.Call(libcst.Name("f")))
"""
    usual, quick = (subprocess.check_output([sys.executable, "-c", first + program]) for first in ("", quickening))
    assert usual == quick
