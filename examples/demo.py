"""What `make demo` runs: the example programs, and then both checkers on this folder."""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
PROGRAMS = ("heat_loss", "drive_train", "lighting_plan", "orbit", "black_body")
FINDINGS = 1


def show(*arguments: str, expected_status: int = 0) -> bool:
    print("\n$ python", *arguments, flush=True)
    return subprocess.run([sys.executable, *arguments], cwd=ROOT, check=False).returncode == expected_status


def main() -> int:
    outcomes = [show(f"examples/{name}.py") for name in PROGRAMS]
    outcomes.append(show("-P", "-m", "mypy", "examples", expected_status=FINDINGS))
    outcomes.append(show("-P", "-m", "dimcheck", "check", "examples", expected_status=FINDINGS))
    if not all(outcomes):
        print("\nThe demo did not go as it should.", file=sys.stderr)
        return 1
    print("\nThe findings above are the mistakes planted in examples/mistakes.py and examples/untyped_mistakes.py.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
