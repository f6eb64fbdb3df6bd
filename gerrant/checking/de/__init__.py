"""The checks for German."""

from collections.abc import Iterator, Sequence

from gerrant.checking.de.agreement import agreement
from gerrant.checking.de.auxiliaries import verb_forms
from gerrant.checking.de.capitals import capitals
from gerrant.checking.de.commas import commas
from gerrant.checking.de.compounds import split_words
from gerrant.checking.de.conjunctions import das_for_dass
from gerrant.checking.de.objects import pronoun_cases
from gerrant.checking.de.subjects import subject_and_verb
from gerrant.checking.de.vocabulary import GermanVocabulary
from gerrant.checking.proposal import Proposal
from gerrant.checking.rounds import Checks
from gerrant.languages.base import Word
from gerrant.languages.de import repairs, tagger


def _grammar(words: Sequence[Word]) -> Iterator[Proposal]:
    tagger.tag([words], tagger.rough_options)
    repairs.repair(words, repairs.WITHOUT_LEXICON)
    for check in (agreement, pronoun_cases, verb_forms, subject_and_verb, commas):
        yield from check(words)


def checks() -> Checks:
    vocabulary = GermanVocabulary()
    return Checks(
        vocabulary,
        [
            lambda words: capitals(words, vocabulary),
            lambda words: split_words(words, vocabulary),
            das_for_dass,
            _grammar,
        ],
    )
