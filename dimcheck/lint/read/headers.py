"""Comments that stand for a docstring, above a `def` or at the top of its body: `# angle is in degrees`."""

from collections.abc import Iterable

import libcst as cst

from dimcheck.lint.model.claims import BY_COMMENT_ABOVE
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.values import Measure
from dimcheck.lint.read.free_docstrings import loose_entries
from dimcheck.lint.read.prose import stated_unit
from dimcheck.lint.syntax import key_of


def described_in_comments(function: cst.FunctionDef, name: str) -> Measure | None:
    first = function.body.body[0] if type(function.body) is cst.IndentedBlock and function.body.body else None
    lines = [*function.leading_lines, *(() if _assigns(first, name) else getattr(first, "leading_lines", ()))]
    for comment in (line.comment for line in lines if line.comment and name in line.comment.value):
        if unit := unit_of_entry(comment.value, [name]):
            return claimed(unit, name, BY_COMMENT_ABOVE, comment)
    return None


def unit_of_entry(comment: str, names: Iterable[str]) -> Measure | None:
    """What a line of comment that starts with one of these names says of it."""
    text = comment.lstrip("#%: ")
    for listed, description, _ in loose_entries([text], [*names]) if "#" not in text else ():
        if stated := stated_unit(description, listed[0]):
            return stated.measure
    return None


def _assigns(line: cst.CSTNode | None, name: str) -> bool:
    """A comment above such a line may give the unit that it leaves."""
    statement = line.body[0] if type(line) is cst.SimpleStatementLine and line.body else None
    if isinstance(statement, cst.Assign):
        return name in key_of(statement.targets[0].target) or type(statement.targets[0].target) is cst.Tuple
    return isinstance(statement, cst.AugAssign) and key_of(statement.target) == name
