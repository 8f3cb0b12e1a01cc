"""The live drawing of swept paths."""

import re
from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_POST

from assessments.forms.draft import Draft
from assessments.forms.paths import PathsForm
from assessments.forms.topics import PATHS
from assessments.views.access import own
from engineering.assess import assess
from engineering.drawings.swept import drawing_board
from engineering.errors import InputError
from engineering.findings import worst_first
from engineering.measures import MEASURES
from engineering.proposal import Proposal, parse_proposal
from engineering.rulebook import Rulebook


def board_context(proposal: Proposal, rulebooks: Sequence[Rulebook], view: Sequence[complex] = ()) -> dict[str, object]:
    checks = {c.check_name for r in rulebooks for c in r.clauses if MEASURES[c.measure].subject.kind == "manoeuvre"}
    findings = assess(Proposal(site=proposal.site), rulebooks, only=checks).findings
    return {"drawing": mark_safe(drawing_board(proposal, rulebooks, view)), "findings": worst_first(findings)}


@require_POST
def preview(request: HttpRequest, pk: int) -> HttpResponse:
    """What the paths on the page would give. It saves nothing."""
    application = own(request, pk)
    rulebooks = [edition.rulebook for edition in application.governing_editions()]
    form = PathsForm(Draft(application.draft, rulebooks), PATHS, request.POST)
    form.is_valid()
    corners = re.findall(r"(-?\d{1,9}\.\d+),(-?\d{1,9}\.\d+)", request.POST.get("view", ""))[:2]
    problems = [f"{field.label}: {error}" for field in form.visible_fields() for error in field.errors]
    try:
        proposal = parse_proposal({"site": form.edited()["site"]})
        board = board_context(proposal, rulebooks, [complex(float(east), float(north)) for east, north in corners])
    except InputError as error:
        board, problems = {}, [*problems, *error.problems]
    return render(request, "assessments/_board.html", {"board": board, "problems": problems})
