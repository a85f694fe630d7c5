"""Libraries whose bare numbers have fixed units."""

import math
import time

import cv2
import healpy as hp
import pandas as pd
import psutil
import pymap3d
import pyvisa
import redis.asyncio
import rospy
import serial
import utime
import zmq
from django.core.cache import cache
from geographiclib.geodesic import Geodesic
from geopy.distance import geodesic
from gpiozero import DistanceSensor
from haversine import Unit, haversine
from playwright.async_api import async_playwright
from pydub import AudioSegment
from pyproj import Geod
from PySide6.QtCore import QThread, QTimer
from rclpy.node import Node
from shapely import affinity
from tf_transformations import euler_from_quaternion, quaternion_from_euler
from wpimath.geometry import Pose2d, Rotation2d


def functions(wait_seconds, wait_ms, yaw_deg, quaternion):
    rospy.sleep(wait_ms)  # expect: scale
    rospy.sleep(wait_seconds)
    cv2.waitKey(wait_seconds)  # expect: scale
    cache.set("key", 1, wait_ms)  # expect: scale
    AudioSegment.silent(wait_seconds)  # expect: scale
    quaternion_from_euler(0, 0, yaw_deg)  # expect: angle
    _, _, heading = euler_from_quaternion(quaternion)
    cv2.getRotationMatrix2D((0, 0), heading, 1)  # expect: angle
    cv2.getRotationMatrix2D((0, 0), math.degrees(heading), 1)


def ticks(limit_seconds, limit_ms):
    start = utime.ticks_ms()
    if utime.ticks_diff(utime.ticks_ms(), start) > limit_ms:
        return True
    return utime.ticks_diff(utime.ticks_ms(), start) > limit_seconds  # expect: scale


async def objects(wait_seconds, wait_ms):
    zmq.Context().socket(zmq.SUB).poll(wait_seconds)  # expect: scale
    await redis.asyncio.Redis().set("key", 1, ex=wait_ms)  # expect: scale
    await redis.asyncio.Redis().set("key", 1, px=wait_ms)
    async with async_playwright() as driver:
        page = await (await driver.chromium.launch()).new_page()
        await page.goto("about:blank", timeout=wait_seconds)  # expect: scale


def distinctive_members(stamp, timer, scale, wait_seconds, low_m, high_m):
    age_ms = stamp.to_sec()  # expect: scale
    timer.setInterval(wait_seconds)  # expect: scale
    timer.setInterval(int(wait_seconds * 1000))
    scale.setInterval(low_m, high_m)
    return age_ms


def attributes(wait_seconds, wait_ms):
    gap_cm = DistanceSensor(1, 2).distance  # expect: scale
    scope = pyvisa.ResourceManager().open_resource("GPIB::1")
    scope.timeout = wait_seconds  # expect: scale
    scope.timeout = wait_seconds * 1000
    time.sleep(scope.timeout)  # expect: scale
    port = serial.Serial()
    port.timeout = wait_ms  # expect: scale
    port.timeout = None
    port.timeout = wait_seconds
    memory_gb = psutil.virtual_memory().total / 1024**3
    return gap_cm, memory_gb


class Meter:
    def __init__(self):
        self.device = pyvisa.ResourceManager().open_resource("GPIB::1")

    def be_patient(self, wait_seconds):
        self.device.timeout = wait_seconds  # expect: scale


class Talker(Node):
    def start(self, period_ms):
        self.create_timer(period_ms, self.start)  # expect: scale


class Poller(QThread):
    def run(self, period_ms):
        self.sleep(period_ms)  # expect: scale
        self.msleep(period_ms)


class OwnAttribute(QTimer):
    def __init__(self, period_seconds):
        self.interval = period_seconds

    def pause(self):
        time.sleep(self.interval)


def results(here, there):
    gap_m = geodesic(here, there).km  # expect: scale
    span_km = Geodesic.WGS84.Inverse(1, 2, 3, 4)["s12"]  # expect: scale
    _, _, leg_km = Geod(ellps="WGS84").inv(1, 2, 3, 4)  # expect: scale
    return gap_m, span_km, leg_km


def flags(shape, turn_rad, turn_deg, flag, options):
    affinity.rotate(shape, turn_rad)  # expect: angle
    affinity.rotate(shape, turn_rad, use_radians=False)  # expect: angle
    affinity.rotate(shape, turn_deg, use_radians=True)  # expect: angle
    affinity.rotate(shape, turn_rad, use_radians=True)
    affinity.rotate(shape, turn_rad, "center", True)
    affinity.rotate(shape, turn_rad, use_radians=flag)
    affinity.rotate(shape, turn_rad, **options)
    pymap3d.geodetic2ecef(turn_rad, 0, 0, deg=False)
    pymap3d.geodetic2ecef(turn_rad, 0, 0, deg=True)  # expect: angle
    hp.ang2pix(8, turn_deg, 0, lonlat=True)


def chosen_units(here, there, unit, stamp_ms):
    gap_m = haversine(here, there)  # expect: scale
    span_m = haversine(here, there, unit=Unit.METERS)
    leg_m = haversine(here, there, "mi")  # expect: scale
    hop_m = haversine(here, there, unit=unit)
    pd.to_datetime(stamp_ms, unit="s")  # expect: scale
    pd.to_datetime(stamp_ms, unit="ms")
    span_ms = pd.Timedelta(stamp_ms, unit).seconds  # expect: scale
    return gap_m, span_m, leg_m, hop_m, span_ms


def overloads(image, box, turn_deg, turn_rad, east_m, north_m, line_mm):
    Rotation2d(turn_deg)  # expect: angle
    Rotation2d(east_m, north_m)
    Pose2d(east_m, line_mm, turn_rad)  # expect: scale
    cv2.ellipse(image, (0, 0), (1, 2), turn_rad, 0, 360, 255)  # expect: angle
    cv2.ellipse(image, box, 255, line_mm)


def slices(path, start_seconds, start_ms):
    sound = AudioSegment.from_wav(path)
    sound[start_seconds:]  # expect: scale
    sound[start_seconds * 1000 : start_ms + 500]
    sound[start_ms : len(sound)].fade_in(start_seconds)  # expect: scale
