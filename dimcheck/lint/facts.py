"""A project's own units, suffixes and signatures, read from its configuration."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from dimcheck.algebra import parser
from dimcheck.algebra.catalogue import standard_dialect
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.signatures import Signature, parse_signature
from dimcheck.algebra.unit import Unit
from dimcheck.lint.model.measures import measure_of
from dimcheck.lint.model.values import Measure
from dimcheck.lint.results import ProjectFacts

Pairs = tuple[tuple[str, str], ...]


class OwnFacts(NamedTuple):
    definitions: Pairs
    suffixes: Mapping[str, Measure | None]
    signatures: Mapping[str, Signature]
    with_style: bool = False


def validate(facts: ProjectFacts) -> None:
    """Raises `ValueError`, with a one-line reason, for the first entry that cannot be read."""
    read_facts(facts)


def read_facts(facts: ProjectFacts) -> OwnFacts:
    own = _read(tuple(facts.units.items()), tuple(facts.suffixes.items()), tuple(facts.signatures.items()))
    return own._replace(with_style=facts.with_style)


@lru_cache(maxsize=64)
def extended(base: Dialect, definitions: Pairs) -> Dialect:
    """A dialect with a project's units. One whose definition cannot be read is unknown, even if `base` has the word."""
    if not definitions:
        return base
    own: dict[str, Unit | None] = {}

    def lookup(word: str) -> Unit | None:
        singular = word.removesuffix("s")
        return own[word] if word in own else base.lookup(word) or own.get(singular)

    dialect = replace(base, lookup=lookup)
    for name, text in definitions:
        unit = _defined(text, replace(dialect)) or _defined(text, standard_dialect())
        own[name] = unit and unit.named(name)
    return dialect


def _defined(text: str, dialect: Dialect) -> Unit | None:
    if text.startswith("[") and text.endswith("]") and text[1:-1].isidentifier():
        return Unit(Kind(Dimension({text[1:-1]: 1})))
    reading = parser.try_read(text, dialect) if text else None
    return reading.unit if reading and not reading.shifted_atoms else None


@lru_cache(maxsize=16)
def _read(units: Pairs, suffixes: Pairs, signatures: Pairs) -> OwnFacts:
    dialect = extended(standard_dialect(), units)
    for name, text in units:
        if not name.isidentifier() or dialect.lookup(name) is None:
            raise ValueError(f'units: cannot read {name} = {text!r}; write a unit such as "640 kg", or "[money]"')
    own_suffixes: dict[str, Measure | None] = {}
    for suffix, text in suffixes:
        if not f"_{suffix}".isidentifier() or not suffix.strip("_"):
            raise ValueError(f"suffixes: {suffix!r} cannot end a name")
        try:
            own_suffixes[suffix.lstrip("_")] = measure_of(parser.read(text, dialect).unit) if text else None
        except parser.UnitError as error:
            raise ValueError(f"suffixes: cannot read {suffix} = {text!r}: {error}") from None
    own_signatures = {}
    for name, text in signatures:
        try:
            own_signatures[name] = parse_signature(text, dialect)
        except ValueError as error:
            raise ValueError(f"signatures: cannot read {name} = {text!r}: {error}") from None
    return OwnFacts(units, own_suffixes, own_signatures)
