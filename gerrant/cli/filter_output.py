"""Where and in which form ``gerrant filter`` writes."""

import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import gerrant
from gerrant.cli import common
from gerrant.errors import bad_input
from gerrant.readers.source import STDIN
from gerrant.record import Record
from gerrant.writers import NAMES, copies
from gerrant.writers.output import STDOUT, whole_file

Writer = Callable[[Iterable[gerrant.Result]], None]

_TABLES = ("tsv", "csv")


def writer_for(
    first: gerrant.Pair | None,
    inputs: Sequence[str],
    outputs: Sequence[str],
    to: str | None,
    protected: list[str],
) -> Writer:
    """The input's format, unless --to or the output's suffix names another."""
    for each in outputs:
        common.protect_inputs(each, protected)
    like, output = first._record if first else None, outputs[0]
    own = like.layout.format if like else ""
    if len(outputs) > 1:
        one_each = len(inputs) == len(outputs) == len({*map(os.path.realpath, outputs)})
        if to or not one_each or (first and own != "parallel"):
            raise gerrant.GerrantError("give -o once, or for parallel text a different file for each input")
        return partial(_write_files, like, outputs)
    if like and own == "parallel" and not to and _is_folder(output):
        return partial(_write_folder, like, output, _paths_in(output, inputs, protected))
    suffix = Path(output).suffix[1:].lower()
    alike = _TABLES if own in ("parallel", *_TABLES) else (own,)
    if to or (suffix in NAMES and suffix not in alike):
        return partial(gerrant.write, path=output, format=common.output_format(output, to, protected))
    if first and not like:
        raise bad_input(inputs[0], None, "its format holds whole texts: choose another, as in --to jsonl")
    common.protect_terminal(output, own)
    as_read = own != "parallel" and suffix in (own, Path(inputs[0]).suffix[1:].lower())
    return partial(_write_file, like, output, suffix if suffix in _TABLES and not as_read else "")


def _is_folder(output: str) -> bool:
    is_bare_name = output != STDOUT and not Path(output).suffix and not os.path.exists(output)
    return is_bare_name or output.endswith(os.sep) or os.path.isdir(output)


def _paths_in(folder: str, inputs: Sequence[str], protected: Sequence[str]) -> list[str]:
    paths = [os.path.join(folder, "stdin" if each == STDIN else Path(each).name) for each in inputs]
    if len(set(paths)) < len(paths):
        raise bad_input(folder, None, "the inputs have the same name: give -o once for each of them")
    for path in paths:
        common.protect_inputs(path, protected)
    return paths


def _write_file(like: Record | None, path: str, suffix: str, results: Iterable[gerrant.Result]) -> None:
    with whole_file(path) as file:
        if like and like.layout.format == "parallel":
            copies.write_as_table(results, like, file, suffix)
        elif like:
            copies.write(results, like, file, suffix)


def _write_files(like: Record | None, paths: Sequence[str], results: Iterable[gerrant.Result]) -> None:
    with ExitStack() as stack:
        files = [stack.enter_context(whole_file(path)) for path in paths]
        if like:
            copies.write_side_by_side(results, like, files)


def _write_folder(like: Record, folder: str, paths: Sequence[str], results: Iterable[gerrant.Result]) -> None:
    is_new = not os.path.exists(folder)
    os.makedirs(folder, exist_ok=True)
    try:
        _write_files(like, paths, results)
    except BaseException:
        if is_new:
            os.rmdir(folder)
        raise
