"""What the expressions in Python's own tree mention."""

import ast
import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

from dimcheck import standards
from dimcheck.lint.notation.data import words
from dimcheck.lint.skim.mentions import (
    CALL,
    TAKES,
    Chain,
    Chains,
    Mentions,
    last_names,
    numeric_members,
)
from dimcheck.lint.tables import word_set

_PASSING_BUILTINS = ("cast", "dict", "enumerate", "float", "int", "map", "next", "range", "zip")
_UNRELATED = (ast.Is, ast.IsNot, ast.In, ast.NotIn)


class ExpressionScanner:
    def __init__(self, visitors: Mapping[type, Callable[[Any, Any], Chains | None]], function: str) -> None:
        self.found, self._visitors = Mentions(), visitors
        # The name of the function that is being scanned, if any.
        self._function = function

    def visit(self, node: Any) -> Chains:
        """Gives the chains that an expression's value may come from."""
        return self._visitors.get(type(node), _CHILDREN)(self, node) or ()

    def children(self, node: Any) -> None:
        for field in node._fields:
            child = getattr(node, field, None)
            for member in child if type(child) is list else (child,):
                if isinstance(member, ast.AST):
                    self.visit(member)

    def any_of(self, nodes: Iterable[ast.AST | None]) -> list[Chain]:
        chains: list[Chain] = []
        for node in nodes:
            if node:
                chains += self._visitors.get(type(node), _CHILDREN)(self, node) or ()
        return chains

    def together(self, nodes: Iterable[ast.AST | None]) -> Chains:
        if len(chains := self.any_of(nodes)) > 1:
            self.found.meetings.append((chains, None))
        return chains

    def extended(self, chains: Chains, link: str) -> Chains:
        longer = [(*chains[0], link)] if len(chains) == 1 else [(*chain, link) for chain in dict.fromkeys(chains)]
        self.found.chains.update(longer)
        return longer

    def name(self, node: ast.Name) -> Chains:
        self.found.words.add(node.id)
        self.found.chains.add(chain := (node.id,))
        return (chain,)

    def constant(self, node: ast.Constant) -> None:
        value = node.value
        if isinstance(value, str):
            self.found.texts.add(value)
        elif isinstance(value, float) or (type(value) is int and value.bit_length() < 1000):
            self.found.numbers.add(float(value))

    def attribute(self, node: ast.Attribute) -> Chains:
        self.found.attributes.add(node.attr)
        return self.extended(self.visit(node.value), node.attr)

    def subscript(self, node: ast.Subscript) -> Chains:
        owner = self.visit(node.value)
        self.visit(index := node.slice)
        if (key := text_of(index.elts[-1] if type(index) is ast.Tuple and index.elts else index)) is None:
            # An alias of a type stands for what is in its brackets.
            return owner if self._function else [*owner, *self.visit(index)] if _is_generic(node.value) else owner
        self.found.keys.add(key)
        return [*owner, *self.extended(owner, key)]

    def call(self, node: ast.Call) -> Chains:
        callee, found = node.func, self.found
        name, chains = self._callee(callee)
        found.callees.add(name)
        if name == "super":
            return [("self",)]
        given = self.any_of(node.args)
        for keyword in node.keywords:
            given += self._keyword(keyword, name)
        if node.args:
            self._note_label(name, *node.args[:2])
            given += self._texts_given(node, name, chains)
        results = self.extended(chains, CALL)
        if type(callee) is ast.Attribute:
            found.changed.update(() if self._function else (chain[0] for chain in chains))
            if name in word_set("libraries", "functions", "adding"):
                self._bind_to(callee.value, given)
                found.meetings.append((given, [chain[:-1] for chain in chains]))
            elif name in numeric_members():
                return [*results, *given]
        if given and name in _passing():
            found.meetings.append((given, None))
            results = [*results, *given]
        if given:
            found.meetings.append((given, [(*chain, TAKES) for chain in chains]))
            for chain in results[: len(chains)]:
                found.arguments[chain] += given
        return results

    def _callee(self, node: ast.expr) -> tuple[str, Chains]:
        """What is called is no number, whatever its name."""
        if type(node) is ast.Attribute:
            return node.attr, self.extended(self.visit(node.value), node.attr)
        if type(node) is ast.Name:
            self.found.chains.add(chain := (node.id,))
            return node.id, (chain,)
        return "", self.visit(node)

    def _keyword(self, keyword: ast.keyword, callee: str) -> Chains:
        chains, found = self.visit(keyword.value), self.found
        if keyword.arg:
            found.words.add(keyword.arg)
            self._note_label(keyword.arg, keyword.value)
            if callee == "dict":
                found.rows.add(text_of(keyword.value) or "")
                self._store(keyword.arg, chains)
            elif keyword.arg == "out":
                found.changed.update(chain[0] for chain in chains)
            elif keyword.arg in word_set("showing", "describing_keys"):
                found.loose_texts.add(text_of(keyword.value) or "")
            elif keyword.arg in ("target", "fun", "func"):
                self.extended(chains, CALL)
        return chains

    def _texts_given(self, node: ast.Call, name: str, callee: Chains) -> Chains:
        """Gives the chains to the keys that the call may look up."""
        texts = [text for text in map(text_of, node.args) if text is not None]
        if not texts:
            return ()
        if name == "print":
            self.found.pieces.update(texts, (f" {text}" for text in texts))
        elif name[:1].isupper() or "conv" in name.lower():
            self.found.loose_texts.update(texts[text_of(node.args[0]) is not None :])
        elif name in word_set("libraries", "functions", "settings") or name in vars(dict):
            self.found.keys.update(texts[:2])
            return self.extended([chain[:-1] for chain in callee if len(chain) > 1], texts[0])
        return ()

    def _note_label(self, name: str, *nodes: ast.expr) -> None:
        if name in _label_words():
            inside = (inner for node in nodes for inner in ast.walk(node))
            self.found.labels.update(filter(None, map(text_of, inside)))

    def display(self, node: ast.Tuple | ast.List | ast.Set) -> Chains:
        if len(node.elts) == 2 and text_of(node.elts[0]) is not None:
            self.found.rows.add(text_of(node.elts[1]) or "")
        return self.any_of(node.elts)

    def dictionary(self, node: ast.Dict) -> Chains:
        chains: list[Chain] = []
        for key, value in zip(node.keys, node.values, strict=True):
            self.any_of([key])
            chains += (held := self.visit(value))
            if (text := text_of(key)) is not None:
                self.found.keys.add(text)
                self.found.rows.add(text_of(value) or "")
                self._note_label(text, value)
                if held:
                    self._store(text, held)
        return chains

    def operation(self, node: ast.BinOp) -> Chains:
        if (text := text_of(node.right)) is not None or text_of(node.left) is not None:
            self.found.pieces.add(text or "")
            self.any_of((node.left, node.right))
            return ()
        self.found.operators.add(type(node.op))
        return self.together((node.left, node.right))

    def comparison(self, node: ast.Compare) -> None:
        (self.any_of if isinstance(node.ops[0], _UNRELATED) else self.together)((node.left, *node.comparators))

    def unary(self, node: ast.UnaryOp) -> Chains:
        chains = self.visit(node.operand)
        return () if type(node.op) is ast.Not else chains

    def formatted(self, node: ast.JoinedStr) -> None:
        self.found.pieces.update(filter(None, map(text_of, node.values)))
        self.any_of(node.values)

    def conditional(self, node: ast.IfExp) -> Chains:
        self.visit(node.test)
        return self.any_of((node.body, node.orelse))

    def comprehension(self, node: ast.ListComp | ast.SetComp | ast.GeneratorExp | ast.DictComp) -> Chains:
        for loop in node.generators:
            self._bind(loop.target, self.visit(loop.iter))
            self.any_of(loop.ifs)
        return self.any_of((node.key, node.value) if isinstance(node, ast.DictComp) else (node.elt,))

    def _bind(self, target: ast.expr, chains: Chains) -> None:
        if isinstance(target, ast.Name):
            self.found.words.add(target.id)
            self.found.flows[target.id] += chains
            self.found.meetings.append((chains, [(target.id,)]))
        elif isinstance(target, ast.Tuple | ast.List):
            for element in target.elts:
                self._bind(element, chains)
        elif isinstance(target, ast.Starred):
            self._bind(target.value, chains)
        else:
            self.found.meetings.append((chains, stored := self.visit(target)))
            self.found.changed.update(chain[0] for chain in stored)
            self._bind_to(target, chains)

    def _bind_to(self, holder: ast.expr, chains: Chains) -> None:
        if isinstance(holder, ast.Attribute):
            self._store(holder.attr, chains, is_own=type(holder.value) is ast.Name and holder.value.id == "self")
        elif isinstance(holder, ast.Subscript):
            self._bind_to(holder.value, chains)
            if (key := text_of(holder.slice)) is not None:
                self._store(key, chains)
        elif isinstance(holder, ast.Name) and chains:
            self.found.flows[holder.id] += chains

    def _store(self, member: str, chains: Chains, is_own: bool = False) -> None:
        self.found.flows[f".{member}"] += chains
        if not is_own:
            self.found.stored_elsewhere.add(member)


_CHILDREN: Callable[[Any, Any], Chains | None] = ExpressionScanner.children


def text_of(node: ast.AST | None) -> str | None:
    return node.value if type(node) is ast.Constant and isinstance(node.value, str) else None


@cache
def _label_words() -> frozenset[str]:
    return words("label_keywords") | words("label_calls") | words("title_calls")


def _is_generic(node: ast.expr) -> bool:
    return type(node) is ast.Name or (type(node) is ast.Attribute and node.attr[0].isupper())


@cache
def _passing() -> frozenset[str]:
    """The names of library functions whose result may be made from their arguments."""
    generic = (name for name, text in standards.signatures().items() if re.search(r"\b[XYZ]\b|operator", text))
    identities = word_set("libraries", "functions", "identities")
    return frozenset((*_PASSING_BUILTINS, *last_names(generic), *last_names(identities)))
