"""A language's list of word forms in simplemma, each with its commonest lemma."""

import os
import pickle
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, lru_cache
from tempfile import NamedTemporaryFile


class WordList:
    """Loaded on first use."""

    def __init__(self, lang: str) -> None:
        self._lang = lang
        self.lemma_of = lru_cache(maxsize=100_000)(self._lemma_of)

    def _lemma_of(self, form: str) -> str | None:
        """The lemma of a listed form. Letter case counts."""
        return _dictionary(self._lang).get(form) if form.isalpha() else None

    def lists(self, lower: str) -> bool:
        """Whether the form is listed, with or without a capital."""
        return bool(self.lemma_of(lower) or self.lemma_of(lower.capitalize()))


@cache
def _dictionary(lang: str) -> Mapping[str, str]:
    """Indexing the list takes over a second, so the index is kept in the user's cache folder."""
    import simplemma
    from platformdirs import user_cache_path
    from simplemma.strategies.dictionaries import StreamDictionaryFactory

    path = (
        user_cache_path("gerrant")
        / f"{lang}-simplemma-{simplemma.__version__}-{sys.implementation.cache_tag}"
    )
    # A cache that is missing or broken in any way is built again.
    with suppress(Exception), path.open("rb") as file:
        if not hasattr(os, "getuid") or os.fstat(file.fileno()).st_uid == os.getuid():
            stored: Mapping[str, str] = pickle.load(file)
            if isinstance(stored, Mapping):
                return stored
    dictionary = StreamDictionaryFactory().get_dictionary(lang)
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with NamedTemporaryFile(dir=path.parent, delete=False) as draft:
            try:
                pickle.dump(dictionary, draft)
                draft.close()
                os.replace(draft.name, path)
            finally:
                with suppress(OSError):
                    os.unlink(draft.name)
    return dictionary
