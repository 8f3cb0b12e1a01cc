"""Small proposals, and short ways to assess them."""

import copy
import math

from engineering.assess import assess
from engineering.drawings.long_section import long_sections
from engineering.drawings.streets import Streets
from engineering.findings import worst_first
from engineering.proposal import Proposal, parse_proposal
from standards.shipped import shipped_editions

FIRST, LATEST = "queensland-streets@1993", "queensland-streets@1993-commentary"
MAIN_ROAD = {"name": "Main Road", "existing": True, "length": 2000}


def rulebook(name=LATEST):
    return next(edition.rulebook for edition in shipped_editions() if f"{edition.standard}@{edition.name}" == name)


def findings(data, edition=LATEST, **wanted):
    """Worst first, narrowed to those with the attributes given."""
    found = assess(parse_proposal(data), [rulebook(edition)]).findings
    return worst_first(f for f in found if all(getattr(f, name) == value for name, value in wanted.items()))


def finding(data, edition=LATEST, **wanted):
    (only,) = findings(data, edition, **wanted)
    return only


def street(name="A", street_class="access_street", **fields):
    return {"name": name, "class": street_class, **({} if "plan" in fields else {"length": 100}), **fields}


def meeting(major, minor, chainage, side="left", **fields):
    return {"major": major, "minor": minor, "chainage": chainage, "side": side, "angle": 90, **fields}


def off_main_road(first, *others, intersections=(), **fields):
    """A proposal whose first street leaves an existing road."""
    joined = [meeting("Main Road", first["name"], 1000), *intersections]
    return {"streets": [MAIN_ROAD, first, *others], "intersections": joined, **fields}


def placed(name, start, bearing, *elements, **fields):
    elements = [{"straight": item} if isinstance(item, int | float) else item for item in elements]
    return {"name": name, "plan": {"start": list(start), "bearing": bearing, "elements": elements}, **fields}


def bend(radius, degrees, **fields):
    """Degrees are positive to the right."""
    return {
        "arc": radius * math.radians(abs(degrees)),
        "radius": radius,
        "turn": "right" if degrees > 0 else "left",
        **fields,
    }


def rectangle(name, east, north, width, depth, **fields):
    corners = [[east, north], [east + width, north], [east + width, north + depth], [east, north + depth]]
    return {"name": name, "boundary": corners, **fields}


def remedied(data, edits):
    data = copy.deepcopy(data)
    for (*steps, last), value in edits:
        target = data
        for step in steps:
            by_name = isinstance(target, list) and isinstance(step, str)
            target = next(item for item in target if item["name"] == step) if by_name else target[step]
        target[last] = value
    return data


def long_section_of(street):
    return "".join(sheet.svg for sheet in long_sections(Streets(Proposal(streets=(street,))).by_name[street.name]))
