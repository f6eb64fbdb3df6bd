"""``gerrant tag``"""

from typing import Annotated

import typer

import gerrant
from gerrant.cli.common import Encoding, Model, Output, To, Tokenized, output_format, with_progress
from gerrant.readers.options import Options


def tag(
    inputs: Annotated[
        list[str] | None,
        typer.Argument(metavar="ORIG COR [COR...]", help="A sentence on each line. - is standard input."),
    ] = None,
    pair: Annotated[
        tuple[str, str] | None, typer.Option(metavar="ORIG COR", help="Tag this one text and its correction.")
    ] = None,
    tokenized: Tokenized = False,
    to: To = None,
    output: Output = "-",
    model: Model = None,
    encoding: Encoding = None,
) -> None:
    """Find the edits and tag them."""
    if bool(inputs) == bool(pair):
        raise gerrant.GerrantError("give either files (gerrant tag ORIG COR) or --pair TEXT CORRECTION")
    format = output_format(output, to, inputs or ())
    if pair:
        orig, cor = map(Options(tokenized).text, pair)
        pairs = iter([gerrant.Pair(orig, cor, "1")])
    else:
        pairs = gerrant.read(*inputs or (), tokenized=tokenized, encoding=encoding)
    results = gerrant.load(model=model).annotate_all(pairs)
    gerrant.write(with_progress(results, output), output, format=format)
