"""One literal of metadata or of a table, checked as the module's unit library or people would read it."""

import libcst as cst

from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.model.values import Library
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.readers import Place, human_reader, library_reader
from dimcheck.lint.notation.registries import imported_packages
from dimcheck.lint.notation.subjects import Subject
from dimcheck.lint.notation.written import Written
from dimcheck.lint.read.library_names import configured
from dimcheck.lint.syntax import string_value

_LIBRARIES = ("metpy", "pint", "astropy", "unyt")
_LONGEST_UNIT = 100


def check_entry(walk: Walk, node: cst.CSTNode, place: Place, name: str | None, subject: Subject | None = None) -> None:
    """`name` is the library that will read the text, if any."""
    text = string_value(node)
    if not text or len(text) > _LONGEST_UNIT:
        return
    library = open_library(walk, name) if name else None
    definitions = walk.facts.definitions + (library.definitions if library else ())
    reader = library_reader(place, name, definitions) if name else human_reader(place, definitions)
    check(Written(Site(walk, node), text, reader, library, described=subject))


def open_library(walk: Walk, name: str) -> Library:
    return configured(Library(name, is_open=name != "cf"), walk.text)


def imported_library(walk: Walk) -> str | None:
    return next((name for name in _LIBRARIES if name in imported_packages(walk.text)), None)
