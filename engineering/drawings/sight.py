"""How far a driver can see along a street, each way, against how far they must."""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from engineering.drawings.chart import Chart, key
from engineering.drawings.figure import Figure
from engineering.drawings.marks import Mark
from engineering.drawings.streets import StreetFacts
from engineering.drawings.svg import INK, line, path_data, stroked
from engineering.geometry.sight import Chainages, sight_over_profile, sight_past_obstructions
from engineering.measures.sight_lines import clearance_inside
from engineering.study import Lacking, StreetSubject
from engineering.wording import number

CHECKS = ("crest_sight_distance", "horizontal_sight_distance")
REQUIRED, BACK = "#0b5c8a", "#7b868d"


def _clearances(street: StreetSubject) -> list[tuple[float, float]]:
    """Round each bend as its check takes it, and at each kink out to the boundary."""
    found = []
    for bend in street.bends:
        clearance, _ = clearance_inside(street, bend)
        count = 2 * min(math.ceil((bend.end - bend.start) / 8), 20) + 1
        found += [(chainage, clearance) for chainage in np.linspace(bend.start, bend.end, count).tolist()]
    if kinks := [segment.start for segment in street.alignment.segments if abs(segment.kink) > 0.01]:
        width, verge = street.data.carriageway_width, street.data.verge_width
        if width is None or verge is None:
            raise Lacking(street.missing("verge_width"))
        found += [(chainage, width / 2 + verge) for chainage in kinks]
    return found


def available(street: StreetFacts, eyes: Chainages, reach: float) -> tuple[list[Chainages], list[str]]:
    """Up the chainages and down them; and which of crests and bends could be allowed for."""
    seen, counted, subject = [np.full(len(eyes), reach)] * 2, list[str](), street.subject
    if subject is None:
        return seen, counted
    eye, target = (subject.study.find("sight_heights", name) for name in ("eye", "target"))
    if street.profile.tangents and not street.profile.reversals and eye and target is not None:
        seen = [sight_over_profile(street.profile, eyes, (eye, target), reach, way) for way in (1, -1)]
        counted.append("crests")
    with suppress(Lacking):
        clear = _clearances(subject)
        past = (sight_past_obstructions(subject.through, eyes, clear, reach, way) for way in (1, -1))
        seen = list(map(np.minimum, seen, past))
        counted.append("bends")
    return seen, counted


def sight_distances(street: StreetFacts, marks: Sequence[Mark] = (), links: bool = False) -> Figure | None:
    subject, speed = street.subject, street.fact("tabled_speed")
    required = subject and speed and subject.study.find("sight_distances", "sight", design_speed=speed)
    checks = [f for f in street.checks(*CHECKS) if f.extent and isinstance(f.limit, int | float)]
    if not (required and checks):
        return None
    limits = [(finding.extent, float(finding.limit or 0)) for finding in checks if finding.extent]
    reach, eyes = 2 * max(required, *(limit for _, limit in limits)), np.linspace(*street.extent, 200)
    (ahead, back), counted = available(street, eyes, reach)
    if not counted:
        return None
    chart = Chart(street.data, *street.extent, 0, reach * 1.04, 24, 92, links)
    own = [mark for mark in marks if mark.finding.street == street.name and mark.finding.check in CHECKS]
    entries = (
        ("Available, up chainage", INK, 1.8, "none"),
        ("Down chainage", BACK, 1.4, "2 2"),
        (f"Required at {number(speed or 0)} km/h", REQUIRED, 1.3, "6 3"),
        ("Required by each check", REQUIRED, 3.0, "none"),
    )
    layers = (
        *chart.shading(own),
        *chart.axes("Sight distance, m"),
        line((chart.at(chainage, required) for chainage in street.extent), REQUIRED, 1.3, stroke_dasharray="6 3"),
        stroked(
            "".join(
                path_data((chart.at(first, limit) - 2, chart.at(last, limit) + 2)) for (first, last), limit in limits
            ),
            REQUIRED,
            3,
        ),
        line(map(chart.at, eyes, back), BACK, 1.4, stroke_dasharray="2 2"),
        line(map(chart.at, eyes, ahead), INK, 1.8, stroke_linejoin="round"),
        *chart.markers(own, 12),
        *key(122, entries),
    )
    caption = (
        f"Plotted at the driver, up to {number(reach)} m. Each bar is a check's limit, for the speed in its working."
    )
    if absent := [kind for kind in ("crests", "bends") if kind not in counted]:
        caption += f" It takes no account of {absent[0]}, for want of information, so it may be less than is drawn."
    rows = [
        (f.place.capitalize(), f.title, f.result, f.outcome.label) for f in sorted(checks, key=lambda f: f.extent or ())
    ]
    return Figure(
        "Sight distance",
        chart.framed("Sight distance", 130, *layers),
        caption,
        ("Place", "Check", "Available and required", "Outcome"),
        rows,
    )
