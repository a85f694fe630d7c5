"""The unit that one description states: `Latitude. [degrees]`, `How far it extends (metres)`, `Tones, in Hertz`."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from dimcheck.algebra import catalogue
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.families import cycles_to_radians
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.parser import POWER_WORDS, try_read
from dimcheck.algebra.unit import Unit
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.measures import close, measure_of, plain
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.typeset import as_plain_text
from dimcheck.lint.read.words import as_temperature, noun_dimensions, readings_of, words_of
from dimcheck.lint.tables import table, word_set

_BRACKETED = re.compile(r"(?<![\w\]`)])\[([^\[\]]{0,40})\](?![_\w(]|\[[a-z]{5})")
_PARENTHESISED = re.compile(r"(?<![^\s,])\((?:in |units?:? )?((?:[^()]|\([^()]*\)){1,40})\)")
_INTRODUCED = re.compile(
    r"\b(?:[Ii]n units of|[Uu]nits? (?:of|is|are|in|=)|[Uu]nits?:|[Ii]n|(?:[Nn]umber|no\.) of|(?:[Hh]ow|this) many)"
    r"\s+(?=(\S.{0,50}))"
)
_SINCE_AN_EPOCH = re.compile(r"(?:\bas |\()([a-z]{3,}s) since\b")
# `frequency[rad/s]`, where `sleep(ms)` is code.
_TOUCHING = re.compile(
    r"(?:(?<= )(?!sqrt|log|exp)[A-Za-z]{3,}|[^\x00-\u2e7f])(?=\[([^\[\]]{1,12})\]|\(([^()]{2,12})\))"
)
_LEADING = re.compile(
    r"(?:[Tt]he |[Mm](?:ax|in)(?:imum)? |[Tt]otal )?([A-Za-z][a-z]{2,}s) "
    r"(?:to|between|before|after|until|since|above|below|elapsed|left|for|from the|into|within)\b"
)
_AFTER_COMMA = re.compile(r"^[^,]+, ([^\s,]{1,20}?)\.?$")
_AFTER_A_WORD = re.compile(
    r"\b(?!(?:per|of|to|or|the|and|use|using|not|than) )[A-Za-z]+ +([^\s,()]{2,4}?|[a-z]+s|\w+/\w+)\.?$"
)
_RANGE = re.compile(r"(?<![\w.])-?[\d.]+(?: ?(?:-|–|\.\.+) ?| to | and )\+?[\d.]*\d ?(°(?![CF])|[A-Za-zµμ/]{2,})")
_CLAUSE_END = re.compile(r"[,;:]|\.(?:\s|$)|\s[(\[]|\((?=[A-Za-z]{4,}\))|$")
# After these, the unit that was read is only part of what is meant, or one of several.
_CONTINUES = re.compile(r"(?:per|or|of|if|unless|when|times|squared|and/or|x)(?:\s|$)|[/*^×]")
_ALTERNATIVES = re.compile(r"\b(?:or|if|unless|depending|either|otherwise|same units?)\b")
_ABOUT_TEMPERATURE = re.compile(r"(?i)\btemp|thermal|dew ?point")
_NUMBER = re.compile(r"(?<![\w^*(+-])(?<!\^ )(?<!\*\* )\d|(?:^| )\([\d.]+ ?[^\W\d]")
# The name of a column or a key, which may have a unit of its own: ``Unit weight [kN/m3]``.
_QUOTED_NAME = re.compile(r"""([`'"]+)[A-Za-z][\w ,]* [\[(][^\])`]*[\])]\1""")
_PREFIX_APART = re.compile(r"\b(nano|micro|milli|centi|kilo|mega)[ -](?=[a-z]{4})")
_LONG_WORD = re.compile(r"(?<![^ ])[a-z]{4,}(?![^ ])")
_RANK = re.compile(r"\b[1-4N]-?[Dd]\b")
_OF_THE_INDEX = re.compile(r"\b(?:(?:indexed|keyed) by|[Dd]erivative .* with respect to)\b")
# How a value is shown elsewhere, or how finely it is known, is not how it is held.
_OF_ANOTHER_FORM = re.compile(
    r"\b(?:(?:shown|displayed|printed|logged|plotted|reported) (?:in|as)|as opposed to|to the nearest"
    r"|with an? (?:resolution|precision|accuracy)|in \S+ (?:range|precision|resolution))\b[^,;.()\[]*"
)
# The level of a power for each hertz, or of a gain for each kelvin, adds like any other.
_LEVEL_OF_A_DENSITY = re.compile(r"dB[Wm] ?/.+|dB ?[/-]? ?(?:K|Hz|m\^?[2²])")
# `W/mK` has a metre and a kelvin, and no millikelvin.
_RUN_TOGETHER = re.compile(r"(?<=/) ?\(?(?:m(K|degC|°C)|(K)m)\)?$|^(?:m(K)|(K)m)(?= ?/ ?W$)")
_OF_A_VISCOSITY = re.compile(r"(?<=g/)\(?(c?m)s\)?$")
# The length of an array, a multiple of a unit, and a negative power that may or may not be under the solidus.
_NO_UNIT = re.compile(r"^[NM] ?[-+] ?1$|(?<=[a-z])\*\d\d|/\w+ .*[a-z]-\d")
# People who write `W/m·K` mean both to be divisors.
_LOOSE_DIVISOR = re.compile(r"^([^/()]+)/([^/()]+(?:·|\. ?|(?<!\*)\*(?!\*))[A-Za-z°][^/()]*)$")
# A hyphen for a product, as in `J/kg-K` and `Pa-s`.
_HYPHEN = re.compile(r"(?<=[A-Za-z\d²])-(?![A-Z]+\d)(?=[A-Za-z°])")
_HYPHENATED = re.compile(r"[^-]*/|(?:m?Pa|k?N|lbf?|kg|slug)-")
# Actual, standard and normal cubic metres.
_AT_CONDITIONS = re.compile(r"\b[ASN]m(?=\^?[3³])")
_ENDS_IN_A_SPEED = re.compile(r"/(?:km/h|m/s)$")
# Beside a parsec, `h` is the Hubble parameter.
_LITTLE_H = re.compile(r"\bh\b.{0,8}[Mk]pc|[Mk]pc.{0,8}\bh\b")
_LONGEST_ENDING = 48
_LONGEST_DESCRIPTION = 1000


class StatedUnit(NamedTuple):
    measure: Measure
    text: str
    is_of_a_range: bool = False


@cache
def informal_dialect() -> Dialect:
    """The standards' dialect, with the spellings that people use in documentation."""
    standard = catalogue.standard_dialect()
    aliases, capitals = table("prose")["aliases"], word_set("prose", "capitals")

    def lookup(word: str) -> Unit | None:
        if (word.lower() if len(word) > 2 else word) in word_set("prose", "not_units"):
            return None
        # Most pairs of capitals are a prefix and a symbol, though they are written as acronyms.
        if len(word) == 2 and word.isascii() and word.isalpha() and word.isupper() and word not in capitals:
            return None
        return catalogue.parse_unit(aliases[word]) if word in aliases else standard.lookup(word)

    phrases = [*standard.phrases, *(alias for alias in aliases if " " in alias)]
    return Dialect("informal", lookup, phrases, joined_symbols=True, operator_words=True)


@lru_cache(maxsize=4096)
def stated_unit(description: str, name: str) -> StatedUnit | None:
    """The one unit that a description gives to `name`. None if it gives none, or several."""
    if len(description) > _LONGEST_DESCRIPTION:
        return None
    description = _RANK.sub("", _QUOTED_NAME.sub("", spaced(as_plain_text(description))))
    if _LITTLE_H.search(description) or "respectively" in description:
        return None
    description = _OF_ANOTHER_FORM.sub("", description)
    description = _PREFIX_APART.sub(r"\1", _OF_THE_INDEX.split(description)[0])
    words = words_of(name) + words_of(re.split(r"[.,;\[(]|\b(?:at|for|between|above|over|per|in)\b", description)[0])
    about_temperature = bool(_ABOUT_TEMPERATURE.search(description)) or TEMPERATURE in noun_dimensions(words)
    bracketed = [found for text in _BRACKETED.findall(description) if (found := _in_brackets(text, about_temperature))]
    if not bracketed and (whole := len(description) > 1 and unit_in(description.rstrip("."), about_temperature)):
        bracketed = [whole]
    candidates = [*bracketed, *_in_sentences(description, about_temperature, words)]
    candidates = candidates or [*_of_a_range(description, about_temperature, words)]
    if not candidates or any(not units_agree(candidates[0].measure, other.measure) for other in candidates[1:]):
        return None
    if not bracketed and _ALTERNATIVES.search(description) and _mentions_other_unit(description, candidates[0].measure):
        return None
    measure = candidates[0].measure
    if not word_set("prose", "settling_nouns").isdisjoint(words):
        measure = replace(measure, rivals=())
    return candidates[0]._replace(measure=as_temperature(measure, words))


def spaced(text: str) -> str:
    """With a space between a word and the bracketed unit that touches it."""
    return _TOUCHING.sub(lambda found: found[0] + " " * bool(unit_in(found[1] or found[2], False)), text)


def _among_remarks(text: str, about_temperature: bool) -> StatedUnit | None:
    """What a pair of brackets holds: `kg`, `unit: kg`, or `scalar, kg`."""
    text = re.sub(r"^[Uu]nits? ?[:=] ?|(?<=[a-z]{3})\.$", "", text.strip())
    remark, _, last = text.rpartition(", ")
    if len(last) > 1 and re.fullmatch("[a-z ]{5,}", remark) and not unit_in(remark, about_temperature):
        text = last
    return unit_in(text, about_temperature)


def _in_brackets(text: str, about_temperature: bool) -> StatedUnit | None:
    if text.strip().lower() in table("prose")["dimensionless"]:
        return StatedUnit(plain("1").at_most(Grade.WEAK), text) if text.strip() else None
    if spelled := table("prose")["in_brackets"].get(text):
        return StatedUnit(plain(spelled), text)
    return _among_remarks(text, about_temperature)


def _in_sentences(description: str, about_temperature: bool, words: list[str]) -> Iterator[StatedUnit]:
    found = [_among_remarks(text, about_temperature) for text in _PARENTHESISED.findall(description)]
    found += [unit_in(text, about_temperature) for text in _SINCE_AN_EPOCH.findall(description)]
    found += [_after_preposition(tail, about_temperature, words) for tail in _INTRODUCED.findall(description)]
    if leading := _LEADING.match(description):
        found.append(unit_in(leading[1], about_temperature))
    if (last := _AFTER_COMMA.search(description)) and last[1] != "in" and (len(last[1]) > 1 or last[1] in "msK"):
        found.append(unit_in(last[1], about_temperature))
    if (end := _AFTER_A_WORD.search(description, max(len(description) - _LONGEST_ENDING, 0))) and (
        last_word := unit_in(end[1], about_temperature)
    ):
        # With no mark before it, the last word is a unit only if the description names its quantity.
        described = words_of(description[: end.start(1)])
        is_plain = last_word.measure.kind.dimension in noun_dimensions(described) and not _NUMBER.search(description)
        is_plain = is_plain and described[-1] not in word_set("names", "amounts")
        is_word = any(end[1].lower() in word_set("prose", listing) for listing in ("not_after_in", "not_at_the_end"))
        found += [last_word] if is_plain and not (is_word or any(found)) else []
    for stated in filter(None, found):
        # One of several, `in volts or bits`, or that of a term in an equation.
        text = re.escape(stated.text.removesuffix("s"))
        if re.search(rf"\bor {text}|\({text}s?\) = \D", description):
            continue
        # A lone letter is as often a variable, so the description must name its quantity, or end with it.
        if len(stated.text) > 1 or not stated.text.isalpha() or stated.measure.kind.dimension in noun_dimensions(words):
            yield stated
        elif description.rstrip(". ").endswith(f"({stated.text})"):
            yield stated._replace(measure=stated.measure.at_most(Grade.WEAK))


def _of_a_range(description: str, about_temperature: bool, words: list[str]) -> Iterator[StatedUnit]:
    """`Delay (0-500 ms)`. The range may be that of something else."""
    for text in _RANGE.findall(description):
        is_word = text in word_set("prose", "not_after_in")
        stated = None if is_word else unit_in(text, about_temperature)
        if stated and stated.measure.kind.dimension in noun_dimensions(words):
            yield StatedUnit(stated.measure.at_most(Grade.WEAK), text, is_of_a_range=True)


def _after_preposition(tail: str, about_temperature: bool, words: list[str]) -> StatedUnit | None:
    # `in m, m, degrees` is of several values.
    listed = [unit_in(text, about_temperature) for text in tail.rstrip(". ").split(",")] if "," in tail else []
    units = [stated.measure for stated in listed if stated]
    if len(units) == len(listed) and not all(units_agree(units[0], unit) for unit in units[1:]):
        return None
    clause = _CLAUSE_END.split(tail.replace("deg. ", "deg "), maxsplit=1)[0]
    tokens = [token.strip("`") for token in clause.split()[:6]]
    for length in range(len(tokens), 0, -1):
        text = " ".join(tokens[:length])
        text = text.removesuffix(")") if text.count(")") > text.count("(") else text
        if length > 1 and tokens[length - 1] == "in":
            continue
        if (stated := unit_in(text, about_temperature)) and not _is_plain_word(stated, len(tokens) - length, words):
            rest = " ".join(tokens[length:])
            return None if _CONTINUES.match(rest) and not rest.startswith(("of the ", "of a", "of each ")) else stated
    return None


def _is_plain_word(stated: StatedUnit, words_after: int, words: list[str]) -> bool:
    """`in bar` and `in degree` give a unit only where they end a clause about a pressure or an angle."""
    if stated.text not in word_set("prose", "not_after_in"):
        return False
    is_named = stated.measure.kind.dimension in noun_dimensions(words)
    return bool(words_after) or not is_named or stated.text not in word_set("prose", "singular_units")


@lru_cache(maxsize=4096)
def unit_in(text: str, about_temperature: bool) -> StatedUnit | None:
    if not all(map(_may_be_in_a_unit, _LONG_WORD.findall(text))):
        return None
    spelled = text.strip().strip("`").removeprefix("in ").replace("° ", "°").replace("deg.", "deg ")
    spelled = " ".join(spelled.split()).replace("Degree", "degree").replace("⋅", "·").replace("∙", "·")
    if _NUMBER.search(spelled.removeprefix("1/")) or _NO_UNIT.search(spelled):
        return None
    if about_temperature:
        spelled = re.sub(r"(?<![\w°])(?<!deg )(?<!degree )(?<!degrees )([CF])\b", r"deg\1", spelled)
    spelled = "dB" if _LEVEL_OF_A_DENSITY.fullmatch(spelled) else spelled
    spelled = _HYPHEN.sub("·", spelled) if _HYPHENATED.match(spelled) else spelled
    spelled = _AT_CONDITIONS.sub("m", spelled)
    spelled = re.sub("(?<=[a-zA-Z3³])/d$", "/day", spelled)
    spelled = _RUN_TOGETHER.sub(lambda found: f"(m·{found[found.lastindex or 0]})", spelled)
    spelled = _OF_A_VISCOSITY.sub(r"(\1·s)", spelled)
    spelled = _LOOSE_DIVISOR.sub(r"\1/(\2)", spelled)
    spelled = table("prose")["respelled"].get(spelled, spelled)
    reading = try_read(spelled, informal_dialect())
    if reading is None or not reading.atoms:
        return None
    symbols = [atom.text for atom in reading.atoms]
    # These are as likely to be degrees Celsius or Fahrenheit, and metres per second, as what the standards say.
    if (
        symbols == ["S"]
        or "C" in symbols
        or "F" in symbols
        or ("ms" in symbols and reading.is_derived and "/" not in spelled)
    ):
        return None
    # In `degree N` and `deg R`, the letter says which degrees.
    is_compass = len(symbols) == 2 and symbols[0].startswith(("deg", "°")) and not re.search("/| per ", spelled)
    # In `J/kg/deg` the degree is one of temperature.
    is_of_heat = bool(re.search(r"[JW]/.*(?:deg|°)(?![ \w])", spelled))
    if is_compass or is_of_heat or (reading.unit.kind == ANGLE and about_temperature):
        return None
    others = readings_of(table("prose")["also_read_as"][spelled]) if spelled in table("prose")["also_read_as"] else ()
    # `s/km/h` may be seconds for each km/h.
    unit = measure_of(reading.unit).at_most(Grade.WEAK if _ENDS_IN_A_SPEED.search(spelled) else Grade.EXACT)
    rivals = (other if other.kind.dimension == unit.kind.dimension else other.at_most(Grade.HINT) for other in others)
    return StatedUnit(replace(unit, rivals=tuple(rivals)), text)


@lru_cache(maxsize=4096)
def _may_be_in_a_unit(word: str) -> bool:
    """Most texts have a word that is not, and asking this is far quicker than parsing them."""
    return word in _words_of_phrases() or informal_dialect().lookup(word) is not None


@cache
def _words_of_phrases() -> frozenset[str]:
    return frozenset(" ".join((*informal_dialect().phrases, *POWER_WORDS)).split())


def units_agree(left: Measure, right: Measure) -> bool:
    return (
        left.kind.dimension == right.kind.dimension
        and not cycles_to_radians(left.kind, right.kind)
        and close(left.scale or 0, right.scale or 0)
        and (left.offset == right.offset)
    )


def _mentions_other_unit(description: str, measure: Measure) -> bool:
    for word in re.findall(r"(?<![\d.] )\b(?:[A-Za-z]+/[A-Za-z]+|[A-Za-z]{2,})\b", description):
        reading = None if word == "in" else try_read(word, informal_dialect())
        other = reading and measure_of(reading.unit)
        if other and other.kind.dimension == measure.kind.dimension and not units_agree(other, measure):
            return True
    return False
