"""Compare coarse tags with those of Boyd's (2018) German ERRANT on Falko-MERLIN dev.

    python benchmarks/boyd.py [--show]

An edit is compared if both tools give it the same span and correction, and Boyd's type is not OTHER.
"""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence

from corpora import FALKO, falko_pairs, m2_edits

import gerrant

OPERATIONS = {"M": "I", "U": "D", "R": "S"}
# OTHER says nothing, so it is not compared.
CATEGORIES = {
    **{name: name for name in "ADJ ADV CONJ DET MORPH NOUN ORTH PART PRON PUNCT SPELL VERB WO".split()},
    "ADP": "PREP",
    "AUX": "VERB",
    "PNOUN": "NOUN",
    "SCONJ": "CONJ",
}


ARTICLES = "der die das des dem den ein eine einer eines einem einen".split()
CONTRACTIONS = dict(
    zip("am ans beim im ins vom zum zur".split(), "an an bei in in von zu zu".split(), strict=True)
)


def counterpart(category: str, edit: gerrant.Edit) -> str:
    """Two of Boyd's categories are wider than ours. The words, not our tag, say which part is meant."""
    old, new = edit.orig_text.lower(), edit.cor_text.lower()
    if category == "DET" and old not in ARTICLES and new not in ARTICLES:
        return "PRON"
    if category == "ADP" and old and CONTRACTIONS.get(old, old) == CONTRACTIONS.get(new, new):
        return "DET" if old in CONTRACTIONS and new in CONTRACTIONS else "CONTR"
    return CATEGORIES[category]


def comparable(results: Sequence[gerrant.Result]) -> Iterator[tuple[gerrant.Edit, str]]:
    """Our edit, and Boyd's type as one of our coarse tags."""
    for result, theirs in zip(results, m2_edits(FALKO.with_suffix(".m2")), strict=True):
        types = {(start, end, correction): kind.split(":") for start, end, kind, correction in theirs}
        for edit in result.edits:
            piece, *more = edit.pieces
            kind = types.get((piece.start, piece.end, edit.cor_text))
            if kind and not more and kind[1] in CATEGORIES:
                yield edit, f"{OPERATIONS[kind[0]]}:{counterpart(kind[1], edit)}"


def agreement(results: Sequence[gerrant.Result]) -> tuple[int, int]:
    same = [edit.tag.coarse == theirs for edit, theirs in comparable(results)]
    return sum(same), len(same)


def main() -> None:
    results = list(gerrant.load().annotate_all(falko_pairs()))
    same, total = agreement(results)
    print(f"coarse tags agree in {same} of {total} comparable edits ({same / total:.1%})")
    differing: dict[tuple[str, str], Counter[str]] = {}
    for edit, theirs in comparable(results):
        if edit.tag.coarse != theirs:
            differing.setdefault((theirs, edit.tag.coarse), Counter())[
                f"{edit.orig_text}→{edit.cor_text}"
            ] += 1
    for (theirs, ours), edits in sorted(differing.items(), key=lambda item: -item[1].total()):
        shown = ", ".join(text for text, _ in edits.most_common(None if "--show" in sys.argv else 3))
        print(f"{edits.total():4}  Boyd {theirs:8} gerrant {ours:8} {shown}")


if __name__ == "__main__":
    main()
