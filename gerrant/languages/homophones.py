"""Keys that spellings of the same sounds share."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache


def respelling(rules: Iterable[tuple[str, str]]) -> Callable[[str], str]:
    """Each rule is a pattern of letters and what replaces it. They apply in order."""
    compiled = [(re.compile(spelling).search, re.compile(spelling).sub, sound) for spelling, sound in rules]

    def respelt(form: str) -> str:
        for search, replace, sound in compiled:
            if search(form):  # Replacing is slow even where there is nothing to replace.
                form = replace(sound, form)
        return form

    return respelt


def sound_key(rules: Iterable[tuple[str, str]]) -> Callable[[str], str]:
    return lru_cache(maxsize=20_000)(respelling(rules))
