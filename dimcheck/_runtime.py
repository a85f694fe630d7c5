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

    def __init_subclass__(cls) -> None:
        cls.__module__ = cls.__module__.removesuffix("._runtime")

    def __class_getitem__(cls, arguments: object) -> GenericAlias:
        return GenericAlias(cls, arguments)

    def __new__(cls, *arguments: object, **keywords: object) -> NoReturn:
        raise TypeError(f"{cls.__name__} is only for annotations; multiply a number by a unit instead, as in 5 * km")


class _Erased(type):
    """Lets `isinstance`, and so run-time validators, see a quantity as the number or array that it is."""

    def __instancecheck__(cls, value: object) -> bool:
        numpy = sys.modules.get("numpy")
        if cls is QuantityArray:
            return numpy is not None and isinstance(value, numpy.ndarray)
        return isinstance(value, (int, float, complex)) or (numpy is not None and isinstance(value, numpy.number))


class Quantity(_Annotation, metaclass=_Erased):
    """`Quantity[Length]`: a number in coherent SI units."""


class QuantityArray(_Annotation, metaclass=_Erased):
    """`QuantityArray[Length]`: a NumPy array in coherent SI units."""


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
