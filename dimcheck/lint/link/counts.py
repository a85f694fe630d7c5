"""Counts and indices. They have no unit to be known, and the units of a product that gives one must cancel."""

import libcst as cst

from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.link.passing import give
from dimcheck.lint.model.claims import BY_COUNT
from dimcheck.lint.model.measures import claimed, plain
from dimcheck.lint.model.relations import Product
from dimcheck.lint.model.values import Value
from dimcheck.lint.read.words import is_conditional, words_of
from dimcheck.lint.syntax import last_name, source_of
from dimcheck.lint.tables import word_set

# Stands for the scope of a name that is not local: an attribute or a constant.
ANYWHERE = ""


def note_count(walk: Walk, node: cst.CSTNode | None) -> None:
    """An index, a bound of a slice or a target that counts. So do the terms of its sum, but not those of a product."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        if type(node) is cst.Name:
            walk.counts.add((walk.scope.name if node.value in walk.scope.variables else ANYWHERE, node.value))
        elif type(node) is cst.Attribute:
            walk.counts.add((ANYWHERE, node.attr.value))
        elif type(node) is cst.BinaryOperation and type(node.operator) in (cst.Add, cst.Subtract):
            waiting += node.left, node.right
        elif type(node) is cst.Tuple:
            waiting += (element.value for element in node.elements)


def note_loop(walk: Walk, loop: cst.For | cst.CompFor) -> None:
    if type(loop.iter) is cst.Call and (function := last_name(loop.iter)) in word_set("counts", "loops"):
        if function == "enumerate":
            if type(loop.target) is cst.Tuple and loop.target.elements:
                note_count(walk, loop.target.elements[0].value)
            return
        for node in loop.target, *(argument.value for argument in loop.iter.args):
            note_count(walk, node)


def give_count(site: Site, name: str | None, value: Value) -> None:
    """`samples = duration_ms * rate_hz` is a thousand times too many. With no name, the value is known to count."""
    if type(value) is Product and (name is None or _is_named_for_a_number_of(name)):
        give(site, claimed(plain("1"), name or "the count", BY_COUNT), value)


def _is_named_for_a_number_of(name: str) -> bool:
    words = words_of(name)
    is_led = len(words) > 1 and words[0] in word_set("counts", "numbers_of")
    return (is_led or not word_set("counts", "counted").isdisjoint(words[-1:])) and not is_conditional(words[:-2])


def is_mean(walk: Walk, quotient: cst.BinaryOperation) -> bool:
    """`total / 1000`, in a module that has a loop of a thousand turns."""
    is_sum = not word_set("counts", "sums").isdisjoint(words_of(last_name(quotient.left)))
    return is_sum and f"range({source_of(quotient.right)})" in walk.text


def note_shape(walk: Walk, target: cst.CSTNode, source: cst.CSTNode) -> None:
    """`height, width = image.shape[:2]`."""
    if last_name(source.value if type(source) is cst.Subscript else source) == "shape":
        note_count(walk, target)
