"""The analysis of one module: read and link, solve, judge."""

import re

import libcst as cst

from dimcheck.lint.coverage.operands import counted_operands
from dimcheck.lint.facts import OwnFacts, read_facts
from dimcheck.lint.judge.findings import placed
from dimcheck.lint.judge.hover import inferred_units
from dimcheck.lint.judge.weighing import weigh
from dimcheck.lint.link import plots
from dimcheck.lint.link.context import Walk
from dimcheck.lint.link.definitions import documented_siblings, finish_functions
from dimcheck.lint.link.expressions import EVALUATORS
from dimcheck.lint.link.imports import Imports
from dimcheck.lint.link.scopes import Scope
from dimcheck.lint.link.statements import EXECUTORS
from dimcheck.lint.model.relations import Circumstance
from dimcheck.lint.model.summaries import Summariser
from dimcheck.lint.notation import hooks
from dimcheck.lint.parsing import parse
from dimcheck.lint.read.names import NameReader
from dimcheck.lint.results import Analysis, ModuleName, ProjectFacts, SummaryLookup
from dimcheck.lint.solve.solver import Solver

_SHARED = re.compile(r"(?:global|nonlocal) +([\w, ]+)\r?$", re.MULTILINE)
_HOURLY = re.compile(r"8760|[Hh]ourly|HOURLY|HOURS_IN_YEAR")


def analyse(
    text: str,
    module: ModuleName,
    facts: ProjectFacts,
    summaries: SummaryLookup,
    *,
    with_inferred: bool = False,
    with_survey: bool = False,
) -> Analysis:
    """Find the unit mistakes in a module's text, at every confidence. Raises `SourceError` if it cannot be parsed."""
    tree = parse(text)
    unstable: set[tuple[str, str]] = set()
    walk = _walk(tree.module, text, module, read_facts(facts), summaries, with_inferred, unstable)
    if unstable:
        # What an attribute holds was relied on before another assignment contradicted it.
        walk = _walk(tree.module, text, module, read_facts(facts), summaries, with_inferred, unstable)

    solver = Solver()
    verdicts = list(weigh(walk.breaches, solver.solve(walk.relations, walk.kin.values())))
    findings = placed(tree, verdicts, walk.introductions)
    inferred = inferred_units(tree, walk.noted, solver.unit_of, walk.names.read)

    names = {name: value for name, value in walk.scope.lasting.items() if name not in walk.shared_names}
    summary = Summariser(module.dotted, solver.closed).of_module(
        names, walk.imports.own_classes.values(), walk.imports.stars
    )
    matched = sorted(walk.imports.own_signatures.matched)
    known, unknown = counted_operands(walk, solver)
    surveyed = None
    if with_survey:
        from dimcheck.lint.coverage.survey import survey

        surveyed = survey(tree, walk, solver, unknown)
    return Analysis(findings, summary, len(known), len(known) + len(unknown), inferred, matched, surveyed)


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
        imports=Imports(text, summaries, facts.signatures),
        names=NameReader(text, facts.suffixes),
        scope=Scope("module", module.dotted, None),
        evaluators=EVALUATORS,
        executors=EXECUTORS,
        writing=hooks,
        with_inferred=with_inferred,
        unstable=unstable,
        shared_names=frozenset(name.strip() for names in shared for name in names.split(",")),
    )
    if _HOURLY.search(text):
        walk.circumstances |= Circumstance.HOURLY
    walk.siblings = documented_siblings(walk, tree)
    walk.run(tree)
    plots.finish(walk)
    finish_functions(walk.scope)
    return walk
