"""A constant's number is also the size of the unit named after it: `const.pc.value` is in m, or in m/pc.

That second reading is a bare rival, which a quantity carries along until its magnitude is taken.
"""

from dataclasses import replace

from dimcheck.algebra.kind import Kind
from dimcheck.lint.model.measures import is_sane
from dimcheck.lint.model.values import Measure


def rescaled(result: Measure, quantity: Measure) -> Measure:
    """`result` is `quantity` in another unit."""
    if not (quantity.rivals and quantity.scale and result.scale):
        return result
    ratio = result.scale / quantity.scale
    return replace(result, rivals=tuple(replace(one, scale=one.scale and one.scale * ratio) for one in quantity.rivals))


def carried(product: Measure, one: Measure, other: Measure, sign: int) -> Measure:
    """`product` is `one * other ** sign`."""
    if not (one.rivals or other.rivals):
        return product
    size, left, right = (one.rivals[0], one.rivals[0], other) if one.rivals else (other.rivals[0], one, other.rivals[0])
    scale = left.scale and right.scale and left.scale * right.scale**sign
    if not (scale and is_sane(scale)):
        return product
    kind = Kind(left.kind.dimension * right.kind.dimension**sign)
    return replace(product, rivals=(replace(size, kind=kind, scale=scale, label=None),))
