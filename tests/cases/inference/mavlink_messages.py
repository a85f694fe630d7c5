"""A MAVLink field has a unit where the type of its message is known."""

import math


def tested(message):
    if message.get_type() == "GLOBAL_POSITION_INT":
        height_m = message.alt  # expect: scale
        height_m = message.alt / 1000
        north_deg = message.lat / 1e7
        north_deg = message.lat * 1e-7
        east_deg = message.lon  # expect: angle
        course_deg = message.hdg / 100
        course_rad = math.radians(message.hdg / 100.0)
        course_rad = message.hdg * math.pi / 18000
        course_rad = math.radians(message.hdg)  # expect: angle
        return north_deg, east_deg, course_deg, course_rad
    elif message and message.get_type() == "VFR_HUD":
        height_m = message.alt
        return math.sin(message.heading)  # expect: angle
    height_m = message.alt
    return height_m


def through_a_variable(packet):
    kind = packet.get_type()
    if kind == "SYS_STATUS":
        battery_volts = packet.voltage_battery  # expect: scale
        battery_amps = packet.current_battery / 100
        return battery_volts, battery_amps
    return None


def guarded(message):
    if message is None or message.get_type() != "ATTITUDE":
        return None
    roll_deg = message.roll  # expect: angle
    return roll_deg


def asked_for(link):
    message = link.recv_match(type="ATTITUDE", blocking=True)
    pitch_deg = message.pitch  # expect: angle
    return pitch_deg


def not_known(message, other, forced):
    if message.get_type() == "ATTITUDE" or forced:
        roll_deg = message.roll
    if other.get_type() == "ATTITUDE":
        roll_deg = message.roll
    if message.get_type() == "ATTITUDE":
        forced = True
    roll_deg = message.roll
    return roll_deg


LATEST = object()


def shared():
    if LATEST.get_type() == "ATTITUDE":
        print("attitude")
    roll_deg = LATEST.roll
    return roll_deg


def converted_in_place(message):
    if message.get_type() == "GLOBAL_POSITION_INT":
        message.alt = message.alt / 1000
        message.relative_alt /= 1000
        height_m = message.alt
        return height_m
    return None
