"""Vectors with a dimension for each element, and matrices between them. At run time they are plain NumPy arrays."""

from __future__ import annotations

from dimcheck._runtime import Covariance, Matrix, Rate, Vector

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

__all__ = ["Covariance", "Matrix", "Rate", "Vector", "diagonal", "matrix", "vector"]


def vector(*elements: Any) -> Any:
    """`vector(100 * m, 5 * m / s)` is a `Vector[Length, Speed]`."""
    return _array(elements, 1, "vector() takes one number for each element, as in vector(100 * m, 5 * m / s)")


def matrix(*rows: Sequence[Any]) -> Any:
    """A matrix from its rows: `matrix([1, step], [0, 1])`."""
    return _array(rows, 2, "matrix() takes rows of one length, as in matrix([1, step], [0, 1])")


def diagonal(*entries: Any) -> Any:
    """A square matrix with these entries on its diagonal."""
    import numpy

    return numpy.diag(_array(entries, 1, "diagonal() takes one number for each entry, as in diagonal(1 * m, 2 * s)"))


def _array(values: Sequence[Any], rank: int, usage: str) -> Any:
    import numpy

    try:
        array = numpy.array(values)
    except ValueError:
        raise ValueError(usage) from None
    if array.ndim != rank or not array.size or array.dtype.kind not in "biufc":
        raise ValueError(usage)
    # An array of integers would truncate whatever is stored in it later.
    return array if array.dtype.kind in "fc" else array.astype(float)
