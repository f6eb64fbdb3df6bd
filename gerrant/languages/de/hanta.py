"""The German model of HanTa: how likely a word has a tag, and a tag follows two others."""

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

_LONGEST_WORD = 32
_RENAMED = {"NNA": "NN", "NNI": "NN", "PROAV": "PAV"}

State = tuple[int, int]
START: State = (0, 1)
END = 2


@cache
def _model() -> Any:
    from HanTa.HanoverTagger import HanoverTagger

    # By its full path, or HanTa would first unpickle a file of that name in the working directory.
    return HanoverTagger(str(files("HanTa") / "morphmodel_ger.pgz"))


def transitions() -> Mapping[State, Mapping[int, float]]:
    table: Mapping[State, Mapping[int, float]] = _model().LP_trans_word
    return table


@cache
def stts(number: int) -> str:
    """The STTS name of one of HanTa's tags."""
    name: str = _model().int2tag[number].replace("(", "").replace(")", "")
    return "$(" if name == "$" else _RENAMED.get(name, name)


@cache
def numbers() -> Mapping[str, int]:
    """HanTa's number for each STTS tag."""
    model = _model()
    return {stts(number): number for number in model.LP_wtag if model.int2tag[number] not in ("NNA", "NNI")}


def is_common(lower: str) -> bool:
    """Whether the form is among the 23,000 or so that the model saw several times."""
    return lower in _model().cache


def knows_stem(stem: str) -> bool:
    """Whether the model saw a noun, verb or adjective with this stem at all."""
    model = _model()
    return any(stem in model.LP_m_t[model.tag2int[kind]] for kind in ("NN", "VV", "VVnp", "ADJ", "ADV"))


def emissions(text: str, capital_counts: bool) -> dict[int, float]:
    """The log probability of the word under each tag that it may have."""
    model = _model()
    if len(text) > _LONGEST_WORD:  # Analysis takes quadratic time, and the end decides the class.
        text = text[0] + text[-_LONGEST_WORD:]
    scored = model.tag_word(text, casesensitive=capital_counts)
    tags = [(model.tag2int[name], float(score)) for name, score in scored if name != "UNKNOWN"]
    return {tag: score - model.LP_wtag[tag] for tag, score in tags if score > tags[0][1] - 7}


def strong_verbs() -> Iterator[str]:
    """Infinitives whose stem has variants."""
    model = _model()
    for kind in ("VV_VAR", "VV_VAR_PP", "VVnp_VAR"):
        for stem in model.stemdict[model.tag2int[kind]].values():
            if stem.isalpha() and len(stem) > 2:
                yield stem + "en"


@lru_cache(maxsize=20_000)
def stems(lower: str, tag: str) -> tuple[str, ...]:
    """The word's content morphemes, each in its base form: *Abfahrten* has *abfahrt*, *zog* has *zieh*."""
    model = _model()
    name = model.int2tag[numbers().get(tag, numbers()["NN"])]
    _, morphemes, _ = model.analyze(lower[-_LONGEST_WORD:], pos=name, taglevel=3)
    return tuple(
        model.stemdict.get(model.tag2int[kind], {}).get(morpheme, morpheme)
        for morpheme, kind in morphemes
        if kind.startswith(("NN", "NE", "VV", "VA", "VM", "ADV")) or kind in ("ADJ", "ADJ_VAR", "ADJ_IRR")
    )
