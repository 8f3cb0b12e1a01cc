"""The queue at a site's entrance."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from engineering.measures.given import as_given
from engineering.measures.measure import Measurement, measure
from engineering.measures.site_traffic import RATES, READS, beyond_the_rates, by_rates_alone, peaks_of
from engineering.rulebook import OutsideTable
from engineering.study import Lacking, SiteSubject
from engineering.wording import listed, number, round_down

QUEUE = (*RATES, "queuing.service_time", "queuing.vehicle_length", "queue_percentiles.percentile")


@dataclass(frozen=True)
class Queue:
    vehicles: float
    """Infinite where vehicles arrive as fast as they are served."""
    at_worst: float
    """The same, with the edition's own figure wherever the applicant gives a kinder one."""
    arrivals: float
    rho: float
    percentile: float
    working: str
    doubt: str


def _waiting(rho: float, alpha: float) -> float:
    """One server, with random arrivals: more than N vehicles wait for a share ρ^(N+1) of the time."""
    if rho >= 1 - 1e-9:
        return math.inf
    return max(math.log(alpha) / math.log(rho) - 1, 0.0) if rho else 0.0


def entrance_queue(site: SiteSubject) -> Queue:
    peaks = peaks_of(site)
    if any(peak.arrivals is None for peak in peaks):
        raise Lacking(site.missing("access.inbound_share"))
    peak, usual = max(peaks, key=lambda peak: peak.arrivals or 0), site.study.read("queuing", "service_time")
    arrivals, seconds = peak.arrivals or 0.0, site.access.service_time or usual
    percentile = site.look_up("queue_percentiles", "percentile")
    if not (0 < percentile < 100 and seconds > 0):
        raise OutsideTable("A queue needs a percentile between 0 and 100, and a service time of more than zero.")
    if site.access.mechanical and site.access.service_time is None:
        site.study.assume("No service time is given for the mechanical parking, so that of an open car park is used.")
    if seconds < usual:
        site.study.assume(f"The service time given is shorter than the usual {number(usual)} s.")
    rho, alpha = arrivals * seconds / 3600, 1 - percentile / 100
    vehicles = _waiting(rho, alpha)
    working = (
        f"In the {peak.name}, {number(arrivals)} vehicles arrive and 3600 / {number(seconds)} = "
        f"{number(3600 / seconds)} can be served, so ρ = {rho:.3f}. "
    )
    if math.isinf(vehicles):
        working += "The queue is unbounded."
    else:
        working += (
            f"The {number(percentile)}th percentile queue is log({alpha:.4g}) / log(ρ) - "
            f"1{' =' if vehicles else ', or at least'} {number(vehicles)} vehicles."
        )
    most = max([arrivals, *(each.arrivals or 0.0 for each in by_rates_alone(site))])
    return Queue(
        vehicles, _waiting(most * max(seconds, usual) / 3600, alpha), arrivals, rho, percentile, working, peak.doubt
    )


@measure(SiteSubject, "Design queue", "vehicles", tables=QUEUE, reads=READS)
def queue_vehicles(site: SiteSubject) -> Iterator[Measurement]:
    """The queue at the entrance that is exceeded only as often as the edition allows."""
    queue = entrance_queue(site)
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
        entrance_queue(site),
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
        held = math.floor((site.access.queue_space or 0) / each + 1e-9)
        if not queue.doubt and beyond_the_rates(site):
            found.doubt = "It rests on the applicant's own count of trips, since the council has no rate to test it by."
        elif not queue.doubt and queue.at_worst > max(held, queue.vehicles) + 1e-9:
            found.doubt = (
                "It is enough only on the trips, split or service time that the applicant gives. On the council's "
                f"the queue is {'unbounded' if math.isinf(queue.at_worst) else f'{number(queue.at_worst)} vehicles'}."
            )
    yield found
