"""Auditing the figures that a consultant's report states, against the findings that recompute them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engineering.errors import InputError
from engineering.findings import Finding, Outcome, worst_first
from engineering.measures import MEASURES
from engineering.proposal import Proposal
from engineering.proposal.claims import Claim, each_claim
from engineering.rulebook import Rulebook
from engineering.study.site import APPLICANTS
from engineering.wording import did_you_mean, listed, number, quantity, words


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
        yield _audited(finding, claim, _meant(claim, [f for f in findings if f.check == check]))


def _meant(claim: Claim, bases: list[Finding]) -> list[Finding]:
    """Those of the claim's subject. A peak has no subject of its own, and is named at the head of its working."""
    if claim.subject is None:
        return bases
    name = words(claim.subject).casefold()
    return [f for f in bases if words(f.subject).casefold() == name] or [
        f for f in bases if f.test == "information" and f" {name} " in f" {f.working.partition(':')[0].casefold()} "
    ]


def _is_requirement(basis: Finding) -> bool:
    return basis.given and basis.limit is not None


def _governing(bases: list[Finding]) -> Finding:
    """One with no figure, if there is any. Otherwise the strictest requirement, or the value nearest to failing."""
    if unsure := worst_first(base for base in bases if base.figure is None):
        return unsure[0]
    return max(bases, key=lambda f: (f.figure or 0) * (-1 if f.test == ("max" if _is_requirement(f) else "min") else 1))


def _agrees(claim: Claim, figure: object) -> bool:
    return isinstance(figure, int | float) and abs(float(claim.value) - figure) <= claim.rounding + 1e-9


def _audited(finding: Finding, claim: Claim, bases: list[Finding]) -> Finding:
    if not bases:
        return replace(
            finding, working=f"{finding.working} That check gives nothing for {claim.subject or 'this proposal'}."
        )
    basis = _governing(bases)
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
        finding.working += f" There is no figure to compare it with. {basis.working}"
        if basis.value == "unbounded" or (basis.outcome is Outcome.FAILS and basis.limit is None):
            finding.outcome, finding.remedy = Outcome.FAILS, "Correct the report, since no figure is enough."
        return finding
    figure, where = quantity(basis.figure, basis.unit), f" for {basis.subject}" if len(bases) > 1 else ""
    if claim.places > 2:
        figure = figure.replace(number(basis.figure), f"{basis.figure:.{claim.places}f}")
    finding.limit = round(basis.figure, 2)
    what = "the requirement" if _is_requirement(basis) else "it"
    finding.working += f" Recomputed{where}, {what} is {figure}. {basis.working}"
    if _agrees(claim, basis.figure):
        if any(source.provenance == APPLICANTS for source in basis.sources):
            finding.working += " The two agree, but only on the applicant's own figures."
        elif basis.outcome is not Outcome.NEEDS_JUDGEMENT:
            finding.outcome = Outcome.COMPLIES
    elif _is_requirement(basis) and _agrees(claim, basis.absolute):
        finding.working += " The report's figure is the absolute limit, and not the desirable one."
    elif basis.test == "information" and (other := next((f for f in bases if _agrees(claim, f.figure)), None)):
        finding.working += f" The report may mean another of this check's figures, so say which. {other.working}"
    else:
        finding.outcome, finding.remedy = Outcome.FAILS, f"Correct the report to {figure}, or show why it differs."
    return finding
