"""Plot labels: `Torque (J)`, `Heat capacity [J/°C]`, `Speed / m s$^{-1}$`."""

import re

import libcst as cst

from dimcheck.lint.context import Call, Site, Walk
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.readers import Place, human_reader
from dimcheck.lint.notation.subjects import subject_named
from dimcheck.lint.notation.written import Written
from dimcheck.lint.syntax import string_value

_BRACKETED = re.compile(r"\[(?:in )?([^\[\]]{1,60})\]|(?<!\w)\((?:in )?((?:[^()]|\([^()]{0,30}\)){1,60})\)")
_INTRODUCED = re.compile(r"(?: / |, | in )(\S.{0,40})$")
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


def check_labels(call: Call, name: str) -> None:
    is_label_call = name in words("label_calls") or name in words("title_calls")
    for argument in call.positional[: 2 if name == "set_axis_labels" else 1] if is_label_call else ():
        check_label(call.walk, argument.node)
    for keyword, argument in call.keywords.items():
        if keyword in words("label_keywords"):
            check_label(call.walk, argument.node)


def check_label(walk: Walk, node: cst.CSTNode) -> None:
    pieces = (
        [part for part in node.parts if isinstance(part, cst.FormattedStringText)]
        if isinstance(node, cst.FormattedString)
        else [node]
    )
    for piece in pieces:
        text = piece.value if isinstance(piece, cst.FormattedStringText) else string_value(piece)
        if text and len(text) <= _LONGEST_LABEL:
            _check_text(Site(walk, piece), text)


def untypeset(text: str) -> str:
    """Plain text for TeX or HTML: `m s^{-1}` for `$\\mathrm{m\\,s^{-1}}$`."""
    text = _FONT.sub(r"\1", text)
    for pattern, plain in _TYPESET:
        text = pattern.sub(plain, text)
    return text.strip()


def _check_text(site: Site, label: str) -> None:
    plain = untypeset(label) if label.count("$") > 1 or "<sup>" in label else label
    found = [*_BRACKETED.finditer(plain)][-1:] or [*_INTRODUCED.finditer(plain)]
    if not found:
        return
    unit = found[0][found[0].lastindex or 0].strip()
    subject = subject_named([plain[: found[0].start()].strip()])
    if found[0].re is _INTRODUCED and not subject.dimensions:
        return
    source = site.node.value if isinstance(site.node, cst.SimpleString | cst.FormattedStringText) else ""
    reader = human_reader(Place.LABEL, site.walk.facts.definitions)
    # A typeset unit is underlined, and fixed, only where it stands in the source letter for letter.
    start = source.rfind(found[0][0])
    start = start + found[0][0].rindex(unit) if start >= 0 else len(source)
    check(Written(site, unit, reader, start=start, described=subject))
