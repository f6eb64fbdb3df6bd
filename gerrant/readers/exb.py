"""EXMARaLDA basic transcriptions."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from gerrant.errors import bad_input
from gerrant.grid import Cell, Grid, Tier, TieredFile
from gerrant.pair import Pair
from gerrant.readers import tiered
from gerrant.readers.options import Options
from gerrant.readers.source import Source
from gerrant.text import compose

_DECLARATION = re.compile(r"\s*<\?xml[^>]*\?>")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([A-Za-z0-9_-]{1,30})""")


def read(source: Source, options: Options) -> Iterator[Pair]:
    xml = _decoded(source)
    root = _parse(source.name, xml)
    file = TieredFile(source.name, source.output_name, "exb", xml.encode())
    return tiered.read(file, Grid(_tiers(source.name, root, xml), _meta(root)), source.stem, options)


def _decoded(source: Source) -> str:
    """The XML, declared as UTF-8. An editor that saves it otherwise rarely changes the declaration."""
    content = source.content()
    declared = _DECLARED_ENCODING.match(content)
    if declared and not source.given_encoding and not declared[1].lower().startswith(b"utf"):
        source = source.with_encoding(declared[1].decode())
    xml = content.decode(source.encoding).lstrip("\ufeff")
    declaration = _DECLARATION.match(xml)
    return '<?xml version="1.0" encoding="UTF-8"?>' + xml[declaration.end() if declaration else 0 :]


def _parse(name: str, xml: str) -> Element:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import fromstring

    try:
        root = fromstring(xml)
    except DefusedXmlException:
        raise bad_input(
            name, _line_of("<!ENTITY", xml), "XML entities are not read: write their text out"
        ) from None
    except ParseError as error:
        problem = f"broken XML ({str(error).partition(':')[0]}): mend it, or save it again from EXMARaLDA"
        raise bad_input(name, error.position[0], problem) from None
    if root.tag != "basic-transcription":
        raise bad_input(name, 1, f"<{root.tag:.40}> is no EXMARaLDA basic transcription: export one as .exb")
    return root


def _line_of(text: str, xml: str) -> int | None:
    return xml.count("\n", 0, xml.index(text)) + 1 if text in xml else None


def _tiers(name: str, root: Element, xml: str) -> list[Tier]:
    timeline = {point.get("id"): place for place, point in enumerate(root.iterfind(".//common-timeline/tli"))}
    tiers = []
    for tier in root.iter("tier"):
        category, shown, speaker = (
            tier.get(key, "").strip() for key in ("category", "display-name", "speaker")
        )
        cells = []
        for event in tier.iterfind("event"):
            start, end = event.get("start"), event.get("end")
            for key, point in (("start", start), ("end", end)):
                if point not in timeline:
                    problem = f"{key}={point!r} in tier {category!r} is not in the timeline: mend the event"
                    raise bad_input(name, _line_of(f'{key}="{point}"', xml), problem)
            if timeline[start] >= timeline[end]:
                problem = f"an event of tier {category!r} does not end after it starts: mend its times"
                raise bad_input(name, _line_of(f'start="{start}" end="{end}"', xml), problem)
            if (event.text or "").strip():
                cells.append(Cell(timeline[start], timeline[end], compose(event.text or "")))
        others = (shown, shown.partition("[")[0].strip(), f"{speaker}:{category}", tier.get("id", ""))
        tiers.append(Tier(category or shown, sorted(cells), others, speaker))
    return tiers


def _meta(root: Element) -> dict[str, str]:
    entries = root.iterfind("head//ud-information")
    return {entry.get("attribute-name", ""): compose(entry.text or "") for entry in entries}
