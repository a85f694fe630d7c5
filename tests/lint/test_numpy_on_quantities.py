"""Every NumPy function in the signature table, called on the quantities of each real library."""

import inspect
import pkgutil
import re
import warnings
from functools import cache

import numpy as np
import pytest

from dimcheck import standards
from dimcheck.algebra.signatures import signature_of
from tests.lint.differential import HEADERS, compare

FUNCTIONS = [name for name in standards.signatures() if name.startswith("numpy.") and ".Generator." not in name]
# The first shape that a function takes without units is the one that it is tried with.
SHAPES = ("[0.25, 0.5, 0.75]", "[[0.75, 0.25], [0.25, 0.5]]", "[[[0.75, 0.25], [0.25, 0.5]]]", "0.5")
SCALARS = "initial atol rtol discont period left right nan posinf neginf constant_values end_values default dx"
SCALARS += " fill_value value val"
# Calls that the signature does not spell out. Each {} is an array and each {s} a scalar.
CALLS = {
    "append": ["{}, {}"],
    "arange": ["{s}, {s}, {s}", "{s}, {s}", "{s}"],
    "argpartition": ["{}, 1"],
    "astype": ["{}, float"],
    "average": ["{}", "{}, weights={}"],
    "block": ["[{}, {}]"],
    "broadcast_to": ["{}, (2, 3)", "{}, (2, 3), subok=True"],
    "choose": ["[0, 1, 0], [{}, {}]"],
    "clip": ["{}, {s}, {s}", "{}, {s}, None"],
    "compress": ["[True, False, True], {}"],
    "cov": ["{}", "{}, {}"],
    "delete": ["{}, 1"],
    "einsum": ["'i,i', {}, {}"],
    "extract": ["[True, False, True], {}"],
    "fromiter": ["{}, float"],
    "full": ["3, {s}"],
    "gradient": ["{}", "{}, {s}", "{}, {}"],
    "histogram": ["{}", "{}, 2, ({s}, {s})"],
    "histogram_bin_edges": ["{}", "{}, 2, ({s}, {s})"],
    "insert": ["{}, 1, {s}"],
    "ldexp": ["{}, 2"],
    "pad": ["{}, 1", "{}, 1, constant_values={s}", "{}, 1, 'linear_ramp', end_values={s}"],
    "put": ["{}, 1, {s}"],
    "putmask": ["{}, [True, False, True], {s}"],
    "select": ["[np.ones(3, bool)], [{}], {s}"],
    "take_along_axis": ["{}, np.array([0]), 0"],
    "where": ["[True, False, True], {}, {}"],
    "fft.fftfreq": ["4, {s}"],
    "fft.rfftfreq": ["4, {s}"],
    "linalg.matrix_power": ["{m}, 2"],
    "linalg.tensorinv": ["{m}, 1"],
    "ndarray.astype": ["{}, float"],
    "ndarray.compress": ["{}, [True]"],
    "ndarray.item": ["{}, 0"],
    "ndarray.put": ["{}, 1, {s}"],
    **{name: ["({}, {})"] for name in "column_stack concat concatenate dstack hstack stack vstack".split()},
    **{name: ["{}", "{}, {}"] for name in "atleast_1d atleast_2d atleast_3d broadcast_arrays meshgrid".split()},
    **{name: ["{}, 2", "{}, {}"] for name in "float_power pow power".split()},
}
# Arguments that follow the array and have no unit.
TAILS = ("", ", 1", ", 0, 1", ", 3")
UNITS = {
    "pint": ("degC", "degF", "delta_degC", "degree", "percent"),
    "metpy": ("degC", "degF", "delta_degC", "degree", "percent"),
    "astropy": ("deg_C", "mK", "K", "deg", "percent"),
    "unyt": ("degC", "degF", "delta_degC", "degree", "percent"),
}


def unit_pairs(library):
    """The unit of the first argument, and of the others. None is a bare number."""
    celsius, other, difference, degree, percent = UNITS[library]
    alike = [(unit, unit) for unit in ("km", celsius, difference, degree, "rad", percent, "")]
    mixed = [("km", "m"), ("km", "s"), (celsius, other), (celsius, "K"), (celsius, "s"), ("s", celsius)]
    return [*alike, *mixed, (celsius, difference), ("km", None), (None, "km"), (percent, None), (degree, None)]


def written(name, arguments, first, other):
    parts, text = arguments.split("{"), ""
    for index, part in enumerate(parts[1:]):
        shape, _, tail = part.partition("}")
        number = {"": SHAPES[0], "m": SHAPES[1], "c": SHAPES[2], "s": str(0.5 * (index + 1))}[shape]
        number, unit = number if shape == "s" else f"np.array({number})", other if index else first
        value = number if unit is None else f"Q({number}, '{unit}')"
        if not index and ".ndarray." in name:
            is_property = not inspect.isroutine(getattr(np.ndarray, member := name.rpartition(".")[2]))
            if is_property:
                return f"next({value}.flat)" if member == "flat" else f"{value}.{member}"
            text = f"{value}.{member}({tail.removeprefix(', ')}"
        else:
            text = (text or f"np{name.removeprefix('numpy')}({parts[0]}") + value + tail
    return text + ")"


def runs(name, arguments):
    try:
        with warnings.catch_warnings(action="ignore"):
            eval(written(name, arguments, None, None))
    except AssertionError:
        return True
    except Exception:
        return False
    return True


@cache
def forms(name):
    """Ways to call a function: with what it needs, and with each further parameter that has a unit."""
    if listed := CALLS.get(name.removeprefix("numpy.")):
        return listed
    signature = signature_of(name)
    candidates = (
        ", ".join("{s}" if index and parameter.name in SCALARS.split() else shape for index, parameter in given) + tail
        for count in range(1, len(signature.positional) + 1)
        if (given := [*enumerate(signature.positional[:count])])
        for shape in ("{}", "{m}", "{c}", "{s}")
        for tail in (TAILS if count == len(signature.positional) or signature.positional[count].spec is None else [""])
    )
    if (least := next((form for form in candidates if runs(name, form)), None)) is None:
        return []
    further = [parameter for parameter in signature.by_name.values() if parameter.spec][least.count("{") :]
    shapes = [[f"{least}, {parameter.name}={shape}" for shape in ("{}", "{s}")] for parameter in further]
    # The last argument may also be a scalar, which alone can be told from zero.
    shapes += [["{s}".join(least.rsplit("{}", 1))]] if least.count("{}") > 1 else []
    return [least, *filter(None, (next((form for form in pair if runs(name, form)), None) for pair in shapes))]


def calls(library, pairs):
    texts = (written(name, form, *pair) for name in FUNCTIONS for form in forms(name) for pair in pairs)
    return [text for text in dict.fromkeys(texts) if "Q(" in text]


def exists(name):
    try:
        return bool(pkgutil.resolve_name(name))
    except AttributeError:
        return False


def test_every_function_is_called():
    assert [name for name in FUNCTIONS if exists(name) and not forms(name)] == []


def is_nonsense(library, text):
    """What a library may let through, and is reported all the same."""
    is_mixture = "'s'" in text and ("'km'" in text or f"'{UNITS[library][0]}'" in text) and "cov(" not in text
    is_unchecked = re.search(r"(diff|fmod|fill|assert_\w+)\(", text) and "atol" not in text
    is_difference_as_temperature = is_unchecked and "a temperature difference is converted" in text
    return is_mixture or is_difference_as_temperature or "to kelvins in a product" in text


def check(library, pairs):
    found = compare(HEADERS[library], calls(library, pairs))
    assert [text for text in found.false_alarms if not is_nonsense(library, text)] == []
    assert found.wrong_units == []
    return found


@pytest.mark.parametrize("library", HEADERS)
def test_results_are_in_the_units_that_the_library_gives(library):
    assert check(library, [("km", "m")]).known > 120


@pytest.mark.slow
@pytest.mark.parametrize("library", HEADERS)
def test_no_mixture_of_units_gives_a_false_alarm_or_a_wrong_unit(library):
    found = check(library, unit_pairs(library))
    assert found.known > 1500
    assert found.caught > 500
