"""Nouns."""

from gerrant.languages.base import Readings, Word, WordClass
from gerrant.languages.de import lexicon, nouns
from gerrant.rules.change import Change, Verdict, verdict
from gerrant.rules.de.agreement import without_old_dative
from gerrant.rules.differences import choices, compared, minimal, nominal_difference


def noun(change: Change) -> Verdict | None:
    """Two forms of one noun (*des Mann → des Mannes*), the first perhaps invented (*Kinders*)."""
    if not (words := change.words()) or words[1].word_class != WordClass.NOUN:
        return None
    old, new = words
    news = change.context.readings(new)
    lemmas = {reading.lemma for reading in news}
    olds = tuple(each for each in lexicon.readings(old.lower, WordClass.NOUN) if each.lemma in lemmas)
    olds = without_old_dative(old.lower, olds)
    if not olds or _is_plural_in_s(old, olds, news):
        return _invented(old, new, news, change)
    differences = minimal(olds, news, nominal_difference)
    why = compared(old, olds, new, news)
    if differences == {frozenset()} or all("GEN" in each for each in differences):
        if any(reading.declension for reading in olds):  # *ein Bekannte*: it declines like an adjective.
            return verdict("ADJ:INFL" if frozenset() in differences else "ADJ:GEN", why)
        return verdict("NOUN:NUM" if news[0].number == "pl" else "NOUN:CASE", why)
    differences = {each for each in differences if "GEN" not in each}
    if any("NUM" not in each for each in differences) and _determiner_stays(change, new):
        differences = {each for each in differences if "NUM" not in each}
    return Verdict("NOUN", choices(differences), why)


def _is_plural_in_s(old: Word, olds: Readings, news: Readings) -> bool:
    """*Freunds* for *Freunde* is a plural in -s, and a genitive only by chance."""
    genitive = all((reading.case, reading.number) == ("gen", "sg") for reading in olds)
    return genitive and old.lower.endswith("s") and all(reading.number == "pl" for reading in news)


def _determiner_stays(change: Change, noun: Word) -> bool:
    """If the learner's own determiner fits the corrected noun, the learner meant its number."""
    modifiers = [word for word in change.context.phrase(noun) if word is not noun]
    return bool(modifiers) and modifiers[0].index not in change.written


def _invented(old: Word, new: Word, news: Readings, change: Change) -> Verdict | None:
    lemma = next((each.lemma for each in news if nouns.is_built_from(old.lower, each.lemma)), None)
    if lemma is None or (lexicon.is_listed(old.lower) and not old.text[:1].isupper()):
        return None
    if nouns.is_listed(old.lower) and all(each.lemma != lemma for each in nouns.readings(old.lower)):
        return None
    why = f"{old.text} is {lemma.capitalize()} with an ending that it does not take here"
    if all(reading.number == "pl" for reading in news):
        return verdict("NOUN:NUM", why)
    marks_case = new.lower != lemma or old.lower.endswith("s")
    return verdict("NOUN:CASE" if marks_case and news[0].gender != "fem" else "NOUN:NUM", why)
