"""The `python` setting: finding an environment's packages, and reading them without running anything."""

import os
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from dimcheck.project.checker import Checker
from dimcheck.project.config.environment import environment_roots
from dimcheck.project.errors import UsageError
from dimcheck.project.files.disk import Disk
from dimcheck.project.running.worker import Worker
from tests.project.support import SLEEPS_MILLISECONDS, TAKES_SECONDS, calls_wait, run_dimcheck, write

SITE = ".venv/lib/python3.12/site-packages"
CONFIGURED = {"pyproject.toml": '[tool.dimcheck]\npython = ".venv"\n'}
CALLER = {"app.py": calls_wait("from stage import wait")}
FOUND = [("app.py", 4, "scale-mismatch")]


def installed(files):
    return {f"{SITE}/{name}": text for name, text in files.items()}


def folders(path):
    return [os.path.relpath(root.folder) for root in environment_roots(Disk(), os.path.abspath(path))]


def test_a_real_virtual_environment_is_read_and_never_run(project):
    venv.create(project.folder / ".venv", symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": str(project.folder / ".venv")})
    trap = f"open({str(project.folder / 'ran')!r}, 'w')\n"
    package = {"stage/__init__.py": trap + TAKES_SECONDS + SLEEPS_MILLISECONDS, "trap.pth": f"import os; {trap}"}
    write(Path(paths["purelib"]), package)
    assert project.write(CALLER).findings() == []
    assert project.write(CONFIGURED).findings() == FOUND

    project.write({"pyproject.toml": '[tool.dimcheck]\npython = "absent"\n'})
    interpreter = os.path.join(paths["scripts"], "python.exe" if os.name == "nt" else "python")
    result = run_dimcheck("check", "--python", interpreter, "--format", "concise", text=True)
    assert [line.split(":")[:2] for line in result.stdout.splitlines()] == [["app.py", "4"]]
    assert not (project.folder / "ran").exists()


def test_docstrings_annotations_and_bases_are_followed_through_packages(project):
    packages = {
        "stage/__init__.py": "from .axes import *\n",
        "stage/axes.py": "from .base import Base\nclass Axis(Base): ...\n",
        "stage/base.py": "from lengths import Length\nclass Base:\n    def move(self, by: Length): ...\n"
        '    def dwell(self, period):\n        """:param period: how long, in seconds"""\n',
        "lengths.pyi": 'from typing import Annotated\nLength = Annotated[float, "m"]\n',
    }
    app = (
        "import stage\ndef run(step_mm, delay_ms):\n    stage.Axis().move(step_mm)\n    stage.Axis().dwell(delay_ms)\n"
    )
    found = project.write(CONFIGURED | installed(packages) | {"app.py": app}).findings()
    assert found == [("app.py", 3, "scale-mismatch"), ("app.py", 4, "scale-mismatch")]


def test_the_project_hides_an_installed_package(project):
    files = {"app.py": calls_wait("from stage.timing import wait")} | installed({"stage/timing.py": TAKES_SECONDS})
    assert project.write(CONFIGURED | files).findings() == FOUND
    assert project.write({"stage/__init__.py": ""}).findings() == []


@pytest.mark.parametrize(
    ("package", "function"), [("time", "sleep"), ("rospy", "sleep"), ("numpy", "wait"), ("rospy", "wait")]
)
def test_what_is_modelled_keeps_its_model(project, package, function):
    source = "def sleep(delay_ms): ...\n" + TAKES_SECONDS
    files = {"app.py": calls_wait(f"import {package}", f"{package}.{function}")} | installed({f"{package}.py": source})
    assert project.write(CONFIGURED | files).findings() == ([] if package == "numpy" else FOUND)


def test_a_lazily_loaded_package_is_read_from_its_stub(project):
    package = {
        "stage/__init__.py": "import lazy_loader\n__getattr__, _, _ = lazy_loader.attach_stub(__name__, __file__)\n",
        "stage/__init__.pyi": "from .timing import wait as wait\n",
        "stage/timing.py": TAKES_SECONDS,
    }
    assert project.write(CONFIGURED | CALLER | installed(package)).findings() == FOUND


def test_a_package_that_does_not_parse_is_unknown(project):
    assert project.write(CONFIGURED | CALLER | installed({"stage.py": TAKES_SECONDS + "def ("})).findings() == []


@pytest.mark.parametrize("kind", ["path", "finder"])
def test_editable_installs(project, kind):
    source = project.folder / "elsewhere"
    links = {
        "path": {"stage.pth": f"# comment\nimport sys\n{source}\n"},
        "finder": {
            "__editable___stage_1_finder.py": f"MAPPING: dict[str, str] = { {'stage': str(source / 'stage')} }\n"
        },
    }
    files = CONFIGURED | CALLER | installed(links[kind]) | {"elsewhere/stage/__init__.py": TAKES_SECONDS}
    assert project.write(files).findings() == FOUND


def test_only_used_modules_are_analysed(project, monkeypatch):
    chain = {f"stage/step{n}.py": f"from .step{n + 1} import go as on\ndef go(x):\n    on(x)\n" for n in range(9)}
    exports = "from .timing import wait\nfrom .unused import other\n"
    timing = "from .step0 import go\n" + TAKES_SECONDS.replace("pass", "go(1)")
    package = chain | {"stage/__init__.py": exports, "stage/timing.py": timing, "stage/unused.py": "other = 1\n"}
    project.write(CONFIGURED | CALLER | installed(package))
    analysed, run = [], Worker.run
    monkeypatch.setattr(Worker, "run", lambda self, job, ask: analysed.append(job.module.dotted) or run(self, job, ask))

    def count_findings():
        analysed.clear()
        with Checker() as checker:
            return len(checker.check(checker.discover(["app.py"]))[0].findings)

    assert (count_findings(), sorted(set(analysed))) == (1, ["app", "stage", "stage.timing"])
    assert (count_findings(), analysed) == (1, [])
    project.write(installed({"stage/timing.py": "def wait(delay_ms): ...\n"}))
    assert count_findings() == 0


def test_a_real_installed_package(project):
    app = "from urllib3 import Timeout\n\ndef run():\n"
    app += "    spent_ms = Timeout().get_connect_duration()\n"
    project.write({"app.py": app})
    assert project.findings() == []
    assert project.write({"pyproject.toml": f"[tool.dimcheck]\npython = '{sys.executable}'\n"}).findings() == FOUND


@pytest.mark.parametrize(
    ("given", "site"),
    [
        ("env", "env/Lib/site-packages"),
        ("env/Scripts/python.exe", "env/Lib/site-packages"),
        ("env/python.exe", "env/Lib/site-packages"),
        ("env/bin/pypy3", "env/lib/pypy3.10/site-packages"),
        ("env/bin/python3.13t", "env/lib/python3.13t/site-packages"),
        ("env/bin/python3", "env/lib/python3/dist-packages"),
        ("site-packages", "site-packages"),
    ],
)
def test_layouts(project, given, site):
    project.write({f"{site}/stage.py": ""} | ({given: ""} if "/" in given else {}))
    assert folders(given) == [os.path.normpath(site)]


def test_the_interpreter_chooses_among_versions(project):
    project.write(
        {f"usr/lib/python3.{minor}/site-packages/a.py": "" for minor in (11, 12)} | {"usr/bin/python3.11": ""}
    )
    assert folders("usr/bin/python3.11") == [os.path.normpath("usr/lib/python3.11/site-packages")]
    with pytest.raises(ValueError, match=r"Python 3\.11 and 3\.12; name the interpreter"):
        folders("usr")
    settings = f"home = {project.folder / 'usr/bin'}\ninclude-system-site-packages = true\nversion = 3.12.1\n"
    project.write(installed({"a.py": ""}) | {".venv/pyvenv.cfg": settings})
    assert folders(".venv") == [os.path.normpath(path) for path in (SITE, "usr/lib/python3.12/site-packages")]


@pytest.mark.parametrize(
    ("value", "reason"),
    [
        ('"absent"', "does not exist"),
        ('"."', "no site-packages"),
        ('"app.py"', "no site-packages"),
        ("3.12", "must be"),
    ],
)
def test_a_wrong_path_is_refused(project, value, reason):
    project.write(CALLER | {"pyproject.toml": f"[tool.dimcheck]\npython = {value}\n"})
    with pytest.raises(UsageError, match=rf"pyproject\.toml: .*`python`.*{reason}"):
        project.findings()


def test_a_wrong_option_is_refused(project):
    result = run_dimcheck("check", "--python", "absent", text=True)
    assert (result.returncode, "--python: `absent` does not exist" in result.stderr) == (2, True)
