"""A grid that gerrant laid out from untiered input. It has all that is needed to restore the pairs."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence

from gerrant.errors import bad_input
from gerrant.grid import OWN_GRID, OWN_GRID_VERSION, Grid, Tier, TieredFile
from gerrant.pair import Pair
from gerrant.readers.table import META_PREFIX
from gerrant.readers.tiered import groups as grouping
from gerrant.readers.tiered import profiles
from gerrant.text import Sentence

_HYPOTHESIS = re.compile("ZH([1-9][0-9]{0,9})")


def read(file: TieredFile, grid: Grid, source: Tier, targets: Sequence[Tier] | None) -> Iterator[Pair]:
    if grid.meta[OWN_GRID] != OWN_GRID_VERSION:
        problem = f"format version {grid.meta[OWN_GRID]:.20} is not {OWN_GRID_VERSION}: upgrade gerrant"
        raise bad_input(file.name, None, problem)
    named = {tier.name: tier for tier in grid.tiers}
    cuts = [cell.start for cell in named["tokS"].cells[1:]] if "tokS" in named else []

    def by_sentence(name: str) -> dict[int, str]:
        return (
            {bisect_right(cuts, cell.start): cell.text for cell in named[name].cells} if name in named else {}
        )

    hypotheses = []
    for target in targets or grid.tiers:
        if match := _HYPOTHESIS.fullmatch(target.name):
            groups = grouping.overlapping(source, target)
            errors = grouping.labels(groups, profiles.beside(grid.tiers, target, "error"))
            tags = {group: tag for group, tag in errors if not tag.startswith("(")}
            groups = grouping.linked_by_id(groups, named.get(f"{target.name}tokmovid"), cuts)
            fields = [name for name in named if name.startswith(f"{target.name}{META_PREFIX}")]
            meta = {name.partition(META_PREFIX)[2]: by_sentence(name) for name in fields}
            hypotheses.append(
                (int(match[1]) - 1, grouping.split(groups, cuts), tags, by_sentence(f"{target.name}S"), meta)
            )
    ids, documents = by_sentence("id"), by_sentence("document")
    for number in range(len(cuts) + 1):
        for annotator, sentences, tags, present, meta in hypotheses:
            if number in present or any(group.cor for group in sentences[number]):
                old, new, edits = grouping.aligned(sentences[number], tags)
                orig, cor = (Sentence(tuple(token.text for token in side)) for side in (old, new))
                own = {key: values[number] for key, values in meta.items() if number in values}
                yield Pair(
                    orig,
                    cor,
                    ids.get(number, ""),
                    annotator,
                    own,
                    document=documents.get(number, ""),
                    edits=edits,
                )
