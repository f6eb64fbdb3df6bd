"""GLEU, as JFLEG's script computes it (Napoles et al. 2016, 2017)."""

from collections import Counter
from collections.abc import Sequence
from random import Random

import numpy as np
from numpy.typing import NDArray

from gerrant.evaluate.corpus import Tokens

ORDER = 4
DRAWS = 500

Floats = NDArray[np.float64]


def statistics(source: Tokens, hypothesis: Tokens, reference: Tokens) -> list[int]:
    """Both lengths, then for each order the n-grams that earn credit and all n-grams."""
    found = [len(hypothesis), len(reference)]
    for size in range(1, ORDER + 1):
        given, proposed, wanted = (_ngrams(tokens, size) for tokens in (source, hypothesis, reference))
        errors = Counter({gram: count for gram, count in given.items() if gram not in wanted})
        found += [max((proposed & wanted).total() - (proposed & errors).total(), 0), proposed.total()]
    return found


def _ngrams(tokens: Tokens, size: int) -> Counter[Tokens]:
    return Counter(tokens[start : start + size] for start in range(len(tokens) - size + 1))


def of_sums(sums: Floats) -> Floats:
    """GLEU for each row of summed statistics."""
    safe = np.maximum(sums, 1e-9)
    brevity = np.minimum(0, 1 - safe[:, 1] / safe[:, 0])
    scores = np.exp(brevity + np.log(safe[:, 2::2] / safe[:, 3::2]).mean(axis=1))
    return np.where((sums > 0).all(axis=1), scores, 0.0)


def draws(references: Sequence[int]) -> NDArray[np.int64]:
    """For each draw, which of its references each sentence is held against. The seeds are the script's."""
    chances = (Random(draw * 101) for draw in range(DRAWS))
    return np.array([[chance.randrange(count) for count in references] for chance in chances])


def of_corpus(sentences: Sequence[Floats], chosen: NDArray[np.int64]) -> float:
    sums = sum(
        (own[chosen[:, index]] for index, own in enumerate(sentences)), np.zeros((DRAWS, 2 * ORDER + 2))
    )
    return float(of_sums(sums).mean())


def of_sentence(own: Floats) -> float:
    """The mean over its references, with each zero count taken as one."""
    return float(of_sums(np.maximum(own, 1)).mean())
