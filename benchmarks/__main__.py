"""Prints each measure beside its target, and exits 1 if any is missed. Name benchmarks to run only those."""

import sys
from importlib import import_module

NAMES = ("judging", "engine", "scale", "command", "workers", "reports", "plan", "pages", "impact", "landxml", "swept")

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"There is no benchmark {unknown.pop()}. Choose from: {' '.join(NAMES)}")
    results = [result for name in sys.argv[1:] or NAMES for result in import_module(f"benchmarks.{name}").results()]
    print()
    for result in results:
        target = f"{'at least' if result.at_least else 'at most'} {result.target}"
        print(f"{result.name:<58}{result.value:>8.2f}   {target:<14}{'' if result.met else 'MISSED'}".rstrip())
    sys.exit(not all(result.met for result in results))
