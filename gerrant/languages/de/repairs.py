"""Tags that depend on more context than the tagger's two words."""

from collections.abc import Sequence

from gerrant.languages.base import Word, WordClass, is_quote
from gerrant.languages.de import adjectives, hanta, nouns, particles, pronouns, stts

_IN_NOUN_PHRASE = frozenset("NN NE TRUNC ADJA ADJD CARD FM XY PIAT PIS PPOSAT PDAT".split())
_BEFORE_ADJECTIVE = frozenset("ADV PTKNEG PTKA APPR APPRART PRF PAV".split())
_REACH = 40


def repair(words: Sequence[Word]) -> None:
    for word in words:
        if word.parse and (word.parse.xpos or word.parse.upos):
            continue
        before = words[word.index - 1] if word.index else None
        if word.tag in ("APPR", "APPO", "APZR", "PTKVZ", "PTKZU", "PTKA", "ART", "ADV", "KOUI"):
            _particle(word, _rest_of_stretch(words, word), words)
        if word.tag in ("ART", "PDS", "PRELS") and word.lower.startswith("d"):
            _article_or_pronoun(word, _rest_of_stretch(words, word), words)
        elif word.lower in ("aber", "denn") and (not before or before.word_class == WordClass.PUNCT):
            stts.retag(word, "KON")
        elif word.first and word.tag not in ("ADJA", "NE") and _opens_noun_phrase(word, words):
            stts.retag(word, "ADJA")
        elif word.tag == "ADJD" and word.lower.endswith("er") and _agrees_with_next(word, words):
            stts.retag(word, "ADJA")
        elif word.tag in ("FM", "XY") and word.text[:1].isupper():
            stts.retag(word, "NE")
        elif word.tag in ("CARD", "PIS", "ADV") and word.lower in pronouns.ARTICLES:
            rest = _rest_of_stretch(words, word)
            if rest and rest[0].tag in ("NN", "ADJA"):
                stts.retag(word, "ART")
        elif word.tag == "ART" and word.lower in ("einer", "einen", "einem", "eine", "eines"):
            rest = _rest_of_stretch(words, word)
            if (
                not rest
                or rest[0].word_class == WordClass.VERB
                or rest[0].tag in ("ART", "PPER", "PPOSAT", "PDAT")
            ):
                stts.retag(word, "PIS")
            elif not any(each.word_class == WordClass.NOUN or each.tag == "ADJA" for each in rest):
                stts.retag(word, "PIS")
        elif word.tag == "ADJA" and word.lower in pronouns.ATTRIBUTIVE and not word.lower.startswith("ander"):
            stts.retag(word, "PIAT")
        elif word.tag in ("NN", "NE") and not nouns.readings(word.lower) and not nouns.is_name(word.lower):
            if adjectives.readings(word.lower):
                stts.retag(word, "ADJD")
        if word.word_class == WordClass.PRON:
            _attributive_or_alone(word, _rest_of_stretch(words, word))


def _opens_noun_phrase(word: Word, words: Sequence[Word]) -> bool:
    """*Lieber Jens*, *Liebe Grüße*: the capital hides that it is an adjective."""
    rest = _rest_of_stretch(words, word)
    inflected = any(reading.case for reading in adjectives.readings(word.lower))
    verbless = all(each.word_class != WordClass.VERB for each in rest[:2])
    return (
        inflected
        and word.word_class not in (WordClass.PRON, WordClass.DET)
        and bool(rest)
        and rest[0].tag in ("NN", "NE")
        and verbless
    )


def _agrees_with_next(word: Word, words: Sequence[Word]) -> bool:
    """*ein wichtiger neuer Schritt*: no comparative, but the first of two attributes."""
    rest = _rest_of_stretch(words, word)
    inflected = any(reading.case for reading in adjectives.readings(word.lower))
    return inflected and bool(rest) and rest[0].tag == "ADJA" and rest[0].lower.endswith("er")


def _rest_of_stretch(words: Sequence[Word], word: Word) -> list[Word]:
    """The words from here to the next punctuation mark."""
    rest = []
    for following in words[word.index + 1 : word.index + _REACH]:
        if not is_quote(following):
            if following.word_class == WordClass.PUNCT:
                break
            rest.append(following)
    return rest


def _particle(word: Word, rest: list[Word], words: Sequence[Word]) -> None:
    """A preposition needs an object; at the end of a clause with a verb, it is that verb's prefix."""
    if word.lower == "zu" and rest and rest[0].word_class == WordClass.VERB:
        stts.retag(word, "PTKZU")
    elif word.lower == "um" and word.tag in ("APPR", "KOUI"):
        opens = not word.index or words[word.index - 1].tag in ("$,", "$.", "KON")
        verb = next((each for each in rest if each.word_class == WordClass.VERB or each.tag == "PTKZU"), None)
        if opens and verb:
            stts.retag(word, "KOUI" if verb.tag in ("PTKZU", "VVIZU") else "APPR")
    elif word.lower in particles.SEPARABLE_PREFIXES and word.tag != "ADV":
        earlier = words[max(word.index - _REACH, 0) : word.index]
        if (not rest or rest[0].tag == "KON") and any(each.word_class == WordClass.VERB for each in earlier):
            stts.retag(word, "PTKVZ")
        elif word.tag in ("PTKVZ", "PTKZU") and rest and word.lower in particles.PREPOSITIONS:
            if rest[0].tag in stts.DETERMINERS | {"NN", "NE", "PPER", "CARD", "ADJA"}:
                stts.retag(word, "APPR")


def _article_or_pronoun(word: Word, rest: list[Word], words: Sequence[Word]) -> None:
    """After a comma, *der* is a relative pronoun if the verb comes last and no noun belongs to it."""
    start = word.index - (word.index > 0 and words[word.index - 1].tag == "APPR")
    after_comma = start > 1 and words[start - 1].text in ",(-–"
    attributive = _has_its_noun(word, rest)
    verbs = [each for each in rest if each.word_class == WordClass.VERB]
    if after_comma and verbs:
        tail = rest[rest.index(verbs[0]) + 1 :]
        verb_last = not tail or tail[0].word_class in (WordClass.VERB, WordClass.CONJ, WordClass.PART)
        finite = any(verb.tag.endswith("FIN") for verb in verbs) or not any(
            each.tag in ("PTKZU", "VVIZU") for each in rest
        )
        if verb_last and finite and not attributive and word.lower != "des":
            stts.retag(word, "PRELS")
        elif word.tag == "PRELS" and not verb_last and (attributive or rest[0] is verbs[0]):
            stts.retag(word, "ART" if attributive else "PDS")
    elif word.tag == "ART" and (not rest or rest[0].word_class == WordClass.VERB):
        stts.retag(word, "PDS")
    elif word.tag != "ART" and not after_comma and attributive and word.lower in pronouns.ARTICLES:
        stts.retag(word, "ART")


def _has_its_noun(article: Word, rest: list[Word]) -> bool:
    """Whether a noun that agrees with the article follows, with nothing but attributes between."""
    cells = {reading[1:5] for reading in pronouns.ARTICLES.get(article.lower, ())}
    for position, word in enumerate(rest):
        if word.word_class == WordClass.NOUN:
            found = nouns.readings(word.lower)
            return not found or any(reading[1:5] in cells for reading in found)
        modifies = position + 1 < len(rest) and rest[position + 1].tag == "ADJA"
        if word.tag not in _IN_NOUN_PHRASE and not (modifies and word.tag in _BEFORE_ADJECTIVE):
            break
    return False


def _attributive_or_alone(word: Word, rest: list[Word]) -> None:
    before_noun = bool(rest) and rest[0].tag in ("NN", "ADJA")
    if word.tag in ("PIS", "PDS", "PPOSS") and before_noun and word.lower in pronouns.ATTRIBUTIVE:
        stts.retag(word, {"PIS": "PIAT", "PDS": "PDAT", "PPOSS": "PPOSAT"}[word.tag])
    elif word.tag in ("PIAT", "PDAT", "PPOSAT") and (not rest or rest[0].word_class == WordClass.VERB):
        if word.lower in pronouns.STANDING_ALONE and hanta.is_common(word.lower):
            alone = (
                "PPER" if word.lower == "ihr" else {"PIAT": "PIS", "PDAT": "PDS", "PPOSAT": "PPOSS"}[word.tag]
            )
            stts.retag(word, alone)
