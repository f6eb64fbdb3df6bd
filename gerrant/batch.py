"""Run a function over a stream in several processes, keeping the order."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TypeVar

from gerrant.errors import GerrantError

In = TypeVar("In")
Out = TypeVar("Out")

_CHUNK = 200


def in_order(function: Callable[[In], Out], items: Iterable[In], jobs: int) -> Iterator[Out]:
    if jobs < 1:
        raise GerrantError(f"jobs is {jobs}: it must be 1 or more")
    return map(function, items) if jobs == 1 else _in_processes(function, iter(items), jobs)


def _in_processes(function: Callable[[In], Out], items: Iterator[In], jobs: int) -> Iterator[Out]:
    from concurrent.futures import Future, ProcessPoolExecutor

    # Ctrl-C is the parent's to handle.
    pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    pending: deque[Future[list[Out]]] = deque()
    try:
        while chunk := list(islice(items, _CHUNK)):
            pending.append(pool.submit(_run, function, chunk))
            if len(pending) > 2 * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _run(function: Callable[[In], Out], chunk: list[In]) -> list[Out]:
    return [function(item) for item in chunk]
