"""The exceptions that gerrant raises."""

from os import PathLike


class GerrantError(Exception):
    """Something that the user can mend. The message is one line, with cause and cure."""


class TagError(GerrantError, ValueError):
    """A tag or a pattern that the tag grammar does not allow."""


def bad_input(file: str | PathLike[str], line: int | None, problem: str) -> GerrantError:
    """An error that names its place, as compilers do."""
    return GerrantError(f"{file}: {problem}" if line is None else f"{file}:{line}: {problem}")
