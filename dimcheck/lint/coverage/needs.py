"""The solver's free variables behind a value of unknown unit: the slots whose units would settle it."""

from dimcheck.lint.model.relations import Derived, Either, Given, Path, Power, Product, Remarked, Same, Slot, Term
from dimcheck.lint.model.values import Measure, Number, Value
from dimcheck.lint.solve.amounts import Open
from dimcheck.lint.solve.solver import Solver

# In the order in which they were met. None where no declaration of a slot would help.
Needs = tuple[Slot, ...] | None

_MOST_NEEDS = 8
_KEEPING = ("negative", "difference", "element", "member")


class FreeVariables:
    def __init__(self, solver: Solver) -> None:
        self._solver = solver
        self._behind: dict[Term, Needs] = {}

    def of(self, value: Value, path: Path = ()) -> Needs:
        if type(value) is Number:
            return self.of(value.term, path) if value.term else ()
        amount = self._solver.amount(value, path)
        if isinstance(amount, Measure | Number):
            return ()
        if isinstance(amount, Open):
            return _joined(*(self._inside(slot) or (slot,) for slot, _ in amount.powers))
        return self._inside(value) if isinstance(value, Term) else None

    def _inside(self, term: Term) -> Needs:
        """The solver does not carry an unknown unit through an index or a choice, though it would a known one."""
        if term not in self._behind:
            self._behind[term] = None
            self._behind[term] = self._of_parts(term)
        return self._behind[term]

    def _of_parts(self, term: Term) -> Needs:
        if isinstance(term, Slot | Given) or (isinstance(term, Derived) and term.how in _KEEPING):
            return self.of(term.value) or None
        if isinstance(term, Remarked):
            return self.of(term.given) or None
        if isinstance(term, Same):
            return min(filter(None, (self.of(term.left), self.of(term.right))), key=len, default=None)
        if isinstance(term, Product | Either):
            return _joined(self.of(term.left), self.of(term.right)) or None
        return self.of(term.base) or None if isinstance(term, Power) else None


def _joined(*parts: Needs) -> Needs:
    slots = tuple(dict.fromkeys(slot for part in parts for slot in part or ()))
    return None if None in parts or len(slots) > _MOST_NEEDS else slots
