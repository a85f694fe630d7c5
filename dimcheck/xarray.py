"""An xarray DataArray with a dimension. This module does not import xarray."""

from dimcheck._runtime import QuantityDataArray

__all__ = ["QuantityDataArray"]
