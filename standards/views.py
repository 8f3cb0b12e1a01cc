"""The published editions, which anyone may read."""

from collections import Counter

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.downloads import download
from engineering.exports.spreadsheets import XLSX
from engineering.rulebook.differences import differences
from engineering.rulebook.edition import Section
from standards.descriptions import describe_clause, describe_table
from standards.drafts import may_change, open_to
from standards.models import Edition
from standards.workbooks import as_workbook, as_yaml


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
    cited = dict.fromkeys(clause.clause for clause in rulebook.clauses)
    sections = rulebook.sections or [Section(section=number, title="Clause", treatment="automatic") for number in cited]
    entries = [
        (
            section,
            [describe_clause(rulebook, clause) for clause in rulebook.clauses if clause.clause == section.section],
        )
        for section in sections
    ]
    counts = Counter(section.treatment for section in sections)
    return render(request, "standards/register.html", {"edition": edition, "entries": entries, "counts": counts})


@login_not_required
@require_safe
def tables(request: HttpRequest, code: str, name: str) -> HttpResponse:
    edition = _edition(request, code, name)
    described = [describe_table(table) for table in edition.rulebook.tables]
    return render(request, "standards/tables.html", {"edition": edition, "tables": described})


class CompareForm(forms.Form):
    first = forms.ModelChoiceField(Edition.objects.published(), label="From", empty_label=None)
    second = forms.ModelChoiceField(Edition.objects.published(), label="To", empty_label=None)


@login_not_required
@require_safe
def compare(request: HttpRequest) -> HttpResponse:
    form = CompareForm(request.GET or None)
    own = [draft.pk for draft in open_to(request.user)] if request.user.is_authenticated else []
    for field in form.fields.values():
        field.queryset |= Edition.objects.filter(pk__in=own)  # type: ignore[attr-defined]
    lines = differences(*(edition.rulebook for edition in form.cleaned_data.values())) if form.is_valid() else None
    return render(request, "standards/compare.html", {"form": form, "lines": lines})


@login_not_required
@require_safe
def as_file(request: HttpRequest, pk: int, suffix: str) -> FileResponse:
    edition, user = get_object_or_404(Edition, pk=pk), request.user
    if suffix not in ("xlsx", "yaml") or not (
        edition.published_at or (user.is_authenticated and may_change(user, edition.standard))
    ):
        raise Http404
    content, kind = (
        (as_workbook(edition.rulebook), XLSX) if suffix == "xlsx" else (as_yaml(edition.rulebook), "application/yaml")
    )
    return download(content, f"{edition.standard.code}-{edition.name}.{suffix}", kind)
