"""Pairs from a grid, with the corpus's own alignment."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from gerrant.errors import bad_input
from gerrant.grid import OWN_GRID, Grid, Origin, Tier, TieredFile
from gerrant.pair import Pair
from gerrant.readers.options import Options
from gerrant.readers.tiered import groups as grouping
from gerrant.readers.tiered import own, profiles
from gerrant.readers.tiered.groups import Group
from gerrant.text import LONGEST_TEXT, Sentence, is_punctuation

_SENTENCE_ENDS = frozenset(".!?")


def read(file: TieredFile, grid: Grid, document: str, options: Options) -> Iterator[Pair]:
    chosen = profiles.choose(grid.tiers, options)
    if not chosen:
        raise bad_input(file.name, None, profiles.missing_tiers([tier.name for tier in grid.tiers], options))
    source, targets = chosen
    if OWN_GRID in grid.meta:
        return own.read(file, grid, source, targets if options.targets else None)
    for tier in (source, *targets):
        _check(file, tier)
    tiers = (source, *targets)
    if any(tier.cells for tier in tiers) and (
        empty := next((tier for tier in tiers if not tier.cells), None)
    ):
        raise bad_input(
            file.name, None, f"the tier {empty.name} is empty: choose another with --source or --target"
        )
    cuts = _cuts(profiles.sentences(grid.tiers, source, targets), source, targets[0])
    hypotheses = [_groups(file, grid, source, target, cuts, options) for target in targets]
    cuts = _outside(cuts, [group for groups, _ in hypotheses for group in groups])
    by_sentence = zip(*(grouping.split(groups, cuts) for groups, _ in hypotheses), strict=True)
    sentences = (each for each in by_sentence if any(each))
    return (
        _pair(Origin(file, grid, target, (), ()), groups, given, f"{document}:{number}", annotator, document)
        for number, sentence in enumerate(sentences, 1)
        for annotator, (target, groups, (_, given)) in enumerate(
            zip(targets, sentence, hypotheses, strict=True)
        )
    )


def _check(file: TieredFile, tier: Tier) -> None:
    if len(tier.cells) > LONGEST_TEXT:
        raise bad_input(
            file.name, None, f"the tier {tier.name} has over {LONGEST_TEXT:,} tokens: split the text"
        )
    for one, other in pairwise(tier.cells):
        if other.start < one.end:
            problem = (
                f"{one.text!r:.40} and {other.text!r:.40} overlap in the tier {tier.name}: mend their spans"
            )
            raise bad_input(file.name, None, problem)


def _groups(
    file: TieredFile, grid: Grid, source: Tier, target: Tier, cuts: Sequence[int], options: Options
) -> tuple[list[Group], bool]:
    ids = profiles.find(grid.tiers, options.links) if options.links else profiles.links(grid.tiers, target)
    if options.links and not ids:
        names = ", ".join(tier.name for tier in grid.tiers)
        raise bad_input(file.name, None, f"no tier {options.links!r}: give --links one of {names:.1000}")
    groups = grouping.overlapping(source, target)
    if ids:
        return grouping.linked_by_id(groups, ids, cuts), True
    diff = profiles.beside(grid.tiers, target, "Diff")
    return grouping.linked_by_move(grouping.merged_and_split(groups, diff), diff, cuts), False


def _cuts(sentences: Tier | None, source: Tier, target: Tier) -> list[int]:
    """Where sentences start. A token between two goes with the next, unless it is punctuation."""
    if sentences is None:
        return [
            cell.end
            for cell, following in pairwise(target.cells)
            if cell.text.strip() in _SENTENCE_ENDS and not is_punctuation(following.text.strip())
        ]
    if all(cell.end == cell.start + 1 for cell in sentences.cells):  # CSV keeps only a span's first row.
        neighbours = pairwise(sentences.cells)
        return [cell.start for last, cell in neighbours if (cell.start, cell.text) != (last.end, last.text)]
    starts = [cell.start for cell in source.cells]
    cuts = []
    for one, other in pairwise(sentences.cells):
        between = source.cells[bisect_right(starts, one.end - 1) : bisect_right(starts, other.start - 1)]
        cuts.append(
            next((cell.start for cell in between if not is_punctuation(cell.text.strip())), other.start)
        )
    return sorted(cuts)


def _outside(cuts: Sequence[int], groups: Sequence[Group]) -> list[int]:
    """Sentences that an edit joins are one pair."""
    inside: set[int] = set()
    for group in groups:
        inside.update(cuts[bisect_right(cuts, group.start) : bisect_right(cuts, group.end - 1)])
    return [cut for cut in cuts if cut not in inside]


def _pair(
    origin: Origin, groups: Sequence[Group], links_given: bool, id: str, annotator: int, document: str
) -> Pair:
    orig, cor, edits = grouping.aligned(groups, {})
    origin = origin._replace(orig=orig, cor=cor)
    sides = (Sentence(tuple(token.text for token in side)) for side in (orig, cor))
    return Pair(
        next(sides),
        next(sides),
        id,
        annotator,
        origin.grid.meta,
        document=document,
        edits=edits,
        _origin=origin,
        _links_given=links_given,
    )
