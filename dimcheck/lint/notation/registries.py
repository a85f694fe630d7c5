"""How much can be known of the registry that will read a unit, since a project may add to it."""

import re
import sys
from functools import lru_cache

import libcst as cst

from dimcheck.lint.notation.subjects import ancestors
from dimcheck.lint.notation.written import Written
from dimcheck.lint.syntax import last_name

_IMPORT = re.compile(r"^[ \t]*(?:from|import) +([\w.]+)", re.MULTILINE)
_DEFINES_UNITS = re.compile(
    r"load_definitions|def_unit|define_unit|enabled_units|\.enable\(\)|\.define\(\s*[^\s'\"]|preprocessors|registry *="
)
_REGISTRY = re.compile(r"(\w+) *(?::[^=\n]*)?= *[\w.]*UnitRegistry\(")
# Packages that add no unit to a registry when they are imported.
_INERT_PACKAGES = sys.stdlib_module_names | {
    *("astropy", "cf_units", "dimcheck", "matplotlib", "metpy", "netCDF4", "numpy", "pandas", "pint", "pint_pandas"),
    *("pint_xarray", "pytest", "scipy", "unyt", "xarray"),
}


def is_only_tried(written: Written) -> bool:
    """`x.to("cpu")`, where nothing shows `x` to be a quantity."""
    library = written.library
    if not (library and library.is_open and library.converts_offsets is None):
        return False
    call = next((node for node in ancestors(written.site) if isinstance(node, cst.Call)), None)
    return call is None or last_name(call) in ("to", "ito")


def may_preprocess(written: Written) -> bool:
    """A pint registry that was set up out of sight may rewrite its text, as those for CF units do."""
    library, text = written.library, written.site.walk.text
    is_out_of_sight = library is not None and library.name == "pint" and library.is_open and not _is_alone(text)
    return is_out_of_sight or "preprocessors" in text


def sees_every_definition(written: Written) -> bool | None:
    """None where the project is seen to define units out of sight, and False where it only may do so."""
    library, text = written.library, written.site.walk.text
    if written.reader.library == "cf" or (written.is_attribute and not written.reader.is_pint):
        return True
    if library is None or _DEFINES_UNITS.search(text):
        return None
    registry = _REGISTRY.search(text) if library.name == "pint" else None
    if library.is_open and library.name == "pint":
        return False if _is_alone(text) and (not registry or "UnitRegistry()" in text) else None
    if registry:
        is_handed_on = re.search(rf"[(,=]\s*{registry[1]}\s*[,)]", text)
        return not is_handed_on
    return _is_alone(text) and not library.is_open


def _is_alone(text: str) -> bool:
    return imported_packages(text) <= _INERT_PACKAGES


@lru_cache(maxsize=1)
def imported_packages(text: str) -> frozenset[str]:
    """A relative import counts as the empty name."""
    return frozenset(module.partition(".")[0] for module in _IMPORT.findall(text))
