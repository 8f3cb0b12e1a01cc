"""The proposal as frozen, validated data: the public contract that docs/proposal-format.md describes."""

from engineering.proposal.alignment import CurveDetail, Element, Plan
from engineering.proposal.land import Attraction, Lot, Path
from engineering.proposal.layout import End, Intersection, Join
from engineering.proposal.model import FORMAT, Proposal, combined, json_schema, parse_proposal
from engineering.proposal.site import Site
from engineering.proposal.street import Street

__all__ = [
    "FORMAT",
    "Attraction",
    "CurveDetail",
    "Element",
    "End",
    "Intersection",
    "Join",
    "Lot",
    "Path",
    "Plan",
    "Proposal",
    "Site",
    "Street",
    "combined",
    "json_schema",
    "parse_proposal",
]
