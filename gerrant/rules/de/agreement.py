"""The difference between two forms in a noun phrase, given the number that the learner meant."""

from gerrant.languages.base import Readings, Word, WordClass
from gerrant.languages.de import lexicon
from gerrant.rules.change import Change, Verdict
from gerrant.rules.differences import choices, compared, minimal, nominal_difference


def number_was_corrected(change: Change, word: Word) -> bool | None:
    """Whether the word that shows this one's number changed its own. None if no word shows it."""
    controller = change.context.controller(word)
    if controller is None:
        return None
    written = change.written.get(controller.index, ())
    if len(written) != 1:
        return False
    found = lexicon.readings(written[0].lower, controller.word_class)
    if controller.word_class == WordClass.NOUN:
        found = without_old_dative(written[0].lower, found)
    before = {reading.number for reading in found} - {""}
    return bool(before) and before.isdisjoint(
        reading.number for reading in change.context.readings(controller)
    )


def without_old_dative(form: str, readings: Readings) -> Readings:
    """Learners who write *Freunde* do not mean the dative singular of *dem Freunde*."""
    current = (
        each
        for each in readings
        if not (each[1] == "dat" and each.number == "sg" and form == each.lemma + "e")
    )
    return tuple(current) or readings


def agreement(category: str, change: Change, olds: Readings, news: Readings) -> Verdict:
    """The minimal differences between the readings of the change's last words."""
    old, new = change.orig[-1], change.cor[-1]
    differences = minimal(olds, news, nominal_difference)
    corrected = number_was_corrected(change, new)
    if corrected is not None:
        differences = {each for each in differences if ("NUM" in each) == corrected} or differences
    return Verdict(category, choices(differences), compared(old, olds, new, news))
