"""The table of NumPy and mathematics functions, held against the functions themselves, pint and the plugin."""

import cmath
import math
import re
import statistics
import warnings
from fractions import Fraction

import numpy as np
import pint
import pytest

from dimcheck import standards
from dimcheck.algebra.signatures import signature_of, solve
from tests.typed.checking import mypy, stage

# One call for each entry whose arguments are not simply square matrices. X and Y are matrices, x and y numbers.
CALLS = {
    "arange": "0 * x, 3.3 * x, x",
    "argpartition": "X, 1",
    "partition": "X, 1",
    "append": "X, X",
    "array_split|split|hsplit|vsplit": "X, 3",
    "dsplit": "X[None], 3",
    "astype": "X, complex",
    "atleast_.d|broadcast_arrays|meshgrid": "X[0], Y[0]",
    "average": "X",
    "allclose|isclose": "X, X, atol=x",
    "block|concat|concatenate|.*stack": "[X, X]",
    "broadcast_to": "X, (2, 3, 3)",
    "choose": "[0, 1, 0], [X, X]",
    "clip": "X, x, 2 * x",
    "compress": "[True, False], X",
    "extract": "X > x, X",
    "convolve|correlate|outer|covariance|linear_regression": "X[0], Y[0]",
    "copysign|ldexp": "X, 2",
    "corrcoef|correlation": "X[0], Y[0]",
    "cov|diff|max|min|amax|amin|nanmax|nanmin|sum|nansum|nan_to_num|histogram.*|cumulative_sum": "X[0]",
    "delete|expand_dims|repeat|roll|take|tile|rollaxis|pad": "X, 1",
    "digitize|searchsorted": "X[1, 1:2], X[2]",
    "trim_zeros": "X.ravel()",
    "dist": "X[0], X[1]",
    "einsum": "'ij,jk', X, Y",
    "fill": "X, x",
    "fill_diagonal": "X, x",
    "fromiter": "X[0], float",
    "full": "3, x",
    "full_like": "np.ones(3), x",
    "gradient": "Y[0], X[2]",
    "trapezoid": "Y[0], X[2]",
    "interp": "1.5 * X[2], X[2], Y[0]",
    "linspace|geomspace": "x, 2 * x",
    "moveaxis|swapaxes": "X, 0, 1",
    "(nan)?(percentile|quantile)|item": "X, 1",
    "insert": "X, 1, x",
    "put": "X, [0], x",
    "putmask": "X, X > x, x",
    "power|pow|float_power|matrix_power": "X, 2",
    "reshape|resize": "X, (9,)",
    "r?fftfreq": "4, x",
    "select": "[X > x], [X]",
    "take_along_axis": "X, np.array([[0]]), 1",
    "tensorsolve": "X, Y[0]",
    "tensorinv": "X, 1",
    "where": "X > x, X, 2 * X",
    "lstsq": "np.vstack([X, 2 * X]), np.concatenate([Y[0], Y[1]])",
    "median_grouped": "X, x",
    "pstdev|pvariance|stdev|variance": "X",
    "hypot": "X, X",
    "unwrap": "X, period=x",
}
SCALAR_CALLS = {"rect": "x, 0.5", "isclose": "x, x, abs_tol=x"}
METHOD_CALLS = {"compress": "X, [True, False]", "searchsorted": "X[2], x"}
# Rounding and the spacing of floats depend on the unit, which in typed code is always the coherent one.
NOT_HOMOGENEOUS = re.compile("ceil|floor|rint|trunc|fix|a?round|modf|spacing|ulp|nextafter")
# These take only integers, are absent from some supported version, or have a result that no table can give.
LEFT_OUT = re.compile("gcd|lcm|isqrt|fma|sumprod|trapz|(nan)?prod")
MODULES = {"np": np, "math": math, "cmath": cmath, "statistics": statistics}
MATRIX = np.array([[4.0, 1.1, 0.3], [1.1, 5.0, 1.7], [0.3, 1.7, 6.0]])


def call_of(name):
    """The source of a call of a table entry that has a variable, or None."""
    owner, _, short = name.rpartition(".")
    signature = signature_of(name)
    variables = [parameter.spec for parameter in signature.positional if isinstance(parameter.spec, str)]
    arguments = next((text for pattern, text in CALLS.items() if re.fullmatch(pattern, short)), ", ".join(variables))
    if owner not in ("numpy", "numpy.linalg", "numpy.fft", "numpy.ndarray", "math", "cmath", "statistics"):
        return None
    if LEFT_OUT.fullmatch(short) or not (variables or signature.rest):
        return None
    if short not in ("dist", "fsum") and owner in ("math", "cmath"):
        return f"{name}({SCALAR_CALLS.get(short, arguments.lower())})"
    if owner in ("math", "statistics"):
        rows = re.sub(r"([XY])(?!\[)", r"\1[0]", arguments)
        return f"{name}({rows.replace(']', '].tolist()')})"
    if owner != "numpy.ndarray":
        return f"np{name.removeprefix('numpy')}({arguments})"
    if not callable(getattr(np.ndarray, short)):
        return f"X.{short}"
    receiver, _, rest = METHOD_CALLS.get(short, arguments).partition(", ")
    return f"({receiver}).{short}({rest})"


class Exponents:
    """The algebra's arithmetic on pairs of exponents, those of X and of Y."""

    def of_unit(self, unit):
        return (0, 0)

    def require(self, parameter, unit, argument):
        pass

    def join(self, left, right):
        return left

    def difference(self, value):
        return value

    def multiply(self, left, right):
        return (left[0] + right[0], left[1] + right[1])

    def power(self, base, exponent):
        return (base[0] * exponent, base[1] * exponent)


BY_OPERATOR = {"+": (1, 0), "-": (1, 0), "%": (1, 0), "//": (0, 0), "*": (1, 1), "/": (1, -1), "**": (2, 0)}


def predicted(name):
    signature = signature_of(name)
    if signature.operator:
        return [(1, 0), (0, 1)] if signature.operator == "each" else [BY_OPERATOR[signature.operator]]
    parameters = [parameter for parameter in (*signature.positional, signature.rest) if parameter]
    bound = [(parameter, {"X": (1, 0), "Y": (0, 1)}.get(parameter.spec)) for parameter in parameters if parameter.spec]
    return [exponents or (0, 0) for exponents in solve(signature, bound, Exponents())]


def source(name):
    text = call_of(name)
    return text and (text.replace("Y", "X") if signature_of(name).operator in ("+", "-", "%", "//") else text)


SOURCES = {name: text for name in standards.signatures() if (text := source(name))}
WITH_RESULTS = [name for name in SOURCES if predicted(name)]


def results(name, x, y):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        result = eval(SOURCES[name], {**MODULES, "X": MATRIX * x, "Y": MATRIX[::-1] * y, "x": 1.5 * x, "y": 2.5 * y})
    return list(result) if len(predicted(name)) > 1 else [result]


def test_the_table_lists_enough_of_numpy_and_all_of_math():
    table = standards.signatures()
    assert sum(name.startswith("numpy.") and ".ndarray." not in name for name in table) >= 150
    for module in (math, cmath):
        functions = [name for name in dir(module) if name[0] != "_" and callable(getattr(module, name))]
        assert [name for name in functions if f"{module.__name__}.{name}" not in table] == []


@pytest.mark.parametrize("name", [name for name in WITH_RESULTS if not NOT_HOMOGENEOUS.fullmatch(name.split(".")[-1])])
def test_a_change_of_units_scales_the_result_as_the_table_says(name):
    for before, after, (of_x, of_y) in zip(results(name, 1, 1), results(name, 4, 32), predicted(name), strict=True):
        factor = 4 ** float(of_x) * 32 ** float(of_y)
        np.testing.assert_allclose(np.array(after), np.array(before) * factor, rtol=1e-9, atol=1e-9 * factor)


def test_pint_gives_the_same_units():
    registry, compared, different = pint.UnitRegistry(), 0, []
    for name in (name for name in WITH_RESULTS if name.startswith("numpy")):
        try:
            outcomes = results(name, registry.Quantity(1.0, "m"), registry.Quantity(1.0, "s"))
        except (TypeError, AttributeError, ValueError, NotImplementedError):
            continue  # pint does not have this function
        for outcome, (of_x, of_y) in zip(outcomes, predicted(name), strict=True):
            if isinstance(outcome, registry.Quantity):
                compared += 1
                powers = [outcome.dimensionality.get(base, 0) for base in ("[length]", "[time]")]
                if powers != pytest.approx([float(of_x), float(of_y)]):
                    different.append(name)
    assert compared >= 150
    assert different == []


def test_the_plugin_gives_every_result_its_dimension(tmp_path):
    """Each result is divided by the unit that the table predicts, and then must be a pure number and not `Any`."""
    lines = [
        "import cmath, math, statistics, numpy as np",
        "from dimcheck import Quantity, QuantityArray, dimensions as d",
        "from dimcheck.units import kg, m, s",
        "def f(X: QuantityArray[d.Length], Y: QuantityArray[d.Time]) -> None:",
        "    x, y = m, s",
    ]
    first = len(lines) + 1
    for name, text in SOURCES.items():
        members = predicted(name)
        if not members:
            lines.append(f"    {text}")
        for index, (of_x, of_y) in enumerate(members):
            value = f"{text}[{index}]" if len(members) > 1 else text
            unit = f"m ** ({Fraction(of_x)}) * s ** ({Fraction(of_y)})"
            lines.append(f"    reveal_type(np.sum({value}) * kg / ({unit}))")
    (tmp_path / "calls.py").write_text("\n".join(lines))
    rows = mypy(stage(tmp_path), ".")
    revealed = {row["line"] for row in rows if row["message"].endswith('[dimcheck.dimensions.Mass]"')}
    wanted = {number for number, line in enumerate(lines, 1) if number >= first and "reveal_type" in line}
    assert [
        (lines[row["line"] - 1], row["message"])
        for row in rows
        if row["line"] not in revealed or row["severity"] == "error"
    ] == []
    assert revealed == wanted
