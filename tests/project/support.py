"""What the tests of the driver and of the front ends share."""

import json
import subprocess
import sys

# One scale-mismatch, on line 4.
SLEEPS_MILLISECONDS = "import time\n\ndef pause(delay_ms):\n    time.sleep(delay_ms)\n"
# One angle-mismatch on line 4, with an unsafe fix.
SINE_OF_DEGREES = "import math\n\ndef rise(angle_deg):\n    return math.sin(angle_deg)\n"
SINE_OF_RADIANS = SINE_OF_DEGREES.replace("sin(angle_deg)", "sin(math.radians(angle_deg))")
# One unused-suppression, with a safe fix.
NEEDLESS_COMMENT = "x = 1  # dimcheck: ignore\n"
TAKES_SECONDS = "def wait(duration_seconds):\n    pass\n"


def calls_wait(statement, callee="wait"):
    """One scale-mismatch on line 4, provided that the statement leads to TAKES_SECONDS."""
    return f"{statement}\n\ndef run(delay_ms):\n    {callee}(delay_ms)\n"


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())


def notebook(*cells, language="python"):
    """A notebook as Jupyter saves it. A cell is code, unless it is given as a dict."""
    code = {"cell_type": "code", "execution_count": None, "metadata": {}, "outputs": []}
    document = {
        "cells": [cell if isinstance(cell, dict) else code | {"source": cell.splitlines(True)} for cell in cells],
        "metadata": {"language_info": {"name": language}},
        "nbformat": 4,
        "nbformat_minor": 4,
    }
    return json.dumps(document, indent=1, ensure_ascii=False) + "\n"


def run_dimcheck(*arguments, **options):
    return subprocess.run([sys.executable, "-m", "dimcheck", *arguments], capture_output=True, timeout=120, **options)
