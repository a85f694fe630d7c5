"""`units` attributes, keys and keywords, FITS headers, and tables that map column names to units."""

import re

import libcst as cst

from dimcheck.lint.context import Call, Site, Walk
from dimcheck.lint.evidence.library_names import configured
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.readers import Place, human_reader, library_reader
from dimcheck.lint.notation.registries import imported_packages
from dimcheck.lint.notation.subjects import Subject, ancestors, entry_of, subject_named
from dimcheck.lint.notation.written import Written
from dimcheck.lint.syntax import dotted_name, last_name, string_value
from dimcheck.lint.values import Library, Reference

_FITS_KEY = re.compile(r"BUNIT|[CT]UNIT\d+", re.IGNORECASE)
_TABLE_NAME = re.compile(
    r"(?i)(?:^|_)units$|^units?_(?:map|mapping|dict|table|of|by|for|lookup)(?:_|$)|_unit_(?:map|dict)$"
)
_PINT_DTYPE = re.compile(r"pint\[(.+)\]")
_CF_PACKAGES = ("xarray", "netCDF4", "h5netcdf", "iris", "cf_units", "cfunits", "cf", "cfdm")
_LIBRARIES = ("metpy", "pint", "astropy", "unyt")
# The accessors that xarray and pandas objects get, and their methods that take a unit.
_ACCESSORS = {"pint": ("quantify", "to", "ito", "m_as"), "metpy": ("convert_units",)}
_LONGEST_UNIT = 100


def check_store(walk: Walk, target: cst.CSTNode, source: cst.SimpleString | cst.Dict) -> None:
    key = last_name(target)
    if isinstance(target, cst.Subscript) and isinstance(index := target.slice[0].slice, cst.Index):
        key = string_value(index.value) or ""
    if isinstance(source, cst.Dict):
        if _TABLE_NAME.search(key):
            _check_table(walk, source, Place.TABLE, _imported_library(walk))
    elif isinstance(target, cst.Attribute | cst.Subscript):
        owner = last_name(target.value)
        if key == "units" and (owner in words("metadata_holders") or owner == "encoding"):
            _check_metadata(walk, source)
        elif key == "units" and isinstance(target, cst.Attribute) and owner != "self":
            _check_netcdf_attribute(walk, source)
        elif key in ("units", "unit") and owner != "self":
            _check(walk, source, Place.TABLE, _imported_library(walk))
        elif _FITS_KEY.fullmatch(key):
            _check(walk, source, Place.METADATA, "astropy")


def check_dictionary(walk: Walk, node: cst.Dict, entry: cst.DictElement) -> None:
    """A dictionary with a `units` key."""
    if isinstance(entry.value, cst.Dict):
        _check_table(walk, entry.value, Place.TABLE, _imported_library(walk))
    elif any(entry_of(node, key) for key in words("metadata_keys")) or _is_given_as_attributes(Site(walk, node)):
        _check_metadata(walk, entry.value)
    else:
        _check(walk, entry.value, Place.TABLE, _imported_library(walk))


def check_call(call: Call, name: str) -> None:
    walk, callee = call.walk, call.node.func
    owner = last_name(callee.value) if isinstance(callee, cst.Attribute) else ""
    package = _package_of(walk, callee)
    first, second = call.argument(0), call.argument(1)
    given = call.keywords.get("units") or call.keywords.get("unit")
    if name in _ACCESSORS.get(owner, ()):
        for argument in (first, *call.keywords.values()) if name != "m_as" else (first,):
            if argument and argument is not call.keywords.get("unit_registry"):
                _check_any(walk, argument.node, Place.CODE, owner)
    elif name.startswith("setncattr") and first and second and string_value(first.node) == "units":
        _check_metadata(walk, second.node)
    elif package in _CF_PACKAGES and name in ("Unit", "Units") and first:
        _check(walk, first.node, Place.CODE, "cf")
    elif given and package == "astropy" and name not in ("Quantity", "Unit") and "format" not in call.keywords:
        _check_any(walk, given.node, Place.METADATA, "astropy")
    elif "units" in call.keywords and given:
        is_described = not words("metadata_keys").isdisjoint(call.keywords) or owner in words("metadata_holders")
        if is_described or name in words("metadata_calls") or (name == "dict" and _is_given_as_attributes(call.site)):
            _check_metadata(walk, given.node)


def check_dtype(walk: Walk, node: cst.CSTNode) -> None:
    """pint-pandas' `dtype="pint[m/s]"`."""
    if isinstance(node, cst.SimpleString) and (found := _PINT_DTYPE.fullmatch(node.raw_value)) and "][" not in found[1]:
        library = _open_library(walk, "pint")
        reader = library_reader(Place.CODE, "pint", walk.facts.definitions + library.definitions)
        check(Written(Site(walk, node), found[1], reader, library, start=node.value.index("[") + 1))


def _check_metadata(walk: Walk, node: cst.CSTNode) -> None:
    """CF metadata, unless the module's unit library can read it, and may be the only one to."""
    text, library = string_value(node) or "", _imported_library(walk)
    is_cf = library is None or library_reader(Place.METADATA, "cf").read(text) is not None
    is_librarys = library is not None and library_reader(Place.METADATA, library).read(text) is not None
    _check(walk, node, Place.METADATA, library if is_librarys and not is_cf else "cf")


def _check_netcdf_attribute(walk: Walk, node: cst.CSTNode) -> None:
    """`variable.units = ...`, which many classes other than netCDF's have too."""
    if any(_imports(walk, package) for package in _CF_PACKAGES) or "createVariable" in walk.text:
        _check_metadata(walk, node)
    else:
        _check(walk, node, Place.TABLE, _imported_library(walk) or "cf")


def _check_any(walk: Walk, node: cst.CSTNode, place: Place, library: str) -> None:
    if isinstance(node, cst.Dict):
        _check_table(walk, node, place, library)
    elif isinstance(node, cst.List | cst.Tuple):
        for element in node.elements:
            _check(walk, element.value, place, library, Subject())
    else:
        _check(walk, node, place, library)


def _check_table(walk: Walk, table: cst.Dict, place: Place, library: str | None) -> None:
    for entry in table.elements:
        if isinstance(entry, cst.DictElement):
            _check(walk, entry.value, place, library, subject_named([string_value(entry.key) or last_name(entry.key)]))


def _check(walk: Walk, node: cst.CSTNode, place: Place, name: str | None, subject: Subject | None = None) -> None:
    text = string_value(node)
    if not text or len(text) > _LONGEST_UNIT:
        return
    library = _open_library(walk, name) if name else None
    definitions = walk.facts.definitions + (library.definitions if library else ())
    reader = library_reader(place, name, definitions) if name else human_reader(place, definitions)
    check(Written(Site(walk, node), text, reader, library, described=subject))


def _open_library(walk: Walk, name: str) -> Library:
    return configured(Library(name, is_open=name != "cf"), walk.text)


def _is_given_as_attributes(site: Site) -> bool:
    for node in ancestors(site):
        if isinstance(node, cst.Arg) and node.keyword:
            return node.keyword.value in words("metadata_holders")
        if isinstance(node, cst.Call):
            owner = last_name(node.func.value) if isinstance(node.func, cst.Attribute) else ""
            return last_name(node) in words("metadata_calls") or owner in words("metadata_holders")
        if isinstance(node, cst.Assign):
            return last_name(node.targets[0].target).lower().rpartition("_")[2] in words("metadata_holders")
    return False


def _package_of(walk: Walk, callee: cst.CSTNode) -> str:
    root = walk.scope.find((dotted_name(callee) or "").partition(".")[0])[1]
    return root.dotted.partition(".")[0] if isinstance(root, Reference) else ""


def _imported_library(walk: Walk) -> str | None:
    return next((name for name in _LIBRARIES if _imports(walk, name)), None)


def _imports(walk: Walk, package: str) -> bool:
    return package in imported_packages(walk.text)
