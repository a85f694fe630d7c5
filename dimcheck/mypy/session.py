"""The plugin's state for one mypy process, and the few places where it reaches past mypy's plugin interface."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from functools import partial

from mypy.checker import TypeChecker
from mypy.checker_state import checker_state
from mypy.errors import ErrorInfo, Errors, ErrorWatcher
from mypy.lookup import lookup_fully_qualified
from mypy.nodes import Context, Expression, FuncDef, ImportFrom, MypyFile, SymbolNode, TempNode, TypeInfo
from mypy.types import CallableType, Instance, Type

from dimcheck.algebra.dimension import ONE
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.violation import Violation
from dimcheck.mypy import codes, messages
from dimcheck.mypy.encoding import PURE_CLASSES, Codec, Shape
from dimcheck.mypy.printed_types import Source
from dimcheck.mypy.private_mypy import promotions_of, watchers_of
from dimcheck.mypy.syntax import Scope

_PROMOTED_ARRAY = "dimcheck._PromotedArray"


class Session:
    def __init__(self, modules: dict[str, MypyFile], source_of: Callable[[Session, ErrorInfo], Source]) -> None:
        self._source_of = partial(source_of, self)
        self.modules = modules
        self.codec = Codec(modules)
        # The expressions that already have a finding.
        self.failed: set[Context] = set()
        # The calls whose effect on units the plugin knows.
        self.understood: set[Context] = set()
        # The signature that an operation was given, by what decided it. Programs repeat a few operations many times.
        self.answers: dict[Hashable, CallableType] = {}
        self.stub = modules["dimcheck"]
        self._watcher: ErrorWatcher | None = None
        self._promoted: set[Shape] = set()
        self._scopes: dict[MypyFile | FuncDef, Scope] = {}

    @property
    def checker(self) -> TypeChecker:
        checker = checker_state.type_checker
        assert isinstance(checker, TypeChecker)
        return checker

    @property
    def scope(self) -> Scope:
        """The function or the top level of the module that mypy is checking."""
        checker = self.checker
        outermost = next((item for item in checker.scope.stack if isinstance(item, FuncDef)), None)
        return self._scope_of(outermost or checker.tree)

    def definition(self, variable: SymbolNode) -> Expression | None:
        """The value of a variable of this module that is assigned exactly once."""
        local = self.scope.definitions
        return local[variable] if variable in local else self._scope_of(self.checker.tree).definitions.get(variable)

    def is_factor(self, name: str) -> bool:
        """Whether a variable or attribute of this name is in a product, in a module that imports dimcheck."""
        tree = self.checker.tree
        is_typed = any(isinstance(node, ImportFrom) and node.id.startswith("dimcheck") for node in tree.imports)
        return is_typed and name in self._scope_of(tree).factors

    def forget(self) -> None:
        """Drop what was learnt of one module, before another or a changed one is checked."""
        for memory in (self.answers, self.failed, self.understood, self._scopes):
            memory.clear()

    def lookup(self, fullname: str) -> SymbolNode | None:
        """A definition by its full name, which may name an inherited member."""
        symbol = lookup_fully_qualified(fullname, self.modules)
        if symbol is None:
            owner, _, name = fullname.rpartition(".")
            holder = lookup_fully_qualified(owner, self.modules)
            symbol = holder.node.get(name) if holder and isinstance(holder.node, TypeInfo) else None
        return symbol.node if symbol else None

    def attach(self, errors: Errors, module: str) -> None:
        """Prepare to check a module. The classes changed here must not be those that mypy has yet to cache."""
        watchers = watchers_of(errors)
        if not watchers or watchers[0] is not self._watcher:
            self._watcher = ErrorWatcher(errors, filter_errors=messages.Rewriter(self._source_of))
            watchers.insert(0, self._watcher)
        if len(self._promoted) < 2 and module.partition(".")[0] != "numpy":
            self._promote(Shape.SCALAR, "builtins.float")
            self._promote(Shape.ARRAY, "numpy.ndarray")

    def probe(self, expression: Expression) -> Type:
        """The type of an expression that mypy has yet to check, with no trace left."""
        if isinstance(expression, TempNode):
            return expression.type
        checker = self.checker
        with checker.msg.filter_errors(filter_deprecated=True, filter_revealed_type=True), checker.local_type_map:
            return checker.expr_checker.accept(expression)

    @property
    def declared(self) -> Type | None:
        """The type that the expression being checked is wanted as."""
        return self.checker.expr_checker.type_context[-1]

    def recovered(self, result: Type, declared: Type | None) -> Type:
        """The result of a mistake, which fits everything, in the kind of the place that it goes to.

        mypy narrows a variable to what is assigned to it, so after `gap += wait` nothing more would be found of `gap`.
        """
        value = self.codec.read(result) if declared else None
        if declared is None or value is None or value.kind or not value.is_quantity:
            return result
        wanted = self.codec.read(declared)
        return self.codec.write(wanted) if wanted and wanted.kind and wanted.is_quantity else result

    def report(self, violation: Violation, context: Context) -> None:
        self.failed.add(context)
        self.checker.fail(messages.wording(violation), context, code=codes.BY_NAME[violation.code])

    @contextmanager
    def past_watchers(self, count: int) -> Iterator[None]:
        """Report past the innermost trials, in which mypy would take an error as a reason to try something else."""
        watchers = watchers_of(self.checker.errors)
        kept = max(1, len(watchers) - count)
        set_aside = watchers[kept:]
        del watchers[kept:]
        try:
            yield
        finally:
            watchers += set_aside

    def _scope_of(self, root: MypyFile | FuncDef) -> Scope:
        if root not in self._scopes:
            self._scopes[root] = Scope(root)
        return self._scopes[root]

    def _promote(self, shape: Shape, plain_name: str) -> None:
        """Let plain numbers and quantities of dimension one stand for each other, as mypy does for `int` and `i64`."""
        plain = None if shape in self._promoted else self.codec.info(plain_name)
        if plain is None:
            return
        self._promoted.add(shape)
        one = self.codec.dimension_type(Kind(ONE))
        pure = self.codec.instance(PURE_CLASSES[shape], one)
        others = [
            target
            for target in promotions_of(plain)
            if not (isinstance(target, Instance) and target.type.module_name == "dimcheck")
        ]
        promotions_of(plain)[:] = [*others, self.codec.instance(_PROMOTED_ARRAY, one) if shape is Shape.ARRAY else pure]
        if shape is Shape.ARRAY:
            pure.type.alt_promote = Instance(plain, [variable.default for variable in plain.defn.type_vars])
        else:
            promotions_of(pure.type)[:] = [self.codec.instance("builtins.complex")]
            for name in (PURE_CLASSES[Shape.SCALAR], PURE_CLASSES[Shape.EITHER]):
                self.codec.instance(name).type.alt_promote = Instance(plain, [])
