"""Misspelt words, and words of the right stem but the wrong class."""

from functools import lru_cache
from os.path import commonprefix

from rapidfuzz.distance import OSA

from gerrant.languages.base import CONTENT_CLASSES, Word, WordClass
from gerrant.languages.de import hanta, lexicon, sounds
from gerrant.rules.change import Change, Verdict, verdict
from gerrant.rules.surface import joined


def same_sound(change: Change) -> Verdict | None:
    """Another spelling of the same sounds: *ss* for *ß*, *ae* for *ä*, *das* for *dass*."""
    old, new = joined(change.orig), joined(change.cor)
    if sounds.spelt_out(old) == sounds.spelt_out(new):
        return verdict("SPELL", "ß or an umlaut is written another way")
    if not (words := change.words()) or sounds.sound(old) != sounds.sound(new):
        return None
    word_class = words[1].word_class
    lemmas = {reading.lemma for reading in lexicon.own_readings(words[1])}
    if any(reading.lemma in lemmas for reading in lexicon.readings(old, word_class)):
        return None
    if _is_real(old) and _share_a_stem(*words):
        return None
    return verdict("SPELL", f"{words[0].text} sounds like {words[1].text}")


def spelling(change: Change) -> Verdict | None:
    """The original is no word and resembles the correction, or is a slip of one letter from it."""
    old, new = joined(change.orig), joined(change.cor)
    words = change.words()
    if not any(map(str.isalpha, new)) or not lexicon.resembles(old, new):
        return None
    if not words:
        return (
            verdict("SPELL", "the words are misspelt as well as joined otherwise")
            if sounds.likeness(old, new) > 0.7
            else None
        )
    distance = OSA.distance(old, new)
    if not lexicon.is_word(old) or (not lexicon.is_listed(old) and distance <= 2):
        return verdict("SPELL", f"{words[0].text} is no word, and resembles {words[1].text}")
    same_class = lexicon.may_be(words[0], words[1].word_class)
    if not same_class and _share_a_stem(*words):
        return None
    umlaut = sounds.without_umlauts(old) == sounds.without_umlauts(new)
    if umlaut or (distance == 1 and not (same_class and hanta.is_common(old))):
        return verdict("SPELL", f"{words[0].text} is a word, but one slip away from {words[1].text}")
    return None


def morphology(change: Change) -> Verdict | None:
    """The same stem in another word class: *Liebe → liebt*."""
    if not (words := change.words()):
        return None
    old, new = words
    if old.word_class == new.word_class or not _share_a_stem(old, new):
        return None
    return verdict("MORPH", f"the same stem as {old.word_class} and as {new.word_class}")


def _is_real(form: str) -> bool:
    return lexicon.is_listed(form)


def _share_a_stem(old: Word, new: Word) -> bool:
    if old.word_class == new.word_class or not {old.word_class, new.word_class} <= CONTENT_CLASSES:
        return False
    for one in _roots(old.lower, old.tag):
        for other in _roots(new.lower, new.tag):
            shared = len(commonprefix([one, other]))
            shorter = min(len(one), len(other))
            if shared == shorter >= 4 or shared >= max(5, shorter - 3):
                return True
            if shared >= 3 and _stem(one) == _stem(other):
                return True
    return False


def _roots(form: str, tag: str) -> set[str]:
    return {sounds.without_umlauts(each) for each in (form, "".join(hanta.stems(form, tag)))}


@lru_cache(maxsize=20_000)
def _stem(form: str) -> str:
    from nltk.stem.cistem import Cistem

    return str(Cistem(case_insensitive=True).stem(form))
