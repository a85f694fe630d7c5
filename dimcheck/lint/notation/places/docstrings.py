"""The units in a docstring's entries for parameters, attributes and results."""

import re
from functools import cache
from itertools import accumulate

import libcst as cst

from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import words
from dimcheck.lint.notation.readers import Place, human_reader
from dimcheck.lint.notation.subjects import subject_named
from dimcheck.lint.notation.written import Written
from dimcheck.lint.read.docstrings import entries_of

_UNIT = re.compile(
    r"(?<![\w\]`)])\[([^\[\]]{1,40})\](?![_\w(])"
    r"|(?<!\S)\((?:in )?((?:[^()]|\([^()]{0,20}\)){1,40})\)"
    r"|\b(?:in units of|[Uu]nits?:|in) ((?:deg(?:ree)?s? )?(?:[^\s,;.()]|\([^()]{1,20}\)){1,30})"
    r"(?=[,;.]|$| \(| (?:at|above|below|for|from|of the|if|when|and|with)\b)"
)
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


def check_docstring(walk: Walk, node: cst.SimpleString, owner: str) -> None:
    if not (walk.facts.with_style or may_be_at_fault().search(node.value)):
        return
    lines = _LINE.findall(node.raw_value)
    starts = [*accumulate(map(len, lines), initial=len(node.prefix) + len(node.quote))]
    reader = human_reader(Place.DOCSTRING, walk.facts.definitions)
    for entry in entries_of([line.rstrip("\r\n").expandtabs() for line in lines]):
        name = next(filter(None, entry.names), owner)
        for text in (entry.type_text, entry.description.strip()):
            for found in _UNIT.finditer(text):
                unit = found[found.lastindex or 0].strip("` ")
                # A unit that runs over the end of a line is not found, and has no place to be reported at.
                if unit and (start := node.value.find(found[0], starts[entry.line])) >= 0:
                    subject = subject_named([name], [text])
                    subject = subject if subject.dimensions else subject_named([text[: found.start()]], [name, text])
                    start += found[0].rindex(unit)
                    check(Written(Site(walk, node), unit, reader, start=start, described=subject))


@cache
def may_be_at_fault() -> re.Pattern[str]:
    """What every fault that is reported by default has in it, so that most docstrings need not be read."""
    slips = "|".join(words("short_slips") | words("doubtful_slips"))
    return re.compile(
        rf"[°º˚℃μµ·²]|/deg|deg\w*[ _]?(?:K|kelvin)|/\w+(?:\^?\d)?[* ]?[A-Z]\b|/\w+(?:\^?\d)?\*\w|ms\W{{0,3}}[-⁻]"
        rf"|orque|nergy density|[\[( /`](?:{slips}|[kKmMgGhH](?:hz|HZ|pa|PA|wh|WH|ev|Ev|k[gWJm]h?)"
        rf"|K(?:Hz|Pa|Wh|eV|wh|cal))\b"
    )
