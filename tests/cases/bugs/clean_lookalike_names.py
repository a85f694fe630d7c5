import math
import time
import numpy as np

def clean_bounds(x_min, x_max, pad_m):
    return x_min - pad_m, x_max + pad_m
def clean_conv(n_in, kernel_h, kernel_w):
    return n_in * kernel_h * kernel_w + kernel_w
def clean_graph(in_deg, out_deg, node_count):
    return np.exp(-(in_deg + out_deg) / node_count)
def clean_databases(user_db, audit_db, copies):
    return user_db * copies + audit_db
def clean_radii(inner_rad, wall_mm):
    outer_mm = inner_rad + wall_mm
    return outer_mm
def clean_indices(idx_j, idx_k, idx_m):
    return idx_j + idx_k - idx_m
def clean_phases(current_a, current_b, current_c):
    return current_a + current_b + current_c
def clean_radiation(solar_rad, longwave_w_m2):
    return solar_rad + longwave_w_m2
def clean_text(year_s, month_s, sep_m):
    return year_s + "-" + month_s + sep_m
def clean_critical(T_c, temp_k):
    reduced = temp_k / T_c
    return math.sqrt(1 - reduced)
def clean_floor(wait_min, wait_max_s):
    time.sleep(min(max(wait_min, 0.1), wait_max_s))
def clean_keywords(base_kw, extra_kw, timeout_s):
    call_kw = {**base_kw, **extra_kw, "timeout": timeout_s}
    return call_kw
