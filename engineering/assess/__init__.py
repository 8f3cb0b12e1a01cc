"""A proposal and rulebooks in, findings out."""

from engineering.assess.engine import Assessment, assess
from engineering.assess.validation import check_rulebook

__all__ = ["Assessment", "assess", "check_rulebook"]
