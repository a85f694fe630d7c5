"""The dimensions given to pint's `check` decorator."""

import re
from difflib import get_close_matches

import libcst as cst

from dimcheck.algebra.libraries.vocabulary import vocabulary
from dimcheck.lint.context import Site, Walk
from dimcheck.lint.notation import registries
from dimcheck.lint.notation.readers import Place, library_reader
from dimcheck.lint.notation.words import UNKNOWN_UNIT
from dimcheck.lint.notation.written import Fault, Written
from dimcheck.lint.syntax import string_value
from dimcheck.lint.values import Tool

_WORD = re.compile(r"\[\w+\]|[A-Za-z_]\w+")


def check_decorator(walk: Walk, call: cst.Call) -> None:
    """A misspelt dimension, or one without its brackets."""
    tool = walk.evaluate(call.func)
    if not isinstance(tool, Tool) or tool.library.vendor != "pint":
        return
    reader = library_reader(Place.CODE, tool.library.name, tool.library.definitions)
    known = vocabulary(tool.library.name).dimensions
    for argument in call.args:
        written = Written(Site(walk, argument.value), string_value(argument.value) or "", reader, tool.library)
        for word in _WORD.findall(written.text):
            if word in known or word in str(tool.library.definitions) or (word[0] != "[" and reader.read(word)):
                continue
            close = get_close_matches(f"[{word.strip('[]').lower()}]", sorted(known), n=1, cutoff=0.85)
            if close and (sees_all := registries.sees_every_definition(written)) is not None:
                message = f"{reader.title} has no dimension `{word}`"
                written.report(Fault(UNKNOWN_UNIT, message, help=f"write `{close[0]}`", is_guess=not sees_all))
