"""Speeds up the import and the use of libcst. It alters libcst for the whole process, so only a worker may call it.

The native parser makes each node by calling its class. Should a release stop doing so, it is merely as slow as before.
"""

import dataclasses
from abc import ABCMeta
from functools import lru_cache, partial
from importlib import import_module
from typing import Any

# More than half of all nodes, with a handful of values. The analysis never asks where one of them stands.
_SHARED = (
    *("SimpleWhitespace", "Newline", "TrailingWhitespace", "EmptyLine", "Comma", "Dot", "AssignEqual"),
    *("LeftParen", "RightParen", "LeftSquareBracket", "RightSquareBracket", "ParenthesizedWhitespace"),
)
# Their checks find syntax errors that the grammar lets through. Those of other nodes guard trees that are built by
# hand, and refuse some valid code, such as `1if x else 2`.
_VALIDATED = ("Parameters", "ConcatenatedString", "Try", "FormattedStringExpression")


class _NodeClass(ABCMeta):
    # No node class has virtual subclasses, and looking for them makes `isinstance` several times as slow.
    __instancecheck__ = type.__instancecheck__


class _SharedNodeClass(_NodeClass):
    __call__ = lru_cache(maxsize=2048)(type.__call__)


def quicken_parser() -> None:
    """It does the most if libcst has not been imported yet."""
    _import_with_plain_nodes()
    import libcst as cst

    from dimcheck.lint.private_libcst import flatten_code_generation

    if not (validate := vars(cst.CSTNode).get("__post_init__")):
        return
    flatten_code_generation()
    for name, member in vars(cst).items():
        if type(member) is ABCMeta and issubclass(member, cst.CSTNode):
            # `int` is a call that does nothing, without a Python frame.
            type.__setattr__(member, "__post_init__", validate if name in _VALIDATED else int)
            # libcst compares nodes by identity too, but in Python.
            type.__setattr__(member, "__hash__", object.__hash__)
            type.__setattr__(member, "__eq__", object.__eq__)
            type.__setattr__(member, "__class__", _SharedNodeClass if name in _SHARED else _NodeClass)


def _import_with_plain_nodes() -> None:
    """A frozen dataclass takes several times as long to define, and sets each of its fields through a call."""
    usual = dataclasses.dataclass

    def dataclass(made: Any = None, /, **options: bool) -> Any:
        if made is None:
            return partial(dataclass, **options)
        if any(base.__name__ == "CSTNode" for base in made.__mro__):
            options |= {"frozen": False, "eq": False, "repr": False}
        return usual(made, **options)

    dataclasses.dataclass = dataclass
    try:
        import_module("libcst")
    finally:
        dataclasses.dataclass = usual
