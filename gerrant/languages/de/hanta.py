"""The German model of HanTa: its tags, and the stems that it knows."""

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache

from gerrant.languages.hmm import LONGEST_WORD, Model

MODEL = Model("morphmodel_ger.pgz")
is_common = MODEL.is_common

_RENAMED = {"NNA": "NN", "NNI": "NN", "PROAV": "PAV"}


@cache
def stts(number: int) -> str:
    """The STTS name of one of HanTa's tags."""
    name: str = MODEL.tagger.int2tag[number].replace("(", "").replace(")", "")
    return "$(" if name == "$" else _RENAMED.get(name, name)


@cache
def numbers() -> Mapping[str, int]:
    """HanTa's number for each STTS tag."""
    model = MODEL.tagger
    return {stts(number): number for number in model.LP_wtag if model.int2tag[number] not in ("NNA", "NNI")}


def knows_stem(stem: str) -> bool:
    """Whether the model saw a noun, verb or adjective with this stem at all."""
    model = MODEL.tagger
    return any(stem in model.LP_m_t[model.tag2int[kind]] for kind in ("NN", "VV", "VVnp", "ADJ", "ADV"))


def strong_verbs() -> Iterator[str]:
    """Infinitives whose stem has variants."""
    model = MODEL.tagger
    for kind in ("VV_VAR", "VV_VAR_PP", "VVnp_VAR"):
        for stem in model.stemdict[model.tag2int[kind]].values():
            if stem.isalpha() and len(stem) > 2:
                yield stem + "en"


@lru_cache(maxsize=20_000)
def stems(lower: str, tag: str) -> tuple[str, ...]:
    """The word's content morphemes, each in its base form: *Abfahrten* has *abfahrt*, *zog* has *zieh*."""
    model = MODEL.tagger
    name = model.int2tag[numbers().get(tag, numbers()["NN"])]
    _, morphemes, _ = model.analyze(lower[-LONGEST_WORD:], pos=name, taglevel=3)
    return tuple(
        model.stemdict.get(model.tag2int[kind], {}).get(morpheme, morpheme)
        for morpheme, kind in morphemes
        if kind.startswith(("NN", "NE", "VV", "VA", "VM", "ADV")) or kind in ("ADJ", "ADJ_VAR", "ADJ_IRR")
    )
