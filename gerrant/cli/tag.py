"""``gerrant tag``"""

from typing import Annotated

import typer

import gerrant
from gerrant.cli import common
from gerrant.cli.reading import INPUTS, Reading, with_reading_options
from gerrant.readers.options import Options


@with_reading_options
def tag(
    reading: Reading,
    inputs: Annotated[list[str] | None, INPUTS] = None,
    pair: Annotated[
        tuple[str, str] | None, typer.Option(metavar="ORIG COR", help="Tag this one text and its correction.")
    ] = None,
    to: common.To = None,
    output: common.Output = "-",
    lang: common.Lang = "de",
    scheme: common.Scheme = None,
    model: common.Model = None,
    jobs: common.Jobs = None,
    scheduler: common.Scheduler = None,
) -> None:
    """Find the edits and tag them."""
    if bool(inputs) == bool(pair):
        raise gerrant.GerrantError("give either files (gerrant tag ORIG COR) or --pair TEXT CORRECTION")
    format = common.output_format(output, to, inputs or ())
    if pair:
        orig, cor = map(Options(reading.tokenized).text, pair)
        pairs = iter([gerrant.Pair(orig, cor, "1")])
    else:
        pairs = reading.read(inputs or ())
    results = gerrant.load(lang, scheme=scheme, model=model)._results(pairs, jobs, scheduler)
    gerrant.write(common.with_progress(results, output), output, format=format)
