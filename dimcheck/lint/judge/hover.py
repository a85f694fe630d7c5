"""The units of names and expressions as an editor shows them, and which of them deserve a hint."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra.families import cycles_to_radians
from dimcheck.algebra.quantities import describe
from dimcheck.lint.judge.evidence import Spans, cite
from dimcheck.lint.model.claims import BY_USE, Grade
from dimcheck.lint.model.measures import close, common_units, unit_text, written_unit
from dimcheck.lint.model.relations import Path
from dimcheck.lint.model.values import Items, Measure, Number, Series, Trait, Value
from dimcheck.lint.parsing import Tree
from dimcheck.lint.positions import spans_of
from dimcheck.lint.results import InferredUnit
from dimcheck.lint.solve.literals import has_named_factor, is_geometric, size_of
from dimcheck.lint.syntax import last_name
from dimcheck.lint.tables import table

UnitOf = Callable[[Value, Path], Measure | None]

# These stand on the line of the name, where a hint would only repeat them.
_WRITTEN_BESIDE = ("annotation", "type_name", "comment", "metadata", "help")
_LEAST_CONVERSION = 7


class _Wording(NamedTuple):
    unit: str
    # Why the unit is not to be relied on.
    doubt: str = ""


def inferred_units(
    tree: Tree,
    noted: Mapping[cst.CSTNode, tuple[Value, Path, bool]],
    unit_of: UnitOf,
    read_name: Callable[[str], Measure | None],
) -> list[InferredUnit]:
    """`noted` has the value of each node, and whether the node is a name that is given that value."""
    measures = {node: found for node, (value, path, _) in noted.items() if (found := _unit_in(value, path, unit_of))}
    cited = (claim.node for measure in measures.values() for claim in measure.claims if claim.node)
    spans = spans_of(tree.pieces, [*measures, *cited])
    inferred = []
    for node in measures.keys() & spans.keys():
        measure = measures[node]
        unit, doubt = _worded(measure)
        is_sound = not doubt and _is_worth_a_hint(measure, unit)
        is_hinted = noted[node][2] and is_sound and not _is_said(node, measure, read_name, spans)
        evidence = cite(measure.claims, spans) or (measure.library and f"it is a quantity of {measure.library.name}")
        explanation = "; ".join(filter(None, (evidence, doubt)))
        inferred.append(InferredUnit(spans[node], unit, explanation, is_hinted))
    return sorted(inferred)


def _unit_in(value: Value, path: Path, unit_of: UnitOf) -> Measure | None:
    """A collection has a unit if all its members have the same. A named constant may have learnt one from its uses."""
    if isinstance(value, Series):
        return _unit_in(value.element, path, unit_of)
    if isinstance(value, Items):
        members = [_unit_in(member, path, unit_of) for member in value.members]
        return members[0] if len({member and _worded(member) for member in members}) == 1 else None
    return unit_of((value.measure or value.term) if isinstance(value, Number) else value, path)


def _worded(measure: Measure) -> _Wording:
    if measure.is_typed:
        return _Wording(unit_text(measure))
    if measure.scale is None:
        return _Wording(describe(measure.kind), "its kind is known, but not its unit")
    measure = _in_radians(measure) or measure
    unit = unit_text(measure)
    if unit == written_unit(measure) and not _has_mere_factor(measure):
        scaled = f"{_customary(unit, measure)} × {abs(measure.factor):.4g}"
        return _Wording(scaled, "the factor may have a unit, or convert one")
    readings = dict.fromkeys([unit, *map(unit_text, measure.likely_rivals)])
    if len(readings) > 1 and measure.grade < Grade.STATED:
        return _Wording(" or ".join(readings), "a name can be read in more than one way")
    return _Wording(_customary(unit, measure), "this is only a guess" if measure.grade == Grade.HINT else "")


def _has_mere_factor(measure: Measure) -> bool:
    """A half, a third or the π of a shape leaves a unit as it is. A calibration's 0.73 may not."""
    size = size_of(measure.factor)
    is_simple = size < _LEAST_CONVERSION and close(2 * size, round(2 * size)) and not has_named_factor(measure)
    return is_simple or is_geometric(measure)


def _in_radians(measure: Measure) -> Measure | None:
    """2π times a frequency."""
    for unit in common_units(measure.kind.dimension) if measure.kind.family == "frequency" else ():
        turn = math.tau ** cycles_to_radians(measure.kind, unit.kind)
        if turn != 1 and close(abs(measure.factor), turn) and close(measure.scale or 0, unit.scale or 1):
            return unit.citing(*measure.claims)
    return None


def _customary(unit: str, measure: Measure) -> str:
    """The inference writes a product in a way that fits any kind of its dimension."""
    is_as_written = set(unit.split("·")) == {symbol for symbol, _ in measure.terms}
    if measure.library or not measure.has(Trait.PRODUCT) or is_as_written:
        return unit
    names: Mapping[str, str] = table("conversions")["customary_names"]
    return names.get(unit, unit)


def _is_worth_a_hint(measure: Measure, unit: str) -> bool:
    """Not the pure number that a cosine is, nor a unit that has no name, nor a doubtful inference from one use."""
    if unit.startswith("units of") or (measure.is_weak and measure.is_read_by(BY_USE)):
        return False
    return bool(measure.claims or measure.library)


def _is_said(node: cst.CSTNode, measure: Measure, read_name: Callable[[str], Measure | None], spans: Spans) -> bool:
    """Whether the name, or what is written beside it, gives the unit already."""
    name = last_name(node)
    if (named := read_name(name)) and not named.is_noun:
        return True
    return any(
        claim.subject == name
        and claim.reader in _WRITTEN_BESIDE
        and (claim.node is None or (claim.node in spans and spans[claim.node].line == spans[node].line))
        for claim in measure.claims
    )
