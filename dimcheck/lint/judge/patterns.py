"""Sorts a clash into one of the patterns of data/grades.toml, or into none if it is no sign of a mistake."""

import libcst as cst

from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.quantities import quantity
from dimcheck.lint.judge.dimensions import is_unscaled, pattern_of_dimensions
from dimcheck.lint.judge.scales import pattern_of_scales
from dimcheck.lint.model.claims import (
    BY_ANY_DOCSTRING,
    BY_COMMENT,
    BY_COMMENT_ABOVE,
    BY_COUNT,
    BY_DOCSTRING,
    BY_NAME,
    BY_QUANTITY,
    BY_USE,
    Grade,
)
from dimcheck.lint.model.measures import close
from dimcheck.lint.model.relations import Role
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.read.words import is_doubted, is_generic, words_of
from dimcheck.lint.solve.clashes import Clash, Difference
from dimcheck.lint.solve.literals import ROUNDING, Standing, is_evident_conversion, is_power_of_ten, standing

_AS_NAMED = (Standing.CLEAN, Standing.HALVED)
_LOOSE_READERS = (BY_COMMENT, BY_COMMENT_ABOVE, BY_USE, "summary")


def pattern_of(difference: Difference, clash: Clash) -> str | None:
    about, left, right, *_ = difference
    # A sine or an exponential on its own has an amplitude of one, in whatever unit.
    is_sum = clash.role in (Role.ADDED, Role.SUBTRACTED, Role.MIXED, Role.COMPARED) and not right.has(Trait.PRODUCT)
    is_wave = _is_unit_free(right) and (clash.role.has_target or is_sum)
    is_wave = is_wave or (_is_unit_free(left) and clash.role is Role.COMPARED and not left.has(Trait.PRODUCT))
    # The literals that a quantity was multiplied by are not followed, and 100 may be among them.
    is_percentage = clash.role is Role.SHOWN and left.label == "%" and right.is_read_by(BY_QUANTITY)
    if is_wave or is_percentage or _is_outranked(left, right):
        return None
    if left.is_read_by(BY_COUNT):
        return "uncancelled" if about == "scale" and _lacks_a_factor(right, difference.needed) else None
    if about != "ratio" and not (left.claims or right.claims or left.kind.family or right.kind.family):
        return None
    if _is_amount_in_one(left, right) or _is_amount_in_one(right, left):
        return None
    if about == "dimension":
        return pattern_of_dimensions(left, right, clash.role, clash.place)
    if about == "kind":
        if right.has(Trait.WRAPPED) and left.is_weak and left.is_read_by(BY_NAME):
            return "misnamed_quantity"
        is_vague = left.kind.dimension.is_one and (left.is_weak or right.is_weak)
        # In passing, people do not tell a temperature from a difference, nor one kind of electric power from another.
        is_guessed = any(side.is_read_by(reader) for side in (left, right) for reader in _LOOSE_READERS)
        is_vague = is_vague or (is_guessed and left.kind.dimension in (TEMPERATURE, quantity("power").kind.dimension))
        return "other_kind" if is_unscaled(left) and is_unscaled(right) and not is_vague else None
    if about == "ratio":
        if clash.role is Role.KINDRED and clash.name.isidentifier():
            return "kindred"
        # A thousandth of a value is as often a tolerance for it.
        return "unknown_ratio" if clash.role.has_target or not is_power_of_ten(difference.needed) else None
    if about == "any unit":
        return None if right.has(Trait.WRAPPED) else "any_unit"
    pattern = pattern_of_scales(difference, clash.role.has_target) if about == "scale" else "familiar_factor"
    if pattern and (doubted := _among_doubtful_names(pattern, difference, clash.role)) != pattern:
        return doubted
    # An attribute that is set in a branch may be in the unit of that branch.
    is_of_a_branch = bool(clash.place.path) and left.kind != ANGLE
    if pattern and clash.role is Role.STORED and (is_generic(clash.name) or is_of_a_branch):
        return "branched"
    if pattern == "familiar_factor" and clash.role is Role.STORED:
        return "stored"
    is_remarked = left.is_read_by(BY_COMMENT) and right.is_read_by(BY_COMMENT)
    if pattern and clash.role is Role.KINDRED:
        # Each place says what it holds, so the key is one for any unit.
        is_declared = any(left.is_read_by(reader) and right.is_read_by(reader) for reader in ("metadata", BY_NAME))
        is_sample = isinstance(clash.place.node, cst.Integer | cst.Float)
        is_telling = left.kind == ANGLE or (is_remarked and not is_sample)
        is_guessed = any(side.is_weak and side.is_read_by(BY_USE) for side in (left, right))
        kindred = "two_records" if (clash.is_of_writes or is_guessed) and not is_telling else "kindred"
        return kindred if pattern in ("familiar_factor", "inverted_factor") and not is_declared else None
    if pattern and clash.role is Role.BRANCHED:
        # Code often picks a unit to show, but hardly ever one to compute an angle in.
        is_decimal = about == "scale" and is_power_of_ten(difference.needed, 3) and not is_remarked
        is_assumed = any(side.is_only_read_by(BY_DOCSTRING) for side in (left, right)) or all(
            side.is_only_read_by(BY_USE) for side in (left, right)
        )
        return "branched_angle" if left.kind == ANGLE and not is_assumed else "branched" if is_decimal else None
    return pattern


def _lacks_a_factor(product: Measure, needed: float) -> bool:
    is_plain = not product.is_adjusted and product.kind.family is None and not product.is_read_by(BY_USE)
    return is_plain and len(product.claims) > 1 and product.has(Trait.PRODUCT) and is_evident_conversion(needed)


def _is_unit_free(side: Measure) -> bool:
    return side.kind.dimension.is_one and not (side.claims or side.kind.family)


def _among_doubtful_names(pattern: str, difference: Difference, role: Role) -> str | None:
    """Two suffixes that may each be something else are often a pair of labels, as for steady and unsteady."""
    sides = difference.left, difference.right
    doubtful = [side for side in sides if side.is_weak and side.claims and side.is_only_read_by(BY_NAME)]
    is_short = all(len(words_of(claim.subject)[-1]) < 4 for side in doubtful for claim in side.claims)
    # A factor that is upside down, or applied between two values with one suffix, bears the names out.
    is_related = close(difference.needed, difference.unscaled**2, ROUNDING) or close(difference.unscaled, 1)
    if len(doubtful) == 2 and is_short and not (is_related or any(side.has(Trait.CONVERTED) for side in sides)):
        return None
    is_of_share = any(is_doubted(words_of(claim.subject)) for side in doubtful for claim in side.claims)
    if is_of_share and pattern == "doubtful_literal":
        return None
    # A fraction is often named for the percentage that it stands for.
    is_fraction = any(side.label in ("%", "ppm") and standing(side) in _AS_NAMED for side in doubtful)
    is_of_given = role.has_target and (difference.right.is_adjusted or difference.right.label == "%")
    return None if is_fraction and not is_of_given else pattern


def _is_outranked(wanted: Measure, given: Measure) -> bool:
    """In `f(p_atm=p_atm)` the keyword's name says no more than the variable's, which a docstring has overruled."""
    if len(wanted.claims) != 1 or len(given.claims) != 1 or given.is_adjusted:
        return False
    one, other = sorted((*wanted.claims, *given.claims), key=lambda claim: claim.reader != BY_NAME)
    is_overruled = other.reader in BY_ANY_DOCSTRING or (other.reader == BY_COMMENT and one.grade <= Grade.WEAK)
    # So has that of `lag_min = find_lag_min()`, by the function's docstring.
    name, overruled = one.subject.strip("_"), other.subject.strip("_")
    is_same = name == overruled or (one.grade <= Grade.WEAK and overruled.endswith(f"_{name}()"))
    return is_same and one.reader == BY_NAME and is_overruled


def _is_amount_in_one(rate: Measure, amount: Measure) -> bool:
    """`load_wh_per_hour` is also the energy of one hour, where `speed_m_per_s` is no length."""
    is_named = len(rate.claims) == 1 and rate.is_read_by(BY_NAME) and "per" in words_of(rate.claims[0].subject)
    above, _, below = (rate.label or "").partition("/")
    is_step = below != "s" and not (rate.is_adjusted or amount.is_adjusted)
    return is_named and is_step and above == amount.label and (rate.grade < Grade.SURE or above.endswith(below))
