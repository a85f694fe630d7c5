"""The tables of the writing rules."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from dimcheck.standards import read_table

FOLDER = Path(__file__).parent


class LookAlike(NamedTuple):
    """What people mean by a word that a library reads otherwise. Unless `is_likely`, the library may well be right."""

    meant: str
    is_likely: bool


@cache
def spellings() -> dict[str, Any]:
    return read_table(FOLDER / "spellings.toml")


@cache
def style() -> dict[str, Any]:
    return read_table(FOLDER / "style.toml")


@cache
def words(key: str) -> frozenset[str]:
    """A list of words in `spellings.toml`, at its top or under `places`."""
    return frozenset((spellings().get(key) or spellings()["places"][key]).split())


@cache
def look_alikes(library: str) -> dict[str, LookAlike]:
    groups = _libraries()[library]
    return {
        word: LookAlike(meant, group == "likely")
        for group in ("likely", "possible")
        for word, meant in groups[group].items()
    }


@cache
def other_attributes(library: str) -> frozenset[str]:
    """The public names of a registry or a units module that are not units."""
    return frozenset(_libraries()[library]["other attributes"].split())


@cache
def _libraries() -> dict[str, Any]:
    data: dict[str, Any] = json.loads((FOLDER / "look_alikes.json").read_bytes())
    return data
