"""The analysis of one module."""

import re

import libcst as cst

from dimcheck.lint.context import Walk
from dimcheck.lint.evidence.names import NameReader
from dimcheck.lint.facts import OwnFacts, read_facts
from dimcheck.lint.imports import Imports
from dimcheck.lint.parsing import parse
from dimcheck.lint.results import Analysis, ModuleName, ProjectFacts, SummaryLookup
from dimcheck.lint.scopes import Scope
from dimcheck.lint.summaries import summarise
from dimcheck.lint.walk.definitions import finish_functions
from dimcheck.lint.walk.expressions import EVALUATORS
from dimcheck.lint.walk.statements import EXECUTORS

_SHARED = re.compile(r"(?:global|nonlocal) +([\w, ]+)\r?$", re.MULTILINE)


def analyse(
    text: str, module: ModuleName, facts: ProjectFacts, summaries: SummaryLookup, *, with_inferred: bool = False
) -> Analysis:
    """Find the unit mistakes in a module's text. Raises `SourceError` if it cannot be parsed."""
    tree = parse(text)
    unstable: set[tuple[str, str]] = set()
    walk = _walk(tree.module, text, module, read_facts(facts), summaries, with_inferred, unstable)
    if unstable:
        # An attribute's unit was relied on before another assignment contradicted it.
        walk = _walk(tree.module, text, module, read_facts(facts), summaries, with_inferred, unstable)
    findings, inferred = walk.reporter.finish(tree)
    names = {name: value for name, value in walk.scope.lasting.items() if name not in walk.shared_names}
    summary = summarise(module.dotted, names, walk.imports.own_classes.values(), walk.imports.stars)
    return Analysis(findings, summary, walk.known_operands, walk.operands, inferred)


def _walk(
    tree: cst.Module,
    text: str,
    module: ModuleName,
    facts: OwnFacts,
    summaries: SummaryLookup,
    with_inferred: bool,
    unstable: set[tuple[str, str]],
) -> Walk:
    shared = _SHARED.findall(text) if "global " in text or "nonlocal " in text else ()
    walk = Walk(
        text=text,
        module=module,
        facts=facts,
        imports=Imports(text, summaries),
        names=NameReader(text, facts.suffixes),
        scope=Scope("module", module.dotted, None),
        evaluators=EVALUATORS,
        executors=EXECUTORS,
        with_inferred=with_inferred,
        unstable=unstable,
        shared_names=frozenset(name.strip() for names in shared for name in names.split(",")),
    )
    walk.run(tree)
    finish_functions(walk.scope)
    return walk
