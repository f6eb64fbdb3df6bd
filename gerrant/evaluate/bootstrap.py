"""Confidence intervals and paired tests, by resampling sentences (Koehn 2004)."""

import numpy as np

from gerrant.evaluate.gleu import Floats

Interval = tuple[float, float]

_AT_ONCE = 50


def resampled_sums(rows: Floats, samples: int, seed: int) -> Floats:
    """The column sums of each resample. A seed draws the same sentences for every system."""
    chance = np.random.RandomState(seed)  # Its stream is the same in every NumPy release.
    sums = []
    for done in range(0, samples, _AT_ONCE):
        drawn = chance.randint(len(rows), size=(min(_AT_ONCE, samples - done), len(rows)), dtype=np.int64)
        sums.append(np.array([np.bincount(each, minlength=len(rows)) for each in drawn], dtype=float) @ rows)
    return np.concatenate(sums)


def scores(sums: Floats, beta: float) -> tuple[Floats, Floats, Floats]:
    """`Counts.scores` for each row of TP, FP and FN."""
    tp, fp, fn = sums.T
    precision, recall = (np.where(wrong > 0, tp / np.maximum(tp + wrong, 1), 1.0) for wrong in (fp, fn))
    return (
        precision,
        recall,
        (1 + beta**2) * precision * recall / np.maximum(beta**2 * precision + recall, 1e-12),
    )


def interval(resampled: Floats) -> Interval:
    low, high = np.percentile(resampled, [2.5, 97.5])
    return float(low), float(high)


def p_value(system: Floats, baseline: Floats, difference: float) -> float:
    """How often resamples stray from their mean difference as far as the observed one lies from none."""
    differences = system - baseline
    strays = np.abs(differences - differences.mean()) >= abs(difference) - 1e-12
    return float((strays.sum() + 1) / (len(differences) + 1))
