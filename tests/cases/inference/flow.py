import asyncio
import datetime
import math
import socket
import subprocess
import threading
import time
from typing import Annotated, NamedTuple

import numpy as np
import requests

Metres = Annotated[float, "m"]
Feet = Annotated[float, "ft"]
Seconds = float


def branches(flag, near_m, far_km, other_m):
    reach = near_m if flag else far_km
    print(reach + other_m, reach + far_km)
    if flag:
        gap = near_m
    else:
        gap = far_km * 1000
    print(gap + far_km)  # expect: scale
    if flag:
        gap = far_km
        return gap
    return gap + other_m


def loops(laps_ms, limit_s):
    total = 0
    for lap in laps_ms:
        total += lap
    print(total > limit_s)  # expect: scale
    print(sum(laps_ms) / len(laps_ms) > limit_s)  # expect: scale
    converted = [lap / 1000 for lap in laps_ms]
    print(max(converted) > limit_s)
    kept = []
    for index, lap in enumerate(laps_ms):
        kept.append(lap)
    time.sleep(kept[0])  # expect: scale


def unpacking(width_mm, height_m):
    pair = width_mm, height_m
    width, height = pair
    width, height = height, width
    print(width + height_m)
    print(height + height_m)  # expect: scale
    sizes = {"width": width_mm}
    print(sizes["width"] + height_m)  # expect: scale


def uses(delay, client):
    time.sleep(delay)
    client.poll(timeout_ms=delay)  # expect: scale


def uses_converted(delay, client):
    time.sleep(delay / 1000)
    client.poll(timeout_ms=delay)


def uses_by_branch(angle, in_degrees):
    if in_degrees:
        return math.sin(math.radians(angle))
    return math.sin(angle)


def nap(length):
    time.sleep(length)


def to_millis(value):
    return value * 1000


def stamp():
    return time.time() * 1000


def callers(pause_ms, pause_s, tilt_deg):
    nap(pause_ms)  # expect: scale
    nap(pause_s)
    nap(to_millis(pause_s))  # expect: scale
    uses_by_branch(tilt_deg, True)
    print(stamp() - time.time())  # expect: scale
    print(time.time_ns() - time.time())  # expect: scale
    print(datetime.datetime.fromtimestamp(stamp()))  # expect: scale


class Poller:
    def __init__(self, interval_ms):
        self.interval = interval_ms
        self.stop = threading.Event()

    def run(self):
        self.stop.wait(self.interval)  # expect: scale
        self.stop.wait(self.interval / 1000)


class Reassigned:
    def __init__(self, start_ms):
        self.value = start_ms

    def use(self):
        time.sleep(self.value)

    def prepare(self, start_s):
        self.value = start_s


class Child(Poller):
    def later(self):
        threading.Timer(self.interval, self.run)  # expect: scale


async def libraries(timeout_ms, task, age: datetime.timedelta, limit_minutes):
    await asyncio.sleep(timeout_ms)  # expect: scale
    await asyncio.wait_for(task, timeout=timeout_ms)  # expect: scale
    requests.get("/status", timeout=timeout_ms)  # expect: scale
    subprocess.run(["true"], timeout=limit_minutes)  # expect: scale
    socket.socket().settimeout(timeout_ms)  # expect: scale
    print(datetime.timedelta(seconds=timeout_ms))  # expect: scale
    print(datetime.timedelta(milliseconds=timeout_ms), datetime.timedelta(minutes=limit_minutes))
    print(age.total_seconds() > limit_minutes)  # expect: scale
    print(age.seconds + age.microseconds / 1000)  # expect: scale
    print(age.days * 86400 + age.seconds + age.microseconds / 1e6)


def climb(height: Metres, took: Annotated[float, "s"]) -> Annotated[float, "m/s"]:
    return took / height  # expect: dimension


class Fix(NamedTuple):
    altitude: Feet
    wait: Seconds


def annotated(fix: Fix, ceiling: "Metres | None", levels: list[Feet], pause_ms):
    climb(fix.altitude, 3.0)  # expect: scale
    climb(fix.altitude * 0.3048, 3.0)
    print(levels[0] > ceiling)  # expect: scale
    Fix(100.0, pause_ms)  # expect: scale
    top: Metres = max(levels)  # expect: scale
    return top


def sphinx(bearing, distance):
    """Offset of a point.

    :param bearing: Direction from north, in degrees.
    :param distance: How far away it is, in km.
    :returns: Northward offset in metres.
    """
    print(math.cos(bearing))  # expect: angle
    return distance * math.cos(math.radians(bearing))  # expect: scale


def google(load, span):
    """Bending of a beam.

    Args:
        load (float): Force at the tip [kN].
        span (float): Length of the beam, in millimetres or inches.

    Returns:
        float: Force on each support [N].
    """
    print(span + load)
    return load / 2  # expect: scale


def outranked(depth_m):
    """
    Parameters
    ----------
    depth_m : float
        Depth [ft]
    """
    depth_ft = depth_m
    return depth_ft


def decay(elapsed_s, tau_ms, rate_per_s):
    print(np.exp(-elapsed_s * rate_per_s), np.exp(-elapsed_s), np.log(tau_ms))
    return np.exp(-elapsed_s / tau_ms)  # expect: scale
