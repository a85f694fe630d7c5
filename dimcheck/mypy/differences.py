"""Whether a generic function that is declared to give a `D` gives a difference of two.

For any other dimension that is the same thing, but a difference of temperatures must not be read in °C. No type says
which it is, so this reads the function's source, whether or not its module comes from the cache.
"""

from __future__ import annotations

import ast
from collections import Counter
from collections.abc import Collection, Mapping
from pathlib import Path

from dimcheck.algebra.signatures import VariablePower, signature_of
from dimcheck.mypy.session import Session

_LIBRARIES = ("builtins", "numpy", "pandas.Series", "statistics")
_HOPS = 8


def gives_difference(session: Session, fullname: str, points: Collection[str | None]) -> bool:
    """`points` are the parameters that are given temperatures."""
    node = session.lookup(fullname)
    module = session.checker.tree.fullname if node is None else node.fullname
    while module and module not in session.modules:
        module = module.rpartition(".")[0]
    try:
        scope: ast.AST = ast.parse(Path(session.modules[module].path).read_bytes())
    except (KeyError, OSError, SyntaxError, ValueError):
        return False
    for name in (node.fullname.removeprefix(f"{module}.") if node else fullname).split("."):
        found = [inner for inner in ast.walk(scope) if isinstance(inner, ast.FunctionDef | ast.ClassDef)]
        scope = next((inner for inner in found if inner.name == name), ast.Pass())
    nodes = list(ast.walk(scope))
    stores = Counter(name.id for name in nodes if isinstance(name, ast.Name) and isinstance(name.ctx, ast.Store))
    values: dict[str, ast.expr | int] = {name: 1 for name in points if name and not stores[name]}
    for statement in nodes:
        match statement:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), value=ast.expr() as value):
                values |= {name: value} if stores[name] == 1 else {}
    return {_weight(inner.value, values, _HOPS) for inner in nodes if isinstance(inner, ast.Return)} == {0}


def _weight(node: ast.expr | int | None, values: Mapping[str, ast.expr | int], hops: int) -> int | None:
    """How many times the zero of the scale is in a value: 1 for a temperature and 0 for a difference."""
    match node:
        case int():
            return node
        case ast.Name(name) if hops:
            return _weight(values.get(name), values, hops - 1)
        case ast.Subscript(inner) | ast.List([inner, *_]) | ast.UnaryOp(ast.UAdd(), inner):
            return _weight(inner, values, hops)
        case ast.UnaryOp(ast.USub(), inner):
            return (weight := _weight(inner, values, hops)) and -weight
        case ast.IfExp(_, one, other):
            return weight if (weight := _weight(one, values, hops)) == _weight(other, values, hops) else None
        case ast.BinOp(left, operator, right):
            first, second = _weight(left, values, hops), _weight(right, values, hops)
            if isinstance(operator, ast.Mult | ast.Div):
                return 0 if {first, second} == {0, None} and (first == 0 or isinstance(operator, ast.Mult)) else None
            if first is None or second is None or not isinstance(operator, ast.Add | ast.Sub):
                return None
            return first + second if isinstance(operator, ast.Add) else first - second
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name) as callee, arguments):
            subjects = [*([callee.value] if isinstance(callee, ast.Attribute) else []), *arguments[:1]]
            weights = (weight for subject in subjects if (weight := _weight(subject, values, hops)) is not None)
            return _through(name, next(weights, None))
    return None


def _through(function: str, weight: int | None) -> int | None:
    signature = next(filter(None, (signature_of(f"{library}.{function}") for library in _LIBRARIES)), None)
    result = signature.results[0] if signature and signature.results else None
    match result:
        case (VariablePower(exponent=1) as power,) if weight is not None:
            return 0 if power.is_difference else weight
    return None
