"""The steps from a pair of texts to tagged edits: tokenise, analyse, align, classify."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from gerrant import batch
from gerrant.align import align
from gerrant.edit import Edit, Result, make_edits
from gerrant.errors import GerrantError
from gerrant.languages import pipelines
from gerrant.languages.base import Analysis, Language
from gerrant.rules import Rulebook, classify
from gerrant.rules.change import changes
from gerrant.rules.explanation import explanation
from gerrant.text import Pair, Sentence, Text


def _german() -> tuple[Language, Rulebook]:
    from gerrant.languages.de import German
    from gerrant.rules.de import RULES

    return German(), RULES


_LANGUAGES = {"de": _german}


class Annotator:
    """Finds and tags the edits of one language. Get one from `gerrant.load`."""

    def __init__(self, lang: str = "de", model: str | None = None) -> None:
        if lang not in _LANGUAGES:
            raise GerrantError(f"no language {lang!r}: choose from {', '.join(_LANGUAGES)}")
        self._settings = (lang, model)
        self._language, self._rules = _LANGUAGES[lang]()
        self._pipeline = pipelines.load(model, lang) if model else None

    def __reduce__(self) -> tuple[object, ...]:
        return _load, self._settings

    def annotate(self, orig: Text, cor: Text) -> list[Edit]:
        """The edits that turn a text into its correction."""
        return list(self.annotate_pair(Pair(orig, cor)).edits)

    def annotate_pair(self, pair: Pair) -> Result:
        """The edits together with the tokens that they refer to."""
        orig, cor = self._sentence(pair.orig), self._sentence(pair.cor)
        edits: tuple[Edit, ...] = ()
        if orig.tokens != cor.tokens:
            old, new = self._analyse(orig), self._analyse(cor)
            links = align(old, new, self._language)
            labels = (classify(change, self._rules) for change in changes(links, old, new))
            edits = make_edits(orig, cor, links, labels)
        return Result(orig, cor, edits, pair.id, pair.annotator, pair.meta)

    def annotate_all(self, pairs: Iterable[Pair | tuple[Text, Text]], *, jobs: int = 1) -> Iterator[Result]:
        """A result for each pair, lazily and in order, from ``jobs`` processes."""
        numbered = (
            pair if isinstance(pair, Pair) else Pair(pair[0], pair[1], str(number))
            for number, pair in enumerate(pairs, 1)
        )
        return batch.in_order(self.annotate_pair, numbered, jobs)

    def explain(self, orig: Text, cor: Text) -> str:
        """Each edit with its rule and its words' readings, for people to read."""
        result = self.annotate_pair(Pair(orig, cor))
        old, new = self._analyse(result.orig), self._analyse(result.cor)
        blocks = ("\n".join(explanation(edit, old, new, self._language)) for edit in result.edits)
        return "\n\n".join(blocks) or "No edits: the two texts have the same tokens."

    def _sentence(self, text: Text) -> Sentence:
        if isinstance(text, Sentence):
            return text
        if isinstance(text, str):
            return self._language.tokenize(text)
        if pipelines.is_doc(text):
            return pipelines.from_doc(text)
        tokens: tuple[Any, ...] | None = tuple(text) if isinstance(text, Iterable) else None
        if tokens is None or not all(isinstance(token, str) for token in tokens):
            raise GerrantError(f"cannot tag {text!r:.60}: pass a string, a list of strings or a spaCy Doc")
        return Sentence(tokens)

    def _analyse(self, sentence: Sentence) -> Analysis:
        if self._pipeline and not sentence.parse:
            sentence = pipelines.parse(sentence, self._pipeline)
        return self._language.analyse(sentence)


@cache
def _load(lang: str, model: str | None) -> Annotator:
    return Annotator(lang, model)


def load(lang: str = "de", *, model: str | None = None) -> Annotator:
    """The annotator of a language. ``model`` names a spaCy pipeline to take the analysis from."""
    return _load(lang, model)


def annotate(orig: Text, cor: Text, *, lang: str = "de") -> list[Edit]:
    """The edits that turn a text into its correction. Each is a string, a list of tokens or a spaCy Doc."""
    return load(lang).annotate(orig, cor)
