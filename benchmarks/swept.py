"""A 100 m manoeuvre's envelope, against shapely's union of its body outlines."""

import shapely

from benchmarks.timing import Result, best_of
from engineering.geometry.swept import Sweep
from engineering.geometry.vehicles import Vehicle
from engineering.proposal.manoeuvres import Manoeuvre, Move

SEMI_TRAILER = Vehicle(19, 2.5, 5.3, 1.6, 12.5, 9.5)
MOVES = (
    Move(length=20),
    Move(length=25, radius=15, turn="left"),
    Move(length=30, radius=14, turn="right"),
    Move(length=15),
    Move(length=10, reverse=True),
)


def results() -> list[Result]:
    manoeuvre = Manoeuvre(name="Delivery", start=(0, 0), bearing=0, moves=MOVES)
    outlines = list(Sweep(SEMI_TRAILER, manoeuvre).outlines())
    union, whole = best_of(lambda: shapely.union_all(outlines), lambda: Sweep(SEMI_TRAILER, manoeuvre).envelope(0.3))
    print(f"A 100 m manoeuvre, from its moves to its envelope: {whole:.3f} s, against {union:.3f} s for the union")
    return [Result("Swept envelope, in unions of its outlines", whole / union, 3)]
