"""What each lot generates, and how much of it passes each point of the network."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from engineering.geometry.flows import Flow, Load
from engineering.proposal import Lot
from engineering.rulebook import OutsideTable
from engineering.study.streets import StreetSubject
from engineering.study.tracing import Lacking, Missing
from engineering.wording import words

if TYPE_CHECKING:
    from engineering.study.study import Study

MOST_SAMPLES = 100
"""Dwellings spread along a street are placed at no more than this many points."""


@dataclass(frozen=True, slots=True)
class Generator:
    """A lot, or the uses spread along a street."""

    street: str | None
    lot: Lot | None
    uses: Mapping[str, float]
    trips: float = 0.0
    dwellings: float = 0.0
    houses: float = 0.0
    unknown: Missing | None = None
    assumed: str = ""

    @property
    def chainage(self) -> float | None:
        return self.lot.chainage if self.lot else None


class Traffic:
    def __init__(self, study: "Study") -> None:
        self.study, self.network = study, study.network
        self._rates: dict[tuple[str, str], tuple[float, float, float] | None] = {}
        self._usual: dict[str, tuple[str | None, float | None]] = {}
        self.of_lot = {lot.name: self._from_lot(lot) for lot in study.proposal.lots}
        self.generators = [*self.of_lot.values(), *self._from_streets()]
        self._on: dict[str | None, list[Generator]] = defaultdict(list)
        for generator in self.generators:
            self._on[generator.street].append(generator)
        self._unknown = [generator.unknown for generator in self.generators if generator.unknown]
        self._assumed = list(dict.fromkeys(generator.assumed for generator in self.generators if generator.assumed))
        self._busiest: dict[str, tuple[float, float]] = {}

    def _from_streets(self) -> Iterator[Generator]:
        """Where a proposal lists lots they are taken as all there are. Otherwise each street must give its uses."""
        for name, street in self.study.streets.items():
            if street.data.uses is not None:
                yield self._generator(name, None, street.data.uses, street.setting)
            elif not (self.study.proposal.lots or street.existing or name in self.study.closed):
                yield Generator(name, None, {}, unknown=street.missing("uses"))

    def _from_lot(self, lot: Lot) -> Generator:
        def lacking(field: str) -> Generator:
            return Generator(
                lot.street, lot, {}, unknown=Missing(f"lots[{lot.name}].{field}", f"the {field} of lot {lot.name}")
            )

        if lot.street is None:
            return lacking("street")
        setting = self.study.streets[lot.street].setting
        if lot.uses is not None:
            return self._generator(lot.street, lot, lot.uses, setting)
        if setting not in self._usual:
            find = self.study.find
            self._usual[setting] = (
                find("settings", "lot_use", setting=setting),
                find("settings", "lot_area", setting=setting),
            )
        use, area = self._usual[setting]
        if use is None or (area and lot.area is None):
            return lacking("uses")
        if area and lot.area is not None:
            return self._generator(
                lot.street,
                lot,
                {use: lot.area / area},
                setting,
                f"A lot with no uses counts as {use} over its whole area.",
            )
        return self._generator(lot.street, lot, {use: 1.0}, setting, f"A lot with no uses counts as one {use}.")

    def _generator(
        self, street: str, lot: Lot | None, uses: Mapping[str, float], setting: str, assumed: str = ""
    ) -> Generator:
        trips = dwellings = houses = 0.0
        unknown = None
        for use, amount in uses.items():
            if rate := self._rate(setting, use):
                trips, dwellings, houses = (
                    trips + amount * rate[0],
                    dwellings + amount * rate[1],
                    houses + amount * rate[2],
                )
            else:
                unknown = Missing("", f"a trip rate for the {words(use)} on {street}, which the standard does not give")
        return Generator(street, lot, uses, trips, dwellings, houses, unknown, assumed)

    def _rate(self, setting: str, use: str) -> tuple[float, float, float] | None:
        """Trips a day, dwellings and houses for each one of a use."""
        if (setting, use) not in self._rates:
            try:
                per, equivalent, trips, dwelling, house = (
                    self.study.read("uses", column, setting=setting, use=use)
                    for column in ("per", "equivalent", "trips", "dwelling", "house")
                )
                self._rates[setting, use] = equivalent * trips / per, float(dwelling), float(house)
            except OutsideTable:
                self._rates[setting, use] = None
        return self._rates[setting, use]

    def generators_on(self, street: StreetSubject) -> list[Generator]:
        """What fronts a street. Raises Lacking unless all of it is known."""
        for generator in (*self._on[street.name], *self._on[None]):
            if generator.unknown:
                raise Lacking(generator.unknown)
            if generator.assumed:
                self.study.assume(generator.assumed)
        return self._on[street.name]

    def known_on(self, street: StreetSubject) -> list[Generator]:
        return self._on[street.name]

    def houses(self, street: StreetSubject) -> float:
        return sum(generator.houses for generator in self.generators_on(street))

    def dwelling_places(self, street: StreetSubject) -> Iterator[tuple[float, float, Lot | None]]:
        """The chainage of each lot on a street, and its dwellings."""
        start, end = street.extent
        for generator in self.generators_on(street):
            if generator.chainage is not None:
                yield generator.chainage, generator.dwellings, generator.lot
            elif generator.dwellings:
                count = min(max(round(generator.dwellings), 1), MOST_SAMPLES)
                for place in range(count):
                    yield start + (end - start) * (place + 0.5) / count, generator.dwellings / count, generator.lot

    def _load(self, amount_of: Callable[[Generator], float]) -> Load:
        spread: dict[str, float] = defaultdict(float)
        points = []
        for generator in self.generators:
            if generator.street and (amount := amount_of(generator)):
                if generator.chainage is None:
                    spread[generator.street] += amount
                else:
                    points.append((generator.street, generator.chainage, amount))
        return Load(self.network, spread, points)

    @cached_property
    def _destinations(self) -> list[tuple[float, list[float]]]:
        attractions, network = self.study.proposal.attractions, self.network
        total = sum(attraction.trips for attraction in attractions)
        shares = [(a.trips / total, network.distances([network.node_at(a.street, a.chainage)])) for a in attractions]
        return shares or [(1.0, network.to_exit)]

    @cached_property
    def trips(self) -> Flow:
        return Flow(self.network, self._load(lambda generator: generator.trips), self._destinations)

    @cached_property
    def dwellings(self) -> Flow:
        """Dwellings by their way to the nearest existing street."""
        return Flow(self.network, self._load(lambda generator: generator.dwellings), [(1.0, self.network.to_exit)])

    @cached_property
    def _uncounted(self) -> Flow:
        return Flow(self.network, self._load(lambda generator: float(bool(generator.unknown))), self._destinations)

    def require_outlet(self, street: StreetSubject) -> None:
        if not self.network.drains(street.name):
            raise Lacking(Missing("intersections", f"a way from {street.name} to an existing street"))

    def uncounted(self, street: StreetSubject) -> Missing | None:
        """An input without which the street's figures may be too low."""
        for assumption in self._assumed:
            self.study.assume(assumption)
        if self._unknown:
            own = next((g.unknown for g in (*self._on[street.name], *self._on[None]) if g.unknown), None)
            if own or self._uncounted.busiest(street.name)[0] > 1e-9:
                return own or self._unknown[0]
        return self.study.network_doubt

    def busiest(self, street: StreetSubject) -> tuple[float, float, Missing | None]:
        """Vehicles a day at the street's busiest point, its chainage, and any input left uncounted."""
        self.require_outlet(street)
        if street.name not in self._busiest:
            self._busiest[street.name] = self.trips.busiest(street.name)
        volume, chainage = self._busiest[street.name]
        unknown = self.uncounted(street)
        if self.study.proposal.lots and not self._on[street.name] and street.name not in self.study.closed:
            self.study.assume(f"No lot or use is given on {street.name}, so it is taken to have none of its own.")
            unknown = unknown or (None if volume else street.missing("uses"))
        return volume, chainage, unknown
