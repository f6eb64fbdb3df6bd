"""One word against two neighbours that say the same: *zum* and *zu dem*, *gibt's* and *gibt es*."""

import re
from collections.abc import Sequence

from gerrant.edit import Link
from gerrant.languages.base import AlignedPair, Word, WordClass
from gerrant.languages.de import adjectives, particles, pronouns


def join_fusions(links: list[Link], pair: AlignedPair) -> list[Link]:
    orig, cor = pair.orig.words, pair.cor.words
    dropped = {link.orig[0] for link in links if len(link.orig) == 1 and not link.cor}
    added = {link.cor[0] for link in links if len(link.cor) == 1 and not link.orig}
    joined = []
    for link in links:
        if len(link.orig) == len(link.cor) == 1:
            old, new = orig[link.orig[0]], cor[link.cor[0]]
            if (partner := _partner(old, new, orig)) in dropped:
                dropped.remove(partner)
                link = link._replace(orig=tuple(sorted((old.index, partner))))
            elif (partner := _partner(new, old, cor)) in added:
                added.remove(partner)
                link = link._replace(cor=tuple(sorted((new.index, partner))))
        if (link.orig and link.cor) or len(link.orig + link.cor) > 1:
            joined.append(link)
    return joined + [Link((i,), ()) for i in sorted(dropped)] + [Link((), (j,)) for j in sorted(added)]


def _partner(word: Word, fused: Word, sentence: Sequence[Word]) -> int:
    """The index of the word's neighbour that the other side has fused with it, or -1."""
    following = [each.lower for each in sentence[word.index + 1 : word.index + 2]]
    if fused.lower in particles.CONTRACTIONS and word.lower in particles.PREPOSITIONS:
        return word.index + 1 if following and following[0] in pronouns.ARTICLES else -1
    if following == ["es"] and re.fullmatch(
        re.escape(word.lower.removesuffix("t")) + "t?['’´`]?s", fused.lower
    ):
        return word.index + 1
    # *schöner* and *mehr schön*
    if word.index and sentence[word.index - 1].lower in ("mehr", "meist", "meisten", "meiste"):
        graded = any(reading.degree != adjectives.POSITIVE for reading in adjectives.readings(fused.lower))
        if graded and WordClass.ADJ in (word.word_class, fused.word_class):
            return word.index - 1
    return -1
