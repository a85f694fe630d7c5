"""Values that are shown with a unit: in a message, on an axis, or beside a `unit=`."""

from collections.abc import Mapping, Sequence

import libcst as cst

from dimcheck.lint.link.context import Argument, Call, Site, Walk
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.relations import Given, Role
from dimcheck.lint.model.values import Items, Measure, Number, Record, Series, Text, Value, is_bare
from dimcheck.lint.read.printed import unit_beside, unit_of_label, units_in_template
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.syntax import source_of
from dimcheck.lint.tables import table, word_set


def show(
    walk: Walk, shown: Argument, unit: Measure | None, reader: str = "printed", at: cst.CSTNode | None = None
) -> None:
    """`at` is the text that gives the unit, where the finding belongs there."""
    value = shown.value.element if isinstance(shown.value, Series) else shown.value
    if unit and (is_bare(value) or (type(value) is Number and value.measure)):
        place = Site(walk, at or shown.node, shown.node).place
        walk.state(Given(claimed(unit, _subject(shown.node), reader, at or shown.node), value, Role.SHOWN, place))


def on_pieces(walk: Walk, pieces: Sequence[str | Argument]) -> None:
    """Text and values that are printed one after the other."""
    for index, piece in enumerate(pieces):
        if not isinstance(piece, str) and piece.value is not None:
            before, after = (pieces[at] if 0 <= at < len(pieces) else "" for at in (index - 1, index + 1))
            show(
                walk,
                piece,
                unit_beside(before if isinstance(before, str) else "", after if isinstance(after, str) else ""),
            )


def on_template(
    walk: Walk, template: str, fields: Sequence[Argument], named: Mapping[str, Argument], is_percent: bool
) -> None:
    for field, unit in units_in_template(template, is_percent):
        if argument := named.get(field) if isinstance(field, str) else fields[field] if field < len(fields) else None:
            show(walk, argument, unit)


def on_percent(walk: Walk, template: str, node: cst.BaseExpression, value: Value) -> None:
    if isinstance(node, cst.Tuple) and isinstance(value, Items) and len(node.elements) == len(value.members):
        fields = [Argument(element.value, member) for element, member in zip(node.elements, value.members, strict=True)]
        on_template(walk, template, fields, {}, is_percent=True)
    elif template.count("%") - 2 * template.count("%%") == 1:
        on_template(walk, template, [Argument(node, value)], {}, is_percent=True)


def on_call(call: Call, receiver: Value, name: str) -> None:
    walk, first = call.walk, call.positional[0].value if call.positional else None
    if name == "format" and type(receiver) is Text:
        on_template(walk, receiver.value, call.positional, call.keywords, is_percent=False)
    elif name == "print":
        on_pieces(walk, [f" {given.value.value}" if type(given.value) is Text else given for given in call.positional])
    elif type(first) is Text and name in word_set("showing", "logging"):
        on_template(walk, first.value, call.positional[1:], {}, is_percent=True)
    elif name in table("showing")["plotting"] and type(call.node.func) is cst.Attribute:
        _on_plotting(call, source_of(call.node.func.value), table("showing")["plotting"][name])
    if call.keywords:
        _on_unit_keyword(call, name)


def on_entries(walk: Walk, entries: Mapping[str, Argument]) -> None:
    """A dictionary or a call with a value and its unit."""
    value = next((entries[key] for key in table("showing")["value_keys"].split() if key in entries), None)
    if value and (tag := unit_tag(entries)):
        show(walk, value, tag[0], "tag", tag[1])


def unit_tag(entries: Mapping[str, Argument]) -> tuple[Measure, cst.CSTNode] | None:
    """The unit under a key such as `unit`, here or in a dictionary of attributes, and the node that has it."""
    for key, (node, value) in entries.items():
        if type(value) is Record and key in word_set("showing", "attribute_keys"):
            value = next((field for name, field in value.fields if name in word_set("showing", "unit_keys")), None)
            nodes = node.elements if isinstance(node, cst.Dict) else ()
            texts = (entry.value for entry in nodes if isinstance(entry.value, cst.SimpleString))
            node = next((text for text in texts if type(value) is Text and text.raw_value == value.value), node)
        elif key not in word_set("showing", "unit_keys"):
            continue
        if type(value) is Text and (unit := spelled_unit(value.value)):
            return unit, node
    return None


def _on_unit_keyword(call: Call, name: str) -> None:
    entries = dict(call.keywords)
    # Elsewhere, `unit=` is as often the unit that the result is asked for in.
    if call.positional and name in word_set("showing", "labelling_calls"):
        entries.setdefault("value", call.positional[0])
    on_entries(call.walk, entries)


def _on_plotting(call: Call, axes: str, role: str) -> None:
    """Each set of axes keeps its data and labels until it is shown or left, in whichever order they come."""
    walk, plots = call.walk, call.walk.frame.plots
    if role == "reset":
        plots.clear()
        return
    if role == "data":
        data = call.positional[:2]
        is_pair = len(data) == 2 and type(data[1].value) is not Text
        added = [*zip("xy", data, strict=False)] if is_pair else []
    else:
        added = [(role, label) for label in call.positional[:1]]
    for axis, given in added:
        others = plots.setdefault((axes, axis), [])
        for other, path in others:
            label, shown = (other, given) if role == "data" else (given, other)
            is_on_path = path == walk.path[: len(path)] or walk.path == path[: len(walk.path)]
            if (
                type(label.value) is Text
                and type(shown.value) is not Text
                and is_on_path
                and len(others) < _MOST_SERIES
            ):
                show(walk, shown, unit_of_label(label.value.value), "label")
        # Once labelled, the axes are done with what was drawn on them before.
        is_relabelled = role != "data" and any(type(other.value) is not Text for other, _ in others)
        others[:] = [] if is_relabelled else [*(entry for entry in others if role == "data"), (given, walk.path)]


def _subject(node: cst.CSTNode) -> str:
    return node.value if type(node) is cst.Name else "the value"


_MOST_SERIES = 12
