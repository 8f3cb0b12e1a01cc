"""Whether a proposal speaks in an edition's own settings, classes and uses."""

from collections.abc import Iterator, Sequence
from functools import cache

from engineering.errors import InputError
from engineering.measures import MEASURES
from engineering.proposal import Proposal
from engineering.rulebook import Rulebook
from engineering.wording import did_you_mean, listed


def check_fit(proposal: Proposal, rulebook: Rulebook) -> None:
    if problems := [*_misfits(proposal, rulebook), *_unknown_vehicles(proposal, rulebook)]:
        raise InputError(problems)


def concerns(rulebook: Rulebook, proposal: Proposal) -> set[str]:
    """Which of a proposal's two parts, "site" and "streets", an edition has clauses for."""
    kinds = {MEASURES[clause.measure].subject.kind for clause in rulebook.clauses}
    return {"site" if kind in ("site", "manoeuvre") else "streets" for kind in kinds} & _parts(proposal)


def concerned(rulebooks: Sequence[Rulebook], proposal: Proposal) -> list[Rulebook]:
    """Those with something to say about a proposal; or all, if none has."""
    return [rulebook for rulebook in rulebooks if concerns(rulebook, proposal)] or list(rulebooks)


def _parts(proposal: Proposal) -> set[str]:
    parts = {"site": proposal.site, "streets": proposal.streets or proposal.lots or proposal.paths}
    return {name for name, given in parts.items() if given}


def unchecked_parts(proposal: Proposal, rulebooks: Sequence[Rulebook]) -> list[str]:
    unchecked = _parts(proposal).difference(*(concerns(rulebook, proposal) for rulebook in rulebooks))
    return [f"No standard named covers the {part}, so nothing about that was checked." for part in sorted(unchecked)]


def _unknown_vehicles(proposal: Proposal, rulebook: Rulebook) -> Iterator[str]:
    site, known = proposal.site, rulebook.listed("vehicles", "vehicle")
    if site and known and "site" in concerns(rulebook, proposal):
        named = [("service_vehicle", None if site.service_vehicle == "none" else site.service_vehicle)]
        named += [(f"rates[{rate.use}].service_vehicle", rate.service_vehicle) for rate in site.rates]
        named += [(f"manoeuvres[{manoeuvre.name}].vehicle", manoeuvre.vehicle) for manoeuvre in site.manoeuvres]
        for place, name in named:
            if name and name not in known:
                yield f"site.{place}: {name} is not a vehicle in {rulebook}. Its vehicles are {listed(known)}."


def _misfits(proposal: Proposal, rulebook: Rulebook) -> Iterator[str]:
    classes, uses, settings = cache(rulebook.classes), cache(rulebook.uses), rulebook.settings
    for street in proposal.streets:
        setting = street.setting or proposal.setting
        if settings and setting not in settings and not street.existing:
            place = f"streets[{street.name}].setting" if street.setting else "setting"
            yield f"{place}: {rulebook} does not cover the {setting} setting. It covers {listed(settings)}."
            continue
        allowed = classes(None if street.existing else setting)
        if street.street_class and allowed and street.street_class not in allowed:
            scope = f" in the {setting} setting" if street.street_class in classes(None) else ""
            yield (
                f"streets[{street.name}].class: {street.street_class} is not a class of {rulebook}{scope}. "
                f"Its classes are {listed(allowed)}.{did_you_mean(street.street_class, allowed)}"
            )
    known = uses(None)
    for field, items in (("streets", proposal.streets), ("lots", proposal.lots)):
        for item in items if known else ():
            for use in item.uses or ():
                if use not in known:
                    yield (
                        f"{field}[{item.name}].uses: {use} is not a use in {rulebook}. "
                        f"Its uses are {listed(known)}.{did_you_mean(use, known)}"
                    )
