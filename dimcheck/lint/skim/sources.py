"""Where a unit may enter a module: by the evidence in a statement, through a constant, or from an import."""

from collections.abc import Container, Iterable, Iterator, Sequence

from dimcheck.lint.skim.evidence import Evidence
from dimcheck.lint.skim.mentions import (
    CALL,
    Mentions,
    Statement,
    holder_of,
)
from dimcheck.lint.skim.offers import Definition, Hint, Offers
from dimcheck.lint.skim.outline import Part
from dimcheck.lint.skim.reach import Holder, Reach, Target
from dimcheck.lint.skim.signs import converts_with

_NOTHING = Mentions()


class Sources:
    def __init__(self, reach: Reach, evidence: Evidence, offers: Offers) -> None:
        self.reach, self.evidence, self._offers = reach, evidence, offers
        self._lent: dict[Holder, tuple[bool, set[float]]] = {}
        self._statements_of: dict[Part, Sequence[Statement]] = {}
        self._telling_in: dict[Part, Sequence[Statement]] = {}
        self._told_in: dict[Part, Container[str]] = {}

    def is_source(self, part: Part) -> bool:
        """Whether a unit may enter the module here: by its own evidence, a constant's, or an import's."""
        if part.is_import:
            return False
        has_own = self.evidence.is_in(part) or self.evidence.has_writing(part.mentions, part.text)
        return has_own or self._borrows(part, part.mentions)

    def _borrows(self, part: Part, mentions: Mentions, with_calls: bool = True) -> bool:
        chains = sorted(mentions.chains)
        for chain in (
            chains
            if with_calls
            else (chain for chain in chains if CALL not in chain and (*chain, CALL) not in mentions.chains)
        ):
            for target in self.reach.targets(part, chain):
                if type(target) is Holder:
                    if target.part.is_variable and self._lends_evidence(target, mentions):
                        return True
                elif self.has_evidence(target) or self._converts_with(mentions, target):
                    return True
        return False

    def statements(self, part: Part) -> Sequence[Statement]:
        if part not in self._statements_of:
            self._statements_of[part] = [*part.each_statement()]
        return self._statements_of[part]

    def telling(self, part: Part) -> Sequence[Statement]:
        if part not in self._telling_in:
            has_own = self.evidence.is_in(part)
            self._telling_in[part] = [
                statement
                for statement in self.statements(part)
                if (has_own and self.evidence.is_in_statement(part, statement))
                or self._borrows(part, statement.mentions)
            ]
        return self._telling_in[part]

    def _told(self, part: Part) -> Container[str]:
        """The holders that stand in a statement with evidence of its own, or with a constant that may convert."""
        if part not in self._told_in:
            has_own, told = self.evidence.is_in(part), set[str]()
            has_constants = any(word.isupper() for word in (*part.mentions.words, *part.mentions.attributes))
            may_borrow = part.mentions.operators or has_constants
            if has_own or (may_borrow and self._borrows(part, part.mentions, with_calls=False)):
                for statement in self.statements(part):
                    is_own = has_own and self.evidence.is_in_statement(part, statement)
                    if is_own or self._borrows(part, statement.mentions, with_calls=False):
                        told |= holders_in(part, statement)
            self._told_in[part] = told
        return self._told_in[part]

    def numbers_in(self, targets: Iterable[Target]) -> set[float]:
        """Those that constants are made of."""
        numbers: set[float] = set()
        for target in self._constants(targets):
            if type(target) is Holder:
                numbers.update(target.part.mentions.numbers)
            elif type(target) is Definition and (hint := self._offers.hint(target)):
                numbers.update(hint.numbers)
        return numbers

    def is_telling(self, targets: Iterable[Target]) -> bool:
        """Whether a constant is a text, or π, which gives a unit to what it is used with. Or an import that has one."""
        return any(
            self.evidence.is_in_texts(target.part.mentions) if type(target) is Holder else self.has_evidence(target)
            for target in self._constants(targets)
        )

    def _lends_evidence(self, holder: Holder, user: Mentions) -> bool:
        if holder not in self._lent:
            self._lent[holder] = self.is_telling([holder]), self.numbers_in([holder])
        is_telling, numbers = self._lent[holder]
        return is_telling or (bool(numbers) and converts_with(user, numbers))

    def _converts_with(self, mentions: Mentions, target: Target) -> bool:
        hint = self._offers.hint(target) if type(target) is Definition else None
        return hint is not None and bool(hint.numbers) and converts_with(mentions, set(hint.numbers))

    def _constants(self, targets: Iterable[Target]) -> Iterator[Target]:
        waiting, seen = [*targets], set()
        while waiting:
            target = waiting.pop()
            is_local = type(target) is Holder and target.part.name and not target.part.is_function
            if target in seen or is_local:
                continue
            seen.add(target)
            if type(target) is not Holder:
                yield target
            elif not target.part.is_function:
                yield from [target] * target.part.is_variable
                for chain in target.part.mentions.flows.get(target.name, ()):
                    for end in range(len(chain)):
                        waiting += self.reach.targets(target.part, chain[: end + 1])

    def has_evidence(self, node: object) -> bool:
        if type(node) is Holder:
            return node.name in self._told(node.part)
        if type(node) is Definition:
            return node.name in self.evidence.described_names or self._offers.has_unit(node)
        return type(node) is str

    def is_tool(self, target: Target) -> bool:
        """Whether it may be the registry of a unit library, or one of its callables."""
        if type(target) is Holder:
            return target.part.is_variable and self._lends_evidence(target, _NOTHING)
        return type(target) is str or (type(target) is Definition and (self._offers.hint(target) or Hint()).is_telling)


def holders_in(part: Part, statement: Statement) -> set[str]:
    """A docstring, or what stands below a variable, may speak of any name in its part."""
    mentions = statement.mentions
    returned = part.mentions.flows.get(part.name, ()) if statement.is_definition else ()
    results = filter(None, map(holder_of, returned))
    if mentions.docstrings or mentions.remarks:
        return {*part.mentions.flows, *mentions.flows, *results}
    return {*mentions.flows, *filter(None, map(holder_of, mentions.chains)), *results}
