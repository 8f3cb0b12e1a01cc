from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from engineering.errors import InputError
from engineering.frozen import Frozen, Name, validated
from engineering.proposal.claims import Claimed
from engineering.proposal.coordinates import Coordinates
from engineering.proposal.land import Attraction, Lot, Path
from engineering.proposal.layout import Intersection, Join
from engineering.proposal.quantities import Setting, asked
from engineering.proposal.site import Site
from engineering.proposal.street import Street
from engineering.wording import listed

FORMAT = 1


class Proposal(Frozen):
    """A development's streets, lots and site, in metres, square metres, km/h, per cent and degrees."""

    format: Literal[1] = 1
    title: Name | None = None
    standards: tuple[Name, ...] = Field((), description="CODE, for its newest published edition, or CODE@EDITION")
    setting: Setting = asked("Setting", default="residential")
    design: str | Annotated[tuple[str, ...], Field(min_length=1, max_length=20)] | None = Field(
        None, description="A design file beside this one, or a list of them, to which `streets` adds by name"
    )
    design_choices: dict[str, str] = Field(
        {}, description="Answers to what those files leave open, such as {units: feet}"
    )
    coordinates: Coordinates | None = None
    streets: tuple[Street, ...] = ()
    lots: tuple[Lot, ...] = ()
    intersections: tuple[Intersection, ...] = ()
    joins: tuple[Join, ...] = ()
    attractions: tuple[Attraction, ...] = ()
    paths: tuple[Path, ...] = ()
    site: Site | None = None
    claims: dict[Name, Claimed] = Field({}, description="What the applicant's report says, by the name of the check")

    def as_data(self) -> dict[str, Any]:
        return {"format": FORMAT, **super().as_data()}

    @model_validator(mode="after")
    def _references_hold(self) -> Self:
        if problems := [*self._repeated_names(), *self._bad_references()]:
            raise InputError(problems)
        return self

    def _repeated_names(self) -> Iterator[str]:
        for field in ("streets", "lots", "paths"):
            for name, count in Counter(item.name for item in getattr(self, field)).items():
                if count > 1:
                    yield f"{field} has {count} items named {name}. Give each its own name."

    def _bad_references(self) -> Iterator[str]:
        streets = {street.name: street for street in self.streets}
        for place, name, chainage in self._references():
            if name not in streets:
                known = f" The streets are {listed(streets, most=12)}." if streets else ""
                yield f"{place} names the street {name}, which is not in the proposal.{known}"
            elif chainage is not None and (problem := streets[name].outside(chainage)):
                yield f"{place}: {problem}."

    def _references(self) -> Iterator[tuple[str, str, float | None]]:
        for number, item in enumerate(self.intersections, 1):
            yield f"intersections[item {number}]", item.major, item.chainage
            yield f"intersections[item {number}]", item.minor, item.minor_chainage
        for number, join in enumerate(self.joins, 1):
            yield from ((f"joins[item {number}]", name, None) for name in join.streets)
        for number, attraction in enumerate(self.attractions, 1):
            yield f"attractions[item {number}]", attraction.street, attraction.chainage
        yield from ((f"lots[{lot.name}]", lot.street, lot.chainage) for lot in self.lots if lot.street)


def parse_proposal(data: object) -> Proposal:
    if not isinstance(data, Mapping):
        raise InputError("This is not a proposal: it should be a set of keys such as standards and streets.")
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        raise InputError(f"The proposal is in format {version}, and this Kerbline reads format {FORMAT}. Upgrade it.")
    return validated(Proposal, _without_blanks(data))


def _without_blanks(data: Any, depth: int = 3) -> Any:
    """A key written with no value means the same as one left out, down to the fields of streets and lots."""
    if depth and isinstance(data, Mapping):
        return {key: _without_blanks(value, depth - 1) for key, value in data.items() if value is not None}
    return [_without_blanks(item, depth - 1) for item in data] if depth and isinstance(data, list) else data


def combined(design: Proposal, additions: Mapping[str, Any]) -> Proposal:
    """A design with more said about it: streets and lots gain fields by name, and other lists grow."""
    data = design.as_data()
    for key, value in _without_blanks(additions).items():
        if key in ("streets", "lots") and isinstance(value, list):
            data[key] = _merged_by_name(key, data.get(key, []), value)
        elif key not in ("standards", "design") and isinstance(value, list):
            data[key] = [*value, *data.get(key, [])]
        elif key == "site" and isinstance(value, Mapping):
            data[key] = data.get(key, {}) | value
        elif key not in ("design", "design_choices"):
            data[key] = value
    return parse_proposal(data)


def _merged_by_name(key: str, drawn: list[dict[str, Any]], additions: list[Any]) -> list[Any]:
    items: list[Any] = list(drawn)
    positions = {item["name"]: position for position, item in enumerate(drawn)}
    for item in additions:
        name = str(item.get("name")).strip() if isinstance(item, Mapping) else None
        if name in positions:
            items[positions[name]] |= item
            del positions[name]
            continue
        if key == "streets" and drawn and name and not {"plan", "length", "existing"} & item.keys():
            known = listed((street["name"] for street in drawn), most=12)
            raise InputError(f"streets[{name}] is not in the design file, or is named twice. The design has {known}.")
        items.append(item)
    return items


def json_schema() -> dict[str, Any]:
    schema = Proposal.model_json_schema(by_alias=True)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "Kerbline proposal"}
