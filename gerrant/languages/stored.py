"""Tables that take long to unpack from other packages, kept in the user's cache folder."""

import mmap
import os
from collections.abc import Callable
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from gerrant.compiled import quickest
from gerrant.languages.sorted_lines import SortedLines

# It sorts last, since UTF-8 never has these bytes, and shows that a file is whole.
_LAST_LINE = b"\n\xff\xff\t\n"


def stored_lines(name: str, build: Callable[[], bytes]) -> SortedLines:
    """The lines that ``build`` makes, each after a line feed."""
    return quickest(SortedLines)(stored(f"{name}.txt", build))


def stored(name: str, build: Callable[[], bytes]) -> bytes | mmap.mmap:
    """What ``build`` makes, and a last line. The name changes whenever that would."""
    from platformdirs import user_cache_path

    path = user_cache_path("gerrant") / name
    with suppress(OSError, ValueError), path.open("rb") as file:
        kept = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        if kept[-len(_LAST_LINE) :] == _LAST_LINE:
            return kept
    text = build() + _LAST_LINE
    with suppress(OSError):
        _write_whole(path, text)
    return text


def _write_whole(path: Path, text: bytes) -> None:
    from tempfile import NamedTemporaryFile

    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with NamedTemporaryFile(dir=path.parent, delete=False) as draft:
        try:
            draft.write(text)
            draft.close()
            os.replace(draft.name, path)
        finally:
            with suppress(OSError):
                os.unlink(draft.name)


def file_of(package: str, name: str) -> Path:
    """A file of a package that is slow to import."""
    found = find_spec(package)
    if found is None:
        raise ModuleNotFoundError(f"No module named {package!r}", name=package)
    return Path(str(found.origin)).parent / name
