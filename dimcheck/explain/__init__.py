"""`dimcheck explain`: what a rule, a quantity or a unit expression is."""

from difflib import get_close_matches

from dimcheck.algebra import catalogue
from dimcheck.algebra.parser import MAX_LENGTH, UnitError
from dimcheck.algebra.quantities import class_name, synonyms
from dimcheck.explain.layout import page
from dimcheck.explain.quantities import quantity_facts
from dimcheck.explain.rules import explain_group, explain_rule, rules_in
from dimcheck.explain.units import explain_unit
from dimcheck.rules import all_rules

__all__ = ["UnknownTopic", "explain"]

_SUGGESTIONS = 4


class UnknownTopic(Exception):
    """Its text says what was not understood, and suggests what may have been meant."""


def explain(what: str) -> str:
    """Explain a rule code, a category or group of rules, a quantity or a unit expression, as plain text."""
    what = what.strip()
    if not what:
        raise UnknownTopic("name a rule code, a quantity or a unit, as in `dimcheck explain torque`")
    if rule := all_rules().get(what.lower().replace("_", "-")):
        return explain_rule(rule)
    pages = [explain_group(what)] if rules_in(what) else []
    # Letter case is free in a name, but `Ph` and `pH` are not the same symbol.
    names = {_folded(word): name for word, name in synonyms().items() if len(word) > 2 or word == what}
    if name := names.get(_folded(what)):
        pages.insert(0, page(f"{name} (quantity)", quantity_facts(name)))
    try:
        pages.append(explain_unit(what))
    except UnitError as error:
        if not pages:
            raise UnknownTopic(_refusal(what, error)) from None
    return "\n\n".join(pages)


def _folded(name: str) -> str:
    return class_name(name.replace("_", " ")).lower()


def _refusal(what: str, error: UnitError) -> str:
    if len(what) > MAX_LENGTH:
        return f"cannot explain this: {error}"
    topics = {topic.lower(): topic for topic in (*all_rules(), *synonyms())}
    close = [topics[topic] for topic in get_close_matches(what.lower(), topics, _SUGGESTIONS, cutoff=0.75)]
    close += [topic for topic in topics.values() if len(what) > 3 and what.lower() in topic.lower()]
    if word := error.word:
        symbols = [symbol for symbol in catalogue.symbols() if symbol.lower() == word.lower()]
        names = get_close_matches(word.lower(), catalogue.names(), 2, cutoff=0.8)
        names += [] if symbols or names else get_close_matches(word, catalogue.symbols(), 2, cutoff=0.8)
        close += [what[: error.start] + unit + what[error.start + len(word) :] for unit in (*symbols, *names)]
    reason = "" if error.word == what or what.replace("-", "").replace(" ", "").isalpha() else f" ({error})"
    suggested = ", ".join(f"`{topic}`" for topic in [*dict.fromkeys(close)][:_SUGGESTIONS])
    advice = f"did you mean {suggested}?" if close else "try `scale-mismatch`, `torque` or `kJ/(kg K)`"
    return f"`{what}` is no rule code, quantity or unit{reason}; {advice}"
