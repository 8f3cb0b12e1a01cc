"""A site's driveway, and the ways to it on foot and by public transport."""

from collections.abc import Iterator
from functools import partial
from itertools import accumulate

from engineering.measures.given import as_given, register_field
from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.proposal.site import Ramp
from engineering.rulebook.tables import as_tuple
from engineering.study import SiteSubject
from engineering.wording import listed, number, words

register_field(SiteSubject, "access.distance_from_kerb_tangent", "driveway_location")
register_field(SiteSubject, "access.sight_distance", "driveway_sight_distance")
register_field(SiteSubject, "access.turns", "driveway_turns")
register_field(SiteSubject, "access.pedestrians", "pedestrian_access")
register_field(SiteSubject, "public_transport.stop_distance", "stop_distance", only_with="public_transport")


@measure(
    SiteSubject,
    "Driveway width",
    "m",
    facts={"passing_width": "What the design cars take side by side, each with its clearance"},
    tables=("swept_paths.clearance", "swept_paths.passing_cars", "vehicles.width"),
    reads=("access.width", "access.one_way"),
)
def driveway_width(site: SiteSubject) -> Iterator[Measurement]:
    """The width given, with what two cars need to pass on the straight. A one-way driveway takes the wider alone."""
    found, clearance = as_given(site, "access.width"), site.study.read("swept_paths", "clearance")
    names = site.study.read("swept_paths", "passing_cars")
    cars = sorted((site.study.read("vehicles", "width", vehicle=name), str(name)) for name in map(str, as_tuple(names)))
    cars = cars[-1:] if site.access.one_way else cars
    width = sum(each + 2 * clearance for each, _ in cars)
    sizes = listed(f"a {words(name)} car {number(each)} m wide" for each, name in cars)
    found.working = f"{found.working} It must take {sizes}, with {number(clearance)} m each side of each.".lstrip()
    found.facts = {"passing_width": width}
    yield found


def _ramps(site: SiteSubject) -> list[tuple[float, float, Ramp]]:
    ramps: tuple[Ramp, ...] = site.require("access.grades")
    return [
        (end - ramp.length, end, ramp) for end, ramp in zip(accumulate(r.length for r in ramps), ramps, strict=True)
    ]


@measure(
    SiteSubject,
    "Driveway grade",
    "%",
    facts={"from_boundary": "Metres from the boundary to the start of this grade"},
    reads=("access.grades",),
)
def driveway_grade(site: SiteSubject) -> Iterator[Measurement]:
    """The steepness of each length of the driveway."""

    def ease(position: int, grade: float, limit: float) -> Remedy:
        target = just_inside(abs(grade), limit)
        edit = site.edit(target if grade > 0 else -target, "access", "grades", position, "grade")
        return Remedy(f"Ease this length from {number(abs(grade))}% to {number(target)}%.", (edit,))

    for position, (start, end, ramp) in enumerate(_ramps(site)):
        working = (
            f"The driveway {'rises' if ramp.grade >= 0 else 'falls'} at {number(abs(ramp.grade))}% for "
            f"{number(ramp.length)} m."
        )
        yield Measurement(
            abs(ramp.grade), working, (start, end), partial(ease, position, ramp.grade), {"from_boundary": start}
        )


@measure(
    SiteSubject,
    "Change of driveway grade",
    "%",
    facts={"shape": "crest or sag"},
    tables=("driveway_grades.transition",),
    reads=("access.grades",),
)
def driveway_grade_change(site: SiteSubject) -> Iterator[Measurement]:
    """Each change of grade. A length shorter than a transition does not part the grades on either side of it."""
    ramps, transition = _ramps(site), site.study.read("driveway_grades", "transition")

    def soften(first: float, second: float, limit: float) -> Remedy:
        steps = int(abs(second - first) // (limit + 1e-9)) + 1
        grades = listed(f"{number(first + (second - first) * step / steps)}%" for step in range(1, steps))
        return Remedy(f"Put {number(transition)} m at {'each of ' * (steps > 2)}{grades} between them.")

    for position, (_, end, ramp) in enumerate(ramps[:-1]):
        near = [(start, other) for start, _, other in ramps[position + 1 :] if round(start - end, 2) < transition]
        for shape, sign in (("crest", -1), ("sag", 1)):
            start, other = max(near, key=lambda item: sign * item[1].grade)
            if (change := sign * (other.grade - ramp.grade)) > 0:
                working = f"The grade changes from {number(ramp.grade)}% to {number(other.grade)}%, a {shape}."
                yield Measurement(
                    change, working, (end, start), partial(soften, ramp.grade, other.grade), {"shape": shape}
                )
