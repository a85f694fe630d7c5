"""The variables that OpenMDAO components declare with `add_input(name, units=...)` and `add_output`."""

import ast
import re
import warnings
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache

from dimcheck.lint.model.measures import plain
from dimcheck.lint.model.values import Measure
from dimcheck.lint.tables import table

_DECLARING = ("add_input", "add_output")
_SYMBOL = re.compile("[A-Za-z_]+")


@lru_cache(maxsize=8)
def declared_variables(text: str) -> Mapping[str, Mapping[str, Measure]]:
    """By the name of a class, the variables that it declares in one unit."""
    if not ("openmdao" in text and "units" in text and any(name in text for name in _DECLARING)):
        return {}
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return {}
    spellings: dict[str, dict[str, set[str]]] = {}
    for owner in (node for node in ast.walk(tree) if isinstance(node, ast.ClassDef)):
        for name, spelling in _declarations(owner):
            spellings.setdefault(owner.name, {}).setdefault(name, set()).add(spelling)
    return {
        owner: {name: unit for name, texts in variables.items() if len(texts) == 1 and (unit := _unit(*texts))}
        for owner, variables in spellings.items()
    }


def _declarations(owner: ast.ClassDef) -> Iterator[tuple[str, str]]:
    for node in ast.walk(owner):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr in _DECLARING:
            keywords = {keyword.arg: keyword.value for keyword in node.keywords}
            if name := _text_of(node.args[0] if node.args else keywords.get("name")):
                yield name, _text_of(keywords.get("units"))


def _text_of(node: ast.expr | None) -> str:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def _unit(spelling: str) -> Measure | None:
    """Only the symbols that are listed are read, since some of OpenMDAO's mean other units elsewhere."""
    symbols = _symbols()
    if not (words := _SYMBOL.findall(spelling)) or not all(word in symbols for word in words):
        return None
    try:
        return plain(_SYMBOL.sub(lambda word: symbols[word[0]], spelling).replace("**", "^"))
    except ValueError:
        return None


@cache
def _symbols() -> dict[str, str]:
    entry = table("keys")["openmdao"]
    return {symbol: symbol for symbol in entry["standard"].split()} | dict(entry["own"])
