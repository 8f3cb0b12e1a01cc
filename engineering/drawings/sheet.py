import math
from collections.abc import Sequence

from engineering.drawings.svg import INK, moved, tag, text
from engineering.proposal import Street

WIDTH, MARGIN, FOOT = 720, 30, 34
TALLEST, SHORTEST = 720, 220
UNKNOWN_WIDTH = 5.0
"""Metres at which a street with no carriageway width is drawn."""


class Sheet:
    """Fits the map to the drawing, north up."""

    def __init__(self, points: Sequence[complex], largest_scale: float = 6, tallest: int = TALLEST) -> None:
        low = complex(min(p.real for p in points), min(p.imag for p in points))
        size = complex(max(p.real for p in points), max(p.imag for p in points)) - low
        self.scale = min(
            (WIDTH - 2 * MARGIN) / max(size.real, 1), (tallest - 2 * MARGIN - FOOT) / max(size.imag, 1), largest_scale
        )
        self.height = max(round(size.imag * self.scale) + 2 * MARGIN + FOOT, SHORTEST)
        self._middle, self._centre = low + size / 2, complex(WIDTH / 2, (self.height - FOOT) / 2)

    def __call__(self, point: complex) -> complex:
        return self._centre + (point - self._middle).conjugate() * self.scale

    def ground(self, spot: complex) -> complex:
        return self._middle + ((spot - self._centre) / self.scale).conjugate()

    def shows(self, points: Sequence[complex]) -> bool:
        """Whether the box round some points reaches onto the sheet."""
        xs, ys = zip(*((spot.real, spot.imag) for spot in map(self, points)), strict=True)
        return bool(max(xs) > 0 and min(xs) < WIDTH and max(ys) > 0 and min(ys) < self.height - FOOT)

    def width_of(self, street: Street) -> float:
        return max((street.carriageway_width or UNKNOWN_WIDTH) * self.scale, 1.4)


def scale_bar(sheet: Sheet) -> str:
    power = 10 ** math.floor(math.log10(160 / sheet.scale))
    metres = max(step * power for step in (1, 2, 5) if step * power * sheet.scale <= 160.001)
    length = metres * sheet.scale
    return moved(
        complex(MARGIN, sheet.height - 20),
        tag("rect", width=float(length), height=5, fill="#fff", stroke=INK, stroke_width=0.8),
        tag("rect", width=length / 2, height=5, fill=INK),
        text(f"{metres:,} m", x=length + 7.0, y=6.5, font_size=12, fill=INK),
        data_scale=f"{sheet.scale:.6g}",
    )


def north_point(sheet: Sheet) -> str:
    return moved(
        complex(WIDTH - MARGIN, sheet.height - 16),
        tag("path", d="M0-13L6 7 0 3-6 7z", fill=INK),
        text("N", x=-14, y=6, text_anchor="middle", font_size=12, fill=INK),
    )
