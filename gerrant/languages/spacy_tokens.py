"""spaCy's rule-based tokenizers, which need no model."""

import re
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

from gerrant.text import Sentence, compose

if TYPE_CHECKING:
    from spacy.language import Language


@cache
def _blank(lang: str) -> "Language":
    import spacy

    return spacy.blank(lang)


def sentence_of(text: str, offsets: Iterable[tuple[int, int]]) -> Sentence:
    spans = tuple(offsets)
    return Sentence(tuple(compose(text[start:end]) for start, end in spans), text, spans)


def tokenize(lang: str, text: str) -> Sentence:
    # spaCy's rules know composed letters only, and cannot take lone surrogates.
    composed = compose(text)
    places = range(len(text) + 1) if composed == text else _places(text)
    tokens = _blank(lang).tokenizer(re.sub("[\ud800-\udfff]", "\ufffd", composed))
    return sentence_of(
        text, ((places[each.idx], places[each.idx + len(each)]) for each in tokens if not each.is_space)
    )


def _places(text: str) -> list[int]:
    """Where each character of the composed text starts in the text as given."""
    letters = re.finditer(".[\u0300-\u036f]*", text, re.DOTALL)
    return [letter.start() + shift for letter in letters for shift in range(len(compose(letter[0])))] + [
        len(text)
    ]
