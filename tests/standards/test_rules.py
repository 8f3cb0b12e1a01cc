from collections import defaultdict

import pytest

from engineering.measures import MEASURES
from standards.shipped import shipped_editions
from tests.designs import findings, remedied
from tests.standards.rule_cases import TRIALS

SHORTFALLS = ("fails", "departure")


def results(trial, proposal=None):
    wanted = {"subject": trial.subject} if trial.subject else {}
    return findings(proposal or trial.proposal, trial.edition, rule=trial.rule, **wanted)


def awaits_figures(rulebook, clause):
    """Whether its measure or limit needs a table that ships with no rows. Such a clause is tested on a filled copy."""
    cells = (*MEASURES[clause.measure].tables, *(clause.limit.references if clause.limit else ()))
    return any(not rulebook.lookups[cell.partition(".")[0]].table.rows for cell in cells if "." in cell)


@pytest.mark.parametrize("trial", TRIALS, ids=str)
def test_rule(trial):
    found = results(trial)
    assert (found[0].outcome if found else "absent") == trial.outcome, [finding.working for finding in found]
    assert all(finding.working and finding.clause for finding in found)
    if trial.outcome in SHORTFALLS:
        worst = found[0]
        assert isinstance(worst.value, str) or any(character.isdigit() for character in worst.remedy)
        if worst.edits:
            after = [f for f in results(trial, remedied(trial.proposal, worst.edits)) if f.subject == worst.subject]
            assert not [finding.working for finding in after if finding.outcome in SHORTFALLS], worst.remedy


@pytest.mark.parametrize("edition", shipped_editions(), ids=lambda edition: f"{edition.standard}@{edition.name}")
def test_every_automatic_clause_has_a_case_on_each_side_of_its_limit(edition):
    seen = defaultdict(set)
    for trial in TRIALS:
        if trial.edition == str(edition.rulebook):
            seen[trial.rule].add(trial.outcome)
    lacking = {}
    for clause in edition.rulebook.clauses:
        if clause.limit and not awaits_figures(edition.rulebook, clause):
            wanted = {
                "needs_judgement" if clause.never_passes else "complies",
                "departure" if clause.desirable else "fails",
            }
            wanted |= {"departure"} if clause.absolute else set()
            if wanted - seen[clause.key]:
                lacking[clause.key] = wanted - seen[clause.key]
    assert not lacking
