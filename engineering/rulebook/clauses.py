from collections.abc import Mapping
from typing import Any, Literal, Self

from pydantic import StrictFloat, model_validator

from engineering.frozen import Frozen
from engineering.rulebook.tables import Code, Scalar

Domain = Literal["normal", "extended", "design_exception"]
Domains = dict[Literal["complies", "departure", "fails"], Domain]


class Condition(Frozen):
    """What a fact must be. Written as one value, a list of values, or bounds such as {above: 20}."""

    one_of: tuple[Scalar, ...] | None = None
    none_of: tuple[Scalar, ...] | None = None
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_values(cls, data: Any) -> Any:
        return data if isinstance(data, Mapping | Condition) else {"one_of": data if isinstance(data, list) else [data]}

    def holds(self, value: Scalar) -> bool:
        if isinstance(value, float):
            value = round(value, 2)
        if self.one_of is not None:
            return value in self.one_of
        if self.none_of is not None:
            return value not in self.none_of
        return not (
            isinstance(value, str)
            or (self.above is not None and value <= self.above)
            or (self.at_least is not None and value < self.at_least)
            or (self.below is not None and value >= self.below)
            or (self.at_most is not None and value > self.at_most)
        )

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        bounds = any(bound is not None for bound in (self.above, self.at_least, self.below, self.at_most))
        if [self.one_of is not None, self.none_of is not None, bounds].count(True) != 1:
            raise ValueError("must be one value, a list, none_of, or bounds")
        return self


class Limit(Frozen):
    """Where a limit comes from. Written alone, `of` is enough: "table.column", or the name of a fact."""

    of: str
    keys: dict[Code, Code] = {}
    """Facts to use for the table's keys, in place of the facts of the same name."""
    fixed: dict[Code, Scalar] = {}
    """Values to use for the table's keys, whatever the facts."""
    times: StrictFloat | str | None = None
    plus: StrictFloat | str | None = None
    at_least: StrictFloat | str | None = None
    round_up: bool = False

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, data: Any) -> Any:
        return {"of": data} if isinstance(data, str) else data

    @property
    def references(self) -> list[str]:
        return [part for part in (self.of, self.times, self.plus, self.at_least) if isinstance(part, str)]


class Remark(Frozen):
    where: dict[Code, Condition]
    text: str
    domain: Domain | None = None


class Clause(Frozen):
    """Binds a measure to its limits. docs/standards.md describes each field."""

    key: Code
    clause: str
    measure: Code
    check: Code | None = None
    title: str | None = None
    where: dict[Code, Condition] = {}
    unless: tuple[dict[Code, Condition], ...] = ()
    test: Literal["min", "max", "one_of", "information", "judgement", "checklist", "lodgement"]
    limit: Limit | None = None
    absolute: Limit | None = None
    desirable: bool = False
    grey_band: bool | None = None
    never_passes: bool = False
    ranked: bool = False
    domains: Domains = {}
    note: str = ""
    remarks: tuple[Remark, ...] = ()

    @property
    def check_name(self) -> str:
        return self.check or (self.key if self.is_checklist else self.measure)

    @property
    def is_checklist(self) -> bool:
        return self.test in ("checklist", "lodgement")

    @model_validator(mode="after")
    def _limits_suit_the_test(self) -> Self:
        compares = self.test in ("min", "max", "one_of")
        if compares != (self.limit is not None) or (self.absolute and not compares):
            raise ValueError(f"has the test {self.test}, which {'needs a' if compares else 'takes no'} limit")
        if (self.test == "judgement" or self.is_checklist) and not (self.note and self.title):
            raise ValueError("leaves a matter to the engineer, so it needs a title and a note")
        if self.desirable and self.absolute:
            raise ValueError("has an absolute limit, which already makes its first limit desirable")
        return self
