"""Workers on this machine."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from gerrant.errors import GerrantError


@dataclass
class Processes:
    pool: ProcessPoolExecutor
    jobs: int

    def submit(self, function: Callable[[Any], Any], chunk: list[Any]) -> Callable[[], list[Any]]:
        return self.pool.submit(_run, function, chunk).result

    def count(self) -> int:
        return self.jobs


@contextmanager
def processes(jobs: int) -> Iterator[Processes]:
    pool = ProcessPoolExecutor(jobs, initializer=_follow_the_parent)
    try:
        yield Processes(pool, jobs)
    except BrokenExecutor:
        raise GerrantError(
            "a worker process was stopped, perhaps for lack of memory: use fewer jobs"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_the_parent() -> None:
    """Ctrl-C is the parent's to handle, and no worker outlives it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_the_parent, daemon=True).start()


def _exit_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(function: Callable[[Any], Any], chunk: list[Any]) -> list[Any]:
    return list(function(chunk))
