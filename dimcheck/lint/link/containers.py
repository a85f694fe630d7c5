"""Tuples, lists, sets, dictionaries and comprehensions."""

import libcst as cst

from dimcheck.lint.link import bindings, counts, kindred, operators, showing
from dimcheck.lint.link.context import Argument, Site, Walk
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.remarks import remarked_element
from dimcheck.lint.link.scopes import element_of, merge
from dimcheck.lint.model.relations import SUSPICION, Slot, Term
from dimcheck.lint.model.values import ABSENT, Instance, Items, Measure, Opaque, Record, Series, Text, Value, is_bare
from dimcheck.lint.read.factors import fault_in_row, faults_in_dictionary
from dimcheck.lint.read.literals import listed_angles
from dimcheck.lint.read.prefix_tables import faults_in_prefixes
from dimcheck.lint.read.words import is_plural_unit, noun_dimensions, words_of
from dimcheck.lint.syntax import last_name

# A longer display is data, and is followed only as a whole.
MOST_MEMBERS = 32


def sequence(walk: Walk, node: cst.Tuple | cst.List | cst.Set) -> Value:
    members, is_exact = [], len(node.elements) <= MOST_MEMBERS
    for element in node.elements:
        value = walk.evaluate(element.value)
        is_starred = type(element) is cst.StarredElement
        members.append(element_of(value) if is_starred else value)
        is_exact = is_exact and not is_starred
    if len(members) == 3 and type(members[0]) is Text and type(members[1]) is Text and (fault := fault_in_row(node)):
        Site(walk, node).breach(fault.violation, pattern=SUSPICION)
    if (
        len(members) == 3
        and type(node) is cst.Tuple
        and type(members[2]) is Record
        and type(members[0]) in (Text, Items)
    ):
        showing.on_variable(walk, node, members)
    elif len(members) > 1 and type(members[0]) is Items:
        showing.on_pairs(walk, node, members)
    return Items(tuple(members)) if is_exact else Series(element_of(Items(tuple(members))))


def dictionary(walk: Walk, node: cst.Dict) -> Value:
    walk.writing.on_dictionary(walk, node)
    for fault in [*faults_in_dictionary(node)] or faults_in_prefixes(node):
        Site(walk, fault.node).breach(fault.violation, pattern=SUSPICION)
    fields: dict[str, Value] = {}
    entries: dict[str, Argument] = {}
    rest: Value = ABSENT
    for element in node.elements:
        key = walk.evaluate(element.key) if isinstance(element, cst.DictElement) else None
        value = walk.evaluate(element.value)
        if isinstance(key, Text) and len(fields) < MOST_MEMBERS:
            site = Site(walk, element.value, element.value)
            closing = node.rbrace.whitespace_before if element is node.elements[-1] else None
            value = remarked_element(site, key.value, value, element.comma, closing)
            entries[key.value] = Argument(element.value, value)
            kindred.note_written(site, f"[{key.value!r}]", value)
            wanted = walk.names.read(key.value)
            # A key may name what its value is for, as a band does its exposure time.
            give(site, None if wanted and wanted.is_noun and "_" not in key.value else wanted, value, key.value)
            fields[key.value] = value if wanted is None or wanted.is_noun or operators.library_of(value) else None
        else:
            rest = merge(rest, value) if isinstance(element, cst.DictElement) and not isinstance(key, Text) else None
    showing.on_entries(walk, entries)
    return Record(tuple(fields.items()), rest)


def looped_over(node: cst.BaseExpression, value: Value) -> Value:
    """What is called `days` or `open_days` and looped over is as often a list of things."""
    *stem, last = words_of(last_name(node)) or [""]
    is_of_things = is_plural_unit(last) and not noun_dimensions(stem) and type(node) is not cst.Call
    return None if is_of_things and is_bare(value) else listed_angles(value) or element_of(value)


def comprehension(walk: Walk, node: cst.ListComp | cst.SetComp | cst.GeneratorExp | cst.DictComp) -> Value:
    before, lasting = walk.scope.variables, walk.scope.lasting
    walk.scope.variables, walk.scope.lasting = dict(before), dict(lasting)
    loop: cst.CompFor | None = node.for_in
    while loop:
        element = looped_over(loop.iter, walk.evaluate(loop.iter))
        bindings.bind(walk, loop.target, None if element == ABSENT else element, None)
        counts.note_loop(walk, loop)
        for condition in loop.ifs:
            walk.evaluate(condition.test)
        loop = loop.inner_for_in
    if isinstance(node, cst.DictComp):
        walk.evaluate(node.key)
    element = walk.evaluate(node.value if isinstance(node, cst.DictComp) else node.elt)
    walk.scope.variables, walk.scope.lasting = before, lasting
    element = element if isinstance(element, Measure | Opaque | Items | Term | Instance) else None
    if isinstance(node, cst.DictComp):
        # The values under different keys need not share a unit, so none is learnt for them all.
        return Record((), None if type(element) is Slot else element)
    return Series(element)
