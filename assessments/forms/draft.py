"""An application's proposal opened for editing: the rows and columns that each topic has for it."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

from pydantic import Field

from accounts.forms import SPARE_ROWS
from assessments.forms.columns import Column
from assessments.forms.topics import ALWAYS_ASKED, PATHS, TOPICS, Topic, needed_fields
from engineering.assess.claims import claimable
from engineering.assess.fit import concerned
from engineering.frozen import Frozen, Name
from engineering.measures.curves import curves_of
from engineering.proposal import Attraction, CurveDetail, End, Intersection, Lot, Path, Street, parse_proposal
from engineering.proposal.claims import Claim, each_claim
from engineering.proposal.quantities import asked
from engineering.proposal.site import Rate, Road, Site
from engineering.proposal.street import Device
from engineering.rulebook import Rulebook
from engineering.study import Study
from engineering.wording import number, sentence_case, span, words


class CheckClaim(Claim):
    """A claim as a row of a form."""

    check: Name = Field(title="Check")


class JoinRow(Frozen):
    """A join as a row of a form."""

    first: Name = Field(title="First street")
    first_end: End = Field("end", title="Its end")
    second: Name = Field(title="Second street")
    second_end: End = Field("start", title="The end that meets it")
    deflection: Annotated[float, Field(ge=0, le=180)] = asked("Change of direction", "°", default=0.0)


_OWNERS: dict[str, tuple[type[Frozen], str]] = {
    "streets": (Street, "street"),
    "streets.curves": (CurveDetail, "street"),
    "streets.devices": (Device, "street"),
    "intersections": (Intersection, "intersection"),
    "lots": (Lot, "lot"),
    "streets.typed": (Street, ""),
    "intersections.typed": (Intersection, ""),
    "lots.typed": (Lot, ""),
    "joins.typed": (JoinRow, ""),
    "paths": (Path, ""),
    "attractions": (Attraction, ""),
    "site": (Site, ""),
    "site.roads": (Road, ""),
    "site.rates": (Rate, ""),
    "claims": (CheckClaim, ""),
}
"""Each row's model, and the kind of subject whose clauses decide its questions. With none, all are asked."""
FOR_EXISTING = {"existing", "class", "carriageway_width", "bus_route", "state_road", "access_controlled"}


@dataclass(frozen=True)
class Row:
    label: str
    detail: str
    values: dict[str, Any]
    """The item of the draft that the row's answers are written to."""
    existing: bool = False
    listed: bool = False
    """It is one of a list that the page itself adds to, so its label is only its position."""


class Draft:
    """An application's proposal, opened for editing."""

    def __init__(self, data: dict[str, Any], rulebooks: Sequence[Rulebook], by_hand: bool = False) -> None:
        """`by_hand` says that it has no design file, so its geometry can be typed even where it is placed."""
        self.by_hand = by_hand
        self.data, self.proposal = copy.deepcopy(data), parse_proposal(data)
        self.offered, self.rulebooks = rulebooks, concerned(rulebooks, self.proposal)
        rulebooks = self.rulebooks
        self.claims: list[dict[str, Any]] | None = None
        self.joins: list[dict[str, Any]] | None = None
        self.rulebook = next((rulebook for rulebook in rulebooks if rulebook.classes()), rulebooks[0])
        self.study = Study(self.proposal, self.rulebook)
        self._needed = needed_fields(
            rulebooks, {self.proposal.setting, *(s.setting for s in self.study.streets.values() if not s.existing)}
        )
        self._rows: dict[str, list[Row]] = {}
        self.data["intersections"] = [item.data.as_data() for item in self.study.intersections]

    def columns(self, topic: Topic) -> list[Column]:
        """Those that a clause reads, and any that already hold an answer."""
        model, kind = _OWNERS[topic.owner]
        prefix = "devices." if model is Device else ""
        return [
            column
            for column in (Column(model, name) for name in topic.fields)
            if not kind
            or column.name in ALWAYS_ASKED
            or (kind, prefix + column.name) in self._needed
            or any(column.read(row.values) is not None for row in self.rows(topic))
        ]

    @cached_property
    def topics(self) -> list[Topic]:
        return [topic for topic in TOPICS if self.rows(topic) and self.columns(topic)]

    def rows(self, topic: Topic) -> list[Row]:
        if topic.slug not in self._rows:
            builder = getattr(self, f"_{topic.owner.rpartition('.')[2]}")
            self._rows[topic.slug] = list(builder(topic))
        return self._rows[topic.slug]

    def _streets(self, topic: Topic) -> Iterator[Row]:
        for values in self.data.get("streets", []):
            street = self.study.streets.get(values.get("name", ""))
            if street is None or (street.existing and not FOR_EXISTING & set(topic.fields)):
                continue
            if "turning_area" not in topic.fields or street.dead_ends:
                end = street.data.end_chainage
                detail = "" if end is None else f"{end - street.data.start_chainage:,.0f} m long"
                yield Row(street.name, detail, values, street.existing and "existing" not in topic.fields)

    def _curves(self, _: Topic) -> Iterator[Row]:
        for values in self.data.get("streets", []):
            street = self.study.streets.get(values.get("name", ""))
            if street is None or street.existing or not street.data.plan:
                continue
            for segment in curves_of(street):
                given = {
                    name: street.finish(segment, name) for name in ("widening", "superelevation", "sight_clearance")
                }
                detail = {"chainage": round((segment.start + segment.end) / 2, 3)} | {
                    k: v for k, v in given.items() if v is not None
                }
                others = [
                    item for item in values.get("curves", []) if not segment.start <= item["chainage"] < segment.end
                ]
                values["curves"] = [*others, detail]
                for name in given:
                    values["plan"]["elements"][segment.index].pop(name, None)
                yield Row(
                    street.name,
                    f"radius {number(segment.radius)} m, {span(round(segment.start), round(segment.end))}",
                    detail,
                )

    def _devices(self, _: Topic) -> Iterator[Row]:
        for values in self.data.get("streets", []):
            for device in () if values.get("existing") else values.get("devices", ()):
                yield Row(values["name"], f"chainage {number(device['chainage'])}", device)

    def _intersections(self, topic: Topic) -> Iterator[Row]:
        for item, values in zip(self.study.intersections, self.data["intersections"], strict=False):
            if item.fact("state_road") if topic.headings else not item.existing:
                yield Row(item.name, f"chainage {item.span[0]:.0f} of {item.major.name}" if item.span else "", values)

    def _lots(self, _: Topic) -> Iterator[Row]:
        for lot, values in zip(self.study.proposal.lots, self.data.get("lots", []), strict=False):
            frontage = f"{number(lot.frontage)} m to " if lot.frontage else "on "
            yield Row(lot.name, f"{frontage}{lot.street}" if lot.street else "no street found", values)

    def _typed(self, topic: Topic) -> Iterator[Row]:
        """What no drawing gives, with spare rows for more. These pages are kept for designs that have no drawing."""
        kind = topic.owner.partition(".")[0]
        drawn = not self.by_hand and any(street.plan and street.plan.start for street in self.proposal.streets)
        if (
            drawn
            or (self.proposal.site and not self.proposal.streets)
            or not (self.proposal.streets or kind == "streets")
        ):
            return iter(())
        if kind == "joins":
            self.joins = [
                dict(zip(topic.fields, (*join.places[0], *join.places[1], join.deflection), strict=True))
                for join in self.proposal.joins
            ]
            return self._with_spares("Join", self.joins) if len(self.proposal.streets) > 1 else iter(())
        return self._with_spares(kind[:-1].capitalize(), self.data.setdefault(kind, []))

    def _paths(self, _: Topic) -> Iterator[Row]:
        wanted = self.proposal.streets and any(kind == "path" for kind, _ in self._needed)
        return self._with_spares("Path", self.data.setdefault("paths", [])) if wanted else iter(())

    def _attractions(self, _: Topic) -> Iterator[Row]:
        return (
            self._with_spares("Attraction", self.data.setdefault("attractions", []))
            if self.proposal.streets
            else iter(())
        )

    def answers(self) -> list[tuple[Topic, list[tuple[str, str]]]]:
        """What has been said on each page, in words."""
        said = []
        for topic in (topic for topic in self.topics if topic is not PATHS):
            columns = [(column, column.field(self.choices(column.name))) for column in self.columns(topic)]
            rows = [
                (
                    row.label or topic.title,
                    "; ".join(c.stated(field, row.values) for c, field in columns if c.read(row.values) is not None),
                )
                for row in self.rows(topic)
            ]
            said += [(topic, filled)] if (filled := [row for row in rows if row[1]]) else []
        return said

    def _site(self, _: Topic) -> Iterator[Row]:
        if "site" in self.data:
            yield Row("", "", self.data["site"])

    def _roads(self, _: Topic) -> Iterator[Row]:
        return self._with_spares("Road", self.data["site"].setdefault("roads", [])) if "site" in self.data else iter(())

    def _rates(self, _: Topic) -> Iterator[Row]:
        return self._with_spares("Rate", self.data["site"].setdefault("rates", [])) if "site" in self.data else iter(())

    def _claims(self, _: Topic) -> Iterator[Row]:
        self.claims = [{"check": check, **claim.as_data()} for check, claim in each_claim(self.proposal.claims)]
        return self._with_spares("Claim", self.claims)

    @staticmethod
    def _with_spares(label: str, items: list[dict[str, Any]]) -> Iterator[Row]:
        items.extend({} for _ in range(SPARE_ROWS))
        return iter([Row(f"{label} {position}", "", values, listed=True) for position, values in enumerate(items, 1)])

    def tidied(self) -> dict[str, Any]:
        """The data, without the rows and details that were left empty."""
        data = copy.deepcopy(self.data)
        for kind, key in (
            ("streets", "name"),
            ("lots", "name"),
            ("paths", "name"),
            ("intersections", "major"),
            ("attractions", "street"),
        ):
            data[kind] = [item for item in data.get(kind, []) if key in item]
        for street in data["streets"]:
            street["curves"] = [detail for detail in street.get("curves", []) if len(detail) > 1]
        # An intersection that is only as drawn is found afresh each time, so it follows changes of class.
        found = [item.data.as_data() for item in self.study.intersections][len(self.proposal.intersections) :]
        data["intersections"] = [item for item in data["intersections"] if item not in found]
        for name in ("roads", "rates") if "site" in data else ():
            data["site"][name] = [item for item in data["site"].get(name, ()) if item]
        if self.joins is not None:
            rows = (JoinRow.model_validate(row) for row in self.joins if "first" in row)
            data["joins"] = [
                {"streets": [r.first, r.second], "ends": [r.first_end, r.second_end], "deflection": r.deflection}
                for r in rows
            ]
        if self.claims is not None:
            data["claims"] = {}
            for claim in filter(None, copy.deepcopy(self.claims)):
                data["claims"].setdefault(claim.pop("check"), []).append(claim)
        return data

    def choices(self, name: str) -> list[tuple[str, str]] | None:
        def listed(table: str, key: str) -> list[tuple[str, str]]:
            codes = dict.fromkeys(code for rulebook in self.rulebooks for code in rulebook.listed(table, key))
            return [(code, sentence_case(words(code))) for code in codes]

        if name == "check":
            return sorted(claimable(self.rulebooks).items(), key=lambda item: item[1])
        if name == "service_vehicle":
            return [*listed("vehicles", "vehicle"), ("none", "None")]
        if name == "uses" and self.proposal.site:
            return listed("uses", "use") + listed("parking_rates", "use")
        if name in ("street", "major", "minor", "first", "second"):
            return [(street, street) for street in self.study.streets]
        if name == "uses":
            return [(use, use) for rulebook in self.rulebooks for use in rulebook.uses()]
        if name == "setting":
            return [(setting, sentence_case(words(setting))) for setting in self.rulebook.settings] or None
        return [(code, self._class_name(code)) for code in self.rulebook.classes()] if name == "class" else None

    def _class_name(self, code: str) -> str:
        names = (
            self.study.find("classes", "name", setting=s, **{"class": code})
            for s in (self.proposal.setting, *self.rulebook.settings)
        )
        return str(next(filter(None, names), sentence_case(words(code))))
