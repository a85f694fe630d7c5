"""The example programs give the known physical answers."""

import re
import runpy
import subprocess
import sys

import pytest

from tests.typed.checking import ROOT, expected


@pytest.mark.parametrize(
    ("program", "label", "known", "tolerance"),
    [
        ("orbit", "Period", 365.256, 2e-5),  # the sidereal year in days
        ("orbit", "Aphelion", 1.0167, 1e-4),
        ("orbit", "Fastest speed", 30.29, 1e-3),
        ("black_body", "The Sun's peak", 2.897772e6 / 5772, 2e-3),  # Wien's law
        ("black_body", "Integral over the Stefan-Boltzmann law", 1, 1e-4),
        ("black_body", "Freezing platinum", 60, 0.03),  # the old definition of the candela
        ("black_body", "Highest efficacy", 95, 0.03),
        ("tracking", "Speed", 120, 5e-3),
        ("motor_control", "Steady speed", 12 * 0.01 / (0.1 * 1 + 0.01**2), 1e-4),  # V·k / (b·R + k²)
        ("motor_control", "Speed after two seconds", 12 * 0.01 / (0.1 * 1 + 0.01**2), 1e-3),
        ("drive_train", "Motor power", 250 * 4000 / 9549.3, 1e-3),
        ("heat_loss", "U-value of the walls", 1 / (0.17 + 0.1 / 0.77 + 0.2 / 0.037), 3e-3),
        ("lighting_plan", "From one lamp, on the desk", 3600 / 3.1416 * 1.9 / (1.9**2 + 0.5**2) ** 1.5, 3e-3),
    ],
)
def test_answer(capsys, program, label, known, tolerance):
    runpy.run_path(str(ROOT / "examples" / f"{program}.py"), run_name="__main__")
    printed = re.search(rf"{label}: ([\d.]+)", capsys.readouterr().out)
    assert float(printed[1]) == pytest.approx(known, rel=tolerance)


def test_the_demo_shows_exactly_the_planted_mistakes():
    done = subprocess.run([sys.executable, ROOT / "examples/demo.py"], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    typed, untyped = (
        [(name, str(line), code) for line, code in expected(ROOT / "examples" / name)]
        for name in ("mistakes.py", "untyped_mistakes.py")
    )
    assert re.findall(r"^examples/(\S+):(\d+): error: .*\[(\S+)\]$", done.stdout, re.MULTILINE) == typed
    assert re.findall(r"^examples/(\S+):(\d+):\d+: \w+\[(\S+)\]", done.stdout, re.MULTILINE) == typed + untyped
