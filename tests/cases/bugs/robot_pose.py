import math
from dataclasses import dataclass
import numpy as np

@dataclass
class Pose:
    x_m: float
    y_m: float
    yaw_deg: float

    def forward(self):
        return np.exp(1j * self.yaw_deg)  # expect: angle
    def forward_fixed(self):
        return np.exp(1j * np.radians(self.yaw_deg))

def aim(dx_m, dy_m):
    return Pose(dx_m, dy_m, math.atan2(dy_m, dx_m))  # expect: angle
def aim_fixed(dx_m, dy_m):
    return Pose(dx_m, dy_m, math.degrees(math.atan2(dy_m, dx_m)))

def nudge(p: Pose, step_mm):
    p.x_m += step_mm  # expect: scale
def nudge_fixed(p: Pose, step_mm):
    p.x_m += step_mm * 1e-3

def facing(dot, fov_deg):
    return np.arccos(np.clip(dot, -1, 1)) < fov_deg / 2  # expect: angle
def facing_fixed(dot, fov_deg):
    return np.rad2deg(np.arccos(np.clip(dot, -1, 1))) < fov_deg / 2

def reach(dx_mm, dz_cm):
    return math.hypot(dx_mm, dz_cm)  # expect: scale
def reach_fixed(dx_mm, dz_cm):
    return math.hypot(dx_mm, dz_cm * 10)
