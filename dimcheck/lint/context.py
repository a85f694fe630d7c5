"""The state of one walk over one module, which the walker's parts and the rules share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import libcst as cst

from dimcheck.algebra.violation import Violation
from dimcheck.lint.evidence.names import NameReader
from dimcheck.lint.facts import OwnFacts
from dimcheck.lint.imports import Imports
from dimcheck.lint.measures import unit_text
from dimcheck.lint.repairs import Repair
from dimcheck.lint.report import Reporter
from dimcheck.lint.results import ModuleName
from dimcheck.lint.scopes import Scope, Variables
from dimcheck.lint.values import BY_USE, Cell, Class, Measure, Origin, Trait, Unsettled, Value

Evaluator = Callable[["Walk", Any], Value]
# Runs a statement, and says whether control can reach the one after it.
Executor = Callable[["Walk", Any], bool]


@dataclass(slots=True)
class Frame:
    """The function whose body is being walked."""

    wanted: Value = None
    owner: Class | None = None
    returned: list[Value] = field(default_factory=list)
    exits: list[Variables] = field(default_factory=list)
    is_generator: bool = False
    # For each enclosing loop, the variables at its `break` and `continue` statements.
    loops: list[list[Variables]] = field(default_factory=list)


@dataclass(slots=True)
class Walk:
    text: str
    module: ModuleName
    facts: OwnFacts
    imports: Imports
    names: NameReader
    scope: Scope
    evaluators: Mapping[type, Evaluator]
    executors: Mapping[type, Executor]
    with_inferred: bool
    # Attributes that are given values in different units, found on this walk or an earlier one.
    unstable: set[tuple[str, str]]
    # Variables that some function rebinds through `global` or `nonlocal`.
    shared_names: frozenset[str]
    reporter: Reporter = field(default_factory=Reporter)
    frame: Frame = field(default_factory=Frame)
    attributes_read: set[tuple[str, str]] = field(default_factory=set)
    # Whether a pint context or an astropy equivalency is enabled here.
    in_context: bool = False
    statement: cst.CSTNode | None = None
    # The parent of each node in `statement`, filled in only when a rule asks.
    parents: dict[cst.CSTNode, cst.CSTNode] = field(default_factory=dict)
    open_functions: int = 0
    operands: int = 0
    known_operands: int = 0

    def evaluate(self, node: cst.CSTNode | None) -> Value:
        evaluator = self.evaluators.get(type(node))
        value = evaluator(self, node) if evaluator else None
        if self.with_inferred and node and isinstance(value, Measure):
            self.reporter.note_unit(node, value)
        return value

    def run(self, body: cst.BaseSuite | cst.Module | cst.SimpleStatementLine) -> bool:
        """Walk a block, and say whether control can reach its end."""
        reachable, outer = True, self.statement
        for statement in body.body:
            if executor := self.executors.get(type(statement)):
                self.statement = statement
                reachable = executor(self, statement) and reachable
        self.statement = outer
        return reachable


class Site(NamedTuple):
    """The place of one operation. `operand` is the expression that a fix would convert."""

    walk: Walk
    node: cst.CSTNode
    operand: cst.CSTNode | None = None

    def report(
        self,
        violation: Violation,
        left: Measure | None = None,
        right: Measure | None = None,
        *,
        is_guess: bool = False,
        repair: Repair | None = None,
    ) -> None:
        self.walk.reporter.report(self.node, violation, left, right, is_guess=is_guess, repair=repair)

    def settle(self, value: Unsettled, wanted: Measure) -> None:
        """Let a value of unknown unit take the one that this use implies."""
        if (
            value.cell.is_mixed
            or wanted.scale is None
            or wanted.is_adjusted
            or wanted.rivals
            or wanted.has(Trait.PRODUCT)
        ):
            return
        is_pure_number = wanted.kind.dimension.is_one and wanted.kind.family is None
        if is_pure_number or (value.factor != 1 and wanted.offset != 0):
            return
        label = wanted.label if value.factor == 1 else None
        implied = replace(wanted, scale=wanted.scale * abs(value.factor), label=label)
        origin = Origin(value.cell.name, unit_text(implied), BY_USE, False, self.node)
        self.walk.scope.variables[value.cell] = implied.citing(origin).marked(Trait.TENTATIVE)


def unsettled(name: str, is_number: bool = False) -> Unsettled:
    return Unsettled(Cell(name, is_number))


class Factor(NamedTuple):
    """One operand in a run of `*` and `/`."""

    node: cst.BaseExpression
    value: Value
    is_divisor: bool


class Argument(NamedTuple):
    node: cst.BaseExpression
    value: Value


class Call(NamedTuple):
    """A call with its arguments evaluated. Arguments after a `*` unpacking have no known position and are left out."""

    walk: Walk
    node: cst.Call
    positional: list[Argument]
    keywords: dict[str, Argument]
    has_unpacking: bool

    @property
    def site(self) -> Site:
        return Site(self.walk, self.node)

    def site_of(self, argument: Argument) -> Site:
        return Site(self.walk, argument.node, argument.node)

    def argument(self, position: int, *names: str) -> Argument | None:
        if position < len(self.positional):
            return self.positional[position]
        return next((self.keywords[name] for name in names if name in self.keywords), None)
