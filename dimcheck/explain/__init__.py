"""`dimcheck explain`: what a rule, a quantity, a unit, a name or a function is to dimcheck."""

import os
import re
from difflib import get_close_matches

from dimcheck.algebra import catalogue
from dimcheck.algebra.parser import MAX_LENGTH, UnitError
from dimcheck.algebra.quantities import class_name, synonyms
from dimcheck.explain.conversions import Inconvertible, explain_conversion
from dimcheck.explain.layout import page
from dimcheck.explain.quantities import quantity_facts
from dimcheck.explain.rules import explain_group, explain_rule, rules_in
from dimcheck.explain.signatures import close_functions, explain_signature, list_signatures
from dimcheck.explain.units import explain_unit
from dimcheck.lint.results import ProjectFacts
from dimcheck.project.config.settings import Overrides, SettingsFinder
from dimcheck.project.files.disk import Disk
from dimcheck.rules import all_rules

__all__ = ["UnknownTopic", "explain", "project_facts"]

_SUGGESTIONS = 4
_FUNCTION = re.compile(r"[A-Za-z_]\w+(?:\.[A-Za-z_]\w+)+(?:\(\))?")


class UnknownTopic(Exception):
    """Its text says what was not understood, and suggests what may have been meant."""


def project_facts() -> ProjectFacts:
    """The units, suffixes and signatures of the project in the working folder. Raises `UsageError` for bad ones."""
    return SettingsFinder(Disk(), Overrides(), _validate).of_folder(os.getcwd()).facts


def explain(what: str, facts: ProjectFacts | None = None) -> str:
    """Explain a rule, a group of rules, a quantity, a unit, a conversion, a name or a function, as plain text."""
    what, facts = what.strip(), facts or ProjectFacts()
    if not what:
        raise UnknownTopic("name a rule code, a quantity or a unit, as in `dimcheck explain torque`")
    if rule := all_rules().get(what.lower().replace("_", "-")):
        return explain_rule(rule)
    if what.lower() in ("suffix", "suffixes"):
        from dimcheck.explain.names import list_suffixes

        return list_suffixes(facts)
    if signature := explain_signature(what, facts):
        return signature
    pages = [explain_group(what)] if rules_in(what) else []
    # Letter case is free in a name, but `Ph` and `pH` are not the same symbol.
    names = {_folded(word): name for word, name in synonyms().items() if len(word) > 2 or word == what}
    if name := names.get(_folded(what)):
        pages.insert(0, page(f"{name} (quantity)", quantity_facts(name)))
    try:
        conversion = None if pages else explain_conversion(what, facts)
        return conversion or "\n\n".join([*pages, explain_unit(what, facts)])
    except Inconvertible as error:
        raise UnknownTopic(str(error)) from None
    except UnitError as error:
        return "\n\n".join(pages) or _explain_code(what, facts, error)


def _explain_code(what: str, facts: ProjectFacts, error: UnitError) -> str:
    """What is no unit may be a module, or a name in the user's code."""
    if listed := list_signatures(what, facts):
        return listed
    close = _close_topics(what, facts, error) if len(what) <= MAX_LENGTH else []
    if len(what) <= MAX_LENGTH and (name := what.removesuffix("()").rpartition(".")[2]).isidentifier():
        from dimcheck.explain.names import explain_name, explain_silence

        if text := explain_name(name, facts, is_function=what.endswith("()")):
            return text
        is_slip = any(abs(len(topic) - len(what)) <= 1 for topic in close)
        if not is_slip and "." not in what and (text := explain_silence(name, facts)):
            return text
    raise UnknownTopic(_refusal(what, error, close))


def _validate(facts: ProjectFacts) -> None:
    """The linter's readers load libcst, which most topics do not need."""
    if any(facts):
        from dimcheck.lint.facts import validate

        validate(facts)


def _folded(name: str) -> str:
    return class_name(name.replace("_", " ")).lower()


def _close_topics(what: str, facts: ProjectFacts, error: UnitError) -> list[str]:
    topics = {topic.lower(): topic for topic in (*all_rules(), *synonyms(), "suffixes")}
    close = [topics[topic] for topic in get_close_matches(what.lower(), topics, _SUGGESTIONS, cutoff=0.75)]
    close += [topic for topic in topics.values() if len(what) > 3 and what.lower() in topic.lower()]
    if word := error.word:
        symbols = [symbol for symbol in catalogue.symbols() if symbol.lower() == word.lower()]
        names = get_close_matches(word.lower(), [*catalogue.names(), *facts.units], 2, cutoff=0.8)
        names += [] if symbols or names else get_close_matches(word, catalogue.symbols(), 2, cutoff=0.8)
        close += [what[: error.start] + unit + what[error.start + len(word) :] for unit in (*symbols, *names)]
    functions = close_functions(what, facts)
    return [*dict.fromkeys(functions if _FUNCTION.fullmatch(what) else close + functions)][:_SUGGESTIONS]


def _refusal(what: str, error: UnitError, close: list[str]) -> str:
    if len(what) > MAX_LENGTH:
        return f"cannot explain this: {error}"
    advice = f"did you mean {', '.join(f'`{topic}`' for topic in close)}?" if close else ""
    if _FUNCTION.fullmatch(what):
        return f"no signature is known for `{what}`; {advice or 'write one under [tool.dimcheck.signatures]'}"
    is_phrase = what.replace("-", "").replace(" ", "").isalpha() and not error.start
    reason = "" if error.word == what or is_phrase else f" ({error})"
    advice = advice or "try `scale-mismatch`, `torque`, `kJ/(kg K)`, `3 ft to m`, `delay_ms` or `time.sleep`"
    return f"`{what}` is no rule code, quantity or unit{reason}; {advice}"
