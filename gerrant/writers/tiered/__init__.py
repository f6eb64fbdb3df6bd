"""Tiered output: copies of a corpus's files with an error tier, or new files."""

import os
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from gerrant.errors import bad_input
from gerrant.grid import Grid, Origin, Tier, TieredFile
from gerrant.pair import Result
from gerrant.writers.output import STDOUT, refuse_to_replace, whole_file, whole_folder
from gerrant.writers.tiered import exb, layout, xlsx
from gerrant.writers.tiered.error_tier import error_tier

FORMATS = ("exb", "xlsx")


class _File(NamedTuple):
    name: str
    content: bytes
    copy_of: str = ""


def write(results: Iterable[Result], path: str | os.PathLike[str], format: str) -> None:
    """``path`` is one file if it has the format's suffix, an archive if it has .zip, and else a folder."""
    suffix = "" if os.path.isdir(path) else Path(path).suffix.lower()
    files = _distinct(_files(results, format))
    if suffix == ".zip":
        with whole_file(path) as output, zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
            for file in files:
                archive.writestr(zipfile.ZipInfo(file.name), file.content, zipfile.ZIP_DEFLATED)
    elif suffix == f".{format}" or path == STDOUT or (os.path.exists(path) and not os.path.isdir(path)):
        only = next(files, None) or _new_file([], format)
        if next(files, None):
            raise bad_input(
                path, None, f"several texts need a file each: name a folder, as in --to {format} -o tagged/"
            )
        refuse_to_replace(path, [only.copy_of])
        with whole_file(path) as output:
            output.write(only.content)
    else:
        with whole_folder(path) as save:
            for file in files:
                refuse_to_replace(Path(path, file.name), [file.copy_of])
                save(file.name, file.content)


def _distinct(files: Iterable[_File]) -> Iterator[_File]:
    """*a.xls* and *a.exb* must not both become *a.xlsx*."""
    used: set[str] = set()
    for file in files:
        path = PurePosixPath(file.name)
        while str(path).casefold() in used:
            path = path.with_stem(f"{path.stem}_")
        used.add(str(path).casefold())
        yield file._replace(name=str(path))


def _files(results: Iterable[Result], format: str) -> Iterator[_File]:
    for name, group in groupby(results, lambda result: result._origin and result._origin.file.name):
        if name:
            yield from _copies([(result, result._origin) for result in group if result._origin], format)
        else:
            yield _new_file(group, format)


def _new_file(results: Iterable[Result], format: str) -> _File:
    return _File(f"tagged.{format}", _rendered(layout.new_grid(results), format))


def _rendered(grid: Grid, format: str) -> bytes:
    return exb.new_transcription(grid) if format == "exb" else xlsx.new_workbook(xlsx.sheets_of(grid))


def _copies(tagged: Sequence[tuple[Result, Origin]], format: str) -> Iterator[_File]:
    file: TieredFile = tagged[0][1].file
    added = _error_tiers(tagged)
    path = PurePosixPath(file.output_name).with_suffix(f".{format}")
    if format == "xlsx" and file.sheets:
        content = file.content if file.kind == "xlsx" else xlsx.new_workbook(file.sheets)
        yield _File(str(path), xlsx.with_tiers(content, file.sheets, added), file.name)
        return
    for number, (grid, tiers) in enumerate(added.items(), 1):
        whole = replace(grid, tiers=[*grid.tiers, *tiers])
        content = exb.with_tiers(file.content, tiers) if format == file.kind else _rendered(whole, format)
        yield _File(
            str(path.with_stem(f"{path.stem}-{number}") if len(added) > 1 else path), content, file.name
        )


def _error_tiers(tagged: Sequence[tuple[Result, Origin]]) -> dict[Grid, list[Tier]]:
    """A tier for each hypothesis of each sheet, unless the corpus was only converted."""
    hypotheses: dict[tuple[str, int], list[tuple[Result, Origin]]] = {}
    for result, origin in tagged:
        hypotheses.setdefault((origin.grid.sheet, result.annotator), []).append((result, origin))
    grids = {origin.grid.sheet: origin.grid for _, origin in tagged}
    added: dict[Grid, list[Tier]] = {grid: [] for grid in grids.values()}
    for (sheet, _), own in hypotheses.items():
        if {edit.tag for result, _ in own for edit in result.edits} != {"NA"}:
            added[grids[sheet]].append(error_tier(own))
    return added
