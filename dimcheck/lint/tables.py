"""The linter's own data: what names, literals and prose say about units."""

from functools import cache
from pathlib import Path
from typing import Any

from dimcheck.standards import read_table


@cache
def table(name: str) -> dict[str, Any]:
    return read_table(Path(__file__).parent / "data" / f"{name}.toml")


@cache
def word_set(name: str, *keys: str) -> frozenset[str]:
    """A list of words, which the tables write as one string."""
    entry: Any = table(name)
    for key in keys:
        entry = entry[key]
    return frozenset(entry.split())
