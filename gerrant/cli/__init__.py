"""The command line: arguments in, one library call, text out."""

import atexit
import gc
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from gerrant.cli.common import complain
from gerrant.errors import GerrantError, GerrantWarning
from gerrant.version import __version__

_COMMANDS = """
    tag filter convert report stats agree impact score profile corrupt check normalize explain tags errant
""".split()
"""Each is a function in the module of its name."""


def app(arguments: Sequence[str]) -> typer.Typer:
    """Only the command that the arguments name is imported. Help and mistakes need them all."""
    commands = typer.Typer(
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    commands.callback()(_gerrant)
    for name in [each for each in arguments[:1] if each in _COMMANDS] or _COMMANDS:
        command = getattr(import_module(f"{__name__}.{name}"), name)
        if name == "errant":  # It parses ERRANT's own flags.
            settings = {"allow_extra_args": True, "ignore_unknown_options": True}
            commands.command(add_help_option=False, context_settings=settings)(command)
        else:
            commands.command()(command)
    return commands


def _print_version(asked: bool) -> None:
    if asked:
        print(f"gerrant {__version__}")
        raise typer.Exit


def _gerrant(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Find the edits between a text and its correction, and name each error."""


def _leave_memory_to_the_system() -> None:
    """Python would free the caches object by object. A frozen cycle that holds them spares that."""
    held: list[object] = [
        dict(vars(each)) for name, each in list(sys.modules.items()) if name.startswith("gerrant.")
    ]
    held.append(held)
    gc.freeze()


def main() -> None:
    # The lexicons are millions of lasting objects, which the collector need not visit often.
    gc.set_threshold(500_000, 50, 100)
    atexit.register(_leave_memory_to_the_system)
    # Leaving by an exception lets an unfinished output file be removed.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    warnings.simplefilter("always", GerrantWarning)
    warnings.showwarning = lambda message, *_, **__: complain(f"warning: {message}")
    try:
        arguments = sys.argv[1:]
        if arguments[:1] == ["score"]:
            from gerrant.cli.score import with_each_value_flagged

            arguments = with_each_value_flagged(arguments)
        app(arguments)(arguments, prog_name="gerrant")
    except GerrantError as error:
        complain(error)
        sys.exit(1)
    except OSError as error:
        # Python would try to flush standard output again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(f"gerrant: {error.filename or 'output'}: {error.strerror or error}")
