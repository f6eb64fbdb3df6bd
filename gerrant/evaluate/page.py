"""Scores as a page that opens onto the sentences behind each count."""

from collections.abc import Iterator, Sequence
from typing import Any

from gerrant.evaluate.marks import groups_of
from gerrant.evaluate.result import Score
from gerrant.writers.html.page import page


def scores_page(scores: Sequence[Score], by: str | None) -> bytes:
    data = {
        "sources": [source for source, _ in scores[0]._evidence] or [()] * len(scores[0].sentences),
        "systems": [score.to_dict() | {"outcomes": list(_outcomes(score, by))} for score in scores],
    }
    return page("Correction scores", "scores.html", ["scores.js"], data)


def _outcomes(score: Score, by: str | None) -> Iterator[dict[str, Any]]:
    for number, (_, outcomes) in enumerate(score._evidence):
        for status, mark in outcomes:
            yield {
                "sentence": number,
                "status": status,
                "spans": mark.spans,
                "texts": mark.corrections[0] if mark.corrections else (),
                "tag": mark.type,
                "groups": list(groups_of(mark.type, by)) if by else [],
            }
