"""The rule codes that both checkers report, with their documentation. Each TOML file here holds a group of them."""

import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

CATEGORIES = ("dimension", "scale", "kind", "offset", "angle", "level", "notation")
PLUGIN_GROUP = "mypy"


class Rule(NamedTuple):
    code: str
    category: str
    summary: str
    why: str
    wrong: str
    right: str
    clause: str | None = None
    # A rule in a group is off until the group or the rule itself is selected.
    group: str | None = None


@cache
def all_rules() -> dict[str, Rule]:
    return {
        code: Rule(code, **fields)
        for path in sorted(Path(__file__).parent.glob("*.toml"))
        for code, fields in tomllib.loads(path.read_text(encoding="utf-8")).items()
    }
