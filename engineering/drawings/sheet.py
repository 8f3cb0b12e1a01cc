from collections.abc import Sequence

from engineering.proposal import Street

WIDTH, MARGIN, FOOT = 720, 30, 34
TALLEST, SHORTEST = 720, 220
PAPER = "#fbfaf6"
UNKNOWN_WIDTH = 5.0
"""Metres at which a street with no carriageway width is drawn."""


class Sheet:
    """Fits the map to the drawing, north up."""

    def __init__(self, points: Sequence[complex], largest_scale: float = 6) -> None:
        low = complex(min(p.real for p in points), min(p.imag for p in points))
        size = complex(max(p.real for p in points), max(p.imag for p in points)) - low
        self.scale = min(
            (WIDTH - 2 * MARGIN) / max(size.real, 1), (TALLEST - 2 * MARGIN - FOOT) / max(size.imag, 1), largest_scale
        )
        self.height = max(round(size.imag * self.scale) + 2 * MARGIN + FOOT, SHORTEST)
        self._middle, self._centre = low + size / 2, complex(WIDTH / 2, (self.height - FOOT) / 2)

    def __call__(self, point: complex) -> complex:
        return self._centre + (point - self._middle).conjugate() * self.scale

    def ground(self, spot: complex) -> complex:
        return self._middle + ((spot - self._centre) / self.scale).conjugate()

    def width_of(self, street: Street) -> float:
        return max((street.carriageway_width or UNKNOWN_WIDTH) * self.scale, 2)
