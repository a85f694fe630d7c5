"""The algebra's verdict on two types as mypy prints them, which is all that an error message holds of them."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from dimcheck.algebra import erasure, matrices, operations
from dimcheck.algebra.dimension import ONE, Dimension
from dimcheck.algebra.kind import NUMBER, WEIGHTED, ZERO, Kind
from dimcheck.algebra.quantities import class_names, is_named, quantity
from dimcheck.algebra.violation import Violation
from dimcheck.mypy.encoding import LABELLED, SHAPES, Shape, Value, parse_dimension

_QUANTITIES = {name.rpartition(".")[2]: shape for name, shape in SHAPES.items()}
_PLAIN = {"float": Shape.SCALAR, "complex": Shape.SCALAR, "ndarray": Shape.ARRAY, "_NumberOrArray": Shape.EITHER}
_PLAIN |= {name.rpartition(".")[2]: shape for shape, name in LABELLED.items()}
_BLOCKS = ("Vector", "Matrix")
# Each of these can stand for a float, but no quantity can stand for one of them.
_NARROW = ("int", "float64", "floating")
_ENCODINGS = ("Dim", "Family", "Variant", "Product")
_TRUTHS = {("_BoolOrArray", "bool"), ("_BoolOrArray", "ndarray"), ("ndarray", "_BoolOrArray")}


class Source(NamedTuple):
    """What the code of a value says beyond its type."""

    # The kind of each bare number in it.
    bare: Kind = NUMBER
    # It is a multiple of `np.eye(n)`.
    is_diagonal: bool = False


def compare(wanted: str, given: str, source: Source) -> Violation | bool:
    """The rule that is broken; else True if the types are known to fit, and False if physics has nothing to say."""
    try:
        trees = [ast.parse(text.lstrip("*"), mode="eval").body for text in (wanted, given)]
        verdicts = list(_Comparison(source).parts(trees[0], trees[1], is_generic=False))
    except (SyntaxError, ValueError, RecursionError):
        return False
    violations = (verdict for verdict in verdicts if isinstance(verdict, Violation))
    return next(violations, all(verdicts) and wanted != given)


class _Comparison:
    def __init__(self, source: Source) -> None:
        self._source = source
        # What the variables of a generic function stand for, where one is passed as a callback.
        self._bindings: dict[str, Kind] = {}

    def parts(self, wanted: ast.expr, given: ast.expr, is_generic: bool) -> Iterator[Violation | bool]:
        """A verdict for each pair of corresponding parts."""
        names = _name(wanted), _name(given)
        if ast.dump(wanted) == ast.dump(given) or names in _TRUTHS:
            yield True
        elif isinstance(given, ast.BinOp):
            yield from self.parts(wanted, given.left, is_generic)
            yield from self.parts(wanted, given.right, is_generic)
        elif isinstance(wanted, ast.BinOp):
            sides = [list(self.parts(side, given, is_generic)) for side in (wanted.left, wanted.right)]
            yield from min(sides, key=lambda side: (any(verdict is not True for verdict in side), False in side))
        elif names[0] in _BLOCKS:
            yield self._block(wanted, given)
        elif (target := _value(wanted)) and (value := _value(given)):
            if is_generic and target.kind and value.kind:
                value = value._replace(kind=self._bound(value.kind, target.kind))
            if target.is_quantity and not value.is_quantity:
                value = value._replace(kind=self._source.bare)
            verdict = _verdict(target, value, names)
            yield _as_declared(verdict, wanted, given) if isinstance(verdict, Violation) else verdict
        elif any(name in _ENCODINGS for name in names):
            outcome = operations.assign(_kind(wanted), _kind(given))
            yield outcome if isinstance(outcome, Violation) else True
        elif (inner := _arguments(wanted)) and len(inner) == len(_arguments(given)):
            yield names[0] == names[1] or names in (("Sequence", "list"), ("Iterable", "list"))
            for pair in zip(inner, _arguments(given), strict=True):
                yield from self.parts(*pair, is_generic or (names[0] == "Callable" and _is_generic(wanted, given)))
        else:
            yield False

    def _block(self, wanted: ast.expr, given: ast.expr) -> Violation | bool:
        """A vector or a matrix takes another, or an array whose one dimension suits every entry."""
        target = _grid(wanted)
        if _name(given) == _name(wanted):
            grid = _grid(given)
        elif (array := _value(given)) and array.shape in (Shape.ARRAY, Shape.EITHER):
            is_blank = not array.is_quantity and self._source.bare.family == ZERO.family
            row = (ZERO if is_blank else array.kind,) * len(target[0])
            grid = matrices.diagonal(row) if self._source.is_diagonal else (row,) * len(target)
        else:
            return False
        try:
            matrices.assign(target, grid, is_vector=_name(wanted) == "Vector")
        except matrices.Refused as refusal:
            return refusal.violation
        return True

    def _bound(self, kind: Kind, target: Kind) -> Kind:
        powers = kind.dimension.exponents
        if len(powers) == 1 and powers[0][1] == 1 and _is_variable(powers[0][0]):
            return self._bindings.setdefault(powers[0][0], target)
        dimension = ONE
        for base, exponent in powers:
            known = self._bindings.get(base)
            dimension *= known.dimension**exponent if known else Dimension({base: exponent})
        return kind._replace(dimension=dimension)


def _is_generic(wanted: ast.expr, given: ast.expr) -> bool:
    """Whether the given callable has a variable in a parameter where the wanted one has something else."""
    parameters = [map(_value, _arguments(_arguments(callable_)[0])) for callable_ in (wanted, given)]
    return any(
        value
        and value.kind
        and value != target
        and any(_is_variable(base) for base, _ in value.kind.dimension.exponents)
        for target, value in zip(*parameters, strict=False)
    )


def _is_variable(base: str) -> bool:
    return base.endswith("⟩")


def _as_declared(violation: Violation, wanted: ast.expr, given: ast.expr) -> Violation:
    """A quantity that was declared keeps its name, though a product of its dimension is not given that name."""
    template = violation.template
    for field, node, kind in (("{left}", wanted, violation.left), ("{right}", given, violation.right)):
        name = _name(_arguments(node)[0]) if _arguments(node) else ""
        if kind and not is_named(kind) and name in class_names():
            template = template.replace(field, f"{name} ({quantity(class_names()[name]).unit})")
    return violation._replace(template=template)


def _verdict(target: Value, value: Value, names: tuple[str, str]) -> Violation | bool:
    if target.kind and value.kind:
        rule = erasure.place if target.is_quantity else operations.assign
        if isinstance(outcome := rule(target.kind, value.kind), Violation):
            return outcome
    elif not any(name.startswith("_") for name in names):
        return False
    if names[0] in _NARROW:
        return False
    if Shape.EITHER in (target.shape, value.shape):
        return (target.shape not in LABELLED and value.shape not in LABELLED) or value.kind is None
    return target.shape is value.shape and (target.is_quantity or value.is_quantity)


def _value(node: ast.expr) -> Value | None:
    name = _name(node)
    if name in _PLAIN or name in _NARROW:
        return Value(NUMBER, _PLAIN.get(name, Shape.SCALAR), is_quantity=False)
    if name in _QUANTITIES and len(arguments := _arguments(node)) == 1:
        return Value(None if _name(arguments[0]) == "Any" else _kind(arguments[0]), _QUANTITIES[name])
    return None


def _grid(node: ast.expr) -> matrices.Grid:
    rows = [node] if _name(node) == "Vector" else _arguments(node)
    if not rows or not all(_name(row) == "Vector" and _arguments(row) for row in rows):
        raise ValueError("not a vector or a matrix")
    return tuple(
        tuple(None if _name(part) in ("Any", "_Zero") else _kind(part) for part in _arguments(row)) for row in rows
    )


def _kind(node: ast.expr) -> Kind:
    """Raises `ValueError` for what is no dimension, such as the argument of another library's `Quantity`."""
    name, arguments = _name(node), _arguments(node)
    if name in class_names():
        return quantity(class_names()[name]).kind
    if name == "WeightedTemperature":
        return WEIGHTED
    if name == "Product" and len(arguments) == 3:
        rest, base, exponent = arguments
        return Kind(_kind(rest).dimension * _kind(base).dimension ** Fraction(_text(exponent)))
    if name in _ENCODINGS and 1 <= len(arguments) <= 3:
        labels = (None if _name(part) == "Any" else _text(part) for part in arguments[1:])
        return Kind(parse_dimension(_text(arguments[0])), *labels)
    if isinstance(node, ast.Name) and name not in ("Never", "Decimal", "Fraction") and name.lstrip("_")[:1].isupper():
        return Kind(Dimension({f"{name}⟨⟩": 1}))
    raise ValueError(name)


def _text(node: ast.expr) -> str:
    match node:
        case ast.Subscript(slice=ast.Constant(str(text))):
            return text
    raise ValueError("not a literal")


def _name(node: ast.expr) -> str:
    match node:
        case ast.Subscript(value=inner):
            return _name(inner)
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return name
    return ""


def _arguments(node: ast.expr) -> list[ast.expr]:
    match node:
        case ast.Subscript(slice=ast.Tuple(elts=items)) | ast.List(elts=items):
            return items
        case ast.Subscript(slice=item):
            return [item]
    return []
