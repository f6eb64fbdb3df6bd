"""German."""

from gerrant.edit import Link
from gerrant.languages import spacy_tokens
from gerrant.languages.base import AlignedPair, Readings, Word
from gerrant.languages.de import lexicon
from gerrant.languages.de.analysis import analyses
from gerrant.languages.de.complexes import join_verb_complexes
from gerrant.languages.de.fusions import join_fusions
from gerrant.text import Sentence


class German:
    analyse = staticmethod(analyses)
    kinship = staticmethod(lexicon.kinship)
    may_be = staticmethod(lexicon.may_be)

    def tokenize(self, text: str) -> Sentence:
        return spacy_tokens.tokenize("de", text)

    def readings(self, word: Word, like: Word) -> Readings:
        return lexicon.readings(word.lower, like.word_class)

    def regroup(self, links: list[Link], pair: AlignedPair) -> list[Link]:
        return join_fusions(join_verb_complexes(links, pair), pair)
