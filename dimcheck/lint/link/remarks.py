"""Comments, as claims about the value that their line gives."""

from dataclasses import replace

import libcst as cst

from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.measures import claimed, common_unit
from dimcheck.lint.model.relations import Given, Remarked, Role
from dimcheck.lint.model.values import Absent, Items, Number, Value, is_bare
from dimcheck.lint.read.comments import Remark, comment_above, read_comment, trailing_comment
from dimcheck.lint.read.conversion_names import conversions_named
from dimcheck.lint.syntax import last_name

_LITERALS = (cst.Integer, cst.Float, cst.UnaryOperation, cst.List, cst.Tuple)


def remarked_statement(walk: Walk, name: str, source: cst.CSTNode, value: Value) -> Value:
    """The value of the statement that is being walked, with what its comment, or else the one above, says of it."""
    line = walk.line
    if line is None or len(line.body) != 1 or not _may_be_number(value):
        return value
    comment = line.trailing_whitespace.comment
    result = remarked(Site(walk, source, source), name, value, comment)
    if result is value and line.leading_lines and (above := comment_above(line)):
        remark = read_comment(above[1], name)
        # A comment above may speak of several lines, so it must say how it concerns this one.
        if (
            remark
            and (remark.is_of_result or remark.amount)
            and not (remark.source and not isinstance(source, cst.BinaryOperation))
        ):
            return _with_remark(Site(walk, source, source), name, value, remark, above[0], "comment_above")
    return result


def remarked_element(site: Site, name: str, value: Value, *whitespace: object) -> Value:
    """An argument, a default or an entry, which a comment may follow."""
    comment = next(filter(None, map(trailing_comment, whitespace)), None)
    return remarked(site, name, value, comment) if comment and _may_be_number(value) else value


def remarked(site: Site, name: str, value: Value, comment: cst.Comment | None) -> Value:
    remark = read_comment(comment.value, name) if comment else None
    return _with_remark(site, name, value, remark, comment, "comment") if comment and remark else value


def _may_be_number(value: Value) -> bool:
    if isinstance(value, Items):
        return all(type(member) is Number for member in value.members)
    return isinstance(value, Number | Absent | None) or is_bare(value)


def _with_remark(site: Site, name: str, value: Value, remark: Remark, comment: cst.Comment, reader: str) -> Value:
    unit, subject = remark.unit, name or "the value"
    is_ratio = unit.kind.dimension.is_one and not unit.kind.family
    # Beside `radians(30)` a comment may give either unit, and beside a conversion factor both.
    is_converter = type(site.node) is cst.Call and conversions_named(last_name(site.node))
    if (
        is_ratio
        or conversions_named(name)
        or ((is_converter or last_name(site.node) in ("radians", "degrees")) and type(site.node) is cst.Call)
    ):
        return value
    if remark.amount is not None:
        # `300  # 5 minutes` is in seconds.
        size = (
            isinstance(value, Number)
            and value.value
            and unit.scale
            and not unit.offset
            and remark.amount * unit.scale / abs(value.value)
        )
        implied = common_unit(unit.kind, size) if size else None
        return (
            replace(value, measure=claimed(implied, subject, reader, comment), term=None)
            if implied and isinstance(value, Number) and not value.measure
            else value
        )
    claim = claimed(unit, subject, reader, comment)
    if isinstance(value, Number) and not value.measure:
        if remark.source or not (isinstance(site.node, _LITERALS) or value.value is None or remark.is_of_result):
            return value
        # A number that is worked out may be converted on the way: `12 * 0.0254  # length [in]`.
        is_worked_out = isinstance(site.node, cst.BinaryOperation)
        return replace(value, measure=claim.at_most(Grade.HINT) if is_worked_out else claim, term=None)
    if isinstance(value, Items | Absent | None):
        return claim
    if isinstance(value, Number):
        return value
    return site.walk.state(Remarked(Given(claim, value, Role.REMARKED, site.place), remark.is_of_result, remark.source))
