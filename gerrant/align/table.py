"""The cheapest alignment in which nothing crosses, by dynamic programming."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gerrant.align.costs import NEVER, Costs, letters
from gerrant.edit import Link
from gerrant.languages.base import Word
from gerrant.sequences import slices, stretches

_ANCHOR = 4
"""So many equal tokens in a row are taken to stay, and the table is filled only between such runs."""
_JOINS = ((2, 1), (1, 2), (3, 1), (1, 3), (4, 1), (1, 4), (5, 1), (2, 2))


class Step(NamedTuple):
    orig: tuple[Word, ...]
    cor: tuple[Word, ...]
    akin: bool
    """Whether both sides are the same words, changed or not."""

    def link(self) -> Link:
        if len(self.orig) == len(self.cor) == 1:
            return Link((self.orig[0].index,), (self.cor[0].index,))
        return Link(tuple([word.index for word in self.orig]), tuple([word.index for word in self.cor]))


def align_sentences(orig: Sequence[Word], cor: Sequence[Word], costs: Costs) -> Iterator[Step]:
    for olds, news, same in stretches([word.token for word in orig], [word.token for word in cor], _ANCHOR):
        if same:
            yield from [Step((orig[i],), (cor[j],), True) for i, j in zip(olds, news, strict=True)]
        else:
            yield from _align(orig[olds.start : olds.stop], cor[news.start : news.stop], costs)


def align_stretch(orig: Sequence[Word], cor: Sequence[Word], costs: Costs) -> Iterator[Step]:
    for olds, news in slices(range(len(orig)), range(len(cor))):
        yield from _align(orig[olds.start : olds.stop], cor[news.start : news.stop], costs)


def _align(orig: Sequence[Word], cor: Sequence[Word], costs: Costs) -> list[Step]:
    if not orig or not cor:
        return [Step((word,), (), False) for word in orig] + [Step((), (word,), False) for word in cor]
    ways = _fill(orig, cor, costs)
    steps = []
    i, j = len(orig), len(cor)
    while i or j:
        down, across, akin = ways[i][j]
        steps.append(Step(tuple(orig[i - down : i]), tuple(cor[j - across : j]), akin))
        i, j = i - down, j - across
    return steps[::-1]


def _fill(orig: Sequence[Word], cor: Sequence[Word], costs: Costs) -> list[list[tuple[int, int, bool]]]:
    """For each cell, the last step of the cheapest way to it."""
    drop, add = (1, 0, False), (0, 1, False)
    adding = [costs.drop_or_add(word) for word in cor]
    joins = _joins(orig, cor, costs)
    totals = [[0.0]]
    for cost in adding:
        totals[0].append(totals[0][-1] + cost)
    ways = [[add] * (len(cor) + 1)]
    for i, old in enumerate(orig, 1):
        dropping = costs.drop_or_add(old)
        above, row, row_ways = totals[-1], [totals[-1][0] + dropping], [drop]
        for j, new in enumerate(cor, 1):
            best, way = row[-1] + adding[j - 1], add
            if above[j] + dropping < best - 1e-9:
                best, way = above[j] + dropping, drop
            if above[j - 1] < best:
                cost, akin = costs.replace(old, new)
                if above[j - 1] + cost < best - 1e-9:
                    best, way = above[j - 1] + cost, (1, 1, akin)
            for down, across, cost in joins.get((i, j), ()):
                if totals[i - down][j - across] + cost < best:
                    best, way = totals[i - down][j - across] + cost, (down, across, True)
            row.append(best)
            row_ways.append(way)
        totals.append(row)
        ways.append(row_ways)
    return ways


def _joins(
    orig: Sequence[Word], cor: Sequence[Word], costs: Costs
) -> dict[tuple[int, int], list[tuple[int, int, float]]]:
    """Split and joined words, under the cell where they end. Both sides start with the same letter."""
    starts: dict[str, list[int]] = {}
    for j, new in enumerate(cor):
        starts.setdefault(new.lower[:1], []).append(j)
    joins: dict[tuple[int, int], list[tuple[int, int, float]]] = {}
    for i, old in enumerate(orig):
        for j in starts.get(old.lower[:1], ()):
            surplus = len(letters(old.lower)) - len(letters(cor[j].lower))
            for down, across in _JOINS if surplus else ():
                olds, news = orig[i : i + down], cor[j : j + across]
                fits = (down - across) * surplus <= 0 and _adjacent(olds, down) and _adjacent(news, across)
                if fits and (cost := costs.join(olds, news)) < NEVER:
                    joins.setdefault((i + down, j + across), []).append((down, across, cost))
    return joins


def _adjacent(words: Sequence[Word], count: int) -> bool:
    return len(words) == count and words[-1].index - words[0].index == count - 1
