"""The input formats, and how each is recognised."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from gerrant.pair import Pair
from gerrant.readers import conllu, delimited, essays, exb, m2, parallel, records, sheets, table, uppsala
from gerrant.readers.options import Options
from gerrant.readers.source import Source
from gerrant.readers.tiered import profiles

ALONE: dict[str, Callable[[Source, Options], Iterator[Pair]]] = {
    "m2": m2.read,
    "jsonl": records.read_jsonl,
    "parquet": records.read_parquet,
    "exb": exb.read,
    "xlsx": sheets.read_workbook,
    "xls": sheets.read_workbook,
    "csv": sheets.read_delimited,
    "tsv": sheets.read_delimited,
    "uppsala": uppsala.read,
}
"""Formats in which one file holds originals and corrections."""
SIDE_BY_SIDE: dict[str, Callable[[Sequence[Source], Options], Iterator[Pair]]] = {
    "parallel": parallel.read,
    "text": essays.read_plain,
    "multigec": essays.read_multigec,
    "conllu": conllu.read,
}
"""Formats with a file of originals and one or more of corrections."""
LAYOUTS = ("table", *profiles.FORMATS)
"""What a workbook or a delimited file holds, where that is not clear."""
NAMES = (*SIDE_BY_SIDE, *ALONE, *LAYOUTS)

_SUFFIXES = {f".{name}": name for name in (*ALONE, "conllu")} | {".xlsm": "xlsx", ".ndjson": "jsonl"}
_SIGNATURES = {b"PK\x03\x04": "xlsx", b"\xd0\xcf\x11\xe0": "xls", b"PAR1": "parquet"}
_M2 = re.compile(r"A -?[0-9]+ -?[0-9]+\|\|\|")


def recognise(source: Source, options: Options) -> str:
    """The format that the user names, else the one that the content shows, else the suffix's."""
    if options.format and options.format not in LAYOUTS:
        return options.format
    by_suffix = _SUFFIXES.get(source.suffix)
    if by_suffix in (None, "csv", "tsv"):
        by_suffix = _SIGNATURES.get(source.head(4)) or _by_content(source) or by_suffix
    return by_suffix or ("csv" if options.format else "parallel")


def _by_content(source: Source) -> str | None:
    lines = [line.strip(" ") for line in islice(source.lines(), 200) if line.strip()]
    first = next((line for line in lines if not line.startswith("#")), "")
    if lines and essays.ESSAY_ID.fullmatch(lines[0][:1000]):
        return "multigec"
    if first.startswith("S") and any(_M2.match(line) for line in lines):
        return "m2"
    if first.startswith(("<?xml", "<basic-transcription")):
        return "exb"
    if re.match(r'\{\s*"', first) and first.rstrip().endswith("}"):
        return "jsonl"
    if re.match(r"1(-[0-9]+)?\t", first) and first.rstrip().count("\t") == 9:
        return "conllu"
    return "uppsala" if any(map(uppsala.LINE.fullmatch, lines[:5])) else None


def is_candidate(source: Source, options: Options) -> bool:
    """In a folder, only files with a fitting suffix are opened."""
    suffix = _SUFFIXES.get(source.suffix)
    if options.format in ALONE:
        return source.suffix in ("", ".txt", ".xml") or (
            suffix in ALONE and options.format in (suffix, "uppsala")
        )
    return suffix is not None or source.suffix in ("", ".txt", ".xml", ".json", ".md")


def has_header(source: Source, options: Options) -> bool:
    """Whether a file with no telling suffix is a table or a grid."""
    return any(
        table.find_header(rows, options) or any(profiles.knows_any(cells) for _, cells in rows)
        for _, rows in delimited.first_rows(source)
    )
