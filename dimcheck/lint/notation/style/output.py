"""Values written out in strings: `230V`, `.5 m`, `$5 kg$`."""

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache

import libcst as cst

from dimcheck.algebra import catalogue
from dimcheck.algebra.violation import Violation
from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.model.relations import SUSPICION, Breach
from dimcheck.lint.notation.data import style
from dimcheck.lint.notation.style.output_words import FIELD, Slip, word_slips
from dimcheck.lint.notation.subjects import ancestors
from dimcheck.lint.repairs import Change, Repair
from dimcheck.lint.syntax import last_name

VALUE_SPACING = "value-spacing"
NUMBER_FORMAT = "number-format"
ITALIC_UNIT = "italic-unit"

_SHOWS_TEXT = re.compile(r"print|write|echo|info|warn|error|debug|text|annotate|legend|title|label|Error$")
_LONGEST_TEXT = 500


def check_string(walk: Walk, node: cst.BaseString) -> None:
    parts = node.parts if isinstance(node, cst.FormattedString) else [node]
    text = ""
    for piece in parts:
        lead = text[-_LONGEST_TEXT:]
        if not isinstance(piece, cst.SimpleString | cst.FormattedStringText):
            text = lead + FIELD
            continue
        text = lead + piece.value
        slips = [slip for slip in _slips(text) if slip.start >= len(lead)] if len(piece.value) < _LONGEST_TEXT else []
        for slip in slips if slips and _is_shown(Site(walk, node)) else ():
            part = slip.start - len(lead), slip.end - len(lead)
            # The text may be compared or parsed later, so no fix of it is safe.
            change = Change(piece, replacement=slip.better, part=part)
            repair = Repair(f"Write {slip.better}", False, (change,)) if slip.better else None
            violation = Violation(slip.code, slip.message)
            walk.breaches.append(Breach(Site(walk, piece).place, violation, None, None, SUSPICION, repair, part))


def _is_shown(site: Site) -> bool:
    """Whether the string is for people, and not a style sheet, a key or a command."""
    for node in ancestors(site):
        if isinstance(node, cst.Arg) and node.keyword:
            return bool(_SHOWS_TEXT.search(node.keyword.value))
        if isinstance(node, cst.Call) and last_name(node) != "format":
            return bool(_SHOWS_TEXT.search(last_name(node)))
        if isinstance(node, cst.Assign):
            return bool(re.search("(?i)label|title|text|message|caption", last_name(node.targets[0].target)))
        if isinstance(node, cst.Return):
            return isinstance(site.node, cst.FormattedString)
        if isinstance(node, cst.Comparison | cst.Subscript | cst.Dict):
            break
    return False


def _slips(text: str) -> Iterator[Slip]:
    yield from word_slips(text)
    for code, message, pattern, mend in _patterns():
        for found in pattern.finditer(text):
            better = mend(found) if callable(mend) else mend and found.expand(mend)
            if better != "":
                yield Slip(code, message, *found.span("at"), better)


def _inexact(found: re.Match[str]) -> str:
    """Empty where the equation is exact, or is no conversion."""
    left, right = (catalogue.parse_unit(found[side]) for side in ("from", "to"))
    if left.kind.dimension != right.kind.dimension or left.offset or right.offset:
        return ""
    ratio = Fraction(found["x"]) * left.factor / (Fraction(found["y"]) * right.factor or 1)
    return "≈" if 0 < abs(ratio - 1) < 0.01 else ""


@cache
def _patterns() -> list[tuple[str, str, re.Pattern[str], str | Callable[[re.Match[str]], str] | None]]:
    """Each pattern marks its fault as the group `at`, and may come with what to write there."""

    def any_of(symbols: list[str]) -> str:
        return "(?:" + "|".join(map(re.escape, sorted(symbols, key=len, reverse=True))) + r")(?![\w/%(])"

    symbols = style()["output"]["symbols"].split()
    tight, unit = any_of(symbols), any_of(symbols + style()["output"]["spaced_symbols"].split())
    start = r"(?<![\w.,%#\\:{-])"
    number = rf"{start}\d+(?:\.\d+)?"
    value = rf"(?:{number}|{FIELD}|\{{[\w:.,]*\}}|%\.?\d*[dfg])"
    rows: list[tuple[str, str, str, str | Callable[[re.Match[str]], str] | None]] = [
        (VALUE_SPACING, "a space goes between a number and its unit", rf"{value}(?P<at>{tight})", r" \g<at>"),
        (VALUE_SPACING, "an angle's sign follows the number directly", rf"{value}(?P<at> ([°′″]))(?! ?\w)", r"\2"),
        (VALUE_SPACING, "spaces go round the equals sign", rf"\w(?P<at>=){number} {unit}", " = "),
        (NUMBER_FORMAT, "a number below one starts with a zero", rf"{start}(?P<at>\.\d+) {unit}", r"0\g<at>"),
        (
            NUMBER_FORMAT,
            "digits are grouped only by a space",
            rf"{start}(?P<at>\d{{1,3}}(?:,\d{{3}})+) {unit}",
            lambda found: found["at"].replace(",", " "),
        ),
        (
            NUMBER_FORMAT,
            "an angle is written in decimal degrees, with the sign last",
            rf"(?P<at>{number}°(?: ?\d+′|\.\d+))",
            None,
        ),
        (NUMBER_FORMAT, "the unit one is not written", rf"= {start}\d+\.\d+(?P<at> 1)(?=['\"]|$)", None),
        (
            NUMBER_FORMAT,
            "the unit one takes no prefix; use a power of ten",
            rf"= {number}(?P<at> [kG])(?=['\",]|$)",
            None,
        ),
        (
            NUMBER_FORMAT,
            "choose a prefix that puts the number between 0.1 and 1000",
            rf"{start}(?P<at>0\.000\d+) {unit}",
            None,
        ),
        (
            NUMBER_FORMAT,
            "each length in a size has its own unit",
            rf"(?P<at>{number} ?× ?\d+(?:\.\d+)?) [mck]?m\b",
            None,
        ),
        (NUMBER_FORMAT, "bracket each value in a calculation", rf"(?P<at>{number} {unit}·\d+(?:\.\d+)? {unit})", None),
        (
            NUMBER_FORMAT,
            "the value is rounded, so it takes ≈",
            rf"(?P<x>{number}) (?P<from>{unit}) (?P<at>=) (?P<y>\d+(?:\.\d+)?) (?P<to>{unit})",
            _inexact,
        ),
        (
            ITALIC_UNIT,
            "a unit in math mode is set in italics; put it in \\mathrm{}",
            rf"\$[^$]*?(?:\d|{FIELD})(?: |\\+[,; ])*(?P<at>{tight})(?<![%])[^$\w]*\$",
            None,
        ),
    ]
    return [(code, message, re.compile(pattern), mend) for code, message, pattern, mend in rows]
