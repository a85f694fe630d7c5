"""What is left of the typed API at run time, where a quantity is a plain number or array in coherent SI units.

Every program and every run of the linter imports this module, so it imports next to nothing, not even `typing`.
"""

from __future__ import annotations

import sys
from types import GenericAlias

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn

# The standards put no space before these symbols.
_UNSPACED = ("°", "′", "″", "")


class _Annotation:
    """A class that only stands in annotations."""

    def __init_subclass__(cls, home: str = "") -> None:
        cls.__module__ = home or cls.__module__.removesuffix("._runtime")

    def __class_getitem__(cls, arguments: object) -> GenericAlias:
        return GenericAlias(cls, arguments)

    def __new__(cls, *arguments: object, **keywords: object) -> NoReturn:
        raise TypeError(f"{cls.__name__} is only for annotations; multiply a number by a unit instead, as in 5 * km")


class _Erased(type):
    """Lets `isinstance`, and so run-time validators, see a quantity as the number or array that it is."""

    _stands_for: str

    def __instancecheck__(cls, value: object) -> bool:
        # A library that is not loaded can have made no value.
        names = (name.partition(".") for name in cls._stands_for.split())
        return any(isinstance(value, getattr(sys.modules.get(module), name, ())) for module, _, name in names)


class Quantity(_Annotation, metaclass=_Erased):
    """`Quantity[Length]`: a number in coherent SI units."""

    _stands_for = "builtins.float builtins.int builtins.complex numpy.number"

    @classmethod
    def __get_pydantic_core_schema__(cls, annotation: object, handler: object) -> Any:
        from dimcheck._inputs import pydantic_schema

        return pydantic_schema(annotation)


class QuantityArray(_Annotation, metaclass=_Erased):
    """`QuantityArray[Length]`: a NumPy array in coherent SI units."""

    _stands_for = "numpy.ndarray"


class QuantityLike(_Annotation, metaclass=_Erased):
    """`QuantityLike[Length]`: a number or an array."""

    _stands_for = f"{Quantity._stands_for} numpy.ndarray pandas.Series xarray.DataArray"


class QuantitySeries(_Annotation, metaclass=_Erased, home="dimcheck.pandas"):
    """`QuantitySeries[Length]`: a pandas Series in coherent SI units."""

    _stands_for = "pandas.Series"


class QuantityDataArray(_Annotation, metaclass=_Erased, home="dimcheck.xarray"):
    """`QuantityDataArray[Length]`: an xarray DataArray in coherent SI units."""

    _stands_for = "xarray.DataArray"


class Vector(_Annotation, metaclass=_Erased, home="dimcheck.linalg"):
    """`Vector[Length, Speed]`: a NumPy array with a dimension for each element."""

    _stands_for = "numpy.ndarray"


class Matrix(_Annotation, metaclass=_Erased, home="dimcheck.linalg"):
    """`Matrix[Out, In]`: a NumPy array whose entry (i, j) is Out(i)/In(j)."""

    _stands_for = "numpy.ndarray"


class Covariance(Matrix, home="dimcheck.linalg"):
    """`Covariance[V]`: the matrix whose entry (i, j) is V(i)·V(j)."""


class Rate(Vector, home="dimcheck.linalg"):
    """`Rate[V]`: the vector V over time."""


class Mul(_Annotation):
    """`Mul[A, B]`: the product of two dimensions."""


class Div(_Annotation):
    """`Div[A, B]`: the quotient of two dimensions."""


class Pow(_Annotation):
    """`Pow[A, Literal[2]]` or `Pow[A, Literal["1/2"]]`: a power of a dimension."""


class DimOf(_Annotation):
    """`DimOf[Literal["m/s^3"]]`: the dimension of a unit."""


class Kind(_Annotation):
    """`Kind[Length, Literal["altitude"]]`: a family of your own within a dimension."""


class BaseDim(_Annotation):
    """`BaseDim[Literal["money"]]`: a base dimension of your own."""


class TemperatureScale:
    """°C or °F: a scale whose zero is not absolute zero. It applies to the number or array on its left."""

    __slots__ = ("_degree", "_interval", "_name", "_zero")
    # These make NumPy and pandas hand over the whole array instead of multiplying each element.
    __array_ufunc__ = None
    __pandas_priority__ = 5000

    def __init__(self, name: str, degree: float, zero: float, interval: str) -> None:
        self._name, self._degree, self._zero, self._interval = name, degree, zero, interval

    def __repr__(self) -> str:
        return self._name

    def __rmul__(self, reading: Any) -> Any:
        return (reading + self._zero) * self._degree

    def __mul__(self, other: object) -> NoReturn:
        raise TypeError(f"write the number first, as in 20 * {self}; in a derived unit write {self._interval}")

    def __truediv__(self, other: object) -> NoReturn:
        raise TypeError(f"{self} cannot be part of a derived unit; write {self._interval}")

    __pow__ = __truediv__

    def __rtruediv__(self, other: object) -> NoReturn:
        raise TypeError(
            f"cannot divide by {self}: in a derived unit write {self._interval}, "
            f"and to read a temperature write value_in(temperature, {self})"
        )

    def _reading(self, kelvins: Any) -> Any:
        return kelvins / self._degree - self._zero


def value_in(quantity: Any, unit: Any, /) -> Any:
    """The number of `unit` in `quantity`."""
    return unit._reading(quantity) if isinstance(unit, TemperatureScale) else quantity / unit


def as_kind(quantity: Any, kind: object, /) -> Any:
    """The same value, as another kind of the same dimension."""
    return quantity


def unit_of(kind: object, /) -> float:
    """The coherent unit of a dimension or kind."""
    return 1.0


def parse_quantity(text: str, dimension: object, /) -> float:
    """The SI value of text such as `3 km`. Raises `ValueError` unless it is a quantity of this dimension and family."""
    from dimcheck import _inputs

    return _inputs.parse(text, _inputs.kind_of(dimension))


def from_quantity(quantity: Any, dimension: object, /) -> Any:
    """The SI value of a pint, astropy or unyt quantity. Raises `ValueError` for another dimension or family."""
    from dimcheck import _inputs

    return _inputs.convert(quantity, _inputs.kind_of(dimension))


def format_in(quantity: Any, unit: str, /, spec: str = "g") -> str:
    """`format_in(pace, "km/h", ".1f")` is `21.1 km/h`. The unit is text, since an erased unit has no symbol."""
    from dimcheck._unit_text import read_unit

    if not isinstance(unit, str):
        raise TypeError('format_in takes the unit as text, as in format_in(speed, "km/h")')
    size = read_unit(unit)
    value = (quantity - float(size.offset)) / float(size.factor)
    digits = _digits(value.tolist() if hasattr(value, "tolist") else value, spec)
    return digits + unit if unit in _UNSPACED else f"{digits} {unit}"


def _digits(value: object, spec: str) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_digits(item, spec) for item in value)}]"
    return format(value, spec)
