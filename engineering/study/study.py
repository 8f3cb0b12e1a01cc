from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from engineering.geometry.layout import laid_out
from engineering.geometry.network import Network, end_chainage, minor_chainage
from engineering.geometry.routes import Route, routes
from engineering.proposal import Join, Proposal
from engineering.rulebook import Rulebook
from engineering.study.intersections import IntersectionSubject
from engineering.study.land import LayoutSubject, LotSubject, PathSubject
from engineering.study.site import ManoeuvreSubject, SiteSubject
from engineering.study.speed import SpeedProfile
from engineering.study.streets import StreetSubject
from engineering.study.subjects import Subject
from engineering.study.tracing import Missing, Tracer
from engineering.study.traffic import Traffic


class Study(Tracer):
    def __init__(self, proposal: Proposal, rulebook: Rulebook) -> None:
        super().__init__(rulebook)
        classed = {
            s.name: {"setting": s.setting or proposal.setting, "class": s.street_class}
            for s in proposal.streets
            if s.street_class
        }
        levels = {name: self.find("classes", "level", **keys) or 0.0 for name, keys in classed.items()}
        self.closed = {name for name, keys in classed.items() if self.find("classes", "frontage", **keys) is False}
        """Streets whose class allows no house to front them."""
        self.layout = laid_out(proposal, levels, self.closed)
        self.proposal = self.layout.proposal
        self.streets = {street.name: StreetSubject(self, street) for street in self.proposal.streets}
        self.intersections = [IntersectionSubject(self, *item) for item in enumerate(self.proposal.intersections)]

    @cached_property
    def subjects(self) -> dict[str, Sequence[Subject]]:
        settings: dict[str, list[StreetSubject]] = defaultdict(list)
        for street in self.streets.values():
            if not street.existing:
                settings[street.setting].append(street)
        return {
            "street": list(self.streets.values()),
            "intersection": self.intersections,
            "lot": [LotSubject(self, lot) for lot in self.proposal.lots],
            "site": [SiteSubject(self, self.proposal.site)] if self.proposal.site else [],
            "manoeuvre": self.manoeuvres,
            "path": [PathSubject(self, path) for path in self.proposal.paths],
            "layout": [LayoutSubject(self, name, streets, len(settings) == 1) for name, streets in settings.items()],
        }

    @cached_property
    def manoeuvres(self) -> list[ManoeuvreSubject]:
        site = self.proposal.site
        return [ManoeuvreSubject(self, site, position) for position in range(len(site.manoeuvres))] if site else []

    @cached_property
    def meeting_places(self) -> dict[str, list[float]]:
        """The chainages at which each street meets another. A street that meets none is left out."""
        ends = {s.name: (s.start_chainage, s.end_chainage or s.start_chainage) for s in self.proposal.streets}
        places: dict[str, list[float]] = defaultdict(list)
        for item in self.proposal.intersections:
            places[item.major] += [] if item.chainage is None else [item.chainage]
            places[item.minor].append(minor_chainage(item, ends[item.minor]))
        for join in self.proposal.joins:
            for name, end in join.places:
                places[name].append(end_chainage(end, ends[name]))
        return dict(places)

    @cached_property
    def named_places(self) -> dict[str, list[float]]:
        """Every chainage that the proposal names on each street, which bounds one that has no length."""
        places = defaultdict(list, {name: list(chainages) for name, chainages in self.meeting_places.items()})
        for attraction in self.proposal.attractions:
            places[attraction.street].append(attraction.chainage)
        for lot in self.proposal.lots:
            if lot.street and lot.chainage is not None:
                places[lot.street].append(lot.chainage)
        return dict(places)

    @cached_property
    def network(self) -> Network:
        return Network(self.proposal, {name: street.extent for name, street in self.streets.items()})

    @cached_property
    def network_doubt(self) -> Missing | None:
        """The first thing left out of the proposal that could change the shortest way between two places."""
        unplaced = (i.missing("chainage") for i in self.intersections if i.span is None and not i.major.existing)
        new = (street for street in self.streets.values() if not street.existing and street.name in self.meeting_places)
        return next(unplaced, None) or next((s.missing("length") for s in new if s.data.end_chainage is None), None)

    @cached_property
    def routes(self) -> dict[str, Route]:
        return routes(self.proposal, self.network.extents)

    @cached_property
    def intersections_on(self) -> dict[str, list[IntersectionSubject]]:
        """For each street, those where it is the major or the minor."""
        found: dict[str, list[IntersectionSubject]] = {name: [] for name in self.streets}
        for intersection in self.intersections:
            for name in {intersection.data.major, intersection.data.minor}:
                found[name].append(intersection)
        return found

    @cached_property
    def joins_of(self) -> dict[str, list[Join]]:
        found = defaultdict(list)
        for join in self.proposal.joins:
            for name in set(join.streets):
                found[name].append(join)
        return dict(found)

    @cached_property
    def intersections_at(self) -> dict[int, list[IntersectionSubject]]:
        found = defaultdict(list)
        for intersection in self.intersections:
            if intersection.span:
                found[intersection.node].append(intersection)
        return dict(found)

    @property
    def traffic(self) -> Traffic:
        return self.shared("traffic", lambda: Traffic(self))

    def speed_profile(self, street: StreetSubject) -> SpeedProfile:
        route = self.routes[street.name]
        return self.shared(route, lambda: SpeedProfile(self, route))
