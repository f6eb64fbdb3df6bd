"""Edits with no gaps, as ERRANT finds them (Felice, Bryant and Briscoe 2016)."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from gerrant.align.spans.merging import merge_by_rules
from gerrant.align.spans.table import MATCH, TRANSPOSE, Operation, operations
from gerrant.edit import Link
from gerrant.languages.plain import PlainWord

MERGES = ("rules", "all-split", "all-merge", "all-equal")


def align_spans(
    orig: Sequence[PlainWord], cor: Sequence[PlainWord], merge: str = "rules", levenshtein: bool = False
) -> list[Link]:
    """``levenshtein`` makes every replacement cost the same, and allows no transposition."""
    runs = groupby(operations(orig, cor, levenshtein), lambda each: each.kind == MATCH)
    groups = (group for same, run in runs if not same for group in _grouped(list(run), orig, cor, merge))
    return [
        Link(tuple(range(group[0].start, group[-1].end)), tuple(range(group[0].cor_start, group[-1].cor_end)))
        for group in groups
    ]


def _grouped(
    run: list[Operation], orig: Sequence[PlainWord], cor: Sequence[PlainWord], merge: str
) -> Iterator[list[Operation]]:
    if merge == "all-merge":
        yield run
    elif merge == "all-equal":
        yield from (list(group) for _, group in groupby(run, lambda each: each.kind))
    else:
        for transposed, group in groupby(run, lambda each: each.kind == TRANSPOSE):
            if transposed or merge == "all-split":
                yield from ([each] for each in group)
            else:
                yield from merge_by_rules(list(group), orig, cor)
