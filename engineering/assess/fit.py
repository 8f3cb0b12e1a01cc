"""Whether a proposal speaks in an edition's own settings, classes and uses."""

from collections.abc import Iterator
from functools import cache

from engineering.errors import InputError
from engineering.proposal import Proposal
from engineering.rulebook import Rulebook
from engineering.wording import did_you_mean, listed


def check_fit(proposal: Proposal, rulebook: Rulebook) -> None:
    if problems := list(_misfits(proposal, rulebook)):
        raise InputError(problems)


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
