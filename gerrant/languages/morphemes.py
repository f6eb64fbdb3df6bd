"""Cut a word into morphemes by HanTa's model, with the results of HanTa's own search."""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from math import exp, inf, log1p
from operator import itemgetter
from typing import NamedTuple

State = tuple[int, int]
"""The last two tags. A word's class is the negative of its final tag."""
START: State = (0, 1)

_Trail = tuple[str, int, "_Trail"] | None
"""A morpheme, its tag, and those before it."""
_Ways = dict[State, tuple[float, _Trail]]
"""The best way to each state, with its score."""
_Onward = dict[int, tuple[State, float]]
"""For each tag that may follow a state: the next state, and the step's score."""

_NO_WAY = (-inf, None)
_BEAM_STATES, _BEAM_MARGIN = 4, 1.0
_LONGEST_MORPHEME, _LONGEST_ENDING = 24, 4
_WHOLE_WORD_UNKNOWN = 4.6


class Tables(NamedTuple):
    """Log probabilities, in the order of the model's file."""

    endings: Mapping[int, Mapping[str, float]]
    lengths: Mapping[int, Sequence[float]]
    unknown: float
    unknown_by_tag: Mapping[int, float]
    transitions: Mapping[State, Mapping[int, float]]
    known: Mapping[int, Mapping[str, float]]


class _Search(NamedTuple):
    allowed: frozenset[int] | None
    shortest_unknown: int


class _Beam(NamedTuple):
    """The ways that are followed from one letter."""

    ways: list[tuple[float, _Trail, _Onward]]
    guesses: list[tuple[int, State, float, _Trail]]
    """Their steps into a tag that takes unknown morphemes."""


class Morphemes:
    """HanTa tries every tag on every stretch of letters. An index by morpheme spares most of that,
    and words that start alike share their search.
    """

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._by_length = {
            tag: [tables.unknown + rate + each for each in tables.lengths[tag]]
            for tag, rate in tables.unknown_by_tag.items()
            if tag in tables.endings
        }
        self._by_ending = lru_cache(maxsize=20_000)(self._ending_scores)
        self._beams = lru_cache(maxsize=10_000)(self._beams_in)
        self._onward = lru_cache(maxsize=10_000)(self._steps_from)
        self._leading_to = lru_cache(maxsize=None)(self._tags_leading_to)

    def classes(self, word: str) -> dict[int, float]:
        """The word's log probability in each class that it may have."""
        best: dict[State, float] = {}
        for state, (score, _) in self._ways_through(word, None, guess=True).items():
            for final, step in self._finals.get(state, ()):
                if score + step > best.get(final, -inf):
                    best[final] = score + step
        totals: dict[int, float] = {}
        for (_, tag), score in best.items():
            other = totals.get(-tag, -inf)
            totals[-tag] = max(score, other) + log1p(exp(-abs(score - other)))
        return totals

    def cut(self, word: str, word_class: int) -> list[tuple[str, int]]:
        """The likeliest morphemes with their tags, known ones if that can be. Nothing if none fit."""
        allowed = self._leading_to(-word_class)
        if allowed == {START[1], word_class}:
            return [(word, word_class)]
        for guess in (False, True):
            whole = [
                (score + step, trail)
                for state, (score, trail) in self._ways_through(word, allowed, guess).items()
                if (step := self._tables.transitions.get(state, {}).get(-word_class)) is not None
            ]
            if whole:
                found, trail = [], max(whole, key=itemgetter(0))[1]
                while trail:
                    morpheme, tag, trail = trail
                    found.append((morpheme, tag))
                return found[::-1]
        return []

    def _ways_through(self, word: str, allowed: frozenset[int] | None, guess: bool) -> _Ways:
        search = _Search(allowed, len(word) + 1 if not guess else 1 if len(word) < 4 else 3)
        return self._ways(word, search, _WHOLE_WORD_UNKNOWN) if word else {}

    def _ways(self, letters: str, search: _Search, cost_if_all_unknown: float) -> _Ways:
        ways: _Ways = {}
        known_tags, by_length = self._known.get, self._by_length
        for start, (beam, guesses) in enumerate(self._beams(letters[:-1], search)):
            last = letters[start:]
            if known := known_tags(last):
                for score, trail, onward in beam:
                    for tag, emission in known.items():
                        if tag in onward:
                            state, step = onward[tag]
                            if score + step + emission > ways.get(state, _NO_WAY)[0]:
                                ways[state] = score + step + emission, (last, tag, trail)
            if guesses and len(last) >= search.shortest_unknown:
                ending = self._by_ending(last[1:][-_LONGEST_ENDING:])
                length, cost = min(len(last), _LONGEST_MORPHEME), 0.0 if start else cost_if_all_unknown
                for tag, state, score, trail in guesses:
                    score += by_length[tag][length] + ending[tag] - cost
                    if score > ways.get(state, _NO_WAY)[0] and not (known and tag in known):
                        ways[state] = score, (last, tag, trail)
        return ways

    def _beams_in(self, letters: str, search: _Search) -> tuple[_Beam, ...]:
        """Before each letter, and after the last."""
        ways = self._ways(letters, search, 0.0) if letters else {START: (0.0, None)}
        floor = -inf
        if len(ways) >= _BEAM_STATES:
            floor = sorted(map(itemgetter(0), ways.values()))[-_BEAM_STATES] - _BEAM_MARGIN
        beam = []
        guesses: dict[State, tuple[int, State, float, _Trail]] = {}
        for before, (score, trail) in ways.items():
            if score >= floor:
                onward, open_tags = self._onward(before, search.allowed)
                beam.append((score, trail, onward))
                for tag in open_tags:
                    state, step = onward[tag]
                    if state not in guesses or score + step > guesses[state][2]:
                        guesses[state] = tag, state, score + step, trail
        earlier = self._beams(letters[:-1], search) if letters else ()
        return (*earlier, _Beam(beam, list(guesses.values())))

    def _steps_from(self, state: State, allowed: frozenset[int] | None) -> tuple[_Onward, list[int]]:
        """The steps, and their tags that take unknown morphemes."""
        onward = {
            tag: ((state[1], tag), step)
            for tag, step in self._tables.transitions.get(state, {}).items()
            if tag > 0 and (allowed is None or tag in allowed)
        }
        return onward, [tag for tag in onward if tag in self._by_length]

    @cached_property
    def _finals(self) -> dict[State, list[tuple[State, float]]]:
        return {
            state: [((state[1], tag), step) for tag, step in following.items() if tag < 0]
            for state, following in self._tables.transitions.items()
        }

    @cached_property
    def _known(self) -> dict[str, dict[int, float]]:
        index: dict[str, dict[int, float]] = {}
        for tag, scores in self._tables.known.items():
            for morpheme, score in scores.items():
                index.setdefault(morpheme, {})[tag] = score
        return index

    def _ending_scores(self, ending: str) -> dict[int, float]:
        """For each open tag, the score of the longest part of the ending that it knows."""
        endings = self._tables.endings
        shorter = self._by_ending(ending[1:]) if ending else dict.fromkeys(self._by_length, -inf)
        own = {tag: endings[tag][ending] for tag in shorter if ending in endings[tag]}
        return shorter | own if own else shorter

    def _tags_leading_to(self, final: int) -> frozenset[int]:
        found: set[int] = set()
        latest = {final}
        while latest:
            latest = {
                tag for (_, tag), after in self._tables.transitions.items() if latest & after.keys()
            } - found
            found |= latest
        return frozenset(found)
