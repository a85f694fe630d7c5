"""Values that are shown with a unit: in a message, on an axis, or beside a `unit=`."""

from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise

import libcst as cst

from dimcheck.algebra.kind import ANGLE
from dimcheck.lint.link.context import Argument, Call, Site, Walk
from dimcheck.lint.link.quantities.erased import as_shown
from dimcheck.lint.model.measures import claimed, stripped
from dimcheck.lint.model.relations import SUSPICION, Converted, Given, Role
from dimcheck.lint.model.values import Items, Measure, Number, Record, Series, Text, Value, is_bare
from dimcheck.lint.read.nouns import contradiction
from dimcheck.lint.read.printed import unit_beside, units_in_template
from dimcheck.lint.read.prose import stated_unit
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.read.words import words_of
from dimcheck.lint.syntax import string_value
from dimcheck.lint.tables import table, word_set


def show(
    walk: Walk,
    shown: Argument,
    unit: Measure | None,
    reader: str = "printed",
    at: cst.CSTNode | None = None,
    by: cst.CSTNode | None = None,
) -> None:
    """The text that gives the unit is `at` if the finding belongs there, and `by` if it belongs at the value."""
    value = as_shown(shown.value.element if isinstance(shown.value, Series) else shown.value, unit)
    if unit and (is_bare(value) or (type(value) is Number and value.measure)):
        place = Site(walk, at or shown.node, shown.node).place
        walk.state(Given(claimed(unit, _subject(shown.node), reader, at or by or shown.node), value, Role.SHOWN, place))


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
    units = units_in_template(template, is_percent)
    if _gives_one_value_two_units(units, fields):
        return
    for field, unit in units:
        if argument := named.get(field) if isinstance(field, str) else fields[field] if field < len(fields) else None:
            following = fields[field + 1 : field + 2] if isinstance(field, int) else ()
            # In `(deg) = %s %s`, a value is shown in two units.
            if not any(_is_converted_from(other, argument) for other in following):
                show(walk, argument, unit)


def _gives_one_value_two_units(units: Sequence[tuple[int | str, Measure]], fields: Sequence[Argument]) -> bool:
    """Such a text says how the number might be misread."""
    shown = [(fields[at].value, unit.label) for at, unit in units if isinstance(at, int) and at < len(fields)]
    pairs = combinations(shown, 2)
    return any(value is not None and value is other and label != another for (value, label), (other, another) in pairs)


def _is_converted_from(converted: Argument, raw: Argument) -> bool:
    return type(converted.value) is Converted and converted.value.value is raw.value


def on_percent(walk: Walk, template: str, node: cst.BaseExpression, value: Value) -> None:
    if isinstance(node, cst.Tuple) and (fields := Argument(node, value).members) is not None:
        on_template(walk, template, fields, {}, is_percent=True)
    elif template.count("%") - 2 * template.count("%%") == 1:
        on_template(walk, template, [Argument(node, value)], {}, is_percent=True)


def on_call(call: Call, receiver: Value, name: str, is_quantity: bool) -> None:
    walk, first = call.walk, call.positional[0].value if call.positional else None
    if name == "format" and type(receiver) is Text:
        on_template(walk, receiver.value, call.positional, call.keywords, is_percent=False)
    elif name == "print":
        on_pieces(walk, _printed(call.positional))
    elif type(first) is Text and name in word_set("showing", "logging"):
        on_template(walk, first.value, call.positional[1:], {}, is_percent=True)
    elif len(call.positional) > 1 and not word_set("showing", "recording").isdisjoint(words_of(name)[:1]):
        _on_key_and_value(walk, call.positional[name == "setattr" :])
        # `log("speed", speed, "rpm")`.
        _on_values_and_units(walk, call.positional[1:])
    elif name in table("showing")["labelled"]:
        _on_labelled(call, table("showing")["labelled"][name].split())
    elif (name[:1].isupper() and not is_quantity) or name in ("datetime64", "timedelta64"):
        # `Length(gap, "mm")`.
        _on_values_and_units(walk, call.positional)
    if call.keywords:
        _on_unit_keyword(call, name)


def _on_values_and_units(walk: Walk, arguments: Sequence[Argument]) -> None:
    for value, unit in pairwise(arguments):
        if type(unit.value) is Text and type(value.value) is not Text:
            show(walk, value, spelled_unit(unit.value.value), "beside")


def _printed(arguments: Sequence[Argument]) -> list[str | Argument]:
    """In a line that starts with a word and ends with a value, each word heads the value after it."""
    is_headed = bool(arguments) and type(arguments[0].value) is Text and type(arguments[-1].value) is not Text
    return [f" {one.value.value}{' ' * is_headed}" if type(one.value) is Text else one for one in arguments]


def on_entries(walk: Walk, entries: Mapping[str, Argument]) -> None:
    """A dictionary or a call with a value and its unit."""
    if "unit" in entries or "units" in entries:
        _check_description(walk, entries)
    value = next((entries[key] for key in table("showing")["value_keys"].split() if key in entries), None)
    if value and (tag := unit_tag(entries)):
        show(walk, value, tag[0], "tag", tag[1])


def on_pairs(walk: Walk, node: cst.Tuple | cst.List | cst.Set, members: Sequence[Value]) -> None:
    """A dictionary that is written as a list of pairs."""
    entries = {}
    for element, pair in zip(node.elements, members, strict=True):
        if (
            isinstance(pair, Items)
            and len(pair.members) == 2
            and type(key := pair.members[0]) is Text
            and type(element.value) is cst.Tuple
        ):
            entries[key.value] = Argument(element.value.elements[-1].value, pair.members[1])
    on_entries(walk, entries)


def on_table(walk: Walk, name: str, node: cst.CSTNode | None) -> None:
    """A dictionary from the names of quantities to their units."""
    for entry in node.elements if type(node) is cst.Dict and "units" in words_of(name) else ():
        if type(entry) is cst.DictElement and (key := string_value(entry.key)) and (text := string_value(entry.value)):
            check_described(walk, key, Argument(entry.value, Text(text)))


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


def on_card(walk: Walk, node: cst.CSTNode | None, card: Value) -> None:
    """A header's value with its comment: `(longest, "Longest baseline in metres")`."""
    if isinstance(node, cst.Tuple) and isinstance(card, Items) and len(card.members) == len(node.elements) == 2:
        value, comment = card.members
        if type(comment) is Text and is_bare(value) and (stated := stated_unit(comment.value, "")):
            show(walk, Argument(node.elements[0].value, value), stated.measure)


def on_variable(walk: Walk, node: cst.Tuple, members: Sequence[Value]) -> None:
    """xarray's `(dimensions, data, attributes)`."""
    attributes = Argument(node.elements[2].value, members[2])
    if tag := unit_tag({"attrs": attributes}):
        show(walk, Argument(node.elements[1].value, members[1]), tag[0], "tag", tag[1])


def check_described(walk: Walk, description: str, given: Argument) -> None:
    """A unit under a name, or beside a description, of the quantity."""
    text = given.value.value if type(given.value) is Text else ""
    unit = len(text) > 1 and (spelled_unit(text) or spelled_unit(text.replace("_", "/")))
    if unit and (violation := contradiction(description.replace("_", " "), unit)):
        Site(walk, given.node).breach(violation, pattern=SUSPICION)


def _on_labelled(call: Call, parameters: Sequence[str]) -> None:
    """`SkyCoord(ra, dec, unit="deg")`."""
    given = dict(zip(parameters, call.positional, strict=False)) | call.keywords
    if "unit" not in given:
        return
    values = [given.get(name) for name in parameters if name != "unit"]
    for value, (_, unit) in zip(values, given["unit"].members or [given["unit"]] * len(values), strict=False):
        label = spelled_unit(unit.value) if type(unit) is Text else stripped(unit) if type(unit) is Measure else None
        if value and label and label.kind == ANGLE:
            show(call.walk, value, label, "angle_class")


def _on_key_and_value(walk: Walk, arguments: Sequence[Argument]) -> None:
    """`table.putNumber("Tilt Degrees", tilt)`."""
    if len(arguments) > 1 and type(key := arguments[0].value) is Text and not {"%", "{"} & set(key.value):
        unit = walk.names.value_of(key.value.replace("/", "_"))
        if unit and not unit.is_noun:
            show(walk, arguments[1], unit, "tag")


def _check_description(walk: Walk, entries: Mapping[str, Argument]) -> None:
    names = (entries[key].value for key in table("showing")["naming_keys"].split() if key in entries)
    if (name := next((name for name in names if type(name) is Text), None)) and type(name) is Text:
        check_described(walk, name.value, entries.get("units") or entries["unit"])


def _on_unit_keyword(call: Call, name: str) -> None:
    entries = dict(call.keywords)
    # Elsewhere, `unit=` is as often the unit that the result is asked for in.
    if call.positional and name in word_set("showing", "labelling_calls"):
        entries.setdefault("value", call.positional[0])
    on_entries(call.walk, entries)


def _subject(node: cst.CSTNode) -> str:
    return node.value if type(node) is cst.Name else "the value"
