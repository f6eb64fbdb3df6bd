"""Read pairs from files, folders and zip archives."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from gerrant.errors import GerrantError, bad_input, check_choice
from gerrant.pair import Pair
from gerrant.readers import collect, formats
from gerrant.readers.formats import ALONE, SIDE_BY_SIDE
from gerrant.readers.options import Options, warn
from gerrant.readers.source import Source, check_stdin_once


def read(
    *paths: str | os.PathLike[str],
    format: str | None = None,
    tokenized: bool = False,
    source: str | None = None,
    target: str | Sequence[str] | None = None,
    links: str | None = None,
    realign: bool = False,
    encoding: str | None = None,
    on_error: Callable[[GerrantError], None] | None = None,
) -> Iterator[Pair]:
    """The pairs in corpus files, folders or zip archives, or in a file of originals and files of corrections.

    ``source`` and ``target`` name the tiers or columns, and ``links`` a tier of ids like ComiGS's.
    ``realign`` drops the corpus's own alignment. With ``on_error``, a broken record or file is
    passed to that function and skipped. The path ``-`` is standard input.
    """
    names = [os.fspath(path) for path in paths]
    if not names:
        raise GerrantError("no input: give a corpus, or a file of originals and a file of corrections")
    check_stdin_once(names)
    if format is not None:
        check_choice("input format", format.lower(), formats.NAMES)
    targets = (target,) if isinstance(target, str) else tuple(target or ())
    options = Options(tokenized, source, targets, links, format and format.lower(), on_error)
    inputs = [_Input(name, encoding) for name in names]
    pairs = (
        _side_by_side(inputs, options) if _are_side_by_side(inputs, options) else _each_alone(inputs, options)
    )
    return (replace(pair, edits=None) for pair in pairs) if realign else pairs


def holds_only_originals(path: str, format: str | None, encoding: str | None) -> bool:
    """Whether a file's corrections are in further files."""
    given, options = _Input(path, encoding), Options(format=format and format.lower())
    return _are_side_by_side([given, given], options)


class _Input:
    """One path that the user gave, and the files behind it."""

    def __init__(self, name: str, encoding: str | None) -> None:
        self.name = name
        self.is_file = not os.path.isdir(name)
        self.sources = [Source.of(name, encoding)] if self.is_file else collect.in_folder(name, encoding)
        if self.is_file and collect.is_archive(self.sources[0]):
            self.is_file, self.sources = False, list(collect.in_archive(self.sources[0]))


def _are_side_by_side(inputs: Sequence[_Input], options: Options) -> bool:
    if len(inputs) == 1:
        if options.format in SIDE_BY_SIDE:
            raise bad_input(
                inputs[0].name, None, f"the format {options.format} needs the corrections as a second input"
            )
        return False
    first = (
        source for source in inputs[0].sources if inputs[0].is_file or formats.is_candidate(source, options)
    )
    try:
        found = [formats.recognise(source, options) for source in first]
    except GerrantError:
        if inputs[0].is_file:
            raise
        return False
    return bool(found) and all(each in SIDE_BY_SIDE for each in found)


def _side_by_side(inputs: Sequence[_Input], options: Options) -> Iterator[Pair]:
    if all(each.is_file for each in inputs):
        return _files_side_by_side([each.sources[0] for each in inputs], options)
    return _folders_side_by_side(inputs, options)


def _files_side_by_side(sources: Sequence[Source], options: Options) -> Iterator[Pair]:
    found = [formats.recognise(source, options) for source in sources]
    for source, format in zip(sources, found, strict=True):
        if format != found[0] or format not in SIDE_BY_SIDE:
            problem = f"is {format}, unlike {sources[0].name}: give files of one format, or use --from"
            raise bad_input(source.name, None, problem)
    return SIDE_BY_SIDE[found[0]](sources, options)


def _folders_side_by_side(inputs: Sequence[_Input], options: Options) -> Iterator[Pair]:
    """Files of the same name belong together."""
    folders = [{source.output_name: source for source in each.sources} for each in inputs]
    for name in dict.fromkeys(name for folder in folders for name in folder):
        sources = [folder[name] for folder in folders if name in folder]
        try:
            if lacking := next(
                (each for each, folder in zip(inputs, folders, strict=True) if name not in folder), None
            ):
                raise bad_input(
                    sources[0].name, None, f"{lacking.name} has no file {name}: add it, or remove this one"
                )
            yield from _named(_files_side_by_side(sources, options), sources[0])
        except GerrantError as error:
            options.skip(error)


def _each_alone(inputs: Sequence[_Input], options: Options) -> Iterator[Pair]:
    several = len(inputs) > 1 or not inputs[0].is_file
    for each in inputs:
        tried = False
        for source in each.sources:
            try:
                format = _format_alone(source, each.is_file, options)
                if format is None:
                    warn(source.name, None, "not a corpus file of a known format: not read")
                    continue
                tried = True
                pairs = _not_silently_empty(source, format, options)
                yield from _named(pairs, source) if several else pairs
            except GerrantError as error:
                tried = True
                options.skip(error)
        if not tried:
            cure = "give a folder or archive of corpus files, or a second one with the corrections"
            options.skip(bad_input(each.name, None, f"holds no corpus file: {cure}"))


def _not_silently_empty(source: Source, format: str, options: Options) -> Iterator[Pair]:
    empty = True
    for pair in ALONE[format](source, options) if source.head(1) else ():
        empty = False
        yield pair
    if empty:
        warn(source.name, None, "holds no sentences")


def _format_alone(source: Source, was_named: bool, options: Options) -> str | None:
    if not was_named and not formats.is_candidate(source, options):
        return None
    try:
        format = formats.recognise(source, options)
    except GerrantError:
        if was_named or source.suffix in (".csv", ".tsv", ".txt"):
            raise
        return None
    if format in ALONE or not was_named:
        return format if format in ALONE else None
    if format == "parallel" and (options.source or options.targets or formats.has_header(source, options)):
        return "csv"
    raise bad_input(
        source.name, None, "holds no corrections: add a file of them, or name its format with --from"
    )


def _named(pairs: Iterator[Pair], source: Source) -> Iterator[Pair]:
    """Among several files, ids need the file's name."""
    name = source.stem
    return (pair if pair.document else replace(pair, id=f"{name}:{pair.id}", document=name) for pair in pairs)
