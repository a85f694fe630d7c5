"""Plot labels: `Torque (J)`, `Heat capacity [J/°C]`, `Speed / m s$^{-1}$`."""

import re
from collections.abc import Iterator

import libcst as cst

from dimcheck.lint.link.context import Call, Site, Walk
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.readers import Place, human_reader
from dimcheck.lint.notation.subjects import subject_named
from dimcheck.lint.notation.written import Written
from dimcheck.lint.syntax import last_name, string_value

_BRACKETED = re.compile(r"\[(?:in )?([^\[\]]{1,60})\]|\((?:in )?((?:[^()]|\([^()]{0,30}\)){1,60})\)")
_INTRODUCED = re.compile(r"(?: / |, | in )(\S.{0,40})$")
MAY_HAVE_UNIT = re.compile(r"[(\[]| / |, | in ")
_VERSUS = re.compile(r" (?:vs\.?|versus|against) ")
_FONT = re.compile(
    r"\\(?:mathrm|text|textrm|mathregular|mathdefault|mathsf|mathit|operatorname)\s*\{((?:[^{}]|\{[^{}]*\})*)\}"
)
_TYPESET = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"\{\\rm\s*((?:[^{}]|\{[^{}]*\})*)\}", r"\1"),
        (r"\$|\\rm\b|\{\}|\\!", ""),
        (r"(?:\^\s*(?:\{\s*(?:\\circ|o)\s*\}|\\circ|o(?=[CFK]))|\\degree|\\textdegree)\s*", "°"),
        (r"\\mu\s*", "μ"),
        (r"\\Omega", "Ω"),
        (r"\\AA", "Å"),
        (r"\s*\\cdot\s*", "·"),
        (r"\\[,; ]|~", " "),
        (r"<sup>(.*?)</sup>", r"^{\1}"),
    )
]
_LONGEST_LABEL = 200
_SHORTEST_NAME = 4


def check_labels(call: Call, name: str) -> None:
    is_label_call = name in words("label_calls") or name in words("title_calls")
    for argument in call.positional[: 2 if name == "set_axis_labels" else 1] if is_label_call else ():
        check_label(call.walk, argument.node)
    for keyword, argument in call.keywords.items():
        if keyword in words("label_keywords"):
            check_label(call.walk, argument.node)


def check_label(walk: Walk, node: cst.CSTNode, is_stored: bool = False) -> None:
    """A label, or a collection of them, however its text is put together."""
    for label in _members(node):
        lead = ""
        for piece in _pieces(label):
            text = piece.value if isinstance(piece, cst.FormattedStringText) else string_value(piece)
            if text and len(text) <= _LONGEST_LABEL and MAY_HAVE_UNIT.search(text):
                _check_text(Site(walk, piece), lead, text, is_stored)
            lead = (lead + (text or ""))[-_LONGEST_LABEL:]


def _members(node: cst.CSTNode) -> list[cst.CSTNode]:
    if isinstance(node, cst.List | cst.Tuple | cst.Dict):
        return [element.value for element in node.elements]
    if isinstance(node, cst.IfExp):
        return [node.body, node.orelse]
    if isinstance(node, cst.Call) and last_name(node) == "dict":
        return [argument.value for argument in node.args]
    return [node]


def _pieces(label: cst.CSTNode) -> Iterator[cst.CSTNode]:
    """The literal parts of a text, from left to right."""
    waiting = [label]
    while waiting:
        node = waiting.pop()
        if isinstance(node, cst.SimpleString | cst.FormattedStringText):
            yield node
        elif isinstance(node, cst.FormattedString):
            waiting += reversed(node.parts)
        elif isinstance(node, cst.ConcatenatedString):
            waiting += [node.right, node.left]
        elif isinstance(node, cst.BinaryOperation) and isinstance(node.operator, cst.Add | cst.Modulo):
            waiting += [node.right, node.left] if isinstance(node.operator, cst.Add) else [node.left]
        elif isinstance(node, cst.Call) and isinstance(node.func, cst.Attribute) and last_name(node) == "format":
            waiting.append(node.func.value)
        elif isinstance(node, cst.Call) and last_name(node) in words("text_calls"):
            waiting += [argument.value for argument in node.args[:1]]


def untypeset(text: str) -> str:
    """Plain text for TeX or HTML: `m s^{-1}` for `$\\mathrm{m\\,s^{-1}}$`."""
    text = _FONT.sub(r"\1", text)
    for pattern, plain in _TYPESET:
        text = pattern.sub(plain, text)
    return text.strip()


def _check_text(site: Site, lead: str, label: str, is_stored: bool) -> None:
    """`lead` is the text before the literal, which may name the quantity."""
    plain = untypeset(label) if label.count("$") > 1 or "<sup>" in label else label
    source = site.node.value if isinstance(site.node, cst.SimpleString | cst.FormattedStringText) else ""
    reader = human_reader(Place.LABEL, site.walk.facts.definitions)
    for section in _VERSUS.split(plain):
        # The last unit counts: in `Velocity (V) [m/s]` the first brackets hold the quantity's symbol.
        for found in reversed([*_BRACKETED.finditer(section)] or [*_INTRODUCED.finditer(section)]):
            unit, before = found[found.lastindex or 0].strip(), lead + section[: found.start()]
            subject = subject_named([before.strip()])
            is_attached = found[0][0] == "(" and before[-1:].isalnum()
            if (found.re is _INTRODUCED or is_attached) and not subject.dimensions:
                continue
            if is_attached and (len(before) < _SHORTEST_NAME or (len(unit) == 1 and not before[0].isupper())):
                continue  # a function of a variable: `pressure(t)`
            # A typeset unit is underlined, and fixed, only where it stands in the source letter for letter.
            at = source.rfind(section) + found.start() if section in source else source.rfind(found[0])
            start = at + found[0].rindex(unit) if at >= 0 else len(source)
            written = Written(site, unit, reader, start=start, described=subject, is_stored=is_stored)
            if check(written) or reader.read(unit) or " " not in unit:
                break
        lead = ""
