"""Python's own functions that do more to a value than a signature can say."""

import math
from collections.abc import Callable

from dimcheck.lint.link import kindred, operators
from dimcheck.lint.link.arguments import pass_arguments
from dimcheck.lint.link.context import Call
from dimcheck.lint.link.counts import give_count
from dimcheck.lint.link.quantities import objects
from dimcheck.lint.link.scopes import element_of, merge
from dimcheck.lint.model.measures import claimed, plain
from dimcheck.lint.model.relations import Term
from dimcheck.lint.model.values import (
    ABSENT,
    BYTES,
    OBJECT,
    Function,
    Instance,
    Items,
    Measure,
    Number,
    Parameter,
    Record,
    Series,
    Text,
    Value,
    is_bare,
)
from dimcheck.lint.read.literals import sweep
from dimcheck.lint.read.prose import stated_unit
from dimcheck.lint.syntax import last_name


def _to_float(made: Call) -> Value:
    value = made.positional[0].value if len(made.positional) == 1 else None
    if isinstance(value, Measure) and value.library:
        return objects.to_number(made.site, value, f"{last_name(made.node.func)}()")
    if isinstance(value, Text):
        return Number(math.inf) if value.value.lower().lstrip("+-") in ("inf", "infinity", "nan") else None
    return value if isinstance(value, Measure | Number | Term) else None


def _to_text(made: Call) -> Value:
    made.walk.frame.stringified = made.argument(0)
    return OBJECT


def _prompted(made: Call) -> Value:
    """`input("Tilt in degrees: ")`, which is made a number next."""
    prompt = made.argument(0)
    stated = prompt and type(prompt.value) is Text and stated_unit(prompt.value.value.strip(" :?>=\n"), "")
    return claimed(stated.measure, "the answer", "printed", made.node) if stated else None


def _length(made: Call) -> Value:
    is_bytes = made.positional and made.positional[0].value == BYTES
    return claimed(plain("B"), "len()", "bytes") if is_bytes else Number(None, via="count")


def _divmod(made: Call) -> Value:
    if len(made.positional) != 2:
        return None
    left, right = (argument.value for argument in made.positional)
    # What is left over from whole ones is a fraction, to be put in a smaller unit.
    if type(right) is Number and right.value == 1 and is_bare(left):
        return Items((left, None))
    remainder = operators.apply(made.site, "%", left, right)
    quotient = None if operators.library_of(left, right) else operators.apply(made.site, "//", left, right)
    return Items((quotient, remainder))


def _range(made: Call) -> Value:
    bounds = [argument.value for argument in made.positional[:2]]
    if len(made.positional) == 1:
        give_count(made.site_of(made.positional[0]), None, bounds[0])
    unit = (sweep(bounds) or merge(bounds[0], bounds[-1])) if bounds else None
    return Series(unit if is_bare(unit) and len(bounds) == 2 else None)


def _super(made: Call) -> Value:
    owner = made.walk.frame.owner
    return Instance(owner.bases[0]) if owner and len(owner.bases) == 1 else None


def _dict(made: Call) -> Value:
    if len(made.node.args) == len(made.positional) == 1 and type(made.positional[0].value) is Record:
        return made.positional[0].value
    pass_arguments(made, ())
    for name, argument in made.keywords.items():
        kindred.note_written(made.site_of(argument), f"[{name!r}]", argument.value)
    fields = tuple((name, argument.value) for name, argument in made.keywords.items())
    return None if made.positional or made.has_unpacking else Record(fields, ABSENT)


def _named_tuple(made: Call) -> Value:
    """Its fields are parameters, and are read by their names."""
    given = made.argument(1, "field_names")
    members = given.value.members if given and isinstance(given.value, Items) else [given and given.value]
    texts = [member.value for member in members if type(member) is Text]
    names = " ".join(texts).replace(",", " ").split() if len(texts) == len(members) else []
    return Function("namedtuple", [Parameter(name, made.walk.names.value_of(name)) for name in names])


def _elements(made: Call) -> tuple[Value, ...]:
    return tuple(element_of(argument.value) for argument in made.positional)


BUILTINS: dict[str, Callable[[Call], Value]] = {
    "builtins.float": _to_float,
    "builtins.int": _to_float,
    "builtins.str": _to_text,
    "builtins.input": _prompted,
    "builtins.len": _length,
    "builtins.divmod": _divmod,
    "builtins.range": _range,
    "builtins.super": _super,
    "builtins.dict": _dict,
    "builtins.zip": lambda made: None if made.has_unpacking else Series(Items(_elements(made))),
    "builtins.enumerate": lambda made: Series(Items((None, *_elements(made)[:1]))),
    "builtins.next": lambda made: _elements(made)[0] if len(made.positional) == 1 else None,
    "collections.namedtuple": _named_tuple,
    "typing.cast": lambda made: made.positional[1].value if len(made.positional) == 2 else None,
}
