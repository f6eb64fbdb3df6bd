"""A scheme finds a language's edits and names them: analyse, align, classify."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Any, Protocol

from gerrant.align import align, given
from gerrant.align.spans import align_spans
from gerrant.edit import Edit, edit_of_pieces, make_edits
from gerrant.languages import spacy_tokens
from gerrant.languages.base import Language
from gerrant.languages.plain import PlainWord
from gerrant.pair import Pair
from gerrant.rules import Rulebook, classify, errant
from gerrant.rules.change import changes
from gerrant.rules.explanation import explanation, heading
from gerrant.tag import errant_tags, simple_tags
from gerrant.text import Sentence


class Scheme(Protocol):
    @property
    def tokenize(self) -> Callable[[str], Sentence]: ...

    @property
    def tags(self) -> Sequence[str]:
        """Its coarse tags, and those with one part."""

    def edits(self, orig: Sentence, cor: Sentence, pair: Pair) -> tuple[Edit, ...]:
        """The pair's own edits, if it has any, or else those that are found."""

    def explain(self, orig: Sentence, cor: Sentence, edits: Sequence[Edit]) -> Iterable[Iterable[str]]:
        """Lines for each edit."""


@dataclass(frozen=True)
class CompositionalScheme:
    """gerrant's own tags, on edits that may have gaps."""

    language: Language
    rules: Rulebook

    @property
    def tokenize(self) -> Callable[[str], Sentence]:
        return self.language.tokenize

    @property
    def tags(self) -> Sequence[str]:
        return simple_tags()

    def edits(self, orig: Sentence, cor: Sentence, pair: Pair) -> tuple[Edit, ...]:
        old, new = _once(self.language.analyse, orig, orig.parse), self.language.analyse(cor)
        if pair.edits is None:
            links = align(old, new, self.language)
        elif pair._links_given is not None:
            links = given.complete(pair.edits, old, new, self.language, pair._links_given)
        else:
            links = given.interpret(pair.edits, old, new, self.language)
        labels = [classify(change, self.rules) for change in changes(links, old, new)]
        if pair.edits is None or pair._links_given is not None:
            return make_edits(orig, cor, links, labels)
        return tuple(
            replace(edit, tag=tag, reason=why) for edit, (tag, why) in zip(pair.edits, labels, strict=True)
        )

    def explain(self, orig: Sentence, cor: Sentence, edits: Sequence[Edit]) -> Iterable[Iterable[str]]:
        old, new = self.language.analyse(orig), self.language.analyse(cor)
        return (explanation(edit, old, new, self.language) for edit in edits)


@dataclass(frozen=True)
class ErrantScheme:
    """ERRANT's types, on spans with no gaps."""

    tokenize: Callable[[str], Sentence]
    describe: Callable[[Sentence], Sequence[PlainWord]]
    rules: errant.ErrantRules
    tags: Sequence[str]
    merge: str = "rules"
    levenshtein: bool = False

    def edits(self, orig: Sentence, cor: Sentence, pair: Pair) -> tuple[Edit, ...]:
        olds, news = _once(self.describe, orig, orig.parse), self.describe(cor)
        if pair.edits is None:
            links = align_spans(olds, news, self.merge, self.levenshtein)
            sides = (([olds[i] for i in link.orig], [news[j] for j in link.cor]) for link in links)
            return make_edits(orig, cor, links, [errant.classify(*each, self.rules) for each in sides])
        edits = []
        for piece in sorted(piece for edit in pair.edits for piece in edit.pieces):
            added = news[piece.cor_start : piece.cor_start + len(piece.tokens)]
            edits.append(
                edit_of_pieces(
                    orig, [piece], *errant.classify(olds[piece.start : piece.end], added, self.rules)
                )
            )
        return tuple(edits)

    def explain(self, orig: Sentence, cor: Sentence, edits: Sequence[Edit]) -> Iterable[Iterable[str]]:
        return map(heading, edits)


@lru_cache(maxsize=1)
def _once(analyse: Callable[[Sentence], Any], sentence: Sentence, parse: object) -> Any:
    """A source's corrections follow each other. Sentences are equal whatever their parse, so it is named."""
    return analyse(sentence)


def _german() -> Scheme:
    from gerrant.languages.de import German
    from gerrant.rules.de import RULES

    return CompositionalScheme(German(), RULES)


def _german_errant() -> Scheme:
    from gerrant.languages.de import plain, tokenizer
    from gerrant.rules.errant.de import RULES

    return ErrantScheme(tokenizer.tokenize, plain.describe, RULES, errant_tags("de"))


def _english_errant() -> Scheme:
    from gerrant.languages.en import describe
    from gerrant.rules.errant.en import RULES

    return ErrantScheme(partial(spacy_tokens.tokenize, "en"), describe, RULES, errant_tags("en"))


SCHEMES: dict[str, dict[str, Callable[[], Scheme]]] = {
    "de": {"gerrant": _german, "errant": _german_errant},
    "en": {"errant": _english_errant},
}
"""Each language's schemes. The first is its default."""
