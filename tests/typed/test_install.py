"""Both checkers work from another folder, with no `mypy_path`, however dimcheck was installed."""

import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from tests.typed.checking import ROOT, expected, found, mypy, run, stage

MISTAKES = ROOT / "examples/mistakes.py"


def environment(folder, *options):
    assert run(folder, "venv", *options, "environment").returncode == 0
    return str(folder / "environment" / ("Scripts" if sys.platform == "win32" else "bin") / "python")


def assert_both_checkers_work(folder, python):
    (folder / "project").mkdir()
    project = stage(folder / "project", MISTAKES)
    assert found(mypy(project, ".", python=python), MISTAKES.name) == expected(MISTAKES)
    command = [Path(python).with_name("dimcheck"), "check", "--format", "concise", "."]
    done = subprocess.run(command, cwd=project, capture_output=True, text=True)
    assert done.returncode == 1, done.stderr
    assert all(f"{MISTAKES.name}:{line}:" in done.stdout for line, _ in expected(MISTAKES))
    return project


def test_a_wheel_built_from_the_source_distribution(tmp_path):
    built = run(tmp_path, "build", "--no-isolation", "--outdir", "dist", str(ROOT))
    assert built.returncode == 0, built.stdout + built.stderr
    [wheel] = tmp_path.glob("dist/*.whl")
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
        assert archive.read("dimcheck/units.pyi") == (ROOT / "stubs/dimcheck/units.pyi").read_bytes()
    assert len(names) == len(set(names)) and "dimcheck/py.typed" in names
    assert {name.split("/")[0].split("-")[0] for name in names} == {"dimcheck", "dimcheck_si"}

    python = environment(tmp_path, "--without-pip")
    assert run(tmp_path, "pip", "--python", python, "install", "--no-deps", "--no-index", str(wheel)).returncode == 0
    code = (
        "import dimcheck as d, dimcheck.linalg, dimcheck.pandas, dimcheck.xarray, importlib.util as i\n"
        "from dimcheck import constants, dimensions, units\n"
        "assert not any(map(i.find_spec, ('mypy', 'libcst', 'numpy')))\n"
        "print(d.format_in(d.parse_quantity('3 km', dimensions.Length) / units.h, 'km/h'))"
    )
    alone = subprocess.run([python, "-I", "-c", code], cwd=tmp_path, capture_output=True, text=True)
    assert alone.stdout == "3 km/h\n", alone.stderr
    # The dependencies are borrowed. The editable install beside them stays out, as its .pth file is not read.
    site = next((tmp_path / "environment").rglob("site-packages"))
    (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    assert_both_checkers_work(tmp_path, python)


@pytest.mark.slow
@pytest.mark.parametrize("source", [[f"git+{ROOT.as_uri()}"], ["--editable", str(ROOT)]], ids=["git", "editable"])
def test_a_new_environment_without_numpy(tmp_path, source):
    python = environment(tmp_path)
    installed = run(tmp_path, "pip", "install", *source, python=python)
    assert installed.returncode == 0, installed.stderr
    project = assert_both_checkers_work(tmp_path, python)
    (project / "arrays.py").write_text(
        "from dimcheck import Quantity, QuantityArray, dimensions as d\n"
        "def pace(track: QuantityArray[d.Length], took: Quantity[d.Time]) -> QuantityArray[d.Speed]:\n"
        "    print(track > 0, track.max(), track + took)\n"
        "    return track / took\n"
    )
    assert found(mypy(project, "arrays.py", python=python), "arrays.py") == [(3, "dimension-mismatch")]
