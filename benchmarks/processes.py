"""The time and memory of a whole process, on Linux."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from typing import NamedTuple

GERRANT = [sys.executable, "-m", "gerrant"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the largest process, children too."""


def measure(command: Sequence[object], cores: int = 1) -> Cost:
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    start = time.perf_counter()
    process = subprocess.Popen(
        list(map(str, command)),
        stdout=subprocess.DEVNULL,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)
