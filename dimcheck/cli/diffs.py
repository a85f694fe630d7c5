"""`--diff`: the changes that `--fix` would make."""

import io
from collections.abc import Iterator

from dimcheck.cli.terminal import Palette, visible
from dimcheck.cli.text_formats import location
from dimcheck.project.fixing import Change


def patch(path: str, change: Change) -> Iterator[bytes]:
    """A unified diff of the file's own bytes, which `patch -p0` applies."""
    return _diff(location(path, None), change.old_data, change.new_data)


def _by_cell(path: str, change: Change) -> Iterator[bytes]:
    old, new = change.old_source.notebook, change.new_source.notebook
    if old and new:
        for before, after in zip(old.cells, new.cells, strict=True):
            label = f"{location(path, None)}:cell {before.number}"
            yield from _diff(label, _encoded(before.lines.text + "\n"), _encoded(after.lines.text + "\n"))
    else:
        yield from patch(path, change)


def displayed(path: str, change: Change, paint: Palette) -> Iterator[str]:
    """The diff for a terminal or a CI log, where the code must not act on the screen or the runner."""
    for data in _by_cell(path, change):
        line = "\t".join(map(visible, data.decode("utf-8", "backslashreplace").rstrip("\r\n").split("\t")))
        if line.lstrip().startswith("::"):
            line = line.replace("::", "\\::", 1)
        yield paint(line[0], line) if line.startswith(("+", "-")) else line


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")


def _diff(label: str, old: bytes, new: bytes) -> Iterator[bytes]:
    from difflib import diff_bytes, unified_diff

    # patch reads a name up to the first space, unless a tab ends it.
    name = _encoded(label + "\t" * (" " in label))
    for line in diff_bytes(unified_diff, io.BytesIO(old).readlines(), io.BytesIO(new).readlines(), name, name):
        yield from [line] if line.endswith(b"\n") else [line + b"\n", b"\\ No newline at end of file\n"]
