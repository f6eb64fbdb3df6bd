"""Compiled twins of a few hot loops. They give the same results, and are built if a C compiler is there."""

import os
from collections.abc import Callable
from importlib import import_module
from typing import TypeVar

_Plain = TypeVar("_Plain", bound=Callable[..., object])


def quickest(plain: _Plain) -> _Plain:
    """The twin of a class or function, which has its name and its module's name. Failing that, itself."""
    if os.environ.get("GERRANT_PURE_PYTHON"):
        return plain
    try:
        module = import_module(f"{__name__}.{plain.__module__.rpartition('.')[2]}")
    except ImportError:
        return plain
    twin: _Plain = getattr(module, plain.__name__)
    return twin
