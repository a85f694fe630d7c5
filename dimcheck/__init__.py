"""Physical dimensions, checked before the code runs."""

from dimcheck._runtime import (
    BaseDim,
    DimOf,
    Div,
    Kind,
    Mul,
    Pow,
    Quantity,
    QuantityArray,
    QuantityLike,
    as_kind,
    format_in,
    from_quantity,
    parse_quantity,
    unit_of,
    value_in,
)

__all__ = [
    "BaseDim",
    "DimOf",
    "Div",
    "Kind",
    "Mul",
    "Pow",
    "Quantity",
    "QuantityArray",
    "QuantityLike",
    "as_kind",
    "format_in",
    "from_quantity",
    "parse_quantity",
    "unit_of",
    "value_in",
]
