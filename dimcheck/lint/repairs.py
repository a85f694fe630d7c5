"""Fixes, described on tree nodes during the walk and turned into text edits afterwards."""

from typing import NamedTuple, TypeAlias

import libcst as cst

from dimcheck.lint.results import LINE_END, Edit, Fix, Span
from dimcheck.lint.syntax import docstring_of, dotted_name

# Where a piece starts and ends in the source of a string literal, quotes included.
Part: TypeAlias = tuple[int, int]


class Change(NamedTuple):
    """Text to put around a node, or, with `replacement`, in its place."""

    node: cst.CSTNode
    before: str = ""
    after: str = ""
    replacement: str | None = None
    part: Part | None = None


class Repair(NamedTuple):
    title: str
    safe: bool
    changes: tuple[Change, ...]
    # An import statement that the changed code needs.
    needs: str | None = None

    def nodes(self, module: cst.Module) -> list[cst.CSTNode]:
        anchors = [_name_to_precede(module, self.needs) or _import_anchor(module)] if self.needs else []
        return [*(change.node for change in self.changes), *anchors]


def fix_of(repair: Repair, module: cst.Module, spans: dict[cst.CSTNode, Span]) -> Fix | None:
    if any(node not in spans for node in repair.nodes(module)):
        return None
    edits = []
    if repair.needs and (name := _name_to_precede(module, repair.needs)):
        edits.append(Edit(Span(*spans[name][:2], *spans[name][:2]), repair.needs.partition(" import ")[2] + ", "))
    elif repair.needs:
        line = spans[_import_anchor(module)].line
        edits.append(Edit(Span(line, 1, line, 1), repair.needs + module.default_newline))
    for node, before, after, replacement, part in repair.changes:
        line, column, end_line, end_column = span = narrowed(spans[node], node, part)
        if replacement is not None:
            edits.append(Edit(span, before + replacement + after))
            continue
        ends = (
            Edit(Span(line, column, line, column), before),
            Edit(Span(end_line, end_column, end_line, end_column), after),
        )
        edits += [edit for edit in ends if edit.text]
    return Fix(repair.title, repair.safe, tuple(edits))


def narrowed(span: Span, node: cst.CSTNode, part: Part | None) -> Span:
    """The span of a part of a string, given that of the whole."""
    if part is None or not isinstance(node, cst.SimpleString | cst.FormattedStringText):
        return span

    def place(offset: int) -> tuple[int, int]:
        lines = LINE_END.split(node.value[:offset])
        return span.line + len(lines) - 1, len(lines[-1]) + (span.column if len(lines) == 1 else 1)

    return Span(*place(part[0]), *place(part[1]))


def _name_to_precede(module: cst.Module, needed: str) -> cst.CSTNode | None:
    """The first name that the imports at the top already take from the needed module."""
    for statement in module.body[1:] if docstring_of(module) else module.body:
        first = statement.body[0] if isinstance(statement, cst.SimpleStatementLine) else None
        if not isinstance(first, cst.Import | cst.ImportFrom):
            break
        source = dotted_name(first.module) if isinstance(first, cst.ImportFrom) and not first.relative else None
        if needed.startswith(f"from {source} import ") and not isinstance(first.names, cst.ImportStar):
            return first.names[0].name
    return None


def _import_anchor(module: cst.Module) -> cst.CSTNode:
    """The first statement that a new import may precede."""
    statements = module.body[1:] if docstring_of(module) else module.body
    first = next((statement for statement in statements if not _is_future_import(statement)), module.body[-1])
    if isinstance(first, cst.SimpleStatementLine):
        return first.body[0]
    return first.decorators[0] if isinstance(first, cst.FunctionDef | cst.ClassDef) and first.decorators else first


def _is_future_import(statement: cst.CSTNode) -> bool:
    first = statement.body[0] if isinstance(statement, cst.SimpleStatementLine) else None
    return (
        isinstance(first, cst.ImportFrom) and isinstance(first.module, cst.Name) and first.module.value == "__future__"
    )
