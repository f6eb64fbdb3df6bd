"""A table with a row for each edit, and one for each pair that has none."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import IO

from gerrant.edit import Result

COLUMNS = (
    "id",
    "annotator",
    "tag",
    "coarse",
    "orig_text",
    "cor_text",
    "orig_tokens",
    "cor_tokens",
    "reason",
    "original",
    "correction",
)
_FORMULA = re.compile(r"'*[=+\-@\t\r].", re.DOTALL)


def rows(result: Result) -> Iterator[list[str]]:
    pair, sentences = [result.id, str(result.annotator)], [" ".join(result.orig), " ".join(result.cor)]
    for edit in result.edits:
        places = [" ".join(map(str, side)) for side in (edit.orig, edit.cor)]
        yield [
            *pair,
            str(edit.tag),
            edit.tag.coarse,
            edit.orig_text,
            edit.cor_text,
            *places,
            edit.reason,
            *sentences,
        ]
    if not result.edits:
        yield [*pair, *[""] * 7, *sentences]


def write_tsv(results: Iterable[Result], file: IO[bytes]) -> None:
    file.write(_line(COLUMNS))
    for result in results:
        file.writelines(_line(map(_as_text, row)) for row in rows(result))


def _as_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from running the cell as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def _line(cells: Iterable[str]) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter="\t").writerow(cells)
    return text.getvalue().removesuffix("\r\n").encode() + b"\n"
