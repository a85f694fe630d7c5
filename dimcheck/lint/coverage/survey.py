"""Groups the operands of unknown unit by the free variables that they wait for, and finds where to declare those."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import libcst as cst

from dimcheck.lint.coverage.needs import FreeVariables
from dimcheck.lint.coverage.operands import is_named_as_count, without_sign
from dimcheck.lint.coverage.places import Declarable, Key, Places
from dimcheck.lint.link.context import Operand, Walk
from dimcheck.lint.model.relations import Slot
from dimcheck.lint.parsing import Tree
from dimcheck.lint.positions import spans_of
from dimcheck.lint.read.words import noun_dimensions, words_of
from dimcheck.lint.results import LINE_END, UNIT_BLANK, Edit, Opening, Span, Survey
from dimcheck.lint.solve.solver import Solver
from dimcheck.lint.syntax import key_of, last_name, source_of
from dimcheck.lint.tables import word_set

# What a group of operands waits for: free variables or, where the solver has none, one name.
Wait = frozenset[Slot] | Key

_OBJECTS = (cst.Dict, cst.DictComp, cst.Set, cst.Lambda, cst.BaseString, cst.Comparison)
_KEYED = re.compile(r"""\b(\w+)\[f?['"]""")
_LONG = re.compile(r"\b(\w+)\[(?::, *)?(?:[3-9]|\d\d)[\],]")
_NOT_TO_WRAP = re.compile(r"\b(?:Annotated|Quantity|Final|ClassVar|InitVar|TypeAlias|[Dd]ict|str|bool)\b")


def survey(tree: Tree, walk: Walk, solver: Solver, unknown: Sequence[Operand]) -> Survey:
    places = Places(tree.module, walk.module.dotted, walk.shared_names)
    free = FreeVariables(solver)
    sizes: Counter[Wait] = Counter()
    # For each place, the groups that a declaration there would settle.
    settled: dict[Key, dict[Wait, None]] = {}
    awaited: Counter[str] = Counter()
    for operand in unknown:
        slots, name = free.of(operand.value, operand.path) or (), _name_in(operand.node)
        wait: Wait = frozenset(slots) or (operand.scope, name)
        sizes[wait] += 1
        for one in dict.fromkeys([name, *(slot.name for slot in slots if len(slots) == 1)]):
            if key := _place_of(places, operand.scope, one):
                settled.setdefault(key, {})[wait] = None
            elif member := one.rpartition(".")[2]:
                awaited[member] += 1
    _add_results(places, settled, awaited, sizes)

    # Operands that wait for several variables are settled by a sum, or by further declarations.
    shares: Counter[Wait] = Counter()
    for wait, size in sizes.items():
        for slot in wait if isinstance(wait, frozenset) and len(wait) > 1 else ():
            shares[frozenset([slot])] += size // len(wait)

    # What has text for keys holds several quantities, and so does a vector with more members than a point has.
    tables = {*_KEYED.findall(walk.text), *(name for name in _LONG.findall(walk.text) if not _likely_unit(name))}
    offered = {
        key: place
        for key, place in places.found.items()
        if key[1] not in tables and _is_offered(walk, places, key, key in settled)
    }
    nodes = [node for place in offered.values() for node in (place.target, place.anchor)]
    spans = spans_of(tree.pieces, [*nodes, *(operand.node for operand in unknown)])
    lines, groups = LINE_END.split(walk.text), {wait: number for number, wait in enumerate(sizes, 1)}
    openings = []
    for key, place in offered.items():
        if place.target in spans and place.anchor in spans:
            waits, name = settled.get(key, {}), last_name(place.target)
            owner = key[0].removeprefix(walk.module.dotted).lstrip(".")
            edit, written = _declaration(place, spans, lines)
            estimate = sum(sizes[wait] + shares[wait] for wait in waits)
            group = groups[max(waits, key=sizes.__getitem__)] if waits else 0
            span, unit = spans[place.target], _likely_unit(name)
            openings.append(Opening(place.kind, name, owner, span, edit, written, unit, estimate, group))
    places_unknown = sorted(spans[operand.node] for operand in unknown if operand.node in spans)
    return Survey(places_unknown, sorted(openings, key=lambda opening: opening.span), dict(awaited))


def _name_in(node: cst.BaseExpression) -> str:
    """`depth` of `-depth[i]`, `self.depth`, `tank.depth`, or `depth()` of a call."""
    node = without_sign(node)
    while type(node) is cst.Subscript and not key_of(node):
        node = node.value
    if type(node) is cst.Attribute:
        return f"{last_name(node.value)}.{node.attr.value}"
    return last_name(node) + "()" * (type(node) is cst.Call)


def _place_of(places: Places, scope: str, name: str) -> Key | None:
    """Looks a name up as Python would. An attribute of another object, or a method, is sought in every class."""
    holder, dot, member = name.rpartition(".")
    for outer in _outwards(scope):
        is_visible = (
            holder == "self" and outer in places.classes if dot else outer == scope or outer not in places.classes
        )
        if is_visible and (outer, member) in places.found:
            return outer, member
    if dot or member.endswith("()"):
        keys = [key for owner in places.classes for key in ((owner, member), (owner, f"{member}()"))]
        return min((key for key in keys if key in places.found), default=None)
    return None


def _outwards(scope: str) -> Iterator[str]:
    while scope:
        yield scope
        scope = scope.rpartition(".")[0]


def _add_results(
    places: Places, settled: dict[Key, dict[Wait, None]], awaited: Counter[str], sizes: Mapping[Wait, int]
) -> None:
    """What waits for a variable that is given a call's result, or an attribute, waits for that too."""
    for key, waits in list(settled.items()):
        if (source := places.found[key].source) and (name := _name_in(source)):
            if origin := _place_of(places, key[0], name):
                settled.setdefault(origin, {}).update(waits)
            else:
                awaited[name.rpartition(".")[2]] += sum(sizes[wait] for wait in waits)


def _is_offered(walk: Walk, places: Places, key: Key, is_awaited: bool) -> bool:
    """A place that nothing here waits for is kept if other modules can see it."""
    place = places.found[key]
    name = last_name(place.target)
    if not (is_awaited or key[0] == walk.module.dotted or key[0] in places.classes):
        return False
    if walk.names.value_of(name) or is_named_as_count(name) or (key[0], name) in walk.counts:
        return False
    if isinstance(place.source, _OBJECTS) or last_name(place.source) in word_set("counts", "object_makers"):
        return False
    if place.kind != "variable" and name in word_set("counts", "any_unit"):
        return False
    holders = "getters" if place.kind == "result" else "mixtures"
    if not word_set("counts", holders).isdisjoint(words_of(name)[-1:]):
        return False
    return place.how != "replacing" or not _NOT_TO_WRAP.search(source_of(place.anchor))


def _declaration(place: Declarable, spans: Mapping[cst.CSTNode, Span], lines: Sequence[str]) -> tuple[Edit, str]:
    """The edit that makes it, and how it reads."""
    line, column, *end = span = spans[place.anchor]
    old = source_of(place.anchor.with_changes(lpar=(), rpar=())) if place.how == "replacing" else "float"
    annotation, name = f'Annotated[{old}, "{UNIT_BLANK}"]', source_of(place.target)
    mark = " -> " if place.kind == "result" else ": "
    written = " ".join(f"{f'def {name}(...)' if place.kind == 'result' else name}{mark}{annotation}".split())
    if place.how == "replacing":
        return Edit(span, annotation), written
    if place.how == "after":
        # A result's follows the bracket that closes the parameters.
        end[1] += place.kind == "result"
        return Edit(Span(*end, *end), mark + annotation), written
    return Edit(Span(line, 1, line, 1), f"{lines[line - 1][: column - 1]}{name}: {annotation}\n"), written


def _likely_unit(name: str) -> str:
    """The SI unit of the one quantity that a name speaks of."""
    if not word_set("counts", "pure").isdisjoint(words_of(name)):
        return "1"
    dimensions = noun_dimensions(word for word in words_of(name)[-1:] if len(word) > 1)
    dimension = dimensions.pop() if len(dimensions) == 1 else None
    return "" if dimension is None or dimension.is_one else dimension.in_base_units()
