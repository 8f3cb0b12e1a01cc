"""A first guess at what a bare design file does not say: which streets exist, and the class of the others."""

from collections.abc import Sequence

from engineering.assess.engine import assess
from engineering.findings import Outcome
from engineering.geometry.layout import laid_out
from engineering.proposal import Proposal
from engineering.rulebook import Rulebook
from engineering.study import Study
from engineering.wording import listed, words

CAPACITY = ("catchment", "traffic_volume")


def likely_existing(proposal: Proposal) -> list[str]:
    """Streets that others give way to, and that give way to none."""
    proposal = laid_out(proposal).proposal
    minors = {item.minor for item in proposal.intersections if item.minor != item.major}
    for _ in proposal.joins:
        minors |= {name for join in proposal.joins if minors & set(join.streets) for name in join.streets}
    return list(dict.fromkeys(item.major for item in proposal.intersections if item.major not in minors))


def suggested_classes(proposal: Proposal, rulebook: Rulebook) -> dict[str, str]:
    """For each new street with no class, the lowest that carries its traffic.

    The lowest class of all is kept for dead ends with no side streets.
    """
    study = Study(proposal, rulebook)
    waiting = [street for street in study.streets.values() if not (street.existing or street.data.street_class)]
    ladders = {setting: _ladder(study, setting) for setting in {street.setting for street in waiting}}
    majors = {item.major for item in study.proposal.intersections}
    rungs = {s.name: int(s.name in majors or not s.dead_ends) for s in waiting if ladders[s.setting]}
    while True:
        ladder = {name: ladders[study.streets[name].setting] for name in rungs}
        classes = {name: ladder[name][min(rung, len(ladder[name]) - 1)] for name, rung in rungs.items()}
        findings = assess(_changed(study.proposal, classes, []), [rulebook], only=CAPACITY).findings
        overloaded = {f.subject for f in findings if f.outcome is Outcome.FAILS and f.subject in rungs}
        rising = [name for name in overloaded if rungs[name] < len(ladder[name]) - 1]
        if not rising:
            return classes
        rungs |= {name: rungs[name] + 1 for name in rising}


def _ladder(study: Study, setting: str) -> list[str]:
    classes = study.rulebook.classes(setting)
    return sorted(classes, key=lambda name: study.find("classes", "level", setting=setting, **{"class": name}) or 0)


def _changed(proposal: Proposal, classes: dict[str, str], existing: list[str]) -> Proposal:
    streets = (
        street.model_copy(
            update={
                "street_class": classes.get(street.name, street.street_class),
                "existing": street.existing or street.name in existing,
            }
        )
        for street in proposal.streets
    )
    return proposal.model_copy(update={"streets": tuple(streets)})


def with_suggestions(proposal: Proposal, rulebooks: Sequence[Rulebook]) -> tuple[Proposal, list[str]]:
    """The proposal with the guesses made, and a note of each."""
    rulebook = next((rulebook for rulebook in rulebooks if rulebook.classes()), None)
    if rulebook is None or not proposal.streets:
        return proposal, []
    existing = [] if any(street.existing for street in proposal.streets) else likely_existing(proposal)
    notes = [f"Assumed the {words(proposal.setting)} setting."]
    if existing:
        notes.append(
            f"Assumed to be existing, and so not assessed, since other streets only give way to it: {listed(existing)}."
        )
    classes = suggested_classes(_changed(proposal, {}, existing), rulebook)
    for name in dict.fromkeys(classes.values()):
        streets = listed(street for street, chosen in classes.items() if chosen == name)
        notes.append(f"Assumed the class {name}, suggested by layout and traffic, for {streets}.")
    notes.append("To say otherwise, and to give widths, add a street schedule with --combine.")
    return _changed(proposal, classes, existing), notes
