"""Which hook, if any, has a say on a name. A name claimed here is lost to other plugins, so claims are narrow."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple, TypeVar, cast

from mypy.checker import TypeChecker
from mypy.checker_state import checker_state
from mypy.nodes import Decorator, MypyFile, TypeAlias, TypeInfo, Var
from mypy.options import Options
from mypy.plugin import (
    AnalyzeTypeContext,
    AttributeContext,
    FunctionContext,
    FunctionSigContext,
    MethodContext,
    MethodSigContext,
)
from mypy.semanal import SemanticAnalyzer
from mypy.typeanal import TypeAnalyser
from mypy.types import CallableType, FunctionLike, Instance, Type, TypeAliasType, get_proper_type

from dimcheck.mypy import (
    audit,
    codes,
    forms,
    functions,
    generics,
    indexing,
    labelled,
    library,
    linalg,
    linalg_calls,
    narrowing,
    operators,
    placing,
    plain,
    solvers,
    stand_ins,
)
from dimcheck.mypy.encoding import ARRAY, LABELLED, PLAIN_CLASSES, QUANTITY, Shape, any_type, shape_of
from dimcheck.mypy.private_mypy import watchers_of
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import dimension_variables, has_product

_Context = TypeVar(
    "_Context",
    bound=AnalyzeTypeContext
    | AttributeContext
    | FunctionContext
    | FunctionSigContext
    | MethodContext
    | MethodSigContext,
)
_Result = TypeVar("_Result")

_NUMBER_CLASSES = frozenset(
    ("builtins.int", "builtins.bool", "builtins.float", "builtins.complex", "fractions.Fraction")
)
_NUMBER_CLASSES |= frozenset(LABELLED.values())
_STUBS = ("dimcheck", "dimcheck._labelled", "dimcheck._plugin")
_TABLES = ("pandas.core.frame.DataFrame", "xarray.core.dataset.Dataset")
_CONTAINERS = ("dimcheck._vectors", "dimcheck._labelled", "dimcheck._plugin")
# No definition in these modules has a dimension variable.
_FOREIGN = frozenset(("builtins", "typing", "collections", "numpy", "dimcheck", "math"))
_COLLECTIONS = ("builtins.list", "builtins.tuple", "builtins.set", "builtins.dict", "typing.Sequence")
_ANNOTATIONS = (QUANTITY, ARRAY, *(PLAIN_CLASSES[shape] for shape in LABELLED))
# The packages whose operators may be given a quantity.
_OPERATING = frozenset(("numpy", "pint", "astropy", "unyt"))
_LINALG_METHODS = {"__getitem__": linalg.get_item, "__setitem__": linalg.set_item, "__iter__": linalg.iteration}
_NAMED_RESULTS = ("statistics.LinearRegression.", "numpy.linalg.")


class Hooks(NamedTuple):
    """The hook for each name, remembered for as long as no definition can have changed."""

    are_current: Callable[[], bool]
    function_signature: Callable[[str], Callable[[FunctionSigContext], FunctionLike] | None]
    method_signature: Callable[[str], Callable[[MethodSigContext], FunctionLike] | None]
    result: Callable[[str], Callable[[FunctionContext | MethodContext], Type] | None]
    attribute: Callable[[str], Callable[[AttributeContext], Type] | None]


class Router:
    def __init__(self, session: Session) -> None:
        self.session = session
        self._library = library.Library(session)
        self._prepared: dict[str, MypyFile] = {}

    @classmethod
    def for_modules(cls, modules: dict[str, MypyFile]) -> Router | None:
        """None until mypy has met the stub of dimcheck, and if it has found the source instead."""
        stub = modules["dimcheck"]
        return cls(Session(modules, placing.source_of)) if stub.is_stub and "format_in" in stub.names else None

    def annotation(self, fullname: str) -> Callable[[AnalyzeTypeContext], Type] | None:
        if fullname in _ANNOTATIONS:
            return partial(self._analyse, partial(forms.quantity, self.session, fullname), fullname)
        if fullname in linalg.FORMS:
            return partial(self._analyse, partial(linalg.annotation, self.session, fullname), None)
        if fullname == "dimcheck._plugin.QuantityLike" and isinstance(like := self.session.lookup(fullname), TypeAlias):
            return partial(self._analyse, partial(forms.generic_alias, self.session, like), None)
        if fullname in forms.COMBINATORS:
            return partial(self._analyse, partial(forms.combinator, self.session, fullname), None)
        if fullname.partition(".")[0] in _FOREIGN or not isinstance(alias := self.session.lookup(fullname), TypeAlias):
            return None
        if alias.alias_tvars and not TypeAliasType(alias, []).is_recursive and has_product(alias.target):
            return partial(self._analyse, partial(forms.generic_alias, self.session, alias), None)
        return None

    def hooks(self) -> Hooks | None:
        """None unless mypy is checking code."""
        checker = checker_state.type_checker
        if not isinstance(checker, TypeChecker) or checker.is_stub:
            return None
        self.session.attach(checker.errors, checker.tree.fullname)
        if codes.BY_NAME[codes.DIMENSION_LOST] in checker.options.enabled_error_codes:
            audit.watch(self.session)
        self.session.forget()
        self._prepare(checker.tree, checker.options)
        errors = checker.errors
        watchers = watchers_of(errors)
        return Hooks(
            # The daemon keeps a module's checker when a definition changes, but starts a new list of watchers.
            lambda: checker_state.type_checker is checker and watchers_of(errors) is watchers,
            cache(self._function_signature),
            cache(self._method_signature),
            cache(self._result),
            cache(self._attribute),
        )

    def _function_signature(self, fullname: str) -> Callable[[FunctionSigContext], FunctionLike] | None:
        if rule := functions.RULES.get(fullname):
            return _guarded(partial(functions.check, self.session, rule))
        if fullname == "builtins.map":
            return _guarded(self._library.mapped)
        if fullname in ("functools.reduce", "_functools.reduce"):
            return _guarded(self._library.reduced)
        if fullname in linalg_calls.CONSTRUCTORS:
            return _guarded(partial(linalg_calls.construction, self.session, fullname))
        if shape := labelled.CONSTRUCTORS.get(fullname):
            return _guarded(partial(labelled.construction, self.session, shape))
        if fullname.startswith("scipy.") and (solver := solvers.public_name(self.session, fullname)):
            return _guarded(partial(solvers.call, self.session, solver))
        hook = self._call(fullname)
        return _guarded(partial(plain.call, self.session)) if not hook and fullname.startswith("numpy.") else hook

    def _method_signature(self, fullname: str) -> Callable[[MethodSigContext], FunctionLike] | None:
        owner, _, name = fullname.rpartition(".")
        session, root = self.session, owner.partition(".")[0]
        is_ours = root == "dimcheck" or (root not in _FOREIGN and self._is_quantity_class(owner))
        if name in operators.BINARY and (is_ours or root in _OPERATING or owner in _NUMBER_CLASSES):
            return _guarded(partial(operators.binary, session, name))
        if owner.rpartition(".")[0] in _CONTAINERS and name != "__neg__":
            return self._member(fullname)
        if name == "__setitem__" and (is_ours or owner in ("numpy.ndarray", *LABELLED.values())):
            return _guarded(partial(indexing.set_item, session))
        if name == "__setitem__" and owner in _TABLES:
            return _guarded(partial(indexing.set_column, session))
        if name == "__contains__" and owner in _COLLECTIONS:
            return _guarded(partial(operators.membership, session))
        if is_ours and name == "__neg__":
            return _guarded(partial(operators.unary, session))
        if is_ours:
            is_array_method = owner.endswith("Array") and not name.startswith("_")
            return _guarded(partial(self._library.call, f"numpy.ndarray.{name}")) if is_array_method else None
        if owner == "numpy.ndarray" and name in operators.IN_PLACE:
            return _guarded(partial(operators.in_place, session, name))
        if owner == "numpy.ndarray" and name in ("__getitem__", "__iter__"):
            return _guarded(partial(plain.item, session))
        if root == "numpy" and fullname.endswith(("RClass.__getitem__", "CClass.__getitem__")):
            return _guarded(partial(indexing.concatenation, session))
        if root == "numpy" and name in library.UFUNC_METHODS and "ufunc" in owner.lower():
            return _guarded(partial(self._library.call, name))
        return self._call(fullname)

    def _member(self, fullname: str) -> Callable[[MethodSigContext], FunctionLike] | None:
        """A method of a vector, of a Series or of one of SciPy's results."""
        session, (_, module, _, name) = self.session, fullname.split(".")
        if fullname == stand_ins.SOLVER:
            return _guarded(partial(solvers.without_stubs, session))
        if module == "_plugin":
            return _guarded(partial(solvers.member, session, name))
        if module == "_vectors":
            hook = _LINALG_METHODS.get(name)
            return _guarded(partial(hook, session) if hook else partial(linalg_calls.method, session, name))
        if name in ("__getitem__", "__setitem__"):
            return _guarded(partial(labelled.item if name == "__getitem__" else indexing.set_item, session))
        return _guarded(partial(labelled.method, session, name))

    def _result(self, fullname: str) -> Callable[[FunctionContext | MethodContext], Type] | None:
        if fullname in ("builtins.zip", "builtins.enumerate"):
            return _guarded(partial(plain.zipped, self.session))
        if fullname == "builtins.isinstance":
            return _guarded(partial(narrowing.instance_check, self.session))
        if not self._is_generic(fullname):
            return None
        return _guarded(lambda ctx: generics.normalised(self.session.codec, ctx.default_return_type))

    def _attribute(self, fullname: str) -> Callable[[AttributeContext], Type] | None:
        name = fullname.rpartition(".")[2]
        if fullname.startswith("dimcheck.Quantity"):
            return _guarded(partial(self._library.attribute, name)) if name in ("real", "imag") else None
        if fullname in (stand_ins.PATTERN, stand_ins.INDEXED):
            return _guarded(partial(narrowing.class_pattern if name == "pattern" else linalg.indexed, self.session))
        if fullname.startswith("dimcheck._vectors.") and name == "T":
            return _guarded(partial(linalg.transpose_attribute, self.session))
        if fullname == f"{PLAIN_CLASSES[Shape.DATA_ARRAY]}.{name}" and not self.session.lookup(fullname):
            return _guarded(partial(labelled.coordinate, self.session))
        if fullname.startswith(_NAMED_RESULTS):
            return _guarded(partial(library.tuple_field, name))
        if self._is_generic(fullname):
            return _guarded(lambda ctx: generics.normalised(self.session.codec, ctx.default_attr_type))
        return None

    def _call(self, fullname: str) -> Callable[[FunctionSigContext | MethodSigContext], FunctionLike] | None:
        if name := self._library.table_name(fullname):
            return _guarded(partial(self._library.call, name))
        return (
            _guarded(partial(generics.solved, self.session, fullname))
            if self._is_generic(fullname, is_call=True)
            else None
        )

    def _analyse(
        self, hook: Callable[[AnalyzeTypeContext], Type], own_class: str | None, ctx: AnalyzeTypeContext
    ) -> Type:
        analyser = ctx.api
        assert isinstance(analyser, TypeAnalyser)
        module = analyser.cur_mod_node.fullname
        if module in _STUBS and own_class:
            info = self.session.codec.instance(own_class).type
            return analyser.analyze_type_with_type_info(info, ctx.type.args, ctx.type, False)
        if isinstance(analyser.api, SemanticAnalyzer):
            self.session.attach(analyser.api.errors, module)
            self._prepare(analyser.cur_mod_node, analyser.options)
        return _guarded(hook)(ctx)

    def _prepare(self, tree: MypyFile, options: Options) -> None:
        """mypyc would compile the stand-ins, so it gets none."""
        is_due = self._prepared.get(tree.fullname) is not tree and not tree.is_stub and not options.mypyc
        if is_due and self.session.codec.info(stand_ins.CLASS):
            self._prepared[tree.fullname] = tree
            stand_ins.install(self.session, tree, narrowing.CLASS_NAMES, solvers.NAMES)

    def _is_quantity_class(self, fullname: str) -> bool:
        info = self.session.lookup(fullname)
        return isinstance(info, TypeInfo) and shape_of(info) is not None

    def _is_generic(self, fullname: str, is_call: bool = False) -> bool:
        """Whether the type of a function, class or attribute has a dimension variable, or a call needs solving."""
        if fullname.partition(".")[0] in _FOREIGN:
            return False
        if "." not in fullname:
            return True  # a local function, which cannot be looked up; no other plugin can claim it either
        node = self.session.lookup(fullname)
        if isinstance(node, TypeInfo):
            node = constructor.node if (node.type_vars or is_call) and (constructor := node.get("__init__")) else None
        # The type of a decorated function or of an attribute may not be inferred yet, and the answer is remembered.
        typ = node.func.type if isinstance(node, Decorator) else getattr(node, "type", None)
        if typ is None:
            return isinstance(node, Var) and bool(node.info) and node.info.is_generic()
        if _is_concrete(typ):
            return False
        return generics.needs_solving(typ) if is_call else bool(dimension_variables(typ))


def _is_concrete(typ: Type) -> bool:
    """A quick look that settles most functions: they take and give only quantities of named dimensions."""
    signature = get_proper_type(typ)
    if not isinstance(signature, CallableType):
        return False
    for part in map(get_proper_type, (*signature.arg_types, signature.ret_type)):
        if not (isinstance(part, Instance) and part.type.fullname in (QUANTITY, ARRAY) and part.args):
            return False
        if not (isinstance(dimension := get_proper_type(part.args[0]), Instance) and not dimension.args):
            return False
    return True


def _guarded(hook: Callable[[_Context], _Result]) -> Callable[[_Context], _Result]:
    """A fault in the plugin costs one expression, not the run."""

    def guarded(ctx: _Context) -> _Result:
        try:
            return hook(ctx)
        except Exception as error:
            ctx.api.fail(f"dimcheck could not check this, which is a bug in dimcheck: {error!r}", ctx.context)
            defaults = (
                getattr(ctx, name, None) for name in ("default_signature", "default_return_type", "default_attr_type")
            )
            return cast(_Result, next(filter(None, defaults), any_type()))

    return guarded
