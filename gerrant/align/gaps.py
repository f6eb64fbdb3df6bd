"""The gaps between the tokens that stay in place, and the tokens that lie loose in them."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from gerrant.align.table import Step
from gerrant.edit import Link
from gerrant.languages.base import AlignedPair, Analysis, Word, WordClass


def with_earliest_marks(staying: list[Step], orig: Analysis, cor: Analysis) -> list[Step]:
    """Of two equal marks the first stays, so that a moved sentence takes its own full stop along."""
    for place, (last, step) in enumerate(pairwise(staying), 1):
        if step.orig[0].word_class == WordClass.PUNCT and len(step.orig) == len(step.cor) == 1:
            old, new = orig.words[last.orig[-1].index + 1], cor.words[last.cor[-1].index + 1]
            if old.token == new.token == step.orig[0].token:
                staying[place] = Step((old,), (new,), True)
    return staying


def cut_into_gaps(orig: Analysis, cor: Analysis, staying: Sequence[Step]) -> AlignedPair:
    orig_marks, cor_marks = [0] * (len(orig.words) + 1), [0] * (len(cor.words) + 1)
    for step in staying:
        orig_marks[step.orig[-1].index + 1] = cor_marks[step.cor[-1].index + 1] = 1
    orig_gaps, cor_gaps = list(accumulate(orig_marks)), list(accumulate(cor_marks))
    partners = {word.index: step.cor[0].index for step in staying for word in step.orig}
    places = [
        partners[word.index] if word.index in partners else _place(word, gap, staying, orig.words)
        for word, gap in zip(orig.words, orig_gaps, strict=False)
    ]
    return AlignedPair(orig, cor, orig_gaps, cor_gaps, places)


def _place(word: Word, gap: int, staying: Sequence[Step], sentence: Sequence[Word]) -> int:
    """A loose word goes with the staying word before it, unless a clause starts between the two."""
    if not staying:
        return 0
    before, after = staying[max(gap - 1, 0)], staying[min(gap, len(staying) - 1)]
    between = sentence[max(before.orig[-1].index, word.index - 5) : word.index]
    if gap and not any(each.word_class == WordClass.PUNCT for each in between):
        return before.cor[-1].index
    return after.cor[0].index


def loose(pair: AlignedPair, taken: Sequence[Link]) -> tuple[list[Word], list[Word]]:
    orig, cor = {i for link in taken for i in link.orig}, {j for link in taken for j in link.cor}
    return (
        [word for word in pair.orig.words if word.index not in orig],
        [word for word in pair.cor.words if word.index not in cor],
    )


def loose_by_gap(pair: AlignedPair, taken: Sequence[Link]) -> Iterator[tuple[list[Word], list[Word]]]:
    gaps: dict[int, tuple[list[Word], list[Word]]] = {}
    for side, (words, numbers) in enumerate(
        zip(loose(pair, taken), (pair.orig_gaps, pair.cor_gaps), strict=True)
    ):
        for word in words:
            gaps.setdefault(numbers[word.index], ([], []))[side].append(word)
    return iter(gaps.values())
