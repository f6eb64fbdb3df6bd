"""What a pair was read from, so that a filter can write it back in the same form."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from gerrant.edit import Edit


class Layout(NamedTuple):
    """What all records of a file share."""

    format: str
    names: tuple[str, ...] = ()
    """The keys of a table's columns."""
    header: tuple[str, ...] = ()
    separator: str = ""
    quoted: bool = True
    schema: Any = None


class Record(NamedTuple):
    """A line, a row or an object. In M2 and gerrant's own formats it has no fields: a writer makes them."""

    layout: Layout
    fields: Mapping[str, Any] | None = None
    source: str = ""
    target: str = ""
    """The field of this pair's correction."""
    targets: tuple[str, ...] = ()
    edits: tuple[Edit, ...] | None = None
    """An M2 file's edits, under its own names."""
    corrected: bool = False
    """Whether the source has been corrected in part since it was read."""
