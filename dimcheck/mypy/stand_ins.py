"""A way in to three expressions for which mypy calls no hook.

They are the class of a `case` pattern, the base of a slice, and a SciPy function that has no stubs. Each is wrapped as
`cast(StandIn, expression).member`, and the hook on that member gives back the expression's own type unless quantities
are involved.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import Any

from mypy.nodes import (
    AssignmentStmt,
    CallExpr,
    CastExpr,
    Context,
    Expression,
    Import,
    ImportFrom,
    IndexExpr,
    MatchStmt,
    MemberExpr,
    MypyFile,
    NameExpr,
    SliceExpr,
    TupleExpr,
    UnaryExpr,
)
from mypy.patterns import AsPattern, ClassPattern, MappingPattern, OrPattern, Pattern, SequencePattern
from mypy.server.subexpr import get_subexpressions

from dimcheck.mypy.session import Session
from dimcheck.mypy.syntax import statements

CLASS = "dimcheck._plugin.StandIn"
PATTERN, INDEXED, SOLVER = (f"{CLASS}.{member}" for member in ("pattern", "indexed", "solver"))


def install(session: Session, tree: MypyFile, erased_classes: Container[str], solvers: Container[str]) -> None:
    """It may run before or after mypy has bound the module's names, so it goes by their spelling."""
    # mypy infers the type of an empty dictionary from `table[row, column] = value`, if it can see the name.
    stored: set[Expression] = set()
    for statement in statements(tree, into_functions=True):
        if isinstance(statement, AssignmentStmt):
            stored.update(statement.lvalues)
        elif isinstance(statement, MatchStmt):
            statement.patterns = [_with_stand_ins(session, case, erased_classes) for case in statement.patterns]
    imports = _untyped_scipy(session, tree)
    has_vectors = "dimcheck.linalg" in session.modules
    for node in get_subexpressions(tree) if imports or has_vectors else ():
        if isinstance(node, CallExpr):
            if _resolved(node.callee, imports) in solvers:
                node.callee = _wrapped(session, node.callee, SOLVER)
        elif has_vectors and isinstance(node, IndexExpr) and _may_index_a_vector(node, stored):
            node.base = _wrapped(session, node.base, INDEXED)


def original(node: Context) -> Expression:
    assert isinstance(node, MemberExpr) and isinstance(node.expr, CastExpr)
    return node.expr.expr


def solver_name(session: Session, callee: Expression) -> str:
    return _resolved(original(callee), _untyped_scipy(session, session.checker.tree))


def _wrapped(session: Session, expression: Expression, member: str) -> MemberExpr:
    cast = CastExpr(expression, session.codec.instance(CLASS))
    wrapper = MemberExpr(cast, member.rpartition(".")[2])
    cast.set_line(expression)
    wrapper.set_line(expression)
    return wrapper


def _may_index_a_vector(node: IndexExpr, stored: Container[Expression]) -> bool:
    """mypy takes a vector for a tuple, so it would slice it into a plain one. `Alias[A, B]` must be left alone."""
    items = node.index.items if isinstance(node.index, TupleExpr) else [node.index]
    if _is_wrapped(node.base) or _dotted(node.base).endswith("Literal"):
        return False
    is_rows = isinstance(node.base, MemberExpr) and node.base.name in ("y", "T")
    is_sample = len(items) == 2 and (is_rows or isinstance(items[1], UnaryExpr)) and node not in stored
    return is_sample or any(isinstance(item, SliceExpr) for item in items)


def _is_wrapped(expression: Expression) -> bool:
    return isinstance(expression, MemberExpr) and isinstance(expression.expr, CastExpr)


def _with_stand_ins(session: Session, pattern: Pattern, classes: Container[str]) -> Any:
    """A pattern. What mypy calls the type of one depends on its version."""

    def each(patterns: Sequence[Pattern]) -> list[Any]:
        return [_with_stand_ins(session, inner, classes) for inner in patterns]

    if isinstance(pattern, (OrPattern, SequencePattern)):
        pattern.patterns = each(pattern.patterns)
    elif isinstance(pattern, MappingPattern):
        pattern.values = each(pattern.values)
    elif isinstance(pattern, AsPattern) and pattern.pattern:
        [pattern.pattern] = each([pattern.pattern])
    elif isinstance(pattern, ClassPattern):
        pattern.positionals, pattern.keyword_values = each(pattern.positionals), each(pattern.keyword_values)
        name = _dotted(pattern.class_ref)
        match pattern.positionals:
            case [] if name.rpartition(".")[2] in classes:
                pattern.class_ref = _wrapped(session, pattern.class_ref, PATTERN)
            case [AsPattern(pattern=None) as capture] if name in ("float", "int"):
                # `float(x)` is `float() as x`, but mypy reads it so only for the builtin class itself.
                pattern.positionals = []
                [capture.pattern] = each([pattern])
                return capture
    return pattern


def _untyped_scipy(session: Session, tree: MypyFile) -> dict[str, str]:
    """What each name that the module imports from SciPy stands for, if mypy has no stubs of it."""
    names: dict[str, str] = {}
    for statement in () if "scipy" in session.modules else tree.imports:
        if isinstance(statement, Import):
            names |= {
                alias or "scipy": module if alias else "scipy" for module, alias in statement.ids if _is_scipy(module)
            }
        elif isinstance(statement, ImportFrom) and not statement.relative and _is_scipy(statement.id):
            names |= {alias or name: f"{statement.id}.{name}" for name, alias in statement.names}
    return names


def _is_scipy(module: str) -> bool:
    return module.partition(".")[0] == "scipy"


def _resolved(callee: Expression, imports: dict[str, str]) -> str:
    first, dot, rest = _dotted(callee).partition(".")
    return imports[first] + dot + rest if first in imports else ""


def _dotted(expression: Expression) -> str:
    if isinstance(expression, MemberExpr):
        return (holder := _dotted(expression.expr)) and f"{holder}.{expression.name}"
    return expression.name if isinstance(expression, NameExpr) else ""
