"""The signatures of other libraries, against those libraries."""

import datetime
import inspect
import math
import os
import pkgutil
import select
import threading
import time

import numpy as np
import pytest
import requests
import scipy.ndimage
import scipy.signal
import scipy.special

from dimcheck import standards
from dimcheck.algebra.catalogue import parse_unit
from dimcheck.algebra.signatures import ObjectResult, parse_signature, signature_of

TABLES = {
    owner: members
    for name in ("clocks", "concurrency", "graphics", "network", "scipy")
    for owner, members in standards.read_table(standards.FOLDER / "signatures" / f"{name}.toml").items()
}
# Owners whose members can be seen only on an instance.
INSTANCES = {"threading.Lock": threading.Lock, "select.poll": select.poll, "requests.Response": requests.Response}
# Wrappers that hand their keywords on.
FORWARDED = {
    "requests": "requests.Session.request",
    "requests.Session": "requests.Session.request",
    "subprocess": "subprocess.call",
    "matplotlib.animation": "matplotlib.animation.TimedAnimation",
}


def members_of(owner):
    if owner.startswith(("tkinter", "turtle")):
        pytest.importorskip("tkinter", exc_type=ImportError)
    return INSTANCES[owner]() if owner in INSTANCES else pkgutil.resolve_name(owner)


def real_parameters(function):
    try:
        return [parameter for name, parameter in inspect.signature(function).parameters.items() if name != "self"]
    except (TypeError, ValueError):
        return None


@pytest.mark.parametrize("owner", sorted(TABLES.keys() - {"*"}))
def test_names_and_order_match_the_library(owner):
    found = members_of(owner)
    for name, text in TABLES[owner].items():
        signature, real = parse_signature(text), real_parameters(getattr(found, name))
        if real is None or isinstance(getattr(found, name), np.ufunc):
            continue
        assert len(signature.positional) <= len(real), name
        for ours, theirs in zip(signature.positional, real, strict=False):
            is_unnamed = theirs.kind == theirs.POSITIONAL_ONLY
            assert is_unnamed or (theirs.name, theirs.kind) == (ours.name, theirs.POSITIONAL_OR_KEYWORD), name
        if owner in FORWARDED and any(parameter.kind == parameter.VAR_KEYWORD for parameter in real):
            real += real_parameters(pkgutil.resolve_name(FORWARDED[owner]))
        keywords = signature.by_name.keys() - {parameter.name for parameter in signature.positional}
        assert keywords <= {parameter.name for parameter in real}, name


def test_every_object_has_a_table():
    results = [
        result for table in TABLES.values() for text in table.values() for result in parse_signature(text).results
    ]
    assert {result.owner for result in results if isinstance(result, ObjectResult)} <= TABLES.keys()


def test_a_distinctive_member_has_one_meaning():
    for name, text in TABLES["*"].items():
        assert {table[name] for owner, table in TABLES.items() if name in table and owner != "*"} == {text}


def size(name, parameter=None):
    signature = signature_of(name)
    return float((signature.by_name[parameter].spec if parameter else signature.results[0]).factor)


def test_timedelta_takes_the_stated_units():
    for position, (name, *_) in enumerate(signature_of("datetime.timedelta").positional):
        seconds = pytest.approx(size("datetime.timedelta", name))
        assert datetime.timedelta(**{name: 1}).total_seconds() == seconds
        assert datetime.timedelta(*[0] * position, 1).total_seconds() == seconds


def test_the_parts_of_a_date_add_up():
    moment = datetime.datetime(1970, 1, 1, 2, 3, 4, 500_000, datetime.UTC)
    parts = [getattr(moment, p) * size(f"datetime.datetime.{p}") for p in ("hour", "minute", "second", "microsecond")]
    assert sum(parts) == pytest.approx(moment.timestamp())


def test_clocks_and_files_agree_on_the_time(tmp_path):
    os.utime(tmp_path, (1000, 1000))
    for name in TABLES["os.stat_result"].keys() - {"st_size", "st_ctime", "st_ctime_ns"}:
        assert getattr(os.stat(tmp_path), name) * size(f"os.stat_result.{name}") == pytest.approx(1000)
    assert time.time_ns() * size("time.time_ns") == pytest.approx(time.time() * size("time.time"), rel=1e-3)


def test_scipy_takes_the_stated_angles():
    assert scipy.special.sindg(1) == pytest.approx(math.sin(size("scipy.special.sindg", "x")))
    assert scipy.special.radian(0, 1, 0) == pytest.approx(size("scipy.special.radian", "m"))
    half_turn = math.pi / size("scipy.ndimage.rotate", "angle")
    assert scipy.ndimage.rotate(np.array([[1.0, 2.0]]), half_turn) == pytest.approx(np.array([[2, 1]]))


def test_an_analog_response_is_in_radians_per_second():
    # A time constant of one second puts the corner at 1 rad/s: half the power, an eighth of a turn behind.
    _, gain, phase = scipy.signal.bode(([1], [1, 1]), [1 / size("scipy.signal.bode", "w")])
    assert (gain[0], phase[0]) == pytest.approx((10 * math.log10(0.5), -45))
    assert signature_of("scipy.signal.bode").results[1:] == (parse_unit("dB"), parse_unit("deg"))
