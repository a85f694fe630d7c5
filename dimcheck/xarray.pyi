"""`QuantityDataArray[Length]`: at run time, a plain xarray DataArray in coherent SI units."""

from typing import Any, Final, TypeVar

from typing_extensions import TypeAliasType

__all__ = ["QuantityDataArray"]

MYPY: Final = False

if MYPY:
    # The plugin gives masks and readings the library's own types, if it has stubs.
    import xarray  # type: ignore[import-not-found, import-untyped, unused-ignore]  # noqa: F401

    import dimcheck._numpy  # noqa: F401
    from dimcheck._labelled import QuantityDataArray
else:
    # Only the mypy plugin can follow a dimension through xarray.
    _D = TypeVar("_D")
    QuantityDataArray = TypeAliasType("QuantityDataArray", Any, type_params=(_D,))
