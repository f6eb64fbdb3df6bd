"""The heaviest set of moves in which no token takes part twice."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

Move = tuple[int, int]

_FEW_RIVALS = 12
_MOST_RIVALS = 200


def best_matching(weights: Mapping[Move, int]) -> list[Move]:
    olds, news = Counter(i for i, _ in weights), Counter(j for _, j in weights)
    rivals = [(i, j) for i, j in weights if olds[i] > 1 or news[j] > 1]
    if len(rivals) <= _FEW_RIVALS:  # Trying them all is quicker than importing networkx.
        best = max(_matchings(sorted(rivals)), key=lambda moves: sum(weights[move] for move in moves))
        return sorted({*weights} - {*rivals} | {*best})
    import networkx

    graph = networkx.Graph()
    graph.add_weighted_edges_from((i, ~j, weight) for (i, j), weight in weights.items())
    matched: list[Move] = []
    for tokens in networkx.connected_components(graph):
        edges = sorted(graph.edges(sorted(tokens), data="weight"), key=lambda edge: (-edge[2], edge))
        component = networkx.Graph()
        component.add_weighted_edges_from(edges)
        # The exact matching takes cubic time. Beyond any real sentence, take the heaviest edges first.
        exact = len(edges) <= _MOST_RIVALS
        chosen = networkx.max_weight_matching(component) if exact else _greedy(edges)
        matched += [(max(edge), ~min(edge)) for edge in chosen]
    return sorted(matched)


def _matchings(moves: Sequence[Move]) -> Iterator[tuple[Move, ...]]:
    for place, (i, j) in enumerate(moves):
        compatible = [other for other in moves[place + 1 :] if other[0] != i and other[1] != j]
        yield from (((i, j), *rest) for rest in _matchings(compatible))
    yield ()


def _greedy(edges: list[tuple[int, int, int]]) -> Iterator[Move]:
    used: set[int] = set()
    for one, other, _ in edges:
        if one not in used and other not in used:
            used |= {one, other}
            yield one, other
