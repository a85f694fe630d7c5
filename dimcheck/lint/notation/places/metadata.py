"""`units` attributes, keys and keywords, and FITS headers."""

import re

import libcst as cst

from dimcheck.lint.link.context import Call, Site, Walk
from dimcheck.lint.model.values import Reference
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.places import tables
from dimcheck.lint.notation.places.entries import check_entry, imported_library, open_library
from dimcheck.lint.notation.readers import Place, library_reader
from dimcheck.lint.notation.registries import imported_packages
from dimcheck.lint.notation.subjects import Subject, ancestors, entry_of
from dimcheck.lint.notation.written import Written
from dimcheck.lint.syntax import dotted_name, last_name, string_value

_FITS_KEY = re.compile(r"BUNIT|[CT]UNIT\d+", re.IGNORECASE)
_PINT_DTYPE = re.compile(r"pint\[(.+)\]")
_CF_PACKAGES = ("xarray", "netCDF4", "h5netcdf", "iris", "cf_units", "cfunits", "cf", "cfdm")
# The accessors that xarray and pandas objects get, and their methods that take a unit.
_ACCESSORS = {"pint": ("quantify", "to", "ito", "m_as"), "metpy": ("convert_units",)}


def check_store(walk: Walk, target: cst.CSTNode, key: str, source: cst.SimpleString) -> None:
    """Text that is given to an attribute or a key."""
    if not isinstance(target, cst.Attribute | cst.Subscript):
        return
    owner = last_name(target.value)
    if key == "units" and (owner in words("metadata_holders") or owner == "encoding"):
        _check_metadata(walk, source)
    elif key == "units" and isinstance(target, cst.Attribute) and owner != "self":
        _check_netcdf_attribute(walk, source)
    elif key in ("units", "unit") and owner != "self":
        is_column = isinstance(target, cst.Attribute) and isinstance(target.value, cst.Subscript)
        library = imported_library(walk)
        check_entry(walk, source, Place.METADATA if is_column and library == "astropy" else Place.TABLE, library)
    elif _FITS_KEY.fullmatch(key):
        check_entry(walk, source, Place.METADATA, "astropy")
    elif isinstance(target, cst.Subscript) and tables.TABLE_NAME.search(owner):
        tables.check_rows(walk, [(key, source)], Place.TABLE, imported_library(walk))


def check_card(walk: Walk, key: str, card: cst.Tuple) -> None:
    """A FITS card's value with its comment: `header["BUNIT"] = ("Jy/beam", "flux")`."""
    if card.elements and _FITS_KEY.fullmatch(key):
        check_entry(walk, card.elements[0].value, Place.METADATA, "astropy")


def check_dictionary(walk: Walk, node: cst.Dict, entry: cst.DictElement) -> None:
    """A dictionary with a `units` key."""
    if isinstance(entry.value, cst.Dict):
        tables.check_stored(walk, "units", entry.value)
    elif any(entry_of(node, key) for key in words("metadata_keys")) or _is_given_as_attributes(Site(walk, node)):
        _check_metadata(walk, entry.value)
    else:
        check_entry(walk, entry.value, Place.TABLE, imported_library(walk))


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
    elif name.startswith("setncattr") or (name == "setdefault" and owner in words("metadata_holders")):
        if first and second and string_value(first.node) == "units":
            _check_metadata(walk, second.node)
    elif name == "setattr":
        if second and (third := call.argument(2)) and string_value(second.node) == "units":
            _check_netcdf_attribute(walk, third.node)
    elif package in _CF_PACKAGES and name in ("Unit", "Units") and first:
        check_entry(walk, first.node, Place.CODE, "cf")
    elif given and package == "astropy" and name not in ("Quantity", "Unit") and "format" not in call.keywords:
        _check_any(walk, given.node, Place.METADATA, "astropy")
    elif given and isinstance(given.node, cst.Dict):
        tables.check_stored(walk, "units", given.node)
    elif given and name in words("describing_calls"):
        check_entry(walk, given.node, Place.TABLE, None)
    elif "units" in call.keywords and given:
        is_described = not words("metadata_keys").isdisjoint(call.keywords) or owner in words("metadata_holders")
        if is_described or name in words("metadata_calls") or (name == "dict" and _is_given_as_attributes(call.site)):
            _check_metadata(walk, given.node)


def check_dtype(walk: Walk, node: cst.CSTNode) -> None:
    """pint-pandas' `dtype="pint[m/s]"`."""
    if isinstance(node, cst.SimpleString) and (found := _PINT_DTYPE.fullmatch(node.raw_value)) and "][" not in found[1]:
        library = open_library(walk, "pint")
        reader = library_reader(Place.CODE, "pint", walk.facts.definitions + library.definitions)
        check(Written(Site(walk, node), found[1], reader, library, start=node.value.index("[") + 1))


def _check_metadata(walk: Walk, node: cst.CSTNode) -> None:
    """CF metadata, unless the module's unit library can read it, and may be the only one to."""
    text, library = string_value(node) or "", imported_library(walk)
    is_cf = library is None or library_reader(Place.METADATA, "cf").read(text) is not None
    is_librarys = library is not None and library_reader(Place.METADATA, library).read(text) is not None
    check_entry(walk, node, Place.METADATA, library if is_librarys and not is_cf else "cf")


def _check_netcdf_attribute(walk: Walk, node: cst.CSTNode) -> None:
    """`variable.units = ...`, which many classes other than netCDF's have too."""
    if not imported_packages(walk.text).isdisjoint(_CF_PACKAGES) or "createVariable" in walk.text:
        _check_metadata(walk, node)
    else:
        check_entry(walk, node, Place.TABLE, imported_library(walk) or "cf")


def _check_any(walk: Walk, node: cst.CSTNode, place: Place, library: str) -> None:
    if isinstance(node, cst.Dict):
        tables.check_rows(walk, tables.rows_of(node), place, library)
    elif isinstance(node, cst.List | cst.Tuple):
        for element in node.elements:
            check_entry(walk, element.value, place, library, Subject())
    else:
        check_entry(walk, node, place, library)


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
