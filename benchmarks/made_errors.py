"""Errors whose right tag follows from a treebank's annotation. Nothing here asks gerrant's lexicon."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

from corpora import TreeToken

Sentences = list[list[TreeToken]]
Cell = tuple[str, str]
"""A case, and a gender or ``Plur``."""

CELLS = [(case, kind) for kind in ("Masc", "Fem", "Neut", "Plur") for case in ("Nom", "Gen", "Dat", "Acc")]
ARTICLES = {
    "Def": "der des dem den  die der der die  das des dem das  die der den die".split(),
    "Ind": "ein eines einem einen  eine einer einer eine  ein eines einem ein".split(),
}
STRONG = "er en em en  e er er e  es en em es  e er en e".split()
WEAK = "e en en en  e en en e  e en en e  en en en en".split()


class MadeError(NamedTuple):
    orig: list[str]
    cor: list[str]
    tag: str
    index: int
    """The corrected token that the one edit must hold."""


def _forms(sentence: list[TreeToken]) -> list[str]:
    return [token.form for token in sentence]


def _replaced(sentence: list[TreeToken], index: int, form: str, tag: str) -> MadeError:
    orig = _forms(sentence)
    orig[index] = form[0].upper() + form[1:] if orig[index][0].isupper() else form
    return MadeError(orig, _forms(sentence), tag, index)


def _cell(token: TreeToken) -> Cell:
    plural = token.features.get("Number") == "Plur"
    return token.features.get("Case", ""), "Plur" if plural else token.features.get("Gender", "")


def _cells(form: str, *paradigms: list[str]) -> set[Cell]:
    return {cell for paradigm in paradigms for cell, own in zip(CELLS, paradigm, strict=False) if own == form}


def _parts(written: set[Cell], gold: Cell) -> str:
    """The minimal differences, without those in number if another remains."""
    differences = set()
    for case, kind in written:
        number = (kind == "Plur") != (gold[1] == "Plur")
        parts = ["CASE"] * (case != gold[0]) + ["NUM"] * number + ["GEN"] * (kind != gold[1] and not number)
        differences.add(frozenset(parts))
    least = [each for each in differences if not any(other < each for other in differences)]
    least = [each for each in least if "NUM" not in each] or least
    return ":".join(sorted("_".join(sorted(each)) for each in least))


def articles(sentences: Sentences, random: Random) -> Iterator[MadeError]:
    """Another form of the same article, wherever the annotation fits the article's own form."""
    for sentence in sentences:
        for index, token in enumerate(sentence):
            paradigm = ARTICLES.get(token.features.get("Definite", ""), [])
            if token.xpos == "ART" and _cell(token) in _cells(token.form.lower(), paradigm):
                wrong = random.choice(sorted(set(paradigm) - {token.form.lower()}))
                yield _replaced(
                    sentence, index, wrong, f"S:DET:{_parts(_cells(wrong, paradigm), _cell(token))}"
                )


def adjective_endings(sentences: Sentences, random: Random) -> Iterator[MadeError]:
    for sentence in sentences:
        for index, token in enumerate(sentence):
            ending = next((each for each in ("em", "en", "er", "es", "e") if token.form.endswith(each)), "")
            if token.xpos == "ADJA" and token.form.islower() and _cell(token) in _cells(ending, STRONG, WEAK):
                wrong = random.choice(sorted(set(STRONG) - {ending}))
                parts = _parts(_cells(wrong, STRONG, WEAK), _cell(token)) or "INFL"
                yield _replaced(sentence, index, token.form.removesuffix(ending) + wrong, f"S:ADJ:{parts}")


def noun_forms(sentences: Sentences, random: Random) -> Iterator[MadeError]:
    """The lemma for an oblique singular or for a plural, and a dative plural without its -n."""
    for sentence in sentences:
        for index, token in enumerate(sentence):
            case, kind = _cell(token)
            if token.xpos != "NN" or token.form == token.lemma or token.form[:3] != token.lemma[:3]:
                continue
            if kind == "Plur" and case == "Dat" and token.form in (token.lemma + "ern", token.lemma + "n"):
                if token.form.endswith("ern") and token.features.get("Gender") != "Fem":
                    yield _replaced(sentence, index, token.form[:-1], "S:NOUN:CASE")
            elif kind == "Plur" and case:
                yield _replaced(sentence, index, token.lemma, "S:NOUN:NUM")
            elif kind in ("Masc", "Neut") and case in ("Gen", "Dat", "Acc"):
                yield _replaced(sentence, index, token.lemma, "S:NOUN:CASE")


def agreement(sentences: Sentences, random: Random) -> Iterator[MadeError]:
    """A finite verb in the other number, as the treebank has it elsewhere in the same tense and mood."""

    def slot(token: TreeToken) -> tuple[str, ...]:
        return token.lemma, *(token.features.get(name, "") for name in ("Person", "Tense", "Mood", "Number"))

    attested = defaultdict(set)
    for token in (token for sentence in sentences for token in sentence if token.xpos.endswith("FIN")):
        attested[slot(token)].add(token.form.lower())
    for sentence in sentences:
        for index, token in enumerate(sentence):
            *same, number = slot(token)
            others = attested.get((*same, "Plur" if number == "Sing" else "Sing"), set()) - {
                token.form.lower()
            }
            if token.xpos.endswith("FIN") and number and others:
                yield _replaced(sentence, index, random.choice(sorted(others)), "S:VERB:SVA")


def moved_verbs(sentences: Sentences, random: Random) -> Iterator[MadeError]:
    """A finite verb, moved by two or more places to anywhere between the first token and the last."""
    for sentence in sentences:
        for index, token in enumerate(sentence):
            places = [place for place in range(1, len(sentence) - 1) if abs(place - index) >= 2]
            if token.xpos.endswith("FIN") and index and places:
                orig = _forms(sentence)
                orig.insert(random.choice(places), orig.pop(index))
                yield MadeError(orig, _forms(sentence), "S:WO", index)


def glued_prefixes(sentences: Sentences, random: Random) -> Iterator[MadeError]:
    for sentence in sentences:
        for index, token in enumerate(sentence):
            if token.relation == "compound:prt" and token.head is not None and token.head < index:
                glued = token.form + sentence[token.head].form.lower()
                made = _replaced(sentence, token.head, glued, "S:VERB:AVZ")
                del made.orig[index]
                yield made


KINDS: dict[str, Callable[[Sentences, Random], Iterator[MadeError]]] = {
    "another form of the article": articles,
    "finite verb moved": moved_verbs,
    "separable prefix glued on": glued_prefixes,
    "adjective ending": adjective_endings,
    "noun form": noun_forms,
    "subject-verb agreement": agreement,
}
