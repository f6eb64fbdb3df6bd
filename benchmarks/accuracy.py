"""How often the tags are right. ``--show`` lists the made errors that got another tag.

python benchmarks/accuracy.py [--show]
"""

import sys
from collections.abc import Iterator, Sequence
from random import Random

import boyd
import ratings
from corpora import falko_pairs, treebank
from made_errors import KINDS, MadeError

import gerrant

NOMINAL = ("S:DET", "S:PRON", "S:ADJ", "S:NOUN")


def made_errors(kind: str) -> Iterator[tuple[MadeError, list[gerrant.Edit], bool]]:
    """Each error, its edits, and whether they are exactly one, on that word, with exactly that tag."""
    for made in KINDS[kind](treebank(), Random(0)):
        edits = gerrant.annotate(made.orig, made.cor)
        right = [edit.tag for edit in edits] == [made.tag] and made.index in edits[0].cor
        yield made, edits, right and (made.tag != "S:WO" or len(edits[0].cor) == 1)


def other(results: Sequence[gerrant.Result]) -> tuple[int, int]:
    tags = [edit.tag for result in results for edit in result.edits]
    return sum(tag.matches("OTHER") for tag in tags), len(tags)


def alternatives(results: Sequence[gerrant.Result]) -> tuple[int, int]:
    tags = [edit.tag for result in results for edit in result.edits if any(map(edit.tag.matches, NOMINAL))]
    return sum(len(tag.choices) > 1 for tag in tags), len(tags)


def report(name: str, count: int, total: int) -> None:
    print(f"  {name:42} {count:5} of {total:5}  {count / total:6.1%}")


def main() -> None:
    print("Errors made in UD German GSD dev that get exactly the right edit and tag")
    for kind in KINDS:
        outcomes = list(made_errors(kind))
        report(kind, sum(right for _, _, right in outcomes), len(outcomes))
        for made, edits, right in outcomes if "--show" in sys.argv else ():
            if not right:
                found = "; ".join(f"{edit.orig_text} → {edit.cor_text} {edit.tag}" for edit in edits)
                context = " ".join(made.cor[max(made.index - 7, 0) : made.index + 7])
                print(f"    {made.tag} ≠ {found} | {context}")
    print("Falko-MERLIN dev")
    results = list(gerrant.load().annotate_all(falko_pairs()))
    report(
        "pairs that their edits restore",
        sum(gerrant.apply(r.orig, r.edits) == list(r.cor) for r in results),
        len(results),
    )
    report("edits tagged OTHER", *other(results))
    report("DET, PRON, ADJ, NOUN with alternatives", *alternatives(results))
    report("coarse tags that agree with Boyd's", *boyd.agreement(results))
    print("A random draw from it, model-labelled")
    for column in ("coarse", "precise"):
        report(f"best {column} tag", *ratings.best(results, column))


if __name__ == "__main__":
    main()
