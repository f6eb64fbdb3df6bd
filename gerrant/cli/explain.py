"""``gerrant explain``"""

from typing import Annotated

import typer

import gerrant
from gerrant.cli.common import Model, Tokenized, show
from gerrant.readers.options import Options
from gerrant.writers.terminal import printable


def explain(
    orig: Annotated[str, typer.Argument(help="The text as it was written.")],
    cor: Annotated[str, typer.Argument(help="Its correction.")],
    tokenized: Tokenized = False,
    model: Model = None,
) -> None:
    """Show the readings and the rule behind each tag."""
    options = Options(tokenized)
    text = gerrant.load(model=model).explain(options.text(orig), options.text(cor))
    show("\n".join(map(printable, text.split("\n"))))
