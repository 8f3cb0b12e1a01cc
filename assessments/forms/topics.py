"""The pages on which a design is described, and which of their questions the standards need answered."""

from collections.abc import Iterable
from dataclasses import dataclass

from engineering.frozen import Frozen
from engineering.measures import MEASURES
from engineering.proposal import highway, land, site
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
    headings: tuple[tuple[str, str], ...] = ()
    """For a topic with many questions about few things: each field, after the heading that it comes under."""


def _headed(slug: str, title: str, lead: str, owner: str, parts: dict[str, str]) -> Topic:
    """`parts` gives the fields under each heading, parted by spaces."""
    headings = tuple((heading, name) for heading, names in parts.items() for name in names.split())
    return Topic(slug, title, lead, owner, tuple(name for _, name in headings), headings)


def _group(name: str, model: type[Frozen]) -> str:
    return " ".join(f"{name}.{field}" for field in model.model_fields)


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
        "pavement",
        "Pavement and paths",
        "The surface, and what runs beside it.",
        "streets",
        ("pavement", "crossfall_change", "shoulder_width", "footpath_crossfall", "bicycle_lane_width"),
    ),
    Topic(
        "speed",
        "Speed and traffic",
        "What each street carries, and what slows it.",
        "streets",
        (
            "setting",
            "design_speed",
            "bus_route",
            "bus_stop_spacing",
            "state_road",
            "access_controlled",
            "devices",
            "uses",
            "access_grade",
            "house_distance",
        ),
    ),
    Topic(
        "slow-points",
        "Slow points",
        "Give the dimensions that each one has.",
        "streets.devices",
        ("speed", "lanes", "width", "clear_width", "height", "ramp", "sight_path", "cycle_gap"),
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
            "parking_space_length",
            "parking_space_width",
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
        ("control", "kerb_radius", "truncation", "entry_width", "approach_speed", "crossfall_change", "turns_stop"),
    ),
    _headed(
        "state-road",
        "State road",
        "For each intersection on a state road. Skip any part that it does not have.",
        "intersections",
        {
            "The major road": "speed major_lanes major_grade tangent_distance shoulder_width kerb_offset constrained",
            "Peak hour flows": _group("flows", highway.Flows),
            "Turn treatments": "right_turn left_turn splitter_island right_turn_lane_width "
            "adjacent_lane_width left_turn_width width_between_kerbs",
            "Sight distance": _group("sight", highway.SightDistances),
            "An upgrade to be costed": _group("upgrade", highway.Upgrade),
            "Acceleration lane": _group("acceleration_lane", highway.AccelerationLane),
            "Two-way right-turn lane": _group("two_way_lane", highway.TwoWayLane),
            "Island": _group("island", highway.Island),
            "Signals": f"{_group('median', highway.Median)} {_group('pedestrians', highway.Pedestrians)} "
            "service_road_distance bicycle_storage_length",
            "Constrained left turn": _group("constrained_left_turn", highway.ConstrainedLeftTurn),
        },
    ),
    Topic(
        "lots",
        "Lots",
        "Fill in only the lots that differ from what the drawing shows, or that hold more than the usual use.",
        "lots",
        ("street", "uses", "bedrooms", "parking_spaces", "accesses", "crossing_width"),
    ),
    Topic(
        "geometry",
        "Geometry",
        "For streets that are in no design file. Give a plan, or at least a length. Clear a row to remove it.",
        "streets.typed",
        ("name", "length", "start_chainage", "plan", "profile", "ground", "station_equations"),
    ),
    Topic(
        "meetings",
        "Where streets meet",
        "For streets that are in no design file.",
        "intersections.typed",
        ("major", "minor", "chainage", "side", "minor_end", "minor_chainage", "angle"),
    ),
    Topic(
        "joins",
        "End to end",
        "Only for two streets that meet end to end and carry on as one.",
        "joins.typed",
        ("first", "first_end", "second", "second_end", "deflection"),
    ),
    Topic(
        "listed-lots",
        "Listed lots",
        "Only for lots that are not drawn, and whose place matters. A street's uses cover the rest.",
        "lots.typed",
        ("name", "street", "chainage", "frontage", "area", "boundary"),
    ),
    Topic("paths", "Paths", "Paths that run away from the streets.", "paths", tuple(land.Path.model_fields)),
    Topic(
        "attractions",
        "Attractions",
        "Places that draw trips. With none, traffic takes the shortest way out.",
        "attractions",
        tuple(land.Attraction.model_fields),
    ),
    _headed(
        "site",
        "Site",
        "What will be built, and how vehicles get in, park and deliver.",
        "site",
        {
            "The development": "uses building_class",
            "Parking": _group("parking", site.Parking),
            "Access": _group("access", site.Access),
            "Servicing": f"service_vehicle {_group('refuse', site.Refuse)}",
            "The site today": "area title_reference zone existing_use surroundings",
            "Public transport": _group("public_transport", site.PublicTransport),
        },
    ),
    Topic("roads", "Roads", "The frontage road, and any others nearby.", "site.roads", tuple(site.Road.model_fields)),
    Topic(
        "rates",
        "Own rates",
        "Only for a use that the council has no rate for. The report marks each as yours, for the engineer to accept.",
        "site.rates",
        tuple(site.Rate.model_fields),
    ),
    PATHS := Topic(
        "swept-paths",
        "Swept paths",
        "Click on the plan, or type coordinates in metres.",
        "site",
        ("kerbs", "manoeuvres.vehicle"),
    ),
    CLAIMS := Topic(
        "claims",
        "Claims",
        "The figures that a consultant's report states. For something provided, such as parking, give what the "
        "report says is required.",
        "claims",
        ("check", "value", "subject", "working"),
    ),
)


def topic_for(field: str) -> Topic | None:
    """The page that holds a field, given as streets.verge_width."""
    if field == "intersections":
        return TOPICS[0]
    if field in ("streets.length", "intersections.chainage", "intersections.side", "intersections.angle", "lots.area"):
        field = f"{field.partition('.')[0]}.typed"
    if whole := next((topic for topic in TOPICS if topic.owner == field), None):
        return whole
    return next((topic for topic in TOPICS if any(f"{topic.owner}.{name}" == field for name in topic.fields)), None)


def fields_behind(clause: Clause) -> list[str]:
    """The fields that a clause's measure reads, its own first, each as a finding would name it."""
    measure = MEASURES[clause.measure]
    kind = measure.subject.kind
    if kind == "manoeuvre":
        return ["site.kerbs"]
    owner = kind if kind == "site" else f"{kind}s"
    return [f"{owner}.{part}{name}" for name in (measure.name, *measure.reads) for part in ("", "curves.")]


def needed_fields(rulebooks: Iterable[Rulebook], settings: Iterable[str]) -> set[tuple[str, str]]:
    """The fields read by any clause that can apply in these settings, each with the kind of subject that it is of."""
    settings = set(settings)
    needed = set()
    for rulebook in rulebooks:
        for clause in rulebook.clauses:
            if "setting" not in clause.where or any(map(clause.where["setting"].holds, settings)):
                subject = MEASURES[clause.measure].subject
                fields = _FIELD_OF_FACT | subject.given_paths
                needed |= {(subject.kind, fields.get(name, name)) for name in _names(rulebook, clause)}
    if ("intersection", "state_road") in needed:
        needed.add(("street", "state_road"))
    if ("intersection", "access_controlled") in needed:
        needed.add(("street", "access_controlled"))
    return needed | {("lot", "uses")}


def _names(rulebook: Rulebook, clause: Clause) -> Iterable[str]:
    yield from (clause.measure, *MEASURES[clause.measure].reads, *clause.where)
    yield from (name for exception in clause.unless for name in exception)
    for limit in filter(None, (clause.limit, clause.absolute)):
        for table, _, column in (reference.partition(".") for reference in limit.references):
            yield from rulebook.lookups[table].keys if column else (table,)
