"""Makes the declarations that `dimcheck coverage` suggests for real applications, and holds the gain to the promise.

    python -m benchmarks.promises [--clones FOLDER] [--repo OWNER/NAME]

The units come from promises.tsv, and are model-labelled from reading the code. A row with no unit is for a value that
has no one unit: it is left undeclared, and its promise counts as broken. A suggestion with no row is printed, to be
labelled. The applications are copied, and only ever read.
"""

import argparse
import csv
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from benchmarks.ecosystem import clones, tables
from benchmarks.ecosystem.errors import BenchmarkError
from benchmarks.ecosystem.trees import export
from dimcheck.lint.results import UNIT_BLANK, Edit, Span
from dimcheck.project.source.edits import apply_edits
from dimcheck.project.source.text import Lines

UNITS = Path(__file__).with_suffix(".tsv")
# By repository, path, owner and name.
Units = Mapping[tuple[str, str, str, str], str]
_CONFIGURATION = '\n[tool.dimcheck.units]\npx = "[pixel]"\ntick = "[tick]"\n'


def read_units() -> Units:
    with UNITS.open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        return {(row["repo"], row["path"], row["owner"], row["name"]): row["unit"] for row in rows}


def dimcheck(tree: Path, *arguments: str) -> Any:
    # With -P, no module of the checked code can be imported from the working folder.
    command = [sys.executable, "-P", "-m", "dimcheck", *arguments, "--format=json"]
    done = subprocess.run(command, cwd=tree, capture_output=True, encoding="utf-8", errors="replace", check=False)
    if not done.stdout or "internal error" in done.stderr:
        raise BenchmarkError(f"dimcheck {arguments[0]} failed: {done.stderr.strip()}")
    return json.loads(done.stdout)


def declare(file: Path, original: str, declarations: Sequence[tuple[Mapping[str, Any], str]]) -> None:
    edits = [
        Edit(Span(*(edit[field] for field in Span._fields)), edit["text"].replace(UNIT_BLANK, unit))
        for edit, unit in declarations
    ]
    text = "from typing import Annotated\n" + apply_edits(Lines(original), edits)
    file.write_text(text, encoding="utf-8", newline="")


def measure(repo: str, tree: Path, units: Units) -> tuple[str, int]:
    """Prints each suggestion's promise and gain. Gives the row of the table, and how many suggestions lack a label."""
    with (tree / "pyproject.toml").open("a", encoding="utf-8") as configuration:
        configuration.write(_CONFIGURATION)
    before = now = dimcheck(tree, "coverage")
    findings = len(dimcheck(tree, "check"))
    originals: dict[str, str] = {}
    made: dict[str, list[tuple[Mapping[str, Any], str]]] = {}
    unlabelled = 0
    for one in before["suggestions"]:
        path, known = Path(one["path"]).as_posix(), now["known"]
        unit = units.get((repo, path, one["owner"], one["name"]))
        unlabelled += unit is None
        if unit:
            if "cell" in one:
                raise BenchmarkError(f"{repo}: {path}: declaring in a notebook is not written")
            original = originals.setdefault(path, (tree / path).read_bytes().decode("utf-8-sig"))
            made.setdefault(path, []).append((one["edit"], unit))
            declare(tree / path, original, made[path])
            now = dimcheck(tree, "coverage", "--suggestions=0")
        label = "unlabelled" if unit is None else unit or "no one unit"
        gains = f"promised {one['gain']}", f"gained {now['known'] - known}"
        print(repo, f"{path}:{one['line']}", one["owner"], one["name"], label, *gains, sep="\t", flush=True)
    promised = before["suggestions"][-1]["share_after"] if before["suggestions"] else before["share"]
    cells = (
        repo,
        f"{before['operands']:,}",
        *(f"{100 * share:.1f} %" for share in (before["share"], promised, now["share"])),
        f"{now['known'] - before['known']:,} of {sum(one['gain'] for one in before['suggestions']):,}",
        f"{sum(map(len, made.values()))} of {len(before['suggestions'])}",
        str(len(dimcheck(tree, "check")) - findings),
    )
    return f"| {' | '.join(cells)} |", unlabelled


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--clones", type=Path, metavar="FOLDER", help="clones as owner+name/repo; only read")
    parser.add_argument("--repo", action="append", help="a listed application (default: those in promises.tsv)")
    options = parser.parse_args()
    units = read_units()
    commits = {row.repo: row.commit for row in tables.read_applications(tables.FOLDER)}
    supply = clones.Supply(options.clones, clones.CACHE, clones.REMOTE)
    results = []
    for repo in options.repo or dict.fromkeys(key[0] for key in units):
        if repo not in commits:
            raise BenchmarkError(f"{repo} is not a listed application")
        with tempfile.TemporaryDirectory() as scratch:
            listed = export(supply.obtain(repo, [commits[repo]]), commits[repo])
            results.append(measure(repo, shutil.copytree(listed, Path(scratch, "tree")), units))
    print("\n| Application | Operands | Before | Promised | Reached | Operands gained | Declared | More findings |")
    print("|---" * 8 + "|", *(row for row, _ in results), sep="\n")
    if unlabelled := sum(number for _, number in results):
        print(f"\n{unlabelled} suggestions have no row in {UNITS.name}, and were not made.", file=sys.stderr)
    return int(bool(unlabelled))


if __name__ == "__main__":
    try:
        sys.exit(main())
    except BenchmarkError as error:
        sys.exit(f"error: {error}")
