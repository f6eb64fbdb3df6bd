"""Write results to files."""

import os
from collections.abc import Callable, Iterable
from pathlib import PurePath
from typing import IO

from gerrant.edit import Result
from gerrant.errors import GerrantError, bad_input
from gerrant.writers import jsonl, m2, table, terminal
from gerrant.writers.output import whole_file

WRITERS: dict[str, Callable[[Iterable[Result], IO[bytes]], None]] = {
    "jsonl": jsonl.write,
    "m2": m2.write,
    "tsv": table.write_tsv,
    "view": terminal.write,
}


def format_for(path: str | os.PathLike[str], format: str | None) -> str:
    """The format that is named, or else the one that the file's suffix names."""
    chosen = (format or PurePath(path).suffix[1:]).lower()
    if chosen in WRITERS:
        return chosen
    if format:
        raise GerrantError(f"no output format {format!r}: choose from {', '.join(WRITERS)}")
    raise bad_input(path, None, f"the suffix names no format: add --to with one of {', '.join(WRITERS)}")


def write(results: Iterable[Result], path: str | os.PathLike[str], *, format: str | None = None) -> None:
    """Write the results, whole or not at all. ``-`` is standard output."""
    writer = WRITERS[format_for(path, format)]
    with whole_file(path) as file:
        try:
            writer(results, file)
        except UnicodeEncodeError as error:
            text = error.object[error.start : error.end]
            raise GerrantError(f"{text!a} is not a Unicode character: pass the text as UTF-8") from None
