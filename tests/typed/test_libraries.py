"""Typed code beside pandas, xarray, SciPy, pint and pydantic, with the libraries' stubs and without."""

import json
import re
import runpy

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from dimcheck import standards
from dimcheck.algebra.signatures import signature_of
from tests.typed.checking import CASES, ROOT, WITH_STUBS, expected, found, lines_refused_by, mypy, run, stage

OWN = sorted((CASES / "libraries").glob("*.py"))
NEEDING_NO_STUBS = [path for path in OWN if path.name != "with_stubs.py"]
HOLES = sorted((ROOT / "tests/cases/typed_holes").glob("*.py"))
DATA = sorted((ROOT / "tests/cases/typed_data").glob("*.py"))
# The arguments of each method that needs some. `y` is a second Series or DataArray, in another unit.
ARGUMENTS = {
    "asfreq": "'12h'",
    "astype": "float",
    "at_time": "'00:00'",
    "between_time": "'00:00', '01:00'",
    "broadcast_like|combine_first|interp_like|reindex_like": "x",
    "cov|corr|dot": "y",
    "drop": "x.index[0]",
    "fillna": "x.max()",
    "mask|where": "x > x.min()",
    "quantile": "0.3",
    "replace": "x.max(), x.min()",
    "sample": "random_state=0",
    "set_axis": "range(5)",
    "take": "[1]",
    "tz_convert|tz_localize": "None",
}
ON_DATA_ARRAYS = {"diff|dropna|interpolate_na|sortby|drop_vars": "'t'", "expand_dims": "'u'"}
WINDOWS = {"ewm": "2", "expanding": "", "groupby": "[0, 0, 1, 1, 1]", "resample": "'2D'", "rolling": "2"}
# Rounding and running products depend on the unit. The rest need packages that are not installed, or give no array.
UNTRIED = re.compile("round|cumprod|at|iat|i?loc|item|reset_index|rename_axis|tz_convert")
UNTRIED_ON_DATA_ARRAYS = re.compile("[bf]fill|chunk|coarsen|groupby|resample|rolling|weighted|interpolate_na")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return stage(tmp_path_factory.mktemp("libraries"), *OWN, *HOLES, *DATA, config=WITH_STUBS)


@pytest.fixture(scope="module")
def by_mypy(folder):
    return mypy(folder, ".")


@pytest.fixture(scope="module")
def by_linter(folder):
    findings = json.loads(run(folder, "dimcheck", "check", "--no-cache", "--format", "json", ".").stdout)
    return {(finding["path"], finding["line"]) for finding in findings}


def lines(pairs):
    return {line for line, _ in pairs}


@pytest.mark.parametrize("path", OWN, ids=lambda path: path.name)
def test_with_stubs(by_mypy, path):
    assert found(by_mypy, path.name) == expected(path)


def test_without_stubs(tmp_path):
    rows = mypy(stage(tmp_path, *NEEDING_NO_STUBS), ".")
    assert [found(rows, path.name) for path in NEEDING_NO_STUBS] == [expected(path) for path in NEEDING_NO_STUBS]


@pytest.mark.parametrize("path", HOLES, ids=lambda path: path.name)
def test_the_two_checkers_close_the_holes_between_them(by_mypy, by_linter, path):
    linted = {line for name, line in by_linter if name == path.name}
    assert lines(found(by_mypy, path.name)) | linted == lines(expected(path))


@pytest.mark.parametrize("path", DATA, ids=lambda path: path.name)
def test_the_plugin_alone_checks_data_structures(by_mypy, path):
    assert lines(found(by_mypy, path.name)) == lines(expected(path))


def test_the_linter_refuses_nothing_that_is_right(by_linter):
    assert by_linter <= {(path.name, line) for path in (*OWN, *HOLES, *DATA) for line in lines(expected(path))}


@pytest.mark.parametrize("path", OWN, ids=lambda path: path.name)
def test_the_checked_code_gives_the_right_numbers(path):
    results, known = zip(*runpy.run_path(str(path))["main"](), strict=True)
    assert [float(result) for result in results] == pytest.approx(known, rel=1e-3)


@pytest.mark.parametrize("checker", ["ty", "pyrefly", pytest.param("pyright", marks=pytest.mark.slow)])
def test_a_checker_with_no_plugin_accepts_the_new_names(tmp_path, checker):
    case = CASES / "special/no_plugin_data.py"
    assert lines_refused_by(checker, stage(tmp_path, case), case.name) == {}


def members(owner):
    for dotted in standards.signatures():
        holder, _, name = dotted.rpartition(".")
        is_untried = UNTRIED.fullmatch(name) or (owner.startswith("xarray") and UNTRIED_ON_DATA_ARRAYS.fullmatch(name))
        if holder == owner and signature_of(dotted).results and not is_untried:
            yield dotted


def outcome(dotted, scale):
    times, name = pd.date_range("2024", periods=5, name="t"), dotted.rpartition(".")[2]
    x, y = pd.Series([3.0, 1, 4, 1, 5], times) * scale, pd.Series([2.0, 7, 1, 8, 2], times)
    calls = ARGUMENTS
    if dotted.startswith("xarray"):
        x, y, calls = xr.DataArray(x), xr.DataArray(y), ON_DATA_ARRAYS | ARGUMENTS
    if name in WINDOWS:
        return eval(f"x.{name}({WINDOWS[name]}).mean()")
    arguments = next((text for pattern, text in calls.items() if re.fullmatch(pattern, name)), "")
    return getattr(x, name) if name in ("T", "data", "values") else eval(f"x.{name}({arguments})", {"x": x, "y": y})


@pytest.mark.parametrize("dotted", [*members("pandas.Series"), *members("xarray.DataArray")])
def test_a_change_of_units_scales_a_members_result_as_the_table_says(dotted):
    [result] = signature_of(dotted).results
    exponent = sum(power.exponent for power in result if power.variable == "X") if type(result) is tuple else 0
    np.testing.assert_allclose(np.array(outcome(dotted, 4)), np.array(outcome(dotted, 1)) * 4 ** float(exponent))
