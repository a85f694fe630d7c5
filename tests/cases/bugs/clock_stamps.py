import time
from datetime import datetime, timedelta, timezone

def timed(fn):
    t0 = time.perf_counter()
    fn()
    return {"latency_ms": round(time.perf_counter() - t0, 2)}  # expect: scale
def timed_fixed(fn):
    t0 = time.perf_counter()
    fn()
    return {"latency_ms": round((time.perf_counter() - t0) * 1000, 2)}

def created(event):
    return datetime.fromtimestamp(event.get("timestamp_ms"), tz=timezone.utc)  # expect: scale
def created_fixed(event):
    return datetime.fromtimestamp(event.get("timestamp_ms") / 1000, tz=timezone.utc)

def span(start_ns):
    took_ms = (time.monotonic_ns() - start_ns) // 1000  # expect: scale
    return took_ms
def span_fixed(start_ns):
    took_ms = (time.monotonic_ns() - start_ns) // 1_000_000
    return took_ms

def expiry(ttl_seconds):
    return datetime.now() + timedelta(minutes=ttl_seconds)  # expect: scale
def expiry_fixed(ttl_seconds):
    return datetime.now() + timedelta(seconds=ttl_seconds)

def stale(born: datetime, max_age_hours):
    return (datetime.now() - born).total_seconds() / 60 > max_age_hours  # expect: scale
def stale_fixed(born: datetime, max_age_hours):
    return (datetime.now() - born).total_seconds() / 3600 > max_age_hours
