"""Vectors with a dimension for each element, and matrices between them. At run time they are plain NumPy arrays."""

from collections.abc import Sequence
from typing import Any, Final, TypeVar, TypeVarTuple

from typing_extensions import TypeAliasType

__all__ = ["Covariance", "Matrix", "Rate", "Vector", "diagonal", "matrix", "vector"]

MYPY: Final = False

if MYPY:
    from dimcheck._vectors import Covariance, Matrix, Rate, Vector
else:
    # Only the mypy plugin can multiply these.
    _Parts = TypeVarTuple("_Parts")
    _Out = TypeVar("_Out")
    _In = TypeVar("_In")
    Vector = TypeAliasType("Vector", Any, type_params=(_Parts,))
    Matrix = TypeAliasType("Matrix", Any, type_params=(_Out, _In))
    Covariance = TypeAliasType("Covariance", Any, type_params=(_Out,))
    Rate = TypeAliasType("Rate", Any, type_params=(_Out,))

def vector(*elements: Any) -> Any:
    """`vector(100 * m, 5 * m / s)` is a `Vector[Length, Speed]`."""

def matrix(*rows: Sequence[Any] | Any) -> Any:
    """A matrix from its rows: `matrix([1, step], [0, 1])`."""

def diagonal(*entries: Any) -> Any:
    """A square matrix with these entries on its diagonal."""
