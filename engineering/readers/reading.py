from dataclasses import dataclass, field

from engineering.proposal import Proposal


@dataclass(frozen=True)
class Reading:
    proposal: Proposal
    notes: list[str] = field(default_factory=list)
    bare_design: bool = False
    """Whether it came from a design file alone, which names no standard and gives no class."""
