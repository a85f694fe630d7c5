"""Vectors and matrices with a dimension for each entry.

An entry is a kind, `ZERO` where it is known to be zero and so fits anything, or None where it is not known.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import ONE, TIME, Dimension
from dimcheck.algebra.kind import ZERO, Kind
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation

Entry: TypeAlias = Kind | None
Row: TypeAlias = tuple[Entry, ...]
Grid: TypeAlias = tuple[Row, ...]


class Refused(Exception):
    """The first entry that breaks a rule ends the operation."""

    def __init__(self, violation: Violation) -> None:
        self.violation = violation


def refused(message: str, left: Kind | None = None, right: Kind | None = None) -> Refused:
    return Refused(Violation(DIMENSION_MISMATCH, message, left, right))


def between(outputs: Row, inputs: Row) -> Grid:
    """The matrix that maps one vector to another."""
    return outer(outputs, tuple(entry and Kind(ONE / entry.dimension) for entry in inputs))


def outer(left: Row, right: Row) -> Grid:
    return tuple(tuple(_times(a, b) for b in right) for a in left)


def rate(vector: Row) -> Row:
    return tuple(_times(entry, Kind(ONE / TIME)) for entry in vector)


def diagonal(entries: Row) -> Grid:
    return tuple(tuple(entry if i == j else ZERO for j in range(len(entries))) for i, entry in enumerate(entries))


def identity(size: int) -> Grid:
    return diagonal((Kind(ONE),) * size)


def transposed(grid: Grid) -> Grid:
    return tuple(zip(*grid, strict=True))


def size_of(grid: Grid) -> str:
    return f"{len(grid)}×{len(grid[0])}"


def entrywise(rule: Callable[[Entry, Entry], Entry | Violation], left: Grid, right: Grid, is_vector: bool) -> Grid:
    """`rule` on each pair of entries. A single row or column is repeated, as NumPy does."""
    height, width = max(len(left), len(right)), max(len(left[0]), len(right[0]))
    if any(len(grid) not in (1, height) or len(grid[0]) not in (1, width) for grid in (left, right)):
        raise _unequal(left, right, is_vector)

    def entry(i: int, j: int) -> Entry:
        outcome = rule(*(grid[i % len(grid)][j % len(grid[0])] for grid in (left, right)))
        return _at(f"element {j}" if is_vector else f"entry ({i}, {j})", outcome)

    return tuple(tuple(entry(i, j) for j in range(width)) for i in range(height))


def assign(target: Grid, value: Grid, is_vector: bool) -> None:
    if size_of(target) != size_of(value):
        raise _unequal(target, value, is_vector)
    entrywise(_assigned, target, value, is_vector)


def product(left: Grid, right: Grid) -> Grid:
    if len(left[0]) != len(right):
        raise refused(f"cannot multiply a {size_of(left)} matrix by a {size_of(right)} one")
    columns = transposed(right)
    return tuple(
        tuple(_total(map(_times, row, column), i, j) for j, column in enumerate(columns)) for i, row in enumerate(left)
    )


def inverse(grid: Grid) -> Grid:
    """A matrix has an inverse only if it maps one vector to another. Its zeros may split it into separate blocks."""
    if any(entry is None for row in grid for entry in row):
        return tuple((None,) * len(grid) for _ in grid[0])
    result: list[list[Entry]] = [[ZERO] * len(grid) for _ in grid[0]]
    for outputs, inputs in _blocks(grid):
        for i, output in outputs.items():
            for j, given in inputs.items():
                result[j][i] = Kind(given / output)
    return tuple(map(tuple, result))


def exponential(grid: Grid) -> Grid:
    """1 + A + A²/2 + ..., whose terms must be alike."""
    require_square(grid)
    total = entrywise(_plus, identity(len(grid)), grid, is_vector=False)
    for _ in range(len(grid).bit_length()):
        total = product(total, total)
    return total


def require_square(grid: Grid) -> None:
    if len(grid) != len(grid[0]):
        raise refused(f"expected a square matrix, got a {size_of(grid)} one")


def _blocks(grid: Grid) -> Iterator[tuple[dict[int, Dimension], dict[int, Dimension]]]:
    """For each set of rows and columns that non-zero entries tie together, the vectors that it maps between."""
    waiting = set(range(len(grid)))
    while waiting:
        pending = [min(waiting)]
        outputs, inputs = {pending[0]: ONE}, dict[int, Dimension]()
        for i in pending:
            for j, entry in enumerate(grid[i]):
                if entry is None or entry == ZERO:
                    continue
                wanted = outputs[i] / inputs.setdefault(j, outputs[i] / entry.dimension)
                if wanted != entry.dimension:
                    message = f"this matrix has no inverse: the others make entry ({i}, {j}) {{left}}, not {{right}}"
                    raise refused(message, Kind(wanted), entry)
                for k, row in enumerate(grid):
                    if k not in outputs and (other := row[j]) and other != ZERO:
                        outputs[k] = other.dimension * inputs[j]
                        pending.append(k)
        waiting -= outputs.keys()
        yield outputs, inputs


def _times(left: Entry, right: Entry) -> Entry:
    return ZERO if ZERO in (left, right) else left and right and Kind(left.dimension * right.dimension)


def _plus(left: Entry, right: Entry) -> Entry | Violation:
    return left and right and operations.add(left, right)


def _assigned(target: Entry, value: Entry) -> Entry | Violation:
    return target if target is None or value is None or ZERO in (target, value) else operations.assign(target, value)


def _total(terms: Iterable[Entry], i: int, j: int) -> Entry:
    distinct = dict.fromkeys(terms)
    known = [term for term in distinct if term and term != ZERO]
    if len(known) > 1:
        raise refused(f"entry ({i}, {j}) of this product adds {{right}} to {{left}}", known[0], known[1])
    return known[0] if known else None if None in distinct else ZERO


def _at(where: str, outcome: Entry | Violation) -> Entry:
    if isinstance(outcome, Violation):
        raise Refused(outcome._replace(template=f"{where}: {outcome.template}"))
    return outcome


def _unequal(left: Grid, right: Grid, is_vector: bool) -> Refused:
    if is_vector:
        return refused(f"a vector of {len(left[0])} elements meets one of {len(right[0])}")
    return refused(f"a {size_of(left)} matrix meets a {size_of(right)} one")
