"""Comments, as claims about the value that their line gives."""

import re
from dataclasses import replace

import libcst as cst

from dimcheck.algebra.dimension import TIME
from dimcheck.lint.link.context import Argument, Site, Walk
from dimcheck.lint.model.claims import BY_COMMENT, BY_COMMENT_ABOVE, BY_DOCSTRING, Grade
from dimcheck.lint.model.measures import claimed, close, common_unit, plain
from dimcheck.lint.model.relations import Given, Product, Remarked, Role
from dimcheck.lint.model.values import Absent, Items, Measure, Number, Value, is_bare
from dimcheck.lint.read.comments import Remark, comment_above, read_comment, trailing_comment
from dimcheck.lint.read.conversion_names import conversions_named
from dimcheck.lint.read.nouns import contradiction_in_comment
from dimcheck.lint.read.prose import units_agree
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.read.words import words_of
from dimcheck.lint.syntax import key_of, last_name, source_of

_LITERALS = (cst.Integer, cst.Float, cst.UnaryOperation, cst.List, cst.Tuple)
_SHORT_COMMENT = 6
_WORKED = (cst.Integer, cst.Float, cst.BinaryOperation)


def remarked_statement(walk: Walk, name: str, source: cst.CSTNode, value: Value) -> Value:
    """The value of the statement that is being walked, with what its comment, or else the one above, says of it."""
    line = walk.line
    if line is None or len(line.body) != 1:
        return value
    comment = line.trailing_whitespace.comment
    if not (comment or line.leading_lines or walk.scope.kind != "function") or not _may_be_number(value):
        return value
    result = remarked(Site(walk, source, source), name, value, comment)
    if walk.scope.kind != "function" and (below := _docstring_below(walk.next_statement)):
        remark = read_comment(below.raw_value.strip().partition("\n")[0], name)
        return _with_remark(Site(walk, source, source), name, result, remark, below, BY_DOCSTRING) if remark else result
    if (result is value or type(result) is Number) and line.leading_lines and (above := comment_above(line)):
        if _is_given_again(walk.next_statement, name):
            return result
        remark = read_comment(above[1], name)
        # A comment above may speak of several lines, so a conversion in it must be seen on this one.
        is_stated = remark and type(source) is not cst.AugAssign and _is_about(walk, above[1], name)
        is_about_it = remark and (remark.is_of_conversion or is_stated)
        is_plain = remark and remark.is_of_conversion and _has_constant(source)
        has_steps = " and " in above[1] and (not is_plain or walk.names.value_of(name))
        is_of_a_later_line = remark and remark.is_of_conversion and (has_steps or _is_a_first_step(walk, name, remark))
        if remark and is_about_it and not (is_of_a_later_line or (remark.source and not is_plain)):
            reader = BY_COMMENT if is_plain else BY_COMMENT_ABOVE
            remark = remark if type(result) is Number else remark._replace(is_of_result=remark.is_of_conversion)
            return _with_remark(Site(walk, source, source), name, result, remark, above[0], reader)
    return result


def remarked_members(walk: Walk, source: cst.BaseExpression, value: Value) -> Value:
    """In `x, y = 3, 4  # m`, a comment that is only a unit holds for each."""
    comment = walk.line.trailing_whitespace.comment if walk.line else None
    members = Argument(source, value).members if type(source) is cst.Tuple else None
    if not (comment and members and spelled_unit(comment.value.strip("# []()").removeprefix("in "))):
        return value
    return Items(
        tuple(
            remarked(Site(walk, node, node), "", one, comment) if _may_be_number(one) else one for node, one in members
        )
    )


def remarked_argument(walk: Walk, call: cst.Call, argument: cst.BaseExpression, value: Value) -> Value:
    """In `sleep(500)  # 500 ms` or `wait(pause / 1000)  # s to ms`, the comment speaks of the one number."""
    comment = walk.line.trailing_whitespace.comment if walk.line else None
    if not (comment and isinstance(walk.statement, cst.Expr) and walk.statement.value is call):
        return value
    remark = read_comment(comment.value, "") if _may_be_number(value) else None
    numbers = [given.value for given in call.args if isinstance(given.value, _WORKED)] if remark else ()
    if not (remark and len(numbers) == 1 and numbers[0] is argument):
        return value
    is_repeated = type(value) is Number and value.value == remark.amount
    is_converted = remark.source and type(argument) is cst.BinaryOperation
    site = Site(walk, argument, argument)
    # In `sleep(1)  # 1 Hz`, the number is the same by chance.
    remark = remark._replace(unit=remark.unit.at_most(Grade.WEAK)) if is_repeated else remark
    return _with_remark(site, "", value, remark, comment, BY_COMMENT) if is_repeated or is_converted else value


def has_comment_after(argument: cst.Arg) -> bool:
    return bool(trailing_comment(argument.comma) or trailing_comment(argument.whitespace_after_arg))


def starts_its_line(call: cst.Call, argument: cst.Arg) -> bool:
    """Then a comment after the argument can only be about that one."""
    position = call.args.index(argument)
    comma = call.args[position - 1].comma
    before = comma.whitespace_after if position and type(comma) is cst.Comma else call.whitespace_before_args
    return type(before) is cst.ParenthesizedWhitespace


def remarked_element(site: Site, name: str, value: Value, *whitespace: object) -> Value:
    """An argument, a default or an entry, which a comment may follow."""
    comment = next(filter(None, map(trailing_comment, whitespace)), None)
    return remarked(site, name, value, comment) if comment and _may_be_number(value) else value


def remarked(site: Site, name: str, value: Value, comment: cst.Comment | None) -> Value:
    remark = read_comment(comment.value, name) if comment else None
    return _with_remark(site, name, value, remark, comment, BY_COMMENT) if comment and remark else value


def _is_given_again(following: cst.CSTNode | None, name: str) -> bool:
    """A comment above two lines that work on one variable gives its unit after both."""
    if isinstance(following, cst.Assign):
        return key_of(following.targets[0].target) == name
    return isinstance(following, cst.AugAssign) and key_of(following.target) == name


def _is_a_first_step(walk: Walk, name: str, remark: Remark) -> bool:
    """The variable is named for another unit than the comment's, and the next line goes on to convert it."""
    named, following = walk.names.value_of(name), walk.next_statement
    if not named or units_agree(named, remark.unit) or type(following) is not cst.Assign:
        return False
    return bool(re.search(rf"\b{re.escape(name)} *[*/]", source_of(following.value)))


def _is_about(walk: Walk, comment: str, name: str) -> bool:
    """Whether a comment is short or names the variable below it, whose name gives no unit of its own."""
    words = words_of(comment)
    if any(word.startswith("conver") or word == "it" for word in words):
        return False
    is_named = any(word.startswith(part[:4]) for part in words_of(name) for word in words if len(part) > 2)
    return (is_named or not name or len(words) <= _SHORT_COMMENT) and not walk.names.value_of(name)


def _has_constant(node: cst.CSTNode) -> bool:
    """Whether it is arithmetic with what may be a factor or an offset, as the result of a call is not."""
    if not isinstance(node, cst.BinaryOperation):
        return False
    return any(type(side) in _WORKED or _is_factor(last_name(side)) for side in (node.left, node.right))


def _is_factor(name: str) -> bool:
    return name.isupper() or bool(conversions_named(name))


def _docstring_below(first: cst.CSTNode | None) -> cst.SimpleString | None:
    return first.value if type(first) is cst.Expr and type(first.value) is cst.SimpleString else None


def _may_be_number(value: Value) -> bool:
    if isinstance(value, Items):
        return all(type(member) is Number for member in value.members)
    return isinstance(value, Number | Absent | None) or is_bare(value)


def _with_remark(site: Site, name: str, value: Value, remark: Remark, comment: cst.CSTNode, reader: str) -> Value:
    unit, subject = remark.unit, name or "the value"
    is_ratio = unit.kind.dimension.is_one and not unit.kind.family
    # Beside `radians(30)` a comment may give either unit, and beside a conversion factor both.
    callee = last_name(site.node) if type(site.node) is cst.Call else ""
    is_converter = bool(conversions_named(callee)) or callee in ("radians", "degrees")
    # `read(field, multiplier=1e3)` converts, whichever unit the comment gives.
    if callee and isinstance(site.node, cst.Call) and any(_is_thousandfold(given.value) for given in site.node.args):
        return value
    # A conversion that is not on the line may be done further on, and says nothing of an unknown value here.
    if remark.is_of_conversion and callee and not (type(value) is Product or is_converter):
        return value
    if is_ratio or conversions_named(name) or (is_converter and not remark.is_of_conversion):
        return value
    if remark.amount is not None:
        if not isinstance(value, Number) or value.measure:
            return value
        implied = _unit_implied(value, remark.amount, unit)
        return replace(value, measure=claimed(implied, subject, reader, comment), term=None) if implied else value
    claim = claimed(unit, subject, reader, comment)
    is_description = type(comment) is cst.Comment and reader == BY_COMMENT and not remark.is_of_conversion
    if is_description and (violation := contradiction_in_comment(source_of(comment), name, unit)):
        site.breach(violation, claim, pattern="misdescribed")
    if isinstance(value, Items | Absent | None):
        elements = site.node.elements if isinstance(site.node, cst.List | cst.Tuple) else ()
        floats = (element.value for element in elements if type(element.value) is cst.Float)
        return next(filter(None, (_before_prefix(number, claim) for number in floats)), claim)
    # A key or a variable that is converted in place is named for what it holds afterwards.
    named = site.walk.names.value_of(name) if remark.source else None
    if named and units_agree(named, unit) and name in source_of(site.node):
        return claim
    if not isinstance(value, Number):
        return site.walk.state(
            Remarked(
                Given(claim, value, Role.REMARKED, site.place),
                remark.is_of_result,
                remark.source,
                remark.is_of_conversion,
            )
        )
    if value.measure:
        if remark.is_of_result and not remark.source:
            site.walk.state(Given(claim, value, Role.REMARKED, site.place))
        elif isinstance(site.node, _LITERALS) and not remark.source:
            site.walk.state(Given(claim.at_most(Grade.WEAK), value, Role.REMARKED, site.place))
        return value
    # `86400  # day` is one of them, in seconds.
    is_one = value.value == unit.scale != 1 and (unit.scale != 60 or source_of(comment).endswith("minute"))
    if unit.kind.dimension == TIME and not remark.source and is_one:
        return replace(value, measure=claimed(plain("s"), subject, reader, comment), term=None)
    if remark.source and _is_factor_between(value, remark.source, unit):
        return replace(value, via="conversion", term=None)
    if isinstance(site.node, cst.BinaryOperation) and not remark.source:
        return replace(value, measure=_worked_out(site.walk, site.node, claim), term=None)
    if isinstance(site.node, cst.Float) and (unprefixed := _before_prefix(site.node, claim)):
        return replace(value, measure=unprefixed, term=None)
    is_plain = isinstance(site.node, _LITERALS) or value.value is None
    return replace(value, measure=claim, term=None) if is_plain else value


def _unit_implied(number: Number, amount: float, unit: Measure) -> Measure | None:
    """`300  # 5 minutes` is in seconds."""
    if not (number.value and amount and unit.scale) or unit.offset:
        return None
    size = amount * unit.scale / abs(number.value)
    implied = common_unit(unit.kind, size) if size else None
    # The number may as well count steps of that length.
    return implied and implied.at_most(unit.grade if close(size, unit.scale) else Grade.WEAK)


def _is_factor_between(number: Number, source: Measure, target: Measure) -> bool:
    """`R2D = 57.2958  # rad to deg` is in neither unit."""
    return close(number.value or 0, (source.scale or 1) / (target.scale or 1), 0.01)


def _before_prefix(node: cst.Float, claim: Measure) -> Measure | None:
    """In `30e3  # km` the comment gives the unit of the digits, and the exponent stands for its prefix."""
    exponent = node.value.lower().partition("e")[2]
    if not (exponent and claim.scale) or claim.scale == 1 or not close(float(f"1e{exponent}"), claim.scale):
        return None
    unit = common_unit(claim.kind, 1)
    return unit and replace(unit, claims=claim.claims, grade=claim.grade, rivals=(claim,))


def _is_thousandfold(node: cst.BaseExpression) -> bool:
    return isinstance(node, cst.Float | cst.Integer) and node.evaluated_value in (1e3, 1e-3, 1e6, 1e-6)


def _worked_out(walk: Walk, node: cst.BinaryOperation, claim: Measure) -> Measure | None:
    """In `12 * 0.0254  # [in]` the comment gives the unit before the factor, and in `5 * 60  # [s]` the one after."""
    factor = walk.evaluate(node.right) if isinstance(node.right, cst.Integer | cst.Float) else None
    if not (isinstance(node.operator, cst.Multiply | cst.Divide) and isinstance(node.left, cst.Integer | cst.Float)):
        return None
    if not (isinstance(factor, Number) and factor.value and claim.scale) or claim.offset:
        return None
    if node.left.evaluated_value == 1 and isinstance(node.operator, cst.Divide):
        return claim
    step = factor.value if isinstance(node.operator, cst.Multiply) else 1 / factor.value
    after = common_unit(claim.kind, claim.scale / step)
    converted = after and replace(after, claims=claim.claims, grade=claim.grade)
    # `5 / 1000  # [kg]` may be five grams, but nobody writes a thousandth of a unit that has a prefix of its own.
    if step < 1 and claim.scale == 1:
        return replace(claim, rivals=(converted,) if converted else ()).at_most(Grade.WEAK)
    if converted and (step < 1 or not common_unit(claim.kind, claim.scale * step)):
        return converted
    return replace(claim, rivals=(converted,)).at_most(Grade.WEAK) if converted else None
