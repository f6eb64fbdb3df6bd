"""Each metric, from a system's sentences to its score and that score's resamples."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gerrant.annotator import Annotator
from gerrant.errors import bad_input
from gerrant.evaluate import bootstrap, counts, gleu, marks, maxmatch
from gerrant.evaluate.corpus import Correction, Tokens
from gerrant.evaluate.counts import Counts
from gerrant.evaluate.gleu import Floats
from gerrant.evaluate.marks import Mark, Outcome
from gerrant.evaluate.result import Figures

_SCORES = ("precision", "recall", "f")


class Measured(NamedTuple):
    overall: Figures
    resampled: Floats | None
    """The main score in each resample."""
    types: dict[str, Figures]
    sentences: list[Figures]
    outcomes: Sequence[Sequence[Outcome]] = ()


@dataclass(frozen=True)
class Scorer:
    sources: Sequence[Tokens]
    references: Sequence[Sequence[Correction]]
    annotator: Annotator
    spans: str
    """Whose edits an M2 file stands for: ``given``, ``retagged`` (given spans, our tags) or ``realigned``."""
    mode: str
    by: str | None
    beta: float
    samples: int
    seed: int

    def edits(self, hypotheses: Sequence[Correction]) -> Measured:
        def candidates(index: int) -> Iterator[list[Outcome]]:
            proposed = self._marks(index, hypotheses[index])
            return (marks.outcomes(proposed, gold, self.mode) for gold in self._gold[index])

        return self._measured(self._chosen(candidates, counts.best_choice), typed_fp=True)

    def m2(self, hypotheses: Sequence[Correction]) -> Measured:
        def candidates(index: int) -> Iterator[list[Outcome]]:
            source, tokens = self.sources[index], marks.corrected(hypotheses[index])
            if len(source) * len(tokens) > maxmatch.LARGEST_TABLE:
                file = hypotheses[index].file
                raise bad_input(file.name, file.line(index), "too long for MaxMatch: split it into sentences")
            arcs = maxmatch.lattice(source, tokens)
            return (maxmatch.outcomes(arcs, source, tokens, gold) for gold in self._gold_spans[index])

        return self._measured(self._chosen(candidates, maxmatch.best_choice), typed_fp=False)

    def gleu(self, hypotheses: Sequence[Correction]) -> Measured:
        rows = [
            np.array(
                [gleu.statistics(source, marks.corrected(own), marks.corrected(each)) for each in refs],
                dtype=float,
            )
            for source, own, refs in zip(self.sources, hypotheses, self.references, strict=True)
        ]
        resampled = None
        if self.samples:
            means = np.array([own.mean(axis=0) for own in rows])
            resampled = gleu.of_sums(bootstrap.resampled_sums(means, self.samples, self.seed))
        intervals = {} if resampled is None else {"gleu": bootstrap.interval(resampled)}
        overall = Figures(gleu=gleu.of_corpus(rows, self._draws), intervals=intervals)
        return Measured(overall, resampled, {}, [Figures(gleu=gleu.of_sentence(own)) for own in rows])

    @cached_property
    def _draws(self) -> "np.typing.NDArray[np.int64]":
        return gleu.draws([len(own) for own in self.references])

    def _marks(self, index: int, correction: Correction) -> list[Mark]:
        if correction.block is None or self.spans == "realigned":
            return marks.found_marks(self.sources[index], correction, self.annotator)
        return (
            marks.given_marks(correction)
            if self.spans == "given"
            else marks.retagged_marks(correction, self.annotator)
        )

    @cached_property
    def _gold(self) -> list[list[list[Mark]]]:
        return [[self._marks(index, each) for each in own] for index, own in enumerate(self.references)]

    @cached_property
    def _gold_spans(self) -> list[list[list[Mark]]]:
        """As the M² scorer reads them: each span is an edit, and one outside its sentence is none."""
        return [
            [
                [
                    span
                    for mark in gold
                    for span in _single_spans(mark)
                    if 0 <= min(span.spans[0]) <= max(span.spans[0]) <= len(source)
                ]
                for gold in own
            ]
            for source, own in zip(self.sources, self._gold, strict=True)
        ]

    def _chosen(
        self,
        candidates: Callable[[int], Iterator[list[Outcome]]],
        choose: Callable[[Sequence[Counts], Counts, float], int],
    ) -> list[list[Outcome]]:
        """Each sentence's outcomes against the reference that suits the system best."""
        total, chosen = Counts(), []
        for index in range(len(self.sources)):
            found = list(candidates(index))
            chosen.append(found[choose([_count(each) for each in found], total, self.beta)])
            total = total.plus(_count(chosen[-1]))
        return chosen

    def _measured(self, sentences: list[list[Outcome]], typed_fp: bool) -> Measured:
        tallies = [self._by_type(own, typed_fp) for own in sentences]
        names = sorted({name for tally in tallies for name in tally})
        rows = np.zeros((len(sentences), 1 + len(names), 3))
        columns = {name: column for column, name in enumerate(names, 1)}
        for row, own, tally in zip(rows, sentences, tallies, strict=True):
            row[0] = _count(own)
            for name, found in tally.items():
                row[columns[name]] = _count(found)
        resampled = None
        if self.samples:
            resampled = bootstrap.resampled_sums(rows.reshape(len(rows), -1), self.samples, self.seed)
        overall, *types = (
            self._figures(
                Counts(*map(int, sums)),
                None if resampled is None else resampled[:, 3 * column : 3 * column + 3],
            )
            for column, sums in enumerate(rows.sum(axis=0))
        )
        return Measured(
            overall,
            None if resampled is None else bootstrap.scores(resampled[:, :3], self.beta)[2],
            dict(zip(names, types if typed_fp else map(_recall_only, types), strict=True)),
            [self._figures(_count(own), None) for own in sentences],
            sentences,
        )

    def _by_type(self, outcomes: Sequence[Outcome], typed_fp: bool) -> dict[str, list[Outcome]]:
        found: dict[str, list[Outcome]] = {}
        for outcome in outcomes:
            for name in (
                marks.groups_of(outcome.mark.type, self.by)
                if self.by and (typed_fp or outcome.status != "fp")
                else ()
            ):
                found.setdefault(name, []).append(outcome)
        return found

    def _figures(self, own: Counts, resampled: Floats | None) -> Figures:
        if resampled is not None and resampled.any():
            resampled = resampled[resampled.any(axis=1)]  # A resample with no such edit would score 1.
        spread = () if resampled is None else map(bootstrap.interval, bootstrap.scores(resampled, self.beta))
        precision, recall, f = own.scores(self.beta)
        intervals = dict(zip(_SCORES, spread, strict=False))
        return Figures(
            tp=own.tp, fp=own.fp, fn=own.fn, precision=precision, recall=recall, f=f, intervals=intervals
        )


def _count(outcomes: Sequence[Outcome]) -> Counts:
    return Counts(**Counter(outcome.status for outcome in outcomes))


def _recall_only(figures: Figures) -> Figures:
    """MaxMatch cannot tell the type of a wrong edit."""
    intervals = {name: each for name, each in figures.intervals.items() if name == "recall"}
    return Figures(tp=figures.tp, fn=figures.fn, recall=figures.recall, intervals=intervals)


def _single_spans(mark: Mark) -> Iterator[Mark]:
    for place, span in enumerate(mark.spans):
        yield mark._replace(spans=(span,), corrections=tuple((texts[place],) for texts in mark.corrections))
