"""M2. An edit with a gap or a move is several lines that share a mark in the comment field."""

from collections.abc import Iterable, Iterator
from typing import IO

from gerrant.edit import Piece, Result
from gerrant.errors import GerrantError

_NONE = "-NONE-"


def write(results: Iterable[Result], file: IO[bytes]) -> None:
    for block in by_sentence(results):
        for token in block[0].orig:
            _check(token, block[0], in_correction=False)
        lines = [" ".join(("S", *block[0].orig)) if block[0].orig.tokens else "S "]
        lines += [line for result in block for line in _annotations(result)]
        file.write("".join(f"{line}\n" for line in (*lines, "")).encode())


def by_sentence(results: Iterable[Result]) -> Iterator[list[Result]]:
    """Neighbouring results that are different annotators' corrections of one sentence."""
    block: list[Result] = []
    for result in results:
        if block and (
            (result.id, result.orig.tokens) != (block[0].id, block[0].orig.tokens)
            or any(result.annotator == each.annotator for each in block)
        ):
            yield block
            block = []
        block.append(result)
    if block:
        yield block


def _annotations(result: Result) -> Iterator[str]:
    if not result.edits:
        yield f"A -1 -1|||noop|||{_NONE}|||REQUIRED|||{_NONE}|||{result.annotator}"
    lines: list[tuple[Piece, str, str]] = []
    linked = 0
    for edit in result.edits:
        mark = f"edit={linked}" if len(edit.pieces) > 1 else _NONE
        linked += len(edit.pieces) > 1
        lines += [(piece, str(edit.tag), mark) for piece in edit.pieces]
    for piece, tag, mark in sorted(lines):
        for token in piece.tokens:
            _check(token, result, in_correction=True)
        correction = " ".join(piece.tokens)
        if correction == _NONE or "|" in (correction[:1], correction[-1:]):
            raise _refusal(correction, result)
        yield f"A {piece.start} {piece.end}|||{tag}|||{correction}|||REQUIRED|||{mark}|||{result.annotator}"


def _check(token: str, result: Result, in_correction: bool) -> None:
    if token.split() != [token] or (in_correction and "||" in token):
        raise _refusal(token, result)


def _refusal(text: str, result: Result) -> GerrantError:
    return GerrantError(f"sentence {result.id}: M2 cannot hold {text!r} there: write JSON Lines (--to jsonl)")
