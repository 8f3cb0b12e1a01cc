"""The probability of each length of queue at a site's entrance."""

import math
from collections.abc import Sequence
from contextlib import suppress

from engineering.drawings.figure import Figure
from engineering.drawings.svg import FAINT, INK, drawing, stroked, tag, text
from engineering.measures.site_queue import Queue, entrance_queue
from engineering.proposal import Proposal
from engineering.rulebook import OutsideTable, Rulebook
from engineering.study import Lacking, SiteSubject, Study
from engineering.wording import number, quantity

WIDTH, LEFT, TOP, BASE, MOST_BARS = 720, 120, 44, 140, 12


def queue_chart(proposal: Proposal, rulebooks: Sequence[Rulebook]) -> Figure | None:
    """None where the queue is not known, or has no bound and so no distribution."""
    for rulebook in (rulebook for rulebook in rulebooks if "queuing" in rulebook.lookups):
        with suppress(Lacking, OutsideTable):
            if site := proposal.site:
                study = Study(Proposal(site=site), rulebook)
                queue, space = entrance_queue(SiteSubject(study, site)), site.access and site.access.queue_space
                held = None if space is None else math.floor(space / study.read("queuing", "vehicle_length") + 1e-9)
                return None if math.isinf(queue.vehicles) else _figure(queue, held)
    return None


def _per_cent(share: float) -> str:
    return "<0.01%" if 0 < share < 0.00005 else f"{100 * share:.{2 if share < 0.01 else 1}f}%"


def _figure(queue: Queue, held: int | None) -> Figure:
    """With one server and random arrivals, n vehicles are there for a share (1 - ρ) ρⁿ of the time."""
    last = min(max(math.ceil(queue.vehicles) + 3, (held or 0) + 1, 4), MOST_BARS - 1)
    shares = [*((1 - queue.rho) * queue.rho**n for n in range(last)), queue.rho**last]
    rows = [
        (f"{n}{'+' * (n == last)}", _per_cent(share), _per_cent(queue.rho ** (n + 1)) if n < last else "–")
        for n, share in enumerate(shares)
    ]
    pitch, layers = (WIDTH - LEFT - 20) / len(shares), []
    for n, (share, (count, chance, longer)) in enumerate(zip(shares, rows, strict=True)):
        middle, height = LEFT + pitch * (n + 0.5), (BASE - TOP) * share / max(shares)
        fill = "#c3ccd2" if held is not None and n > held else "#4a5963"
        layers.append(
            tag(
                "rect",
                x=middle - pitch * 0.3,
                y=BASE - height,
                width=pitch * 0.6,
                height=height,
                fill=fill,
                stroke=INK,
                stroke_width=0.6,
            )
        )
        layers += (
            text(words, x=middle, y=y, text_anchor="middle")
            for words, y in ((chance, BASE - height - 5), (count, BASE + 17), (longer, BASE + 36))
        )
    layers += (
        text(words, x=12, y=y, fill=FAINT)
        for words, y in (("Probability", TOP + 10), ("Vehicles", BASE + 17), ("Longer than this", BASE + 36))
    )
    layers.append(stroked(f"M{LEFT} {BASE}H{WIDTH - 20}", INK, 0.8))
    if held is not None and held < last:
        x = LEFT + pitch * (held + 1)
        side = {"x": x + 6} if x < WIDTH - 260 else {"x": x - 6, "text_anchor": "end"}
        layers += (
            stroked(f"M{x:.1f} 10V{BASE}", INK, 1.2, stroke_dasharray="5 3"),
            text(f"The space given holds {quantity(held, 'vehicles')}", y=19, font_weight=600, **side),
        )
    caption = (
        f"In the busiest hour, with ρ = {queue.rho:.3f}. The design queue, exceeded "
        f"{number(100 - queue.percentile)}% of the time, is {quantity(round(queue.vehicles, 2), 'vehicles')}."
    )
    svg = drawing(WIDTH, BASE + 48, "The probability of each queue length", *layers, font_size=12)
    return Figure("Queue at the entrance", svg, caption, ("Vehicles", "Probability", "Probability of more"), rows)
