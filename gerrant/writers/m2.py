"""M2. An edit with a gap or a move is several lines that share a mark in the comment field."""

from collections.abc import Iterable, Iterator, Sequence
from typing import IO

from gerrant.pair import Result
from gerrant.readers.m2 import ALTERNATIVES, UNCORRECTED, spans_in
from gerrant.writers.checks import check_tokens, refusal

_NONE = "-NONE-"


def write(results: Iterable[Result], file: IO[bytes]) -> None:
    file.writelines(block_text(block).encode() for block in by_sentence(results))


def block_text(block: Sequence[Result]) -> str:
    lines = [f"S {' '.join(block[0].orig)}", *(line for result in block for line in _annotations(result))]
    return "".join(f"{line}\n" for line in (*lines, ""))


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
    check_tokens("M2", result)
    others = {(start, end): rest for start, end, *rest in spans_in(result.meta, ALTERNATIVES)}
    lines: list[tuple[int, int, int, str, str, str]] = []
    linked = 0
    for edit in result.edits:
        mark = f"edit={linked}" if len(edit.pieces) > 1 else _NONE
        linked += len(edit.pieces) > 1
        for start, end, at, tokens in edit.pieces:
            correction = " ".join(tokens)
            if correction == _NONE or "||" in correction or "|" in (correction[:1], correction[-1:]):
                raise refusal("M2", correction, result)
            choices = [each or _NONE for each in (correction, *others.get((start, end), ()))]
            lines.append(
                (start, end, at, str(edit.tag), "||".join(choices) if choices[1:] else correction, mark)
            )
    lines += [
        (start, end, 0, kind, text, _NONE) for start, end, kind, text in spans_in(result.meta, UNCORRECTED)
    ]
    for start, end, _, tag, correction, mark in sorted(lines) or [(-1, -1, 0, "noop", _NONE, _NONE)]:
        if "|" in tag or not tag.isprintable():
            raise refusal("M2", tag, result)
        yield f"A {start} {end}|||{tag}|||{correction}|||REQUIRED|||{mark}|||{result.annotator}"
