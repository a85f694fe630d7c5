"""Writes the Python sources of a commit to the temporary folder, once. They are only ever read."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.ecosystem.clones import Clone

SUFFIXES = (".py", ".pyi", ".ipynb")


def export(clone: Clone, revision: str) -> Path:
    commit = clone.commit(revision)
    tree = Path(tempfile.gettempdir(), "dimcheck-trees", commit)
    if not tree.exists():
        tree.parent.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=tree.parent) as scratch:
            draft = Path(scratch, "tree")
            # Marks the project's root.
            (draft / ".git").mkdir(parents=True)
            for path, content in _sources(clone, commit):
                (draft / path).parent.mkdir(parents=True, exist_ok=True)
                (draft / path).write_bytes(content)
            try:
                draft.rename(tree)
            except OSError:
                # Another job may have written the same tree meanwhile.
                if not tree.exists():
                    raise
    return tree


def _sources(clone: Clone, commit: str) -> Iterator[tuple[str, bytes]]:
    with subprocess.Popen(clone.command("cat-file", "--batch"), stdin=subprocess.PIPE, stdout=subprocess.PIPE) as git:
        assert git.stdin and git.stdout
        for path, blob in _listing(clone, commit):
            git.stdin.write(f"{blob}\n".encode())
            git.stdin.flush()
            size = git.stdout.readline().split()[-1]
            if size == b"missing":
                print(f"warning: the clone of {clone.repo} lacks {path}, which is left out", file=sys.stderr)
            else:
                yield path, git.stdout.read(int(size) + 1)[:-1]


def _listing(clone: Clone, commit: str) -> Iterator[tuple[str, str]]:
    """The path and blob of each source, without links and paths that would lead out of the tree."""
    for entry in os.fsdecode(clone.git("ls-tree", "-rz", "--full-tree", commit)).split("\0")[:-1]:
        about, _, path = entry.partition("\t")
        mode, _, blob = about.split()
        if mode.startswith("100") and path.endswith(SUFFIXES) and not (Path(path).anchor or ".." in Path(path).parts):
            yield path, blob
