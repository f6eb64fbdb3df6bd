"""A language's list of word forms in simplemma, each with its commonest lemma."""

import io
import mmap
import os
from contextlib import suppress
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from tempfile import NamedTemporaryFile

from gerrant.compiled import quickest
from gerrant.languages.sorted_lines import SortedLines

# It sorts last, since UTF-8 never has these bytes, and shows that a file is whole.
_LAST_LINE = b"\n\xff\xff\t\n"


class WordList:
    """Loaded on first use."""

    def __init__(self, lang: str) -> None:
        self._lang = lang
        self.lemma_of = lru_cache(maxsize=50_000)(self._lemma_of)

    def _lemma_of(self, form: str) -> str | None:
        """The lemma of a listed form. Letter case counts."""
        found = _table(self._lang).values(form) if form.isalpha() else None
        return found[0] if found else None

    def starting_with(self, start: str) -> list[str]:
        return _table(self._lang).keys_from(start)

    def lists(self, lower: str) -> bool:
        """Whether the form is listed, with or without a capital."""
        return bool(self.lemma_of(lower) or self.lemma_of(lower.capitalize()))


@cache
def _table(lang: str) -> SortedLines:
    """Unpacking the list takes over a second, so its text is kept in the user's cache folder."""
    from platformdirs import user_cache_path

    path = user_cache_path("gerrant") / f"{lang}-words-{_packed_size(lang)}.txt"
    with suppress(OSError, ValueError), path.open("rb") as file:
        stored = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        if stored[-len(_LAST_LINE) :] == _LAST_LINE:
            return quickest(SortedLines)(stored)
    text = _unpacked(lang)
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with NamedTemporaryFile(dir=path.parent, delete=False) as draft:
            try:
                draft.write(text)
                draft.close()
                os.replace(draft.name, path)
            finally:
                with suppress(OSError):
                    os.unlink(draft.name)
    return quickest(SortedLines)(text)


def _packed_size(lang: str) -> int:
    """It tells one edition of the list from another, with no need to import simplemma."""
    package = find_spec("simplemma")
    assert package is not None
    return (Path(str(package.origin)).parent / f"strategies/dictionaries/data/{lang}.plzma").stat().st_size


def _unpacked(lang: str) -> bytes:
    # simplemma's public mapping takes several times the time and memory of its decoder.
    from simplemma.strategies.dictionaries import dictionary_factory, frontcode

    packed = dictionary_factory._read_decompressed(lang)
    backwards, _, start = frontcode._read_header(packed)
    records = frontcode._iter_records(packed, start)
    text = io.BytesIO()
    if backwards:
        text.writelines(sorted(b"\n%b\t%b" % (form[::-1], lemma[::-1]) for _, form, lemma in records))
    else:
        text.writelines(b"\n%b\t%b" % (form, lemma) for _, form, lemma in records)
    text.write(_LAST_LINE)
    return text.getvalue()
