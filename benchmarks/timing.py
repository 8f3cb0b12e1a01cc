import gc
import os
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any, NamedTuple


class Result(NamedTuple):
    name: str
    value: float
    target: float
    at_least: bool = False

    @property
    def met(self) -> bool:
        return self.value >= self.target if self.at_least else self.value <= self.target


def _seconds(work: Callable[[], Any]) -> float:
    gc.collect()
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_of(*works: Callable[[], Any], rounds: int = 7) -> list[float]:
    """They take turns, so that a busy machine slows them alike, and the best time of each is kept."""
    return list(map(min, zip(*([_seconds(work) for work in works] for _ in range(rounds)), strict=True)))


def megabytes(most_resident: int) -> float:
    return most_resident / (2**20 if sys.platform == "darwin" else 2**10)


def _peak(work: Callable[..., Any], *arguments: Any) -> float:
    work(*arguments)
    return megabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)


def peak_megabytes(work: Callable[..., Any], *arguments: Any) -> float:
    """Of a whole new process that does only this."""
    with ProcessPoolExecutor(1, get_context("forkserver")) as fresh:
        return fresh.submit(_peak, work, *arguments).result()


def _prepared(home: str, work: Callable[[], Any]) -> Any:
    os.environ.update(KERBLINE_HOME=home, KERBLINE_DEMO="true", DATABASE_URL="", CELERY_BROKER_URL="")
    from config.cli.installation import prepare

    prepare()
    return work()


def embedded(work: Callable[[], Any]) -> Any:
    """In a new process, with an embedded installation of its own."""
    with tempfile.TemporaryDirectory() as home, ProcessPoolExecutor(1, get_context("spawn")) as fresh:
        return fresh.submit(_prepared, home, work).result()
