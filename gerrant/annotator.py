"""The steps from a pair of texts to tagged edits: tokenise, analyse, align, classify."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from gerrant import batch
from gerrant.align import align, given
from gerrant.edit import Edit, make_edits
from gerrant.errors import GerrantError
from gerrant.languages import pipelines
from gerrant.languages.base import Analysis, Language
from gerrant.pair import Pair, Result, result_of, with_positions
from gerrant.rules import Rulebook, classify
from gerrant.rules.change import changes
from gerrant.rules.explanation import explanation
from gerrant.sequences import differences
from gerrant.tag import foreign_tag
from gerrant.text import LONGEST_TEXT, Sentence, Text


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
        """The edits together with the tokens that they refer to. A corpus's own edits are kept and tagged."""
        orig, cor = self._sentence(pair.orig), self._sentence(pair.cor)
        if max(len(orig), len(cor)) > LONGEST_TEXT:
            raise GerrantError(f"text {pair.id} has over {LONGEST_TEXT:,} tokens: split it into shorter ones")
        unchanged = orig.tokens == cor.tokens and not pair.edits
        return result_of(pair, orig, cor, () if unchanged else self._edits(pair, orig, cor))

    def _edits(self, pair: Pair, orig: Sentence, cor: Sentence) -> tuple[Edit, ...]:
        old, new = self._analyse(orig), self._analyse(cor)
        if pair.edits is None:
            links = align(old, new, self._language)
        elif pair._origin:
            links = given.complete(pair.edits, old, new, self._language, pair._origin.links_given)
        else:
            links = given.interpret(pair.edits, old, new, self._language)
        labels = [classify(change, self._rules) for change in changes(links, old, new)]
        if pair.edits is None or pair._origin:
            return make_edits(orig, cor, links, labels)
        return tuple(
            replace(edit, tag=tag, reason=why) for edit, (tag, why) in zip(pair.edits, labels, strict=True)
        )

    def annotate_all(self, pairs: Iterable[Pair | tuple[Text, Text]], *, jobs: int = 1) -> Iterator[Result]:
        """A result for each pair, lazily and in order, from ``jobs`` processes."""
        numbered = (
            pair if isinstance(pair, Pair) else Pair(pair[0], pair[1], str(number))
            for number, pair in enumerate(pairs, 1)
        )
        return with_positions(batch.in_order(self.annotate_pair, numbered, jobs))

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


def untagged(pairs: Iterable[Pair], annotator: Annotator) -> Iterator[Result]:
    """Results with the corpus's own edits and names. Where it has none, each differing stretch is an edit."""

    def result(pair: Pair) -> Result:
        orig, cor = annotator._sentence(pair.orig), annotator._sentence(pair.cor)
        if pair.edits is not None:
            return result_of(pair, orig, cor, pair.edits)
        links = list(differences(orig.tokens, cor.tokens))
        return result_of(pair, orig, cor, make_edits(orig, cor, links, [(foreign_tag(""), "")] * len(links)))

    return with_positions(map(result, pairs))


def annotate(orig: Text, cor: Text, *, lang: str = "de") -> list[Edit]:
    """The edits that turn a text into its correction. Each is a string, a list of tokens or a spaCy Doc."""
    return load(lang).annotate(orig, cor)
