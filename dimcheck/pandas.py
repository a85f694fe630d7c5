"""A pandas Series with a dimension. This module does not import pandas."""

from dimcheck._runtime import QuantitySeries

__all__ = ["QuantitySeries"]
