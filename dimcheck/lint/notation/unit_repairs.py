"""Fixes that put one unit in the place of another in an expression."""

from dimcheck.lint.context import Site
from dimcheck.lint.repairs import Repair
from dimcheck.lint.values import Measure


def degree_as_interval(site: Site) -> Repair | None: ...
def constructed_quantity(site: Site) -> Repair | None: ...
def torque_in_newton_metres(site: Site, wanted: Measure, given: Measure | None) -> Repair | None: ...
