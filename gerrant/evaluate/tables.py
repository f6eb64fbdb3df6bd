"""Scores as one table: plain text, Markdown, LaTeX or CSV."""

import re
from collections.abc import Callable, Iterator, Sequence

from gerrant.evaluate.result import Figures, Score
from gerrant.writers.table import guarded, line
from gerrant.writers.terminal import printable

Rows = Sequence[Sequence[str]]

_LATEX = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}


def table(scores: Sequence[Score], format: str, sentences: bool) -> str:
    return FORMATS[format](*_rows(scores, sentences), scores[0].signature)


def _rows(scores: Sequence[Score], sentences: bool) -> tuple[Rows, int]:
    """The rows, and how many of the columns hold names."""
    first = scores[0]
    figures = ["GLEU"] if first.gleu is not None else ["TP", "FP", "FN", "P", "R", f"F{first.beta:g}"]
    header = ["system", "sentence" if sentences else "type", *figures, "95% interval", "p"]
    rows = []
    for score in scores:
        parts = (
            {str(number): each for number, each in enumerate(score.sentences, 1)}
            if sentences
            else score.types
        )
        rows += [[score.name, name, *_cells(each), ""] for name, each in parts.items()]
        rows.append([score.name, "all" if parts else "", *_cells(score), _number(score.p_value)])
    used = [column for column in range(len(header)) if any(row[column] for row in rows)]
    return [[row[column] for column in used] for row in (header, *rows)], 1 + (1 in used)


def _cells(figures: Figures) -> Iterator[str]:
    if figures.gleu is not None:
        yield _number(figures.gleu)
    else:
        yield from ("" if count is None else str(count) for count in (figures.tp, figures.fp, figures.fn))
        yield from map(_number, (figures.precision, figures.recall, figures.f))
    main = next(
        (figures.intervals[name] for name in ("gleu", "f", "recall") if name in figures.intervals), ()
    )
    yield "–".join(map(_number, main))


def _number(value: float | None) -> str:
    return "" if value is None else f"{value:.4f}"


def _padded(rows: Rows, names: int) -> list[list[str]]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        [(cell.ljust if column < names else cell.rjust)(widths[column]) for column, cell in enumerate(row)]
        for row in rows
    ]


def _text(rows: Rows, names: int, signature: str) -> str:
    return f"{aligned(rows, names)}\n\n{signature}"


def aligned(rows: Rows, names: int) -> str:
    """Plain text. The first ``names`` columns are flush left."""
    shown = [[printable(cell) for cell in row] for row in rows]
    return "\n".join("  ".join(row).rstrip() for row in _padded(shown, names))


def _markdown(rows: Rows, names: int, signature: str) -> str:
    header, *body = _padded(
        [[re.sub(r"([\\|*_<\[`])", r"\\\1", cell) for cell in row] for row in rows], names
    )
    rule = [("-" * len(cell))[1:] + ("-" if column < names else ":") for column, cell in enumerate(header)]
    return "\n".join([*(f"| {' | '.join(row)} |" for row in (header, rule, *body)), "", f"`{signature}`"])


def _latex(rows: Rows, names: int, signature: str) -> str:
    def escaped(cell: str) -> str:
        return re.sub(r"[\\~^&%$#_{}]", lambda mark: _LATEX.get(mark[0], "\\" + mark[0]), cell).replace(
            "–", "--"
        )

    header, *body = (
        " & ".join(row) + r" \\" for row in _padded([list(map(escaped, row)) for row in rows], names)
    )
    columns = "l" * names + "r" * (len(rows[0]) - names)
    return "\n".join(
        [
            f"% {signature}",
            f"\\begin{{tabular}}{{{columns}}}",
            r"\hline",
            header,
            r"\hline",
            *body,
            r"\hline",
            r"\end{tabular}",
        ]
    )


def _csv(rows: Rows, names: int, signature: str) -> str:
    last = ["signature", *[signature] * (len(rows) - 1)]
    lines = (
        line([*map(guarded, row[:names]), *row[names:], end], ",", "\n")
        for row, end in zip(rows, last, strict=True)
    )
    return "".join(lines).removesuffix("\n")


FORMATS: dict[str, Callable[[Rows, int, str], str]] = {
    "text": _text,
    "markdown": _markdown,
    "latex": _latex,
    "csv": _csv,
}
