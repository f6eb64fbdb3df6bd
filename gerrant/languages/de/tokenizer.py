"""spaCy's German tokenizer, with a short cut that spares plain sentences its start-up time."""

import re
from functools import cache
from importlib.resources import files

from gerrant.languages import spacy_tokens
from gerrant.text import Sentence

_CHUNK = re.compile(r"\S+")
_LETTERS = "[A-ZÄÖÜa-zäöüß]*[a-zäöüß]"
_PLAIN = re.compile(
    rf'(["„]?)({_LETTERS}(?:-{_LETTERS})*)([.,!?]?)(["“]?)(,?)|([0-9]{{1,4}})([,!?]?)|([.,!?:;"])'
)


@cache
def _abbreviations() -> frozenset[str]:
    return frozenset((files(__package__) / "data/abbreviations.txt").read_text(encoding="utf-8").split())


def tokenize(text: str) -> Sentence:
    plain = _plain_offsets(text)
    return spacy_tokens.tokenize("de", text) if plain is None else spacy_tokens.sentence_of(text, plain)


def _plain_offsets(text: str) -> list[tuple[int, int]] | None:
    """The tokens of a text with only words, numbers and ordinary punctuation."""
    offsets = []
    for chunk in _CHUNK.finditer(text):
        match = _PLAIN.fullmatch(text, *chunk.span())
        if not match or (match[3] == "." and match[2].rpartition("-")[2] + "." in _abbreviations()):
            return None
        offsets += [match.span(group) for group, token in enumerate(match.groups(), 1) if token]
    return offsets
