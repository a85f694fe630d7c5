"""How a dimension is written as a type. None of this exists at run time.

A dimension is a protocol whose properties are literals, so plain subtyping compares two of them. An open family is
`Any`, which fits every family.
"""

from typing import Any, Generic, Literal, Never, Protocol, TypeVar

_Exponents = TypeVar("_Exponents", covariant=True)
_Family = TypeVar("_Family", covariant=True)
_Variant = TypeVar("_Variant", covariant=True)
_Parent = TypeVar("_Parent", covariant=True)
_Rest = TypeVar("_Rest", covariant=True)
_Base = TypeVar("_Base", covariant=True)

class Dim(Protocol[_Exponents]):
    @property
    def _exponents(self) -> _Exponents: ...
    @property
    def _family(self) -> Any: ...
    @property
    def _variant(self) -> Any: ...
    def _opened(self) -> Dim[_Exponents]: ...

class Family(Dim[_Exponents], Protocol[_Exponents, _Family]):
    @property
    def _family(self) -> _Family: ...

class Variant(Family[_Exponents, _Family], Protocol[_Exponents, _Family, _Variant]):
    @property
    def _variant(self) -> _Variant: ...

class WeightedTemperature(Family[Literal["Θ"], Literal["temperature"]], Protocol):
    """A temperature times a number, on its way to a mean or an extrapolation."""

class Product(Generic[_Rest, _Base, _Exponents]):
    """`_Rest` times the type variable `_Base` to a power. Only the mypy plugin makes these."""

class Unknown(Dim[Any], Protocol[_Rest, _Base]):  # type: ignore[misc, unused-ignore]
    """`Mul`, `Div`, `Pow` and `DimOf` for a checker with no plugin. It fits every dimension."""

class OwnKind(Protocol[_Parent, _Family]):
    """`Kind` for a checker with no plugin, which cannot read the parent's exponents but can compare `_opened`."""

    @property
    def _exponents(self) -> Any: ...
    @property
    def _family(self) -> _Family: ...
    @property
    def _variant(self) -> Any: ...
    # Dim[Never] adds nothing, but without it pyright does not see that a length fits a kind of length.
    def _opened(self) -> _Parent | Dim[Never]: ...
