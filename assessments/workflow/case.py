"""An application's latest findings with what people have said about them, and what changed between revisions."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from assessments.models import Application, Assessment, Ruling
from engineering.findings import Finding, Outcome
from engineering.wording import listed, number, quantity, words
from jobs.models import Job


def named(findings: Iterable[Finding]) -> str:
    return listed(dict.fromkeys(f"{finding.title} ({finding.about})" for finding in findings), most=4)


class Case:
    def __init__(self, application: Application, assessment: Assessment | None = None) -> None:
        self.application, self.assessment = application, assessment or application.latest_assessment()

    @cached_property
    def findings(self) -> list[Finding]:
        return self.assessment.results() if self.assessment else []

    @cached_property
    def rulings(self) -> dict[str, Ruling]:
        """By fingerprint, so a ruling carries over to a later revision only while its finding is unchanged."""
        current = {finding.fingerprint for finding in self.findings}
        return {r.fingerprint: r for r in self.application.rulings.select_related("author") if r.fingerprint in current}

    def ruled(self, *kinds: str) -> list[tuple[Finding, Ruling]]:
        pairs = ((finding, self.rulings.get(finding.fingerprint)) for finding in self.findings)
        return [
            (finding, ruling) for finding, ruling in pairs if ruling and ruling.kind in (kinds or Ruling.Kind.values)
        ]

    @property
    def conditions(self) -> list[str]:
        """One list: those chosen, then those from rulings."""
        return list(
            dict.fromkeys([*self.application.conditions, *(r.condition for _, r in self.ruled(Ruling.Kind.CONDITION))])
        )

    @property
    def questions(self) -> list[str]:
        """One item for each thing asked, with the findings that it was asked about."""
        asked: dict[str, list[Finding]] = {}
        for finding, ruling in self.ruled(Ruling.Kind.ASK):
            asked.setdefault(ruling.reason, []).append(finding)
        return [f"{named(found)}: {reason}" for reason, found in asked.items()]

    @property
    def rejection(self) -> str:
        rejected = [finding for finding, _ in self.ruled(Ruling.Kind.REJECT)]
        return f"It cannot be approved while these stand rejected: {named(rejected)}." if rejected else ""

    def obstacles(self) -> Iterator[str]:
        """What stands in the way of a recommendation or a decision."""
        if self.assessment is None or self.assessment.state != Job.State.DONE:
            yield "The latest check has not finished."
        settled = {f.fingerprint for f, ruling in self.ruled() if ruling.kind != Ruling.Kind.ASK}
        if waiting := [f for f in self.findings if f.outcome is Outcome.FAILS and f.fingerprint not in settled]:
            yield f"Each failure needs a ruling to accept or reject it: {named(waiting)}."


@dataclass(frozen=True)
class Changes:
    """Between two assessments."""

    earlier: Assessment
    later: Assessment

    @cached_property
    def findings(self) -> dict[str, list[Finding]]:
        """An exception that can no longer be checked is not fixed: it shows as new, and as gone from the design."""
        old, new = (each.results() for each in (self.earlier, self.later))
        before, after = ([f for f in found if f.outcome.is_exception and not f.on_checklist] for found in (old, new))
        was, now = ({f.key for f in found} for found in (before, after))
        passing = {f.key for f in new if not f.outcome.is_exception}
        return {
            "New": [f for f in after if f.key not in was],
            "Remaining": [f for f in after if f.key in was],
            "Fixed": [f for f in before if f.key not in now and f.key in passing],
            "No longer arising at that place": [f for f in before if f.key not in now | passing],
        }

    @cached_property
    def results(self) -> dict[str, str]:
        """By each finding's key: its result, after what that was if it has changed."""
        was, now = ({f.key: f.result for f in each.results()} for each in (self.earlier, self.later))
        return {key: " → ".join(dict.fromkeys(filter(None, (was.get(key), now.get(key))))) for key in was | now}

    @cached_property
    def answers(self) -> list[tuple[str, str, str]]:
        """As each design was laid out, so that an intersection is the same whether it was declared or found."""
        old, new = (dict(_flat(each.layout or each.revision.proposal, ())) for each in (self.earlier, self.later))
        changed = (place for place in old | new if old.get(place) != new.get(place))
        return [
            (", ".join(place), _shown(old.get(place), "As it was"), _shown(new.get(place), "Changed"))
            for place in changed
        ]


def _flat(data: Any, place: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any]]:
    if isinstance(data, dict) and place[-1:] != ("plan",):
        for key, value in data.items():
            yield from _flat(value, (*place, words(key)))
    elif isinstance(data, list) and data and isinstance(data[0], dict):
        for position, item in enumerate(data, 1):
            name = item.get("name") or (f"{item['major']} / {item['minor']}" if "major" in item else str(position))
            yield from _flat(item, (*place, name + " (at its end)" * (item.get("minor_end") == "end")))
    else:
        yield place, data


def _shown(value: Any, summary: str) -> str:
    if isinstance(value, list) and 0 < len(value) <= 8 and isinstance(value[0], list):
        return "; ".join(" ".join(map(number, point)) for point in value)
    if isinstance(value, list | dict):
        return summary
    return "–" if value is None else quantity(value)
