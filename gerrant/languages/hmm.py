"""HanTa's hidden Markov models: how likely a word has a tag, and a tag follows two others."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from importlib.resources import files
from typing import Any

Options = tuple[tuple[int, float], ...]
"""The tags that a word may have, each with the word's log probability under it."""
State = tuple[int, int]

LONGEST_WORD = 32
_START: State = (0, 1)
_BEAM = 8.0
_UNLIKELY = 7


class Model:
    """Loaded on first use."""

    def __init__(self, file: str) -> None:
        self._file = file

    @cached_property
    def tagger(self) -> Any:
        from HanTa.HanoverTagger import HanoverTagger

        # By its full path, or HanTa would first unpickle a file of that name in the working directory.
        return HanoverTagger(str(files("HanTa") / self._file))

    def is_common(self, lower: str) -> bool:
        """Whether the form is among the 25,000 or so that the model saw several times."""
        return lower in self.tagger.cache

    def emissions(self, text: str, capital_counts: bool) -> dict[int, float]:
        tagger = self.tagger
        if len(text) > LONGEST_WORD:  # Analysis takes quadratic time, and the end decides the class.
            text = text[0] + text[-LONGEST_WORD:]
        scored = tagger.tag_word(text, casesensitive=capital_counts)
        tags = [(tagger.tag2int[name], float(score)) for name, score in scored if name != "UNKNOWN"]
        return {tag: score - tagger.LP_wtag[tag] for tag, score in tags if score > tags[0][1] - _UNLIKELY}

    def best_tags(self, sentence: Iterable[Options]) -> list[int]:
        """A Viterbi search that, unlike HanTa's own, tries only the tags that the caller allows."""
        transitions: Mapping[State, Mapping[int, float]] = self.tagger.LP_trans_word
        paths = {_START: 0.0}
        trail: list[dict[State, State]] = []
        for options in sentence:
            floor = max(paths.values()) - _BEAM
            longer: dict[State, float] = {}
            came_from: dict[State, State] = {}
            for state, score in paths.items():
                if score >= floor:
                    following = transitions[state]
                    for tag, emission in options:
                        step, total = (state[1], tag), score + following[tag] + emission
                        if step not in longer or total > longer[step]:
                            longer[step], came_from[step] = total, state
            paths = longer
            trail.append(came_from)
        state = max(paths, key=paths.__getitem__)
        tags = []
        for came_from in reversed(trail):
            tags.append(state[1])
            state = came_from[state]
        return tags[::-1]
