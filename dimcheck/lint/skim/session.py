"""One module during one run: its findings, and its answers to the modules that import it.

The summary of a definition is made from the parts that it needs, whoever asks and whatever was asked before. It must
be the one that the whole module gives, since a file gets the same findings alone as in a run over the project.
"""

import math
import re
from bisect import bisect
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property, partial
from itertools import accumulate, islice
from typing import Any

from dimcheck.lint.analysis import Solved, judged, shared_names, solve
from dimcheck.lint.facts import read_facts
from dimcheck.lint.parsing import Tree, parse
from dimcheck.lint.results import Analysis, ModuleName, ProjectFacts, SourceError, Summary
from dimcheck.lint.skim.answers import answer_from, definition_in, with_whole_summaries
from dimcheck.lint.skim.carriers import carriers_in
from dimcheck.lint.skim.displays import abridged
from dimcheck.lint.skim.evidence import Evidence
from dimcheck.lint.skim.flows import Node
from dimcheck.lint.skim.mentions import ABSOLUTE, ARGUMENT
from dimcheck.lint.skim.offers import ENTRY, HINT, INDEX, VALID, Ask, Definition, Hint, Offers
from dimcheck.lint.skim.outline import Guard, Outline
from dimcheck.lint.skim.reach import Holder
from dimcheck.lint.skim.slices import Slice, Slicer

# A module is analysed whole unless enough of these samples, spread over its text, lie in parts with no evidence.
_SAMPLES = 8
_BARE_SAMPLES = 4
_SHORTEST_SAMPLED = 8000
# A definition that needs more characters is summarised with its whole module, once, which keeps the time linear.
_LARGEST_SLICE = 100_000
_MOST_NUMBERS = 8
# Nothing this short is beyond the parsers.
_ALWAYS_SAFE = 2000
_OWN_ATTRIBUTE = re.compile(r"self\.(\w+)")


class Session:
    def __init__(
        self,
        text: str,
        module: ModuleName,
        facts: ProjectFacts,
        ask: Ask,
        guard: Guard,
        *,
        skims: bool = True,
        abridges: bool = True,
        is_edited: bool = False,
    ) -> None:
        self._text = abridged(text) if abridges else text
        self._module, self._facts, self._skims, self._is_edited = module, facts, skims, is_edited
        self._offers = Offers(with_whole_summaries(ask))
        self._guard, self._is_safe = guard, False
        self._refusal: SourceError | None = None
        self._whole: Summary | None = None
        self._summaries: dict[object, Summary] = {}

    def check(self) -> Analysis | None:
        """None if there is no finding, and it took only some parts to tell. Raises `SourceError` for bad text.

        The parts that can matter are solved first. If they hold no clash, nor does the module. If they do, it is
        analysed whole, so a finding is always worded and placed with everything in sight.
        """
        self._guard_all()
        if not self._facts.with_style and (slicer := self._slicer):
            with self._unless_unparsed():
                if not self._is_dense and not any(map(_needs_everything, self.screenings(slicer))):
                    return None
        return self.analyse_whole()

    def analyse_whole(self, *, with_inferred: bool = False, with_survey: bool = False) -> Analysis:
        tree = self._parsed()
        summaries = self._offers.summary
        with solve(
            tree.module, self._text, self._module, self._facts, summaries, with_inferred=with_inferred
        ) as solved:
            analysis = judged(tree, solved, with_survey=with_survey)
            if self._whole is None and not self._slicer:
                self._whole = solved.summary()
        return analysis

    def answer(self, question: str) -> Any:
        """JSON data. Raises `SourceError` if the text is not Python."""
        # The asker may know the module by another name.
        question = question and re.sub("(?<=.)[^:]*:", lambda _: f"{self._module.dotted}:", question, count=1)
        if slicer := self._slicer:
            with self._unless_unparsed():
                if question == INDEX:
                    return self._index(slicer)
                if question[0] == ENTRY:
                    alias = self._alias(slicer, definition_in(question).name)
                    return {} if alias is None else {"alias": alias}
                if (question == VALID and not self._is_edited) or not self._is_dense:
                    return self._answer_by_parts(slicer, question)
        return {"whole": self._whole_summary()} if question == INDEX else answer_from(self._whole_summary(), question)

    def _answer_by_parts(self, slicer: Slicer, question: str) -> Any:
        if question[0] == HINT:
            return self._hint(slicer, definition_in(question))
        # A module with a syntax error offers nothing, wherever that is.
        slicer.outline.parse_all()
        if question == VALID:
            return True
        nodes = slicer.definition(definition_in(question))
        is_small = slicer.extend(kept := Slice(), nodes, _LARGEST_SLICE, with_teachers=True)
        return answer_from(self._summary_of(slicer, kept) if is_small else self._whole_summary(), question)

    def _whole_summary(self) -> Summary:
        if self._whole is None:
            with self._solve_whole() as solved:
                self._whole = solved.summary()
        return self._whole

    @property
    def whole_index(self) -> Any:
        """The answer to `INDEX`, if a check has made it already."""
        return None if self._whole is None or self._slicer else self.answer(INDEX)

    @cached_property
    def _slicer(self) -> Slicer | None:
        """None for a module that is analysed whole."""
        with suppress(SourceError):
            if self._skims:
                outline = Outline(self._text, self._module, self._guard_part)
                evidence = Evidence(self._text, outline, read_facts(self._facts))
                if not any(map(outline.with_word, evidence.described_names)):
                    return Slicer(outline, evidence, self._offers)
        return None

    @cached_property
    def _is_dense(self) -> bool:
        """Only asked once more is wanted than the index, which is all that most imported modules give."""
        # What is being edited has been parsed whole already.
        return self._slicer is None or self._is_edited or _is_dense(self._slicer)

    @contextmanager
    def _unless_unparsed(self) -> Iterator[None]:
        """What the running Python cannot parse may be newer syntax. That, or a tangle, goes to libcst whole."""
        try:
            yield
        except SourceError:
            # A search that was broken off leaves its results half made.
            if slicer := self._slicer:
                self._slicer = Slicer(slicer.outline, slicer.evidence, self._offers)

    def _solve_whole(self) -> Solved:
        return solve(self._parsed().module, self._text, self._module, self._facts, self._offers.summary)

    def _parsed(self) -> Tree:
        if self._refusal is None:
            try:
                self._guard_all()
                return parse(self._text)
            except SourceError as error:
                self._refusal = error
        raise self._refusal

    def _guard_all(self) -> None:
        if not self._is_safe:
            self._guard(self._text)
            self._is_safe = True

    def _guard_part(self, text: str) -> None:
        if not self._is_safe and len(text) > _ALWAYS_SAFE:
            self._guard(text)

    def screenings(self, slicer: Slicer) -> Iterator[Solved]:
        """Solves more parts each time, until no other meets a unit of theirs."""
        # This parses every part, and so finds any syntax error.
        sources = [part for part in slicer.outline.parts if part.mentions and slicer.sources.is_source(part)]
        nodes: Iterable[Node] = (node for part in sources for node in slicer.starts_in(part))
        kept = Slice()
        while True:
            before = len(kept.parts), len(kept.imported)
            slicer.extend(kept, nodes, math.inf, with_teachers=False)
            if before == (len(kept.parts), len(kept.imported)):
                return
            yield (solved := self._solve(slicer, kept))
            nodes = slicer.users(carriers_in(solved))

    def _summary_of(self, slicer: Slicer, kept: Slice) -> Summary:
        """The members of a class often need the very same parts."""
        key = frozenset(kept.parts), frozenset(kept.imported)
        if key not in self._summaries:
            with self._solve(slicer, kept) as solved:
                self._summaries[key] = solved.summary()
        return self._summaries[key]

    def _solve(self, slicer: Slicer, kept: Slice) -> Solved:
        names = (name for part in kept.parts for name in part.mentions.parameters)
        siblings = {name: slicer.evidence.sibling(name) for name in names}
        summaries = partial(self._offers.summary, visible=kept.imported)
        tree = slicer.outline.tree_of(kept.parts)
        return solve(tree, self._text, self._module, self._facts, summaries, siblings=siblings)

    def _index(self, slicer: Slicer) -> dict[str, Any]:
        # Otherwise each new name that is typed would outdate all that imports the module.
        if self._is_edited:
            return {"stars": slicer.reach.stars}
        names = sorted(slicer.outline.binders_in(slicer.outline.top))
        return {"names": {name: self._alias(slicer, name) for name in names}, "stars": slicer.reach.stars}

    def _alias(self, slicer: Slicer, name: str) -> str | None:
        """The qualified name that it is imported from, if that is all that binds it. None if nothing does."""
        if not (binders := slicer.outline.binders_in(slicer.outline.top).get(name)):
            return None
        is_imported = len(binders) == 1 and binders[0].is_import and name not in shared_names(self._text)
        chains = set(binders[0].mentions.flows[name]) if is_imported else ()
        return min(chains)[0].removeprefix(ABSOLUTE) if len(chains) == 1 else ""

    def _hint(self, slicer: Slicer, definition: Definition) -> Hint:
        targets = slicer.reach.definition(*definition)
        may_have_unit = any(map(slicer.leads_to_unit, slicer.definition(definition)))
        if not definition.name:
            return Hint((), may_have_unit, members=self._members(slicer, definition.scope))
        own = [target for target in targets if not (type(target) is Holder and ":" in target.name)]
        # The largest are enough to tell a factor or an offset, with any that has a fraction.
        numbers = sorted(slicer.sources.numbers_in(own), key=lambda number: (not number.is_integer(), number))
        objects = sorted(slicer.reach.objects_in(own))
        ties = any(slicer.ties_parameters(one.part) for one in own if type(one) is Holder and one.name[:1] != ".")
        is_plain = all(type(one) is Holder and not one.part.mentions.has_product for one in own)
        is_inert = is_plain and not (may_have_unit or ARGUMENT in objects or numbers or ties)
        is_telling = may_have_unit and slicer.sources.is_telling(own)
        return Hint(objects, may_have_unit, is_telling, is_inert, numbers[-_MOST_NUMBERS:], None, ties)

    def _members(self, slicer: Slicer, key: str) -> list[str] | None:
        """None where a docstring may declare one, or the class is not cut into parts."""
        parts = slicer.outline.parts_in(key)
        if not parts or any(slicer.evidence.is_in(head.part) for head in slicer.reach.holders_of(key)):
            return None
        attributes = (name for part in parts for name in _OWN_ATTRIBUTE.findall(part.text))
        return sorted({*slicer.outline.binders_in(key), *attributes})


def _needs_everything(solved: Solved) -> bool:
    return solved.has_clash or bool(solved.walk.imports.own_signatures.matched)


def _is_dense(slicer: Slicer) -> bool:
    outline, evidence = slicer.outline, slicer.evidence
    ends = [*accumulate(len(part.text) for part in outline.parts)]
    if ends[-1] < _SHORTEST_SAMPLED:
        return False
    sampled = (outline.parts[bisect(ends, ends[-1] * (index + 0.5) / _SAMPLES)] for index in range(_SAMPLES))
    bare = (part for part in sampled if not evidence.is_in(part))
    return next(islice(bare, _BARE_SAMPLES - 1, None), None) is None
