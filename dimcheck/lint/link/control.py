"""Branches, loops and handlers, and the merging of what their arms assign."""

import re
from collections.abc import Iterator
from typing import Literal

import libcst as cst

from dimcheck.lint.link import bindings, expressions
from dimcheck.lint.link.containers import looped_over
from dimcheck.lint.link.context import Executor, Site, Walk
from dimcheck.lint.link.counts import note_loop
from dimcheck.lint.link.messages import narrowed
from dimcheck.lint.link.scopes import Variables, merge_flows
from dimcheck.lint.model.relations import SUSPICION, Circumstance, Either, Place, Slot
from dimcheck.lint.model.values import (
    ABSENT,
    Instance,
    is_bare,
)
from dimcheck.lint.read.factors import faults_in_branches
from dimcheck.lint.syntax import last_name, source_of, string_value
from dimcheck.lint.tables import word_set

_LONGEST_PATH = 24
_ORDERINGS = (cst.LessThan, cst.LessThanEqual, cst.GreaterThan, cst.GreaterThanEqual)
_SUSPICION_OF_A_UNIT = re.compile(
    r"\b(?:probably|likely|seems?|appears?|looks?|may be|might be|did you|assuming)\b.{0,40}"
    r"\b(?:units?|deg(?:rees)?|rad(?:ians)?|[Kk]elvins?|[Cc]elsius|[a-z]*seconds|[a-z]*met(?:er|re)s)\b"
)
_UNIT_ERROR = re.compile("Unit|Dimension|Pint")


def _leave_loop(walk: Walk, node: cst.Break | cst.Continue) -> bool:
    if walk.frame.loops:
        walk.frame.loops[-1].append(dict(walk.scope.variables))
    return False


def _branch(walk: Walk, start: Variables, body: cst.BaseSuite, ends: list[Variables]) -> None:
    """Walk one branch from the variables at `start`, and add its own to `ends` if control gets through."""
    walk.scope.variables = dict(start)
    if walk.run(body):
        ends.append(walk.scope.variables)


def _rejoin(walk: Walk, ends: list[Variables], choices: list[Either] | None = None) -> bool:
    if ends:
        walk.scope.variables = merge_flows(ends, choices)
    return bool(ends)


def _if(walk: Walk, node: cst.If) -> bool:
    ends: list[Variables] = []
    clause: cst.If | cst.Else | None = node
    circumstances, path, decision = walk.circumstances, walk.path, walk.decide()
    paths, arm = [], 0
    if type(node.orelse) is cst.If:
        for fault in faults_in_branches(node):
            Site(walk, fault.node).breach(fault.violation, pattern=SUSPICION)
    while isinstance(clause, cst.If):
        if _suspects_a_unit(clause):
            with walk.under(Circumstance.CHOOSES_UNIT):
                walk.evaluate(clause.test)
        else:
            walk.evaluate(clause.test)
        if (switch := expressions.circumstances_under(clause.test)) is not Circumstance.NONE:
            walk.circumstances |= switch
        if _guesses_a_unit(clause):
            walk.circumstances |= Circumstance.CHOOSES_UNIT
        if not _compares_sizes(clause.test):
            walk.circumstances |= Circumstance.DISPATCHED
        start, count, walk.path = walk.scope.variables, len(ends), (*path, (decision, arm))
        _branch(walk, _with_none(narrowed(walk, start, clause.test, holds=True), clause), clause.body, ends)
        start = narrowed(walk, start, clause.test, holds=False)
        paths += [walk.path] * (len(ends) - count)
        arm += 1
        walk.scope.variables, clause, walk.path = start, clause.orelse, (*path, (decision, arm))
    if clause is None or walk.run(clause.body):
        ends.append(walk.scope.variables)
        paths.append(walk.path)
    # What follows an arm that returns lies in the other one.
    walk.path = paths[0] if len(paths) == 1 and len(paths[0]) < _LONGEST_PATH else path
    choices: list[Either] = []
    goes_on = _rejoin(walk, ends, choices)
    for choice in choices:
        if places := _places_of_choice(choice, decision):
            choice.places = places
            walk.state(choice)
    walk.circumstances = circumstances | Circumstance.CHOOSES_UNIT if _returns_for_one_unit(node) else circumstances
    return goes_on


def _statement_at(clause: cst.If, end: Literal[0, -1]) -> cst.CSTNode:
    """The first or the last of its body."""
    line = clause.body.body[end]
    return line.body[end] if type(line) is cst.SimpleStatementLine else line


def _returns_for_one_unit(node: cst.If) -> bool:
    """What follows `if unit == "in": return …` is the branch for the other units."""
    last = _statement_at(node, -1)
    is_returned = type(last) is cst.Return and type(last.value) is cst.BinaryOperation and node.orelse is None
    return is_returned and Circumstance.CHOOSES_UNIT in expressions.circumstances_under(node.test)


def _compares_sizes(test: cst.BaseExpression) -> bool:
    return type(test) is cst.Comparison and isinstance(test.comparisons[0].operator, _ORDERINGS)


def _suspects_a_unit(clause: cst.If) -> bool:
    """A guard that complains of a value which is probably in another unit compares it with a size in that unit."""
    statement = _statement_at(clause, 0)
    call = statement.exc if type(statement) is cst.Raise else statement.value if type(statement) is cst.Expr else None
    if type(call) is not cst.Call or not call.args:
        return False
    complaint = call.args[0].value
    text = string_value(complaint) or (source_of(complaint) if type(complaint) is cst.FormattedString else "")
    return bool(_SUSPICION_OF_A_UNIT.search(text))


def _guesses_a_unit(clause: cst.If) -> bool:
    """`if wavelength < 100: wavelength = um_to_nm(wavelength)` tells the unit by the size."""
    test = clause.test
    if type(test) is not cst.Comparison or not isinstance(test.comparisons[0].comparator, cst.Integer | cst.Float):
        return False
    statement = _statement_at(clause, 0)
    if type(statement) is not cst.Assign or (old := _converted_by(statement.value)) is None:
        return False
    target = source_of(statement.targets[0].target)
    return source_of(old) == target and target in source_of(test.left)


def _converted_by(node: cst.BaseExpression) -> cst.BaseExpression | None:
    if type(node) is cst.BinaryOperation and isinstance(node.operator, cst.Multiply | cst.Divide):
        return node.left
    return node.args[0].value if type(node) is cst.Call and len(node.args) == 1 else None


def _with_none(variables: Variables, clause: cst.If) -> Variables:
    """After `if x is None:`, the variable holds no number."""
    test = clause.test
    if type(test) is not cst.Comparison or type(test.left) is not cst.Name or len(test.comparisons) > 1:
        return variables
    is_none = type(test.comparisons[0].operator) is cst.Is and last_name(test.comparisons[0].comparator) == "None"
    return variables | {test.left.value: ABSENT} if is_none and is_bare(variables.get(test.left.value)) else variables


def _places_of_choice(choice: Either, decision: int) -> tuple[Place, Place] | None:
    """Where two arms assign a variable, if each has done so afresh."""
    one, other = (side.place if isinstance(side, Slot) else None for side in (choice.left, choice.right))
    return (one, other) if one and other and decision in dict(one.path) and decision in dict(other.path) else None


def _loop(walk: Walk, node: cst.For | cst.While) -> bool:
    """The body is walked once, as on its first turn; whatever it changes is merged in afterwards."""
    value = walk.evaluate(node.iter if isinstance(node, cst.For) else node.test)
    ends = [walk.scope.variables]
    walk.scope.variables = dict(ends[0])
    if isinstance(node, cst.For):
        element = looped_over(node.iter, value)
        bindings.bind(walk, node.target, None if element == ABSENT else element, None)
        note_loop(walk, node)
    walk.frame.loops.append(ends)
    path = walk.path
    if walk.run(node.body):
        ends.append(walk.scope.variables)
    walk.frame.loops.pop()
    walk.path = path
    _rejoin(walk, ends)
    if node.orelse:
        ends = [walk.scope.variables]
        _branch(walk, ends[0], node.orelse.body, ends)
        _rejoin(walk, ends)
    return True


def _try(walk: Walk, node: cst.Try | cst.TryStar) -> bool:
    before, path, decision = dict(walk.scope.variables), walk.path, walk.decide()
    walk.path = (*path, (decision, 0))
    is_handled = any(_catches_unit_errors(handler.type) for handler in node.handlers)
    with walk.under(Circumstance.HANDLES_UNIT_ERRORS if is_handled else Circumstance.NONE):
        completes = walk.run(node.body)
    # If its only statement fails, the block has assigned nothing.
    is_one_step = len(node.body.body) == 1 and not isinstance(node.body.body[0], cst.BaseCompoundStatement)
    interrupted = before if is_one_step else merge_flows([before, walk.scope.variables])
    completes = (node.orelse is None or walk.run(node.orelse.body)) and completes
    ends = [walk.scope.variables] if completes else []
    for handler in node.handlers:
        walk.path = (*path, (decision, walk.decide()))
        caught: Variables = {last_name(handler.name.name): None} if handler.name else {}
        _branch(walk, interrupted | caught, handler.body, ends)
    completes, walk.path = _rejoin(walk, ends), path
    return (node.finalbody is None or walk.run(node.finalbody.body)) and completes


def _catches_unit_errors(caught: cst.BaseExpression | None) -> bool:
    if isinstance(caught, cst.Tuple):
        return any(_catches_unit_errors(element.value) for element in caught.elements)
    name = last_name(caught)
    return caught is None or name in word_set("libraries", "silence", "broad_errors") or bool(_UNIT_ERROR.search(name))


def _with(walk: Walk, node: cst.With) -> bool:
    circumstances, in_context = Circumstance.NONE, walk.in_context
    for item in node.items:
        manager, name = item.item, last_name(item.item)
        if name in word_set("libraries", "silence", "expecting_failure"):
            circumstances |= Circumstance.MEANT_TO_FAIL
        elif (
            name == "suppress"
            and isinstance(manager, cst.Call)
            and any(_catches_unit_errors(a.value) for a in manager.args)
        ):
            circumstances |= Circumstance.HANDLES_UNIT_ERRORS
        elif name == "context" or "equivalencies" in name:
            walk.in_context = True
        value = walk.evaluate(manager)
        if item.asname:
            bindings.bind(walk, item.asname.name, value if isinstance(value, Instance) else None, None)
    before = dict(walk.scope.variables) if circumstances else None
    with walk.under(circumstances):
        completes = walk.run(node.body)
    walk.in_context = in_context
    return completes if before is None else _rejoin(walk, [before, walk.scope.variables])


def _match(walk: Walk, node: cst.Match) -> bool:
    walk.evaluate(node.subject)
    start = walk.scope.variables
    ends = [dict(start)]
    path, decision = walk.path, walk.decide()
    for arm, case in enumerate(node.cases):
        walk.path = (*path, (decision, arm))
        walk.scope.variables = start | dict.fromkeys(_captured(case.pattern))
        walk.evaluate(case.guard)
        with walk.under(expressions.circumstances_under(node.subject) | Circumstance.DISPATCHED):
            _branch(walk, walk.scope.variables, case.body, ends)
    walk.path = path
    return _rejoin(walk, ends)


def _captured(pattern: cst.CSTNode) -> Iterator[str]:
    name = pattern.rest if isinstance(pattern, cst.MatchMapping) else getattr(pattern, "name", None)
    if isinstance(name, cst.Name):
        yield name.value
    for child in pattern.children:
        yield from _captured(child)


CONTROL_FLOW: dict[type, Executor] = {
    cst.Break: _leave_loop,
    cst.Continue: _leave_loop,
    cst.If: _if,
    cst.For: _loop,
    cst.While: _loop,
    cst.Try: _try,
    cst.TryStar: _try,
    cst.With: _with,
    cst.Match: _match,
}
