"""What every reader is given and gives back."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from engineering.errors import InputError
from engineering.proposal import Proposal, parse_proposal
from engineering.readers.limits import MOST_LOTS, MOST_STREETS, at_most
from engineering.readers.other_lines import not_streets
from engineering.wording import listed

METRES = {"metres": 1.0, "millimetres": 0.001, "feet": 0.3048, "US survey feet": 1200 / 3937}


@dataclass(frozen=True)
class Question:
    """Something that a file leaves open. Its answer is given under `key` in the next reading's choices."""

    key: str
    label: str
    options: tuple[str, ...]
    chosen: str | None


class Unanswered(InputError):
    """The file cannot be read until one of its questions is answered."""

    def __init__(self, problem: str, questions: list[Question]) -> None:
        super().__init__(problem)
        self.questions = questions


@dataclass(frozen=True)
class Reading:
    proposal: Proposal
    notes: list[str] = field(default_factory=list)
    bare_design: bool = False
    """Whether it came from design files alone, which name no standard."""
    questions: list[Question] = field(default_factory=list)


class Reader:
    """Keeps one file's notes and questions."""

    def __init__(self, choices: Mapping[str, str] | None = None) -> None:
        self.choices = choices or {}
        self.notes: list[str] = []
        self.questions: list[Question] = []

    def note(self, text: str) -> None:
        self.notes += [text] * (text not in self.notes)

    def ask(self, key: str, label: str, options: tuple[str, ...], default: str | None) -> str | None:
        answer = self.choices.get(key)
        chosen = next((option for option in options if answer and option.lower() == answer.lower()), default)
        if answer and (chosen or "").lower() != answer.lower():
            self.note(
                f"The choice of {answer} for {key} was not used, since the options are {listed(options, 'and', 8)}."
            )
        self.questions.append(Question(key, label, options, chosen))
        return chosen

    def unit(self, doubt: str, default: str | None = None) -> float:
        """Metres in the file's unit of length, where the file does not settle that."""
        chosen = self.ask("units", "Unit of length", tuple(METRES), default)
        if chosen is None:
            raise Unanswered(f"{doubt} Choose its units: {listed(METRES, 'or')}.", self.questions)
        if default and chosen != default:
            self.note(f"Lengths were read in {chosen}, as chosen, though the file suggests {default}.")
        elif chosen != "metres" or chosen != default:
            self.note(f"Lengths were read in {chosen}.")
        return METRES[chosen]

    def design(self, streets: list[dict[str, Any]], lots: list[dict[str, Any]], **more: Any) -> Reading:
        """Drawn streets and lots as a reading, with each given its own name and each line asked about."""
        for kind, items, most in (("alignments", streets, MOST_STREETS), ("lots", lots, MOST_LOTS)):
            at_most(len(items), most, kind)
            self._name_apart(kind, items)
        proposal = parse_proposal({"streets": streets, "lots": lots, **more})
        for street in proposal.streets:
            if street.station_equations:
                self.note(
                    f"{street.name} has station equations. Findings quote your chainages, but any that you type "
                    "must run on unbroken from its start."
                )
        reasons, skipped = not_streets(proposal.streets), set()
        for street in proposal.streets:
            usual = "no" if street.name in reasons else "yes"
            if self.ask(f"street:{street.name}", street.name, ("yes", "no"), usual) == "no":
                skipped.add(street.name)
        for reason in dict.fromkeys(
            reasons.get(street.name, "as chosen") for street in proposal.streets if street.name in skipped
        ):
            names = (
                s.name for s in proposal.streets if s.name in skipped and reasons.get(s.name, "as chosen") == reason
            )
            self.note(f"Not assessed as streets, {reason}: {listed(names, most=8)}.")
        marked = tuple(s.model_copy(update={"skip": True}) if s.name in skipped else s for s in proposal.streets)
        return Reading(proposal.model_copy(update={"streets": marked}), self.notes, True, self.questions)

    def _name_apart(self, kind: str, items: list[dict[str, Any]]) -> None:
        taken, seen = {item["name"] for item in items}, Counter[str]()
        for item in items:
            name = item["name"]
            seen[name] += 1
            if seen[name] > 1:
                while (renamed := f"{name} ({seen[name]})") in taken:
                    seen[name] += 1
                item["name"] = renamed
                self.note(f"Several {kind} are named {name}, so the later ones are numbered.")


def plain_name(text: object, longest: int = 180) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in str(text or "")).split())[:longest]
