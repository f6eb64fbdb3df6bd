"""A language's list of word forms in simplemma, each with its commonest lemma."""

import io
from functools import cache, lru_cache

from gerrant.languages.sorted_lines import SortedLines
from gerrant.languages.stored import file_of, stored_lines


class WordList:
    """Loaded on first use."""

    def __init__(self, lang: str) -> None:
        self._lang = lang
        self.lemma_of = lru_cache(maxsize=50_000)(self._lemma_of)

    def _lemma_of(self, form: str) -> str | None:
        """The lemma of a listed form. Letter case counts."""
        return _table(self._lang).value_of_word(form)

    def starting_with(self, start: str) -> list[str]:
        return _table(self._lang).keys_from(start)

    def lists(self, lower: str) -> bool:
        """Whether the form is listed, with or without a capital."""
        return bool(self.lemma_of(lower) or self.lemma_of(lower.capitalize()))


@cache
def _table(lang: str) -> SortedLines:
    """The packed list's size tells one edition from another."""
    size = file_of("simplemma", f"strategies/dictionaries/data/{lang}.plzma").stat().st_size
    return stored_lines(f"{lang}-words-{size}", lambda: _unpacked(lang))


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
    return text.getvalue()
