"""HanTa's hidden Markov models: how likely a word has a tag, and a tag follows two others."""

import gzip
import io
import pickle
import struct
from collections.abc import Mapping, Sequence
from functools import cached_property
from importlib.resources import files
from typing import Any, NamedTuple

from gerrant.compiled import quickest
from gerrant.languages.morpheme_search import START
from gerrant.languages.morphemes import Morphemes, Tables
from gerrant.languages.viterbi import Options, State, Viterbi

LONGEST_WORD = 32
_BEAM = 8.0
_UNLIKELY, _UNLIKELY_GUESS = 7, 5
_QUOTES = ("`", "``", "´", "´´", "'", "''")


class Counts(NamedTuple):
    """The model's file. Scores are log probabilities."""

    numbers: Mapping[str, int]
    names: Mapping[int, str]
    morphemes: Tables
    stems: Mapping[int, Mapping[str, str]]
    """For each tag, the base form of each variant of a stem."""
    transitions: Mapping[State, Mapping[int, float]]
    priors: Mapping[int, float]
    capitals: Mapping[int, Mapping[bool, float]]
    common: Mapping[str, Sequence[tuple[int, float]]]


class _WithoutNumpy(pickle.Unpickler):
    """A few of the model's numbers are NumPy's, whose import would take as long as the model itself."""

    class _Float64:
        def __init__(self, *_: object) -> None: ...

        def __setstate__(self, _: object) -> None: ...

    def find_class(self, module: str, name: str) -> Any:
        if not module.startswith("numpy"):
            return super().find_class(module, name)
        return {"dtype": self._Float64, "scalar": lambda _, raw: struct.unpack("<d", raw)[0]}[name]


class Model:
    """Loaded on first use."""

    def __init__(self, file: str) -> None:
        self._file = file

    @cached_property
    def counts(self) -> Counts:
        packed = (files("HanTa") / self._file).read_bytes()
        parts = _WithoutNumpy(io.BytesIO(gzip.decompress(packed))).load()
        stems, transitions, priors, capitals = parts[8:12]
        return Counts(
            parts[0], parts[1], Tables(*parts[2:8]), stems, transitions, priors, capitals, parts[-1]
        )

    @cached_property
    def morphemes(self) -> Morphemes:
        return Morphemes(self.counts.morphemes)

    def is_common(self, lower: str) -> bool:
        """Whether the form is among the 25,000 or so that the model saw several times."""
        return lower in self.counts.common

    def emissions(self, text: str, capital_counts: bool, margin: float = 0) -> dict[int, float]:
        """The word's likely tags, best first."""
        counts = self.counts
        if len(text) > LONGEST_WORD:  # Analysis takes quadratic time, and the end decides the class.
            text = text[0] + text[-LONGEST_WORD:]
        form = '"' if text in _QUOTES else text.lower()
        seen = counts.common.get(form)
        scores = dict(seen) if seen else self.morphemes.classes(form)
        if capital_counts:
            scores = {tag: score + counts.capitals[tag][text[0].isupper()] for tag, score in scores.items()}
        tags = sorted(scores, key=scores.__getitem__, reverse=True)
        margin = margin or (_UNLIKELY if seen else _UNLIKELY_GUESS)
        return {
            tag: scores[tag] - counts.priors[tag] for tag in tags if scores[tag] > scores[tags[0]] - margin
        }

    def best_tags(self, sentence: Sequence[Options]) -> list[int]:
        return self._viterbi.best_tags(sentence)

    @cached_property
    def _viterbi(self) -> Viterbi:
        return quickest(Viterbi)(self.counts.transitions, START, _BEAM)
