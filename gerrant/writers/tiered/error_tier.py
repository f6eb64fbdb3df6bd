"""The tier that holds the tags."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from gerrant.grid import Cell, Origin, Tier
from gerrant.pair import Result


def tag_cells(edits: Iterable[tuple[str, set[int]]]) -> list[Cell]:
    """Cells from each edit's tag and rows. After a gap the tag is in brackets, so that it counts once."""
    labels: dict[int, list[tuple[int, str]]] = {}
    for number, (tag, rows) in enumerate(edits):
        label = tag
        for row in sorted(rows):
            labels.setdefault(row, []).append((number, label))
            label = label if row + 1 in rows else f"({tag})"
    cells = []
    for (_, own), run in groupby(
        enumerate(sorted(labels)), lambda each: (each[1] - each[0], labels[each[1]])
    ):
        places = [row for _, row in run]
        cells.append(Cell(places[0], places[-1] + 1, " ".join(label for _, label in own)))
    return cells


def error_tier(tagged: Sequence[tuple[Result, Origin]]) -> Tier:
    """The tier for all sentences of one hypothesis, under a name that the grid does not have yet."""
    cells = tag_cells(
        (str(edit.tag), _rows([origin.orig[i] for i in edit.orig] + [origin.cor[j] for j in edit.cor]))
        for result, origin in tagged
        for edit in result.edits
    )
    origin = tagged[0][1]
    taken = {tier.name.casefold() for tier in origin.grid.tiers}
    names = (
        f"{origin.target.name}error{number if number > 1 else ''}" for number in range(1, len(taken) + 2)
    )
    return Tier(
        next(name for name in names if name.casefold() not in taken), cells, speaker=origin.target.speaker
    )


def _rows(tokens: Iterable[Cell]) -> set[int]:
    return {row for token in tokens for row in range(token.start, token.end)}
