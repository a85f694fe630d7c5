"""Functions and classes. A function's body is walked once: when it is first called, or after the enclosing block."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import Literal

import libcst as cst

from dimcheck.algebra.dimension import TIME
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.unit import Unit
from dimcheck.lint.link import lookups, plots
from dimcheck.lint.link.annotations import is_number_annotation, is_object_annotation, read_annotation_of
from dimcheck.lint.link.context import Frame, Site, Walk
from dimcheck.lint.link.decorators import read_decorators
from dimcheck.lint.link.holding import check_stated
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.scopes import Scope, merge_all
from dimcheck.lint.model.claims import BY_DOCSTRING, Grade, grade_of
from dimcheck.lint.model.measures import claimed, measure_of
from dimcheck.lint.model.relations import Breach, Reach, Slot, Term
from dimcheck.lint.model.values import (
    OBJECT,
    TYPED,
    Class,
    DimensionType,
    Function,
    Instance,
    Items,
    Measure,
    Number,
    Opaque,
    Parameter,
    Record,
    Reference,
    Series,
    Tool,
    Trait,
    Value,
)
from dimcheck.lint.read.comments import read_comment, trailing_comment
from dimcheck.lint.read.docstrings import Documented, read_docstring
from dimcheck.lint.read.function_names import first_parameter_by_name, result_by_name
from dimcheck.lint.read.headers import described_in_comments
from dimcheck.lint.read.literals import angle_by_default
from dimcheck.lint.read.nouns import contradiction
from dimcheck.lint.read.prose import units_agree
from dimcheck.lint.read.words import readings_of, words_of
from dimcheck.lint.syntax import docstring_of, is_flag, last_name, parameters_of, source_of
from dimcheck.lint.tables import word_set


def finish_functions(scope: Scope) -> None:
    # Constructors go first, since they give the attributes their units.
    for function in sorted(scope.functions, key=lambda function: not function.name.endswith(("_init__", "__new__"))):
        function.finished()


def _check_descriptions(walk: Walk, body: cst.BaseSuite, documented: Documented) -> None:
    for description, text, measure in documented.stated:
        if (violation := contradiction(description, measure)) and (node := docstring_of(body)):
            entry = sum(map(len, node.value.splitlines(keepends=True)[: measure.claims[0].lines_down]))
            found = re.compile(rf"(?<!\w){re.escape(text)}(?=[\])]|\W*$)", re.MULTILINE).search(node.value, entry)
            if found:
                walk.breaches.append(
                    Breach(Site(walk, node).place, violation, measure, None, "misdescribed", None, found.span())
                )


def docstring_read(node: cst.FunctionDef) -> Documented:
    names = (parameter.name.value for parameter in parameters_of(node.params))
    own = tuple(name for name in names if name not in ("self", "cls"))
    return _read_once(docstring_of(node.body), node.name.value, own)


# A node outlasts a walk: most of a tree is kept after an edit, and parts are walked for many definitions.
_read_once = lru_cache(maxsize=4096)(read_docstring)


def documented_siblings(module: cst.Module) -> dict[str, Measure | None]:
    """The unit that all the docstrings of a module agree on for each name of a parameter."""
    classes = (node.body.body for node in module.body if type(node) is cst.ClassDef)
    nodes = (*module.body, *(member for members in classes for member in members))
    return agreed_units(docstring_read(node) for node in nodes if type(node) is cst.FunctionDef)


def agreed_units(docstrings: Iterable[Documented]) -> dict[str, Measure | None]:
    units: dict[str, Measure | None] = {}
    counts: Counter[str] = Counter()
    for documented in docstrings:
        for name, unit in documented.parameters.items():
            before = units.get(name, unit)
            counts[name] += 1
            # Functions that take an angle take it in either unit.
            is_alike = before and units_agree(before, unit) and unit.kind != ANGLE and not unit.is_weak
            if name not in units or not is_alike:
                is_usable = is_alike and len(name) > 1 and name not in word_set("names", "generic")
                # Two letters stand for many things.
                unit = unit.at_most(Grade.HINT) if len(name) < 3 else unit
                units[name] = (
                    claimed(unit, name, "sibling", unit.claims[0].node, unit.claims[0].lines_down)
                    if is_usable
                    else None
                )
    # One `timeout` in milliseconds says little of the next.
    return {name: unit for name, unit in units.items() if unit and (counts[name] > 1 or unit.kind.dimension != TIME)}


def define_function(walk: Walk, node: cst.FunctionDef) -> bool:
    walk.writing.on_definition(walk, node)
    definition = _Definition(walk, node)
    walk.scope.functions.append(definition.function)
    if definition.decoration.names.isdisjoint(("setter", "deleter")):
        walk.scope.bind(node.name.value, definition.function)
    return True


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


class _Definition:
    """One function: what its header says at once, and what its body adds when it is walked."""

    def __init__(self, walk: Walk, node: cst.FunctionDef) -> None:
        self.walk, self.node, self.scope = walk, node, walk.scope
        self.owner = walk.frame.owner if walk.scope.kind == "class" else None
        self.circumstances, self.in_context = walk.circumstances, walk.in_context
        self.nodes = parameters_of(node.params)
        self.decoration = read_decorators(walk, node, [parameter.name.value for parameter in self.nodes])
        self.documented = replace(docstring_read(node))
        if node.name.value == "__init__" and self.owner and self.scope.documented:
            self.documented.parameters = self.scope.documented.parameters | self.documented.parameters
        _check_descriptions(walk, node.body, self.documented)
        self._drop_units_that_vary()
        self.function = Function(f"{walk.scope.name}.{node.name.value}", [], None, self._binding(), self._walk_body)
        self.inside: dict[str, Value] = {}
        self.declared: dict[str, Value] = {}
        for parameter in self.nodes:
            self._read_parameter(parameter)
        self.result = self._read_result()

    def _drop_units_that_vary(self) -> None:
        """A docstring's units need not hold behind a decorator that converts, nor its angles beside `degrees=True`."""
        documented = self.documented
        if self.decoration.is_unknown and any("unit" in name for name in self.decoration.names):
            documented.parameters = {}
        flags = {node.name.value for node in self.nodes if is_flag(node.default)}
        if any(noun.kind == ANGLE for flag in flags for word in words_of(flag) for noun in readings_of(word)):
            documented.parameters = {name: unit for name, unit in documented.parameters.items() if unit.kind != ANGLE}
            documented.returns = [None if unit and unit.kind == ANGLE else unit for unit in documented.returns]

    def _binding(self) -> Literal["function", "method", "classmethod", "property"]:
        names = self.decoration.names
        if self.owner is None or "staticmethod" in names:
            return "function"
        if any(name.endswith("property") for name in names):
            return "property"
        return "classmethod" if "classmethod" in names or self.node.name.value == "__new__" else "method"

    def _read_parameter(self, parameter: cst.Param) -> None:
        walk, name, parameters = self.walk, parameter.name.value, self.node.params
        annotated = read_annotation_of(walk, parameter.annotation, name)
        if parameter.annotation:
            check_stated(Site(walk, parameter.annotation.annotation), name, annotated)
        # Other decorators convert an argument to the annotated unit. This one lets any of its dimension through.
        if "quantity_input" in self.decoration.names and isinstance(annotated, Measure) and _is_foreign(annotated):
            annotated = annotated.marked(Trait.ANY_UNIT)
        stated = self._configured(name) or self._stated(parameter, annotated)
        if self.owner and self.function.binding != "function" and parameter is self.nodes[0]:
            stated = self.owner if self.function.binding == "classmethod" else Instance(self.owner.key)
        inside, outside = self.decoration.inside.get(name, stated), self.decoration.outside.get(name, stated)
        if name not in self.decoration.outside:
            outside = self._allowing_conversion(outside)
        if isinstance(annotated, Measure | Series) and inside is annotated and not _is_foreign(annotated):
            self.declared[name] = annotated
        if parameter.default:
            default = walk.evaluate(parameter.default)
            if (
                inside is None
                and type(parameter.default) is cst.Call
                and isinstance(default, Measure)
                and default.is_read_by("help")
            ):
                inside = outside = default
            # With a quantity for its default, the unit in its docstring is only an example.
            is_described = inside is not None and inside is self.documented.parameters.get(name)
            if is_described and isinstance(default, Measure | Opaque) and default.library:
                inside = outside = None if default.library == TYPED else Opaque(default.library)
            give(Site(walk, parameter.default, parameter.default), _unless_foreign(outside), default)
        if parameter is parameters.star_kwarg:
            self.inside[name] = Record((), annotated)
            return
        is_rest = parameter is parameters.star_arg
        slot = Slot(name, None, Reach.PARAMETER, is_annotated_number=is_number_annotation(walk, parameter.annotation))
        self.inside[name] = Series(inside) if is_rest else inside or slot
        walk.introduce(parameter.name, self.node)
        walk.note(parameter.name, self.inside[name], is_binding=True)
        position: Literal["positional", "keyword", "rest"] = (
            "rest" if is_rest else "keyword" if parameter in parameters.kwonly_params else "positional"
        )
        wanted: Value = outside if isinstance(outside, Measure | Series | Items) else None
        if self.inside[name] is slot and self._is_transparent:
            wanted = slot
        self.function.parameters.append(Parameter(name, wanted, position, bool(parameter.default)))

    def _stated(self, parameter: cst.Param, annotated: Value) -> Value:
        """A declaration outranks a docstring, which outranks a name."""
        name = parameter.name.value
        if annotated is not None:
            return annotated
        if is_object_annotation(parameter.annotation) or is_flag(parameter.default):
            return OBJECT
        if name in self.documented.objects or (parameter.star and not self.walk.names.value_of(name)):
            return None
        stated = self.documented.parameters.get(name) or self.walk.names.value_of(name) or self._beside(parameter)
        is_only = len(self.nodes) == 1 + (self.function.binding != "function") and parameter is self.nodes[-1]
        if stated is None and is_only:
            stated = first_parameter_by_name(self.walk.names, self.node.name.value)
        return stated or self.walk.siblings.get(name) or angle_by_default(name, parameter.default)

    def _beside(self, parameter: cst.Param) -> Value:
        """What the parameter's comment or its option's help says, or else the docstring of the method overridden."""
        name, walk = parameter.name.value, self.walk
        if self.decoration.names and "option" in self.decoration.names and name in walk.options:
            return walk.options[name]
        comment = trailing_comment(parameter.comma) or trailing_comment(parameter.whitespace_after_param)
        if comment and (remark := read_comment(comment.value, name)) and remark.amount is None and not remark.source:
            return claimed(remark.unit, name, "comment", comment)
        if headed := described_in_comments(self.node, name):
            return headed
        inherited = self._overridden()
        wanted = (
            next((known.wanted for known in inherited.parameters if known.name == name), None) if inherited else None
        )
        return wanted if isinstance(wanted, Measure) and wanted.is_read_by(BY_DOCSTRING) else None

    def _overridden(self) -> Function | None:
        bases = self.owner.bases if self.owner and self.node.name.value != "__init__" else ()
        members = (
            known.members.get(self.node.name.value) for base in bases for known in self.walk.imports.lineage(base)
        )
        return next((member for member in members if isinstance(member, Function)), None)

    def _configured(self, name: str) -> Measure | None:
        signature = self.walk.imports.own_signatures.find(self.function.name)
        if signature is None:
            return None
        unit = signature.by_name[name].spec if name in signature.by_name else None
        unit = (
            signature.results[0]
            if not name and len(signature.results) == 1 and isinstance(signature.results[0], Unit)
            else unit
        )
        measure = measure_of(unit) if isinstance(unit, Unit) else None
        return measure and claimed(measure, name or "the result", "configuration")

    def _read_result(self) -> Value:
        """Sets what callers get, and gives what the body must return."""
        name = self.node.name.value
        stated = self._configured("") or read_annotation_of(self.walk, self.node.returns, f"{name}()")
        returns = self.documented.returns
        if isinstance(stated, Items) and not any(stated.members):
            stated = None
        if not any(returns) and (inherited := self._overridden()) and isinstance(inherited.returns, Measure):
            returns = [inherited.returns] if inherited.returns.is_read_by(BY_DOCSTRING) else returns
        if stated is None and not is_object_annotation(self.node.returns):
            stated = returns[0] if len(returns) == 1 else Items(tuple(returns)) if any(returns) else None
            if stated is None:
                is_property = self.function.binding == "property"
                stated = self.walk.names.value_of(name) if is_property else result_by_name(self.walk.names, name)
        self.function.returns = self.decoration.outside.get("", stated)
        # The body of a function whose result is `[-]` must give a pure number, but a caller may use it for any unit.
        if isinstance(stated, Measure) and stated.label == "1":
            stated = stated.citing(*(claim._replace(grade=grade_of(claim.reader)) for claim in stated.claims))
        inside = self.decoration.inside.get("", None if "" in self.decoration.outside else stated)
        return self._allowing_conversion(inside)

    def _allowing_conversion(self, value: Value) -> Value:
        """Decorators such as PlasmaPy's convert quantities by equivalencies that cannot be seen from here."""
        if not (self.decoration.is_unknown and isinstance(value, Measure) and _is_foreign(value)):
            return value
        return None if self.decoration.in_context else value.at_most(Grade.WEAK)

    def _walk_body(self) -> None:
        walk = self.walk
        saved = walk.scope, walk.frame, walk.in_context, walk.circumstances, walk.path
        walk.path = ()
        scope = walk.scope = Scope("function", self.function.name, self.scope)
        frame = walk.frame = Frame(self.result, self.owner or (saved[1].owner if saved[0] is self.scope else None))
        frame.node = self.node
        walk.in_context = self.in_context or self.decoration.in_context
        walk.circumstances = self.circumstances | self.decoration.circumstances
        walk.open_functions += 1
        scope.declared, scope.documented = self.declared, self.documented
        for name, value in self.inside.items():
            scope.bind(name, value)
        walk.run(self.node.body)
        plots.finish(walk)
        finish_functions(scope)
        walk.open_functions -= 1
        walk.scope, walk.frame, walk.in_context, walk.circumstances, walk.path = saved
        if frame.is_generator:
            self.function.returns = self.function.returns if isinstance(self.function.returns, Series) else None
        elif self._is_transparent and isinstance(self.function.returns, Opaque | None):
            self.function.returns = _as_result(merge_all(frame.returned)) or self.function.returns
        walk.note(self.node.name, self.function.returns)

    @property
    def _is_transparent(self) -> bool:
        """Whether no decorator stands between the body and its callers."""
        return not self.decoration.is_unknown and not self.decoration.outside


def _as_result(value: Value) -> Value:
    if isinstance(value, Items):
        return Items(tuple(map(_as_result, value.members)))
    if isinstance(value, Number):
        return value.measure
    return value if isinstance(value, Measure | Term | Opaque | Series | Instance | Tool | Record) else None


def _is_foreign(value: Value) -> bool:
    return isinstance(value, Measure) and value.library is not None and not value.is_typed


def _unless_foreign(value: Value) -> Value:
    return None if _is_foreign(value) else value
