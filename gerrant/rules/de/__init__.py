"""The German rules, in the order in which they are tried."""

from gerrant.rules import Rulebook
from gerrant.rules.de.adjectives import adjective, adverb
from gerrant.rules.de.conjunctions import conjunction
from gerrant.rules.de.determiners import article, pronoun
from gerrant.rules.de.nouns import noun
from gerrant.rules.de.prepositions import contraction, preposition
from gerrant.rules.de.spelling import morphology, same_sound, spelling
from gerrant.rules.de.verbs import separable_prefix, verb, verb_complex
from gerrant.rules.de.word_classes import another_word, word_class
from gerrant.rules.surface import orthography, other, punctuation

SUBSTITUTION = (
    punctuation,
    orthography,
    same_sound,
    contraction,
    article,
    pronoun,
    preposition,
    conjunction,
    separable_prefix,
    verb_complex,
    verb,
    noun,
    adverb,
    adjective,
    spelling,
    morphology,
    another_word,
    other,
)
RULES = Rulebook(word_class, SUBSTITUTION)
