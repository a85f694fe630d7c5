"""Works out each relation in the order of the code. A second pass applies what was learnt late to what came early."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import rational_exponent
from dimcheck.algebra.violation import SCALE_MISMATCH, Violation
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.measures import close, is_sane, plain
from dimcheck.lint.model.relations import (
    SUSPICION,
    Applied,
    Converted,
    Derived,
    Either,
    Factor,
    Formula,
    Given,
    Kin,
    Path,
    Place,
    Power,
    Product,
    Reach,
    Remarked,
    Role,
    Same,
    Slot,
    Term,
)
from dimcheck.lint.model.values import Measure, Number, Trait, Value
from dimcheck.lint.read.conversion_names import holds_size_of_a_unit, is_named_as_unit, is_size_of_a_unit
from dimcheck.lint.read.natures import nature_of_ratio
from dimcheck.lint.solve import angles, giving, kin, levels, products, remarks, residuals, sources, sums, temperatures
from dimcheck.lint.solve.agreement import meet
from dimcheck.lint.solve.amounts import Amount, Logarithm, Open, unknown
from dimcheck.lint.solve.clashes import At, Clash, Solution
from dimcheck.lint.solve.lessons import Lessons
from dimcheck.lint.solve.literals import Standing, at_rest, is_evident_conversion, is_geometric, standing
from dimcheck.lint.solve.repeats import repeated_factors


class Solver:
    def __init__(self) -> None:
        self.lessons = Lessons()
        self.solution = Solution()
        self._amounts: dict[Term, Amount] = {}
        # Stores that disagree leave their attribute with no unit, so only one pass can see them.
        self._disputes: list[Clash] = []

    def solve(self, relations: Sequence[Term], families: Iterable[Kin] = ()) -> Solution:
        self._pass(relations)
        self._disputes += kin.relate(families, self.lessons, self.amount)
        if self.lessons.count:
            self._pass(relations)
        self.solution.clashes += self._disputes
        self.solution.breaches += repeated_factors(relations)
        return self.solution

    def amount(self, value: Value, path: Path = ()) -> Amount:
        """What a value is at a place. With no path, that is anywhere outside its function."""
        if isinstance(value, Term):
            return self.lessons.resolved(self._evaluate(value), path)
        return value if type(value) is Number or (type(value) is Measure and not value.library) else None

    def unit_of(self, value: Value, path: Path = ()) -> Measure | None:
        amount = self.amount(value, path) if isinstance(value, Term) else value
        return amount.measure if isinstance(amount, Number) else amount if isinstance(amount, Measure) else None

    def closed(self, term: Term) -> Measure | Formula | None:
        """What a term is to other modules."""
        amount = self.amount(term)
        return Formula(*amount[:6]) if type(amount) is Open else _seen_outside(amount)

    def _pass(self, relations: Sequence[Term]) -> None:
        self._amounts, self.solution = {}, Solution()
        for relation in relations:
            self._evaluate(relation)

    def _evaluate(self, term: Term) -> Amount:
        if term not in self._amounts:
            self._amounts[term] = _RULES[type(term)](self, term)
        return self._amounts[term]

    def _at(self, place: Place) -> At:
        return At(self.lessons, self.solution, place)

    def _slot(self, slot: Slot) -> Amount:
        value = self._evaluate(slot.value) if isinstance(slot.value, Term) else self.amount(slot.value)
        if value is None and type(slot.value) is Either:
            return None
        return products.of_slot(slot, None if type(value) is Logarithm else value)

    def _same(self, relation: Same) -> Amount:
        at, path = self._at(relation.place), relation.place.path
        left, right = self.amount(relation.left, path), self.amount(relation.right, path)
        if relation.is_equality and Open in (type(left), type(right)):
            return None
        result = sums.same(at, left, right, relation.role)
        # A named constant takes the unit of what it is compared with.
        is_ordering = relation.role is Role.COMPARED and not relation.is_equality
        for value, other in ((relation.left, right), (relation.right, left)):
            if type(value) is Number and value.term and type(other) is Measure and is_ordering:
                constant = self.amount(value.term, path)
                one, two = (constant, other) if value is relation.left else (other, constant)
                sums.same(at, one, two, relation.role)
        return left if result is None and relation.is_update and type(right) is Measure else result

    def _given(self, relation: Given) -> Amount:
        at, path = At(self.lessons, self.solution, relation.place, relation.name, relation.repair), relation.place.path
        value = self.amount(relation.value, path)
        if relation.role is Role.STORED and isinstance(slot := relation.wanted, Slot):
            count = len(self.solution.clashes)
            if not giving.store(at, slot, value):
                self.lessons.mixed.add(slot)
                self._disputes += self.solution.clashes[count:]
                del self.solution.clashes[count:]
            return value
        wanted = self.amount(relation.wanted, path)
        quotient = relation.value
        if type(wanted) is Measure and wanted.label == "%" and type(quotient) is Product and type(value) is not Measure:
            residuals.check_share(at, wanted, self._factors(quotient))
        count = len(self.solution.breaches)
        held = giving.give(at, relation, wanted, value)
        # A constant of the wrong size for this use learns nothing from it.
        is_fitting = len(self.solution.breaches) == count
        if is_fitting and type(value) is Number and value.term and not value.measure and type(wanted) is Measure:
            giving.give(at, relation, wanted, self.amount(value.term, path))
        return held

    def _remarked(self, relation: Remarked) -> Amount:
        given = relation.given
        value = self.amount(given.value, given.place.path)
        return (
            remarks.remarked(self._at(given.place), relation, given.wanted, value)
            if isinstance(given.wanted, Measure)
            else value
        )

    def _product(self, relation: Product) -> Amount:
        at, path = self._at(relation.place), relation.place.path
        left, right = self.amount(relation.left, path), self.amount(relation.right, path)
        left, right = _as_factor(left, right), _as_factor(right, left)
        factors = self._factors(relation)
        if factors and _breaks_a_law(at, factors):
            return None
        result = _multiplied(at, left, right, relation.sign)
        if relation.factors and isinstance(result, Measure) and _is_unreduced(result):
            message = "this is a ratio of magnitudes in different units"
            at.breach(Violation(SCALE_MISMATCH, message, help="take both in one unit"), result, pattern=SUSPICION)
            return None
        if type(result) is Open and relation.sign > 0:
            sources.check_ten_too_many(at)
        if relation.factors and type(result) is Open:
            angles.check_turned_twice(at, factors)
        elif type(result) is Measure and sum(type(amount) is not Number for _, amount in factors) == 1:
            sources.check_dead_end(at, result)
        elif relation.factors and result is None:
            return temperatures.from_fahrenheit(at, factors)
        return angles.implied_by_factor(at, result) or result if type(result) is Open else result

    def _factors(self, product: Product) -> list[tuple[Factor, Amount]]:
        return [(factor, self.amount(factor.value, product.place.path)) for factor in product.factors]

    def _power(self, relation: Power) -> Amount:
        at, path = self._at(relation.place), relation.place.path
        base, exponent = self.amount(relation.base, path), self.amount(relation.exponent, path)
        level = exponent.measure if isinstance(exponent, Number) else exponent
        if isinstance(base, Number) and base.value == 10 and isinstance(level, Measure) and level.kind.is_level:
            return levels.antilogarithm(at, level)
        base = _as_factor(base)
        if not isinstance(base, Measure | Open) or not isinstance(exponent, Number) or exponent.value is None:
            return None
        if isinstance(base, Measure) and not relation.is_in_polynomial:
            temperatures.check_power(at, base, exponent.value)
        return products.raised(base, rational_exponent(exponent.value))

    def _derived(self, relation: Derived) -> Amount:
        at, value = self._at(relation.place), self.amount(relation.value, relation.place.path)
        known = value if isinstance(value, Measure) else None
        if relation.how == "negative":
            return sums.negative(value)
        if relation.how == "difference":
            return sums.difference(value)
        if relation.how == "element":
            # The elements of an unknown array may differ in their units, but not once all are multiplied by π.
            return value if type(value) is Open and any(step.has_pi for step in value.steps) else known
        if relation.how == "unpacked":
            is_of_all = known and not (known.is_weak or known.is_read_by("function_name"))
            return known.at_most(Grade.WEAK) if known and is_of_all else None
        if relation.how == "member":
            # One member of a documented tuple need not have the unit that the docstring mentions.
            return known and (known if known.grade >= Grade.FIRM else known.at_most(Grade.WEAK))
        if relation.how.endswith("logarithm"):
            if known and levels.check_logarithm(at, known):
                return None
            return Logarithm(known, relation.how != "logarithm", nature_of_ratio(relation.argument, known))
        if known:
            _check_exponential(at, known, relation.user)
        return None

    def _converted(self, relation: Converted) -> Amount:
        # `degrees(degrees(x))` gives square degrees.
        if type(relation.value) is Converted and relation.value.target.label == relation.target.label == "°":
            return None
        value = self.amount(relation.value, relation.place.path)
        return angles.converted(self._at(relation.place), value, relation.source, relation.target)

    def _either(self, relation: Either) -> Amount:
        sides = [
            self.amount(side, side.place.path if isinstance(side, Slot) and side.place else ())
            for side in (relation.left, relation.right)
        ]
        arms = relation.places and (self._at(relation.places[0]), self._at(relation.places[1]))
        if relation.is_of_paths and (unit := giving.on_one_path(*sides) or giving.on_one_path(*reversed(sides))):
            return unit
        return giving.either(arms, *sides)

    def _applied(self, relation: Applied) -> Amount:
        inside = self.amount(relation.term)
        if type(inside) is not Open:
            return _seen_outside(inside)

        def value_of(slot: Slot) -> Amount:
            if slot in relation.arguments:
                return _as_factor(self.amount(relation.arguments[slot], relation.place.path))
            return unknown(slot) if slot.reach == Reach.SHARED and not relation.is_parameter else None

        # A parameter that is tied to no other says nothing of its argument.
        if relation.is_parameter and inside.only_slot is relation.term:
            return None
        return products.substituted(inside, value_of)


def _seen_outside(amount: Amount) -> Measure | None:
    """What literals did in a function is out of its callers' sight, so only a sure unit comes out."""
    if not isinstance(amount, Measure) or (standing(amount) < Standing.CONVERTED and not is_geometric(amount)):
        return None
    return at_rest(amount) or (None if amount.is_adjusted and not amount.has(Trait.PRODUCT) else amount)


def _as_factor(amount: Amount, other: Amount = None) -> Amount:
    if not (isinstance(amount, Number) and amount.measure):
        return amount
    is_size = is_size_of_a_unit(amount) or (isinstance(other, Measure) and _is_one_of(amount, other))
    return replace(amount, measure=None, via="conversion") if is_size else amount.measure


def _is_one_of(constant: Number, other: Measure) -> bool:
    """Whether a constant is the size of the other factor's unit, as the atomic mass is beside a mass in u."""
    unit = constant.measure
    if not (unit and unit.scale and other.scale and unit.scale != other.scale and unit.kind == other.kind):
        return False
    return close((constant.value or 0) * unit.scale, other.scale, 1e-3)


def _multiplied(at: At, left: Amount, right: Amount, sign: int) -> Amount:
    if isinstance(left, Measure) and isinstance(right, Measure):
        if levels.check_product(at, left, right) or (sign > 0 and _converts(left, right)):
            return None
        refusal = (operations.multiply if sign > 0 else operations.divide)(left.kind, right.kind)
        if isinstance(refusal, Violation) and not (
            left.is_adjusted or right.is_adjusted or left.claims == right.claims
        ):
            at.breach(refusal, left, right)
    if isinstance(left, Number) and sign < 0:
        return products.over(left, right) if isinstance(right, Measure | Open) else None
    value, number = (right, left) if isinstance(left, Number) else (left, right)
    if not isinstance(number, Number):
        return products.times(left, right, sign)
    if isinstance(value, Logarithm):
        is_usable = number.value and is_sane(number.value)
        return levels.scaled_logarithm(at, value, number.value**sign) if number.value and is_usable else None
    if isinstance(value, Measure) and sign > 0 and holds_size_of_a_unit(value):
        return value
    if isinstance(value, Measure) and number is left and is_named_as_unit(value):
        is_conversion = is_evident_conversion(number.value or 1)
        return products.times_number(value.at_most(Grade.HINT), number, sign) if is_conversion else None
    return products.times_number(value, number, sign) if isinstance(value, Measure | Open) else None


def _converts(left: Measure, right: Measure) -> bool:
    """In `distance_mpc * MPC`, one factor is the size of the other's unit."""
    return left.kind.dimension == right.kind.dimension and (holds_size_of_a_unit(left) or holds_size_of_a_unit(right))


def _breaks_a_law(at: At, factors: Sequence[tuple[Factor, Amount]]) -> bool:
    has_unit = any(type(amount) is Measure for _, amount in factors)
    return has_unit and (temperatures.check_product(at, factors) or levels.check_factors(at, factors))


def _is_unreduced(ratio: Measure) -> bool:
    return ratio.has(Trait.UNREDUCED) and not ratio.is_adjusted and not close(ratio.scale or 1, 1)


def _check_exponential(at: At, argument: Measure, user: str) -> None:
    """Fits take the exponential of any one value, so only a product must be a pure number."""
    if argument.has(Trait.IMAGINARY) and user == "exp":
        if argument.kind.dimension.is_one and not angles.check_phase(at, argument):
            meet(at._replace(place=at.place._replace(operand=None)), plain("rad"), argument, Role.GIVEN)
    elif argument.kind.is_level:
        levels.check_exponential(at, argument)
    elif sums.is_formula(argument):
        meet(at, plain("1"), argument, Role.PURE)


_RULES: dict[type, Callable[[Solver, Any], Amount]] = {
    Slot: Solver._slot,
    Formula: lambda _, term: Open(term.powers, term.unit, term.steps, term.ratio, term.claims, term.grade),
    Same: Solver._same,
    Given: Solver._given,
    Remarked: Solver._remarked,
    Product: Solver._product,
    Power: Solver._power,
    Derived: Solver._derived,
    Converted: Solver._converted,
    Either: Solver._either,
    Applied: Solver._applied,
}
