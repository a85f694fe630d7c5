"""Explanations of rules."""

from textwrap import fill, indent

from dimcheck.explain.layout import WIDTH, page
from dimcheck.rules import PLUGIN_GROUP, Rule, all_rules


def explain_rule(rule: Rule) -> str:
    state = f"off by default; turn it on with `--extend-select {rule.group}`" if rule.group else "on by default"
    if rule.group == PLUGIN_GROUP:
        state = "reported by the mypy plugin only"
    paragraphs = [
        f"{rule.code} (category {rule.category}, {state})",
        fill(rule.summary, WIDTH),
        fill(f"Why: {rule.why}", WIDTH),
        f"Wrong:\n\n{indent(rule.wrong.rstrip(), '    ')}",
        f"Right:\n\n{indent(rule.right.rstrip(), '    ')}",
    ]
    return "\n\n".join(paragraphs + ([f"Standard: {rule.clause}"] if rule.clause else []))


def rules_in(selector: str) -> list[Rule]:
    """The rules that a category or a group turns on."""
    return [rule for rule in all_rules().values() if selector == (rule.group or rule.category)]


def explain_group(selector: str) -> str:
    return page(f"{selector} (rules)", ((rule.code, rule.summary) for rule in rules_in(selector)))
