"""How much can be known of the registry that will read a unit, since a project may add to it."""

import re
import sys
from enum import IntEnum
from functools import lru_cache

import libcst as cst

from dimcheck.algebra.libraries.vocabulary import vocabulary
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.subjects import ancestors
from dimcheck.lint.notation.written import Written
from dimcheck.lint.syntax import last_name

_IMPORT = re.compile(r"^[ \t]*(?:from|import) +([\w.]+)", re.MULTILINE)
_LOADS_UNITS = re.compile(r"load_definitions|\.define\(\s*[^\s'\"]|preprocessors|(?<!imperial)\.enable\(\)")
# astropy's and unyt's ways to add a unit. One that is not named by a literal there may be any.
_NAMES_UNIT = re.compile(r"(?:def_unit|define_unit|\.add|enabled_aliases)\(\s*(?:[\[{(]\s*)?(['\"])?")
_ENABLES_UNITS = re.compile(r"enabled_units\((?![\w.]*imperial\))")
_REGISTRY = re.compile(r"(\w+) *(?::[^=\n]*)?= *[\w.]*UnitRegistry\(")


class Sight(IntEnum):
    """How many of the registry's definitions can be seen, and so which unknown words are reported."""

    NONE = 0  # the module is seen to define units out of sight
    LITTLE = 1  # the registry is made elsewhere: only slips in common units
    MOST = 2  # another module may add to it: words with a sure correction
    ALL = 3


def is_guessed(written: Written) -> bool:
    """Whether only the name of a method suggests the library."""
    library = written.library
    return library is not None and library.is_open and library.converts_offsets is None


def is_only_tried(written: Written) -> bool:
    """`x.to("cpu")`, where nothing shows `x` to be a quantity."""
    if not is_guessed(written):
        return False
    call = next((node for node in ancestors(written.site) if isinstance(node, cst.Call)), None)
    return call is None or last_name(call) in ("to", "ito")


def may_preprocess(written: Written) -> bool:
    """A pint registry that was set up out of sight may rewrite its text, as those for CF units do."""
    library, text = written.library, written.site.walk.text
    is_out_of_sight = library is not None and library.name == "pint" and library.is_open and not _is_alone(text)
    return is_out_of_sight or "preprocessors" in text


def sight_of(written: Written, word: str) -> Sight:
    library, text = written.library, written.site.walk.text
    if written.reader.library == "cf" or (written.is_attribute and not written.reader.is_pint):
        return Sight.ALL
    if library is None or library.ignores_case or _LOADS_UNITS.search(text) or _may_be_defined(written, word):
        return Sight.NONE
    if is_guessed(written) and library.vendor not in text:
        return Sight.LITTLE
    registry = _REGISTRY.search(text) if library.name == "pint" else None
    if library.is_open and library.name == "pint":
        if registry and "UnitRegistry()" not in text:
            return Sight.NONE
        return Sight.MOST if _is_alone(text) else Sight.LITTLE
    if registry:
        # A project that defines some units here may define more elsewhere.
        is_extended = library.definitions or re.search(rf"[(,=]\s*{registry[1]}\s*[,)]", text)
        return Sight.MOST if is_extended else Sight.ALL
    return Sight.ALL if _is_alone(text) and not library.is_open and not _has_own_registry(text) else Sight.MOST


def _may_be_defined(written: Written, word: str) -> bool:
    """Whether the word, less any prefix or plural, is a unit that the module adds."""
    library, text = written.library, written.site.walk.text
    names = [name for name, _ in written.site.walk.facts.definitions + (library.definitions if library else ())]
    if not written.reader.is_pint:
        additions = [*_NAMES_UNIT.finditer(text)]
        if any(not found[1] and "_" in found[0] for found in additions):
            return True
        if _ENABLES_UNITS.search(text) and "def_unit" not in text:
            return True
        if "imperial" in text and "enable" in text and word in vocabulary("astropy-imperial").rows:
            return True
        for found in additions:
            names += re.findall(r"['\"](\w+)['\"]", text[found.start() :].partition(")")[0])
        call = next((node for node in ancestors(written.site) if isinstance(node, cst.Call)), None)
        if call and any(last_name(argument.keyword) == "registry" for argument in call.args):
            return True
    # pint lets a project define prefixes, as `myria-`.
    return any(word.startswith(name[:-1]) if name.endswith("-") else _is_form_of(word, name) for name in names)


def _is_form_of(word: str, name: str) -> bool:
    stems = (form.removesuffix(name) for form in (word, word.removesuffix("s")) if form.endswith(name))
    return any(not stem or stem in vocabulary("pint").prefixes for stem in stems)


def _has_own_registry(text: str) -> bool:
    return bool(re.search(r"registry *=", text))


def _is_alone(text: str) -> bool:
    return imported_packages(text) - sys.stdlib_module_names <= words("inert_packages")


@lru_cache(maxsize=1)
def imported_packages(text: str) -> frozenset[str]:
    """A relative import counts as the empty name."""
    return frozenset(module.partition(".")[0] for module in _IMPORT.findall(text))
