"""`QuantitySeries[Length]`: at run time, a plain pandas Series in coherent SI units."""

from typing import Any, Final, TypeVar

from typing_extensions import TypeAliasType

__all__ = ["QuantitySeries"]

MYPY: Final = False

if MYPY:
    # The plugin gives masks and readings the library's own types, if it has stubs.
    import pandas  # type: ignore[import-not-found, import-untyped, unused-ignore]  # noqa: F401

    import dimcheck._numpy  # noqa: F401
    from dimcheck._labelled import QuantitySeries
else:
    # Only the mypy plugin can follow a dimension through pandas.
    _D = TypeVar("_D")
    QuantitySeries = TypeAliasType("QuantitySeries", Any, type_params=(_D,))
