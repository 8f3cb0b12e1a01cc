"""The published editions, which anyone may read."""

from collections import Counter

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from standards.descriptions import describe_clause, describe_table
from standards.models import Edition


def _edition(request: HttpRequest, code: str, name: str) -> Edition:
    printing = request.GET.get("printing")
    for edition in Edition.objects.published().filter(standard__code=code):
        if edition.name == name and printing in (None, str(edition.printing)):
            return edition
    raise Http404


@login_not_required
@require_safe
def standards(request: HttpRequest) -> HttpResponse:
    latest: dict[tuple[int, str], Edition] = {}
    for edition in Edition.objects.published():
        latest.setdefault((edition.standard_id, edition.name), edition)
    return render(request, "standards/list.html", {"editions": list(latest.values())})


@login_not_required
@require_safe
def register(request: HttpRequest, code: str, name: str) -> HttpResponse:
    edition = _edition(request, code, name)
    rulebook = edition.rulebook
    entries = [
        (
            section,
            [describe_clause(rulebook, clause) for clause in rulebook.clauses if clause.clause == section.section],
        )
        for section in rulebook.sections
    ]
    counts = Counter(section.treatment for section in rulebook.sections)
    return render(request, "standards/register.html", {"edition": edition, "entries": entries, "counts": counts})


@login_not_required
@require_safe
def tables(request: HttpRequest, code: str, name: str) -> HttpResponse:
    edition = _edition(request, code, name)
    described = [describe_table(table) for table in edition.rulebook.tables]
    return render(request, "standards/tables.html", {"edition": edition, "tables": described})
