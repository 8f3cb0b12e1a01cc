import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from enum import StrEnum
from typing import Any, NamedTuple

from engineering.wording import quantity, span

UNCONFIRMED = "This rests on a second-hand figure that is unconfirmed."
_LIMIT_WORDS = {"min": "minimum", "max": "maximum", "one_of": "wanted", "claim": "recomputed"}


class Outcome(StrEnum):
    """Worst first."""

    FAILS = "fails"
    NEEDS_INFORMATION = "needs_information"
    DEPARTURE = "departure"
    NEEDS_JUDGEMENT = "needs_judgement"
    COMPLIES = "complies"
    INFORMATION = "information"

    @property
    def label(self) -> str:
        return self.value.replace("_", " ").capitalize()

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def is_shortfall(self) -> bool:
        return self in (Outcome.FAILS, Outcome.DEPARTURE)

    @property
    def is_exception(self) -> bool:
        return self.rank < Outcome.COMPLIES.rank


_RANKS = {outcome: rank for rank, outcome in enumerate(Outcome)}


class Source(NamedTuple):
    """A table that a finding rests on. The row is given for a limit, and is empty for rates that a measure read."""

    table: str
    row: str
    provenance: str


class Edit(NamedTuple):
    """One change to a proposal's data. A step into `streets`, `lots` or `paths` is a name; others are positions."""

    path: tuple[str | int, ...]
    value: Any


@dataclass(slots=True)
class Finding:
    standard: str
    edition: str
    clause: str
    check: str
    subject: str
    outcome: Outcome
    title: str
    rule: str
    """The key of the clause within its edition."""
    working: str
    street: str | None = None
    """The street that `chainage` is measured along."""
    chainage: tuple[float, float] | None = None
    unbroken_chainage: tuple[float, float] | None = None
    """The proposal's own, where station equations make the designer's differ."""
    value: float | str | None = None
    unit: str = ""
    limit: float | str | None = None
    absolute: float | str | None = None
    test: str = ""
    within_tolerance: bool = False
    domain: str | None = None
    """normal, extended or design_exception, under a standard that has design domains."""
    remedy: str | None = None
    missing: str | None = None
    """The field that is needed, such as streets[Banksia Place].verge_width."""
    sources: tuple[Source, ...] = ()
    edits: tuple[Edit, ...] = field(default=(), compare=False)
    """The remedy as changes to the proposal, where it can be put so. Not part of the published finding."""
    worded_along: str | None = field(default=None, compare=False)
    """The street of the chainages in its working, if that is not `street`. Not published."""
    figure: float | None = field(default=None, compare=False)
    """What a claim is compared with, unrounded. Not published."""
    given: bool = field(default=False, compare=False)
    """Whether that figure is the limit, because the value is only as given. Not published."""

    @property
    def on_checklist(self) -> bool:
        return self.test in ("checklist", "lodgement")

    @property
    def unconfirmed(self) -> bool:
        return any(source.provenance == "second-hand" for source in self.sources)

    @property
    def key(self) -> str:
        """The same for one clause at one place, in whichever revision."""
        return _digest(
            self.standard,
            self.rule,
            self.check,
            self.subject,
            self.chainage,
            self.value if self.test == "claim" else None,
        )

    @property
    def fingerprint(self) -> str:
        """The same only while nothing about the finding changes."""
        return _digest(self.key, self.edition, self.outcome.value, self.value, self.limit, self.absolute, self.working)

    @property
    def extent(self) -> tuple[float, float] | None:
        """Where it is along the proposal's centreline."""
        return self.unbroken_chainage or self.chainage

    @property
    def about(self) -> str:
        """The subject, for a reader. A claim's subject is the name of a check."""
        return "The consultant's report" if self.check == "claim" else self.subject

    @property
    def place(self) -> str:
        """The chainage, with its street where that is not the subject."""
        if self.chainage is None:
            return ""
        return span(*self.chainage) + (f" of {self.street}" if self.street not in (None, self.subject) else "")

    @property
    def result(self) -> str:
        """The value against its limits, in a few words."""
        parts = [] if self.value is None else [quantity(self.value, self.unit)]
        tiered = self.absolute is not None and self.outcome is not Outcome.COMPLIES
        if self.limit is not None and (self.test != "one_of" or self.outcome is not Outcome.COMPLIES):
            word = "desirable" if tiered or self.outcome is Outcome.DEPARTURE else _LIMIT_WORDS.get(self.test, "limit")
            parts.append(f"{word} {quantity(self.limit, self.unit)}")
        if tiered and self.absolute is not None:
            parts.append(f"absolute {quantity(self.absolute, self.unit)}")
        return re.sub(r"(?<=\d) (?=[a-z])", "\u00a0", ", ".join(parts))

    @property
    def citation(self) -> str:
        """The tables that it rests on, by provenance. Those that gave a limit keep their place in the source."""
        titles: dict[str, dict[str, None]] = {}
        for table, row, provenance in self.sources:
            titles.setdefault(provenance, {})[
                table if row or table == self.sources[0].table else table.rpartition(" (")[0]
            ] = None
        return " ".join(f"{provenance.capitalize()}: {'; '.join(names)}." for provenance, names in titles.items())

    def as_data(self) -> dict[str, Any]:
        data = {name: getattr(self, name) for name in _PUBLISHED}
        data["outcome"], data["chainage"] = self.outcome.value, self.chainage and list(self.chainage)
        data["unbroken_chainage"] = self.unbroken_chainage and list(self.unbroken_chainage)
        data["sources"], data["unconfirmed"] = [source._asdict() for source in self.sources], self.unconfirmed
        return data

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Finding":
        values = {name: data[name] for name in _PUBLISHED if name in data}
        values["outcome"], values["chainage"] = Outcome(data["outcome"]), data["chainage"] and tuple(data["chainage"])
        values["unbroken_chainage"] = data.get("unbroken_chainage") and tuple(data["unbroken_chainage"])
        values["sources"] = tuple(Source(**source) for source in data["sources"])
        return cls(**values)


def _digest(*parts: object) -> str:
    """Numbers are all taken as floats, since a database may give 5.0 back as 5."""
    plain = json.loads(json.dumps(parts), parse_int=float)
    return hashlib.sha256(json.dumps(plain).encode()).hexdigest()[:32]


_PUBLISHED = [item.name for item in fields(Finding) if item.compare]


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: _RANKS[finding.outcome])


def tally(findings: Iterable[Finding]) -> dict[Outcome, int]:
    counts = Counter(finding.outcome for finding in findings)
    return {outcome: counts[outcome] for outcome in Outcome}
