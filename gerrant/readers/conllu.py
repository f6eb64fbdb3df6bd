"""CoNLL-U pairs: a file of originals and one or more of corrections, whose analyses are used."""

import re
from collections.abc import Iterator, Sequence

from gerrant.errors import bad_input
from gerrant.pair import Pair
from gerrant.readers.options import Options
from gerrant.readers.source import Source
from gerrant.text import Parse, Sentence

_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")


def read(sources: Sequence[Source], options: Options) -> Iterator[Pair]:
    counts = [sum(1 for _ in sentences(source)) for source in sources]
    for source, count in zip(sources, counts, strict=True):
        if count != counts[0]:
            problem = (
                f"has {count} sentences, but {sources[0].name} has {counts[0]}: each must have its correction"
            )
            raise bad_input(source.name, None, problem)
    for number, ((orig, meta), *corrections) in enumerate(zip(*map(sentences, sources), strict=True), 1):
        id = meta.pop("sent_id", str(number))
        for annotator, (cor, _) in enumerate(corrections):
            yield Pair(orig, cor, id, annotator, meta)


def sentences(source: Source) -> Iterator[tuple[Sentence, dict[str, str]]]:
    """Each sentence with its comments."""
    rows: list[list[str]] = []
    meta: dict[str, str] = {}
    for number, line in enumerate(source.lines(), 1):
        if line.startswith("#"):
            key, equals, value = line[1:].partition("=")
            if equals and key.strip() != "text":
                meta[key.strip()] = value.strip()
        elif line.strip():
            rows.append([cell.strip() for cell in line.strip().split("\t")])
            if len(rows[-1]) != 10 or not _ID.fullmatch(rows[-1][0]):
                raise bad_input(
                    source.name,
                    number,
                    "not a CoNLL-U line: it needs a number and nine more cells, with tabs",
                )
        elif rows:
            yield _sentence(rows), meta
            rows, meta = [], {}
    if rows:
        yield _sentence(rows), meta


def _sentence(rows: list[list[str]]) -> Sentence:
    """The tokens as they are written: *zum* stays one, and is left to the tagger."""
    written: list[list[str]] = []
    places: dict[str, int] = {}
    inside = 0
    for row in rows:
        first, mark, last = row[0].replace(".", "-.").partition("-")
        if last.startswith("."):
            continue
        if mark or int(first) > inside:
            written.append(row)
        inside = int(last) if mark else inside
        places[row[0]] = len(written) - 1
    parses = []
    for place, row in enumerate(written):
        lemma, upos, xpos, features, head, relation = ("" if cell == "_" else cell for cell in row[2:8])
        parses.append(
            Parse(
                lemma, upos, xpos, features, None if places.get(head) == place else places.get(head), relation
            )
        )
    return Sentence(tuple(row[1] for row in written), parse=tuple(parses))
