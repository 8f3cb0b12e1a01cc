"""Intersections and joins, found from the centrelines and reconciled with those declared."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Literal

from engineering.geometry.bends import ring
from engineering.geometry.meetings import TOUCH, Arm, Node, nodes
from engineering.geometry.plan import Alignment
from engineering.proposal import Intersection, Join, Proposal
from engineering.wording import number

CORNER = 45.0
"""Degrees beyond which a new street at the drawn end of an existing one is a side street, and not its extension."""
_DRAWN = ("chainage", "side", "minor_end", "minor_chainage", "angle")


def with_intersections(
    proposal: Proposal, alignments: Mapping[str, Alignment], levels: Mapping[str, float]
) -> tuple[Proposal, list[str]]:
    """The proposal with every meeting of its placed streets, and notes on what was decided on the way."""
    named = {name for i in proposal.intersections for name in (i.major, i.minor)}
    named |= {lot.street or "" for lot in proposal.lots} | {a.street for a in proposal.attractions}
    named |= {name for join in proposal.joins for name in join.streets}
    unclaimed = [s.name for s in proposal.streets if s.plan and not s.street_class and s.name not in named]
    rings = {name: circle for name in unclaimed if (circle := ring(alignments[name]))}
    notes = [
        f"{name} is a closed circle of radius {number(r)} m, so it is a roundabout." for name, (_, r) in rings.items()
    ]
    placed = {name: a for name, a in alignments.items() if a.placed and name not in rings}
    ranks = {
        s.name: (s.existing, levels.get(s.name, 0), placed[s.name].length) for s in proposal.streets if s.name in placed
    }
    declared = {(i.major, i.minor) for i in proposal.intersections}

    found: list[Intersection] = []
    joins = {frozenset(join.places): join for join in proposal.joins}
    for node in nodes(placed, list(rings.values())):
        for item in _resolve(node, ranks, declared):
            if isinstance(item, Join):
                joins[frozenset(item.places)] = item
            else:
                found.append(item)
    order = {street.name: position for position, street in enumerate(proposal.streets)}
    found.sort(key=lambda i: (order[i.major], i.chainage, order[i.minor]))
    update = {
        "streets": tuple(street for street in proposal.streets if street.name not in rings),
        "intersections": _sharing_control(_reconciled(proposal.intersections, found, set(placed), notes)),
        "joins": tuple(joins.values()),
    }
    return proposal.model_copy(update=update), notes


def _resolve(
    node: Node, ranks: Mapping[str, tuple[bool, float, float]], declared: set[tuple[str, str]]
) -> Iterator[Intersection | Join]:
    """Decide which street at a node is the major, and how each other arm meets it."""

    def standing(arm: Arm) -> tuple[object, ...]:
        return any((arm.street, other.street) in declared for other in node.arms), *ranks[arm.street]

    arms = sorted(node.arms, key=standing, reverse=True)
    major = next((arm for arm in arms if arm.end is None), None)
    rest = [arm for arm in arms if arm is not major]
    if major is None:
        major, onward = min(combinations(arms, 2), key=lambda pair: round(_deflection(*pair) / 5))
        deflection = _deflection(major, onward)
        one_existing = ranks[major.street][0] != ranks[onward.street][0]
        corner = len(arms) == 2 and (
            node.roundabout or (major.street, onward.street) in declared or (one_existing and deflection > CORNER)
        )
        rest = [arm for arm in arms if arm is not major and (corner or arm is not onward)]
        if not corner and major.end and onward.end:
            streets, ends = (major.street, onward.street), (major.end, onward.end)
            yield Join(streets=streets, ends=ends, deflection=0.0 if node.roundabout else round(deflection, 2))
    forward = -major.outward if major.end == "end" else major.outward
    for arm in rest:
        turn = math.degrees(cmath.phase(arm.outward / forward))
        side: Literal["left", "right"] = "left" if turn > 0 else "right"
        yield Intersection(
            major=major.street,
            minor=arm.street,
            chainage=round(major.chainage, 3),
            side=side if arm.end else "both",
            minor_end=arm.end or "start",
            minor_chainage=None if arm.end else round(arm.chainage, 3),
            angle=min(max(round(abs(turn), 2), 0.01), 179.99),
            control="roundabout" if node.roundabout else "give_way",
        )


def _deflection(first: Arm, second: Arm) -> float:
    return abs(math.degrees(cmath.phase(-second.outward / first.outward)))


def _reconciled(
    declared: tuple[Intersection, ...], found: list[Intersection], placed: set[str], notes: list[str]
) -> list[Intersection]:
    """Declared details on the drawn geometry. The drawing governs, so a typed angle cannot hide a skew."""
    unmatched: dict[frozenset[str], list[Intersection]] = defaultdict(list)
    for item in found:
        unmatched[frozenset((item.major, item.minor))].append(item)
    result = []
    for item in declared:
        candidates = unmatched[frozenset((item.major, item.minor))]
        if not candidates:
            if {item.major, item.minor} <= placed:
                notes.append(f"{item.minor} is declared to meet {item.major}, but their centrelines do not meet there.")
            result.append(item)
            continue
        drawn = min(candidates, key=lambda other: _mismatch(item, other))
        candidates.remove(drawn)
        for name in ("chainage", "angle"):
            typed, measured = getattr(item, name), getattr(drawn, name)
            readings = (measured, 180 - measured) if name == "angle" else (measured,)
            if typed is not None and all(abs(typed - reading) > 1 for reading in readings):
                where = f"where {item.minor} meets {item.major}"
                notes.append(
                    f"The {name} {where} is {number(measured)} as drawn, not {number(typed)}. The drawing governs."
                )
        update = {name: getattr(drawn, name) for name in ("major", "minor", *_DRAWN)}
        result.append(
            item.model_copy(update=update | ({"control": drawn.control} if item.control == "give_way" else {}))
        )
    remaining = {id(item) for items in unmatched.values() for item in items}
    return [*result, *(item for item in found if id(item) in remaining)]


def _sharing_control(items: list[Intersection]) -> tuple[Intersection, ...]:
    """A roundabout or signals given for one side street serve every other that meets at the same place."""
    controlled = [item for item in items if item.control != "give_way" and item.chainage is not None]

    def shared(item: Intersection) -> Intersection:
        for other in controlled if item.control == "give_way" and item.chainage is not None else ():
            if other.major == item.major and abs((other.chainage or 0) - (item.chainage or 0)) <= TOUCH:
                return item.model_copy(update={"control": other.control})
        return item

    return tuple(map(shared, items))


def _mismatch(declared: Intersection, drawn: Intersection) -> tuple[float, bool]:
    apart = 0.0 if declared.chainage is None or drawn.chainage is None else abs(declared.chainage - drawn.chainage)
    return apart, declared.minor_end != drawn.minor_end
