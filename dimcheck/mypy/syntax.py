"""What a hook needs to know about the code around the expression that it was called for."""

from collections.abc import Iterator
from functools import cached_property

from mypy.nodes import (
    AssignmentStmt,
    CallExpr,
    Expression,
    ForStmt,
    FuncDef,
    MypyFile,
    NameExpr,
    Node,
    OperatorAssignmentStmt,
    OpExpr,
    ReturnStmt,
    Statement,
    SymbolNode,
    UnaryExpr,
)
from mypy.server.subexpr import get_subexpressions
from mypy.types import CallableType, Type

_BLOCK_FIELDS = ("defs", "body", "else_body", "handlers", "finally_body", "bodies", "func", "items", "impl")


def statements(root: Node, function: FuncDef | None = None) -> Iterator[tuple[Statement, FuncDef | None]]:
    """Every statement under `root`, with the function that it is in."""
    for field in _BLOCK_FIELDS:
        held = getattr(root, field, None)
        for child in held if isinstance(held, list) else [held]:
            if isinstance(child, Statement):
                yield child, function
                yield from statements(child, child if isinstance(child, FuncDef) else function)


class ModuleIndex:
    def __init__(self, tree: MypyFile) -> None:
        self._tree = tree

    @cached_property
    def parents(self) -> dict[Expression, Expression]:
        """For each operand or argument, the operation or call that it is in."""
        parents: dict[Expression, Expression] = {}
        for node in get_subexpressions(self._tree):
            if isinstance(node, OpExpr):
                parents[node.left] = parents[node.right] = node
            elif isinstance(node, UnaryExpr):
                parents[node.expr] = node
            elif isinstance(node, CallExpr):
                parents.update(dict.fromkeys(node.args, node))
        return parents

    @cached_property
    def definitions(self) -> dict[SymbolNode | None, Expression | None]:
        """The value of each variable that is assigned exactly once."""
        values: dict[SymbolNode | None, Expression | None] = {}
        for statement, _ in statements(self._tree):
            targets = []
            if isinstance(statement, AssignmentStmt):
                targets = statement.lvalues
            elif isinstance(statement, (OperatorAssignmentStmt, ForStmt)):
                targets = [statement.index if isinstance(statement, ForStmt) else statement.lvalue]
            for target in targets:
                if isinstance(statement, AssignmentStmt) and isinstance(target, NameExpr) and target.is_new_def:
                    values.setdefault(target.node, statement.rvalue)
                else:
                    values.update(
                        (name.node, None) for name in get_subexpressions(target) if isinstance(name, NameExpr)
                    )
        return values

    @cached_property
    def local_functions(self) -> dict[str, FuncDef]:
        """The functions inside functions, by name."""
        found = statements(self._tree)
        return {inner.name: inner for inner, outer in found if outer and isinstance(inner, FuncDef)}

    @cached_property
    def destinations(self) -> dict[Expression, Type]:
        """The declared type that each assigned or returned expression goes to."""
        types: dict[Expression, Type] = {}
        for statement, function in statements(self._tree):
            if isinstance(statement, AssignmentStmt) and statement.type and statement.unanalyzed_type:
                types[statement.rvalue] = statement.type
            elif (
                isinstance(statement, ReturnStmt)
                and statement.expr
                and function
                and isinstance(function.type, CallableType)
            ):
                types[statement.expr] = function.type.ret_type
        return types
