import os
import subprocess
import tempfile

import pytest


def test_environments_and_other_files_are_passed_over(project):
    skipped = [".venv/a.py", "env/pyvenv.cfg", "env/lib/a.py", "conda/conda-meta/x", "conda/a.py", "notes.txt"]
    project.write(dict.fromkeys([*skipped, "a.py", "b.pyi", "env2/c.ipynb"], ""))
    assert project.files() == ["a.py", "b.pyi", "env2/c.ipynb"]
    assert project.files(".venv", "notes.txt", "./notes.txt") == [".venv/a.py", "notes.txt"]


def test_ignore_files_agree_with_git(project):
    sources = ["a.py", "gen_a.py", "gen_keep.py", "top.py", "out/a.py", "out/gen_keep.py", "private.py", "x[1].py"]
    project.write(dict.fromkeys([folder + name for folder in ("", "sub/", "sub/deep/") for name in sources], ""))
    subprocess.run(["git", "init", "-q"], check=True)
    project.write(
        {
            ".gitignore": "\ufeffgen_*.py\r\n!gen_keep.py\r\n/top.py\r\nout/\r\n# a.py\r\nx\\[1\\].py\r\nbad\\\r\n",
            "sub/.gitignore": "!gen_a.py\ndeep/*\n!deep/out/\n",
            ".git/info/exclude": "private.py\n",
        }
    )
    for folder in ".", "sub":
        command = ["git", "ls-files", "--others", "--exclude-standard", f"{folder}/*.py"]
        assert project.files(folder) == sorted(subprocess.check_output(command, text=True).split())


def test_naming_an_ignored_path_checks_it(project):
    project.write({".gitignore": "out/\n", "out/deep/a.py": ""})
    assert project.files() == []
    assert project.files("out") == project.files("out/deep") == project.files("out/deep/a.py") == ["out/deep/a.py"]


def test_exclude_holds_for_named_paths_too(project):
    project.write(
        {
            "pyproject.toml": "tool.dimcheck.exclude = ['vendor', '*_pb2.py']",
            "vendor/pyproject.toml": "a template, {{ not TOML }}",
            "own/pyproject.toml": "tool.dimcheck.exclude = ['old.py']",
            **dict.fromkeys(["a.py", "vendor/b.py", "own/c_pb2.py", "own/old.py"], ""),
        }
    )
    assert project.files() == project.files("a.py", "vendor/b.py", "vendor", "own/c_pb2.py", "own/old.py") == ["a.py"]


def test_links(project):
    project.write({"p/a.py": ""})
    for link, target in {"p/up": "..", "alias.py": "p/a.py", ".#lock.py": "nowhere", "loop.py": "loop.py"}.items():
        os.symlink(target, link)
    os.mkfifo("pipe.py")
    assert project.files() == ["loop.py", "p/a.py"]
    reasons = [report.failure.reason for report in project.reports("loop.py", "missing.py", "pipe.py")]
    assert reasons == ["too many levels of symbolic links", "no such file or directory", "not a regular file"]


def test_exclude_holds_from_the_working_folder_down(project, monkeypatch):
    project.write({"pyproject.toml": "tool.dimcheck.exclude = ['*_pb2.py']", "own/pyproject.toml": "[tool.dimcheck]"})
    project.write({"own/a.py": "", "own/deep/b_pb2.py": ""})
    assert project.files() == project.files("own") == project.files("own/deep", "own/a.py") == ["own/a.py"]
    monkeypatch.chdir("own")
    assert project.files() == ["a.py", "deep/b_pb2.py"]


def test_a_package_with_the_name_of_a_tools_folder_is_checked(project):
    project.write(dict.fromkeys(["stats/dist/__init__.py", "stats/dist/normal.py", "dist/built.py"], ""))
    assert project.files() == ["stats/dist/__init__.py", "stats/dist/normal.py"]


@pytest.mark.skipif(not hasattr(os, "seteuid"), reason="needs POSIX permissions")
def test_a_folder_that_cannot_be_read_gives_the_reason(checker):
    # Not under tmp_path, which only its owner may enter. Root may read anything, so it acts as another user.
    with tempfile.TemporaryDirectory() as top:
        os.chmod(top, 0o755)
        os.mkdir(locked := os.path.join(top, "locked"), 0)
        user = os.geteuid()
        os.seteuid(user or 65534)
        try:
            reports = checker.check(checker.discover([top]))
        finally:
            os.seteuid(user)
    assert [(report.path, report.failure.reason) for report in reports] == [(locked, "permission denied")]
