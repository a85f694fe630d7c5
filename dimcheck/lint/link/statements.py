"""Simple statements and control flow. Each says whether control can reach the statement after it."""

import re
from collections.abc import Iterator, Mapping

import libcst as cst

from dimcheck.lint.link import bindings, definitions, expressions, lookups
from dimcheck.lint.link.annotations import is_number_annotation, is_object_annotation, read_annotation_of
from dimcheck.lint.link.context import Executor, Site, Walk
from dimcheck.lint.link.counts import note_loop, note_shape
from dimcheck.lint.link.holding import check_stated
from dimcheck.lint.link.messages import narrowed
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.remarks import remarked_statement
from dimcheck.lint.link.scopes import Variables, element_of, merge_flows
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.relations import SUSPICION, Circumstance, Either, Place, Same, Slot
from dimcheck.lint.model.values import (
    ABSENT,
    OBJECT,
    Instance,
    Items,
    Measure,
    Opaque,
    Record,
    Reference,
    Series,
    Value,
    is_bare,
)
from dimcheck.lint.read.factors import faults_in_branches
from dimcheck.lint.read.free_docstrings import unit_in_sentence
from dimcheck.lint.syntax import docstring_of, dotted_name, key_of, last_name, string_value
from dimcheck.lint.tables import word_set

_LONGEST_PATH = 24
_UNIT_ERROR = re.compile("Unit|Dimension|Pint")


def _expression(walk: Walk, node: cst.Expr) -> bool:
    if last_name(node.value).startswith("assert"):
        with walk.under(Circumstance.INSPECTS_MAGNITUDES):
            walk.evaluate(node.value)
    elif not isinstance(node.value, cst.SimpleString):
        walk.evaluate(node.value)
    return True


def _assign(walk: Walk, node: cst.Assign) -> bool:
    value = walk.evaluate(node.value)
    if type(first := node.targets[0].target) is not cst.Tuple:
        value = remarked_statement(walk, key_of(first), node.value, value)
    for target in node.targets:
        bindings.bind(walk, target.target, value, node.value)
        note_shape(walk, target.target, node.value)
    return True


def _annotated_assign(walk: Walk, node: cst.AnnAssign) -> bool:
    target, name = node.target, last_name(node.target)
    declared = read_annotation_of(walk, node.annotation, name)
    check_stated(Site(walk, node.annotation.annotation), name, declared)
    value = walk.evaluate(node.value)
    if isinstance(target, cst.Name) and (
        is_object_annotation(node.annotation) or (isinstance(declared, Opaque) and not value)
    ):
        walk.scope.bind(name, declared or OBJECT)
        return True
    if declared is None:
        value = remarked_statement(walk, name, node.value or target, value)
        # A field of a class that is declared with its unit keeps to it.
        is_field = walk.scope.kind == "class" and isinstance(value, Measure) and not value.library
        declared = value if is_field and not walk.names.value_of(name) else None
    if isinstance(declared, Measure | Series | Items | Record | Instance):
        if isinstance(target, cst.Name):
            walk.scope.declared[name] = declared
        elif walk.frame.owner and isinstance(target, cst.Attribute) and last_name(target.value) == "self":
            walk.frame.owner.members[name] = declared
            walk.frame.owner.declared.add(name)
    if value is None and is_number_annotation(walk, node.annotation):
        value = Slot(name, is_annotated_number=True)
    bindings.bind(walk, target, value, node.value)
    return True


def _augmented_assign(walk: Walk, node: cst.AugAssign) -> bool:
    before, operand = walk.evaluate(node.target), walk.evaluate(node.value)
    symbol = expressions.SYMBOLS.get(type(node.operator))
    value = expressions.operate(Site(walk, node, node.value), symbol, before, operand)
    # A sum that fails leaves the variable as it was, so that its later uses are still checked.
    if type(value) is Same and symbol != "%":
        value.is_update = True
    elif symbol in ("+", "-") and isinstance(before, Measure) and isinstance(operand, Measure):
        value = before if isinstance(value, Opaque | None) else value
    if symbol in ("*", "/"):
        value = remarked_statement(walk, key_of(node.target), node, value)
    bindings.bind(walk, node.target, value, node, is_update=True)
    return True


def _return(walk: Walk, node: cst.Return) -> bool:
    value = walk.evaluate(node.value) if node.value else ABSENT
    if type(node.value) is cst.Dict and type(value) is Record and walk.scope.documented:
        _give_keys(walk, node.value, value, walk.scope.documented.keys)
    elif node.value:
        value = remarked_statement(walk, "", node.value, value) if value is not ABSENT else value
    wanted = walk.frame.wanted
    is_unsaid = not wanted or (type(value) is Items and isinstance(wanted, Measure) and wanted.is_read_by("summary"))
    if node.value and is_unsaid and walk.scope.documented:
        _give_mentioned(walk, node.value, value, walk.scope.documented.opening)
    if node.value and give(Site(walk, node.value, node.value), walk.frame.wanted, value) is True:
        value = None
    walk.frame.returned.append(
        Slot("the result", value, place=Site(walk, node).place) if walk.path and is_bare(value) else value
    )
    return False


def _give_mentioned(walk: Walk, node: cst.BaseExpression, value: Value, opening: str) -> None:
    """`Gives bearing [deg] and range [nmi]` speaks of the variables that are returned."""
    is_tuple = isinstance(node, cst.Tuple) and isinstance(value, Items) and len(node.elements) == len(value.members)
    nodes = [element.value for element in node.elements] if is_tuple and isinstance(node, cst.Tuple) else [node]
    members = value.members if is_tuple and isinstance(value, Items) else (value,)
    for name, member in zip(nodes, members, strict=True):
        if type(name) is cst.Name and len(name.value) > 2 and (unit := unit_in_sentence(opening, name.value)):
            docstring = docstring_of(walk.frame.node.body) if walk.frame.node else None
            give(Site(walk, name, name), claimed(unit, name.value, "summary", docstring), member)


def _give_keys(walk: Walk, node: cst.Dict, value: Record, wanted: Mapping[str, Measure]) -> None:
    fields = dict(value.fields)
    for entry in node.elements if wanted else ():
        if isinstance(entry, cst.DictElement) and (key := string_value(entry.key) or "") in wanted:
            give(Site(walk, entry.value, entry.value), wanted[key], fields.get(key))


def _raise(walk: Walk, node: cst.Raise) -> bool:
    walk.evaluate(node.exc)
    return False


def _assert(walk: Walk, node: cst.Assert) -> bool:
    with walk.under(Circumstance.INSPECTS_MAGNITUDES):
        walk.evaluate(node.test)
    return True


def _leave_loop(walk: Walk, node: cst.Break | cst.Continue) -> bool:
    if walk.frame.loops:
        walk.frame.loops[-1].append(dict(walk.scope.variables))
    return False


def _import(walk: Walk, node: cst.Import) -> bool:
    for alias in node.names:
        module = dotted_name(alias.name) or ""
        top = module.partition(".")[0]
        walk.scope.bind(*((last_name(alias.asname.name), Reference(module)) if alias.asname else (top, Reference(top))))
    return True


def _import_from(walk: Walk, node: cst.ImportFrom) -> bool:
    parts = []
    if node.relative:
        package = walk.module.dotted.split(".")[: None if walk.module.is_package else -1]
        parts = package[: max(len(package) - len(node.relative) + 1, 0)]
    module = ".".join([*parts, *filter(None, [dotted_name(node.module)])])
    if isinstance(node.names, cst.ImportStar):
        walk.imports.stars.append(module)
        return True
    for alias in node.names:
        name = last_name(alias.name)
        bound = alias.asname.name if alias.asname else alias.name
        walk.scope.bind(last_name(bound), Reference(f"{module}.{name}".lstrip(".")))
        if walk.with_inferred:
            walk.note(bound, lookups.raw_name(walk, last_name(bound)))
    return True


def _type_alias(walk: Walk, node: cst.TypeAlias) -> bool:
    walk.scope.bind(node.name.value, walk.evaluate(node.value))
    return True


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
        walk.evaluate(clause.test)
        if (switch := expressions.circumstances_under(clause.test)) is not Circumstance.NONE:
            walk.circumstances |= switch
        start, count, walk.path = walk.scope.variables, len(ends), (*path, (decision, arm))
        _branch(walk, narrowed(walk, start, clause.test, holds=True), clause.body, ends)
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
    walk.circumstances = circumstances
    return goes_on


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
        element = element_of(value)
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
    interrupted = merge_flows([before, walk.scope.variables])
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
        with walk.under(expressions.circumstances_under(node.subject)):
            _branch(walk, walk.scope.variables, case.body, ends)
    walk.path = path
    return _rejoin(walk, ends)


def _captured(pattern: cst.CSTNode) -> Iterator[str]:
    name = pattern.rest if isinstance(pattern, cst.MatchMapping) else getattr(pattern, "name", None)
    if isinstance(name, cst.Name):
        yield name.value
    for child in pattern.children:
        yield from _captured(child)


EXECUTORS: dict[type, Executor] = {
    cst.SimpleStatementLine: Walk.run,
    cst.Expr: _expression,
    cst.Assign: _assign,
    cst.AnnAssign: _annotated_assign,
    cst.AugAssign: _augmented_assign,
    cst.Return: _return,
    cst.Raise: _raise,
    cst.Assert: _assert,
    cst.Break: _leave_loop,
    cst.Continue: _leave_loop,
    cst.Import: _import,
    cst.ImportFrom: _import_from,
    cst.TypeAlias: _type_alias,
    cst.If: _if,
    cst.For: _loop,
    cst.While: _loop,
    cst.Try: _try,
    cst.TryStar: _try,
    cst.With: _with,
    cst.Match: _match,
    cst.FunctionDef: definitions.define_function,
    cst.ClassDef: definitions.define_class,
}
