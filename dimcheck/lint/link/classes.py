"""Classes: their bases, their members, and the fields that make their constructor."""

from typing import Literal

import libcst as cst

from dimcheck.lint.link import lookups
from dimcheck.lint.link.annotations import is_object_annotation
from dimcheck.lint.link.context import Frame, Walk
from dimcheck.lint.link.scopes import Scope
from dimcheck.lint.model.relations import Reach, Slot
from dimcheck.lint.model.values import (
    OBJECT,
    Class,
    DimensionType,
    Parameter,
    Reference,
    Value,
)
from dimcheck.lint.read.docstrings import Documented, read_docstring
from dimcheck.lint.syntax import docstring_of, last_name, source_of
from dimcheck.lint.tables import word_set


def define_class(walk: Walk, node: cst.ClassDef) -> bool:
    walk.writing.on_definition(walk, node)
    outer, name = walk.scope, node.name.value
    bases = [
        lookups.raw(walk, base.value.value if isinstance(base.value, cst.Subscript) else base.value)
        for base in node.bases
    ]
    if len(bases) == 1 and isinstance(dimension := walk.evaluate(node.bases[0].value), DimensionType):
        outer.bind(name, dimension)
        return True
    scope = Scope("class", f"{outer.name}.{name}", outer)
    owner = Class(f"{walk.module.dotted}:{scope.name.removeprefix(walk.module.dotted)}")
    base_names = [last_name(base.value) for base in node.bases]
    owner.bases = [
        _base_key(walk, base) for base, base_name in zip(bases, base_names, strict=True) if not _adds_nothing(base_name)
    ]
    walk.imports.own_classes[owner.key] = owner
    documented = read_docstring(docstring_of(node.body), name)
    scope.declared.update(documented.attributes)
    scope.documented = documented
    frame, walk.frame, walk.scope = walk.frame, Frame(owner=owner), scope
    walk.run(node.body)
    walk.frame, walk.scope = frame, outer
    members = {key: value for key, value in scope.variables.items() if isinstance(key, str)}
    owner.members = {
        key: value for key, value in (members | scope.declared).items() if (owner.key, key) not in walk.unstable
    }
    for value in members.values():
        # An attribute with no value or no known one in the class's body is one slot for all its methods.
        if type(value) is Slot and value.value is None:
            value.reach = Reach.SHARED
    owner.declared = set(scope.declared)
    decorators = {last_name(decorator.decorator) for decorator in node.decorators}
    if decorators & word_set("libraries", "decorators", "records") or set(base_names) & word_set(
        "libraries", "decorators", "record_bases"
    ):
        owner.fields = _fields(walk, node, owner, documented)
    elif documented.parameters and "__init__" not in members:
        # The constructor is made out of sight, and the class's docstring describes it.
        owner.fields = [Parameter(name, unit, "keyword") for name, unit in documented.parameters.items()]
    outer.functions += scope.functions
    outer.bind(name, owner)
    return True


def _adds_nothing(base_name: str) -> bool:
    return base_name in ("object", "ABC") or base_name in word_set("libraries", "decorators", "record_bases")


def _base_key(walk: Walk, base: Value) -> str:
    if isinstance(base, Class):
        return base.key
    instance = walk.imports.instance_of(base.dotted) if isinstance(base, Reference) else None
    return instance.owner if instance else OBJECT.owner


def _fields(walk: Walk, node: cst.ClassDef, owner: Class, documented: Documented) -> list[Parameter]:
    fields = []
    lines = [line for line in node.body.body if isinstance(line, cst.SimpleStatementLine)]
    position: Literal["positional", "keyword"] = "positional"
    for statement in (statement for line in lines for statement in line.body):
        if not isinstance(statement, cst.AnnAssign) or "ClassVar" in source_of(statement.annotation.annotation):
            continue
        name = last_name(statement.target)
        if name in documented.parameters and name not in owner.declared:
            owner.members[name] = documented.parameters[name]
            owner.declared.add(name)
        # From a field that is left out of the constructor, or marks keywords, positions can no longer be told.
        if any(word in source_of(statement) for word in ("init=", "KW_ONLY", "kw_only")):
            position = "keyword"
        by_name = None if is_object_annotation(statement.annotation) else walk.names.read(name)
        fields.append(Parameter(name, owner.members[name] if name in owner.declared else by_name, position))
    return fields
