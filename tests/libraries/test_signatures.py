"""The signatures of other libraries, against those libraries."""

import asyncio
import calendar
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
        # Python 3.8 dropped it, but older code that is checked still calls it.
        if (owner, name) == ("time", "clock"):
            assert not hasattr(found, name)
            continue
        signature, real = parse_signature(text), real_parameters(getattr(found, name))
        if real is None or isinstance(getattr(found, name), np.ufunc):
            continue
        assert len(signature.positional) <= len(real), name
        for ours, theirs in zip(signature.positional, real, strict=False):
            is_unnamed = theirs.kind == theirs.POSITIONAL_ONLY
            assert is_unnamed or (theirs.name, theirs.kind) == (ours.name, theirs.POSITIONAL_OR_KEYWORD), name
        if owner in FORWARDED and any(parameter.kind == parameter.VAR_KEYWORD for parameter in real):
            real += real_parameters(pkgutil.resolve_name(FORWARDED[owner]))
        # It takes them as `**kwargs`, so they are tried in a test of their own.
        if (owner, name) == ("pandas", "Timedelta"):
            continue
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


def test_timestamps_and_broken_down_times_agree():
    stamp = 7384 / size("time.gmtime", "secs")
    parts = time.gmtime(stamp)
    assert sum(getattr(parts, p) * size(f"time.struct_time.{p}") for p in ("tm_hour", "tm_min", "tm_sec")) == 7384
    assert calendar.timegm(parts) * size("calendar.timegm") == 7384
    moment = datetime.datetime.fromtimestamp(7384 / size("datetime.datetime.fromtimestamp", "timestamp"), datetime.UTC)
    assert moment.time() == datetime.time(2, 3, 4)


def test_the_parts_of_a_timedelta_add_up():
    span = datetime.timedelta(hours=49.5, milliseconds=250)
    parts = [getattr(span, p) * size(f"datetime.timedelta.{p}") for p in ("days", "seconds", "microseconds")]
    assert sum(parts) == pytest.approx(span.total_seconds() * size("datetime.timedelta.total_seconds"), abs=1e-6)


def test_a_file_has_the_stated_size_and_times(tmp_path):
    (path := tmp_path / "file").write_bytes(b"abc")
    os.utime(path, ns=(round(1000 / size("os.utime", "ns")),) * 2)
    assert os.path.getmtime(path) * size("os.path.getmtime") == pytest.approx(1000)
    assert os.path.getatime(path) * size("os.path.getatime") == pytest.approx(1000)
    assert (os.path.getsize(path), signature_of("os.path.getsize").results) == (3, (parse_unit("B"),))


def test_asyncio_delays_are_in_the_unit_of_its_clock(monkeypatch):
    async def deadlines():
        loop = asyncio.get_running_loop()
        monkeypatch.setattr(loop, "time", lambda: 100.0)
        (handle := loop.call_later(5 / size("asyncio.AbstractEventLoop.call_later", "delay"), print)).cancel()
        return handle.when(), asyncio.timeout(5 / size("asyncio.timeout", "delay")).when()

    assert [when * size("asyncio.Timeout.when") for when in asyncio.run(deadlines())] == [105, 105]


@pytest.mark.parametrize("name", ["cosdg", "cosm1", "cotdg", "ellipeinc", "ellipkinc", "tandg"])
def test_special_functions_take_the_stated_angles(name):
    # With m = 0 an elliptic integral is its own amplitude in radians.
    wanted = {"cosdg": math.cos(1), "cosm1": math.cos(1) - 1, "cotdg": 1 / math.tan(1), "tandg": math.tan(1)}
    radian = 1 / float(signature_of(f"scipy.special.{name}").positional[0].spec.factor)
    assert getattr(scipy.special, name)(radian, *([] if name in wanted else [0])) == pytest.approx(wanted.get(name, 1))


def test_waveforms_take_the_stated_phases():
    def half_turn(name, parameter):
        return math.pi / size(f"scipy.signal.{name}", parameter)

    assert scipy.signal.chirp(0, 1, 1, 2, phi=half_turn("chirp", "phi")) == pytest.approx(-1)
    assert scipy.signal.sweep_poly(0, [1], phi=half_turn("sweep_poly", "phi")) == pytest.approx(-1)
    assert scipy.signal.sawtooth(half_turn("sawtooth", "t")) == pytest.approx(0)
    assert list(scipy.signal.square(half_turn("square", "t") * np.array([0.99, 1.01]))) == [1, -1]


SAMPLES = np.cos(np.arange(1024.0))
SAMPLED = {
    "signal.coherence": (SAMPLES, SAMPLES),
    "signal.csd": (SAMPLES, SAMPLES),
    "signal.freqz": ([2, 1],),
    "signal.freqz_sos": ([[2, 1, 0, 1, 0, 0]],),
    "signal.freqz_zpk": ([0.5], [], 1),
    "signal.group_delay": (([2, 1], [1]),),
    "signal.periodogram": (SAMPLES,),
    "signal.spectrogram": (SAMPLES,),
    "signal.stft": (SAMPLES,),
    "signal.welch": (SAMPLES,),
    "fft.fftfreq": (8,),
    "fft.rfftfreq": (8,),
    "integrate.cumulative_simpson": (SAMPLES,),
    "integrate.cumulative_trapezoid": (SAMPLES,),
    "integrate.romb": (SAMPLES[:9],),
    "integrate.simpson": (SAMPLES,),
    "integrate.trapezoid": (SAMPLES,),
}


@pytest.mark.parametrize("name", SAMPLED)
def test_results_scale_with_the_sampling_as_stated(name):
    signature, function = signature_of(f"scipy.{name}"), pkgutil.resolve_name(f"scipy.{name}")
    (keyword,) = signature.by_name.keys() & {"fs", "d", "dx"}
    before, after = (function(*SAMPLED[name], **{keyword: value}) for value in (1.0, 10.0))
    if len(signature.results) == 1:
        before, after = [before], [after]
    for result, old, new in zip(signature.results, before, after, strict=True):
        if result is not None:
            (exponent,) = (power.exponent for power in result if power.variable == "X")
            assert new == pytest.approx(old * 10.0**exponent)


def test_a_discrete_response_is_in_decibels_and_degrees():
    # A gain of ten, one sample late, at a quarter of a turn a sample.
    _, gain, phase = scipy.signal.dbode(([10], [1, 0], 1), [math.pi / 2])
    assert (gain[0], phase[0]) == pytest.approx((20, -90))
    assert signature_of("scipy.signal.dbode").results[1:] == (parse_unit("dB"), parse_unit("deg"))
