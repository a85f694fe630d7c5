"""What a module's imports say of the objects in it whose classes cannot be seen, and what libraries' keys stand for."""

import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from dimcheck import standards
from dimcheck.lint.read.components import declared_variables
from dimcheck.lint.tables import table

# It starts with a fixed word, which is several times as fast to find as the start of a line.
_IMPORTS = re.compile(r"import +(\w[\w., ]*)"), re.compile(r"from +(\w+)[\w.]* +import\b")
_TOP_NAME = re.compile(r"(?:^|, *)(\w+)")
_POLAR = re.compile(r"""polar(?:["']| *= *True)""")
POLAR_AXES = "matplotlib.projections.polar.PolarAxes"


class Presumption(NamedTuple):
    owner: str
    # A pattern for the object's name.
    named: str


@lru_cache(maxsize=8)
def presumptions(text: str) -> Mapping[str, Sequence[Presumption]]:
    """By member, those that hold in a module."""
    imported = {name for pattern in _IMPORTS for names in pattern.findall(text) for name in _TOP_NAME.findall(names)}
    rows = [row for row in table("presumed")["rows"] if not imported.isdisjoint(row["packages"].split())]
    lowered = text.lower() if rows else ""
    found: dict[str, list[Presumption]] = {}
    for entry in (entry for row in rows for entry in row["owners"] if entry.get("sign", "") in lowered):
        for member in entry.get("members", "").split() or _members_of(entry["owner"]):
            found.setdefault(member, []).append(Presumption(entry["owner"], entry.get("named", "")))
    return found


def presumed_names(text: str) -> frozenset[str]:
    """The members and keys that may have a unit in this module, though the class that has them is not named."""
    variables = (name for declared in declared_variables(text).values() for name in declared)
    return frozenset((*presumptions(text), *variables, *(_members_of(POLAR_AXES) if _POLAR.search(text) else ())))


@cache
def keyed_functions() -> Mapping[str, Mapping[str, str]]:
    """By function, the unit that each of its keys stands for."""
    return {
        function: {key: unit for unit, keys in row["units"].items() for key in keys.split()}
        for row in table("keys")["keyed"]
        for function in row["functions"].split()
    }


@cache
def _members_of(owner: str) -> Sequence[str]:
    prefix = f"{owner}."
    return [name.removeprefix(prefix) for name in standards.signatures() if name.startswith(prefix)]
