"""The words of CF metadata: the names come from the UDUNITS-2 database in cf-units, and UDUNITS measures each."""

import math
import re
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree

from dimcheck.algebra.dimension import BASE_UNITS, ONE, Dimension
from dimcheck.algebra.kind import LEVEL
from dimcheck.generate.vocabularies.rows import Data, Measured, family_of, header, prefix_table, row

_BASES = {symbol: base for base, symbol in BASE_UNITS.items()}
_BEL = math.log(10) / 2
# UDUNITS lacks these. The CF conventions allow the first two rows, and ocean data is full of the third.
_ADDITIONS = [
    row(dict.fromkeys(["level", "layer", "sigma_level"], ""), Measured("level", ONE, 1), None),
    row({"dB": ""}, Measured("dB", ONE, _BEL / 10), LEVEL.family),
    row(dict.fromkeys(["psu", "PSU"], ""), Measured("psu", ONE, 1e-3), None),
]


def cf_data() -> Data:
    folder = Path(import_module("cf_units.config").get_xml_path().decode()).parent
    entries = [entry for path in sorted(folder.glob("udunits2-*.xml")) for entry in ElementTree.parse(path).getroot()]
    prefixes = {
        tag: {
            _text(spelling): float(entry.findtext("value", ""))
            for entry in entries
            if entry.tag == "prefix"
            for spelling in entry.iter(tag)
        }
        for tag in ("name", "symbol")
    }
    rows = [_row(names) for entry in entries if entry.tag == "unit" and (names := _spellings(entry))]
    return header("cf-units") | {
        "prefixes": prefix_table(prefixes["name"] | prefixes["symbol"]),
        "prefix sets": {tag: " ".join(members) for tag, members in prefixes.items()},
        "units": sorted(rows, key=lambda fields: fields["symbol"]) + _ADDITIONS,
    }


def _text(element: ElementTree.Element) -> str:
    return (element.text or "").strip()


def _spellings(entry: ElementTree.Element) -> dict[str, str]:
    names = {_text(symbol): "symbol" for symbol in entry.iter("symbol")}
    for name in entry.iter("name"):
        singular = name.findtext("singular", "").strip()
        regular = re.sub("(?<=[^aeiou])y$", "ie", re.sub("(s|x|z|ch|sh)$", r"\1e", singular)) + "s"
        # UDUNITS forms a plural even where its database says `noplural`.
        names |= {singular: "name", name.findtext("plural", regular).strip(): "name"}
    return names


def _row(names: dict[str, str]) -> Data:
    symbol = next(iter(names))
    definition = import_module("cf_units").Unit(max(names, key=len)).definition
    if level := re.fullmatch(r"lg\(re (.*)\)", definition):
        reference = row({}, _measured(f"({level[1]})", level[1]), None)
        return row(names, Measured(symbol, ONE, _BEL), LEVEL.family) | {"reference": reference}
    unit = _measured(symbol, definition)
    return row(names, unit, family_of(names, unit))


def _measured(symbol: str, definition: str) -> Measured:
    """Reads UDUNITS' own output, such as `0.555555555555556 K @ 459.67`. The sign of a degree west is dropped."""
    product, _, origin = definition.partition(" @ ")
    scale, _, bases = product.rpartition(" ")
    factor = abs(float(scale or 1))
    powers = {
        _BASES[base]: int(power or 1) for base, power in re.findall(r"([a-zA-Z]+)(-?\d*)", bases) if base != "rad"
    }
    return Measured(symbol, Dimension(powers), factor, float(origin or 0) * factor)
