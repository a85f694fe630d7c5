"""Units from NumPy, Google and Sphinx docstrings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

import libcst as cst

from dimcheck.lint.model.claims import BY_DOCSTRING, Grade
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.conversion_names import conversions_named
from dimcheck.lint.read.free_docstrings import conversion_of, key_entries, loose_entries, unit_in_sentence
from dimcheck.lint.read.prose import StatedUnit, stated_unit, unit_in, units_agree
from dimcheck.lint.read.suffixes import suffix_of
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
_MAY_STATE_UNITS = re.compile(r"[\[(:]|---|\b(?:[Ii]n|to|both|[a-z]*seconds|minutes|degrees|radians|meters|metres)\b")
_MAY_HAVE_FIELDS = re.compile(f"[:@](?:{'|'.join(_FIELDS)})")
_SPHINX_FIELD = re.compile(r"[:@](\w+)(?: +([^:]*?) *(\w+))? *:(.*)")
_NUMPY_ENTRY = re.compile(r"(\*{0,2}\w+(?: *, *\*{0,2}\w+)*)( +[(\[][^:]*[)\]](?= *:))? *(?::(.*))?")
_GOOGLE_ENTRY = re.compile(r"(\*{0,2}\w+) *(?:\((.*?)\))? *:(.*)")
_TUPLE_HEADING = re.compile(r"(?i)\btuple\b")
# A unit said of these is not the unit of a bare number.
_NOT_A_NUMBER = re.compile(
    r"(?i)quantity|\b(?:bool|str|string|callable|function|dict|angle`|timedelta|dataframe|time`)"
)
_LEADING_TYPE = re.compile(r"^\((?:float|int|array|list|np|numpy|optional|scalar|number)[^()]*\) *(?:is )?")
_MEMBER = re.compile(r"(?:[^,()\[\].]|\([^(),]*\)|\[[^\[\],]*\]){1,40}(?:, |$)")
_SUMMARY_OF_RESULT = re.compile(r"(?i)(?:return|give|get|compute|calculate|estimate)s?\b")
_SUMMARY_OF_DISPLAY = re.compile(r"(?i)(?:print|show|display|plot|log)s? the\b")
_SUMMARY_OF_SETTER = re.compile(r"(?i)(?:set|sleep|wait|delay|pause|move|rotate|turn)s?\b")
_SUMMARY_OF_INPUT = re.compile(
    r"(?i)\b(?:with|given|from|input|using|at|by|for|to|into|an? angle|argument|whether|if)\b"
)
_LONGEST_OPENING = 400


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
    # The keys of a dictionary that is returned.
    keys: dict[str, Measure] = field(default_factory=dict)
    # Each description that states a unit, with the unit's text and its claim.
    stated: list[tuple[str, str, Measure]] = field(default_factory=list)
    # Names whose entry shows that they are not bare numbers, whatever their names suggest.
    objects: set[str] = field(default_factory=set)
    # The first lines, which may give the unit of a variable that is returned.
    opening: str = ""


def read_docstring(node: cst.SimpleString | None, owner: str, parameters: Sequence[str] = ()) -> Documented:
    documented = Documented()
    if node is None or not _MAY_STATE_UNITS.search(node.value):
        return documented
    lines = LINE_END.split(node.raw_value.expandtabs())
    documented.opening = " ".join(node.raw_value[: 3 * _LONGEST_OPENING].split())[:_LONGEST_OPENING]
    listed: set[str] = set()
    for entry in entries_of(lines):
        listed.update(entry.names if entry.role != "return" else ())
        if _NOT_A_NUMBER.search(entry.type_text):
            documented.objects.update(entry.names)
        if entry.role == "return":
            documented.returns += _results(documented, entry, owner, node)
            continue
        for name in entry.names:
            # A shared entry may give the unit of only one of its names, and a factor is in neither of its units.
            if (len(entry.names) > 1 and suffix_of(name)) or conversions_named(name):
                continue
            if measure := _measure(documented, entry, name, node):
                (documented.parameters if entry.role == "parameter" else documented.attributes)[name] = measure
    _read_free_form(documented, lines, [name for name in parameters if name not in listed], owner, node)
    if len(parameters) == 1 or not any(documented.returns):
        _read_summary(documented, lines, parameters, owner, node)
    return documented


def entries_of(lines: list[str]) -> Iterator[Entry]:
    if _MAY_HAVE_FIELDS.search("".join(lines)):
        yield from _sphinx_entries(lines)
    for number, line in enumerate(lines[:-1]):
        heading = line.strip()
        if len(heading) < 22 and (role := _SECTIONS.get(heading.lower().removesuffix(":"))):
            if lines[number + 1].strip().startswith("---"):
                yield from _numpy_entries(role, lines, number + 2)
            elif heading.endswith(":") or _indent(lines[number + 1]) > _indent(line):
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
            # A short word on its own is the result's name.
            yield Entry(role, [], "" if len(text) < 3 else text, description, number)


def _google_entries(role: str, lines: list[str], heading: int) -> Iterator[Entry]:
    body = _indented(lines, heading)
    if not any(body) and role == "return":
        body = [lines[heading + 1].strip()]
    numbers = [number for number in range(heading + 1, heading + 1 + len(body)) if lines[number].strip()]
    if role == "return" and (members := _listed_results(lines, numbers)):
        yield from members
        return
    if role == "return":
        type_text, colon, description = " ".join(body).partition(": ")
        yield Entry(role, [], type_text if colon else "", description if colon else type_text, heading + 1)
        return
    for number in numbers:
        if _indent(lines[number]) == _indent(lines[numbers[0]]) and (
            found := _GOOGLE_ENTRY.fullmatch(lines[number].strip())
        ):
            description = " ".join([found[3], *_indented(lines, number)]).strip()
            yield Entry(role, [found[1].lstrip("*")], found[2] or "", description, number)


def _listed_results(lines: list[str], numbers: list[int]) -> list[Entry]:
    """The members of a tuple, one to a line, perhaps as bullets under a line such as `tuple:`."""
    if numbers and _TUPLE_HEADING.search(lines[numbers[0]]):
        numbers = numbers[1:]
    firsts = [number for number in numbers if _indent(lines[number]) <= _indent(lines[numbers[0]])]
    entries = []
    for number in firsts:
        if not (found := _GOOGLE_ENTRY.fullmatch(lines[number].strip().lstrip("-*• ").replace("*", ""))):
            return []
        description = " ".join([found[3], *_indented(lines, number)]).strip()
        entries.append(Entry("return", [found[1]], found[2] or "", description, number))
    return entries if len(entries) > 1 else []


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


def _measure(
    documented: Documented, entry: Entry, subject: str, node: cst.SimpleString, reader: str = BY_DOCSTRING
) -> Measure | None:
    # `state[0] = …` gives each member a unit of its own.
    is_of_members = f"{subject}[1]" in entry.description
    if is_of_members or _NOT_A_NUMBER.search(entry.type_text) or "Quantity" in entry.description:
        return None
    name = entry.names[0] if entry.role == "return" and entry.names and entry.names[0] else subject
    description = _LEADING_TYPE.sub("", entry.description.strip())
    described, headed = stated_unit(description, name), stated_unit(entry.type_text, name)
    stated = described or headed
    if stated is None or (described and headed and not units_agree(described.measure, headed.measure)):
        return None
    measure = claimed(stated.measure, subject, reader, node, entry.line)
    if described and reader == BY_DOCSTRING:
        documented.stated.append((description, described.text, measure))
    return measure


def _results(documented: Documented, entry: Entry, owner: str, node: cst.SimpleString) -> list[Measure | None]:
    """One result, or those of a list such as `east, north, height [m]`, whose units are each said of one member."""
    members = _MEMBER.findall(entry.description.strip().rstrip(".")) if not entry.names or not entry.names[0] else []
    if (
        len(members) < 2
        or "".join(members) != entry.description.strip().rstrip(".")
        or (len(members) == 2 and not all(map(_is_short, members)))
    ):
        return [_measure(documented, entry, f"{owner}()", node)]
    # A member that is one word is a name, such as `min`.
    texts = (member.strip(", ").removeprefix("and ") for member in members)
    parts = (entry._replace(description="" if text.isalpha() else text, type_text="") for text in texts)
    results = [_measure(Documented(), part, f"{owner}()", node) for part in parts]
    return [result and result.at_most(Grade.WEAK) for result in results]


def _is_short(member: str) -> bool:
    return len(re.sub(r"[\[(].*", "", member).split()) == 1 and not unit_in(member.strip(", "), False)


def _read_free_form(
    documented: Documented, lines: list[str], names: Sequence[str], owner: str, node: cst.SimpleString
) -> None:
    for listed, first_line, number in loose_entries(lines, names) if names else ():
        text = " ".join([first_line, *_indented(lines, number)[:2]]).strip()
        for name in listed:
            if name not in documented.parameters and (
                measure := _measure(documented, Entry("parameter", [name], "", text, number), name, node, "free_text")
            ):
                documented.parameters[name] = measure
    for key, text, number in key_entries(lines) if "- " in node.value else ():
        if measure := _measure(documented, Entry("key", [key], "", text, number), key, node, "free_text"):
            documented.keys[key] = measure


def _read_summary(
    documented: Documented, lines: list[str], parameters: Sequence[str], owner: str, node: cst.SimpleString
) -> None:
    number, summary = next(((number, line.strip()) for number, line in enumerate(lines) if line.strip()), (0, ""))
    if summary.startswith((":", "@")):
        return
    source, result = conversion_of(summary) or (None, None)
    # `Computes the ratio x in dB` ends with the unit of its result.
    opening = summary.partition(". ")[0].rpartition(" ")[0] if _SUMMARY_OF_RESULT.match(summary) else summary
    is_of_input = bool(_SUMMARY_OF_INPUT.search(opening))
    given = {name: unit_in_sentence(summary if is_of_input else opening, name) for name in parameters}
    if source and parameters and (len(parameters) == 1 or source is result):
        given[parameters[0]] = source
    elif len(parameters) == 1 and _SUMMARY_OF_SETTER.match(summary) and not any(given.values()):
        stated = stated_unit(summary, parameters[0])
        given[parameters[0]] = stated.measure if stated and f"in {stated.text}" in summary else None
    rest = " ".join(_paragraph(lines, number + 1))
    for name, unit in given.items():
        unit = unit or (None if len(name) < 3 else unit_in_sentence(rest, name))
        if unit and name not in documented.objects:
            documented.parameters.setdefault(name, claimed(unit, name, "summary", node, number))
    if any(documented.returns) or len(documented.returns) > 1:
        return
    if result:
        documented.returns = [claimed(result, f"{owner}()", "summary", node, number)]
    elif not any(given.values()) and (stated := stated_unit(summary, owner)) and _is_of_result(summary, stated):
        measure = _measure(documented, Entry("return", [], "", summary, number), f"{owner}()", node, "summary")
        documented.returns = [measure] if measure else documented.returns


def _paragraph(lines: list[str], start: int) -> Iterator[str]:
    return takewhile(
        lambda text: text and not text.endswith(":") and text[0] not in ":@>-", map(str.strip, lines[start:])
    )


def _is_of_result(summary: str, stated: StatedUnit) -> bool:
    """A unit that ends the first line, as in `Distance to the horizon (km).`, or comes before any word of an input."""
    if _SUMMARY_OF_DISPLAY.match(summary):
        return False
    before, _, after = summary.rpartition(stated.text)
    if after.strip(".)] "):
        return not _SUMMARY_OF_INPUT.search(before) and bool(_SUMMARY_OF_RESULT.match(summary))
    return not _SUMMARY_OF_INPUT.search(summary) or summary.rstrip(".").endswith((")", "]"))
