"""The words that a library knows, read from the generated files in `standards/vocabularies`."""

import json
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Any

from dimcheck import standards
from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.kind import CELSIUS, Kind
from dimcheck.algebra.unit import UNIT_ONE, Unit

FOLDER = standards.FOLDER / "vocabularies"

Row = Mapping[str, Any]


class Vocabulary:
    """One generated file. Its keys are explained in the README beside it."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self.prefixes: Mapping[str, tuple[str, str]] = data["prefixes"]
        self.prefix_sets = {name: frozenset(members.split()) for name, members in data["prefix sets"].items()}
        self.rows: Mapping[str, Row] = {name: row for row in data["units"] for name in row["names"]}
        self.plurals: bool = data.get("plurals", False)
        self.unmodelled = frozenset(data.get("unmodelled", ()))
        self.constants: Mapping[str, str] = data.get("constants", {})
        self.dimensions: Mapping[str, str] = data.get("dimensions", {})
        self.bridges: list[list[str]] = data.get("bridges", [])

    def lookup(self, word: str) -> Unit | None:
        """A whole name wins over a prefixed one, that over a plural, and an earlier prefix over a later one."""
        if found := self._prefixed(word, shortest_stem=1):
            return found
        singular = self._prefixed(word[:-1], shortest_stem=2) if self.plurals and word.endswith("s") else None
        return None if singular is UNIT_ONE else singular  # `dimensionless` has no plural

    def with_prefix(self, prefix: str, unit: Unit) -> Unit:
        factor, symbol = self.prefixes[prefix]
        return unit.scaled(Fraction(factor)).named(symbol + str(unit))

    def _prefixed(self, word: str, shortest_stem: int) -> Unit | None:
        if word in self.rows and len(word) >= shortest_stem:
            return unit_of(self.rows[word])
        for prefix in self.prefixes:
            stem = word[len(prefix) :]
            row = self.rows.get(stem) if word.startswith(prefix) and len(stem) >= shortest_stem else None
            if row and prefix in self.prefix_sets.get(row["names"][stem], ()):
                return self.with_prefix(prefix, unit_of(row))
        return None


def unit_of(row: Row) -> Unit:
    if not row["symbol"]:
        return UNIT_ONE
    kind = Kind(Dimension.parse(row["dimension"]), row.get("family"))
    unit = Unit(kind, Fraction(row["factor"])).named(row["symbol"])
    if "offset" in row:
        return replace(unit, kind=CELSIUS, offset=Fraction(row["offset"]))
    return replace(unit, reference=unit_of(row["reference"])) if "reference" in row else unit


@cache
def read_data(name: str) -> dict[str, Any]:
    data: dict[str, Any] = json.loads((FOLDER / f"{name}.json").read_bytes())
    if later := _later_names().get(name, "").split():
        data["unmodelled"] = [*data.get("unmodelled", ()), *later, *(f"{word}s" for word in later)]
    if "extends" not in data:
        return data
    base = read_data(data["extends"])
    return base | data | {"units": base["units"] + data["units"], "dimensions": base["dimensions"] | data["dimensions"]}


@cache
def _later_names() -> dict[str, str]:
    return standards.read_table(FOLDER / "later-names.toml")


@cache
def vocabulary(name: str) -> Vocabulary:
    return Vocabulary(read_data(name))
