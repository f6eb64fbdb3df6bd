"""Read pairs from files."""

import os
from collections.abc import Iterator

from gerrant.errors import GerrantError
from gerrant.readers import parallel
from gerrant.readers.options import Options
from gerrant.readers.source import STDIN, Source
from gerrant.text import Pair


def read(
    *paths: str | os.PathLike[str], tokenized: bool = False, encoding: str | None = None
) -> Iterator[Pair]:
    """The pairs in a file of originals and one or more files of corrections. ``-`` is standard input."""
    if len(paths) < 2:
        raise GerrantError("give a file of originals and a file of corrections")
    if paths.count(STDIN) > 1:
        raise GerrantError("standard input can be read only once: give - for one file at most")
    return parallel.read([Source.of(path, encoding) for path in paths], Options(tokenized))
