"""The standards table, as it is written: quantities, units, prefixes, constants and families."""

import tomllib
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

FOLDER = Path(__file__).parent


class QuantityEntry(NamedTuple):
    name: str
    part: str
    items: Sequence[str]
    also: Sequence[str] = ()
    base: str | None = None
    parent: str | None = None
    equations: Sequence[str] = ()
    family: str | None = None
    variant: str | None = None
    ordinal: bool = False
    unit: str | None = None

    @property
    def status(self) -> str:
        return "base" if self.base else "ordinal" if self.ordinal else "derived"


class UnitEntry(NamedTuple):
    name: str
    symbols: Sequence[str]
    status: str
    symbol_collides: bool = False
    also: Sequence[str] = ()
    plural: str | None = None
    base: str | None = None
    factor: str = "1"
    of: str = "1"
    zero: str = "0"
    reference: str | None = None
    reserved_for: str | None = None
    prefixes: str | None = None
    exact: bool = True
    items: Sequence[str] = ()


class PrefixEntry(NamedTuple):
    name: str
    symbols: Sequence[str]
    base: int
    exponent: int


class ConstantEntry(NamedTuple):
    name: str
    symbol: str
    value: str
    unit: str
    items: Sequence[str]
    also: Sequence[str] = ()
    quantity: str | None = None
    exact: bool = True


def read_table(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def quantities() -> dict[str, QuantityEntry]:
    return {
        name: QuantityEntry(name, path.stem, **fields)
        for path in sorted((FOLDER / "quantities").glob("*.toml"))
        for name, fields in read_table(path).items()
    }


@cache
def units() -> dict[str, UnitEntry]:
    return {name: UnitEntry(name, **fields) for name, fields in read_table(FOLDER / "units.toml").items()}


@cache
def prefixes() -> dict[str, PrefixEntry]:
    return {name: PrefixEntry(name, **fields) for name, fields in read_table(FOLDER / "prefixes.toml").items()}


@cache
def constants() -> dict[str, ConstantEntry]:
    return {name: ConstantEntry(name, **fields) for name, fields in read_table(FOLDER / "constants.toml").items()}


@cache
def families() -> dict[str, Any]:
    return read_table(FOLDER / "families.toml")


@cache
def signatures() -> dict[str, str]:
    """Signature texts by the function's qualified name, such as `numpy.linalg.norm`."""
    return {
        f"{owner}.{name}": text
        for path in sorted((FOLDER / "signatures").glob("*.toml"))
        for owner, members in _with_aliases(read_table(path))
        for name, text in members.items()
    }


def _with_aliases(owners: dict[str, Any]) -> Iterator[tuple[str, dict[str, str]]]:
    """The `=` table gives other names for a module or class of its file, and so for all that is in it."""
    aliases = owners.pop("=", {})
    for owner, members in owners.items():
        yield owner, members
        for alias, original in aliases.items():
            if f"{owner}.".startswith(f"{original}."):
                yield alias + owner.removeprefix(original), members
