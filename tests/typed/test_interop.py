"""The ways into SciPy, pandas, Numba and matplotlib and back run, and give the right numbers."""

import math
import runpy
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from dimcheck import value_in
from dimcheck.units import J, degC, kg, m, minute, s
from tests.typed.checking import CASES


@pytest.fixture(scope="module")
def interop():
    return SimpleNamespace(**runpy.run_path(str(CASES / "interop.py")))


def test_scipy(interop):
    end = interop.cooling(90 * degC, 20 * degC, 10 * minute)[-1]
    assert value_in(end, degC) == pytest.approx(20 + 70 / math.e, abs=1e-3)
    assert interop.time_to_fall(45 * m) == pytest.approx(3 * s)


def test_pandas(interop):
    table = interop.with_speeds(pd.DataFrame({"distance_km": [10, 90], "time_h": [0.5, 1.0]}))
    assert list(table["speed_km_per_h"]) == pytest.approx([20, 90])
    assert list(pd.Series([0.0, 100.0]) * degC) == [273.15, 373.15]


def test_numba(interop):
    assert interop.kinetic(2 * kg, np.array([3.0, 4.0]) * m / s) == 25 * J


def test_matplotlib(interop):
    figure = interop.chart(np.array([0.0, 120.0]) * s, np.array([20.0, 30.0]) * degC)
    assert figure.axes[0].lines[0].get_xydata() == pytest.approx(np.array([[0, 20], [2, 30]]))
