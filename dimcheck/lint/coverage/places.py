"""The places in a module where an annotation could declare a unit."""

from collections.abc import Container, Iterator, Sequence
from typing import Literal, NamedTuple

import libcst as cst

from dimcheck.lint.results import DeclarationKind
from dimcheck.lint.syntax import dotted_name, last_name, parameters_of
from dimcheck.lint.tables import word_set

# The dotted name of a scope, and a name in it. A function's result is under its name and `()`.
Key = tuple[str, str]


class Declarable(NamedTuple):
    kind: DeclarationKind
    # The name or the `self.name` that is given a value, or the function's name.
    target: cst.BaseExpression
    # The annotation replaces `anchor`, follows it, or takes a line of its own above it.
    how: Literal["replacing", "after", "above"]
    anchor: cst.CSTNode
    # What it is first given.
    source: cst.BaseExpression | None = None


class Places:
    def __init__(self, module: cst.Module, dotted: str, shared_names: Container[str]) -> None:
        self.found: dict[Key, Declarable] = {}
        self.classes: set[str] = set()
        # A name under `global` or `nonlocal` cannot be annotated, and is not followed.
        self._shared_names = shared_names
        self._block(module.body, dotted, "constant", None)

    def _block(self, body: Sequence[cst.CSTNode], scope: str, kind: DeclarationKind, owner: str | None) -> None:
        """`owner` is the class of `self`."""
        # The constructor is where an attribute is best declared.
        for statement in sorted(body, key=_is_later_method):
            if isinstance(statement, cst.FunctionDef):
                self._function(statement, scope, scope if kind == "attribute" else owner)
            elif isinstance(statement, cst.ClassDef):
                self.classes.add(name := f"{scope}.{statement.name.value}")
                self._block(statement.body.body, name, "attribute", None)
                if statement.decorators or any(map(_has_fields, statement.bases)):
                    self._drop_plain_members(name)
            else:
                for place in _bindings(statement, kind):
                    self._bound(place, scope, owner)
                for inner in _blocks(statement):
                    self._block(inner.body, scope, kind, owner)

    def _drop_plain_members(self, owner: str) -> None:
        """In a dataclass or the like, an annotation would turn a constant into a field."""
        for key, place in list(self.found.items()):
            is_plain = place.kind == "attribute" and type(place.target) is cst.Name and place.how != "replacing"
            if key[0] == owner and is_plain:
                del self.found[key]

    def _bound(self, place: Declarable, scope: str, owner: str | None) -> None:
        target = place.target
        if isinstance(target, cst.Name) and target.value not in self._shared_names:
            is_constant = place.kind != "constant" or target.value.isupper()
            self.found.setdefault((scope, target.value), place if is_constant else place._replace(kind="variable"))
        elif owner and isinstance(target, cst.Attribute) and dotted_name(target.value) == "self":
            self.found.setdefault((owner, target.attr.value), place._replace(kind="attribute"))

    def _function(self, node: cst.FunctionDef, outer: str, owner: str | None) -> None:
        scope, starred = f"{outer}.{node.name.value}", (node.params.star_arg, node.params.star_kwarg)
        for parameter in parameters_of(node.params):
            if parameter not in starred and parameter.name.value not in ("self", "cls"):
                place = _annotated("parameter", parameter.name, parameter.annotation, parameter.name)
                self.found.setdefault((scope, parameter.name.value), place)
        if not (node.name.value.startswith("__") or (node.returns and last_name(node.returns.annotation) == "None")):
            place = _annotated("result", node.name, node.returns, node.params)
            self.found.setdefault((outer, f"{node.name.value}()"), place)
        self._block(node.body.body, scope, "variable", owner)


def _annotated(kind: DeclarationKind, name: cst.Name, old: cst.Annotation | None, before: cst.CSTNode) -> Declarable:
    return Declarable(kind, name, "replacing", old.annotation) if old else Declarable(kind, name, "after", before)


def _has_fields(base: cst.Arg) -> bool:
    name = last_name(base.value)
    return name.endswith("Enum") or name in word_set("libraries", "decorators", "record_bases")


def _is_later_method(statement: cst.CSTNode) -> bool:
    return isinstance(statement, cst.FunctionDef) and statement.name.value != "__init__"


def _bindings(statement: cst.CSTNode, kind: DeclarationKind) -> Iterator[Declarable]:
    if isinstance(statement, cst.For):
        yield from (Declarable(kind, target, "above", statement) for target in _unpacked(statement.target))
    for small in statement.body if isinstance(statement, cst.SimpleStatementLine) else ():
        if isinstance(small, cst.AnnAssign):
            yield Declarable(kind, small.target, "replacing", small.annotation.annotation, small.value)
        elif isinstance(small, cst.Assign):
            targets = [target for one in small.targets for target in _unpacked(one.target)]
            if targets == [small.targets[0].target] and len(small.targets) == 1 and not targets[0].lpar:
                yield Declarable(kind, targets[0], "after", targets[0], small.value)
            else:
                yield from (Declarable(kind, target, "above", statement) for target in targets)


def _unpacked(target: cst.BaseExpression) -> Iterator[cst.BaseExpression]:
    if isinstance(target, cst.Tuple | cst.List):
        for element in target.elements:
            yield from _unpacked(element.value) if isinstance(element, cst.Element) else ()
    else:
        yield target


def _blocks(statement: cst.CSTNode) -> Iterator[cst.BaseSuite]:
    """The bodies of a compound statement and of its clauses."""
    waiting = [statement]
    for clause in waiting:
        if isinstance(body := getattr(clause, "body", None), cst.BaseSuite):
            yield body
        waiting += [*getattr(clause, "handlers", ()), *getattr(clause, "cases", ())]
        waiting += filter(None, (getattr(clause, part, None) for part in ("orelse", "finalbody")))
