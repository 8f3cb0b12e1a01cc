"""Streets as a driver meets them: alignments joined end to end, measured along one chainage."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from engineering.geometry.network import end_chainage
from engineering.proposal import End, Join, Proposal

_OTHER: dict[End, End] = {"start": "end", "end": "start"}


@dataclass(frozen=True, slots=True)
class Stretch:
    """One street's part of a route."""

    street: str
    offset: float
    forwards: bool
    extent: tuple[float, float]
    deflection: float
    """Degrees turned on entering from the stretch before."""

    @property
    def length(self) -> float:
        return self.extent[1] - self.extent[0]

    def along(self, chainage: float) -> float:
        return self.offset + (chainage - self.extent[0] if self.forwards else self.extent[1] - chainage)

    def chainage(self, along: float) -> float:
        """The street's own chainage, held to its ends."""
        inside = min(max(along - self.offset, 0.0), self.length)
        return self.extent[0] + inside if self.forwards else self.extent[1] - inside

    def end_chainage(self, last: bool) -> float:
        return end_chainage("end" if last == self.forwards else "start", self.extent)


@dataclass(eq=False)
class Route:
    stretches: dict[str, Stretch] = field(default_factory=dict)
    length: float = 0.0

    def stretch_at(self, along: float) -> Stretch:
        stretches = list(self.stretches.values())
        return next((s for s in stretches if along <= s.offset + s.length), stretches[-1])


def routes(proposal: Proposal, extents: Mapping[str, tuple[float, float]]) -> dict[str, Route]:
    """Each street's route. A new street and an existing one are never the same route."""
    existing = {street.name for street in proposal.streets if street.existing}
    onward: dict[tuple[str, End], tuple[str, End, Join]] = {}
    for join in proposal.joins:
        first, second = join.places
        if (first[0] in existing) == (second[0] in existing) and first not in onward and second not in onward:
            onward[first], onward[second] = (*second, join), (*first, join)
    found: dict[str, Route] = {}
    for name in extents:
        if name not in found:
            route = _walk(*_first_end(name, onward), onward, extents)
            found |= dict.fromkeys(route.stretches, route)
    return found


def _first_end(name: str, onward: Mapping[tuple[str, End], tuple[str, End, Join]]) -> tuple[str, End]:
    end: End = "start"
    seen = {name}
    while (name, end) in onward and onward[name, end][0] not in seen:
        name, entered, _ = onward[name, end]
        end = _OTHER[entered]
        seen.add(name)
    return name, end


def _walk(
    name: str,
    end: End,
    onward: Mapping[tuple[str, End], tuple[str, End, Join]],
    extents: Mapping[str, tuple[float, float]],
) -> Route:
    route, deflection = Route(), 0.0
    while name not in route.stretches:
        stretch = route.stretches[name] = Stretch(name, route.length, end == "start", extents[name], deflection)
        route.length += stretch.length
        if following := onward.get((name, _OTHER[end])):
            name, end, deflection = following[0], following[1], following[2].deflection
    return route
