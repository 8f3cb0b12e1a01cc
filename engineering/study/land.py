"""Lots, separate paths, and the layout as a whole."""

from typing import TYPE_CHECKING

from engineering.proposal import Lot, Path, Proposal
from engineering.study.streets import StreetSubject
from engineering.study.subjects import Fact, Subject, fact
from engineering.wording import words

if TYPE_CHECKING:
    from engineering.study.study import Study


class LotSubject(Subject):
    kind, model = "lot", Lot
    given_facts = ("parking_spaces", "area")
    data: Lot

    def __init__(self, study: "Study", lot: Lot) -> None:
        super().__init__(study, lot.name, lot, ("lots", lot.name))
        self.street = study.streets.get(lot.street or "")
        self.street_name = lot.street
        self.span = None if lot.chainage is None or not lot.street else (lot.chainage, lot.chainage)
        self.setting = self.street.setting if self.street else study.proposal.setting

    @fact("setting", "The setting of the lot's street")
    def _setting(self) -> Fact:
        return self.setting

    @fact("class", "The class of the lot's street")
    def _class(self) -> Fact:
        return self.street.fact("class") if self.street else self.missing("street")

    @fact("dwellings", "How many dwellings the lot has")
    def _dwellings(self) -> Fact:
        generator = self.study.traffic.of_lot[self.name]
        return generator.unknown or generator.dwellings


class PathSubject(Subject):
    kind, model = "path", Path
    given_facts = ("kind", "grade")
    data: Path

    def __init__(self, study: "Study", path: Path) -> None:
        super().__init__(study, path.name, path, ("paths", path.name))


class LayoutSubject(Subject):
    """All the new streets of one setting."""

    kind, model = "layout", Proposal

    def __init__(self, study: "Study", setting: str, streets: list[StreetSubject], alone: bool) -> None:
        super().__init__(study, "Whole layout" if alone else f"Whole {words(setting)} layout", study.proposal, ())
        self.setting, self.streets = setting, streets

    @fact("setting", "The setting that these streets share")
    def _setting(self) -> Fact:
        return self.setting
