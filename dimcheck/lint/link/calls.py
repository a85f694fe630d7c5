"""Calls: of a project's functions and classes, of libraries, and of callees known only by their names."""

import libcst as cst

from dimcheck.algebra.signatures import signature_of
from dimcheck.lint.link import attributes, bindings, callbacks, lookups, methods, operators, plots, showing
from dimcheck.lint.link.arguments import gives_a_ratio, has_rescaled_argument, pass_arguments, switches_units
from dimcheck.lint.link.builtins import BUILTINS
from dimcheck.lint.link.context import Argument, Call, Site, Walk
from dimcheck.lint.link.declarations import declared_by
from dimcheck.lint.link.own_calls import described_call
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.quantities import members, typed
from dimcheck.lint.link.remarks import has_comment_after, remarked_argument, remarked_element, starts_its_line
from dimcheck.lint.link.signatures import call_signature
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.relations import SOME_MULTIPLE, Applied, Circumstance, Slot, Term
from dimcheck.lint.model.values import (
    OBJECT,
    TYPED,
    Bound,
    Class,
    Declared,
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
    Text,
    Tool,
    Value,
    is_bare,
)
from dimcheck.lint.read.function_names import first_parameter_by_name, result_by_name
from dimcheck.lint.read.library_names import customary_tool
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.syntax import last_name
from dimcheck.lint.tables import word_set

# Walking a callee's body from inside its caller's nests Python's own stack.
_DEEPEST_CALLEE = 25
_DEEPEST_RESULT = 2


def call(walk: Walk, node: cst.Call) -> Value:
    callee = node.func
    name = last_name(callee) if type(callee) is not cst.Call else ""
    receiver, is_method = None, False
    if type(callee) is cst.Attribute:
        receiver = lookups.raw(walk, callee.value)
        is_method = not isinstance(receiver, (Reference, Tool, Class, Instance))
        target = None if is_method else _callable_member(Site(walk, callee), receiver, name)
    else:
        target = lookups.raw(walk, callee)
    if name in word_set("libraries", "silence", "expecting_failure"):
        with walk.under(Circumstance.MEANT_TO_FAIL):
            made = _with_arguments(walk, node)
    else:
        made = _with_arguments(walk, node)
        walk.writing.on_call(made, name)
        showing.on_call(made, receiver, name, is_quantity=isinstance(target, Tool))
        plots.on_call(made, name)
    if made.keywords and (axes := plots.polar_axes(made, name)):
        return axes
    if declared := declared_by(made, name):
        return declared
    if "args" in made.keywords:
        callbacks.call_back(made)
    callbacks.pass_on(made, name)
    if "out" in made.keywords:
        bindings.forget(walk, made.keywords["out"].node)
    if "dtype" in made.keywords and methods.is_type_of_no_number(made.keywords["dtype"].value):
        return OBJECT
    if described := described_call(made, target, receiver, name):
        return described.result
    if is_method or (isinstance(receiver, Instance) and target is None):
        return methods.call_method(made, receiver, name)
    result = call_value(made, target, name)
    return methods.getter_slot(made, receiver, name) if result is None and type(receiver) is Instance else result


def _setting(made: Call) -> Value:
    """`getenv("DELAY_MS")` and `parser.getint("net", "delay_ms")` read a key, which is read like a name."""
    keys = [given.value.value for given in made.positional[:2] if type(given.value) is Text]
    units = (made.walk.names.value_of(key) for key in reversed(keys))
    return next((unit for unit in units if unit and not unit.is_noun), None)


def _callable_member(site: Site, owner: Value, name: str) -> Value:
    if (
        isinstance(owner, Instance)
        and lookups.library_member(site.walk, owner, name)
        and not any(name in known.members for known in site.walk.imports.lineage(owner.owner))
    ):
        return None
    member = (
        attributes.member_of_class(site, owner, name)
        if isinstance(owner, Instance)
        else lookups.member_of(site, owner, name)
    )
    return (
        member
        if member is not None and not isinstance(member, Reference)
        else customary_tool(name, site.walk.text) or member
    )


def _with_arguments(walk: Walk, node: cst.Call) -> Call:
    positional: list[Argument] = []
    keywords: dict[str, Argument] = {}
    trailing: list[Argument] = []
    has_unpacking = False
    for argument in node.args:
        value = remarked_argument(walk, node, argument.value, walk.evaluate(argument.value))
        if has_comment_after(argument) and (
            argument.keyword or (not argument.star and starts_its_line(node, argument))
        ):
            site, name = Site(walk, argument.value, argument.value), last_name(argument.keyword)
            value = remarked_element(site, name, value, argument.comma, argument.whitespace_after_arg)
        evaluated = Argument(argument.value, value)
        if argument.keyword:
            keywords[argument.keyword.value] = evaluated
        elif argument.star:
            has_unpacking = True
            trailing = []
        else:
            (trailing if has_unpacking else positional).append(evaluated)
    return Call(walk, node, positional, keywords, has_unpacking, trailing)


def call_value(made: Call, target: Value, name: str) -> Value:
    if isinstance(target, Tool):
        is_typed = target.library.name == "dimcheck"
        return typed.call_typed(made, target.name) if is_typed else members.call_tool(made, target)
    if isinstance(target, Function | Bound):
        function = target.function if isinstance(target, Bound) else target
        return _call_function(made, function, skip_first=isinstance(target, Bound))
    if isinstance(target, Class):
        _construct(made, target)
        return Instance(target.key)
    if isinstance(target, Declared) and len(made.positional) == 1:
        return target.value
    if isinstance(target, Reference):
        if special := callbacks.OF_FUNCTIONS.get(target.dotted) or BUILTINS.get(target.dotted):
            return special(made)
        if target.dotted in word_set("libraries", "functions", "identities"):
            is_kept = made.positional and _is_kept(made.positional[0].value) and "deriv" not in made.keywords
            return made.positional[0].value if is_kept else None
        if target.dotted.startswith("scipy.") and name in word_set("libraries", "functions", "interpolators"):
            values = made.argument(1, "y")
            return Function(name, [], values.value) if values and is_bare(values.value) else None
        if target.dotted in word_set("libraries", "functions", "jitters") and all(map(_is_about_one, made.positional)):
            return None if made.keywords or made.has_unpacking else Slot(SOME_MULTIPLE)
        if signature := signature_of(target.dotted):
            return call_signature(made, target.dotted, signature)
        name = target.dotted.rpartition(".")[2]
    return call_unknown(made, name)


def _is_about_one(argument: Argument) -> bool:
    return type(argument.value) is Number and abs(argument.value.value or 0) <= 2 and argument.value.via == "literal"


def _is_kept(value: Value) -> bool:
    return isinstance(value, Items | Series) or is_bare(value) or (isinstance(value, Measure) and value.is_typed)


def _call_function(made: Call, function: Function, skip_first: bool) -> Value:
    if made.walk.open_functions < _DEEPEST_CALLEE:
        function.finished()
    parameters = function.parameters[1:] if skip_first else function.parameters
    arguments = pass_arguments(made, parameters, gives_a_ratio(function))
    if made.keywords and switches_units(made) and is_bare(function.returns):
        return None
    # A formula passes on the scale of its argument, whatever unit its result is said to have.
    if isinstance(function.returns, Measure) and not function.returns.library and has_rescaled_argument(made):
        return function.returns.at_most(Grade.HINT)
    return _copied(made, function.returns or _converted_by_text(made, function.name.rpartition(".")[2]), arguments)


def _copied(made: Call, value: Value, arguments: dict[Slot, Value], depth: int = 0) -> Value:
    """A callee's result, with this call's arguments for the parameters in it."""
    if isinstance(value, Term):
        return made.walk.state(Applied(value, arguments, made.site.place))
    if depth > _DEEPEST_RESULT:
        return None
    if isinstance(value, Items):
        return Items(tuple(_copied(made, member, arguments, depth + 1) for member in value.members))
    if isinstance(value, Series):
        return Series(_copied(made, value.element, arguments, depth + 1))
    if isinstance(value, Record):
        fields = tuple((key, _copied(made, member, arguments, depth + 1)) for key, member in value.fields)
        return Record(fields, _copied(made, value.rest, arguments, depth + 1))
    return value


def _construct(made: Call, owner: Class) -> None:
    fields: list[Parameter] = []
    for known in made.walk.imports.lineage(owner.key):
        if "__init__" in known.members and not fields:
            if isinstance(initialiser := known.members["__init__"], Function):
                _call_function(made, initialiser, skip_first=True)
                return
            break
        inherited = [field for field in known.fields or () if all(field.name != own.name for own in fields)]
        fields = inherited + fields
    has_unseen_base = any(":" not in base for known in made.walk.imports.lineage(owner.key) for base in known.bases)
    pass_arguments(made._replace(positional=[]) if has_unseen_base else made, fields)


def call_unknown(made: Call, name: str) -> Value:
    """Nothing is known of the callee but its name and the names of its keywords."""
    walk = made.walk
    pass_arguments(made, ())
    if name in word_set("libraries", "functions", "settings") and (setting := _setting(made)):
        return setting
    if converted := _converted_by_text(made, name):
        return converted
    if len(made.positional) == 1 and (wanted := first_parameter_by_name(walk.names, name)):
        give(made.site_of(made.positional[0]), wanted, made.positional[0].value)
    # What is given a quantity most likely gives one back.
    library = operators.library_of(*(argument.value for argument in (*made.positional, *made.keywords.values())))
    return Opaque(library) if library and library != TYPED else result_by_name(walk.names, name)


def _converted_by_text(made: Call, name: str) -> Measure | None:
    """`convert(energy, "eV", "J")`."""
    if len(made.positional) != 3 or "conv" not in name.lower():
        return None
    value, *texts = made.positional
    source, target = (spelled_unit(text.value.value) if type(text.value) is Text else None for text in texts)
    if not (source and target and source.kind.dimension == target.kind.dimension):
        return None
    showing.show(made.walk, value, source, "converter")
    return claimed(target, f"{name}()", "converter")
