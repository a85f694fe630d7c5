"""Lints each package, and holds the findings against the labelled list."""

import csv
import json
import subprocess
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from benchmarks import corpus

LABELS = Path(__file__).with_name("findings.tsv")
LINES_PER_FALSE = {"error": 50_000, "warning": 10_000}


class Key(NamedTuple):
    place: str
    code: str
    severity: str


class Label(NamedTuple):
    verdict: str
    reason: str


def lint(package: str) -> dict[Key, str]:
    """Each finding with its message. A file that could not be checked ends the run."""
    command = [sys.executable, "-P", "-m", "dimcheck", "check", "--format", "json", package]
    done = subprocess.run(command, cwd=corpus.fetch(package), capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        raise SystemExit(f"dimcheck failed on {package}:\n{done.stderr}")
    return {
        Key(f"{Path(row['path']).as_posix()}:{row['line']}:{row['column']}", row["code"], row["severity"]): row[
            "message"
        ]
        for row in json.loads(done.stdout)
    }


def read_labels() -> dict[Key, Label]:
    with LABELS.open(encoding="utf-8", newline="") as file:
        rows = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
    return {Key(*row[:3]): Label(*row[3:]) for row in rows}


def write_labels(labels: Mapping[Key, Label]) -> None:
    rows = [(*Key._fields, *Label._fields), *((*key, *label) for key, label in sorted(labels.items()))]
    LABELS.write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")


def count(findings: Iterable[Key], labels: Mapping[Key, Label], severity: str, *, true: bool) -> int:
    """A finding with no label counts as false."""
    return sum(
        key.severity == severity and (key in labels and labels[key].verdict == "true") == true for key in findings
    )


def measure(packages: list[str], update: bool) -> bool:
    """Print the table and the changes. True if nothing has changed and the targets are met."""
    labels, total = read_labels(), 0
    findings: dict[Key, str] = {}
    print(
        "| Package | Lines | True errors | False errors | True warnings | False warnings |\n|---|--:|--:|--:|--:|--:|"
    )
    for package in packages:
        found, lines = lint(package), corpus.lines_of(package)
        print(_row(f"{package} {corpus.RELEASES[package]}", lines, found, labels), flush=True)
        findings |= found
        total += lines
    print(_row("All", total, findings, labels), end="\n\n")
    new = {key: message for key, message in findings.items() if key not in labels}
    gone = [key for key in labels if key not in findings and key.place.partition("/")[0] in packages]
    for key, message in new.items():
        print(f"new   {key.place}: {key.severity}[{key.code}] {message}")
    for key in gone:
        print(f"gone  {key.place}: {key.severity}[{key.code}] labelled {labels[key].verdict}")
    if update:
        kept = {key: label for key, label in labels.items() if key not in gone}
        write_labels(kept | dict.fromkeys(new, Label("unread", "")))
    is_precise = True
    for severity, allowance in LINES_PER_FALSE.items():
        false = count(findings, labels, severity, true=False)
        is_precise = is_precise and false * allowance <= total
        print(f"False {severity}s: {false * allowance / total:.2f} in {allowance:,} lines (target: at most 1)")
    return is_precise and not new and not gone


def _row(name: str, lines: int, findings: Mapping[Key, str], labels: Mapping[Key, Label]) -> str:
    counts = [count(findings, labels, severity, true=true) for severity in LINES_PER_FALSE for true in (True, False)]
    return f"| {name} | {lines:,} | {' | '.join(map(str, counts))} |"
