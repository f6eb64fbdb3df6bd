"""Compiled twins of a few hot loops. They give the same results, and are built if a C compiler is there."""

import os
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import TypeVar

_Plain = TypeVar("_Plain", bound=Callable[..., object])


def quickest(plain: _Plain) -> _Plain:
    """The twin of a class or function, which has its name and its module's name. Failing that, itself."""
    if os.environ.get("GERRANT_PURE_PYTHON"):
        return plain
    name = plain.__module__.rpartition(".")[2]
    try:
        module = import_module(f"{__name__}.{name}")
    except ImportError:
        return plain
    if _is_outdated(Path(str(module.__file__)), Path(__file__).with_name(f"{name}.pyx")):
        return plain
    twin: _Plain = getattr(module, plain.__name__)
    return twin


def _is_outdated(built: Path, source: Path) -> bool:
    """Only a checkout has the source, and it may have changed since it was installed."""
    return source.exists() and source.stat().st_mtime > built.stat().st_mtime
