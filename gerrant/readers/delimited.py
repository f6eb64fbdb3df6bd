"""The rows of CSV and TSV files, whichever separator and quoting they use."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from gerrant.errors import GerrantError, bad_input
from gerrant.readers.source import LONGEST_LINE, Source
from gerrant.record import Layout

Row = tuple[int, list[str]]
"""A line number and the cells."""

HEADER_WITHIN = 20
_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?')


def layout_of(source: Source, separator: str) -> Layout:
    """Quotes are read as CSV quoting only if all of them make sense as that. Else they are tokens."""
    return Layout(
        "tsv" if separator == "\t" else "csv", separator=separator, quoted=_is_quoted(source, separator)
    )


def rows(source: Source, layout: Layout) -> Iterator[Row]:
    if layout.quoted:
        return _quoted(source, layout.separator)
    return ((number, line.split(layout.separator)) for number, line in enumerate(source.lines(), 1))


def first_rows(source: Source) -> Iterator[tuple[str, list[Row]]]:
    """For each separator that occurs, the rows among which the header must be."""
    lines = list(islice(source.lines(), HEADER_WITHIN))
    declared = _DECLARED.fullmatch(lines[0].strip()) if lines else None
    for separator in declared[1] if declared else _SEPARATORS:
        if separator not in '"\r\n' and any(separator in line for line in lines):
            split = ([cell.strip().strip('"') for cell in _cells(line, separator)] for line in lines)
            yield separator, list(enumerate(split, 1))


def _cells(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator), [])
    except csv.Error:
        return line.split(separator)


def _quoted(source: Source, separator: str) -> Iterator[Row]:
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_LINE))
    reader = csv.reader(source.raw_lines(), delimiter=separator, strict=True)
    start = 1
    try:
        for cells in reader:
            yield start, cells
            start = reader.line_num + 1
    except csv.Error:
        raise bad_input(
            source.name, start, 'a quotation mark is not closed: write it as "" in a quoted cell'
        ) from None


def _is_quoted(source: Source, separator: str) -> bool:
    plain = {line.count(separator) + 1 for line in source.lines() if separator in line}
    widths: set[int] = set()
    swallowed = False
    try:
        for _, cells in _quoted(source, separator):
            widths.add(len(cells))
            swallowed = swallowed or any(separator in cell for cell in cells)
    except GerrantError:
        if len(plain) > 1 and separator != "\t":
            raise
        return False
    # Two lone quotes pass for one quoted cell. Then the rows are even only when it is not read as one.
    return not swallowed or (len(plain) > 1 and len(widths - {0, 1}) <= len(plain))
