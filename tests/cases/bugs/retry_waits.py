import asyncio
import subprocess as sp
import threading
from time import sleep
import requests
POLL_INTERVAL_MS = 250

def poll():
    sleep(POLL_INTERVAL_MS)  # expect: scale
def poll_fixed():
    sleep(POLL_INTERVAL_MS / 1e3)

async def ask(job, cfg):
    return await asyncio.wait_for(job, cfg["deadline_ms"])  # expect: scale
async def ask_fixed(job, cfg):
    return await asyncio.wait_for(job, cfg["deadline_ms"] * 0.001)

def build(cmd, limit_minutes=20):
    sp.run(cmd, check=True, timeout=limit_minutes)  # expect: scale
def build_fixed(cmd, limit_minutes=20):
    sp.run(cmd, check=True, timeout=60 * limit_minutes)

def fetch(url, opts):
    return requests.get(url, timeout=opts.readTimeoutMillis)  # expect: scale
def fetch_fixed(url, opts):
    return requests.get(url, timeout=opts.readTimeoutMillis / 1000)

class Worker:
    def __init__(self, grace_ms):
        self.grace = grace_ms
        self.done = threading.Event()
    def stop(self):
        return self.done.wait(self.grace)  # expect: scale
    def stop_fixed(self):
        return self.done.wait(self.grace / 1000)
