"""What the table says of a quantity."""

from dimcheck import standards
from dimcheck.algebra import families
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.quantities import class_name, quantities_of, quantity


def quantity_facts(name: str) -> list[tuple[str, str]]:
    entry, (_, kind, unit) = standards.quantities()[name], quantity(name)
    return [
        ("Also called", ", ".join(entry.also)),
        ("Dimension", dimension_of(name)),
        ("SI unit", unit or "none"),
        ("Family", family_of(kind) or "none: it fits every quantity of its dimension"),
        ("Definition", "\n".join(definitions_of(name))),
        ("Standard", ", ".join(entry.items)),
        ("Does not mix with", "\n".join(strangers_of(kind))),
        ("In typed code", f"Quantity[{class_name(name)}]"),
    ]


def dimension_of(name: str) -> str:
    kind = quantity(name).kind
    return "none" if kind.is_ordinal else str(kind.dimension)


def family_of(kind: Kind) -> str:
    if kind.is_ordinal:
        return "its own"
    return ", ".join(filter(None, (kind.family, kind.variant)))


def definitions_of(name: str) -> list[str]:
    entry = standards.quantities()[name]
    if entry.ordinal:
        return ["an ordinal scale, with an order but no arithmetic"]
    origin = ["a base quantity"] if entry.base else [f"a kind of {entry.parent}"] if entry.parent else []
    return [*origin, *(f"= {equation}" for equation in entry.equations)]


def strangers_of(kind: Kind) -> list[str]:
    """One line for each other family of the dimension."""
    if kind.is_ordinal:
        return ["any other quantity"]
    others: dict[str, str] = {}
    for other in quantities_of(kind.dimension):
        if not families.fits(kind, other.kind) and not other.kind.is_ordinal:
            advice = families.advice(kind, other.kind)
            others.setdefault(family_of(other.kind), f" ({other.unit})" + (f": {advice}" if advice else ""))
    return [family + note for family, note in others.items()]
