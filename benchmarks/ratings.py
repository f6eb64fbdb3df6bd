"""Draw edits from Falko-MERLIN dev to rate, and sum up the ratings in ratings.tsv.

    python benchmarks/ratings.py SEED     prints 300 edits in their sentences

The scale is that of Kempfert and Köhn (2018): 1 the best tag, 2 close to the best, 3 wrong in this
context, 4 wrong. A wrong alignment counts against the tag.
"""

import csv
import sys
from collections.abc import Sequence
from pathlib import Path
from random import Random

from corpora import falko_pairs

import gerrant

RATINGS = Path(__file__).with_name("ratings.tsv")
SIZE = 300


def key(result: gerrant.Result, edit: gerrant.Edit) -> tuple[str, ...]:
    return result.id, " ".join(map(str, edit.orig)), " ".join(map(str, edit.cor)), str(edit.tag)


def draw(results: Sequence[gerrant.Result], seed: int) -> list[tuple[gerrant.Result, gerrant.Edit]]:
    return Random(seed).sample([(result, edit) for result in results for edit in result.edits], SIZE)


def best(results: Sequence[gerrant.Result], column: str) -> tuple[int, int]:
    """How many rated edits have the best tag. One that gerrant no longer gives counts as wrong."""
    current = {key(result, edit) for result in results for edit in result.edits}
    with RATINGS.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader((line for line in file if not line.startswith("#")), delimiter="\t"))
    return sum(row[column] == "1" and tuple(row.values())[:4] in current for row in rows), len(rows)


def _marked(sentence: gerrant.Sentence, indices: tuple[int, ...], place: int) -> str:
    first, last = (indices[0], indices[-1]) if indices else (place, place - 1)
    shown = range(max(first - 5, 0), min(last + 6, len(sentence)))
    return " ".join(f"[{sentence[index]}]" if index in indices else sentence[index] for index in shown)


if __name__ == "__main__":
    for number, (result, edit) in enumerate(
        draw(list(gerrant.load().annotate_all(falko_pairs())), int(sys.argv[1]))
    ):
        old = _marked(result.orig, edit.orig, edit.pieces[0].start)
        print(number, edit.tag, old, "⇒", _marked(result.cor, edit.cor, edit.pieces[0].cor_start))
