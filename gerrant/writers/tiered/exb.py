"""EXMARaLDA: a new transcription, or one more tier in a transcription whose text stays as it is."""

import re
from collections.abc import Sequence
from html import escape

from gerrant.grid import Grid, Tier
from gerrant.readers.tiered import profiles
from gerrant.writers.checks import refusal

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WORD_TIER = re.compile("c?tok|dipl|norm|(zh|th)([0-9]*|verb)")


def new_transcription(grid: Grid) -> bytes:
    cells = [cell for tier in grid.tiers for cell in tier.cells]
    points = sorted({point for cell in cells for point in cell[:2]})
    names = {point: f"T{number}" for number, point in enumerate(points)}
    meta = "".join(
        f'<ud-information attribute-name="{_xml(name)}">{_xml(value)}</ud-information>'
        for name, value in grid.meta.items()
    )
    # EXMARaLDA allows one transcription tier for each speaker, so each tier of words has its own.
    words = [tier for tier in grid.tiers if _WORD_TIER.fullmatch(profiles.bare(tier.name))] or grid.tiers[:1]
    speakers = "".join(
        f'<speaker id="SPK{number}"><abbreviation>{_xml(tier.name)}</abbreviation><sex value="u"/>'
        "<languages-used/><l1/><l2/><ud-speaker-information/><comment/></speaker>\n"
        for number, tier in enumerate(words)
    )
    tiers = []
    for number, tier in enumerate(grid.tiers):
        owners = [place for place, each in enumerate(words) if tier.name.startswith(each.name)]
        kind = "t" if any(tier is each for each in words) else "a"
        tiers.append(
            _tier(tier._replace(speaker=f"SPK{max(owners, default=0)}"), f"TIE{number}", kind, names)
        )
    timeline = "".join(f'<tli id="{name}"/>\n' for name in names.values())
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<basic-transcription>\n<head>\n<meta-information>'
        '<project-name/><transcription-name/><referenced-file url=""/>'
        f"<ud-meta-information>{meta}</ud-meta-information><comment/><transcription-convention/>"
        f"</meta-information>\n<speakertable>\n{speakers}</speakertable>\n</head>\n<basic-body>\n"
        f"<common-timeline>\n{timeline}</common-timeline>\n{''.join(tiers)}</basic-body>\n</basic-transcription>\n"
    ).encode()


def with_tiers(content: bytes, tiers: Sequence[Tier]) -> bytes:
    from defusedxml.ElementTree import fromstring

    root = fromstring(content)
    names = {
        place: point.get("id", "") for place, point in enumerate(root.iterfind(".//common-timeline/tli"))
    }
    taken = {tier.get("id") for tier in root.iter("tier")}
    free = (
        id for number in range(len(taken), 2 * len(taken) + len(tiers)) if (id := f"TIE{number}") not in taken
    )
    added = "".join(_tier(tier, id, "a", names) for tier, id in zip(tiers, free, strict=False))
    end = (
        content.rfind(b"</basic-body")
        if b"</basic-body" in content
        else content.rfind(b"</basic-transcription")
    )
    return content[:end] + added.encode() + content[end:]


def _tier(tier: Tier, id: str, kind: str, names: dict[int, str]) -> str:
    speaker = f' speaker="{_xml(tier.speaker)}"' if tier.speaker else ""
    events = "".join(
        f'<event start="{_xml(names[start])}" end="{_xml(names[end])}">{_xml(text)}</event>\n'
        for start, end, text in tier.cells
    )
    name = _xml(tier.name)
    return (
        f'<tier id="{id}"{speaker} category="{name}" type="{kind}" display-name="{name}">\n{events}</tier>\n'
    )


def _xml(text: str) -> str:
    if _NOT_XML.search(text):
        raise refusal("XML", text)
    return escape(text).replace("\r", "&#13;").replace("\n", "&#10;").replace("\t", "&#9;")
