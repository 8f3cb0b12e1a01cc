"""What a measure is, what it returns, and the register of them all."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from engineering.findings import Edit
from engineering.study import Fact, Missing, Subject
from engineering.wording import round_down, round_up

Kind = TypeVar("Kind", bound=Subject)


class Remedy(NamedTuple):
    """The smallest change that would comply: in words and, where the proposal can say it, as edits."""

    text: str
    edits: tuple[Edit, ...] = ()


@dataclass(slots=True)
class Measurement:
    value: float | str | Missing | None
    working: str = ""
    span: tuple[float, float] | None = None
    remedy: Callable[[Any], Remedy] | None = None
    """Given the limit that was missed."""
    facts: Mapping[str, Fact | Callable[[], Fact]] = field(default_factory=dict)
    pass_needs: Missing | None = None
    """An input that could only make the value worse. A shortfall stands without it, but a pass does not."""
    shortfall_needs: Missing | None = None
    """An input that could only make the value better."""
    doubt: str = ""
    """Why a pass is left to the engineer."""
    at_worst: float | None = None
    """What the value would be if the doubt went against it. If that passes too, the doubt does not matter."""
    unit: str | None = None
    along: str | None = None
    """The street of the chainages in its working and remedy, if that is not its subject's."""
    given: bool = False
    """The value is only a field of the proposal, so a claim about this check is a claim about its limit."""
    impossible: str = ""
    """The remedy, where no value could comply."""


@dataclass(frozen=True, slots=True)
class Measure:
    name: str
    title: str
    unit: str
    subject: type[Subject]
    compute: Callable[[Any], Iterable[Measurement]]
    description: str
    facts: Mapping[str, str]
    """The facts that each measurement adds to its subject's."""
    tables: tuple[str, ...]
    """The cells that it cannot do without, as table.column."""
    reads: tuple[str, ...]
    """The optional fields of the proposal that it reads, beyond one of its own name. Forms ask for these."""
    existing: bool
    """Whether it also concerns existing streets."""


MEASURES: dict[str, Measure] = {}


def measure(
    subject: type[Kind],
    title: str,
    unit: str = "",
    *,
    name: str | None = None,
    facts: Mapping[str, str] | None = None,
    tables: tuple[str, ...] = (),
    reads: tuple[str, ...] = (),
    existing: bool = False,
) -> Callable[[Callable[[Kind], Iterable[Measurement]]], Callable[[Kind], Iterable[Measurement]]]:
    """Register a function as the measure of its own name. The first paragraph of its docstring describes it."""

    def register(compute: Callable[[Kind], Iterable[Measurement]]) -> Callable[[Kind], Iterable[Measurement]]:
        key, description = name or compute.__name__, " ".join((compute.__doc__ or title).split("\n\n")[0].split())
        if key in MEASURES:
            raise ValueError(f"Two measures are named {key}")
        MEASURES[key] = Measure(key, title, unit, subject, compute, description, facts or {}, tables, reads, existing)
        return compute

    return register


def just_inside(value: float, limit: float, step: float = 0.01) -> float:
    """The limit, rounded away from the value that missed it."""
    return round_up(round(limit, 2), step) if value < limit else round_down(round(limit, 2), step)
