"""The dimensions given to pint's `check`."""

import re
from difflib import get_close_matches

import libcst as cst

from dimcheck.algebra.libraries.vocabulary import vocabulary
from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.model.values import Library, Tool
from dimcheck.lint.notation.readers import Place, library_reader
from dimcheck.lint.notation.registries import Sight, sight_of
from dimcheck.lint.notation.words import UNKNOWN_UNIT
from dimcheck.lint.notation.written import Fault, Written
from dimcheck.lint.syntax import string_value

_WORD = re.compile(r"\[\w+\]|[A-Za-z_]\w+")


def check_decorator(walk: Walk, call: cst.Call) -> None:
    tool = walk.evaluate(call.func)
    if isinstance(tool, Tool):
        for argument in call.args:
            check_dimensions(Site(walk, argument.value), tool.library)


def check_dimensions(site: Site, library: Library) -> None:
    """A misspelt dimension, or one without its brackets."""
    if library.vendor != "pint":
        return
    reader = library_reader(Place.CODE, library.name, library.definitions)
    known = vocabulary(library.name).dimensions
    written = Written(site, string_value(site.node) or "", reader, library)
    for word in _WORD.findall(written.text):
        if word in known or word in str(library.definitions) or (word[0] != "[" and reader.read(word)):
            continue
        close = get_close_matches(f"[{word.strip('[]').lower()}]", sorted(known), n=1, cutoff=0.85)
        if close and (sight := sight_of(written, word)) >= Sight.MOST:
            message = f"{reader.title} has no dimension `{word}`"
            written.breach(Fault(UNKNOWN_UNIT, message, help=f"write `{close[0]}`", is_guess=sight < Sight.ALL))
