"""Edits that a word class alone names."""

from gerrant.languages.base import Word, WordClass
from gerrant.languages.de import lexicon, stts
from gerrant.languages.de.complexes import is_prefix
from gerrant.rules.change import Change, Verdict, verdict
from gerrant.rules.de.conjunctions import kind

_REPLACEABLE = (WordClass.ADJ, WordClass.ADV, WordClass.NOUN, WordClass.PRON, WordClass.VERB)


def word_class(change: Change) -> Verdict:
    """The class of what was added or dropped."""
    words = change.cor or change.orig
    names = {_name(word) for word in words if word.word_class != WordClass.PUNCT} or {"PUNCT"}
    why = ", ".join(f"{word.text} ({word.tag})" for word in words)
    if names <= {"VERB", "VERB:AVZ", "PART"} and "VERB" in names:
        return verdict("VERB", why)
    return verdict(names.pop() if len(names) == 1 else "OTHER", why)


def _name(word: Word) -> str:
    if word.word_class == WordClass.CONJ:
        return f"CONJ:{kind(word)}"
    return "VERB:AVZ" if is_prefix(word) else word.word_class.value


def another_word(change: Change) -> Verdict | None:
    """Another word of the same class was chosen: *Kalb → Fohlen*."""
    if not (words := change.words()):
        return None
    old, new = words
    why = f"{old.text} ({old.tag}) → {new.text} ({new.tag})"
    if new.word_class in _REPLACEABLE and lexicon.may_be(old, new.word_class):
        return verdict(f"{new.word_class}:-", why)
    if old.word_class == new.word_class == WordClass.PREP:
        return verdict("PREP", why)
    if {old.tag, new.tag} <= stts.DETERMINERS:  # An article against a possessive or a demonstrative.
        return verdict("PRON:-", why)
    if all(word.word_class == WordClass.ADV or word.tag == "ADJD" for word in words):
        return verdict("ADV:-", why)
    return None
