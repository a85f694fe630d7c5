"""Reads and extends the lists of applications, bugs and labelled findings. See lists/README.md."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.ecosystem.errors import BenchmarkError

FOLDER = Path(__file__).with_name("lists")
TRUE_BUG, TRUE_DOCS, TRUE_STYLE, FALSE = "true-bug", "true-docs", "true-style", "false"

# For each column, the pattern of its cells and what to call it in a message.
_TEXT = (r".+", "some text")
_REPO = (r"\w[\w-]*/[\w.-]+", "owner/name")
_COMMIT = (r"[0-9a-f]{40}", "a commit's 40 hex digits")
_APPLICATIONS = {"repo": _REPO, "commit": _COMMIT, "lines": (r"[0-9]+", "a number"), "batch": _TEXT}
_BUGS = {
    "repo": _REPO,
    "fix": _COMMIT,
    "file": _TEXT,
    "lines": (r"[0-9]+(-[0-9]+)?(,[0-9]+(-[0-9]+)?)*", "lines such as 7,12-15"),
    "mechanism": (r".*", "any text"),
    "batch": _TEXT,
}
_FINDINGS = {
    "repo": _REPO,
    "path": _TEXT,
    "line": (r"(cell [0-9]+:)?[0-9]+", "a line such as 7 or cell 3:7"),
    "code": _TEXT,
    "label": (f"|{TRUE_BUG}|{TRUE_DOCS}|{TRUE_STYLE}|{FALSE}", f"{TRUE_BUG}, {TRUE_DOCS}, {TRUE_STYLE} or {FALSE}"),
}


class Application(NamedTuple):
    repo: str
    commit: str
    lines: int
    batch: str


class Bug(NamedTuple):
    repo: str
    fix: str
    file: str
    lines: str
    mechanism: str
    batch: str

    @property
    def before(self) -> str:
        return self.fix + "^"

    def covers(self, line: int) -> bool:
        spans = (span.split("-") for span in self.lines.split(","))
        return any(int(span[0]) <= line <= int(span[-1]) for span in spans)


class Label(NamedTuple):
    repo: str
    path: str
    line: str
    code: str
    # Empty until the finding has been read.
    label: str


def read_applications(folder: Path) -> list[Application]:
    table = folder / "applications.tsv"
    rows = [Application(repo, commit, int(lines), batch) for repo, commit, lines, batch in _read(table, _APPLICATIONS)]
    # A label names no commit, so it could not tell two commits of one repository apart.
    if twice := [repo for repo, count in Counter(row.repo for row in rows).items() if count > 1]:
        raise BenchmarkError(f"{table} lists {', '.join(twice)} more than once")
    return rows


def read_bugs(folder: Path) -> list[Bug]:
    return [Bug(*cells) for cells in _read(folder / "bugs.tsv", _BUGS)]


def read_labels(folder: Path) -> list[Label]:
    return [Label(*cells) for cells in _read(folder / "findings.tsv", _FINDINGS)]


def append_labels(folder: Path, labels: Iterable[Label]) -> None:
    table = folder / "findings.tsv"
    lines = _lines(table)
    header = lines[0].split("\t")
    lines += ["\t".join(label._asdict().get(column, "") for column in header) for label in labels]
    table.write_text("".join(line + "\n" for line in lines), encoding="utf-8", newline="\n")


def _lines(table: Path) -> list[str]:
    try:
        return table.read_text(encoding="utf-8").removesuffix("\n").split("\n")
    except OSError as error:
        raise BenchmarkError(f"cannot read {table}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise BenchmarkError(f"cannot read {table}: it is not UTF-8") from error


def _read(table: Path, columns: dict[str, tuple[str, str]]) -> Iterator[Sequence[str]]:
    """The cells of each row in the given columns. A row may stop short of its empty cells, which editors trim."""
    header, *rows = (line.split("\t") for line in _lines(table))
    if absent := [column for column in columns if column not in header]:
        raise BenchmarkError(f"{table} has no column {', '.join(absent)}")
    for number, cells in enumerate(rows, 2):
        if cells == [""]:
            continue
        if len(cells) > len(header):
            raise BenchmarkError(f"{table}:{number}: {len(cells)} cells for {len(header)} columns")
        row = dict.fromkeys(header, "") | dict(zip(header, cells, strict=False))
        for column, (pattern, expected) in columns.items():
            if not re.fullmatch(pattern, row[column]):
                raise BenchmarkError(f"{table}:{number}: {column} is {row[column]!r}, expected {expected}")
        yield [row[column] for column in columns]
