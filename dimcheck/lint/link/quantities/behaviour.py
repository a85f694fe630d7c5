"""Where the unit libraries differ. The differential tests hold each entry against the real library."""

from functools import cache
from typing import NamedTuple

from dimcheck.lint.model.values import Library
from dimcheck.lint.tables import table


class Behaviour(NamedTuple):
    refuses_float: bool
    refuses_comparison_with_number: bool
    checks_numpy_arguments: bool
    cancels_units: bool
    contexts_apply_to_sums: bool
    has_angle_dimension: bool
    subclasses_ndarray: bool
    floor_divides_by_number: bool


def behaviour_of(library: Library | None) -> Behaviour:
    return _behaviour(library.vendor if library else "dimcheck")


@cache
def _behaviour(vendor: str) -> Behaviour:
    return Behaviour(*(vendor in table("libraries")["behaviour"][name] for name in Behaviour._fields))
