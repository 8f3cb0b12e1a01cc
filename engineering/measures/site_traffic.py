"""The trips that a site makes."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from engineering.findings import Source
from engineering.measures.measure import Measurement, measure
from engineering.measures.site_parking import THEIRS, rated
from engineering.study import Lacking, SiteSubject
from engineering.study.site import APPLICANTS
from engineering.wording import number, sentence_case, words

RATES = ("trip_rates.trips", "trip_rates.per", "trip_rates.inbound_share")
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


def _rated_peaks(site: SiteSubject, given_share: float | None) -> list[Peak]:
    """The applicant's rate is for a use's own busiest hour, so it counts in every period."""
    study = site.study
    periods = study.rulebook.listed("trip_rates", "period")
    peaks, councils = [Peak(f"{words(period)} peak") for period in periods], False
    for use, amount in site.uses():
        for period, peak in zip(periods, peaks, strict=True):
            trips, per, share = (
                study.find("trip_rates", c.partition(".")[2], use=use, period=period, amount=amount) for c in RATES
            )
            councils, rate = councils or trips is not None, None
            if (trips is None or not per) and (rate := site.proposed(use, "trips")):
                trips, per, share = rate.trips, rate.per, None
                for each in peaks:
                    each.doubt = THEIRS
            if trips is None or not per:
                raise Lacking(site.unrated(use, amount, "a trip rate"))
            term = rated(use, amount, trips, per, theirs=rate is not None)
            peak.add(amount * trips / per, share if given_share is None else given_share, term)
    if not peaks:
        raise Lacking(site.missing("access.peak_trips"))
    if not councils:
        peaks[0].name = "busiest hour"
    return peaks if councils else peaks[:1]


def by_rates_alone(site: SiteSubject) -> list[Peak]:
    """The peaks with none of the figures given for the access, to compare those with. Empty if a rate is lacking."""
    try:
        return site.study.traced(lambda: _rated_peaks(site, None))[0]
    except Lacking:
        return []


def beyond_the_rates(site: SiteSubject) -> bool:
    """Whether it has a use that the council has no trip rate for."""
    peaks = by_rates_alone(site)
    return bool(site.data.uses) and (not peaks or any(peak.doubt for peak in peaks))


def peaks_of(site: SiteSubject) -> list[Peak]:
    if site.access.peak_trips is None:
        return _rated_peaks(site, site.access.inbound_share)
    peak = Peak("busiest hour")
    peak.add(site.access.peak_trips, site.access.inbound_share, "as given")
    usual = max((each.trips for each in by_rates_alone(site)), default=0.0)
    if low := round(usual) > round(peak.trips):
        site.study.assume(f"The rates would give {number(usual)} trips, more than the figure given in their place.")
    if low or beyond_the_rates(site):
        site.study.trace[Source("Trips in the busiest hour", "as given", APPLICANTS)] = None
    return [peak]


@measure(SiteSubject, "Trips in each peak", "trips", tables=RATES, reads=READS)
def period_trips(site: SiteSubject) -> Iterator[Measurement]:
    """Two-way trips in each peak hour that the rates cover, with those in and out."""
    yield from (Measurement(peak.trips, peak.working, doubt=peak.doubt) for peak in peaks_of(site))


@measure(SiteSubject, "Trips in the busiest hour", "trips", tables=RATES, reads=READS)
def peak_trips(site: SiteSubject) -> Iterator[Measurement]:
    """Two-way trips in the busiest hour: as given, or from the rates."""
    peak = max(peaks_of(site), key=lambda peak: peak.trips)
    yield Measurement(peak.trips, peak.working, doubt=peak.doubt)
