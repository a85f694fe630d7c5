"""What the qualified names of dimcheck, the unit libraries, NumPy and SciPy stand for."""

import math
import re
from dataclasses import replace
from functools import lru_cache

from dimcheck.algebra import catalogue
from dimcheck.algebra.dimension import ONE
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.libraries import attribute_unit, constant_unit, scipy_constant
from dimcheck.algebra.quantities import class_names, quantity
from dimcheck.algebra.signatures import signature_of
from dimcheck.lint.model.measures import claimed, measure_of
from dimcheck.lint.model.values import (
    OBJECT,
    TYPED,
    DimensionType,
    Items,
    Library,
    Measure,
    Number,
    Record,
    Reference,
    Tool,
    Trait,
    Value,
)
from dimcheck.lint.tables import table, word_set

KNOWN_PACKAGES = frozenset(("dimcheck", "pint", "metpy", "astropy", "unyt", "numpy", "math", "cmath", "scipy"))

_NUMBERS = {
    "pi": Number(math.pi, has_pi=True),
    "tau": Number(math.tau, has_pi=True),
    "e": Number(math.e),
    "inf": Number(math.inf),
    "nan": Number(math.nan),
}
_DEFINITION = re.compile(r"""\.define\(\s*(?:[rf]?(["'])(.*?)\1\s*\))?""")
_LISTED_DEFINITION = re.compile(r"""(["'])(\w+ *= [^"'\n]+)\1""")
_SETTING = re.compile(r"\.(auto\w+|default_system|case_sensitive) *=(?!=)")
_OUT_OF_SIGHT = (
    "load_definitions",
    "def_unit",
    "define_unit",
    "add_enabled_units",
    ".enable()",
    ".add(",
    "preprocessors",
)
# Not under `with`, which turns it off again.
_EQUIVALENCY_LEFT_ON = re.compile(r"^[ \t]*[\w.]*(?:set|add)_enabled_equivalencies", re.MULTILINE)


def library_value(dotted: str, text: str) -> Value:
    """None if the name is not one that the tables know. `text` is the module that uses it."""
    owner, _, name = dotted.rpartition(".")
    if tool := table("libraries")["tools"].get(dotted):
        return Tool(configured(_library_named(tool[0]), text), tool[1])
    if owner in ("math", "cmath", "numpy"):
        return _NUMBERS.get(name) or (Reference(dotted) if signature_of(dotted) else None)
    if owner.startswith("dimcheck."):
        return _own_name(owner, name)
    if owner == "scipy.constants":
        return _scipy_name(name)
    vendor = dotted.partition(".")[0]
    if vendor not in ("astropy", "unyt", "metpy"):
        return None
    library = configured(_library_named(vendor), text)
    if unit := constant_unit(dotted):
        return _constant(measure_of(unit, library), vendor, name)
    member = dotted.removeprefix("astropy.units.") if vendor == "astropy" else dotted.removeprefix("unyt.")
    unit = attribute_unit(vendor, member) if member != dotted else None
    return measure_of(unit, library).marked(Trait.UNIT) if unit else None


@lru_cache(maxsize=32)
def configured(library: Library, text: str) -> Library:
    """A library with the definitions and settings that a module gives it, wherever in the module they stand."""
    if library == TYPED:
        return library
    definitions, is_open = dict(library.definitions), library.is_open or any(sign in text for sign in _OUT_OF_SIGHT)
    for found in _DEFINITION.finditer(text) if library.vendor == "pint" else ():
        names, value = _definition(found[2] or "")
        definitions.update(dict.fromkeys(names, value))
        is_open = is_open or not names
    # Definitions that are given through a variable are most often in a list nearby.
    for found in _LISTED_DEFINITION.finditer(text) if is_open and ".define(" in text else ():
        names, value = _definition(found[2])
        definitions = dict.fromkeys(names, value) | definitions
    if "load_definitions" in text:
        definitions = dict.fromkeys(word_set("libraries", "settings", "often_redefined"), "") | definitions
    # What is set after the registry is made holds only from then on, so it is taken as unknown.
    settings = {found[1] for found in _SETTING.finditer(text)} if library.vendor == "pint" else set()
    return library._replace(
        converts_offsets=None if "autoconvert_offset_to_baseunit" in settings else library.converts_offsets,
        reduces_units=library.reduces_units or not settings.isdisjoint(word_set("libraries", "settings", "reducing")),
        system=None if "default_system" in settings else library.system,
        ignores_case=library.ignores_case or "case_sensitive" in settings,
        has_contexts=library.has_contexts or _leaves_context_on(text),
        definitions=tuple(definitions.items()),
        is_open=is_open,
    )


def _leaves_context_on(text: str) -> bool:
    return "enable_contexts" in text or ("_enabled_equivalencies" in text and bool(_EQUIVALENCY_LEFT_ON.search(text)))


def customary_tool(name: str, text: str) -> Tool | None:
    """`ureg` and `Q_`, where the code that made them cannot be seen."""
    role = table("libraries")["customary"].get(name)
    return role and Tool(configured(_library_named("pint"), text), role)


def _library_named(name: str) -> Library:
    if name == "pint":
        # The application's registry, which any other module may have set up.
        return Library(name, converts_offsets=None, is_open=True)
    return Library(name, converts_offsets=name == "metpy", is_open=name == "metpy")


def _definition(line: str) -> tuple[list[str], str]:
    """The names and the value in pint's `pallet = 640 * kilogram = plt`."""
    name, *rest = (part.strip() for part in line.removeprefix("@alias").split("="))
    if not rest or "{" in line:
        return [], ""
    if line.startswith("@alias"):
        return rest, name
    return [word for word in (name, *rest[1:]) if word != "_"], "" if ";" in line else rest[0]


def _own_name(module: str, name: str) -> Value:
    if module == "dimcheck.units" and (spelling := catalogue.python_names().get(name)):
        return measure_of(spelling.unit, TYPED).marked(Trait.UNIT)
    if module == "dimcheck.dimensions" and name in class_names():
        return DimensionType(quantity(class_names()[name]).kind)
    if module == "dimcheck.constants" and name in catalogue.constant_names():
        return Measure(catalogue.constant(catalogue.constant_names()[name]).kind, library=TYPED)
    return None


def _scipy_name(name: str) -> Value:
    if name == "physical_constants":
        # Its keys are titles such as "electron volt", not names that end in a unit.
        return Record((), Items((None, OBJECT, None)))
    if (found := scipy_constant(name)) is None:
        return None
    value, unit = found
    if name == "pi":
        return _NUMBERS[name]
    return Number(value, via="conversion", measure=_constant(measure_of(unit), "scipy", name) if unit else None)


def _constant(measure: Measure, package: str, name: str) -> Measure:
    size = next((row["size"] for row in table("libraries")["unit_sizes"] if name in row.get(package, "").split()), None)
    if size and measure.scale:
        measure = replace(measure, rivals=(Measure(Kind(ONE), measure.scale / size, traits=Trait.UNIT_SIZE),))
    return claimed(measure, name, "library")
