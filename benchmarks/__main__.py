"""Prints each measure beside its target, and exits 1 if any is missed."""

import sys

from benchmarks import engine, impact, landxml, pages, swept

if __name__ == "__main__":
    results = [result for benchmark in (engine, impact, landxml, pages, swept) for result in benchmark.results()]
    print()
    for name, value, target in results:
        print(f"{name:<44}{value:>8.2f}   target {target:<5}{'' if value <= target else 'MISSED'}".rstrip())
    sys.exit(any(value > target for _, value, target in results))
