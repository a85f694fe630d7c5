"""Takes about a quarter off libcst's parse. It alters libcst for the whole process, so only a worker may call it.

The native parser looks each node's class up in the `libcst` module and calls it. Should a release stop doing so, it is
merely as slow as before.
"""

from collections.abc import Callable
from dataclasses import field, fields, make_dataclass
from functools import lru_cache

import libcst as cst

from dimcheck.lint.private_libcst import flatten_code_generation

# More than half of all nodes, with a handful of values. The analysis never asks where one of them stands.
_SHARED = (
    *("SimpleWhitespace", "Newline", "TrailingWhitespace", "EmptyLine", "Comma", "Dot", "AssignEqual"),
    *("LeftParen", "RightParen", "LeftSquareBracket", "RightSquareBracket"),
)
# Most of the rest. None is among those below.
_COMMON = (
    *(cst.Name, cst.Arg, cst.Attribute, cst.Call, cst.Element, cst.SimpleString, cst.Integer, cst.Float, cst.Tuple),
    *(cst.SimpleStatementLine, cst.Assign, cst.AssignTarget, cst.Expr, cst.If, cst.IndentedBlock, cst.DictElement),
    *(cst.BinaryOperation, cst.Subscript, cst.SubscriptElement, cst.Index, cst.ParenthesizedWhitespace, cst.Param),
)
# Their checks find syntax errors that the grammar lets through. Those of other nodes guard trees that are built by
# hand, and refuse some valid code, such as `1if x else 2`.
_VALIDATED = (cst.Parameters, cst.ConcatenatedString, cst.Try, cst.FormattedStringExpression)


def quicken_parser() -> None:
    if not (validate := vars(cst.CSTNode).get("__post_init__")):
        return
    # `int` is a call that does nothing, without a Python frame.
    for node_class, after_init in {cst.CSTNode: int, **dict.fromkeys(_VALIDATED, validate)}.items():
        type.__setattr__(node_class, "__post_init__", after_init)
    flatten_code_generation()
    for node_class in _COMMON:
        type.__setattr__(node_class, "__init__", _plain_initialiser(node_class))
        for method in "__setattr__", "__delattr__":
            type.__setattr__(node_class, method, getattr(object, method))
    # libcst compares nodes by identity too, but in Python.
    for member in vars(cst).values():
        if isinstance(member, type) and issubclass(member, cst.CSTNode):
            type.__setattr__(member, "__hash__", object.__hash__)
            type.__setattr__(member, "__eq__", object.__eq__)
    for name in _SHARED:
        setattr(cst, name, lru_cache(maxsize=256)(getattr(cst, name)))


def _plain_initialiser(node_class: type[cst.CSTNode]) -> Callable[..., None]:
    """That of a like dataclass which is not frozen. A frozen one sets each field through a call, which is slower."""
    copies = [
        (one.name, object, field(default=one.default, default_factory=one.default_factory))
        for one in fields(node_class)
    ]
    initialiser: Callable[..., None] = vars(make_dataclass("Plain", copies, eq=False, repr=False))["__init__"]
    return initialiser
