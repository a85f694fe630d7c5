"""Which is likelier, a bug or a misread claim. Each clash falls into a pattern, and data/grades.toml does the rest."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra.kind import ANGLE
from dimcheck.lint.judge import wording
from dimcheck.lint.judge.doubts import Case, doubts_about, misread_names
from dimcheck.lint.judge.patterns import pattern_of
from dimcheck.lint.model.claims import (
    BY_COMMENT,
    BY_DOCSTRING,
    BY_USE,
    Claim,
    Grade,
    grade_named,
)
from dimcheck.lint.model.measures import close
from dimcheck.lint.model.relations import SUSPICION, Breach, Role
from dimcheck.lint.model.values import Measure
from dimcheck.lint.results import CONFIDENCES, Confidence
from dimcheck.lint.solve.clashes import Clash, Difference, Solution
from dimcheck.lint.solve.literals import ROUNDING
from dimcheck.lint.tables import table

_NO_GRADE = -1


class Verdict(NamedTuple):
    """A breach that is worth telling, in its final words."""

    breach: Breach
    confidence: Confidence
    claims: tuple[Claim, ...]
    # Verdicts with one cause are one finding, once there are this many.
    cause: str
    repeats: int


def weigh(breaches: Iterable[Breach], solution: Solution, may_be_a_label: Callable[[str], bool]) -> Iterator[Verdict]:
    misread = misread_names(solution)
    standing = []
    rescaled = _calls_in_other_units(solution.clashes) | _calls_for_other_quantities(solution.clashes)
    rescaled |= _calls_that_cancel(solution.clashes)
    unlike = _keys_of_unlike_records(solution.clashes)
    clashes = (clash for clash in solution.clashes if clash.place.statement not in rescaled and id(clash) not in unlike)
    for breach in (*breaches, *solution.breaches, *filter(None, map(_as_breach, clashes))):
        sides = [side for side in (breach.right, breach.left) if side]
        claims = tuple(dict.fromkeys(claim for side in sides for claim in side.claims))
        grade = _joint_grade(*sides)
        doubts = doubts_about(Case(breach, sides, claims, solution.support, misread, may_be_a_label))
        if confidence := _in_spite_of(doubts, _confidence(breach.pattern, grade)):
            standing.append(
                (breach if confidence != "low" else breach._replace(repair=None), confidence, claims, grade)
            )
    texts: dict[cst.CSTNode | None, int] = {}
    involved = Counter(claim for *_, claims, _ in standing for claim in claims)
    for breach, confidence, claims, grade in standing:
        # These only say that some claim is at fault, which another finding may have shown already.
        if breach.pattern in ("misdescribed", "kindred", "dead_end") and any(involved[claim] > 1 for claim in claims):
            continue
        doubted = min(claims, key=lambda claim: (claim.grade, -involved[claim]), default=None)
        yield Verdict(breach, confidence, claims, *_cause(breach, doubted, grade, texts))


def _keys_of_unlike_records(clashes: Iterable[Clash]) -> set[int]:
    """Records that differ in the units of several quantities are of two kinds, such as a metric and an imperial one."""
    written = [clash for clash in clashes if clash.is_of_writes]
    dimensions = {clash.differences[0].left.kind.dimension for clash in written}
    is_remarked = all(side.is_read_by(BY_COMMENT) for clash in written for side in clash.differences[0][1:3])
    return set(map(id, written)) if len(dimensions) > 1 or (len(written) > 1 and not is_remarked) else set()


def _calls_in_other_units(clashes: Iterable[Clash]) -> set[cst.CSTNode]:
    """Statements that give a callee several quantities in another system of units, in which its formula holds too."""
    found: defaultdict[cst.CSTNode, list[Measure]] = defaultdict(list)
    for clash in clashes:
        about, wanted, given, *_ = clash.differences[0]
        is_described = wanted.is_read_by(BY_USE) or wanted.is_read_by(BY_DOCSTRING)
        is_rescaled = about == "scale" and not (wanted.kind.dimension.is_one or wanted.offset or given.offset)
        if clash.role is Role.GIVEN and is_rescaled and is_described and clash.place.statement:
            found[clash.place.statement].append(given)
    return {
        statement
        for statement, given in found.items()
        if len({one.kind.dimension for one in given}) > 1 or (len(given) > 1 and all(one.is_adjusted for one in given))
    }


def _calls_for_other_quantities(clashes: Iterable[Clash]) -> set[cst.CSTNode]:
    """Statements that use a callee for its formula: both an argument and the result are of another dimension."""
    of_results, of_arguments = set[cst.CSTNode](), set[cst.CSTNode]()
    for clash in clashes:
        statement, is_given = clash.place.statement, clash.role.has_target
        if statement and is_given and clash.differences[0].about == "dimension":
            is_result = clash.place.node is getattr(statement, "value", None)
            (of_results if is_result else of_arguments).add(statement)
    return of_results & of_arguments


def _calls_that_cancel(clashes: Iterable[Clash]) -> set[cst.CSTNode]:
    """Statements that give a callee an argument in another unit, and scale its result to make up for that."""
    found: defaultdict[cst.CSTNode, list[Difference]] = defaultdict(list)
    for clash in clashes:
        if clash.place.statement and clash.role is Role.GIVEN and clash.differences[0].about == "scale":
            found[clash.place.statement].append(clash.differences[0])
    return {
        statement
        for statement, (argument, *others) in found.items()
        if any(result.right.is_adjusted and close(argument.needed * result.needed, 1, ROUNDING) for result in others)
    }


def _joint_grade(*sides: Measure) -> int:
    """That of the weaker side, and none where a doubtful name meets what was only inferred from another."""
    grades = [side.grade for side in sides]
    inferred = [side for side in sides if side.is_read_by(BY_USE)]
    # Many formulas hold in any one unit of length or power, so two such uses need not agree. Those of an angle must.
    is_only_inferred = len(inferred) == 2 and Grade.WEAK in grades and inferred[0].kind != ANGLE
    is_twice_doubted = is_only_inferred or (grades.count(Grade.WEAK) > 1 and bool(inferred))
    return _NO_GRADE if is_twice_doubted else min(grades, default=Grade.EXACT)


def _in_spite_of(doubts: Iterable[str], confidence: Confidence | None) -> Confidence | None:
    if confidence is None:
        return None
    left = [confidence, *(table("grades")["doubts"][doubt] for doubt in doubts)]
    return None if "none" in left else min(left, key=CONFIDENCES.index)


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
        pattern = pattern_of(difference, clash)
        confidence = pattern and _confidence(pattern, _joint_grade(difference.left, difference.right))
        if not (pattern and confidence):
            return None
        ranked.append((CONFIDENCES.index(confidence), pattern, difference))
    _, pattern, difference = min(ranked, key=lambda entry: entry[0])
    return wording.worded(clash, difference)._replace(pattern=pattern)


def _cause(breach: Breach, doubted: Claim | None, grade: int, texts: dict[cst.CSTNode | None, int]) -> tuple[str, int]:
    """The text at fault, or else the weakest claim. `texts` numbers the docstrings, comments and labels so far."""
    repeats = table("grades")["repeats"]
    if breach.text:
        return f"{breach.violation.code} {breach.text} {breach.violation.template}", repeats["firm"]
    if breach.pattern == SUSPICION and breach.right is None and type(breach.place.operand) is cst.Name:
        # A named constant of the wrong size.
        return f"{breach.place.operand.value} {breach.violation.template}", repeats["doubtful"]
    if doubted is None or doubted.grade == Grade.EXACT:
        return "", 0
    text = texts.setdefault(None if doubted.reader == BY_USE else doubted.node, len(texts))
    cause = f"{breach.violation.code} {doubted.subject} {doubted.reader} {doubted.unit} {text}"
    return cause, repeats["doubtful" if grade < Grade.FIRM else "firm"]
