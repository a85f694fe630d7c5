"""What a function's signature asks of its arguments, and gives."""

from difflib import get_close_matches

from dimcheck import standards
from dimcheck.algebra.signatures import ObjectResult, Parameter, Result, parse_signature
from dimcheck.algebra.unit import UNIT_ONE, Unit
from dimcheck.explain.layout import page
from dimcheck.explain.reading import project_dialect
from dimcheck.lint.results import ProjectFacts

_USUAL_IMPORTS = {"np": "numpy", "pd": "pandas", "plt": "matplotlib.pyplot", "sp": "scipy", "xr": "xarray"}
_OPERATORS = {
    "*+": "that of x * y + z",
    "product": "that of the product of the elements",
    "each": "one for each argument, in that argument's unit",
}


def explain_signature(what: str, facts: ProjectFacts) -> str | None:
    name = _qualified(what)
    known = _all_signatures(facts)
    # Some members are trusted on any object.
    if name not in known and "." in name and f"*.{name.rpartition('.')[2]}" in known:
        name = f"*.{name.rpartition('.')[2]}"
    if name not in known:
        return None
    signature = parse_signature(known[name], project_dialect(facts) if name in facts.signatures else None)
    parameters = [*signature.by_name.values(), *filter(None, [signature.rest])]
    takes = [f"{'*' * (one is signature.rest)}{one.name}: {_wanted(one)}" for one in parameters if one.spec]
    if operator := signature.operator:
        takes, gives = [], _OPERATORS.get(operator, f"that of x {operator} y, which is checked as that operator is")
    else:
        gives = "; ".join(map(_given, signature.results))
    rows = [
        ("Takes", "\n".join(takes)),
        ("Gives", f"a tuple: {gives}" if len(signature.results) > 1 else gives or "nothing with a unit"),
        ("Written", f'"{name}" = "{known[name]}"'),
        ("From", "[tool.dimcheck.signatures]" if name in facts.signatures else "dimcheck's table"),
    ]
    return page(f"{name} (signature)", rows)


def list_signatures(what: str, facts: ProjectFacts) -> str | None:
    """Those of a module or a class."""
    prefix = f"{_qualified(what)}."
    rows = sorted((name, text) for name, text in _all_signatures(facts).items() if name.startswith(prefix))
    rows = [(name.removeprefix(prefix), text or "no units") for name, text in rows]
    return page(f"{prefix[:-1]} (signatures)", rows) if rows else None


def close_functions(what: str, facts: ProjectFacts) -> list[str]:
    name, known = _qualified(what), _all_signatures(facts)
    if "." in name:
        return get_close_matches(name, known, cutoff=0.85)
    is_word = len(name) > 2
    return sorted((one for one in known if is_word and one.endswith(f".{name}")), key=lambda one: (len(one), one))


def _all_signatures(facts: ProjectFacts) -> dict[str, str]:
    return {**standards.signatures(), **facts.signatures}


def _qualified(what: str) -> str:
    top, dot, rest = what.removesuffix("()").partition(".")
    return _USUAL_IMPORTS.get(top, top) + dot + rest


def _wanted(parameter: Parameter) -> str:
    if isinstance(parameter.spec, Unit):
        return _given(parameter.spec)
    return (
        f"a difference of two values in {parameter.spec}" if parameter.is_difference else f"any unit {parameter.spec}"
    )


def _given(result: Result) -> str:
    if result is None:
        return "no unit"
    if isinstance(result, Unit):
        return "a pure number" if result == UNIT_ONE else str(result)
    if isinstance(result, ObjectResult):
        return f"a {result.owner}; `dimcheck explain {result.owner}` says more"
    factors = (
        ("a difference in " * is_difference) + variable + ("" if exponent == 1 else f"^({exponent})")
        for variable, exponent, is_difference in result
    )
    return " times ".join(factors)
