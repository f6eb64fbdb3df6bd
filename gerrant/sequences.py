"""What two token sequences have in common, with no knowledge of language."""

from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Indel, Levenshtein

from gerrant.edit import Link

# The longest common subsequence needs a bit for each pair of tokens; Levenshtein's alignment does not.
_LARGEST_MATRIX = 400_000_000


def matching_blocks(one: Sequence[str], other: Sequence[str]) -> Iterator[tuple[int, int, int]]:
    """Start in each and length of the runs that they share. The last is empty, at their ends."""
    numbers: dict[str, int] = {}
    old, new = ([numbers.setdefault(token, len(numbers)) for token in side] for side in (one, other))
    metric = Indel if len(old) * len(new) <= _LARGEST_MATRIX else Levenshtein
    return ((block.a, block.b, block.size) for block in metric.opcodes(old, new).as_matching_blocks())


def differences(orig: Sequence[str], cor: Sequence[str]) -> Iterator[Link]:
    """A link for each stretch in which the two differ."""
    i = j = 0
    for a, b, size in matching_blocks(orig, cor):
        if (a, b) != (i, j):
            yield Link(tuple(range(i, a)), tuple(range(j, b)))
        i, j = a + size, b + size
