"""True and false positives, false negatives, and the scores that follow from them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class Counts(NamedTuple):
    tp: int = 0
    fp: int = 0
    fn: int = 0

    def plus(self, other: Counts) -> Counts:
        return Counts(self.tp + other.tp, self.fp + other.fp, self.fn + other.fn)

    def scores(self, beta: float) -> tuple[float, float, float]:
        """Precision, recall and F. Proposing nothing is precise, and missing nothing is complete."""
        precision = self.tp / (self.tp + self.fp) if self.fp else 1.0
        recall = self.tp / (self.tp + self.fn) if self.fn else 1.0
        weighted = beta**2 * precision + recall
        return precision, recall, (1 + beta**2) * precision * recall / weighted if weighted else 0.0


def best_choice(candidates: Sequence[Counts], so_far: Counts, beta: float) -> int:
    """ERRANT's choice of a sentence's reference: the one that gives the best F for the corpus so far."""

    def merit(number: int) -> tuple[float, ...]:
        own = candidates[number]
        return round(so_far.plus(own).scores(beta)[2], 4), own.tp, -own.fp, -own.fn

    return max(range(len(candidates)), key=merit)
