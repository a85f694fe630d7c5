"""Which parts of a module, and which imported definitions, the analysis needs."""

from collections.abc import Container, Iterable, Iterator, Sequence
from functools import cached_property

from dimcheck.lint.skim.carriers import Carriers
from dimcheck.lint.skim.evidence import Evidence
from dimcheck.lint.skim.flows import Flows, Node, Origin, Step, Teacher, Uses, may_give, parameters_of
from dimcheck.lint.skim.mentions import (
    ARGUMENT,
    CALL,
    TAKES,
    Chain,
    Mentions,
    holder_of,
)
from dimcheck.lint.skim.offers import Definition, Hint, Offers
from dimcheck.lint.skim.outline import Outline, Part
from dimcheck.lint.skim.reach import Holder, Reach, Target
from dimcheck.lint.skim.sources import Sources, holders_in
from dimcheck.lint.tables import table


class Slice:
    def __init__(self) -> None:
        self.parts: set[Part] = set()
        self.imported: set[Definition] = set()
        self.size = 0
        self.seen: set[tuple[Node, bool]] = set()


class Slicer:
    def __init__(self, outline: Outline, evidence: Evidence, offers: Offers) -> None:
        self.outline, self.evidence, self._offers = outline, evidence, offers
        self.reach = Reach(outline, offers)
        self.sources = Sources(self.reach, evidence, offers)
        self.flows = Flows(outline, self.reach, self.sources)
        self._leads_to_unit: dict[bool, dict[Node, bool]] = {False: {}, True: {}}
        self._needed: dict[Step, Sequence[Node]] = {}

    def definition(self, definition: Definition) -> list[Node]:
        """Where to start for its summary."""
        scope, name = definition
        targets = self.reach.definition(scope, name)
        origins = [Origin(target) for target in targets if type(target) is Holder]
        if scope == self.outline.top:
            return [*origins, *targets, *parameters_of(targets)]
        if not name:
            fields = [*self.flows.constructor(targets)]
            return [*origins, *targets, *fields, *map(Origin, fields)]
        own = [target for target in targets if may_give(target, name)]
        is_used = any(part.scope == scope for part in self.outline.with_member(name))
        uses = [Uses(f".{name}")] * ((is_used or bool(own)) and not self.flows.is_method(targets))
        return [*origins, *own, *parameters_of(own), *uses]

    def starts_in(self, part: Part, carriers: Container[Target] = ()) -> Iterator[Node]:
        """Where to start for its findings: at each statement that has evidence, or names a carrier of a unit."""
        yield Holder(part, "")
        for statement in self.sources.statements(part):
            mentions = statement.mentions
            if self.evidence.has_writing(mentions, statement.text):
                # Which library reads a text is told from the imports.
                yield from (one for chain in sorted(mentions.chains) for one in self._global_origins(part, chain))
            if statement in self.sources.telling(part) or self._names_one_of(part, mentions, carriers):
                yield from (Holder(part, name) for name in sorted(holders_in(part, statement)))
                for chain in sorted(mentions.chains):
                    yield from self.flows.along(part, chain)
                    if chain[-1] == CALL:
                        yield from self.flows.along(part, (*chain[:-1], TAKES))

    def _global_origins(self, part: Part, chain: Chain) -> Iterator[Node]:
        targets = self.reach.targets(part, chain[:1])
        return (target for target in targets if type(target) is Holder and target.part.is_import)

    def _names_one_of(self, part: Part, mentions: Mentions, carriers: Container[Target]) -> bool:
        return any(
            holder_of(chain) in carriers or any(target in carriers for target in self.reach.targets(part, chain))
            for chain in mentions.chains
        ) or any(name in carriers for name in mentions.flows)

    def users(self, carriers: Carriers) -> Iterator[Node]:
        """Where to start for all that may meet a unit through one of these names."""
        holders = {
            target
            for scope, name in carriers.definitions
            for target in self.reach.definition(scope, name)
            if type(target) is Holder and (not name or ":" not in target.name)
        }
        named: set[Target] = {*holders, *(f".{member}" for member in carriers.members)}
        for part in self.outline.parts if named else ():
            if not part.is_import and self._names_one_of(part, part.mentions, named):
                yield from self.starts_in(part, named)

    def extend(self, kept: Slice, nodes: Iterable[Node], limit: float, *, with_teachers: bool) -> bool:
        """Add all that these need, and say whether that is within a limit of characters."""
        waiting = [(node, with_teachers) for node in nodes]
        while waiting:
            node, is_deep = entry = waiting.pop()
            if entry in kept.seen or (type(node) is Uses and not is_deep):
                continue
            kept.seen.add(entry)
            if type(node) is Uses:
                # Once one use gives it a unit, the others may bear that out or spoil it.
                holders = [teacher.holder for teacher in self.flows.following(node) if type(teacher) is Teacher]
                if any(self.leads_to_unit(holder, is_deep=False) for holder in holders):
                    waiting += ((holder, False) for holder in holders)
            elif type(node) is Step:
                waiting += [(other, is_deep) for other in self._needed_for(node)]
            elif type(node) is Definition:
                kept.imported.add(node)
            else:
                if (part := _part_of(node)) and part not in kept.parts:
                    kept.parts.add(part)
                    kept.size += len(part.text)
                    waiting += ((other, is_deep) for other in self._surroundings(part))
                    if kept.size > limit:
                        return False
                waiting += ((following, is_deep) for following in self.flows.following(node))
        return True

    def _needed_for(self, step: Step) -> Sequence[Node]:
        if step not in self._needed:
            is_needed = self._matters(step)
            self._needed[step] = [step.target, *self.flows.origins(step.part, step.way)] if is_needed else ()
        return self._needed[step]

    def _matters(self, step: Step) -> bool:
        """What leads to no unit may still be a formula, a constant, or the way to an attribute."""
        target = step.target
        if type(target) is Definition:
            return target.name in self.evidence.described_names or not (self._offers.hint(target) or Hint()).is_inert
        if type(target) is not Holder or target.part is step.part or target.part.is_import:
            return True
        part, name = target
        mentions = part.mentions
        if not part.is_function:
            is_formula = bool(mentions.numbers or mentions.operators)
        elif name == TAKES:
            is_formula = mentions.stores_parameter or self.ties_parameters(part)
        elif name == part.name:
            is_getter = any(chain[0] == "self" and CALL not in chain for chain in mentions.flows[name])
            is_in_table = step.part.is_variable and (*step.way, CALL) not in step.part.mentions.chains
            is_formula = is_getter or is_in_table or mentions.has_product or ARGUMENT in self.reach.objects_in([target])
        else:
            is_formula = mentions.has_product
        return is_formula or self.leads_to_unit(target)

    def ties_parameters(self, start: Part) -> bool:
        """Whether two of a function's parameters may have to agree, by its own code or by that of a callee."""
        waiting = [start]
        for part in waiting:
            if None in (meetings := part.mentions.parameter_meetings):
                return True
            steps = (step for takers in meetings for one in takers or () for step in self.flows.along(part, one))
            for target in (step.target for step in steps if type(step) is Step):
                if type(target) is Holder and target.part.is_function and target.part not in waiting:
                    waiting.append(target.part)
                elif type(target) is Definition and (self._offers.hint(target) or Hint()).ties_parameters:
                    return True
        return False

    def leads_to_unit(self, start: Node, *, is_deep: bool = True) -> bool:
        """A deep search also tries the other uses of each attribute, though not those of their attributes in turn."""
        known = self._leads_to_unit[is_deep]
        if start in known:
            return known[start]
        # Each node with the one that led to it. Breadth first, since what is near costs least.
        came_from: dict[Node, Node | None] = {start: None}
        waiting = [start] * (type(start) is not Origin)
        for node in waiting:
            if known.get(node) is False or (type(node) is Uses and not is_deep):
                continue
            is_taught = type(node) is Teacher and self.leads_to_unit(node.holder, is_deep=False)
            if node in known or is_taught or self.sources.has_evidence(node):
                on_the_way: Node | None = node
                while on_the_way is not None:
                    known[on_the_way], on_the_way = True, came_from[on_the_way]
                return True
            for step in self.flows.following(node):
                if (following := step.target if type(step) is Step else step) not in came_from:
                    came_from[following] = node
                    waiting.append(following)
        known.update(dict.fromkeys(waiting, False))
        return False

    def _surroundings(self, part: Part) -> Iterator[Node]:
        """What the walk needs in order to make sense of a part at all."""
        if part.head:
            yield Origin(Holder(part.head, part.head.key))
        for name in () if part.is_import or part.is_function else part.mentions.flows:
            if ":" in name:
                yield Origin(Holder(part, name))
        if part.name and not part.is_function:
            yield from self.flows.constructor([Holder(part, part.key)]) if self.evidence.is_in(part) else ()
        if part.is_variable and not part.mentions.callees.isdisjoint(table("showing")["plotting"]):
            yield from (Holder(other, "") for other in self._plotting)

    @cached_property
    def _plotting(self) -> list[Part]:
        """The statements of a script draw on the same axes."""
        parts = (part for word in table("showing")["plotting"] for part in self.outline.with_member(word))
        return [part for part in dict.fromkeys(parts) if part.is_variable]


def _part_of(node: Node) -> Part | None:
    return node.part if type(node) is Holder else node.holder.part if type(node) is Origin else None
