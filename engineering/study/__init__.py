"""One proposal seen through one rulebook: its subjects, their facts, and the analyses that measures share."""

from engineering.study.intersections import IntersectionSubject
from engineering.study.land import LayoutSubject, LotSubject, PathSubject
from engineering.study.site import ManoeuvreSubject, SiteSubject
from engineering.study.streets import StreetSubject
from engineering.study.study import Study
from engineering.study.subjects import Fact, Subject
from engineering.study.tracing import Lacking, Missing

__all__ = [
    "Fact",
    "IntersectionSubject",
    "Lacking",
    "LayoutSubject",
    "LotSubject",
    "ManoeuvreSubject",
    "Missing",
    "PathSubject",
    "SiteSubject",
    "StreetSubject",
    "Study",
    "Subject",
]
