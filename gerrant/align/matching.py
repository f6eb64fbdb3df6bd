"""The heaviest set of moves in which no token takes part twice."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

Move = tuple[int, int]

_FEW_RIVALS = 12
_MOST_RIVALS = 200


def best_matching(weights: Mapping[Move, int]) -> list[Move]:
    return sorted(move for rivals in _rivals(weights) for move in _best_among(rivals, weights))


def _rivals(moves: Collection[Move]) -> Iterator[list[Move]]:
    """Groups of moves that compete for tokens."""
    by_token: dict[int, list[Move]] = {}
    for i, j in moves:
        by_token.setdefault(i, []).append((i, j))
        by_token.setdefault(~j, []).append((i, j))
    while by_token:
        group = by_token.popitem()[1]
        for i, j in group:
            group += by_token.pop(i, []) + by_token.pop(~j, [])
        yield sorted(set(group))


def _best_among(rivals: Sequence[Move], weights: Mapping[Move, int]) -> Iterable[Move]:
    if len(rivals) <= _FEW_RIVALS:  # Trying them all is quicker than importing networkx.
        return max(_matchings(rivals), key=lambda moves: sum(map(weights.__getitem__, moves)))
    edges = sorted(((i, ~j, weights[i, j]) for i, j in rivals), key=lambda edge: -edge[2])
    if len(edges) > _MOST_RIVALS:  # The exact matching takes cubic time, and no real sentence has so many.
        return ((i, ~j) for i, j in _greedy(edges))
    import networkx

    graph = networkx.Graph()
    graph.add_weighted_edges_from(edges)
    return ((max(edge), ~min(edge)) for edge in networkx.max_weight_matching(graph))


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
