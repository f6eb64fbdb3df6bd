"""The M2 files that ``errant_parallel`` and ``errant_m2`` write."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from gerrant.annotator import Annotator
from gerrant.edit import Edit, Piece, edit_of_pieces
from gerrant.pair import Pair, Result
from gerrant.readers import m2, parallel
from gerrant.readers.options import Options, warn
from gerrant.readers.source import Source
from gerrant.schemes import ErrantScheme
from gerrant.text import Sentence
from gerrant.writers.m2 import block_text, by_sentence


class Settings(NamedTuple):
    realign: bool
    minimise: bool
    keep_types: bool


def annotator(lang: str, model: str | None, merge: str, levenshtein: bool) -> Annotator:
    made = Annotator(lang, model, "errant")
    if isinstance(made._scheme, ErrantScheme):
        made._scheme = replace(made._scheme, merge=merge, levenshtein=levenshtein)
    return made


def from_parallel(paths: Sequence[str], tagger: Annotator, tokenize: bool) -> Iterator[str]:
    """ERRANT leaves out an empty original, and takes an empty correction to drop the sentence."""
    sources = [Source.of(path) for path in paths]
    pairs = parallel.read(sources, Options(tokenized=not tokenize), empty_is_absent=False)
    for block in by_sentence(tagger.annotate_all(pairs)):
        if block[0].orig.tokens:
            yield block_text(block)
        else:
            warn(sources[0].name, int(block[0].id), "is empty, so it is left out, as ERRANT does")


def from_m2(path: str, tagger: Annotator, settings: Settings) -> Iterator[str]:
    source = Source.of(path)
    for block in m2.blocks(source, Options()):
        own = sorted(block.by_annotator().items())
        pairs = (m2.pair_of(source.name, block, number, lines) for number, lines in own)
        results = [_retagged(pair, tagger, settings) for pair in pairs]
        yield block_text(results) if results else f"S {' '.join(block.tokens)}\n\n"


def _retagged(pair: Pair, tagger: Annotator, settings: Settings) -> Result:
    orig, cor = tagger._sentence(pair.orig), tagger._sentence(pair.cor)
    keep_types = settings.keep_types and not settings.realign
    uncorrected = [
        [start, end, kind if keep_types else "UNK", text]
        for start, end, kind, text in m2.spans_in(pair.meta, m2.UNCORRECTED)
    ]
    meta = {m2.UNCORRECTED: uncorrected}
    if settings.realign:
        return tagger.annotate_pair(replace(pair, meta=meta, edits=None))
    edits = tuple(_minimised(edit, orig) if settings.minimise else edit for edit in pair.edits or ())
    if keep_types:
        return Result(orig, cor, edits, pair.id, pair.annotator, meta)
    return tagger.annotate_pair(replace(pair, meta=meta, edits=edits))


def _minimised(edit: Edit, orig: Sentence) -> Edit:
    """Without the words at its ends that do not change."""
    pieces = []
    for start, end, at, tokens in edit.pieces:
        while start < end and tokens and orig[start] == tokens[0]:
            start, at, tokens = start + 1, at + 1, tokens[1:]
        while start < end and tokens and orig[end - 1] == tokens[-1]:
            end, tokens = end - 1, tokens[:-1]
        pieces.append(Piece(start, end, at, tokens))
    return edit_of_pieces(orig, pieces, edit.tag)
