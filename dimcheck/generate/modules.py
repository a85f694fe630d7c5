"""`dimcheck.dimensions`, `dimcheck.units` and `dimcheck.constants`: each a run-time module and a stub."""

from collections.abc import Iterable
from fractions import Fraction

from dimcheck import standards
from dimcheck.algebra import catalogue
from dimcheck.algebra.catalogue import Spelling
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import DIFFERENCE, Kind
from dimcheck.algebra.quantities import class_name, class_names, label_and_unit, quantity
from dimcheck.algebra.type_names import class_of

NOTICE = "# Generated from the standards table by `python -m dimcheck.generate`. Do not edit.\n"
_DIMENSIONS = "The quantities of ISO 80000, for use as `Quantity[Length]`."
_UNITS = "Units by symbol and by name. Each is its size in coherent SI units."
_CONSTANTS = "Physical constants, in coherent SI units."


def files() -> dict[str, str]:
    return {
        "dimcheck/dimensions.py": _module(_DIMENSIONS, _dimensions()),
        "dimcheck/units.py": _module(_UNITS, _units()),
        "dimcheck/constants.py": _module(_CONSTANTS, _constants()),
        "stubs/dimcheck/dimensions.pyi": _module(_DIMENSIONS, _dimensions_stub()),
        "stubs/dimcheck/units.pyi": _module(_UNITS, _units_stub()),
        "stubs/dimcheck/constants.pyi": _module(_CONSTANTS, _constants_stub()),
    }


def _module(summary: str, lines: Iterable[str]) -> str:
    return f'{NOTICE}"""{summary}"""\n\n' + "\n".join(lines).rstrip() + "\n"


def _classes_and_aliases() -> tuple[list[str], dict[str, str]]:
    """Names of one kind are aliases of one class, so that even `list[Quantity[...]]` takes them for each other."""
    targets = {
        name: class_of(quantity(table_name).kind) or class_name(table_name)
        for name, table_name in class_names().items()
    }
    aliases = {name: target for name, target in targets.items() if name != target}
    return [name for name in targets if name not in aliases], aliases


def _dimensions() -> Iterable[str]:
    classes, aliases = _classes_and_aliases()
    yield from (f'class {name}:\n    """{_quantity_doc(name)}"""\n' for name in classes)
    yield from (f"{name} = {target}" for name, target in aliases.items())


def _dimensions_stub() -> Iterable[str]:
    yield "from typing import Any, Literal, Protocol, TypeAlias\n\nfrom dimcheck._dim import Dim, Family, Variant\n"
    classes, aliases = _classes_and_aliases()
    for name in classes:
        base = _spelled_out(quantity(class_names()[name]).kind)
        yield f'class {name}({base}, Protocol):\n    """{_quantity_doc(name)}"""\n'
    yield from (f'{name}: TypeAlias = {target}\n"""{_quantity_doc(name)}"""' for name, target in aliases.items())


def _quantity_doc(name: str) -> str:
    named = quantity(class_names()[name])
    measure = "an ordinal scale with no unit" if named.kind.is_ordinal else f"SI unit {named.unit}"
    return f"{_capitalised(named.name)}; {measure}.{_sources(standards.quantities()[named.name].items)}"


def _units() -> Iterable[str]:
    yield "from dimcheck._runtime import TemperatureScale as _TemperatureScale\n"
    scales: dict[str, str] = {}
    for name, spelling in catalogue.python_names().items():
        unit = spelling.unit
        if not unit.offset:
            yield f"{name} = {float(unit.factor)!r}"
        elif (first := scales.setdefault(spelling.name, name)) != name:
            yield f"{name} = {first}"
        else:
            zero, interval = float(unit.offset / unit.factor), " or ".join(_intervals(unit.factor))
            yield f'{name} = _TemperatureScale("{_shortest(spelling)}", {float(unit.factor)!r}, {zero!r}, "{interval}")'


def _shortest(spelling: Spelling) -> str:
    return min((name for name, other in catalogue.python_names().items() if other == spelling), key=len)


def _intervals(degree: Fraction) -> list[str]:
    """The units that have the size of a scale's degree but not its offset."""
    kinds = (Kind(TEMPERATURE), DIFFERENCE)
    found = (spelling for spelling in catalogue.python_names().values() if spelling.unit.kind in kinds)
    return list(dict.fromkeys(_shortest(spelling) for spelling in found if spelling.unit.factor == degree))


def _units_stub() -> Iterable[str]:
    yield "from typing import Literal as _Literal\n"
    yield "from dimcheck import Quantity as _Quantity, _dim, _TemperatureScale, dimensions as _dimensions\n"
    for name, spelling in catalogue.python_names().items():
        annotation = "_TemperatureScale" if spelling.unit.offset else f"_Quantity[{_qualified(spelling.unit.kind)}]"
        yield f'{name}: {annotation}\n"""{_unit_doc(spelling)}"""'


def _unit_doc(spelling: Spelling) -> str:
    unit = spelling.unit
    size = f"{float(unit.factor):.12g} {_si_unit(unit.kind)}"
    if unit.offset:
        size = f"steps of {size} from {float(unit.offset):.12g} K"
    return f"{_capitalised(spelling.name)} ({spelling.symbol}): {size.rstrip()}.{_sources(spelling.entry.items)}"


def _si_unit(kind: Kind) -> str:
    symbol = "Np" if kind.is_level else label_and_unit(kind)[1]
    return "" if symbol in (None, "1") else str(symbol)


def _constants() -> Iterable[str]:
    for name, table_name in catalogue.constant_names().items():
        yield f"{name} = {float(catalogue.constant(table_name).value)!r}"


def _constants_stub() -> Iterable[str]:
    yield "from typing import Literal as _Literal\n"
    yield "from dimcheck import Quantity as _Quantity, _dim, dimensions as _dimensions\n"
    for name, table_name in catalogue.constant_names().items():
        constant, entry = catalogue.constant(table_name), standards.constants()[table_name]
        value = f"{float(constant.value):.12g} {entry.unit}, {'exact' if entry.exact else 'measured'}"
        yield f"{name}: _Quantity[{_qualified(constant.kind)}]"
        yield f'"""{_capitalised(table_name)} ({entry.symbol}): {value}.{_sources(entry.items)}"""'


def _spelled_out(kind: Kind, module: str = "", literal: str = "Literal") -> str:
    """The protocol of `dimcheck._dim` for a kind. A temperature's variant is left out, as it never refuses a value."""
    exponents, family = f'{literal}["{kind.dimension}"]', f'{literal}["{kind.family}"]' if kind.family else "Any"
    if kind.variant and kind.dimension != TEMPERATURE:
        return f'{module}Variant[{exponents}, {family}, {literal}["{kind.variant}"]]'
    return f"{module}Family[{exponents}, {family}]" if kind.family else f"{module}Dim[{exponents}]"


def _qualified(kind: Kind) -> str:
    name = class_of(kind)
    if name is None and kind.variant:
        name = next(name for name, table_name in class_names().items() if quantity(table_name).kind == kind)
    return f"_dimensions.{name}" if name else _spelled_out(kind, "_dim.", "_Literal")


def _capitalised(name: str) -> str:
    return name[0].upper() + name[1:]


def _sources(items: Iterable[str]) -> str:
    return f" {listed}." if (listed := "; ".join(items)) else ""
