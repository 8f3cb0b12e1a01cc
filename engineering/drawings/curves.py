"""A table of one figure against an interpolated key, such as the warrant curves, as a graph."""

from collections import defaultdict

from engineering.drawings.svg import drawing, path_data, tag, text
from engineering.drawings.swept import INKS
from engineering.rulebook.cells import written
from engineering.rulebook.tables import Table
from engineering.wording import number, words

WIDTH, HEIGHT, LEFT, BOTTOM, RIGHT, TOP = 720, 320, 56, 46, 170, 28


def draw_curves(table: Table) -> str | None:
    if len(table.columns) != 1 or not table.keys or table.keys[-1].between != "interpolate":
        return None
    curves: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for *others, x, y in (row.values for row in table.flat_rows):
        if isinstance(x, float) and isinstance(y, float):
            curves[", ".join(f"{words(k.name)} {written(v)}" for k, v in zip(table.keys, others, strict=False))].append(
                (x, y)
            )
    if not curves:
        return None
    widest, tallest = (max(max(point[axis] for points in curves.values() for point in points), 1e-6) for axis in (0, 1))

    def at(x: float, y: float) -> complex:
        return complex(
            LEFT + (WIDTH - LEFT - RIGHT) * x / widest, HEIGHT - BOTTOM - (HEIGHT - BOTTOM - TOP) * y / tallest
        )

    layers = list[str]()
    for x, y in ((widest * step / 4, tallest * step / 4) for step in range(5)):
        layers.append(
            tag(
                "path", d=path_data((at(x, 0), at(x, tallest))) + path_data((at(0, y), at(widest, y))), stroke="#dcdad0"
            )
        )
        layers.append(text(number(x), x=at(x, 0).real, y=HEIGHT - BOTTOM + 16, text_anchor="middle"))
        layers.append(text(number(y), x=LEFT - 6, y=at(0, y).imag + 4, text_anchor="end"))
    for position, (name, points) in enumerate(curves.items()):
        ink, dashes = INKS[position % len(INKS)], "6 3" if position // len(INKS) % 2 else "none"
        layers.append(
            tag(
                "path",
                d=path_data(at(*point) for point in sorted(points)),
                fill="none",
                stroke=ink,
                stroke_width=2,
                stroke_dasharray=dashes,
            )
        )
        layers.append(
            tag(
                "path",
                d=f"M{WIDTH - RIGHT + 14} {TOP + 18 * position}h18",
                stroke=ink,
                stroke_width=2,
                stroke_dasharray=dashes,
            )
        )
        layers.append(text(name, x=WIDTH - RIGHT + 38, y=TOP + 18 * position + 4))
    along, up = table.keys[-1], table.columns[0]
    layers += (
        text(f"{words(up.name)}, {up.unit}", x=8, y=16),
        text(f"{words(along.name)}, {along.unit}", x=LEFT, y=HEIGHT - 8),
    )
    return drawing(WIDTH, HEIGHT, f"Graph of {table.title}", *layers, font_size=12)
