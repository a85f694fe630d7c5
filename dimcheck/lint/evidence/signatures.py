"""Calls of the functions in the signature tables: math, NumPy, time, and a project's own entries."""

from dataclasses import replace
from fractions import Fraction
from functools import reduce

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import TEMPERATURE, Dimension, Exponent
from dimcheck.algebra.kind import ABSOLUTE, ANGLE, DIFFERENCE
from dimcheck.algebra.signatures import ObjectResult, Parameter, Signature, parse_signature, solve
from dimcheck.algebra.unit import UNIT_ONE, Unit
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.lint.arithmetic import angles, bare, levels, operators, quantities, temperatures
from dimcheck.lint.arithmetic.behaviour import behaviour_of
from dimcheck.lint.arithmetic.passing import give, give_erased
from dimcheck.lint.context import Argument, Call, Site
from dimcheck.lint.measures import measure_of, plain, unit_text
from dimcheck.lint.scopes import merge
from dimcheck.lint.syntax import last_name
from dimcheck.lint.tables import table, word_set
from dimcheck.lint.values import (
    TYPED,
    Absent,
    Instance,
    Items,
    Logarithm,
    Measure,
    Number,
    Opaque,
    Origin,
    Series,
    Trait,
    Value,
)

_RADIAN = Dimension({"rad": 1})


def call_signature(call: Call, dotted: str, signature: Signature) -> Value:
    for keyword, argument in call.keywords.items():
        if last_name(argument.node) == "True" and (text := table("libraries")["switched"].get(f"{dotted}({keyword})")):
            call = call._replace(keywords={name: given for name, given in call.keywords.items() if name != keyword})
            signature = parse_signature(text)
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
    bound = [
        (parameter, arithmetic.prepared(argument))
        for parameter, argument in signature.bind(call.positional, call.keywords)
    ]
    bound = [pair for pair in bound if not (pair[0].is_difference and isinstance(pair[1].value, Number))]
    if dotted in ("numpy.arange", "numpy.linspace") and (
        sweep := angles.sweep([given.value for given in call.positional[:2]])
    ):
        return sweep
    if len(bound) == 1 and (rate := _converted_rate(signature, *bound[0])):
        return rate
    if signature.operator:
        return _operator(call, signature.operator, [argument.value for _, argument in bound])
    if not bound and any(type(result) is tuple for result in signature.results):
        return None
    if bound and arithmetic.name in word_set("libraries", "functions", "logarithms") and not arithmetic.library:
        node, value = bound[0][1]
        if levels.check_logarithm(call.site, value):
            return None
        return (
            Logarithm(value, arithmetic.name == "log10", levels.nature_of_ratio(node, value))
            if len(bound) == 1
            else None
        )
    solutions = solve(signature, bound, arithmetic)
    results = [
        Instance(result.owner) if isinstance(result, ObjectResult) else solved and solved.value
        for result, solved in zip(signature.results, solutions, strict=True)
    ]
    if arithmetic.loses_unit:
        return None
    if dotted == "numpy.arange" and isinstance(results[0], Number):
        return Number(None)
    return results[0] if len(results) == 1 else Items(tuple(results)) if results else None


def _converted_rate(signature: Signature, parameter: Parameter, argument: Argument) -> Value:
    """`radians` and `degrees` only multiply, so they serve for degrees per second too."""
    rate, source, target = argument.value, parameter.spec, signature.results[0] if signature.results else None
    if not (isinstance(rate, Measure) and isinstance(source, Unit) and isinstance(target, Unit)):
        return None
    is_rate = not rate.kind.dimension.is_one and all(exponent < 0 for _, exponent in rate.kind.dimension.exponents)
    if rate.library or not is_rate or not source.kind == target.kind == ANGLE:
        return None
    return operators.scaled_by(rate, (measure_of(source).scale or 1) / (measure_of(target).scale or 1))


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
        is_handled = self.module.startswith(("numpy", "builtins")) and self.name not in word_set(
            "libraries", "functions", "stripping"
        )
        self.loses_unit = is_foreign and not (self.takes_floats or is_handled)
        self.is_packing = self.name in word_set("libraries", "functions", "packing") and not self.library
        if self.takes_floats or self.loses_unit:
            self.library = None

    def prepared(self, argument: Argument) -> Argument:
        """One value for an argument: a collection stands for its elements."""
        node, value = argument
        if self.loses_unit:
            return Argument(node, None)
        if isinstance(value, Items | Series):
            members = [self.prepared(Argument(node, member)) for member in _members(value)]
            value = (
                reduce(self._add if self.name == "sum" and self.library else self.join, members).value
                if members
                else None
            )
            return Argument(node, Number(None) if isinstance(value, Number) else value)
        if self.takes_floats and isinstance(value, Measure) and value.library:
            value = quantities.to_number(Site(self.call.walk, node), value, f"{self.dotted}()")
        return Argument(node, None if self.takes_floats and isinstance(value, Opaque) else value)

    def of_unit(self, unit: Unit) -> Argument:
        if unit == UNIT_ONE:
            is_typed = self.library is not None and self.library.name == "dimcheck"
            return self._result(Number(None) if is_typed or not self.call.node.args else self._pure_number())
        measure = measure_of(unit, self.library)
        if self.library and behaviour_of(self.library).has_angle_dimension and unit.kind == ANGLE:
            if not behaviour_of(self.library).checks_numpy_arguments:
                return self._result(None)
            measure = replace(measure, kind=ANGLE._replace(dimension=_RADIAN))
        if measure.is_typed and measure.scale != 1:
            measure = replace(measure, library=None)
        origin = Origin(f"{self._short_name}()", unit_text(measure), "by its library")
        return self._result(measure.citing(origin))

    def require(self, parameter: Parameter, unit: Unit, argument: Argument) -> None:
        site, value = self.call.site_of(argument), argument.value
        wanted = measure_of(unit)
        wanted = wanted.citing(Origin(f"{self._short_name}({parameter.name})", unit_text(wanted), "by its signature"))
        if isinstance(value, Measure) and value.is_typed:
            give_erased(site, wanted, value)
        elif isinstance(value, Measure) and value.library:
            self._require_of_quantity(site, wanted, value)
        elif unit == UNIT_ONE:
            if isinstance(value, Measure) and value.has(Trait.IMAGINARY) and self.name == "exp":
                give(site._replace(operand=None), plain("rad"), value if value.kind.dimension.is_one else None)
            elif isinstance(value, Measure) and self.name in word_set("libraries", "functions", "exponentials"):
                bare.as_pure_number(site, value, f"{self.name}()")
        elif not (isinstance(value, Measure) and _is_sine_of_a_sample(wanted, value)):
            give(site, wanted, value)

    def join(self, left: Argument, right: Argument) -> Argument:
        if isinstance(left.value, Absent) or isinstance(right.value, Absent):
            return right if isinstance(left.value, Absent) else left
        if self.is_packing:
            is_alike = isinstance(left.value, Number) == isinstance(right.value, Number)
            return self._result(merge(left.value, right.value) if is_alike else None)
        site = Site(self.call.walk, self.call.node, right.node if right.node is not left.node else None)
        return self._result(operators.compare(site, left.value, right.value, operations.MIX))

    def _add(self, left: Argument, right: Argument) -> Argument:
        return self._result(operators.apply(self.call.site, "+", left.value, right.value))

    def difference(self, value: Argument) -> Argument:
        measure = value.value
        if not isinstance(measure, Measure):
            return value
        if measure.kind.dimension != TEMPERATURE:
            return self._result(levels.relative(measure) if measure.reference else measure)
        if measure.library and not measure.is_typed:
            return value if measure.offset == 0 else self._result(Opaque(measure.library))
        if measure.kind.family == ABSOLUTE.family and not measure.is_adjusted:
            return self._result(
                replace(measure, kind=DIFFERENCE, offset=0.0, label=None if measure.is_typed else measure.label)
            )
        return value if measure.is_typed or measure.kind == DIFFERENCE else self._result(temperatures.loosened(measure))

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

    def _result(self, value: Value) -> Argument:
        return Argument(self.call.node, value)

    def _pure_number(self) -> Value:
        if self.library:
            return Opaque(self.library) if self.library.vendor == "unyt" else measure_of(UNIT_ONE, self.library)
        argument = self.call.positional[0].value if self.call.positional else None
        is_pure = isinstance(argument, Measure) and argument.kind.dimension.is_one and not argument.is_adjusted
        if self.name == "divmod" or (self.name in word_set("libraries", "functions", "growing") and not is_pure):
            return None
        return measure_of(UNIT_ONE)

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
            site.report(Violation(DIMENSION_MISMATCH, f"{self.name}() needs {needs}, got {{left}}"), given)


def _members(value: Value) -> tuple[Value, ...]:
    return value.members if isinstance(value, Items) else (value.element,) if isinstance(value, Series) else ()


def _is_sine_of_a_sample(wanted: Measure, given: Measure) -> bool:
    """`sin(t_s)` draws a wave; nobody took the seconds for an angle."""
    return angles.is_in(wanted, "rad") and not given.kind.dimension.is_one and not given.has(Trait.PRODUCT)
