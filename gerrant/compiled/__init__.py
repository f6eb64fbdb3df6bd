"""Compiled twins of a few hot classes. They give the same results, and are built if a C compiler is there."""

import os
from importlib import import_module
from typing import TypeVar

_Class = TypeVar("_Class", bound=type)


def quickest(plain: _Class) -> _Class:
    """The class's twin, which has its name in a module of its module's name. Failing that, the class."""
    if os.environ.get("GERRANT_PURE_PYTHON"):
        return plain
    try:
        module = import_module(f"{__name__}.{plain.__module__.rpartition('.')[2]}")
    except ImportError:
        return plain
    twin: _Class = getattr(module, plain.__name__)
    return twin
