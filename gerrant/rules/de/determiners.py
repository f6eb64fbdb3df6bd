"""Articles and pronouns."""

from gerrant.languages.base import WordClass
from gerrant.languages.de import lexicon, pronouns
from gerrant.rules.change import Change, Verdict, verdict
from gerrant.rules.de.agreement import agreement


def article(change: Change) -> Verdict | None:
    """Both sides are articles: *den Hund → dem Hund*."""
    if not (words := change.words()):
        return None
    old, new = words
    if new.word_class != WordClass.DET or not {old.lower, new.lower} <= pronouns.ARTICLES.keys():
        return None
    return agreement("DET", change, pronouns.ARTICLES[old.lower], change.context.readings(new))


def pronoun(change: Change) -> Verdict | None:
    """Two forms of one pronoun (*seiner Jacke → seine Jacke*), or two pronouns (*er → wer*)."""
    if not (words := change.words()) or words[1].word_class != WordClass.PRON:
        return None
    old, new = words
    news = change.context.readings(new)
    lemmas = {reading.lemma for reading in news}
    for found in (lexicon.pronoun_readings(old.lower, new), lexicon.readings(old.lower, WordClass.PRON)):
        olds = tuple(reading for reading in found if reading.lemma in lemmas)
        # A weak ending is meant only where the correction has one.
        if not any(reading.declension == "weak" for reading in news):
            olds = tuple(reading for reading in olds if reading.declension != "weak")
        if old.text in ("Sie", "Ihnen") and not old.first:
            olds = tuple(reading for reading in olds if reading.number == "pl") or olds
        if olds:
            return agreement("PRON", change, olds, news)
    if lexicon.readings(old.lower, WordClass.PRON):
        return verdict("PRON:-", f"another pronoun was chosen ({old.text} → {new.text})")
    return None
