"""Write the generated files into the checkout, or with --check say which are stale."""

import argparse
import sys
from pathlib import Path

from dimcheck.generate import api_stub, labelled_stub, modules, reference

ROOT = Path(__file__).parents[2]


def generated_files() -> dict[str, str]:
    """The text of each file, by its path in the checkout."""
    stubs = {"stubs/dimcheck/__init__.pyi": api_stub.text(), "dimcheck/_labelled.pyi": labelled_stub.text()}
    return stubs | modules.files() | reference.files()


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m dimcheck.generate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; exit 1 if a file is stale")
    check = parser.parse_args().check
    if not (ROOT / "stubs").is_dir() or not (ROOT / "pyproject.toml").is_file():
        parser.error("run this in a checkout of dimcheck; an installed copy has nothing to generate")
    stale = False
    for name, text in generated_files().items():
        path = ROOT / name
        if not path.exists() or path.read_text(encoding="utf-8") != text:
            stale = True
            print(f"{'stale' if check else 'wrote'}: {name}")
            if not check:
                path.write_text(text, encoding="utf-8", newline="\n")
    return int(check and stale)


if __name__ == "__main__":
    sys.exit(main())
