"""Prints the oldest allowed version of all that a user installs, as constraints for pip. `make oldest` runs it."""

import re
import tomllib
from pathlib import Path

PYPROJECT = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))


def floors():
    project = PYPROJECT["project"]
    needed = [
        *PYPROJECT["build-system"]["requires"],
        *project["dependencies"],
        *project["optional-dependencies"]["lsp"],
    ]
    return [pinned(requirement) for requirement in needed]


def pinned(requirement):
    if not (found := re.match(r"([\w.-]+)>=([\d.]+)", requirement)):
        raise ValueError(f"`{requirement}` states no oldest version")
    return f"{found[1]}=={found[2]}"


if __name__ == "__main__":
    print(*floors(), sep="\n")
