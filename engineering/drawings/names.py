"""Placing street names on the plan, clear of one another and, where there is room, of roads and markers."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engineering.drawings.sheet import FOOT, PAPER, WIDTH, Sheet
from engineering.drawings.svg import INK, tag, text
from engineering.geometry.plan import Alignment
from engineering.proposal import Street

LETTER, LINE, LONGEST = 6.9, 14.0, 30


@dataclass(frozen=True)
class _Label:
    name: str
    centre: complex
    direction: complex

    @property
    def letters(self) -> NDArray[np.complex128]:
        return np.asarray(
            self.centre + self.direction * LETTER * np.linspace(-0.5, 0.5, len(self.name) // 2 + 2) * len(self.name)
        )

    def touches(self, points: NDArray[np.complex128], distance: float) -> int:
        near = points[np.abs(points - self.centre) < len(self.name) * LETTER / 2 + distance]
        return int((np.abs(near[:, None] - self.letters) < distance).any(axis=0).sum())

    def svg(self) -> str:
        style = {"y": 4.3, "text_anchor": "middle", "font_size": 12.5, "font_weight": 600}
        halo = text(
            self.name, fill=PAPER, stroke=PAPER, stroke_width=3.5, stroke_linejoin="round", aria_hidden="true", **style
        )
        place = f"translate({self.centre.real:.1f} {self.centre.imag:.1f})"
        turn = f"rotate({math.degrees(cmath.phase(self.direction)):.1f})"
        return tag("g", halo, text(self.name, fill=INK, **style), transform=f"{place} {turn}")


def street_names(
    sheet: Sheet, streets: list[tuple[Street, Alignment]], markers: list[complex], taken: list[complex]
) -> Iterator[str]:
    """The longest streets choose first, and a name with no room at all is left off. `taken` gains their places."""
    roads = np.array(
        [sheet(a.point_at(c)) for _, a in streets for c in np.arange(a.start, a.end, 6 / sheet.scale).tolist()]
    )
    marked = np.array(markers, dtype=complex)
    for street, alignment in sorted(streets, key=lambda pair: -pair[1].length):
        used, best, least = np.array(taken, dtype=complex), None, math.inf
        for label in _candidates(sheet, street, alignment):
            letters = label.letters
            on_sheet = (
                (np.abs(letters.real - WIDTH / 2) < WIDTH / 2 - 4)
                & (letters.imag > 8)
                & (letters.imag < sheet.height - FOOT)
            )
            if on_sheet.all() and not label.touches(used, LINE):
                crowding = 2 * label.touches(roads, sheet.width_of(street) / 2 + 7.5) + label.touches(marked, LINE)
                if crowding < least:
                    best, least = label, crowding
                if not crowding:
                    break
        if best:
            taken += best.letters.tolist()
            yield best.svg()


def _candidates(sheet: Sheet, street: Street, alignment: Alignment) -> Iterator[_Label]:
    """Along the street from its middle outwards, and last of all level beside it."""
    name = street.name if len(street.name) <= LONGEST else f"{street.name[: LONGEST - 1]}…"
    name += " (existing)" * street.existing
    half, offset = len(name) * LETTER / 2, sheet.width_of(street) / 2 + 9
    reach = min(half / sheet.scale, alignment.length / 2)
    for step in (5, 4, 6, 3, 7, 2, 8, 1, 9, 0, 10):
        chainage = alignment.start + reach + (alignment.length - 2 * reach) * step / 10
        first, middle, last = (sheet(alignment.point_at(chainage + along)) for along in (-reach, 0, reach))
        direction = cmath.rect(1, cmath.phase(last - first if last.real >= first.real else first - last))
        for side in (-1j * direction, 1j * direction):
            bulge = ((middle - (first + last) / 2) / side).real
            yield _Label(name, (first + last) / 2 + side * (offset + max(bulge, 0)), direction)
    middle = sheet(alignment.point_at((alignment.start + alignment.end) / 2))
    yield from (_Label(name, middle + side * (half + offset), 1) for side in (1, -1))
