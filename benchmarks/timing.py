import gc
import time
from collections.abc import Callable
from typing import Any

Result = tuple[str, float, float]
"""What was measured, its value, and the most that it may be."""


def _seconds(work: Callable[[], Any]) -> float:
    gc.collect()
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_of(*works: Callable[[], Any], rounds: int = 7) -> list[float]:
    """They take turns, so that a busy machine slows them alike, and the best time of each is kept."""
    return list(map(min, zip(*([_seconds(work) for work in works] for _ in range(rounds)), strict=True)))
