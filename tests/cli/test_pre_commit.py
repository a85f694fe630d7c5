"""The real pre-commit installs the hook from a copy of this repository, and so needs a package index."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.project.support import SINE_OF_DEGREES, SINE_OF_RADIANS, SLEEPS_MILLISECONDS, notebook, write

REPOSITORY = Path(__file__).parents[2]
CONFIGURATION = """
repos:
  - repo: {repository}
    rev: {revision}
    hooks:
      - id: dimcheck
"""


def test_a_bad_commit_is_stopped(tmp_path):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    environment |= {"PRE_COMMIT_HOME": str(tmp_path / "home"), "GIT_CONFIG_GLOBAL": os.devnull, "PIP_COMPILE": "0"}

    def run(folder, *command):
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)

    def commit(folder):
        run(folder, "git", "add", ".")
        return run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "test")

    hook, project = tmp_path / "hook", tmp_path / "project"
    for name in "dimcheck", "stubs":
        shutil.copytree(REPOSITORY / name, hook / name, ignore=shutil.ignore_patterns("__pycache__"))
    for path in filter(Path.is_file, REPOSITORY.iterdir()):
        if path.name != ".git":
            shutil.copy(path, hook)
    run(hook, "git", "init")
    commit(hook)
    revision = run(hook, "git", "rev-parse", "HEAD").stdout.strip()

    write(
        project,
        {
            ".pre-commit-config.yaml": CONFIGURATION.format(repository=hook, revision=revision),
            "pyproject.toml": "tool.dimcheck.exclude = ['vendor']",
            "vendor/old.py": SLEEPS_MILLISECONDS,
            "ramp.py": SINE_OF_DEGREES,
            "study.ipynb": notebook(SLEEPS_MILLISECONDS),
        },
    )
    run(project, "git", "init")
    run(project, sys.executable, "-m", "pre_commit", "install")
    stopped = commit(project)
    assert stopped.returncode == 1
    assert "ramp.py:4:21: error[angle-mismatch]" in stopped.stderr and "study.ipynb:cell 1:4:16" in stopped.stderr
    assert "vendor" not in stopped.stderr

    write(project, {"ramp.py": SINE_OF_RADIANS, "study.ipynb": notebook()})
    assert commit(project).returncode == 0
    assert ".dimcheck_cache" not in run(project, "git", "ls-files").stdout
