"""What the readers and the tables make of one word, text or number, in any module."""

import ast
import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

import libcst as cst

from dimcheck import standards
from dimcheck.algebra.signatures import Signature, signature_of
from dimcheck.algebra.unit import Unit
from dimcheck.lint.model.values import Number, Reference
from dimcheck.lint.notation.readers import Place, human_reader
from dimcheck.lint.notation.triple_point import TRIPLE_POINT
from dimcheck.lint.read.comments import read_comment
from dimcheck.lint.read.conversion_names import conversions_named
from dimcheck.lint.read.docstrings import Documented, read_docstring
from dimcheck.lint.read.factors import readings_as_key
from dimcheck.lint.read.headers import unit_of_entry
from dimcheck.lint.read.library_names import KNOWN_PACKAGES, library_value
from dimcheck.lint.read.literals import SWEEPS, number_written
from dimcheck.lint.read.name_readings import may_be_read
from dimcheck.lint.read.prefix_tables import exponents_of
from dimcheck.lint.read.presumptions import keyed_functions
from dimcheck.lint.read.printed import unit_beside, unit_of_label, units_in_template
from dimcheck.lint.read.prose import stated_unit
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.read.words import readings_of, words_of
from dimcheck.lint.skim.mentions import Docstring, Mentions
from dimcheck.lint.tables import table, word_set

_UNIT_WORD = re.compile(r"(?i)unit(?!test|ed?$|s?error|s?warning)")
_UNIT_LIBRARIES = ("pint.", "unyt.", "astropy.units.", "dimcheck.")
_SUMS = frozenset((ast.Add, ast.Sub, ast.Mod))
# No factor that converts is made of these, and no offset or turn is a whole number below that.
_PLAIN_FACTORS = frozenset((0, 1, 2))
_LEAST_OFFSET = 32
_LONGEST_NAME = 100
_LONGEST_UNIT = 24


def may_have_quantities(text: str) -> bool:
    return any(word in text for word in ("units", *telling_words(), *(name.rstrip(".") for name in _UNIT_LIBRARIES)))


def has_factor(numbers: set[float]) -> bool:
    return not numbers <= _PLAIN_FACTORS


def converts_with(mentions: Mentions, numbers: set[float]) -> bool:
    """Whether the arithmetic of some code could take one of these numbers for a factor, an offset or a turn."""
    if mentions.has_product and has_factor(numbers):
        return True
    is_sum = not mentions.operators.isdisjoint(_SUMS)
    return is_sum and any(number >= _LEAST_OFFSET or not float(number).is_integer() for number in numbers)


@lru_cache(maxsize=4096)
def is_telling_number(number: float) -> bool:
    ends_sweep = any(number - stop in (0, 1) for _, stop in SWEEPS)
    return ends_sweep or number == TRIPLE_POINT or number_written(number).measure is not None


@lru_cache(maxsize=16384)
def is_telling_reference(dotted: str) -> bool:
    """Whether the tables give a library's name a unit."""
    if dotted.startswith(_UNIT_LIBRARIES) or dotted in _switched():
        return True
    value = library_value(dotted, "") if dotted.partition(".")[0] in KNOWN_PACKAGES else None
    if isinstance(value, Number):
        return value.has_pi or value.via == "conversion"
    signature = signature_of(dotted)
    return not isinstance(value, Reference | None) or (signature is not None and _has_unit(signature))


@lru_cache(maxsize=16384)
def is_known_without_source(dotted: str) -> bool:
    """The tables outrank a unit library's own source."""
    return dotted.partition(".")[0] in KNOWN_PACKAGES and library_value(dotted, "") is not None


def _has_unit(signature: Signature) -> bool:
    parameters = (*signature.positional, *signature.by_name.values(), *filter(None, [signature.rest]))
    specs = (*(parameter.spec for parameter in parameters), *signature.results)
    return any(isinstance(spec, Unit) for spec in specs)


@lru_cache(maxsize=65536)
def may_tell(name: str) -> bool:
    """Whether a name, or one inside it as in `from_km`, can have a unit."""
    if len(name) > _LONGEST_NAME:
        return False
    words = words_of(name)
    has_inner_name = name.isupper() or "from" in words or len(words) == 2
    return may_be_read(name) or bool(conversions_named(name)) or (has_inner_name and any(map(readings_of, words)))


@lru_cache(maxsize=16384)
def may_hold_unit_text(name: str) -> bool:
    return " " not in name and bool(_UNIT_WORD.search(name))


def spells_a_unit(text: str) -> bool:
    return bool(spelled_unit(text, True) or spelled_unit(text) or spelled_unit(text.replace("_", "/")))


@lru_cache(maxsize=16384)
def may_be_unit_text(text: str) -> bool:
    return 0 < len(text) <= _LONGEST_UNIT and human_reader(Place.TABLE).read(text) is not None


@lru_cache(maxsize=16384)
def is_telling_text(text: str) -> bool:
    return spells_a_unit(text) or has_unit_in_template(text) or bool(not text.isidentifier() and stated_unit(text, ""))


def has_unit_in_template(text: str) -> bool:
    return bool(("%" in text and units_in_template(text, True)) or ("{" in text and units_in_template(text, False)))


def is_beside_a_value(text: str) -> bool:
    return bool(unit_beside(text, "") or unit_beside("", text) or unit_beside("temperature ", text))


def is_axis_label(text: str) -> bool:
    return unit_of_label(text) is not None


@lru_cache(maxsize=16384)
def is_key_of_a_factor(text: str) -> bool:
    return bool(readings_as_key(text) or exponents_of(text))


@lru_cache(maxsize=4096)
def documented(docstring: Docstring) -> Documented:
    try:
        return read_docstring(cst.SimpleString(docstring.source), docstring.owner, docstring.parameters)
    except cst.CSTValidationError:
        return Documented()


def remarks_in(text: str) -> Iterator[object]:
    """Each comment as read of its own line, and the last few of a block as read of the line below."""
    above: list[str] = []
    for line in text.split("\n"):
        code, mark, comment = line.partition("#")
        if mark and not code.strip():
            above.append(comment.lstrip("#: ").rstrip("\r"))
        elif above or mark:
            name = re.split("[=:]", code, maxsplit=1)[0]
            gives_value = "=" in code or "return" in code or ":" in code.rstrip()[:-1]
            yield above and gives_value and read_comment(" ".join(above[-3:]), name)
            # The first mark may be in a string.
            yield from (read_comment(rest, name) for rest in comment.split("#") if rest)
            above = []


def entries_in(text: str, parameters: Iterable[str]) -> Iterator[object]:
    """Each line of comment, as read of a parameter."""
    return (unit_of_entry(line.strip(), parameters) for line in text.split("\n") if line.lstrip()[:1] == "#")


@cache
def telling_words() -> frozenset[str]:
    return frozenset((*table("libraries")["customary"], "Annotated"))


@cache
def telling_members() -> frozenset[str]:
    """Those that mean something on an object of any type."""
    return frozenset(
        (
            *(name.removeprefix("*.") for name in standards.signatures() if name.startswith("*.")),
            *(name for name, role in table("libraries")["members"].items() if role not in ("magnitude", "unit")),
            *word_set("libraries", "functions", "receiving"),
            *("get_type", "quantify"),
        )
    )


@cache
def _switched() -> frozenset[str]:
    return frozenset(key.partition("(")[0] for key in table("libraries")["switched"]).union(keyed_functions())
