"""The trips that a site makes, and the queue at its entrance."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from engineering.measures.given import as_given
from engineering.measures.measure import Measurement, measure
from engineering.measures.site_parking import THEIRS
from engineering.study import Lacking, SiteSubject
from engineering.wording import listed, number, round_down, sentence_case, words

RATES = ("trip_rates.trips", "trip_rates.per", "trip_rates.inbound_share")
QUEUE = (*RATES, "queuing.service_time", "queuing.vehicle_length", "queue_percentiles.percentile")
READS = ("uses", "access.peak_trips", "access.inbound_share", "access.service_time", "access.mechanical")


@dataclass
class Peak:
    name: str
    trips: float = 0.0
    arrivals: float | None = 0.0
    """None where the share that arrives is not known."""
    terms: list[str] = field(default_factory=list)
    doubt: str = ""

    def add(self, trips: float, share: float | None, term: str) -> None:
        self.trips += trips
        self.arrivals = None if share is None or self.arrivals is None else self.arrivals + trips * share / 100
        self.terms.append(term)

    @property
    def working(self) -> str:
        text = f"{sentence_case(self.name)}: {' + '.join(self.terms)} = {number(self.trips)} trips"
        if self.arrivals is None:
            return f"{text}."
        return f"{text}, {number(self.arrivals)} in and {number(self.trips - self.arrivals)} out."


def _rated_peaks(site: SiteSubject) -> list[Peak]:
    """The applicant's rate is for a use's own busiest hour, so it counts in every period."""
    study, given_share = site.study, site.access.inbound_share
    periods = study.rulebook.listed("trip_rates", "period")
    peaks, councils = [Peak(f"{words(period)} peak") for period in periods], False
    for use, amount in site.uses():
        for period, peak in zip(periods, peaks, strict=True):
            trips, per, share = (
                study.find("trip_rates", c.partition(".")[2], use=use, period=period, amount=amount) for c in RATES
            )
            councils |= trips is not None
            if (trips is None or not per) and (rate := site.proposed(use, "trips")):
                trips, per, share, peak.doubt = rate.trips, rate.per, None, THEIRS
            if trips is None or not per:
                raise Lacking(site.unrated(use, amount, "a trip rate"))
            term = f"{words(use)} {number(amount)} × {number(trips)} / {number(per)}"
            peak.add(amount * trips / per, share if given_share is None else given_share, term)
    if not peaks:
        raise Lacking(site.missing("access.peak_trips"))
    if not councils:
        peaks[0].name = "busiest hour"
    return peaks if councils else peaks[:1]


def _peaks(site: SiteSubject) -> list[Peak]:
    if site.access.peak_trips is None:
        return _rated_peaks(site)
    peak = Peak("busiest hour")
    peak.add(site.access.peak_trips, site.access.inbound_share, "as given")
    try:
        rated = max(each.trips for each in site.study.traced(lambda: _rated_peaks(site))[0])
    except Lacking:
        return [peak]
    if round(rated) > peak.trips:
        site.study.assume(f"The rates would give {number(rated)} trips, more than the figure given in their place.")
    return [peak]


@measure(SiteSubject, "Trips in each peak", "trips", tables=RATES, reads=READS)
def period_trips(site: SiteSubject) -> Iterator[Measurement]:
    """Two-way trips in each peak hour that the rates cover, with those in and out."""
    yield from (Measurement(peak.trips, peak.working, doubt=peak.doubt) for peak in _peaks(site))


@measure(SiteSubject, "Trips in the busiest hour", "trips", tables=RATES, reads=READS)
def peak_trips(site: SiteSubject) -> Iterator[Measurement]:
    """Two-way trips in the busiest hour: as given, or from the rates."""
    peak = max(_peaks(site), key=lambda peak: peak.trips)
    yield Measurement(peak.trips, peak.working, doubt=peak.doubt)


@dataclass(frozen=True)
class Queue:
    vehicles: float
    """Infinite where vehicles arrive as fast as they are served."""
    arrivals: float
    working: str
    doubt: str


def _queue(site: SiteSubject) -> Queue:
    """One server, with random arrivals: more than N vehicles wait for a share ρ^(N+1) of the time."""
    peaks = _peaks(site)
    if any(peak.arrivals is None for peak in peaks):
        raise Lacking(site.missing("access.inbound_share"))
    peak = max(peaks, key=lambda peak: peak.arrivals or 0)
    arrivals, seconds = peak.arrivals or 0.0, site.access.service_time or site.study.read("queuing", "service_time")
    percentile, rho = site.look_up("queue_percentiles", "percentile"), arrivals * seconds / 3600
    if site.access.mechanical and site.access.service_time is None:
        site.study.assume("No service time is given for the mechanical parking, so that of an open car park is used.")
    working = (
        f"In the {peak.name}, {number(arrivals)} vehicles arrive and 3600 / {number(seconds)} = "
        f"{number(3600 / seconds)} can be served, so ρ = {rho:.3f}."
    )
    if rho >= 1 - 1e-9:
        return Queue(math.inf, arrivals, f"{working} The queue is unbounded.", peak.doubt)
    alpha = 1 - percentile / 100
    vehicles = max(math.log(alpha) / math.log(rho) - 1, 0.0) if rho else 0.0
    working += (
        f" The {number(percentile)}th percentile queue is log({number(alpha)}) / log(ρ) - "
        f"1{' =' if vehicles else ', or at least'} {number(vehicles)} vehicles."
    )
    return Queue(vehicles, arrivals, working, peak.doubt)


@measure(SiteSubject, "Design queue", "vehicles", tables=QUEUE, reads=READS)
def queue_vehicles(site: SiteSubject) -> Iterator[Measurement]:
    """The queue at the entrance that is exceeded only as often as the edition allows."""
    queue = _queue(site)
    yield Measurement("unbounded" if math.isinf(queue.vehicles) else queue.vehicles, queue.working, doubt=queue.doubt)


@measure(
    SiteSubject,
    "Queue space",
    "m",
    facts={"least_queue": "The design queue in metres", "whole_queue": "The same, in whole vehicles"},
    tables=QUEUE,
    reads=(*READS, "access.queue_space"),
)
def queue_space(site: SiteSubject) -> Iterator[Measurement]:
    """The space given for the design queue. None is enough for a queue with no bound."""
    queue, found, each = (
        _queue(site),
        as_given(site, "access.queue_space"),
        site.study.read("queuing", "vehicle_length"),
    )
    found.working, found.doubt = f"{found.working} {queue.working}".lstrip(), queue.doubt
    if math.isinf(queue.vehicles):
        options = [f"serve each vehicle in under {number(round_down(3600 / queue.arrivals))} s", "add an entry lane"]
        found.impossible = f"No length of queue space will do: {listed(options, 'or')}."
    else:
        found.working += f" Each takes {number(each)} m."
        found.facts = {"least_queue": queue.vehicles * each, "whole_queue": math.ceil(queue.vehicles - 1e-9) * each}
    yield found
