"""Placing what is written on the plan so that nothing collides.

A label keeps its size as the plan is zoomed, so one with no room at first appears at the zoom that gives it some.
"""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import shapely

from engineering.drawings.lines import Line
from engineering.drawings.marks import Mark
from engineering.drawings.sheet import FOOT, WIDTH, Sheet
from engineering.drawings.svg import COLOURS, FAINT, PAPER, line, moved, shortened, tag, text, text_width
from engineering.wording import number

CELL = 4.0
STEPS = (1, 1.4, 2, 2.8, 4, 5.6, 8, 12)
"""The zooms at which static/js/zoom.js brings labels back to their size. Between them they grow with the plan."""
NAME, SMALL, MARKER = 12.0, 9.5, 26.0
Cells = set[tuple[int, int]]


@dataclass(frozen=True)
class Box:
    """What a label covers, from the point that it is pinned to."""

    centre: complex
    length: float
    height: float
    direction: complex = 1

    def cells(self, pin: complex) -> Cells:
        along, across = (_steps(size) for size in (self.length, self.height))
        middle, direction = (pin + self.centre) / CELL, self.direction / CELL
        points = (middle + direction * complex(x, y) for x in along for y in across)
        return {(round(point.real), round(point.imag)) for point in points}


def _steps(size: float) -> list[float]:
    count = math.ceil(size / (CELL * 0.7))
    return [size * (step / count - 0.5) for step in range(count + 1)]


class Lettering:
    def __init__(self, sheet: Sheet, lines: Iterable[Line], zooms: Sequence[int]) -> None:
        self.sheet, self.zooms, self.lines = sheet, zooms, list(lines)
        self.taken: dict[float, Cells] = {zoom: set() for zoom in (STEPS if len(zooms) > 1 else zooms)}
        self.layers: dict[int, list[str]] = {zoom: [] for zoom in zooms}
        self.leaders: dict[int, list[str]] = {zoom: [] for zoom in zooms}
        self._roads: dict[int, Cells] = {}

    def svg(self) -> str:
        return "".join(
            tag("g", *parts, class_=f"from-{zoom}")
            for zoom, parts in (*self.leaders.items(), *self.layers.items())
            if parts
        )

    def roads(self, zoom: int) -> Cells:
        if zoom not in self._roads:
            self._roads[zoom] = cells = set()
            for road in self.lines:
                count = math.ceil((road.end - road.start) * self.sheet.scale * zoom / CELL) + 1
                for step in range(count + 1):
                    spot = self.sheet(road.at(road.start + (road.end - road.start) * step / count)) * zoom / CELL
                    cells.add((round(spot.real), round(spot.imag)))
        return self._roads[zoom]

    def _free(self, pin: complex, box: Box, zoom: int) -> Cells | None:
        """Its cells, if they are clear at this zoom and at each closer one."""
        cells = box.cells(pin * zoom)
        right, foot = WIDTH * zoom / CELL, (self.sheet.height - FOOT) * zoom / CELL
        if not cells.isdisjoint(self.taken[zoom]) or not all(0 < x < right and 0 < y < foot for x, y in cells):
            return None
        closer = (box.cells(pin * other).isdisjoint(self.taken[other]) for other in self.taken if other > zoom)
        return cells if all(closer) else None

    def _put(self, pin: complex, box: Box, zoom: int, *markup: str) -> None:
        for other in self.taken:
            if other >= zoom:
                self.taken[other] |= box.cells(pin * other)
        self.layers[zoom].append(moved(pin, tag("g", *markup, class_="label")))

    def name(self, road: Line, avoid: Cells) -> None:
        """Along the street and off other roads, if that can be had at some zoom."""
        words = shortened(road.street.name, NAME, 210) + " (existing)" * road.street.existing
        for zoom in self.zooms:
            best, least = None, 4 if zoom < self.zooms[-1] or len(self.lines) > 40 else math.inf
            for pin, box in self._beside(road, text_width(words, NAME) + 4, zoom):
                if cells := self._free(pin, box, zoom):
                    crowding = len(cells & self.roads(zoom)) + len(cells & avoid) * (zoom == 1) / 20
                    best, least = ((pin, box), crowding) if crowding < least else (best, least)
                    if not crowding:
                        break
            if best:
                return self._put(*best, zoom, _written(words, best[1], font_size=NAME, font_weight=600))
        return None

    def _beside(self, road: Line, length: float, zoom: int) -> Iterator[tuple[complex, Box]]:
        """From the street's middle outwards, and last of all overhanging a dead end."""
        sheet, whole = self.sheet, road.end - road.start
        reach, half = min(length / 2 / sheet.scale / zoom, whole / 2), sheet.width_of(road.street) / 2
        for step in (5, 4, 6, 3, 7, 2, 8, 1, 9, 0, 10) if whole > 2.2 * reach else (5,):
            chainage = road.start + reach + (whole - 2 * reach) * step / 10
            first, middle, last = (sheet(road.at(chainage + along)) for along in (-reach, 0, reach))
            direction = _upright(last - first)
            for side in (-1j * direction, 1j * direction):
                hollow = max(((first + last) / 2 - middle) / side * zoom, 0j, key=lambda rise: rise.real).real
                yield middle + side * half, Box(side * (10 + hollow), length, NAME + 1, direction)
        for chainage, way in ((road.end, 1), (road.start, -1)):
            if self._is_loose(road, chainage):
                onward = road.direction(chainage).conjugate() * way
                tip = sheet(road.at(chainage)) + onward * (road.street.turning_radius or 0) * sheet.scale
                clear = max(half, (road.street.turning_radius or 0) * sheet.scale)
                for side in (-1j * onward, 1j * onward):
                    yield (
                        tip + side * clear,
                        Box(
                            side * 9 - onward * min(length / 2, whole * sheet.scale * zoom - length / 2 - 4),
                            length,
                            NAME + 1,
                            _upright(onward),
                        ),
                    )
                yield tip, Box(onward * (length / 2 + 5), length, NAME + 1, _upright(onward))

    def _is_loose(self, road: Line, chainage: float) -> bool:
        """A name that ran on past any other end would seem to belong to the street that it meets."""
        end = road.at(chainage)
        return not any(
            other.shape.dwithin(shapely.Point(end.real, end.imag), 12) for other in self.lines if other is not road
        )

    def marker(self, mark: Mark, pin: complex, links: bool, zooms: Sequence[int], first: bool) -> bool:
        """It takes the nearest clear spot, with a leader back to its place. The first of its number looks farthest."""
        colour = COLOURS[mark.finding.outcome]
        for zoom in zooms:
            rings = 4 if first else 3 if zoom == self.zooms[-1] else 2
            around = (
                cmath.rect(MARKER * ring, turn * math.tau / 8 + ring) for ring in range(1, rings) for turn in range(8)
            )
            for spot in (0j, *around):
                if self._free(pin, box := Box(spot, MARKER - 3, MARKER - 3), zoom):
                    leader = line((0j, spot), colour, 1.2) + tag("circle", r=2.2, fill=colour) if spot else ""
                    self.leaders[zoom] += [moved(pin, tag("g", leader, class_="label"))] if leader else []
                    self._put(pin, box, zoom, moved(spot, mark.badge(links)))
                    return True
        return False

    def chainage(self, road: Line, chainage: float, zoom: int) -> None:
        words, across = number(road.street.as_drawn(chainage)), road.direction(chainage).conjugate() * 1j
        length = text_width(words, SMALL)
        for side in (across, -across):
            pin = self.sheet(road.at(chainage)) + side * self.sheet.width_of(road.street) / 2
            box = Box(side * (length / 2 + 6), length, SMALL, _upright(side))
            if (cells := self._free(pin, box, zoom)) and cells.isdisjoint(self.roads(zoom)):
                tick = line((0j, side * 4), FAINT, 0.9)
                return self._put(pin, box, zoom, tick, _written(words, box, halo=False, font_size=SMALL, fill=FAINT))
        return None

    def lot(self, name: str, pin: complex, room: float) -> None:
        """Once the lot is large enough to hold its name."""
        box = Box(0j, text_width(words := shortened(name, SMALL, 60), SMALL), SMALL)
        for zoom in self.zooms:
            if room * zoom > max(box.length + 8, 26) and self._free(pin, box, zoom):
                return self._put(pin, box, zoom, _written(words, box, halo=False, font_size=SMALL, fill="#5a6b48"))
        return None


def _upright(direction: complex) -> complex:
    return cmath.rect(1, cmath.phase(direction if direction.real >= 0 else -direction))


def _written(words: str, box: Box, halo: bool = True, **style: object) -> str:
    place = (
        f"translate({box.centre.real:.1f} {box.centre.imag:.1f}) rotate({math.degrees(cmath.phase(box.direction)):.1f})"
    )
    size = {"x": -box.length / 2, "y": -box.height / 2, "width": box.length, "height": box.height}
    backing = tag("rect", rx=3, fill=PAPER, fill_opacity="0.75", **size) if halo else ""
    return tag("g", backing, text(words, y=box.height * 0.33, text_anchor="middle", **style), transform=place)
