"""Units from the names of functions: `km_to_miles`, `get_timeout_ms`, `sleep_ms`."""

from dimcheck.algebra.dimension import TIME
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.conversion_names import conversions_named
from dimcheck.lint.read.names import NameReader
from dimcheck.lint.read.words import as_temperature, noun_dimensions, readings_of, sure_suffixes, words_of
from dimcheck.lint.tables import word_set


def result_by_name(names: NameReader, function: str) -> Measure | None:
    if conversions := conversions_named(function):
        return (
            _cited(conversions[0].target, f"{function}()")
            if len(conversions) == 1 and not conversions[0].is_rate
            else None
        )
    words = words_of(function)
    if "from" in words:
        # What follows describes the argument.
        words = words[: words.index("from")]
        measure = names.read("_".join(words[1:] if words[:1] == ["get"] else words))
    elif len(words) == 2 and words[0] in ("to", "as", "in"):
        measure = _unit_word(names, words[1])
    elif function in word_set("names", "clocks"):
        measure = names.read(function)
    elif len(words) < 2 or words[0] in word_set("names", "setters") or function[0].isupper():
        return None
    else:
        measure = names.read(function)
    if measure is None or measure.is_noun:
        return None
    # `days_ago(3)` is named for its argument.
    if words[0] in word_set("names", "actions") or words[-1] in ("ago", "before", "after"):
        return None
    has_noun = measure.kind.dimension in noun_dimensions(words[:-1])
    is_bare = not noun_dimensions(words[:-1]) and words[0] not in ("to", "as", "in", "get")
    if is_bare and len(words[-1]) < 3 and measure.kind.dimension != TIME:
        return None  # two letters may be the initials of anything
    is_settled = has_noun and not measure.is_weak
    # With a verb of its own and no noun, the unit is as likely that of what the function works on.
    is_vague = is_bare and len(words) > 1 and len(words[-1]) > 3 and words[-1] not in word_set("names", "clocks")
    return _cited(measure, f"{function}()", Grade.STATED if is_settled else Grade.HINT if is_vague else None)


def first_parameter_by_name(names: NameReader, function: str) -> Measure | None:
    """The unit of the only argument, where the function's name gives it."""
    if conversions := conversions_named(function):
        is_plain = len(conversions) == 1 and not conversions[0].is_rate
        return _cited(conversions[0].source, f"the argument of {function}") if is_plain else None
    words = words_of(function)
    if "from" in words[:-1]:
        source = words[words.index("from") + 1 :]
        measure = _unit_word(names, source[0]) if len(source) == 1 else None
    else:
        measure = names.read(function) if words and words[0] in word_set("names", "setters") else None
    if measure and measure.is_noun:
        return None
    return measure and _cited(measure, f"the argument of {function}")


def _unit_word(names: NameReader, word: str) -> Measure | None:
    """A symbol that is too short to be a unit as a whole name is one in `to_cm` and `from_mm`."""
    is_symbol = word in word_set("names", "leading_symbols") or (len(word) == 2 and word in sure_suffixes())
    return names.read(word) or (readings_of(word)[0] if is_symbol else None)


def _cited(measure: Measure, subject: str, grade: Grade | None = None) -> Measure:
    measure = measure if measure.claims else as_temperature(measure, [*words_of(subject), "temperature"])
    return claimed(measure, subject, "function_name", grade=grade)
