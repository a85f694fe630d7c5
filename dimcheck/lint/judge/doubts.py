"""Reasons to believe a breach less than its pattern and grades say. data/grades.toml gives what each leaves of it."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TIME
from dimcheck.algebra.kind import ANGLE
from dimcheck.lint.judge.fits import (
    has_names,
    has_squared_literal,
    is_empirical,
    is_in_place,
    is_sum_of_logarithms,
    is_sutherlands_law,
)
from dimcheck.lint.judge.patterns import pattern_of
from dimcheck.lint.model.claims import BY_ANY_DOCSTRING, BY_COMMENT, BY_NAME, BY_QUANTITY, BY_USE, Claim, Grade
from dimcheck.lint.model.relations import REFUSAL, Breach, Circumstance
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.read.name_readings import names_another_quantity
from dimcheck.lint.read.words import has_common_homonym, is_plural_unit, is_symbol, unit_texts, words_of
from dimcheck.lint.solve.clashes import Solution
from dimcheck.lint.solve.literals import is_listed_ratio, is_plain_factor, is_power_of_ten, size_of
from dimcheck.lint.tables import word_set

_CONVERSIONS = (codes.SCALE_MISMATCH, codes.OFFSET_MISMATCH, codes.ANGLE_MISMATCH)
# In seconds: any step of a minute or more, but between names, whose kW for kWh is a common slip, a day or more.
_LONGER_THAN = 59, 86399
# A little more than the nanoseconds in a second.
_LARGEST_SLIP = 2e9
_UNRELATED = ("other_dimension", "loose_dimension", "misnamed_quantity")


class Case(NamedTuple):
    """A breach, with what its module shows of the claims behind it."""

    breach: Breach
    sides: list[Measure]
    claims: tuple[Claim, ...]
    support: Counter[Claim]
    misread: set[str]
    may_be_a_label: Callable[[str], bool]

    @property
    def names(self) -> list[Claim]:
        return [claim for claim in self.claims if claim.reader == BY_NAME]

    def names_below(self, grade: Grade) -> list[Claim]:
        """Leaving out those that have agreed with an independent claim."""
        return [name for name in self.names if name.grade < grade and not self.support[name]]

    @property
    def is_of_an_angle(self) -> bool:
        return self.breach.violation.code == codes.ANGLE_MISMATCH and all(side.kind == ANGLE for side in self.sides)


def doubts_about(case: Case) -> Iterator[str]:
    return (name for name, holds in _DOUBTS.items() if holds(case))


def misread_names(solution: Solution) -> set[str]:
    """Ambiguous names that meet an unrelated dimension more often than they are borne out."""
    balance: Counter[str] = Counter()
    for clash in solution.clashes:
        first = clash.differences[0]
        is_unrelated = all(difference.about == "dimension" for difference in clash.differences)
        if is_unrelated and pattern_of(first, clash) in _UNRELATED:
            side, other = sorted((first.left, first.right), key=lambda side: side.grade)
            is_ambiguous = len(side.claims) == 1 and side.claims[0].grade <= Grade.FAIR and not side.has(Trait.PRODUCT)
            if is_ambiguous and other.grade > Grade.WEAK:
                balance[side.claims[0].subject] += 1
    for claim, count in solution.support.items():
        balance[claim.subject] -= count
    return set(+balance)


def _is_meant(case: Case) -> bool:
    breach, circumstances = case.breach, case.breach.place.circumstances
    raises = breach.raises or any(side.library and not side.is_typed for side in case.sides)
    has_magnitude = any(side.is_read_by(BY_QUANTITY) for side in case.sides) or (
        raises and breach.violation.code == codes.SCALE_MISMATCH
    )
    return (
        Circumstance.MEANT_TO_FAIL in circumstances
        or (Circumstance.HANDLES_UNIT_ERRORS in circumstances and raises)
        or (Circumstance.CHOOSES_UNIT in circumstances and breach.violation.code in _CONVERSIONS)
        or (Circumstance.INSPECTS_MAGNITUDES in circumstances and has_magnitude)
    )


def _is_misread(case: Case) -> bool:
    guesses = [side for side in case.sides if side.is_weak and side.is_only_read_by(BY_NAME)]
    is_refuted = any(name.subject in case.misread or name.grade == Grade.HINT for name in case.names)
    return is_refuted or (len(guesses) == 2 and case.breach.pattern == REFUSAL)


def _may_be_fitted(case: Case) -> bool:
    if case.breach.pattern == "coefficient":
        return is_sum_of_logarithms(case.breach.place)
    if case.breach.pattern == REFUSAL and case.breach.violation.code == codes.OFFSET_MISMATCH:
        return not any(side.offset for side in case.sides) and is_sutherlands_law(case.breach.place)
    return case.breach.pattern == "likely_law" and is_empirical(case.breach.place)


def _rests_on_a_lone_suffix(case: Case) -> bool:
    lone = case.names_below(Grade.SURE)
    if not lone or not (case.breach.pattern.endswith("_dimension") or case.breach.pattern == "other_kind"):
        return False
    is_ambiguous = any(name.grade < Grade.FIRM or names_another_quantity(name.subject) for name in lone)
    is_formula = any(side.has(Trait.PRODUCT) for side in case.sides)
    is_target = case.breach.left and set(case.breach.left.claims) <= set(lone)
    is_unrelated = is_target and case.breach.pattern in _UNRELATED and len(case.names) < len(case.claims)
    return is_ambiguous or is_unrelated or (is_formula and all(claim.grade < Grade.SURE for claim in case.claims))


def _rests_on_a_bare_symbol(case: Case) -> bool:
    # The very factor between the two units, beside a word such as `grams`, bears the symbol out.
    if case.breach.pattern == "inverted_factor" and any(is_plural_unit(name.subject) for name in case.names):
        return False
    return any(case.may_be_a_label(name.subject) for name in case.names_below(Grade.SURE))


def _rests_on_a_homonym(case: Case) -> bool:
    is_documented = any(claim.grade == Grade.EXACT or claim.reader in BY_ANY_DOCSTRING for claim in case.claims)
    if len(case.sides) < 2 or case.is_of_an_angle or is_documented:
        return False
    is_worked_out = any(side.is_adjusted or side.has(Trait.PRODUCT) for side in case.sides)
    stems = [tuple(words_of(name.subject)[:-1]) for name in case.names]
    is_paired = any(stem and stems.count(stem) > 1 for stem in stems)
    if is_paired or (is_worked_out and case.breach.pattern != "doubtful_literal"):
        return False
    return any(has_common_homonym(name.subject) for name in case.names_below(Grade.FAIR))


def _is_beyond_any_slip(case: Case) -> bool:
    is_ambiguous = any(name.grade < Grade.FIRM for name in case.names)
    if len(case.sides) < 2 or case.breach.violation.code != codes.SCALE_MISMATCH or not is_ambiguous:
        return False
    one, other = ((side.scale or 1) / abs(side.factor) for side in case.sides)
    return size_of(one / other) > _LARGEST_SLIP and not any(is_plural_unit(name.subject) for name in case.names)


def _rests_on_an_unrelated_name(case: Case) -> bool:
    if case.breach.pattern not in _UNRELATED or not case.names_below(Grade.SURE):
        return False
    is_declared = any(claim.reader == "signature" for claim in case.claims)
    is_formula = any(side.has(Trait.PRODUCT) for side in case.sides)
    return not is_declared and (is_formula or not has_names(case.breach.place, (one.subject for one in case.claims)))


def _may_be_on_another_path(case: Case) -> bool:
    is_dispatched = Circumstance.DISPATCHED in case.breach.place.circumstances
    return is_dispatched and not case.is_of_an_angle and any(side.has(Trait.ONE_PATH) for side in case.sides)


def _is_squared_on_purpose(case: Case) -> bool:
    return case.breach.pattern == "inverted_factor" and has_squared_literal(case.breach.place)


def _is_named_for_its_result(case: Case) -> bool:
    return case.breach.pattern == "dead_end" and bool(case.names) and is_in_place(case.breach.place)


def _may_be_for_each(case: Case) -> bool:
    """A comment's `A to B`, or a suffix, may give what the value is for each of, as in `steps_mm`."""
    if case.breach.pattern not in ("inverted_factor", "dead_end") or not case.claims:
        return False
    is_one_comment = len({claim.node for claim in case.claims}) == 1 and case.claims[0].reader == BY_COMMENT
    if not (is_one_comment or len(case.names) == len(case.claims)):
        return False
    # A noun of the unit's own dimension settles it: `step_length_mm`.
    open_claims = (claim for claim in case.claims if claim.grade < Grade.SURE or case.is_of_an_angle)
    return any(not word_set("names", "for_each").isdisjoint(words_of(claim.subject)) for claim in open_claims)


def _may_be_a_mean_time(case: Case) -> bool:
    """`elapsed * 100` in milliseconds is the time of one run in ten."""
    shown, value = case.breach.left, case.breach.right
    if not (shown and value and shown.scale and shown.is_read_by("printed") and value.is_read_by("library")):
        return False
    runs = (value.scale or 1) / shown.scale / abs(value.factor)
    return shown.kind.dimension == TIME and 1 < value.factor < 1000 and runs > 1 and is_power_of_ten(runs)


def _may_be_a_quantity(case: Case) -> bool:
    is_converted = any(claim.reader == "angle_class" for claim in case.claims)
    return is_converted and any(claim.subject.startswith("numpy.arc") for claim in case.claims)


def _may_resample(case: Case) -> bool:
    is_of_one_name = bool(case.claims) and all(claim.reader == "function_name" for claim in case.claims)
    is_of_times = all(side.kind.dimension == TIME and not side.is_adjusted for side in case.sides)
    return is_of_one_name and is_of_times and type(case.breach.place.node) is cst.Call


def _is_a_rule_of_thumb(case: Case) -> bool:
    return case.breach.pattern == "odd_factor" and any(side.is_adjusted and side.kind != ANGLE for side in case.sides)


def _is_for_one_step(case: Case) -> bool:
    if case.breach.pattern not in ("near_dimension", "scaled_dimension") or not all(side.scale for side in case.sides):
        return False
    rate, amount = sorted(case.sides, key=lambda side: dict(side.kind.dimension.exponents).get("T", 0))
    is_step = amount.kind.dimension / rate.kind.dimension == TIME
    return is_step and (amount.scale or 1) / (rate.scale or 1) > _LONGER_THAN[bool(case.names)]


def _may_only_be_misnamed(case: Case) -> bool:
    wanted, given = case.breach.left, case.breach.right
    if not (wanted and given and isinstance(case.breach.place.statement, cst.Assign | cst.AnnAssign)):
        return False
    node, statement = case.breach.place.node, case.breach.place.statement
    targets = statement.targets if type(statement) is cst.Assign else ()
    is_unpacked = any(node is part.value for one in targets for part in getattr(one.target, "elements", ()))
    is_assigned = (node is statement.value or is_unpacked) and not given.is_adjusted
    return is_assigned and bool(wanted.claims) and wanted.is_only_read_by(BY_NAME) and not given.library


def _is_a_guess_against_a_multiple(case: Case) -> bool:
    if case.breach.pattern != "doubtful_literal" or case.is_of_an_angle:
        return False
    return bool(case.names_below(Grade.FIRM)) and not all(map(_is_only_converted, case.sides))


def _is_only_converted(side: Measure) -> bool:
    is_listed = is_listed_ratio(size_of(side.factor), side.kind.dimension)
    return is_listed or is_power_of_ten(side.factor, 3) or is_plain_factor(side.factor)


def _is_of_two_guesses(case: Case) -> bool:
    if case.breach.pattern not in ("familiar_factor", "odd_factor", "stored", "kindred") or case.is_of_an_angle:
        return False
    are_weak = all(side.is_weak and not side.is_adjusted for side in case.sides)
    is_inferred = any(side.is_read_by(BY_USE) for side in case.sides) and not case.names
    is_terse = any(unit_texts(name.subject) or is_symbol(words_of(name.subject)[:-1]) for name in case.names)
    return are_weak and (is_inferred or is_terse)


_DOUBTS: dict[str, Callable[[Case], bool]] = {
    "meant": _is_meant,
    "misread": _is_misread,
    "fitted": _may_be_fitted,
    "lone_suffix": _rests_on_a_lone_suffix,
    "bare_symbol": _rests_on_a_bare_symbol,
    "homonym": _rests_on_a_homonym,
    "beyond_any_slip": _is_beyond_any_slip,
    "unrelated_name": _rests_on_an_unrelated_name,
    "other_path": _may_be_on_another_path,
    "squared": _is_squared_on_purpose,
    "guess_against_multiple": _is_a_guess_against_a_multiple,
    "two_guesses": _is_of_two_guesses,
    "named_for_result": _is_named_for_its_result,
    "for_each": _may_be_for_each,
    "mean_time": _may_be_a_mean_time,
    "may_be_a_quantity": _may_be_a_quantity,
    "resampled": _may_resample,
    "rule_of_thumb": _is_a_rule_of_thumb,
    "one_step": _is_for_one_step,
    "misnamed": _may_only_be_misnamed,
}
