"""Assessing lodged applications again under another edition, to list the outcomes that would change."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Max, Q, QuerySet

from accounts.limits import spend
from accounts.models import Council, User
from assessments.models import Application, Assessment, Impact, ImpactChunk
from engineering.assess import assess
from engineering.assess.comparison import Comparison
from engineering.errors import InputError
from engineering.findings import Finding, worst_first
from engineering.proposal import parse_proposal
from engineering.rulebook import Rulebook
from jobs import lifecycle
from jobs.models import Job
from standards.drafts import administered
from standards.models import Edition
from standards.services import newest_editions

CHUNK = 25
MOST_SHOWN = 1000


def family(edition: Edition) -> Q:
    """The editions that it would take the place of."""
    root = edition.standard.varies_id or edition.standard_id
    return Q(standard=root) | Q(standard__varies=root)


@transaction.atomic
def start(user: User, council: Council, edition: Edition, application: Application | None = None) -> Impact:
    spend(user, "checks")
    done = Assessment.objects.filter(
        revision__application__council=council, revision__number__gt=0, state=Job.State.DONE
    )
    done = done.filter(editions__in=Edition.objects.filter(family(edition)))
    done = done.filter(revision__application=application) if application else done
    latest = sorted(
        done.order_by().values("revision__application").annotate(latest=Max("pk")).values_list("latest", flat=True)
    )
    impact = Impact.objects.create(
        edition=edition,
        content_hash=edition.rulebook.content_hash,
        council=council,
        application=application,
        requested_by=user,
    )
    for first in range(0, len(latest), CHUNK):
        lifecycle.dispatch(ImpactChunk.objects.create(impact=impact, assessments=latest[first : first + CHUNK]))
    return impact


def run_chunk(chunk: ImpactChunk) -> None:
    edition = chunk.impact.edition
    rulebook = edition.rulebook_hashed(chunk.impact.content_hash)
    if rulebook is None:
        raise InputError("The draft was changed while this was waiting. Run it again.")
    codes = set(Edition.objects.filter(family(edition)).values_list("standard__code", flat=True))
    changes: list[dict[str, Any]] = []
    for assessment in (
        Assessment.objects.filter(pk__in=chunk.assessments).select_related("revision").defer("layout").iterator(1)
    ):
        changes += (
            {"application": assessment.revision.application_id, **change}
            for change in _changes(assessment, rulebook, codes)
        )
    lifecycle.finish(chunk, changes=changes)


def _changes(assessment: Assessment, rulebook: Rulebook, codes: set[str]) -> Iterator[dict[str, Any]]:
    """Claims are left out, since they only follow the findings that they are about."""
    try:
        proposal = parse_proposal(assessment.revision.proposal | {"claims": {}})
        now = {
            (f.rule, f.subject, f.chainage and f.chainage[0]): f
            for f in reversed(worst_first(assess(proposal, [rulebook]).findings))
        }
    except InputError as error:
        yield {"title": "It could not be assessed", "subject": error.problems[0], "was": None, "now": None}
        return
    stored = assessment.findings.filter(standard__in=codes).exclude(check_name="claim")
    was = {
        (rule, subject, start): (outcome, pk)
        for rule, subject, start, outcome, pk in reversed(
            stored.values_list("rule", "subject", "start", "outcome", "pk")
        )
    }
    for key in was | now:
        (before, pk), after = was.get(key, (None, 0)), now.get(key)
        if before != (after and after.outcome):
            shown = after or Finding.from_data(stored.get(pk=pk).data)
            yield {
                "title": shown.title,
                "subject": shown.subject,
                "place": shown.place,
                "was": before,
                "now": after and after.outcome.value,
                "result": after and after.result,
            }


def other_editions(assessment: Assessment) -> QuerySet[Edition]:
    """Those that could stand in place of the ones that it was made under."""
    pinned, related = list(assessment.editions.all()), Q(pk=0)
    for edition in pinned:
        related |= family(edition)
    return Edition.objects.published().filter(related).exclude(pk__in=[edition.pk for edition in pinned])


def previewed_for(user: User, draft: Edition) -> Council:
    """A draft of a shipped standard is tried on the applications of a council that its author administers."""
    if council := draft.standard.owner or administered(user).first():
        return council
    raise PermissionDenied


def results(run: Impact | None) -> dict[str, Any]:
    if run is None:
        return {}
    chunks = list(run.chunks.defer("changes"))
    changes = (
        change for found in run.chunks.order_by("pk").values_list("changes", flat=True).iterator(10) for change in found
    )
    shown = list(islice(changes, MOST_SHOWN))
    return {
        "edition_name": str(run.edition),
        "stale": run.content_hash != run.edition.rulebook.content_hash,
        "total": sum(len(chunk.assessments) for chunk in chunks),
        "done": sum(len(chunk.assessments) for chunk in chunks if chunk.state == Job.State.DONE),
        "pending": any(chunk.pending for chunk in chunks),
        "errors": sorted({chunk.error for chunk in chunks} - {""}),
        "changes": shown,
        "more": sum(1 for _ in changes),
    }


def comparison_of(user: User, assessment: Assessment) -> Comparison | None:
    """The design under every street standard."""
    spend(user, "checks")
    own = [rulebook for rulebook in assessment.rulebooks() if rulebook.classes()]
    others = [e.rulebook for e in newest_editions() if e.rulebook.classes()]
    rulebooks = [*own, *(r for r in others if all(r.standard != mine.standard for mine in own))]
    return Comparison(parse_proposal(assessment.revision.proposal), rulebooks) if own else None
