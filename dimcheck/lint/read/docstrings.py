"""Units from NumPy, Google and Sphinx docstrings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import libcst as cst

from dimcheck.lint.model.claims import BY_DOCSTRING
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.prose import stated_unit, units_agree
from dimcheck.lint.results import LINE_END

_SECTIONS = {
    **dict.fromkeys(
        (
            "parameters",
            "params",
            "args",
            "arguments",
            "keyword args",
            "keyword arguments",
            "other parameters",
            "inputs",
        ),
        "parameter",
    ),
    **dict.fromkeys(("returns", "return", "outputs"), "return"),
    "attributes": "attribute",
}
_FIELDS = {
    **dict.fromkeys(("param", "parameter", "arg", "argument", "keyword", "type"), "parameter"),
    **dict.fromkeys(("return", "returns", "rtype"), "return"),
    **dict.fromkeys(("ivar", "var", "cvar", "vartype"), "attribute"),
}
_MAY_STATE_UNITS = re.compile(r"[\[(:]|---|\b[Ii]n\b")
_MAY_HAVE_FIELDS = re.compile(f"[:@](?:{'|'.join(_FIELDS)})")
_SPHINX_FIELD = re.compile(r"[:@](\w+)(?: +([^:]*?) *(\w+))? *:(.*)")
_NUMPY_ENTRY = re.compile(r"(\*{0,2}\w+(?: *, *\*{0,2}\w+)*)( +[(\[][^:]*[)\]](?= *:))? *(?::(.*))?")
_GOOGLE_ENTRY = re.compile(r"(\*{0,2}\w+) *(?:\((.*?)\))? *:(.*)")
# A unit said of these is not the unit of a bare number.
_NOT_A_NUMBER = re.compile(
    r"(?i)quantity|\b(?:bool|str|string|callable|function|dict|angle`|timedelta|dataframe|time`)"
)
_SUMMARY_OF_INPUT = re.compile(r"(?i)\b(?:with|given|from|input|using|at|by|for|to|into|an? angle|whether|if)\b")


class Entry(NamedTuple):
    role: str
    names: list[str]
    type_text: str
    description: str
    line: int


@dataclass(slots=True)
class Documented:
    parameters: dict[str, Measure] = field(default_factory=dict)
    attributes: dict[str, Measure] = field(default_factory=dict)
    returns: list[Measure | None] = field(default_factory=list)
    # Names whose entry shows that they are not bare numbers, whatever their names suggest.
    objects: set[str] = field(default_factory=set)


def read_docstring(node: cst.SimpleString | None, owner: str) -> Documented:
    documented = Documented()
    if node is None or not _MAY_STATE_UNITS.search(node.value):
        return documented
    lines = LINE_END.split(node.raw_value.expandtabs())
    for entry in entries_of(lines):
        if _NOT_A_NUMBER.search(entry.type_text):
            documented.objects.update(entry.names)
        if entry.role == "return":
            documented.returns.append(_measure(entry, f"{owner}()", node))
            continue
        for name in entry.names:
            if measure := _measure(entry, name, node):
                (documented.parameters if entry.role == "parameter" else documented.attributes)[name] = measure
    if not documented.returns and (measure := _summary_measure(lines, owner, node)):
        documented.returns.append(measure)
    return documented


def entries_of(lines: list[str]) -> Iterator[Entry]:
    if _MAY_HAVE_FIELDS.search("".join(lines)):
        yield from _sphinx_entries(lines)
    for number, line in enumerate(lines[:-1]):
        heading = line.strip()
        if len(heading) < 22 and (role := _SECTIONS.get(heading.lower().removesuffix(":"))):
            if lines[number + 1].strip().startswith("---"):
                yield from _numpy_entries(role, lines, number + 2)
            elif heading.endswith(":"):
                yield from _google_entries(role, lines, number)
        elif heading.startswith("Returns: "):
            yield Entry("return", [], "", " ".join([heading[9:], *_indented(lines, number)]), number)


def _numpy_entries(role: str, lines: list[str], start: int) -> Iterator[Entry]:
    depth = _indent(lines[start - 1])
    for number in range(start, len(lines)):
        text = lines[number].strip()
        if not text or _indent(lines[number]) > depth:
            continue
        if number + 1 < len(lines) and lines[number + 1].strip().startswith("---"):
            return
        description = " ".join(_indented(lines, number))
        found = _NUMPY_ENTRY.fullmatch(text)
        if found and (found[3] is not None or role != "return"):
            type_text = (found[3] or "") + (found[2] or "")
            yield from _named(role, re.findall(r"\w+", found[1]), type_text, description, number)
        elif role == "return":
            yield Entry(role, [], text, description, number)


def _google_entries(role: str, lines: list[str], heading: int) -> Iterator[Entry]:
    body = _indented(lines, heading)
    if role == "return":
        type_text, colon, description = " ".join(body).partition(": ")
        yield Entry(role, [], type_text if colon else "", description if colon else type_text, heading + 1)
        return
    numbers = [number for number in range(heading + 1, heading + 1 + len(body)) if lines[number].strip()]
    for number in numbers:
        if _indent(lines[number]) == _indent(lines[numbers[0]]) and (
            found := _GOOGLE_ENTRY.fullmatch(lines[number].strip())
        ):
            description = " ".join([found[3], *_indented(lines, number)]).strip()
            yield Entry(role, [found[1].lstrip("*")], found[2] or "", description, number)


def _sphinx_entries(lines: list[str]) -> Iterator[Entry]:
    entries: dict[tuple[str, str], Entry] = {}
    for number, line in enumerate(lines):
        if (found := _SPHINX_FIELD.fullmatch(line.strip()[:400])) and (role := _FIELDS.get(found[1])):
            name, text = found[3] or "", " ".join([found[4], *_indented(lines, number)]).strip()
            entry = entries.get((role, name), Entry(role, [name], found[2] or "", "", number))
            is_type = found[1].endswith("type")
            entries[role, name] = entry._replace(type_text=text) if is_type else entry._replace(description=text)
    yield from entries.values()


def _named(role: str, names: list[str], type_text: str, description: str, line: int) -> Iterator[Entry]:
    # Each returned name is one member of the result.
    for group in [[name] for name in names] if role == "return" else [names]:
        yield Entry(role, group, type_text, description, line)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _indented(lines: list[str], above: int) -> list[str]:
    depth, block = _indent(lines[above]), []
    for number in range(above + 1, len(lines)):
        if (text := lines[number].strip()) and _indent(lines[number]) <= depth:
            break
        block.append(text)
    return block


def _measure(entry: Entry, subject: str, node: cst.SimpleString, reader: str = BY_DOCSTRING) -> Measure | None:
    if _NOT_A_NUMBER.search(entry.type_text) or "Quantity" in entry.description:
        return None
    name = entry.names[0] if entry.role == "return" and entry.names and entry.names[0] else subject
    described, headed = stated_unit(entry.description.strip(), name), stated_unit(entry.type_text, name)
    stated = described or headed
    if stated is None or (described and headed and not units_agree(described.measure, headed.measure)):
        return None
    return claimed(stated.measure, subject, reader, node, entry.line)


def _summary_measure(lines: list[str], owner: str, node: cst.SimpleString) -> Measure | None:
    """A unit that ends the first line, as in `Distance to the horizon (km).`, describes the result."""
    number, summary = next(((number, line.strip()) for number, line in enumerate(lines) if line.strip()), (0, ""))
    stated = stated_unit(summary, owner)
    if stated is None or not summary.rstrip(".)]").endswith(stated.text.rstrip(")")):
        return None
    if _SUMMARY_OF_INPUT.search(summary) and not summary.rstrip(".").endswith((")", "]")):
        return None
    return _measure(Entry("return", [], "", summary, number), f"{owner}()", node, "summary")
