"""The words that a library reads otherwise than the standards and common usage do, found by comparing them."""

import importlib
import json
import pkgutil
import warnings

from dimcheck.algebra import catalogue
from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.libraries import attribute_unit
from dimcheck.algebra.libraries.vocabulary import vocabulary
from dimcheck.algebra.unit import Unit
from dimcheck.lint.notation.data import FOLDER, spellings, words
from dimcheck.lint.notation.readers import Place, library_reader, si_dimension

PATH = FOLDER / "look_alikes.json"

_LIBRARIES = ("pint", "metpy", "astropy", "unyt", "cf")
_PREFIXES = ("nano", "micro", "milli", "centi", "hecto", "kilo", "mega", "giga", "tera")
# Calories, years and barrels differ by less than this between libraries, and are the same unit all the same.
_TOLERANCE = 0.01


def text() -> str:
    data: dict[str, object] = {"generated": "by `python -m dimcheck.generate.vocabularies`; do not edit"}
    for library in _LIBRARIES:
        data[library] = {**disagreements(library), "other attributes": " ".join(_other_attributes(library))}
    return json.dumps(data, indent=1, ensure_ascii=False) + "\n"


def disagreements(library: str) -> dict[str, dict[str, str]]:
    """A reading is likely a mistake if it is an accident of prefixes and plurals, or has a trade of its own."""
    groups: dict[str, dict[str, str]] = {"likely": {}, "possible": {}}
    reader = library_reader(Place.CODE, library)
    for word, meant in sorted(_common_words().items()):
        reading = reader.read(word)
        if reading is None or len(reading.atoms) != 1 or reading.atoms[0].text != word:
            continue
        if not _agree(reading.unit, catalogue.parse_unit(meant), library):
            is_accident = word not in vocabulary(library).rows
            groups["likely" if is_accident or word in spellings()["usual"] else "possible"][word] = meant
    return groups


def _common_words() -> dict[str, str]:
    """Each with its meaning in the standards' notation."""
    spelled = {
        word: spelling
        for word, spelling in (catalogue.symbols() | catalogue.names()).items()
        if word.isalpha() and (spelling.prefix is None or spelling.prefix.name in _PREFIXES)
    }
    plurals = {f"{word}s": word for word in catalogue.names() if word in spelled and catalogue.lookup(f"{word}s")}
    miscased = {
        variant: symbol
        for symbol in sorted(words("everyday"))
        for variant in (symbol.lower(), symbol.upper(), symbol.capitalize())
        if len(symbol) > 1 and catalogue.lookup(variant) is None
    }
    return miscased | {word: word for word in spelled} | plurals | dict(spellings()["usual"])


def _agree(read: Unit, meant: Unit, library: str) -> bool:
    if read.kind.dimension != si_dimension(read) and si_dimension(read) == meant.kind.dimension:
        # The library gives a base of its own to angles, bits or levels, so only the kind of unit can be compared.
        bases = {base for base, _ in read.kind.dimension.exponents}
        is_information = "bit" in str(meant) or str(meant).endswith("B")
        return ("bit" in bases) == (is_information and not meant.kind.is_level)
    if any(power.denominator != 1 for _, power in read.kind.dimension.exponents):
        return True  # the same gauss, in the Gaussian system
    # To unyt the mole is a number.
    moles = dict(meant.kind.dimension.exponents).get("N", 0) if library == "unyt" else 0
    if si_dimension(read) * Dimension({"N": moles}) != meant.kind.dimension:
        return False
    return (
        bool(moles)
        or meant.kind.is_level
        or str(meant) in ("oct", "dec")
        or abs(read.factor / meant.factor - 1) < _TOLERANCE
    )


def _other_attributes(library: str) -> list[str]:
    """Read from the installed library, as the vocabularies are."""
    with warnings.catch_warnings(action="ignore"):
        if library in ("pint", "metpy"):
            registry = importlib.import_module("pint").UnitRegistry()
            names = {
                *dir(type(registry)),
                *vars(registry),
                *dir(type(importlib.import_module("pint").application_registry)),
            }
        elif library == "cf":
            names = set()
        else:
            module = importlib.import_module("astropy.units" if library == "astropy" else library)
            names = {*vars(module), *(found.name for found in pkgutil.iter_modules(module.__path__))}
    return sorted(name for name in names if not name.startswith("_") and attribute_unit(library, name) is None)
