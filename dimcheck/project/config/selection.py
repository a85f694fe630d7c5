"""Which rules are on. A selector is a rule's code, a category, a group or `ALL`."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from dimcheck.project.errors import unknown
from dimcheck.rules import CATEGORIES, all_rules

ALL = "ALL"


class Selection(NamedTuple):
    select: Sequence[str] | None = None
    extend_select: Sequence[str] = ()
    ignore: Sequence[str] = ()

    def applied_to(self, enabled: frozenset[str]) -> frozenset[str]:
        """The codes that are on after this. The more specific selector wins, and `ignore` wins a tie."""
        selecting = [*(self.select or ()), *self.extend_select]
        codes = set()
        for code, rule in all_rules().items():
            # A rule in a group is not turned on by its category.
            on = _specificity(code, [name for name in selecting if not (rule.group and name == rule.category)])
            off = _specificity(code, self.ignore)
            if on > off or (not off and self.select is None and code in enabled):
                codes.add(code)
        return frozenset(codes)


@cache
def default_codes() -> frozenset[str]:
    return frozenset(code for code, rule in all_rules().items() if rule.group is None)


def selectors_of(code: str) -> list[str]:
    """The selectors that cover a rule, from the most general to the most specific."""
    rule = all_rules()[code]
    return [ALL, rule.category, *([rule.group] if rule.group else []), code]


def selector_fault(selectors: Iterable[str]) -> str | None:
    """What is wrong with the first selector that names nothing."""
    return next(
        (unknown("rule or category", name, _selectors()) for name in selectors if name not in _selectors()), None
    )


@cache
def _selectors() -> frozenset[str]:
    return frozenset({ALL, *CATEGORIES, *all_rules(), *(rule.group for rule in all_rules().values() if rule.group)})


def _specificity(code: str, selectors: Sequence[str]) -> int:
    return max((rank for rank, name in enumerate(selectors_of(code), 1) if name in selectors), default=0)
