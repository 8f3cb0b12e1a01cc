"""An edition of a standard as frozen data: its tables, its clauses and its register."""

from engineering.rulebook.clauses import Clause, Condition, Limit
from engineering.rulebook.edition import Rulebook, Section, parse_rulebook
from engineering.rulebook.lookup import Cell, OutsideTable
from engineering.rulebook.tables import ANY, Scalar, Table

__all__ = [
    "ANY",
    "Cell",
    "Clause",
    "Condition",
    "Limit",
    "OutsideTable",
    "Rulebook",
    "Scalar",
    "Section",
    "Table",
    "parse_rulebook",
]
