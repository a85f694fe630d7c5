"""Which is likelier, a bug or a misread claim. Each clash falls into a pattern, and data/grades.toml does the rest."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TEMPERATURE, Dimension
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.quantities import quantity
from dimcheck.lint.judge import wording
from dimcheck.lint.judge.dimensions import is_unscaled, pattern_of_dimensions
from dimcheck.lint.judge.fits import is_empirical, is_sum_of_logarithms
from dimcheck.lint.judge.scales import pattern_of_scales
from dimcheck.lint.model.claims import (
    BY_COMMENT,
    BY_COMMENT_ABOVE,
    BY_DOCSTRING,
    BY_NAME,
    BY_QUANTITY,
    BY_USE,
    Claim,
    Grade,
    grade_named,
)
from dimcheck.lint.model.measures import close
from dimcheck.lint.model.relations import IMPLAUSIBLE, REFUSAL, SUSPICION, Breach, Circumstance, Role
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.read.words import is_doubted, is_generic, words_of
from dimcheck.lint.results import CONFIDENCES, Confidence
from dimcheck.lint.solve.clashes import Clash, Difference, Solution
from dimcheck.lint.solve.literals import ROUNDING, is_power_of_ten
from dimcheck.lint.tables import table

_CONVERSIONS = (codes.SCALE_MISMATCH, codes.OFFSET_MISMATCH, codes.ANGLE_MISMATCH)
_LOOSE_READERS = (BY_COMMENT, BY_COMMENT_ABOVE, BY_USE, "summary")


class Verdict(NamedTuple):
    """A breach that is worth telling, in its final words."""

    breach: Breach
    confidence: Confidence
    claims: tuple[Claim, ...]
    # Verdicts with one cause are one finding, once there are this many.
    cause: str
    repeats: int


def weigh(breaches: Iterable[Breach], solution: Solution) -> Iterator[Verdict]:
    misread = _misread_names(solution)
    standing = []
    rescaled = _calls_in_other_units(solution.clashes)
    clashes = (clash for clash in solution.clashes if clash.place.statement not in rescaled)
    for breach in (*breaches, *solution.breaches, *filter(None, map(_as_breach, clashes))):
        sides = [side for side in (breach.right, breach.left) if side]
        claims = tuple(dict.fromkeys(claim for side in sides for claim in side.claims))
        is_misread = any(claim.subject in misread and claim.reader == BY_NAME for claim in claims)
        is_hinted = any(claim.grade == Grade.HINT and claim.reader == BY_NAME for claim in claims)
        grade = _joint_grade(*sides)
        confidence = _confidence(IMPLAUSIBLE if _may_be_fitted(breach) else _as_shown(breach), grade)
        if confidence and not (is_misread or is_hinted or _is_meant(breach, sides)):
            standing.append(
                (breach if confidence != "low" else breach._replace(repair=None), confidence, claims, grade)
            )
    involved = Counter(claim for *_, claims, _ in standing for claim in claims)
    for breach, confidence, claims, grade in standing:
        # These only say that some claim is at fault, which another finding may have shown already.
        if breach.pattern in ("misdescribed", "kindred") and any(involved[claim] > 1 for claim in claims):
            continue
        doubted = min(claims, key=lambda claim: (claim.grade, -involved[claim]), default=None)
        yield Verdict(breach, confidence, claims, *_cause(breach, doubted, grade))


def _calls_in_other_units(clashes: Iterable[Clash]) -> set[cst.CSTNode]:
    """Statements that give a callee several quantities in another system of units, in which its formula holds too."""
    dimensions: defaultdict[cst.CSTNode, set[Dimension]] = defaultdict(set)
    for clash in clashes:
        about, wanted, given, *_ = clash.differences[0]
        is_described = wanted.is_read_by(BY_USE) or wanted.is_read_by(BY_DOCSTRING)
        is_rescaled = about == "scale" and not (wanted.kind.dimension.is_one or wanted.offset or given.offset)
        if clash.role is Role.GIVEN and is_rescaled and is_described and clash.place.statement:
            dimensions[clash.place.statement].add(wanted.kind.dimension)
    return {statement for statement, found in dimensions.items() if len(found) > 1}


def _joint_grade(*sides: Measure) -> int:
    """That of the weaker side, and less where a doubtful name meets what was only inferred from another."""
    grades = [side.grade for side in sides]
    inferred = [side for side in sides if side.is_read_by(BY_USE)]
    # Many formulas hold in any one unit of length or power, so two such uses need not agree. Those of an angle must.
    is_only_inferred = len(inferred) == 2 and Grade.WEAK in grades and inferred[0].kind != ANGLE
    is_twice_doubted = is_only_inferred or (grades.count(Grade.WEAK) > 1 and bool(inferred))
    return Grade.HINT if is_twice_doubted else min(grades, default=Grade.EXACT)


def _as_shown(breach: Breach) -> str:
    """An operation whose result is thrown away, as in a notebook, may be there to show the error."""
    statement = breach.place.statement
    is_discarded = type(statement) is cst.Expr and type(statement.value) is cst.BinaryOperation
    return SUSPICION if is_discarded and breach.pattern == REFUSAL else breach.pattern


def _may_be_fitted(breach: Breach) -> bool:
    if breach.pattern == "coefficient":
        return is_sum_of_logarithms(breach.place)
    return breach.pattern == "likely_law" and is_empirical(breach.place)


def _confidence(pattern: str, grade: int) -> Confidence | None:
    least = table("grades")["patterns"][pattern]
    return next(
        (level for level in reversed(CONFIDENCES) if level in least and grade >= grade_named(least[level])), None
    )


def _as_breach(clash: Clash) -> Breach | None:
    """An ambiguous name gets the benefit of the doubt, among its readings of the other side's dimension."""
    related = [difference for difference in clash.differences if difference.about != "dimension"]
    ranked = []
    for difference in related or clash.differences:
        pattern = _pattern_of(difference, clash)
        confidence = pattern and _confidence(pattern, _joint_grade(difference.left, difference.right))
        if not (pattern and confidence):
            return None
        ranked.append((CONFIDENCES.index(confidence), pattern, difference))
    _, pattern, difference = min(ranked, key=lambda entry: entry[0])
    return wording.worded(clash, difference)._replace(pattern=pattern)


def _pattern_of(difference: Difference, clash: Clash) -> str | None:
    about, left, right, *_ = difference
    # A sine or an exponential on its own has an amplitude of one, in whatever unit.
    is_sum = clash.role in (Role.ADDED, Role.SUBTRACTED) and not right.has(Trait.PRODUCT)
    is_unit_free = right.kind.dimension.is_one and not (right.claims or right.kind.family)
    is_wave = is_unit_free and (clash.role.has_target or is_sum)
    # The literals that a quantity was multiplied by are not followed, and 100 may be among them.
    is_percentage = clash.role is Role.SHOWN and left.label == "%" and right.is_read_by(BY_QUANTITY)
    if is_wave or is_percentage or _is_outranked(left, right):
        return None
    if about != "ratio" and not (left.claims or right.claims or left.kind.family or right.kind.family):
        return None
    if about == "dimension":
        return pattern_of_dimensions(left, right, clash.role, clash.place)
    if about == "kind":
        is_vague = left.kind.dimension.is_one and (left.is_weak or right.is_weak)
        # In passing, people do not tell a temperature from a difference, nor one kind of electric power from another.
        is_guessed = any(side.is_read_by(reader) for side in (left, right) for reader in _LOOSE_READERS)
        is_vague = is_vague or (is_guessed and left.kind.dimension in (TEMPERATURE, quantity("power").kind.dimension))
        return "other_kind" if is_unscaled(left) and is_unscaled(right) and not is_vague else None
    if about == "ratio":
        return "kindred" if clash.role is Role.KINDRED and clash.name.isidentifier() else "unknown_ratio"
    if about == "any unit":
        return None if right.has(Trait.WRAPPED) else "any_unit"
    pattern = pattern_of_scales(difference, clash.role.has_target) if about == "scale" else "familiar_factor"
    if pattern and (doubted := _among_doubtful_names(pattern, difference, clash.role)) != pattern:
        return doubted
    if pattern and clash.role is Role.STORED and is_generic(clash.name):
        return "branched"
    if pattern and clash.role is Role.KINDRED:
        return "kindred" if pattern == "familiar_factor" else None
    if pattern and clash.role is Role.BRANCHED:
        # Code often picks a unit to show, but hardly ever one to compute an angle in.
        is_decimal = about == "scale" and is_power_of_ten(difference.needed, 3)
        is_assumed = any(side.is_only_read_by(BY_DOCSTRING) for side in (left, right))
        return "branched_angle" if left.kind == ANGLE and not is_assumed else "branched" if is_decimal else None
    return pattern


def _among_doubtful_names(pattern: str, difference: Difference, role: Role) -> str | None:
    """Two suffixes that may each be something else are often a pair of labels, as for steady and unsteady."""
    sides = difference.left, difference.right
    doubtful = [side for side in sides if side.is_weak and side.claims and side.is_only_read_by(BY_NAME)]
    is_short = all(len(words_of(claim.subject)[-1]) < 4 for side in doubtful for claim in side.claims)
    is_inverted = close(difference.needed, difference.unscaled**2, ROUNDING)
    if len(doubtful) == 2 and is_short and not (is_inverted or any(side.has(Trait.CONVERTED) for side in sides)):
        return "doubtful_names" if role.has_target else None
    is_of_share = any(is_doubted(words_of(claim.subject)) for side in doubtful for claim in side.claims)
    if is_of_share and pattern == "doubtful_literal":
        return "doubtful_names"
    # A fraction is often named for the percentage that it stands for.
    is_fraction = any(side.label in ("%", "ppm") and not side.is_adjusted for side in doubtful) and not role.has_target
    return "doubtful_names" if is_fraction else pattern


def _is_outranked(wanted: Measure, given: Measure) -> bool:
    """In `f(p_atm=p_atm)` the keyword's name says no more than the variable's, which a docstring has overruled."""
    if len(wanted.claims) != 1 or len(given.claims) != 1 or given.is_adjusted:
        return False
    one, other = sorted((*wanted.claims, *given.claims), key=lambda claim: claim.reader != BY_NAME)
    is_overruled = other.reader == BY_DOCSTRING or (other.reader == BY_COMMENT and one.grade <= Grade.WEAK)
    return one.subject.strip("_") == other.subject.strip("_") and one.reader == BY_NAME and is_overruled


def _misread_names(solution: Solution) -> set[str]:
    """Ambiguous names that meet an unrelated dimension more often than they are borne out."""
    balance: Counter[str] = Counter()
    for clash in solution.clashes:
        first = clash.differences[0]
        is_unrelated = all(difference.about == "dimension" for difference in clash.differences)
        if is_unrelated and _pattern_of(first, clash) in ("other_dimension", "misnamed_quantity"):
            side, other = sorted((first.left, first.right), key=lambda side: side.grade)
            if (
                other.grade > Grade.WEAK
                and len(side.claims) == 1
                and side.claims[0].grade <= Grade.FAIR
                and not side.has(Trait.PRODUCT)
            ):
                balance[side.claims[0].subject] += 1
    for claim, count in solution.support.items():
        balance[claim.subject] -= count
    return set(+balance)


def _is_meant(breach: Breach, sides: Sequence[Measure]) -> bool:
    circumstances = breach.place.circumstances
    raises = breach.raises or any(side.library and not side.is_typed for side in sides)
    has_magnitude = any(side.is_read_by(BY_QUANTITY) for side in sides) or (
        raises and breach.violation.code == codes.SCALE_MISMATCH
    )
    return (
        Circumstance.MEANT_TO_FAIL in circumstances
        or (Circumstance.HANDLES_UNIT_ERRORS in circumstances and raises)
        or (Circumstance.CHOOSES_UNIT in circumstances and breach.violation.code in _CONVERSIONS)
        or (Circumstance.INSPECTS_MAGNITUDES in circumstances and has_magnitude)
    )


def _cause(breach: Breach, doubted: Claim | None, grade: int) -> tuple[str, int]:
    """The text at fault, or else the weakest claim."""
    repeats = table("grades")["repeats"]
    if breach.text:
        return f"{breach.violation.code} {breach.text} {breach.violation.template}", repeats["firm"]
    if breach.pattern == SUSPICION and breach.right is None and type(breach.place.operand) is cst.Name:
        # A named constant of the wrong size.
        return f"{breach.place.operand.value} {breach.violation.template}", repeats["doubtful"]
    if doubted is None or doubted.grade == Grade.EXACT:
        return "", 0
    cause = f"{breach.violation.code} {doubted.subject} {doubted.reader} {doubted.unit}"
    return cause, repeats["doubtful" if grade < Grade.FIRM else "firm"]
