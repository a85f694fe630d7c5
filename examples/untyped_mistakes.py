"""Mistakes in code that knows nothing of dimcheck. `dimcheck check` reads the units from the names."""

import math
import time


def retry_after(delay_ms: float) -> None:
    time.sleep(delay_ms)  # expect: scale-mismatch


def ramp_height(length_m: float, slope_deg: float) -> float:
    return length_m * math.sin(slope_deg)  # expect: angle-mismatch


def remaining(route_km: float, driven_m: float) -> float:
    return route_km - driven_m  # expect: scale-mismatch
