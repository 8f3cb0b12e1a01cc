"""The speed that a street's layout allows, against the speed that it is designed for."""

from collections.abc import Sequence

from engineering.drawings.chart import Chart, key
from engineering.drawings.figure import Figure
from engineering.drawings.marks import Mark
from engineering.drawings.streets import StreetFacts
from engineering.drawings.svg import INK, line
from engineering.study.speed import stepped
from engineering.wording import number

DESIGN, HELD = "#0b5c8a", "#8a5100"


def speed_profile(street: StreetFacts, marks: Sequence[Mark] = (), links: bool = False) -> Figure | None:
    speeds, design, held = street.speeds, street.fact("design_speed"), street.fact("held_speed")
    if not speeds or design is None:
        return None
    limits = [(design, f"Design speed, {number(design)} km/h", DESIGN, "6 3")]
    if held is not None and held != design:
        limits.append((held, f"Speed to be held, {number(held)} km/h", HELD, "2 2"))
    highest = max(*(speed for _, speed in speeds), *(limit[0] for limit in limits))
    chart = Chart(street.data, *street.extent, 0, (highest // 10 + 1) * 10, 24, 92, links)
    own = [m for m in marks if m.finding.street == street.name and m.finding.check in ("leg_length", "device_speed")]
    layers = (
        *chart.shading(own),
        *chart.axes("Speed, km/h"),
        *(
            line((chart.at(c, value) for c in street.extent), ink, 1.3, stroke_dasharray=dashes)
            for value, _, ink, dashes in limits
        ),
        line((chart.at(*point) for point in speeds), INK, 1.8, stroke_linejoin="round"),
        *chart.markers(own, 12),
        *key(
            122,
            [
                ("Speed allowed by the layout", INK, 1.8, "none"),
                *((name, ink, 1.3, dashes) for _, name, ink, dashes in limits),
            ],
        ),
    )
    rows = [
        (leg.place.capitalize(), number(stepped(max(inside))), number(design), leg.result, leg.outcome.label)
        for leg in sorted(street.checks("leg_length"), key=lambda leg: leg.extent or ())
        if leg.extent and (inside := [v for c, v in speeds if leg.extent[0] - 0.01 <= c <= leg.extent[1] + 0.01])
    ]
    return Figure(
        "Speed profile",
        chart.framed("Speed profile", 130, *layers),
        "Read back from the standard's table of leg lengths, up to its highest. Figures are rounded up to 5 km/h.",
        ("Leg", "Fastest, km/h", "Design speed, km/h", "Its length", "Outcome"),
        rows,
    )
