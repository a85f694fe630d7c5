"""What a hook needs to know about the code around the expression that it was called for."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from mypy.nodes import (
    AssignmentStmt,
    CallExpr,
    CastExpr,
    ComparisonExpr,
    Expression,
    ForStmt,
    FuncDef,
    FuncItem,
    GeneratorExpr,
    IndexExpr,
    ListExpr,
    MemberExpr,
    MypyFile,
    NameExpr,
    Node,
    OperatorAssignmentStmt,
    OpExpr,
    ReturnStmt,
    Statement,
    SymbolNode,
    TupleExpr,
    UnaryExpr,
)
from mypy.server.subexpr import get_subexpressions
from mypy.types import CallableType, Type

_BLOCK_FIELDS = ("defs", "body", "else_body", "handlers", "finally_body", "bodies", "func", "items", "impl")
_FIELDS: dict[type, tuple[str, ...]] = {}


def statements(root: Node, into_functions: bool) -> Iterator[Statement]:
    for field in _block_fields(type(root)):
        held = getattr(root, field, None)
        for child in held if isinstance(held, list) else [held]:
            if isinstance(child, Statement):
                yield child
                if _block_fields(type(child)) and (into_functions or not isinstance(child, FuncDef)):
                    yield from statements(child, into_functions)


def _block_fields(node_class: type) -> tuple[str, ...]:
    if node_class not in _FIELDS:
        # A compiled mypy has each field on the class. An interpreted one has it there as a slot.
        _FIELDS[node_class] = tuple(field for field in _BLOCK_FIELDS if hasattr(node_class, field))
    return _FIELDS[node_class]


class Scope:
    """A function with those inside it, or a module without its functions, which mypy may not have analysed yet."""

    def __init__(self, root: MypyFile | FuncItem) -> None:
        self._root = root

    @cached_property
    def _statements(self) -> list[Statement]:
        return list(statements(self._root, into_functions=isinstance(self._root, FuncItem)))

    @cached_property
    def _expressions(self) -> list[Expression]:
        return get_subexpressions(self._root)

    @cached_property
    def parents(self) -> dict[Expression, Expression]:
        """For each operand or argument, the operation or call that it is in."""
        parents: dict[Expression, Expression] = {}
        for node in self._expressions:
            if isinstance(node, OpExpr):
                parents[node.left] = parents[node.right] = node
            elif isinstance(node, UnaryExpr):
                parents[node.expr] = node
            elif isinstance(node, CallExpr):
                parents.update(dict.fromkeys(node.args, node))
        return parents

    @cached_property
    def receivers(self) -> dict[Expression, Expression]:
        """For the `x` in `x.method()`, that call."""
        calls = (node for node in self._expressions if isinstance(node, CallExpr))
        return {call.callee.expr: call for call in calls if isinstance(call.callee, MemberExpr)}

    @cached_property
    def compared(self) -> set[Expression]:
        return {operand for node in self._expressions if isinstance(node, ComparisonExpr) for operand in node.operands}

    @cached_property
    def targets(self) -> dict[Expression, Expression]:
        return {node.rvalue: node.lvalues[0] for node in self._statements if isinstance(node, AssignmentStmt)}

    @cached_property
    def stored(self) -> set[Expression | None]:
        """The expressions that are assigned, returned or put in a list as they are."""
        listed = (item for node in self._expressions if isinstance(node, ListExpr) for item in node.items)
        return {*self.targets, *listed, *(node.expr for node in self._statements if isinstance(node, ReturnStmt))}

    @cached_property
    def kept(self) -> dict[Expression, str]:
        """For an expression that is assigned to an attribute or to a variable of the module, that name."""
        holders = (MemberExpr, NameExpr) if isinstance(self._root, MypyFile) else (MemberExpr,)
        return {value: target.name for value, target in self.targets.items() if isinstance(target, holders)}

    @cached_property
    def factors(self) -> set[str]:
        """The names that are multiplied or divided anywhere within."""
        products = (node for node in self._expressions if isinstance(node, OpExpr) and node.op in ("*", "/"))
        sides = (side for node in products for side in (node.left, node.right))
        return {side.name for side in sides if isinstance(side, (NameExpr, MemberExpr))}

    @cached_property
    def definitions(self) -> dict[SymbolNode | None, Expression | None]:
        """The value of each variable that is assigned exactly once."""
        values: dict[SymbolNode | None, Expression | None] = {}
        for statement in self._statements:
            for target in _targets(statement):
                if isinstance(statement, AssignmentStmt) and isinstance(target, NameExpr) and target.is_new_def:
                    values.setdefault(target.node, statement.rvalue)
                else:
                    values.update((name.node, None) for name in _names(target))
        return values

    @cached_property
    def readers(self) -> dict[Expression, list[NameExpr]]:
        """For an expression that is assigned to a local variable or looped over, the uses of that variable."""
        if isinstance(self._root, MypyFile):
            return {}
        uses = defaultdict(list)
        sources = [(loop.expr, loop.index) for loop in self._statements if isinstance(loop, ForStmt)]
        sources += [
            (node.rvalue, node.lvalues[0])
            for node in self._statements
            if isinstance(node, AssignmentStmt) and isinstance(node.lvalues[0], TupleExpr)
        ]
        for node in self._expressions:
            if isinstance(node, NameExpr):
                uses[node.node].append(node)
            elif isinstance(node, GeneratorExpr):
                sources += zip(node.sequences, node.indices, strict=True)
        readers = {source: [use for name in _names(target) for use in uses[name.node]] for source, target in sources}
        return readers | {value: uses[variable] for variable, value in self.definitions.items() if value}

    @cached_property
    def destinations(self) -> dict[Expression, Type]:
        """The declared type that each assigned or returned expression goes to."""
        types: dict[Expression, Type] = {}
        for node in (self._root, *self._statements):
            if isinstance(node, AssignmentStmt) and node.type and node.unanalyzed_type:
                types[node.rvalue] = node.type
            elif isinstance(node, FuncDef) and isinstance(node.type, CallableType):
                returns = (inner for inner in statements(node, into_functions=False) if isinstance(inner, ReturnStmt))
                types.update((inner.expr, node.type.ret_type) for inner in returns if inner.expr)
        return types


def _targets(statement: Statement) -> list[Expression]:
    if isinstance(statement, AssignmentStmt):
        return statement.lvalues
    if isinstance(statement, OperatorAssignmentStmt):
        return [statement.lvalue]
    return [statement.index] if isinstance(statement, ForStmt) else []


def _names(target: Expression) -> list[NameExpr]:
    """The variables that an assignment to this target binds or changes."""
    if isinstance(target, (TupleExpr, ListExpr)):
        return [name for item in target.items for name in _names(item)]
    if isinstance(target, IndexExpr):
        base = target.base
        return _names(base.expr.expr if isinstance(base, MemberExpr) and isinstance(base.expr, CastExpr) else base)
    return [target] if isinstance(target, NameExpr) else []
