"""Auditing the figures that a consultant's report states, against the findings that recompute them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engineering.errors import InputError
from engineering.findings import Finding, Outcome, worst_first
from engineering.measures import MEASURES
from engineering.proposal import Proposal
from engineering.proposal.claims import Claim, each_claim
from engineering.rulebook import Rulebook
from engineering.wording import did_you_mean, listed, quantity


def claimable(rulebooks: Sequence[Rulebook]) -> dict[str, str]:
    """The name and title of each check that gives a number."""
    checks: dict[str, str] = {}
    for clause in (clause for rulebook in rulebooks for clause in rulebook.clauses):
        measure = MEASURES[clause.measure]
        if clause.test in ("min", "max") or (clause.test == "information" and measure.unit):
            checks.setdefault(clause.check_name, clause.title or measure.title)
    return checks


def check_claims(proposal: Proposal, rulebooks: Sequence[Rulebook]) -> None:
    known, names = claimable(rulebooks) if proposal.claims else {}, listed(map(str, rulebooks), "or")
    if unknown := [check for check in proposal.claims if check not in known]:
        raise InputError(f"claims.{c} is not a numeric check in {names}.{did_you_mean(c, known)}" for c in unknown)


def audit(proposal: Proposal, rulebooks: Sequence[Rulebook], findings: Sequence[Finding]) -> Iterator[Finding]:
    for check, claim in each_claim(proposal.claims):
        rulebook, clause = next((r, c) for r in rulebooks for c in r.clauses if c.check_name == check)
        title = f"Claimed {claimable(rulebooks)[check].lower()}"
        stated = f"The report states {claim.value}" + (
            f", with this working: {claim.working.rstrip('.')}." if claim.working else "."
        )
        finding = Finding(
            rulebook.standard,
            rulebook.edition,
            clause.clause,
            "claim",
            check,
            Outcome.NEEDS_JUDGEMENT,
            title,
            clause.key,
            stated,
            value=float(claim.value),
            test="claim",
        )
        yield _audited(finding, claim, [f for f in findings if f.check == check and claim.subject in (None, f.subject)])


def _audited(finding: Finding, claim: Claim, bases: list[Finding]) -> Finding:
    """Of several findings, the governing one is meant: the lowest against a minimum, and otherwise the highest."""
    if not bases:
        return replace(
            finding, working=f"{finding.working} That check gives nothing for {claim.subject or 'this proposal'}."
        )
    unsure = worst_first(base for base in bases if base.figure is None)
    basis = (
        unsure[0]
        if unsure
        else max(bases, key=lambda f: (f.figure or 0) * (-1 if f.test == "min" and not f.given else 1))
    )
    finding = replace(
        finding,
        standard=basis.standard,
        edition=basis.edition,
        clause=basis.clause,
        rule=basis.rule,
        unit=basis.unit,
        sources=basis.sources,
    )
    if basis.figure is None:
        finding.missing = basis.missing
        finding.outcome = Outcome.NEEDS_INFORMATION if basis.missing else Outcome.NEEDS_JUDGEMENT
        finding.outcome = Outcome.FAILS if basis.value == "unbounded" else finding.outcome
        finding.working += f" There is no figure to compare it with. {basis.working}"
        return finding
    figure, where = quantity(basis.figure, basis.unit), f" for {basis.subject}" if len(bases) > 1 else ""
    finding.limit = round(basis.figure, 2)
    finding.working += f" Recomputed{where}, {'the requirement' if basis.given else 'it'} is {figure}. {basis.working}"
    if abs(float(claim.value) - basis.figure) > claim.rounding + 1e-9:
        finding.outcome, finding.remedy = Outcome.FAILS, f"Correct the report to {figure}, or show why it differs."
    elif basis.outcome is not Outcome.NEEDS_JUDGEMENT:
        finding.outcome = Outcome.COMPLIES
    return finding
