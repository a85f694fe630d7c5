import random
import time
from datetime import timedelta

def clean_split(total_ms):
    whole_s, rest_ms = divmod(total_ms, 1000)
    whole_minutes, rest_s = divmod(whole_s, 60)
    return whole_minutes, rest_s, rest_ms
def clean_round_down(now_s):
    bucket_s = now_s // 60 * 60
    return bucket_s
def clean_ceil(wait_ms):
    wait_s = (wait_ms + 999) // 1000
    return wait_s
def clean_samples(clip_ms, rate_hz):
    return int(rate_hz * clip_ms / 1000)
def clean_average(fn):
    start = time.perf_counter()
    for _ in range(1000):
        fn()
    mean_s = (time.perf_counter() - start) / 1000
    return mean_s
def clean_jitter(delay_s, jitter_pct):
    time.sleep(delay_s * (1 + random.uniform(-1, 1) * jitter_pct / 100))
def clean_ratio(span: timedelta):
    span_ms = span / timedelta(milliseconds=1)
    return span_ms
def clean_hhmm(hour, minute):
    return hour * 100 + minute
def clean_long_cap(poll_s):
    give_up_s = poll_s * 60
    return give_up_s
def clean_timespec(tv_sec, tv_usec):
    return tv_sec + tv_usec * 1e-6
def clean_pace(time_min, dist_km):
    speed_kmh = 60 / (time_min / dist_km)
    return speed_kmh
