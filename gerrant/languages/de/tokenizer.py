"""spaCy's German tokenizer, with a short cut that spares plain sentences its start-up time."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

from gerrant.text import Sentence, compose

if TYPE_CHECKING:
    from spacy.language import Language

_CHUNK = re.compile(r"\S+")
_LETTERS = "[A-ZÄÖÜa-zäöüß]*[a-zäöüß]"
_PLAIN = re.compile(
    rf'(["„]?)({_LETTERS}(?:-{_LETTERS})*)([.,!?]?)(["“]?)(,?)|([0-9]{{1,4}})([,!?]?)|([.,!?:;"])'
)


@cache
def _abbreviations() -> frozenset[str]:
    return frozenset((files(__package__) / "data/abbreviations.txt").read_text(encoding="utf-8").split())


@cache
def _spacy() -> "Language":
    import spacy

    return spacy.blank("de")


def tokenize(text: str) -> Sentence:
    plain = _plain_offsets(text)
    offsets = tuple(_spacy_offsets(text) if plain is None else plain)
    return Sentence(tuple(compose(text[start:end]) for start, end in offsets), text, offsets)


def _plain_offsets(text: str) -> list[tuple[int, int]] | None:
    """The tokens of a text with only words, numbers and ordinary punctuation."""
    offsets = []
    for chunk in _CHUNK.finditer(text):
        match = _PLAIN.fullmatch(text, *chunk.span())
        if not match or (match[3] == "." and match[2].rpartition("-")[2] + "." in _abbreviations()):
            return None
        offsets += [match.span(group) for group, token in enumerate(match.groups(), 1) if token]
    return offsets


def _spacy_offsets(text: str) -> Iterator[tuple[int, int]]:
    # spaCy's rules know composed letters only, and cannot take lone surrogates.
    letters = list(re.finditer(".[\u0300-\u036f]*", text, re.DOTALL))
    composed = [compose(letter[0]) for letter in letters]
    places = [
        letter.start() + shift
        for letter, own in zip(letters, composed, strict=True)
        for shift in range(len(own))
    ]
    places.append(len(text))
    for token in _spacy().tokenizer(re.sub("[\ud800-\udfff]", "\ufffd", "".join(composed))):
        if not token.is_space:
            yield places[token.idx], places[token.idx + len(token)]
