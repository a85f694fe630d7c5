"""The rule reference and the quantity reference under `docs/`."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from dimcheck import standards
from dimcheck.algebra.quantities import class_name, quantity
from dimcheck.explain.quantities import definitions_of, dimension_of, family_of, strangers_of
from dimcheck.rules import Rule, all_rules

_NOTICE = "<!-- Generated from {source} by `python -m dimcheck.generate`. Do not edit. -->"
_RULES_INTRODUCTION = """\
`dimcheck explain CODE` prints the same text. A finding is an error where the code computes a wrong number, raises or
mixes kinds, and a warning where it rests on a docstring or a guess, or only breaks a writing rule. The rules of the
`style` group are off until they are selected: see [writing rules and fixes](notation.md)."""
_QUANTITIES_INTRODUCTION = """\
Each name, and each synonym, is a type in `dimcheck.dimensions` and a topic of `dimcheck explain`:

```python
from dimcheck import Quantity
from dimcheck.dimensions import Torque
from dimcheck.units import N, m

preload: Quantity[Torque] = 40 * N * m
```

Dimensions are powers of L (length), M (mass), T (time), I (current), Θ (temperature), N (amount of substance) and
J (luminous intensity). Quantities of one dimension mix unless their families differ; one without a family fits them
all. Definitions are about dimensions only, so derivatives and vector products are written as quotients and products."""


def files() -> dict[str, str]:
    pages = {"docs/rules.md": _rules_page(), "docs/quantities.md": _quantities_page()}
    return {path: "\n\n".join(blocks) + "\n" for path, blocks in pages.items()}


def _rules_page() -> Iterator[str]:
    yield from (_NOTICE.format(source="dimcheck/rules/"), "# Rules", _RULES_INTRODUCTION)
    rules = sorted(all_rules().values(), key=lambda rule: (rule.group or "", rule.category == "notation"))
    for group, members in groupby(rules, lambda rule: rule.group):
        yield f"## The `{group}` group" if group else "## On by default"
        listed = list(members)
        rows = ((f"[`{rule.code}`](#{rule.code})", rule.category, rule.summary) for rule in listed)
        yield _table(("Code", "Category", "Reports"), rows)
        yield from map(_rule_section, listed)


def _rule_section(rule: Rule) -> str:
    return "\n\n".join(
        [
            f"### {rule.code}",
            f"{rule.summary} {rule.why}" + (f" ({rule.clause})" if rule.clause else ""),
            f"Wrong:\n\n```python\n{rule.wrong}```",
            f"Right:\n\n```python\n{rule.right}```",
        ]
    )


def _quantities_page() -> Iterator[str]:
    yield from (_NOTICE.format(source="dimcheck/standards/"), "# Quantities", _QUANTITIES_INTRODUCTION)
    kinds = {family_of(kind): kind for name in standards.quantities() if (kind := quantity(name).kind).family}
    yield "## Families that do not mix"
    rows = (
        (family, str(kind.dimension), "; ".join(line.partition(" (")[0] for line in strangers))
        for family, kind in kinds.items()
        if not kind.is_ordinal and (strangers := strangers_of(kind))
    )
    yield _table(("Family", "Dimension", "Does not mix with"), rows)
    for part, entries in groupby(standards.quantities().values(), lambda entry: entry.part):
        yield "## " + part.lstrip("0123456789-").replace("-", " ").capitalize()
        yield _table(("Type", "Dimension", "SI unit", "Family", "Definition", "Item"), map(_quantity_row, entries))


def _quantity_row(entry: standards.QuantityEntry) -> Sequence[str]:
    named = quantity(entry.name)
    types = ", ".join(f"`{name}`" for name in dict.fromkeys(map(class_name, (entry.name, *entry.also))))
    definition = "; ".join(f"`{line}`" if line.startswith("=") else line for line in definitions_of(entry.name))
    return types, dimension_of(entry.name), named.unit or "", family_of(named.kind), definition, ", ".join(entry.items)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))
