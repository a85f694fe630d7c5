"""Reading names and literals out of the tree."""

import ast
import warnings

import libcst as cst

_EMPTY_MODULE = cst.Module(())


def string_value(node: cst.CSTNode) -> str | None:
    """The text of a string literal; None for bytes, an f-string or anything else."""
    if type(node) is cst.SimpleString and node.value[0] in "'\"" and "\\" not in node.value:
        return node.value[3:-3] if node.value.startswith(("'''", '"""')) else node.value[1:-1]
    if isinstance(node, cst.ConcatenatedString):
        parts = []
        while isinstance(node, cst.ConcatenatedString):
            parts.append(string_value(node.left))
            node = node.right
        parts.append(string_value(node))
        return None if None in parts else "".join(part or "" for part in parts)
    if not isinstance(node, cst.SimpleString):
        return None
    prefix = node.prefix
    if "b" in prefix:
        return None
    if "r" in prefix or "\\" not in node.value:
        return node.raw_value
    try:
        with warnings.catch_warnings(action="ignore"):
            return str(ast.literal_eval(node.value))
    except (SyntaxError, ValueError):
        return None


def docstring_of(body: cst.BaseSuite | cst.Module) -> cst.SimpleString | None:
    first: cst.CSTNode | None = body.body[0] if body.body else None
    if isinstance(first, cst.SimpleStatementLine):
        first = first.body[0]
    return first.value if isinstance(first, cst.Expr) and isinstance(first.value, cst.SimpleString) else None


def parameters_of(parameters: cst.Parameters) -> list[cst.Param]:
    starred = [star for star in (parameters.star_arg, parameters.star_kwarg) if isinstance(star, cst.Param)]
    return [*parameters.posonly_params, *parameters.params, *parameters.kwonly_params, *starred]


def dotted_name(node: cst.CSTNode | None) -> str | None:
    parts = []
    while isinstance(node, cst.Attribute):
        parts.append(node.attr.value)
        node = node.value
    return ".".join([node.value, *reversed(parts)]) if isinstance(node, cst.Name) else None


def last_name(node: cst.CSTNode | None) -> str:
    """`raises` of `pytest.raises(...)`; empty where there is no such name."""
    # libcst's classes are abstract, which makes `isinstance` several times as slow.
    if type(node) is cst.Call:
        node = node.func
    if type(node) is cst.Attribute:
        node = node.attr
    return node.value if type(node) is cst.Name else ""


def key_of(target: cst.CSTNode) -> str:
    """The name, attribute or text key that is assigned to."""
    if type(target) is cst.Subscript and type(index := target.slice[0].slice) is cst.Index:
        return string_value(index.value) or ""
    return last_name(target)


def is_flag(node: cst.CSTNode | None) -> bool:
    return last_name(node) in ("True", "False")


def source_of(node: cst.CSTNode) -> str:
    return node.value if type(node) is cst.Name and not node.lpar else _EMPTY_MODULE.code_for_node(node)
