"""Which tiers hold what, in Falko, ComiGS and their sister corpora."""

import re
from collections.abc import Sequence
from itertools import chain

from gerrant.grid import Tier
from gerrant.readers.options import Options

FORMATS = ("falko", "comigs", "grid")

_SOURCES = ("ctok", "tok", "dipl")
_TARGETS = ("ZH1", "TH1", "ZH", "TH", "ZH2", "TH2", "ZH0", "norm")
_SENTENCES = ("ctokS", "tokS", "sentence", "S")
_LINKS = re.compile("tokmovid|tmid")
_HYPOTHESIS = re.compile("(zh|th)([0-9]|verb)")


def bare(name: str) -> str:
    """A tier's name without its namespace and letter case: ``ZH1::ZH1`` is ``zh1``."""
    return name.rpartition(":")[2].strip().casefold()


def find(tiers: Sequence[Tier], *names: str) -> Tier | None:
    """The tier with the first of the names that any has."""
    for name in names:
        wanted = name.strip().casefold().replace("::", ":")
        english = re.sub("^zh", "th", wanted) if wanted.startswith("zh") else re.sub("^th", "zh", wanted)
        by_full_name = (tier for tier in tiers if tier.name.strip().casefold().replace("::", ":") == wanted)
        by_bare_name = (tier for tier in tiers if bare(tier.name) in (wanted, english))
        by_other_name = (tier for tier in tiers if wanted in map(str.casefold, tier.other_names))
        if found := next(chain(by_full_name, by_bare_name, by_other_name), None):
            return found
    return None


def choose(tiers: Sequence[Tier], options: Options) -> tuple[Tier, list[Tier]] | None:
    """The learner's tier and the hypotheses."""
    filled = [tier for tier in tiers if tier.cells] or tiers
    source = (
        find(tiers, options.source) if options.source else find(filled, *_SOURCES) or find(tiers, *_SOURCES)
    )
    targets = [find(tiers, name) for name in options.targets] or [find(tiers, *_TARGETS)]
    return (source, [each for each in targets if each]) if source and all(targets) else None


def knows_any(names: Sequence[str]) -> bool:
    return any(bare(name) in _SOURCES for name in names)


def missing_tiers(names: Sequence[str], options: Options) -> str:
    tiers = [Tier(name, ()) for name in names]
    absent = [repr(name) for name in (options.source, *options.targets) if name and not find(tiers, name)]
    wanted = " or ".join(absent) or (
        "for a correction" if options.source or knows_any(names) else "for the text"
    )
    return f"no tier {wanted}: name them with --source and --target, from {', '.join(names):.1000}"


def beside(tiers: Sequence[Tier], tier: Tier, suffix: str) -> Tier | None:
    """The annotation that is named after a tier: ``ZH1S``, ``ZH1Diff``."""
    return find(tiers, bare(tier.name) + suffix)


def sentences(tiers: Sequence[Tier], source: Tier, targets: Sequence[Tier]) -> Tier | None:
    own = (beside(tiers, tier, "S") for tier in (*targets, source))
    return next((tier for tier in (*own, find(tiers, *_SENTENCES)) if tier and tier.cells), None)


def links(tiers: Sequence[Tier], target: Tier) -> Tier | None:
    """ComiGS's tier of ids for this hypothesis: the one named after it, else the next one below it."""
    own = bare(target.name)
    below = [*tiers[next(place for place, tier in enumerate(tiers) if tier is target) :], *tiers]
    unclaimed = []
    for tier in below:
        names = " ".join((tier.name, *tier.other_names[:3])).casefold()
        if _LINKS.search(names):
            if re.search(f"{re.escape(own)}(?![0-9])", names):
                return tier
            unclaimed += [] if _HYPOTHESIS.search(names) else [tier]
    return next(iter(unclaimed), None)
