"""Kinds as mypy types and back. The classes are those of `dimcheck/_dim.pyi` and of the stub of `dimcheck`."""

from __future__ import annotations

from enum import Enum
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from mypy.maptype import map_instance_to_supertype
from mypy.nodes import MypyFile, TypeInfo
from mypy.types import (
    AnyType,
    Instance,
    LiteralType,
    Type,
    TypeOfAny,
    TypeVarType,
    UnionType,
    get_proper_type,
)

from dimcheck.algebra import families
from dimcheck.algebra.dimension import TEMPERATURE, Dimension
from dimcheck.algebra.kind import CELSIUS, NUMBER, WEIGHTED, Kind
from dimcheck.algebra.quantities import is_named
from dimcheck.algebra.type_names import CELSIUS_CLASS, class_of


class Shape(Enum):
    SCALAR = "Quantity"
    ARRAY = "QuantityArray"
    EITHER = "QuantityOrArray"
    SERIES = "QuantitySeries"
    DATA_ARRAY = "QuantityDataArray"

    # Shapes are hashed in every operation, and Enum does that in Python.
    __hash__ = object.__hash__


class Value(NamedTuple):
    """A numeric operand. A `kind` of None is unknown. A plain number or array is no quantity, and nor is `Any`."""

    kind: Kind | None
    shape: Shape
    is_quantity: bool = True


QUANTITY, ARRAY = "dimcheck.Quantity", "dimcheck.QuantityArray"
NUMBER_OR_ARRAY, SCALE = "dimcheck._NumberOrArray", "dimcheck._TemperatureScale"
DIM, PRODUCT = "dimcheck._dim.Dim", "dimcheck._dim.Product"
PLAIN_CLASSES = {Shape.SCALAR: QUANTITY, Shape.ARRAY: ARRAY, Shape.EITHER: "dimcheck._QuantityOrArray"}
PURE_CLASSES = {shape: f"dimcheck._Pure{shape.value}" for shape in PLAIN_CLASSES}
# The libraries' own classes. An operation on one of these and an array gives one of these.
LABELLED = {Shape.DATA_ARRAY: "xarray.core.dataarray.DataArray", Shape.SERIES: "pandas.core.series.Series"}
for _classes in (PLAIN_CLASSES, PURE_CLASSES):
    _classes |= {shape: f"dimcheck._labelled.{shape.value}" for shape in LABELLED}
ONE_OR_SERIES = "dimcheck._labelled._QuantityOrSeries"
SHAPES = {name: shape for classes in (PLAIN_CLASSES, PURE_CLASSES) for shape, name in classes.items()}
SHAPES[ONE_OR_SERIES] = Shape.SCALAR
VECTOR, MATRIX = "dimcheck._vectors.Vector", "dimcheck._vectors.Matrix"
TRAJECTORY, SAMPLES = "dimcheck._vectors._Trajectory", "dimcheck._vectors._Samples"
# What a failed operation gives. It fits everything, so one mistake is reported once.
FAILED = Value(None, Shape.EITHER)

_PROTOCOLS = (DIM, "dimcheck._dim.Family", "dimcheck._dim.Variant")
_WEIGHTED_CLASS = "dimcheck._dim.WeightedTemperature"
_NUMBERS = ("builtins.int", "builtins.float", "builtins.complex", "fractions.Fraction", "numpy.number", "numpy.bool")
_PLAIN_SHAPES = dict.fromkeys(_NUMBERS, Shape.SCALAR) | {name: shape for shape, name in LABELLED.items()}
_PLAIN_SHAPES |= dict.fromkeys(("numpy.ndarray", "pandas.core.indexes.base.Index"), Shape.ARRAY)
_PLAIN_VALUES = {name: Value(NUMBER, shape, False) for name, shape in _PLAIN_SHAPES.items()}
_WIDEST_FIRST = (*LABELLED, Shape.ARRAY, Shape.EITHER)
_OUR_MODULES = ("dimcheck", "dimcheck._labelled")
_UNIT_LIBRARIES = ("pint", "astropy", "unyt")

parse_dimension = lru_cache(maxsize=4096)(Dimension.parse)


def broadcast(*shapes: Shape) -> Shape:
    return next((shape for shape in _WIDEST_FIRST if shape in shapes), Shape.SCALAR)


def unit_library(typ: Type) -> str | None:
    """The library whose quantity or unit this is, if it is not ours."""
    proper = get_proper_type(typ)
    for base in proper.type.mro if isinstance(proper, Instance) else ():
        package = base.fullname.partition(".")[0]
        if package in _UNIT_LIBRARIES and base.name.endswith(("Quantity", "Unit", "UnitBase", "unyt_array")):
            return package
    return None


def shape_of(info: TypeInfo) -> Shape | None:
    """The shape of a class of quantities; None for any other class."""
    return SHAPES.get(info.fullname) or next(
        (SHAPES[base.fullname] for base in info.mro if base.fullname in SHAPES), None
    )


def is_ours(typ: Type) -> bool:
    """Whether a value may be of one of dimcheck's classes. If none is, the plugin must change nothing."""
    proper = get_proper_type(typ)
    if isinstance(proper, UnionType):
        return any(map(is_ours, proper.items))
    if isinstance(proper, Instance):
        return any(base.module_name in _OUR_MODULES for base in proper.type.mro)
    return isinstance(proper, TypeVarType) and is_ours(proper.upper_bound)


def literal_text(typ: Type) -> str | None:
    proper = get_proper_type(typ)
    return proper.value if isinstance(proper, LiteralType) and isinstance(proper.value, str) else None


def any_type() -> AnyType:
    return AnyType(TypeOfAny.special_form)


class Codec:
    def __init__(self, modules: dict[str, MypyFile]) -> None:
        self._modules = modules
        # In a generic function each type variable is one more base dimension.
        self.variables: dict[str, TypeVarType] = {}
        self._named_kinds = {f"dimcheck.dimensions.{CELSIUS_CLASS}": CELSIUS, _WEIGHTED_CLASS: WEIGHTED}
        self._types: dict[Value, Type] = {}

    def info(self, fullname: str) -> TypeInfo | None:
        module, _, name = fullname.rpartition(".")
        symbol = self._modules[module].names.get(name) if module in self._modules else None
        return symbol.node if symbol and isinstance(symbol.node, TypeInfo) else None

    def instance(self, fullname: str, *arguments: Type) -> Instance:
        info = self.info(fullname)
        assert info is not None, fullname
        return Instance(info, arguments)

    def kind(self, dimension_type: Type) -> Kind | None:
        """What the argument of `Quantity[...]` stands for, if it is one dimension."""
        typ = get_proper_type(dimension_type)
        if isinstance(typ, TypeVarType):
            # Messages drop the part in brackets, which keeps apart two variables of one name.
            base = f"{typ.name}⟨{typ.id.namespace} {typ.id.raw_id} {typ.id.meta_level}⟩"
            self.variables[base] = typ
            return Kind(Dimension({base: 1}))
        if not isinstance(typ, Instance):
            return None
        name = typ.type.fullname
        if name in self._named_kinds:
            return self._named_kinds[name]
        if name == PRODUCT:
            rest, base_kind, exponent = self.kind(typ.args[0]), self.kind(typ.args[1]), literal_text(typ.args[2])
            if rest is None or base_kind is None or exponent is None:
                return None
            return Kind(rest.dimension * base_kind.dimension ** Fraction(exponent))
        protocol = next((base for base in typ.type.mro if base.fullname in _PROTOCOLS), None)
        if protocol is None:
            return None
        parts = map_instance_to_supertype(typ, protocol).args
        texts = [literal_text(part) for part in parts]
        is_mixed = any(
            not text and isinstance(get_proper_type(part), Instance) for text, part in zip(texts, parts, strict=True)
        )
        if is_mixed or texts[0] is None:
            return None
        kind = Kind(parse_dimension(texts[0]), *texts[1:])
        if name.startswith("dimcheck.dimensions."):
            self._named_kinds[name] = kind
        return kind

    def is_mixed(self, typ: Type) -> bool:
        """Whether this is what mypy widens unlike quantities to, as in `[length, time]`."""
        proper = get_proper_type(typ)
        if not isinstance(proper, Instance) or proper.type.fullname not in SHAPES or not proper.args:
            return False
        inner = get_proper_type(proper.args[0])
        return isinstance(inner, Instance) and inner.type.fullname != PRODUCT and self.kind(inner) is None

    def is_symbolic(self, kind: Kind) -> bool:
        return any(base in self.variables for base, _ in kind.dimension.exponents)

    def dimension_type(self, kind: Kind) -> Type:
        exponents = dict(kind.dimension.exponents)
        if symbolic := [base for base in exponents if base in self.variables]:
            if list(exponents.values()) == [1]:
                return self.variables[symbolic[0]]
            powers = [(self.variables[base], exponents.pop(base)) for base in symbolic]
            product = self.instance(DIM, self._literal(Dimension(exponents)))
            for variable, exponent in powers:
                product = self.instance(PRODUCT, product, variable, self._literal(exponent))
            return product
        if kind == WEIGHTED:
            return self.instance(_WEIGHTED_CLASS)
        if is_named(kind) and (name := class_of(kind)):
            return self.instance(f"dimcheck.dimensions.{name}")
        parts = [self._literal(kind.dimension), self._literal(kind.family) if kind.family else any_type()]
        if kind.variant and kind.dimension != TEMPERATURE:
            return self.instance(_PROTOCOLS[2], *parts, self._literal(kind.variant))
        return self.instance(_PROTOCOLS[1], *parts) if kind.family else self.instance(DIM, parts[0])

    def read(self, typ: Type) -> Value | None:
        """The operand that a type stands for, or None if it is not one number, array or quantity."""
        proper = get_proper_type(typ)
        if isinstance(proper, Instance):
            return self._read_instance(proper)
        if isinstance(proper, LiteralType):
            return self._read_instance(proper.fallback)
        if isinstance(proper, AnyType):
            return Value(None, Shape.EITHER, False)
        if isinstance(proper, TypeVarType):
            return self.read(proper.upper_bound)
        if isinstance(proper, UnionType):
            return self._read_union(proper)
        return None

    def write(self, value: Value) -> Type:
        if value not in self._types:
            typ = self._write(value)
            # Neither a type variable nor the absence of NumPy lasts as long as this cache.
            if isinstance(typ, AnyType) or (value.kind and self.is_symbolic(value.kind)):
                return typ
            self._types[value] = typ
        return self._types[value]

    def quantity_type(self, shape: Shape, dimension_type: Type) -> Instance:
        """`Quantity[dimension_type]`, in the class that a plain number may stand for if the dimension is one."""
        kind = self.kind(dimension_type)
        classes = PURE_CLASSES if kind and kind.dimension.is_one else PLAIN_CLASSES
        return self.instance(classes[shape], dimension_type)

    def plain_array(self, element: str = "numpy.float64") -> Type:
        if self.info("numpy.ndarray") is None:
            return any_type()
        info = self.info(element)
        assert info is not None
        dtype = self.instance("numpy.dtype", Instance(info, [variable.default for variable in info.defn.type_vars]))
        return self.instance("numpy.ndarray", self.instance("builtins.tuple", any_type()), dtype)

    def plain_labelled(self, shape: Shape, element: str) -> Type:
        info = self.info(LABELLED[shape])
        return Instance(info, [self.instance(element)] * len(info.type_vars)) if info else any_type()

    def truth(self, shape: Shape) -> Type:
        """The result of a comparison."""
        if shape in LABELLED:
            return self.plain_labelled(shape, "builtins.bool")
        if shape is Shape.ARRAY:
            return self.plain_array("numpy.bool")
        return self.instance("builtins.bool" if shape is Shape.SCALAR else "dimcheck._BoolOrArray")

    def _write(self, value: Value) -> Type:
        if value.kind is None:
            return self.instance(PURE_CLASSES[value.shape], any_type())
        if not value.kind.is_bare:
            return self.quantity_type(value.shape, self.dimension_type(value.kind))
        if value.shape is Shape.ARRAY:
            return self.plain_array()
        if value.shape in LABELLED:
            return self.plain_labelled(value.shape, "builtins.float")
        return self.instance("builtins.float" if value.shape is Shape.SCALAR else NUMBER_OR_ARRAY)

    def _read_instance(self, typ: Instance) -> Value | None:
        info = typ.type
        if shape := SHAPES.get(info.fullname):
            return Value(self.kind(typ.args[0]) if typ.args else None, shape)
        for base in info.mro:
            if base.fullname in SHAPES:
                value = self._read_instance(map_instance_to_supertype(typ, base))
                return value and value._replace(is_quantity=info.fullname != NUMBER_OR_ARRAY)
            if base.fullname in _PLAIN_VALUES:
                return _PLAIN_VALUES[base.fullname]
        return None

    def _read_union(self, union: UnionType) -> Value | None:
        members = [self.read(item) for item in union.items]
        values = [value for value in members if value]
        known = [value.kind for value in values if value.kind]
        if not values or len(values) < len(members) or not all(families.fits(a, b) for a in known for b in known):
            return None
        # Of kinds that all fit each other, the one that says most stands for them.
        kind = max(known, key=lambda kind: (not kind.is_bare, bool(kind.family)), default=None)
        shapes = {value.shape for value in values}
        return Value(
            kind, shapes.pop() if len(shapes) == 1 else Shape.EITHER, any(value.is_quantity for value in values)
        )

    def _literal(self, value: object) -> LiteralType:
        return LiteralType(str(value), self.instance("builtins.str"))
