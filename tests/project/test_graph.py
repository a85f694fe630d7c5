from hypothesis import given
from hypothesis import strategies as st

from dimcheck.project.importing.graph import ImportGraph

NAMES = list("abcdefg")
GRAPHS = st.fixed_dictionaries(
    {name: st.dictionaries(st.sampled_from(NAMES), st.booleans(), max_size=3) for name in NAMES}
)


def reachable(edges, start):
    found, pending = set(), [start]
    while pending:
        new = edges[pending.pop()].keys() - found
        found |= new
        pending += new
    return found


def predecessors(graph, name):
    return [other for other in NAMES if graph.precedes(other, name)]


@given(GRAPHS, st.permutations(NAMES))
def test_the_order_is_acyclic_complete_and_the_same_from_any_start(edges, starts):
    whole = ImportGraph(edges.__getitem__)
    whole.add(starts)
    urgency = whole.by_urgency(dict.fromkeys(NAMES, 1))
    for name in NAMES:
        alone = ImportGraph(edges.__getitem__)
        alone.add([name])
        before = predecessors(whole, name)
        assert set(before) == set(predecessors(alone, name)) <= reachable(edges, name) - {name}
        for other in reachable(edges, name) - {name}:
            assert whole.precedes(other, name) != whole.precedes(name, other)
        for other in before:
            assert set(predecessors(whole, other)) < set(before)
            assert other not in edges[name] or urgency.index(other) < urgency.index(name)


def test_an_import_inside_a_function_gives_way():
    for first, second in "ab", "ba":
        graph = ImportGraph({first: {second: False}, second: {first: True}}.__getitem__)
        graph.add([first])
        assert graph.precedes(first, second)
