"""An alignment's design gradeline and ground line."""

import re

import shapely

from engineering.errors import InputError
from engineering.readers.landxml.document import Document, Node, fault, name_of, numbers
from engineering.wording import listed

GROUND_ERROR = 0.02
"""Metres by which the ground line may be simplified."""


def read_profile(document: Document, alignment: Node, name: str) -> list[list[float]] | None:
    """The design gradeline: as chosen, or the first that is not existing ground, a kerb's or a drain's."""
    profiles: dict[str, Node] = {}
    for position, profile in enumerate(alignment.iterfind("Profile/ProfAlign"), 1):
        if any(node.tag != "Feature" for node in profile):
            title = name_of(profile, f"Profile {position}")
            profiles[f"{title} ({position})" if title in profiles else title] = profile
    if not profiles:
        return None
    chosen = min(profiles, key=lambda title: (_is_ground(title, profiles[title]), _is_beside(title, name)))
    if len(profiles) > 1:
        chosen = document.ask(f"profile:{name}", f"Design profile of {name}", tuple(profiles), chosen) or chosen
        others = listed((title for title in profiles if title != chosen), "or")
        document.note(f"{name} has several design profiles. {chosen} was read, and not {others}.")
    elif _is_ground(chosen, profiles[chosen]):
        document.note(f"The only profile of {name}, {chosen}, may be existing ground. It was read as the design.")
    nodes = [node for node in profiles[chosen] if node.tag != "Feature"]
    points = [_point(document, node) for node in nodes]
    return [
        [round(v, 6) for v in (*points[n], *_lengths(document, node, points[max(n - 1, 0) : n + 2]))]
        for n, node in enumerate(nodes)
    ]


def _words(title: str) -> set[str]:
    return set(re.findall(r"[a-z]+", title.lower()))


def _is_ground(title: str, profile: Node) -> bool:
    states = (node.get("state") for node in (profile, *profile.iterancestors("Profile")))
    named = _words(title) & {"existing", "ground", "natural", "eg", "ns", "ngl", "egl", "terrain"}
    designed = _words(title) & {"finish", "finished", "design", "proposed"}
    return next(filter(None, states), "proposed") != "proposed" or bool(named and not designed)


def _is_beside(title: str, street: str) -> bool:
    sides = {"left", "right", "lhs", "rhs", "kerb", "curb", "lip", "gutter", "ditch", "drain", "eop", "edge", "sewer"}
    return bool(sides & (_words(title) - _words(street)))


def read_ground(document: Document, alignment: Node) -> list[list[float]] | None:
    surface = min(
        alignment.iterfind("Profile/ProfSurf"), key=lambda s: s.get("state", "existing") != "existing", default=None
    )
    points = []
    for listing in () if surface is None else surface.iterfind("PntList2D"):
        try:
            values = numbers(listing)
            points += [
                (c * document.metre, z * document.height) for c, z in zip(values[::2], values[1::2], strict=True)
            ]
        except (InputError, ValueError):
            document.note(
                f"The ground line on line {listing.sourceline} is not in pairs of numbers, so it is not drawn."
            )
            return None
    if len(points) < 2:
        return None
    line = shapely.simplify(shapely.LineString(points), GROUND_ERROR, preserve_topology=False)
    return [[round(c, 3), round(z, 3)] for c, z in line.coords]


def _point(document: Document, node: Node) -> list[float]:
    values = numbers(node)
    if len(values) < 2:
        raise fault(node, "needs a station and an elevation")
    return [values[0] * document.metre, values[1] * document.height]


def _lengths(document: Document, node: Node, around: list[list[float]]) -> list[float]:
    """A curve's whole length and, if it is unsymmetrical, its length before the point."""
    if node.tag == "PVI":
        return []
    if node.tag not in ("ParaCurve", "CircCurve", "UnsymParaCurve"):
        raise fault(node, "is a kind of vertical geometry that Kerbline does not read")
    # At street grades a circular curve and a parabola of one length differ by under a millimetre.
    radius = document.length(node, "radius")
    if (
        radius
        and not document.length(node, "length")
        and len(around) == 3
        and around[0][0] < around[1][0] < around[2][0]
    ):
        first, second = ((b[1] - a[1]) / (b[0] - a[0]) for a, b in (around[:2], around[1:]))
        return [abs(radius * (second - first))]
    lengths = []
    for attribute in ("lengthIn", "lengthOut") if node.tag == "UnsymParaCurve" else ("length",):
        if (length := document.length(node, attribute)) is None:
            raise fault(node, f"has no {attribute}")
        lengths.append(abs(length))
    if len(lengths) == 2 and lengths[0] != lengths[1]:
        return [sum(lengths), lengths[0]] if min(lengths) > 0 else []
    return [sum(lengths)]
