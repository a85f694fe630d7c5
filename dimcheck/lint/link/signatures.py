"""Calls of the functions in the signature tables: math, NumPy, time, and a project's own entries."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Literal

import libcst as cst

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import LENGTH, TEMPERATURE, Dimension, Exponent
from dimcheck.algebra.erasure import give_erased
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.signatures import ObjectResult, Parameter, Signature, solve
from dimcheck.algebra.unit import UNIT_ONE, Unit
from dimcheck.algebra.violation import ANGLE_MISMATCH, DIMENSION_MISMATCH, Violation
from dimcheck.lint.link import operators
from dimcheck.lint.link.context import Argument, Call, Site
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.quantities import departures, objects
from dimcheck.lint.link.quantities.behaviour import behaviour_of
from dimcheck.lint.link.quantities.members import magnitude_of
from dimcheck.lint.link.quantities.objects import has_claim
from dimcheck.lint.link.scopes import element_of, merge
from dimcheck.lint.link.switches import switched
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.measures import claimed, measure_of, or_its_rates, plain
from dimcheck.lint.model.relations import (
    SUSPICION,
    Converted,
    Derived,
    Product,
    Reach,
    Role,
    Slot,
    Term,
    differ_by_conversion,
)
from dimcheck.lint.model.values import (
    TYPED,
    Absent,
    Instance,
    Items,
    Measure,
    Number,
    Opaque,
    Series,
    Trait,
    Value,
    is_bare,
)
from dimcheck.lint.read.coordinates import beside_a_converted_fellow, coordinate_in, fellows_of, is_coordinate
from dimcheck.lint.read.literals import listed_angles, sweep
from dimcheck.lint.syntax import last_name, source_of
from dimcheck.lint.tables import word_set

_RADIAN = Dimension({"rad": 1})


def call_signature(call: Call, dotted: str, signature: Signature) -> Value:
    call, signature = switched(call, dotted, signature)
    if call.has_unpacking and signature.rest:
        return None
    is_unsettled = not word_set("libraries", "functions", "unsettling_keywords").isdisjoint(call.keywords)
    if is_unsettled and dotted.startswith(("numpy.", "builtins.")):
        return None
    # Each further spacing belongs to another axis.
    if dotted == "numpy.gradient" and len(call.positional) > 2:
        return None
    arithmetic = _CallArithmetic(call, dotted)
    if (
        arithmetic.library
        and arithmetic.library != TYPED
        and arithmetic.name in word_set("libraries", "functions", "lenient")
    ):
        return None
    if (
        arithmetic.name in ("array", "asarray")
        and call.positional
        and isinstance(given := call.positional[0].value, Measure)
        and given.has(Trait.ANY_UNIT)
    ):
        return magnitude_of(call.site, given)
    # With no period given, a bare phase is unwrapped at 2π.
    if dotted == "numpy.unwrap" and len(call.node.args) == 1 and call.positional and not arithmetic.library:
        phase = call.positional[0]
        give(call.site_of(phase), claimed(plain("rad"), "numpy.unwrap(p)", library_reader(dotted)), phase.value)
    if arithmetic.library:
        signature = departures.own_signature(arithmetic.library, dotted) or signature
    lists_angles = arithmetic.name in word_set("libraries", "functions", "listing_angles")
    bound = [
        (parameter, arithmetic.prepared(each))
        for parameter, argument in signature.bind(call.positional, call.keywords)
        for each in (argument.members if lists_angles and argument.members is not None else [argument])
    ]
    if arithmetic.library and arithmetic.library != TYPED:
        if (taken := departures.as_taken(call, arithmetic.library, dotted, signature, bound)) is None:
            return None
        bound = taken
    bound = [pair for pair in bound if not (pair[0].is_difference and isinstance(pair[1].value, Number))]
    is_sweep = arithmetic.name in word_set("libraries", "functions", "sweeps")
    if is_sweep and (swept := sweep([given.value for given in call.positional[:2]])):
        return swept
    if len(bound) == 1 and not arithmetic.library and (converted := arithmetic.converted(signature, *bound[0])):
        return converted
    if signature.operator:
        return _operator(call, signature.operator, [argument.value for _, argument in bound])
    if not bound and any(type(result) is tuple for result in signature.results):
        return None
    if bound and arithmetic.name in word_set("libraries", "functions", "logarithms") and not arithmetic.library:
        node, value = bound[0][1]
        how: Literal["logarithm", "decimal logarithm"] = (
            "decimal logarithm" if arithmetic.name == "log10" else "logarithm"
        )
        logarithm = call.walk.state(Derived(how, value, call.site.place, argument=node))
        return logarithm if len(bound) == 1 else None
    solutions = solve(signature, bound, arithmetic)
    results = [
        Instance(result.owner) if isinstance(result, ObjectResult) else solved and solved.value
        for result, solved in zip(signature.results, solutions, strict=True)
    ]
    if arithmetic.loses_unit:
        return None
    if dotted == "numpy.arange" and isinstance(results[0], Number):
        return Number(None, via=results[0].via if results[0].via == "count" else "literal")
    return results[0] if len(results) == 1 else Items(tuple(results)) if results else None


def library_reader(dotted: str) -> str:
    """The reader that the result of a library's function or attribute is claimed by."""
    return "vector" if not word_set("libraries", "functions", "vectors").isdisjoint(dotted.split(".")) else "library"


def _operator(call: Call, symbol: str, operands: list[Value]) -> Value:
    if symbol == "each":
        return operands[0] if len(operands) == 1 else Items(tuple(operands))
    return (
        operators.apply(call.site, symbol, *operands)
        if len(operands) == 2 and symbol not in ("*+", "product")
        else None
    )


class _CallArithmetic:
    """The algebra's `Arithmetic` on the arguments of one call."""

    def __init__(self, call: Call, dotted: str) -> None:
        self.call = call
        self.dotted = dotted
        self.module, _, self.name = dotted.rpartition(".")
        values = [argument.value for argument in (*call.positional, *call.keywords.values())]
        self.library = operators.library_of(*values, *(member for value in values for member in _members(value)))
        is_foreign = self.library is not None and self.library.name != "dimcheck"
        # Python's own functions call float() on a library's quantity; NumPy's hand it back to its library.
        self.takes_floats = is_foreign and self.module in ("math", "cmath", "time")
        is_handled = self.module.startswith(("numpy", "builtins")) and not departures.strips(call, self.library, dotted)
        self.loses_unit = is_foreign and not (self.takes_floats or is_handled)
        self.is_packing = self.name in word_set("libraries", "functions", "packing") and not self.library
        # Two lists are compared member by member, so the members of each may differ.
        self.pairs_members = not self.library and sum(isinstance(value, Items) for value in values) > 1
        if self.takes_floats or self.loses_unit:
            self.library = None

    def prepared(self, argument: Argument) -> Argument:
        """One value for an argument: a collection stands for its elements."""
        node, value = argument
        if self.loses_unit or (self.pairs_members and isinstance(value, Items)):
            return Argument(node, None)
        if not self.library and (angles := listed_angles(value)):
            return Argument(node, angles)
        # The members of a tuple that was made elsewhere need not share a unit.
        if isinstance(value, Items) and not (self.library or isinstance(node, cst.List | cst.Tuple | cst.Set)):
            return Argument(node, Number(None) if type(element := element_of(value)) is Number else element)
        if isinstance(value, Items | Series):
            members = [self.prepared(Argument(node, member)) for member in _members(value)]
            value = (
                reduce(self._add if self.name == "sum" and self.library else self.join, members).value
                if members
                else None
            )
            return Argument(node, Number(None) if isinstance(value, Number) else value)
        if self.takes_floats and isinstance(value, Measure) and value.library:
            value = objects.to_number(Site(self.call.walk, node), value, f"{self.dotted}()")
        return Argument(node, None if self.takes_floats and isinstance(value, Opaque) else value)

    def of_unit(self, unit: Unit) -> Argument:
        if unit == UNIT_ONE:
            is_typed = self.library is not None and self.library.name == "dimcheck"
            return self._result(
                Number(None) if is_typed or not (self.call.node.args or self.library) else self._pure_number()
            )
        measure = measure_of(unit, self.library)
        if self.library and behaviour_of(self.library).has_angle_dimension and unit.kind == ANGLE:
            if not behaviour_of(self.library).checks_numpy_arguments:
                return self._result(None)
            measure = replace(measure, kind=ANGLE._replace(dimension=_RADIAN))
        if measure.is_typed and measure.scale != 1:
            measure = replace(measure, library=None)
        return self._result(claimed(measure, f"{self._short_name}()", library_reader(self.dotted)))

    def converted(self, signature: Signature, parameter: Parameter, argument: Argument) -> Value:
        source, target = parameter.spec, signature.results[0] if signature.results else None
        if not (isinstance(source, Unit) and isinstance(target, Unit) and source.kind == target.kind):
            return None
        if self.loses_unit or source == target:
            return None
        result = claimed(measure_of(target), f"{self._short_name}()", "library")
        site = self.call.site_of(argument)
        if source.kind != ANGLE:
            if source.kind.dimension != LENGTH:
                return None
            give(site, or_its_rates(self._wanted(parameter, source)), argument.value)
            return or_its_rates(result)
        inner = last_name(argument.node) if type(argument.node) is cst.Call else ""
        # A sine stands for a small angle in radians, but never for one in degrees.
        if inner in ("sin", "cos") and result.scale == 1:
            message = f"`{inner}()` gives a pure number, which {self.name}() converts as if it were an angle"
            site.breach(Violation(ANGLE_MISMATCH, message, help="convert the angle inside it"), pattern=SUSPICION)
        place = site.place
        return self.call.walk.state(Converted(argument.value, self._wanted(parameter, source), result, place))

    def require(self, parameter: Parameter, unit: Unit, argument: Argument) -> None:
        site, value = self.call.site_of(argument), argument.value
        wanted = self._wanted(parameter, unit)
        if self.name in word_set("libraries", "functions", "vectors"):
            wanted = wanted.at_most(Grade.WEAK)
        if isinstance(value, Measure) and value.is_typed:
            if refusal := give_erased(value.kind, unit, f"{self._short_name}()", parameter.name):
                site.breach(refusal)
        elif isinstance(value, Measure) and value.library:
            self._require_of_quantity(site, wanted, value)
        elif unit != UNIT_ONE:
            give(site, wanted, (unit.kind == ANGLE and _coordinate(site, value)) or value)
        elif type(value) is Converted and self.name in word_set("libraries", "functions", "inverse_trigonometry"):
            message = f"{self.name}() takes a pure number, but is given an angle"
            site.breach(Violation(ANGLE_MISMATCH, message, help="convert its result instead"), pattern=SUSPICION)
        elif is_bare(value) and self.name in word_set("libraries", "functions", "exponentials"):
            if self.name == "exp" and _is_share_of_a_level(site, value):
                value = operators.apply(site, "/", claimed(plain("dB"), "the level", "context"), Number(20))
            site.walk.state(Derived("exponential", value, site.place, self.name))

    def join(self, left: Argument, right: Argument) -> Argument:
        if isinstance(left.value, Absent) or isinstance(right.value, Absent):
            return right if isinstance(left.value, Absent) else left
        if self.is_packing:
            if self.name == "append" and is_bare(left.value) and (isinstance(right.value, Number) or self._grows(left)):
                give(self.call.site_of(right), left.value, right.value)
                return left
            is_alike = isinstance(left.value, Number) == isinstance(right.value, Number)
            return self._result(merge(left.value, right.value) if is_alike else None)
        # In `where(is_in_degrees, radians(x), x)`, the mask chooses the unit.
        if self.name == "where" and differ_by_conversion(left.value, right.value):
            return self._result(None)
        site = Site(self.call.walk, self.call.node, right.node if right.node is not left.node else None)
        if departures.refuses_mixture(site, self.dotted, left.value, right.value):
            return self._result(self.library and Opaque(self.library))
        return self._result(operators.compare(site, left.value, right.value, Role.MIXED))

    def _grows(self, array: Argument) -> bool:
        """`x = append(x, new)` adds one more of the same, where another name may pack several quantities."""
        statement = self.call.walk.statement
        if type(statement) is not cst.Assign or type(array.node) is not cst.Attribute:
            return False
        return statement.value is self.call.node and source_of(statement.targets[0].target) == source_of(array.node)

    def _add(self, left: Argument, right: Argument) -> Argument:
        return self._result(operators.apply(self.call.site, "+", left.value, right.value))

    def difference(self, value: Argument) -> Argument:
        measure = value.value
        if is_bare(measure):
            return self._result(self.call.walk.state(Derived("difference", measure, self.call.site.place)))
        if not isinstance(measure, Measure) or measure.kind.dimension != TEMPERATURE:
            return value
        if not measure.is_typed:
            return value if measure.offset == 0 else self._result(measure.library and Opaque(measure.library))
        kind = operations.subtract(measure.kind, measure.kind)
        return (
            value if isinstance(kind, Violation) else self._result(replace(measure, kind=kind, offset=0.0, label=None))
        )

    def multiply(self, left: Argument, right: Argument) -> Argument:
        return self._result(operators.apply(self.call.site, "*", left.value, right.value))

    def power(self, base: Argument, exponent: Exponent) -> Argument:
        measure = base.value
        if isinstance(measure, Measure) and measure.library and not measure.is_typed and measure.offset != 0:
            return self._result(Opaque(measure.library))
        return self._result(operators.apply(self.call.site, "**", measure, Number(float(Fraction(exponent)))))

    @property
    def _short_name(self) -> str:
        return self.name if self.module[-1:] == "*" or self.module.count(".") else self.dotted

    def _wanted(self, parameter: Parameter, unit: Unit) -> Measure:
        return _claimed_by_signature(unit, f"{self._short_name}({parameter.name})")

    def _result(self, value: Value) -> Argument:
        return Argument(self.call.node, value)

    def _pure_number(self) -> Value:
        if self.library:
            return Opaque(self.library) if self.library.vendor == "unyt" else measure_of(UNIT_ONE, self.library)
        return None if self.name in ("divmod", "logspace") else measure_of(UNIT_ONE)

    def _require_of_quantity(self, site: Site, wanted: Measure, given: Measure) -> None:
        behaviour = behaviour_of(given.library)
        if (
            not behaviour.checks_numpy_arguments
            or site.walk.in_context
            or (given.library and given.library.has_contexts)
        ):
            return
        dimension = _RADIAN if behaviour.has_angle_dimension and wanted.kind == ANGLE else wanted.kind.dimension
        if given.kind.dimension != dimension and not given.kind.is_level:
            needs = "an angle" if wanted.kind == ANGLE else "a pure number"
            site.breach(Violation(DIMENSION_MISMATCH, f"{self.name}() needs {needs}, got {{left}}"), given)


def _coordinate(site: Site, value: Value) -> Measure | None:
    """Latitudes and the like are kept in either unit, so only the function around one can tell."""
    function, name = site.walk.frame.node, last_name(site.node) if type(site.node) is not cst.Call else ""
    if not (function and isinstance(value, Term) and fellows_of(name)) or has_claim(value):
        return None
    is_raw = (
        type(value) is Slot
        and value.value is None
        and (value.reach == Reach.PARAMETER or type(site.node) is cst.Attribute)
    )
    if not (is_raw or is_coordinate(name)):
        return None
    around = source_of(function)
    beside = beside_a_converted_fellow(source_of(site.node), name, around) if is_raw else None
    return beside or (coordinate_in(name, around) if is_coordinate(name) else None)


def _is_share_of_a_level(site: Site, value: Value) -> bool:
    """A twentieth of a value of unknown unit, in a function that speaks of decibels."""
    is_twentieth = type(value) is Product and value.sign < 0 and type(value.right) is Number and value.right.value == 20
    function = site.walk.frame.node if is_twentieth and not has_claim(value) else None
    return bool(function and re.search(r"(?i)(?<![a-z])(?:db|decibels?)(?![a-z])", source_of(function)))


def _members(value: Value) -> tuple[Value, ...]:
    return value.members if isinstance(value, Items) else (value.element,) if isinstance(value, Series) else ()


@lru_cache(maxsize=1024)
def _claimed_by_signature(unit: Unit, subject: str) -> Measure:
    return claimed(measure_of(unit), subject, "signature")
