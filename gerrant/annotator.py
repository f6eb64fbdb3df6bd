"""From pairs of texts to results: tokenise, parse if a model is given, and let a scheme find the edits."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from itertools import tee
from typing import Any, NamedTuple

from gerrant import batch, lessons
from gerrant.edit import Edit, make_edits
from gerrant.errors import GerrantError, check_choice
from gerrant.languages import pipelines
from gerrant.pair import Pair, Result, result_of, with_positions
from gerrant.rules.catalogue import SCHEMES
from gerrant.schemes import scheme_of
from gerrant.sequences import differences
from gerrant.tag import Tag, foreign_tag
from gerrant.text import LONGEST_TEXT, Sentence, Text


class _Task(NamedTuple):
    """What a worker needs of a pair. Its metadata and the files behind it stay in the main process."""

    orig: Text
    cor: Text
    id: str
    edits: tuple[Edit, ...] | None
    links_given: bool | None
    is_tagged: bool


class Annotator:
    """Finds and tags the edits of one language. Get one from `gerrant.load`."""

    def __init__(self, lang: str = "de", model: str | None = None, scheme: str | None = None) -> None:
        check_choice("language", lang, SCHEMES)
        scheme = scheme or next(iter(SCHEMES[lang]))
        check_choice(f"scheme for {lang} named", scheme, SCHEMES[lang])
        self._settings = (lang, model, scheme)
        self._scheme = scheme_of(lang, scheme)
        self._tags = self._scheme.definition.tags
        self._prefixes = {tag.partition(":")[0] for tag in self._tags}
        self._pipeline = pipelines.load(model, lang) if model else None
        # A source comes again with each of its corrections.
        self._tokenize = lru_cache(maxsize=2)(self._scheme.tokenize)
        self._parse = lru_cache(maxsize=2)(pipelines.parse)

    def __reduce__(self) -> tuple[object, ...]:
        return _load, self._settings

    def _owns(self, tag: Tag) -> bool:
        """Whether the tag is of this scheme's kind."""
        return tag.operation.partition("_")[0] in self._prefixes

    def _signature(self) -> dict[str, str]:
        lang, _, scheme = self._settings
        return {
            "lang": lang,
            "scheme": scheme,
            "model": pipelines.name_of(self._pipeline) if self._pipeline else "none",
        }

    def annotate(self, orig: Text, cor: Text) -> list[Edit]:
        """The edits that turn a text into its correction."""
        return list(self.annotate_pair(Pair(orig, cor)).edits)

    def annotate_pair(self, pair: Pair) -> Result:
        """The edits together with the tokens that they refer to. A corpus's own edits are kept and tagged."""
        return result_of(pair, *self._annotated(pair))

    def annotate_all(
        self, pairs: Iterable[Pair | tuple[Text, Text]], *, jobs: int | None = 1, scheduler: str | None = None
    ) -> Iterator[Result]:
        """A result for each pair, lazily and in order, from ``jobs`` processes or a Dask ``scheduler``.

        With ``jobs=None``, a large input gets every core.
        """
        numbered = (
            pair if isinstance(pair, Pair) else Pair(pair[0], pair[1], str(number))
            for number, pair in enumerate(pairs, 1)
        )
        return self._results(numbered, jobs, scheduler, lambda pair: False)

    def _results(
        self,
        pairs: Iterable[Pair],
        jobs: int | None,
        scheduler: str | None,
        is_tagged: Callable[[Pair], bool],
    ) -> Iterator[Result]:
        if jobs == 1 and scheduler is None:
            return with_positions(
                self._as_it_is(pair) if is_tagged(pair) else self.annotate_pair(pair) for pair in pairs
            )
        staying, going = tee(pairs)
        tasks = (
            _Task(pair.orig, pair.cor, pair.id, pair.edits, pair._links_given, is_tagged(pair))
            for pair in going
        )
        found = batch.in_order(self._work_on, tasks, jobs, scheduler)
        return with_positions(
            result_of(
                pair,
                self._sentence(pair.orig if orig is None else orig),
                self._sentence(pair.cor if cor is None else cor),
                edits,
            )
            for (orig, cor, edits), pair in zip(found, staying, strict=True)
        )

    def _as_it_is(self, pair: Pair) -> Result:
        return result_of(pair, self._sentence(pair.orig), self._sentence(pair.cor), pair.edits or ())

    def _work_on(self, task: _Task) -> tuple[Sentence | None, Sentence | None, tuple[Edit, ...]]:
        """A side that came tokenised need not be sent back."""
        if task.is_tagged:
            return None, None, task.edits or ()
        pair = Pair(task.orig, task.cor, task.id, edits=task.edits, _links_given=task.links_given)
        orig, cor, edits = self._annotated(pair)
        return None if orig is pair.orig else orig, None if cor is pair.cor else cor, edits

    def _annotated(self, pair: Pair) -> tuple[Sentence, Sentence, tuple[Edit, ...]]:
        orig, cor = self._checked(pair.orig, pair.id), self._checked(pair.cor, pair.id)
        if orig.tokens == cor.tokens and not pair.edits:
            return orig, cor, ()
        return orig, cor, self._scheme.edits(self._parsed(orig), self._parsed(cor), pair)

    def explain(self, orig: Text, cor: Text, *, explain_in: str = "en") -> str:
        """Each edit with its rule, its words' readings, and an explanation for learners."""
        check_choice("explanations in", explain_in, lessons.LANGUAGES)
        result = self.annotate_pair(Pair(orig, cor))
        blocks = self._scheme.explain(self._parsed(result.orig), self._parsed(result.cor), result.edits)
        told = (
            f"  lesson      {lessons.explanation(edit, result.cor.tokens, explain_in)}"
            for edit in result.edits
        )
        texts = ("\n".join((*block, lesson)) for block, lesson in zip(blocks, told, strict=True))
        return "\n\n".join(texts) or "No edits: the two texts have the same tokens."

    def _checked(self, text: Text, id: str) -> Sentence:
        sentence = self._sentence(text)
        if len(sentence) > LONGEST_TEXT:
            raise GerrantError(f"text {id} has over {LONGEST_TEXT:,} tokens: split it into shorter ones")
        return sentence

    def _sentence(self, text: Text) -> Sentence:
        if isinstance(text, Sentence):
            return text
        if isinstance(text, str):
            return self._tokenize(text)
        if pipelines.is_doc(text):
            return pipelines.from_doc(text)
        tokens: tuple[Any, ...] | None = tuple(text) if isinstance(text, Iterable) else None
        if tokens is None or not all(isinstance(token, str) for token in tokens):
            raise GerrantError(f"cannot tag {text!r:.60}: pass a string, a list of strings or a spaCy Doc")
        return Sentence(tokens)

    def _analysed(self, text: Text) -> Sentence:
        return self._parsed(self._sentence(text))

    def _parsed(self, sentence: Sentence) -> Sentence:
        return self._parse(sentence, self._pipeline) if self._pipeline and not sentence.parse else sentence


@cache
def _load(lang: str, model: str | None, scheme: str) -> Annotator:
    return Annotator(lang, model, scheme)


def load(lang: str = "de", *, scheme: str | None = None, model: str | None = None) -> Annotator:
    """The annotator of a language.

    ``scheme`` names a tag set, such as ``errant``. ``model`` names a spaCy pipeline to analyse with.
    """
    return _load(lang, model, scheme or next(iter(SCHEMES.get(lang, [""]))))


def untagged(pairs: Iterable[Pair], annotator: Annotator) -> Iterator[Result]:
    """Results with the corpus's own edits and names. Where it has none, each differing stretch is an edit."""

    def result(pair: Pair) -> Result:
        orig, cor = annotator._sentence(pair.orig), annotator._sentence(pair.cor)
        if pair.edits is not None:
            return result_of(pair, orig, cor, pair.edits)
        links = list(differences(orig.tokens, cor.tokens))
        return result_of(pair, orig, cor, make_edits(orig, cor, links, [(foreign_tag(""), "")] * len(links)))

    return with_positions(map(result, pairs))


def annotate(orig: Text, cor: Text, *, lang: str = "de", scheme: str | None = None) -> list[Edit]:
    """The edits that turn a text into its correction. Each is a string, a list of tokens or a spaCy Doc."""
    return load(lang, scheme=scheme).annotate(orig, cor)
