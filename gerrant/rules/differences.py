"""The minimal-subset method: the fewest features that turn a reading of one form into one of another."""

from collections.abc import Callable, Iterable

from gerrant.languages.base import Reading, Word

Difference = frozenset[str]


def nominal_difference(old: Reading, new: Reading) -> Difference:
    """A feature that either reading lacks is no difference: plurals have no gender."""
    features = (
        ("CASE", old.case, new.case),
        ("GEN", old.gender, new.gender),
        ("NUM", old.number, new.number),
        ("DEF", old.definite, new.definite),
    )
    return frozenset(name for name, one, other in features if one and other and one != other)


def minimal(
    olds: Iterable[Reading], news: Iterable[Reading], differ: Callable[[Reading, Reading], Difference]
) -> set[Difference]:
    """The differences that contain no other."""
    news = list(news)
    found = {differ(old, new) for old in olds for new in news}
    return {each for each in found if not any(other < each for other in found)}


def choices(differences: Iterable[Difference]) -> tuple[tuple[str, ...], ...]:
    return tuple(tuple(each) or ("-",) for each in differences)


def compared(old: Word, olds: Iterable[Reading], new: Word, news: Iterable[Reading]) -> str:
    return f"{old.text} ({_listed(olds)}) → {new.text} ({_listed(news)})"


def _listed(readings: Iterable[Reading]) -> str:
    return " | ".join(dict.fromkeys(reading.features() or "uninflected" for reading in readings))
