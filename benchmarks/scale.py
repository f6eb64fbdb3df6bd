"""Time and memory at ten times the pairs, on two cores, and on very long lines.

The long runs are Falko-MERLIN dev with its nouns exchanged for random ones, so that new words keep coming.

python benchmarks/scale.py [ROUNDS]
"""

import gzip
import random
import statistics
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from importlib.resources import files
from itertools import cycle, islice
from pathlib import Path

from corpora import falko_pairs
from processes import GERRANT, Cost, measure

Pair = tuple[Sequence[str], Sequence[str]]

SHORT_RUN, LONG_RUN, LONG_LINE = 4_000, 40_000, 10_000


def varied_pairs() -> Iterator[Pair]:
    table = gzip.decompress((files("gerrant.languages.de") / "data/nouns.tsv.gz").read_bytes()).decode()
    nouns = [line.partition("\t")[0].capitalize() for line in table.splitlines()[::3]]
    chance = random.Random(1)
    for orig, cor in cycle(falko_pairs()):
        others = {word: chance.choice(nouns) for word in orig[1:] if word.istitle() and word in cor}
        yield [others.get(word, word) for word in orig], [others.get(word, word) for word in cor]


def long_lines() -> dict[str, Pair]:
    words = [word for _, cor in falko_pairs() for word in cor]
    line, chance = words[:LONG_LINE], random.Random(1)
    changed = [chance.choice(words) if chance.random() < 0.05 else word for word in line]
    return {"5% changed": (changed, line), "unrelated": (words[-LONG_LINE:], line)}


def run(pairs: Iterable[Pair], jobs: int = 1) -> Cost:
    with tempfile.TemporaryDirectory() as name:
        paths = [Path(name, "orig.txt"), Path(name, "cor.txt")]
        with paths[0].open("w", encoding="utf-8") as origs, paths[1].open("w", encoding="utf-8") as cors:
            for orig, cor in pairs:
                print(*orig, file=origs)
                print(*cor, file=cors)
        return measure([*GERRANT, "tag", *paths, "--tokenized", "--jobs", jobs], cores=jobs)


def corrupt(pairs: Iterable[Pair]) -> Cost:
    with tempfile.TemporaryDirectory() as name:
        path = Path(name, "clean.txt")
        sentences = (f"{' '.join(cor)}\n" for _, cor in pairs)
        path.write_text("".join(sentences), encoding="utf-8")
        return measure([*GERRANT, "corrupt", path, "--tokenized", "--jobs", 1], cores=1)


def main(rounds: int = 3) -> None:
    short, long, shared = (
        f"{count:,} pairs, --jobs {jobs}" for count, jobs in ((SHORT_RUN, 1), (LONG_RUN, 1), (LONG_RUN, 2))
    )
    runs = {f"{LONG_LINE:,} tokens, {label}": partial(run, [pair]) for label, pair in long_lines().items()}
    pairs = list(islice(varied_pairs(), LONG_RUN))
    runs |= {
        short: partial(run, pairs[:SHORT_RUN]),
        long: partial(run, pairs),
        shared: partial(run, pairs, 2),
        f"{LONG_RUN:,} sentences, corrupt": partial(corrupt, pairs),
    }
    # Taking turns lets a busy machine slow all of them alike.
    costs = zip(*([each() for each in runs.values()] for _ in range(rounds)), strict=True)
    seconds = {}
    for label, own in zip(runs, costs, strict=True):
        times, megabytes = zip(*own, strict=True)
        seconds[label] = statistics.median(times)
        spread = f"({min(times):.1f} to {max(times):.1f})"
        print(f"{label:32}{seconds[label]:6.1f} s {spread:15}{max(megabytes):5.0f} MB")
    print(f"ten times the pairs take {seconds[long] / seconds[short]:.1f} times as long")
    print(f"two cores are {seconds[long] / seconds[shared]:.2f} times as fast as one")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
