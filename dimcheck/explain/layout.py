"""Plain text for a terminal."""

from collections.abc import Iterable
from textwrap import fill

WIDTH = 100


def page(title: str, facts: Iterable[tuple[str, str]]) -> str:
    """A title over labelled facts. Those that are empty are left out."""
    known = [(label, text) for label, text in facts if text]
    column = max(len(label) for label, _ in known) + 4
    lines = [
        fill(
            line, WIDTH, initial_indent=f"  {label if not index else ''}".ljust(column), subsequent_indent=" " * column
        )
        for label, text in known
        for index, line in enumerate(text.splitlines())
    ]
    return "\n".join([title, "", *lines])
