"""Find the edits between a text and its correction, and name each error."""

from gerrant.annotator import Annotator, annotate, load
from gerrant.edit import Edit, Result, apply
from gerrant.errors import GerrantError
from gerrant.readers import read
from gerrant.tag import Tag
from gerrant.text import Pair, Sentence
from gerrant.version import __version__
from gerrant.writers import write

__all__ = [
    "Annotator",
    "Edit",
    "GerrantError",
    "Pair",
    "Result",
    "Sentence",
    "Tag",
    "__version__",
    "annotate",
    "apply",
    "load",
    "read",
    "write",
]
