"""The pages on which a design is described, and which of their questions the standards need answered."""

from collections.abc import Iterable
from dataclasses import dataclass

from engineering.measures import MEASURES
from engineering.rulebook import Clause, Rulebook

ALWAYS_ASKED = {"existing", "class", "setting", "street"}
_FIELD_OF_FACT = {"crossfall_sense": "superelevation", "angle_parking": "parking_layout"}


@dataclass(frozen=True)
class Topic:
    slug: str
    title: str
    lead: str
    owner: str
    """What each row is, as a finding's missing field names it."""
    fields: tuple[str, ...]


TOPICS = (
    Topic(
        "streets",
        "Streets",
        "Mark the streets that are already built. Give each new street its class and widths.",
        "streets",
        ("existing", "class", "carriageway_width", "verge_width", "reserve_width", "crossfall", "footpaths"),
    ),
    Topic(
        "kerbs",
        "Kerbs and verges",
        "The rest of each street's cross-section.",
        "streets",
        (
            "kerb",
            "crossfall_type",
            "average_reserve_width",
            "average_verge_width",
            "footpath_width",
            "dual_use_path_width",
            "verge_crossfall",
            "verge_parking_width",
        ),
    ),
    Topic(
        "speed",
        "Speed and traffic",
        "Leave the design speed empty to use the class's own.",
        "streets",
        ("setting", "design_speed", "bus_route", "devices", "uses", "access_grade", "house_distance"),
    ),
    Topic(
        "parking",
        "Parking and lanes",
        "Most streets need only their number of parking spaces.",
        "streets",
        (
            "parking_spaces",
            "indented_parking_spaces",
            "parking_layout",
            "parking_lanes",
            "parking_lane_width",
            "lot_frontage",
            "lanes",
            "average_lanes",
            "widened_length",
            "passing_places",
        ),
    ),
    Topic(
        "turning",
        "Turning areas",
        "For each street with a dead end.",
        "streets",
        ("turning_area", "turning_radius", "turning_entry_radius", "turning_approach_straight", "turning_clearance"),
    ),
    Topic(
        "curves",
        "Curves",
        "Only sharp curves need widening.",
        "streets.curves",
        ("widening", "superelevation", "sight_clearance"),
    ),
    Topic(
        "intersections",
        "Intersections",
        "Each was found from the centrelines.",
        "intersections",
        ("control", "kerb_radius", "truncation", "entry_width"),
    ),
    Topic(
        "lots",
        "Lots",
        "Fill in only the lots that differ from what the drawing shows, or that hold more than the usual use.",
        "lots",
        ("street", "uses", "bedrooms", "parking_spaces", "accesses", "crossing_width"),
    ),
)


def topic_for(field: str) -> Topic | None:
    """The page that holds a field, given as streets.verge_width."""
    owner, _, name = field.rpartition(".")
    if field == "intersections":
        return TOPICS[0]
    return next((topic for topic in TOPICS if topic.owner == owner and name in topic.fields), None)


def needed_fields(rulebooks: Iterable[Rulebook], settings: Iterable[str]) -> set[tuple[str, str]]:
    """The fields read by any clause that can apply in these settings, each with the kind of subject that it is of."""
    settings = set(settings)
    needed = set()
    for rulebook in rulebooks:
        for clause in rulebook.clauses:
            if "setting" not in clause.where or any(map(clause.where["setting"].holds, settings)):
                kind = MEASURES[clause.measure].subject.kind
                needed |= {(kind, _FIELD_OF_FACT.get(name, name)) for name in _names(rulebook, clause)}
    return needed | {("lot", "uses")}


def _names(rulebook: Rulebook, clause: Clause) -> Iterable[str]:
    yield from (clause.measure, *MEASURES[clause.measure].reads, *clause.where)
    for limit in filter(None, (clause.limit, clause.absolute)):
        for table, _, column in (reference.partition(".") for reference in limit.references):
            yield from rulebook.lookups[table].keys if column else (table,)
