"""An order of modules that depends only on their imports, never on where a run starts."""

import os
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from typing import NamedTuple


class _Position(NamedTuple):
    # Modules that import each other share a cycle, and any other module is a cycle by itself.
    cycle: int
    rank: int


class ImportGraph:
    """`imported_by` gives a file's imports, and whether each is needed for the file to load."""

    def __init__(self, imported_by: Callable[[str], Mapping[str, bool]]) -> None:
        self._imported_by = imported_by
        self._edges: dict[str, Mapping[str, bool]] = {}
        # In an order in which each file follows those that precede it.
        self._positions: dict[str, _Position] = {}
        # For each cycle, a bit for each other cycle that it imports, directly or not.
        self._reach: list[int] = []

    def add(self, paths: Iterable[str]) -> None:
        for members in _cycles(paths, self.imports, done=self._positions):
            reach = 0
            for member in members:
                for below in filter(None, map(self._positions.get, self.imports(member))):
                    reach |= self._reach[below.cycle] | 1 << below.cycle
            for member in self._load_order(members):
                self._positions[member] = _Position(len(self._reach), len(self._positions))
            self._reach.append(reach)

    @property
    def paths(self) -> Iterable[str]:
        """The files that were added, and all that they import."""
        return self._positions.keys()

    def imports(self, path: str) -> Mapping[str, bool]:
        if path not in self._edges:
            self._edges[path] = self._imported_by(path)
        return self._edges[path]

    def precedes(self, earlier: str, path: str) -> bool:
        """Whether `path` imports `earlier`, directly or not, and comes after it if they are in one cycle."""
        theirs, ours = self._positions.get(earlier), self._positions[path]
        if theirs is None:
            return False
        if theirs.cycle == ours.cycle:
            return theirs.rank < ours.rank
        return bool(self._reach[ours.cycle] >> theirs.cycle & 1)

    def by_urgency(self, costs: Mapping[str, int]) -> list[str]:
        """The files that have a cost, those with the most work waiting behind them first."""
        waiting = dict.fromkeys(self._positions, 0)
        for path in reversed(self._positions):
            waiting[path] += costs.get(path, 0)
            for imported in self.imports(path):
                if self._positions[imported].rank < self._positions[path].rank:
                    waiting[imported] = max(waiting[imported], waiting[path])
        return sorted(costs, key=lambda path: (-waiting[path], self._positions[path].rank))

    def _load_order(self, members: list[str]) -> Iterator[str]:
        """Order a cycle much as Python would finish loading it, with deferred imports only breaking ties."""
        if len(members) == 1:
            yield members[0]
            return
        inside = set(members)

        def needed(path: str) -> list[str]:
            return [other for other, is_needed in self.imports(path).items() if is_needed and other in inside]

        for knot in _cycles(_finishing_order(members, self.imports), needed, done=()):
            yield from _finishing_order(knot, needed)


def _finishing_order(members: list[str], edges: Callable[[str], Iterable[str]]) -> Iterator[str]:
    """Depth first from the outermost package, each member after those that it leads to."""
    unseen = set(members)
    starts = sorted(members, key=lambda path: (path.count(os.sep), "__init__." not in os.path.basename(path), path))
    trail: list[tuple[str | None, Iterator[str]]] = [(None, iter(starts))]
    while trail:
        path, onward = trail[-1]
        if following := next((other for other in onward if other in unseen), None):
            unseen.remove(following)
            trail.append((following, iter(edges(following))))
        else:
            trail.pop()
            if path:
                yield path


def _cycles(starts: Iterable[str], edges: Callable[[str], Iterable[str]], done: Container[str]) -> Iterator[list[str]]:
    """Strongly connected components, each after those that it leads to (Gabow's algorithm, without recursion)."""
    finished: set[str] = set()
    index: dict[str, int] = {}
    open_paths: list[str] = []
    boundaries: list[int] = []
    trail: list[tuple[str | None, Iterator[str]]] = [(None, iter(starts))]
    while trail:
        path, onward = trail[-1]
        following = next((other for other in onward if other not in done and other not in finished), None)
        if following is None:
            trail.pop()
            if path and boundaries[-1] == index[path]:
                members = open_paths[boundaries.pop() :]
                del open_paths[index[path] :]
                finished.update(members)
                yield members
        elif following in index:
            while boundaries[-1] > index[following]:
                boundaries.pop()
        else:
            index[following] = len(open_paths)
            boundaries.append(len(open_paths))
            open_paths.append(following)
            trail.append((following, iter(edges(following))))
