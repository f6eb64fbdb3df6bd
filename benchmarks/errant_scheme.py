"""How close ERRANT's scheme comes to files that ERRANT typed.

python benchmarks/errant_scheme.py [--show] [MODEL]
"""

import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

from corpora import DATA, FALKO

import gerrant

BEA = DATA / "en/bea-dev-half.m2"


def type_pairs(path: Path, annotator: gerrant.Annotator) -> list[tuple[gerrant.Edit, gerrant.Edit]]:
    """Each of the file's edits, and the same span as we type it."""
    results = ((pair, annotator.annotate_pair(pair)) for pair in gerrant.read(path))
    return [each for pair, result in results for each in zip(pair.edits, result.edits, strict=True)]


def type_agreement(path: Path, annotator: gerrant.Annotator) -> float:
    pairs = type_pairs(path, annotator)
    return sum(theirs.tag == ours.tag for theirs, ours in pairs) / len(pairs)


def span_f1(path: Path, annotator: gerrant.Annotator) -> float:
    """An edit is right if its span and its correction are the file's."""
    right = total = 0
    for pair in gerrant.read(path):
        found = annotator.annotate_pair(replace(pair, edits=None)).edits
        ours, theirs = (
            {(*edit.pieces[0][:2], edit.cor_text) for edit in edits} for edits in (found, pair.edits)
        )
        right += len(ours & theirs)
        total += len(ours) + len(theirs)
    return 2 * right / total


class Errant:
    """ERRANT itself, behind the one method that the measures call."""

    def __init__(self, model: str) -> None:
        import errant
        import spacy

        self._errant = errant.load("en", spacy.load(model, exclude=["ner"]))

    def annotate_pair(self, pair: gerrant.Pair) -> SimpleNamespace:
        orig, cor = (self._errant.parse(str(side)) for side in (pair.orig, pair.cor))
        if pair.edits is None:
            found = self._errant.annotate(orig, cor)
        else:
            spans = (
                [*piece[:3], piece.cor_start + len(piece.tokens)]
                for (piece,) in (e.pieces for e in pair.edits)
            )
            found = [self._errant.import_edit(orig, cor, span, min=False) for span in spans]
        edits = (
            SimpleNamespace(pieces=[(e.o_start, e.o_end)], orig_text=e.o_str, cor_text=e.c_str, tag=e.type)
            for e in found
        )
        return SimpleNamespace(edits=list(edits))


def main() -> None:
    runs = [
        ("English", BEA, gerrant.load("en")),
        ("German", FALKO.with_suffix(".m2"), gerrant.load("de", scheme="errant")),
    ]
    for model in (argument for argument in sys.argv[1:] if argument != "--show"):
        runs += [(f"English, {model}", BEA, gerrant.load("en", model=model)), ("ERRANT", BEA, Errant(model))]
    for name, path, annotator in runs:
        types, spans = type_agreement(path, annotator), span_f1(path, annotator)
        print(f"{name}: types agree in {types:.1%}, span F1 {spans:.3f}")
        differing: dict[tuple[str, str], list[str]] = {}
        for theirs, ours in type_pairs(path, annotator) if "--show" in sys.argv else ():
            if theirs.tag != ours.tag:
                differing.setdefault((theirs.tag, ours.tag), []).append(f"{ours.orig_text}→{ours.cor_text}")
        for (theirs, ours), texts in sorted(differing.items(), key=lambda item: -len(item[1]))[:25]:
            print(f"{len(texts):4} file {theirs:13} gerrant {ours:13}", ", ".join(list(Counter(texts))[:7]))


if __name__ == "__main__":
    main()
