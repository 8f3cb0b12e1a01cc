"""A made-up neighbourhood of any size, placed on the map, with no intersection declared and no lot given a street."""

import math
import random
from typing import Any

from engineering.geometry.plan import Alignment, heading
from engineering.proposal import Plan

LOTS_IN_A_CELL, SIDE_STREETS, PITCH = 300, 16, 400.0
SECTION = {"verge_width": 4.25, "crossfall": 3, "kerb": "driveover", "footpath_width": 1.2, "parking_spaces": 12}
COLLECTOR = SECTION | {
    "class": "collector",
    "carriageway_width": 7.5,
    "reserve_width": 16,
    "footpaths": 1,
    "crossfall_type": "crown",
}
ACCESS = SECTION | {"class": "access_street", "carriageway_width": 5.5, "reserve_width": 14, "footpaths": 0}
TURNING = {"turning_area": "circle", "turning_radius": 9, "turning_entry_radius": 15}


def neighbourhood(lots: int, seed: int = 1) -> dict[str, Any]:
    """Each 300 lots is a collector with 16 side streets. Cells are linked in pairs, so that the network has loops."""
    chance, cells = random.Random(seed), math.ceil(lots / LOTS_IN_A_CELL)
    length = PITCH * (cells + 1)
    road = {"name": "Main Road", "existing": True, "class": "sub_arterial", "bus_route": True, "carriageway_width": 9}
    streets: list[dict[str, Any]] = [
        road | {"plan": {"start": [0, 0], "bearing": 90, "elements": [{"straight": length}]}}
    ]
    boundaries = []
    for cell in range(1, cells + 1):
        east = PITCH * cell
        spine = _street(f"Drive {cell}", [east, 0], 0, [{"straight": 720}], chance) | COLLECTOR | TURNING
        streets.append(spine | {"devices": [{"chainage": chainage, "speed": 20} for chainage in range(110, 700, 110)]})
        drawn = []
        for number in range(SIDE_STREETS):
            bend = {"arc": 40, "radius": 250, "turn": "left" if number % 2 else "right"}
            elements: list[dict[str, Any]] = [{"straight": 90}, bend, {"straight": 62}]
            start = [east, 50 + 40 * number]
            street = (
                _street(f"Close {cell}.{number + 1}", start, 270 if number % 2 else 90, elements, chance)
                | ACCESS
                | TURNING
            )
            streets.append(street | {"devices": [{"chainage": 65, "speed": 20}, {"chainage": 130, "speed": 20}]})
            drawn.append(_lots(Alignment(Plan.model_validate(street["plan"]))))
        boundaries += [lot for row in zip(*drawn, strict=True) for lot in row][:LOTS_IN_A_CELL]
        if cell % 2 == 0:
            streets.append(_street(f"Link {cell}", [east - PITCH, 705], 90, [{"straight": PITCH}], chance) | COLLECTOR)
    return {
        "format": 1,
        "standards": ["queensland-streets"],
        "streets": streets,
        "lots": [{"name": str(number), "boundary": boundary} for number, boundary in enumerate(boundaries[:lots], 1)],
        "attractions": [
            {"street": "Main Road", "chainage": 0, "trips": 6},
            {"street": "Main Road", "chainage": length, "trips": 4},
        ],
    }


def _street(
    name: str, start: list[float], bearing: float, elements: list[dict[str, Any]], chance: random.Random
) -> dict[str, Any]:
    plan = {"start": start, "bearing": bearing, "elements": elements}
    length = Plan.model_validate(plan).length
    pieces, profile = round(length / 70), [[0.0, 50.0]]
    for piece in range(1, pieces + 1):
        level = profile[-1][1] + length / pieces * chance.uniform(0.2, 6) / 100 * chance.choice((-1, 1))
        profile.append([round(length * piece / pieces, 3), round(level, 3), *([30.0] if piece < pieces else [])])
    return {"name": name, "plan": plan, "profile": profile}


def _lots(line: Alignment) -> list[list[list[float]]]:
    def corner(chainage: float, offset: float) -> list[float]:
        point = line.point_at(chainage) + offset * heading(line.bearing_at(chainage) + math.pi / 2)
        return [round(point.real, 3), round(point.imag, 3)]

    starts = [10 + 18 * number for number in range(10)]
    return [
        [corner(start, 7 * side), corner(start + 18, 7 * side), corner(start + 18, 37 * side), corner(start, 37 * side)]
        for start in starts
        for side in (-1, 1)
    ]
