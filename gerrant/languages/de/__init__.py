"""German."""

from gerrant.edit import Link
from gerrant.languages.base import AlignedPair, Readings, Word
from gerrant.languages.de import lexicon, tokenizer
from gerrant.languages.de.analysis import GermanAnalysis
from gerrant.languages.de.complexes import join_verb_complexes
from gerrant.languages.de.fusions import join_fusions


class German:
    tokenize = staticmethod(tokenizer.tokenize)
    analyse = GermanAnalysis
    kinship = staticmethod(lexicon.kinship)
    may_be = staticmethod(lexicon.may_be)

    def readings(self, word: Word, like: Word) -> Readings:
        return lexicon.readings(word.lower, like.word_class)

    def regroup(self, links: list[Link], pair: AlignedPair) -> list[Link]:
        return join_fusions(join_verb_complexes(links, pair), pair)
