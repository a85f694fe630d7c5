"""What a piece of unit text measures, by the names or the words around it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import fields
from functools import cache, lru_cache
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra import catalogue
from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.quantities import quantity, synonyms
from dimcheck.lint.link.context import Site
from dimcheck.lint.notation.data import spellings
from dimcheck.lint.read.words import is_spoiled, noun_dimensions, words_of
from dimcheck.lint.syntax import last_name, string_value
from dimcheck.lint.tables import word_set

_UNIT_KEYS = ("unit", "units", "attrs", "attributes", "dtype")
_DESCRIBING_KEYS = ("long_name", "standard_name", "name")
_HOLDERS = ("DataArray", "Variable", "Q_", "Quantity", "quantify", "assign_attrs", "update", "setncatts")
_PLAIN_OPERANDS = (cst.Name, cst.Attribute, cst.Subscript, cst.Call)
_LITERALS = (cst.Integer, cst.Float, cst.List, cst.Tuple, cst.UnaryOperation)
_CLAUSE_END = re.compile(r"[,;:(\[]|\. ")
_LONGEST_PHRASE = 4


class Subject(NamedTuple):
    # The name or phrase of which the text is the whole unit, and the dimensions that this may have.
    name: str = ""
    dimensions: frozenset[Dimension] = frozenset()
    own_words: frozenset[str] = frozenset()
    # Every word nearby, whether or not it names the value.
    words: frozenset[str] = frozenset()
    # False where the unit multiplies something that may already be a quantity.
    is_firm: bool = True


def subject_named(names: Sequence[str], nearby: Sequence[str] = (), is_firm: bool = True) -> Subject:
    """Names that disagree, as in `distance = speed * u.s`, say nothing."""
    telling = [(name, found) for name in names if (found := _dimensions_of(name))]
    own_words = frozenset(word for name in names for word in head_words(name)[-1:])
    words = frozenset(word for name in (*names, *nearby) for word in words_of(name))
    shared = frozenset.intersection(*(found for _, found in telling)) if telling else frozenset()
    return Subject(telling[0][0] if shared else "", shared, own_words, words, is_firm)


def head_words(phrase: str) -> list[str]:
    """The words up to the one that names the quantity: `wind speed` of `Wind speed at 10 m`."""
    words = [word.rstrip("0123456789") or word for word in words_of(_CLAUSE_END.split(phrase)[0])]
    if "per" in words or is_spoiled(words) or "/" in phrase or " or " in phrase:
        return []
    stops = word_set("names", "prepositions") | {"in", "on"}
    words = words[: next((index for index, word in enumerate(words) if index and word in stops), None)]
    while words and (words[-1] in word_set("names", "qualifiers") or words[-1] in _UNIT_KEYS):
        words.pop()
    return words


def subject_around(site: Site) -> Subject:
    """From the variable, keyword, key or function that the unit's expression is given to, and from its magnitude."""
    names: list[str] = []
    function = site.walk.scope.name.rpartition(".")[2] if site.walk.scope.kind == "function" else ""
    is_whole = is_firm = True
    calls = products = 0
    child = site.node
    for parent in ancestors(site):
        if isinstance(parent, cst.Call):
            calls += 1
            # A further call may be any function of the value.
            is_whole = is_whole and (calls == 1 or last_name(parent) in _HOLDERS)
            if is_whole:
                names += _names_in_call(parent, child)
        elif isinstance(parent, cst.BinaryOperation):
            other = parent.left if child is parent.right else parent.right
            products += 1
            is_product = isinstance(parent.operator, cst.Multiply | cst.LeftShift)
            is_whole = is_whole and products == 1 and is_product and isinstance(other, _PLAIN_OPERANDS + _LITERALS)
            is_firm = isinstance(other, _LITERALS)
            names += _names_of(other)[:1]
        elif isinstance(parent, cst.Dict):
            # A call that takes a whole dictionary, as of a map projection, need not make a value in its unit.
            calls += 1
            names += [text for key in _DESCRIBING_KEYS if (text := string_value(entry_of(parent, key) or parent))]
        elif (given := _receiving_names(parent, function)) is not None:
            names += given
            break
        child = parent
    return subject_named(names, [function], is_firm) if is_whole else subject_named([], [*names, function])


def ancestors(site: Site) -> list[cst.CSTNode]:
    """The nodes above the site's, up to its statement, nearest first."""
    statement, parents = site.walk.statement, site.walk.parents
    if statement is not None and statement not in parents:
        parents.clear()
        parents[statement] = statement
        waiting = [statement]
        while waiting:
            node = waiting.pop()
            for child in _children(node):
                parents[child] = node
                waiting.append(child)
    found, node = [], site.node
    while node in parents and node is not statement:
        found.append(node := parents[node])
    return found


def entry_of(dictionary: cst.Dict, key: str) -> cst.BaseExpression | None:
    entries = (entry for entry in dictionary.elements if isinstance(entry, cst.DictElement))
    return next((entry.value for entry in entries if string_value(entry.key) == key), None)


def _children(node: cst.CSTNode) -> Iterator[cst.CSTNode]:
    """Many times as fast as `node.children`, which copies every node that it visits."""
    for field in _expression_fields(type(node)):
        value = getattr(node, field)
        if isinstance(value, list | tuple):
            yield from value
        elif isinstance(value, cst.CSTNode) and not isinstance(value, cst.BaseSuite):
            yield value


@cache
def _expression_fields(node_type: type[cst.CSTNode]) -> list[str]:
    skipped = ("whitespace", "lpar", "rpar", "comma", "leading_lines", "lbrac", "rbrac", "dot", "equal", "orelse")
    return [field.name for field in fields(node_type) if not field.name.startswith(skipped)]


def _receiving_names(parent: cst.CSTNode, function: str) -> list[str] | None:
    """The names that a node gives to the value below it; None if it only hands the value on."""
    if isinstance(parent, cst.Arg):
        return [parent.keyword.value] if parent.keyword and parent.keyword.value not in _UNIT_KEYS else None
    if isinstance(parent, cst.DictElement):
        key = string_value(parent.key)
        return None if key in _UNIT_KEYS else [key or ""]
    if isinstance(parent, cst.Assign):
        return _names_of(parent.targets[0].target)[:1]
    if isinstance(parent, cst.AnnAssign):
        return _names_of(parent.target)[:1]
    if isinstance(parent, cst.Param | cst.FunctionDef):
        return [parent.name.value]
    if isinstance(parent, cst.Return):
        return [function]
    return [] if isinstance(parent, cst.Comparison | cst.Decorator | cst.Lambda) else None


def _names_in_call(call: cst.Call, argument: cst.CSTNode) -> list[str]:
    names = _names_of(call.func.value)[:1] if isinstance(call.func, cst.Attribute) and argument is not call.func else []
    if call.args and call.args[0] is not argument and not call.args[0].keyword:
        names += _names_of(call.args[0].value)[:1]
    described = (other.value for other in call.args if other.keyword and other.keyword.value in _DESCRIBING_KEYS)
    return names + [text for node in described if (text := string_value(node))]


def _names_of(node: cst.CSTNode) -> list[str]:
    """The names in `ds["wind"].attrs["units"]` that may say what it holds, the last one first."""
    names = []
    while isinstance(node, cst.Attribute | cst.Subscript):
        index = node.slice[0].slice if isinstance(node, cst.Subscript) else None
        names.append(string_value(index.value) if isinstance(index, cst.Index) else last_name(node))
        node = node.value
    names.append(node.value if isinstance(node, cst.Name) else None)
    return [name for name in names if name and name not in _UNIT_KEYS]


@lru_cache(maxsize=4096)
def _dimensions_of(name: str) -> frozenset[Dimension]:
    words = head_words(name)
    for length in range(min(_LONGEST_PHRASE, len(words)), 0, -1):
        phrase = " ".join(words[-length:])
        found = {catalogue.parse_unit(text).kind.dimension for text in spellings()["subjects"].get(phrase, ())}
        if not found and phrase in synonyms():
            found = {quantity(phrase).kind.dimension}
        # Angles and counts are written in too many ways to tell anything.
        if found := found | noun_dimensions([phrase]):
            return frozenset(dimension for dimension in found if not dimension.is_one)
    return frozenset()
