"""The pages for one table and one clause of a draft."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.safestring import mark_safe

from engineering.drawings.curves import draw_curves
from engineering.errors import InputError
from engineering.rulebook import parse_rulebook
from engineering.rulebook.cells import PROVENANCES, Layout
from standards import drafts
from standards.editor.forms import ClauseForm
from standards.editor.trial import tried
from standards.editor.views import own_draft, user_of, version_of

SPARE_ROWS = 3


class TableForm(forms.Form):
    confirmed = forms.BooleanField(
        label="I have checked its second-hand figures against their own document", required=False
    )


def _confirmed(table: dict[str, Any]) -> None:
    for part in (table, *table["columns"], *table["rows"]):
        if part.get("provenance") == "second-hand":
            part["provenance"] = "printed"


def _marked(rows: list[dict[str, Any]], before: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A figure that the council has changed must not be cited as the source's."""
    unchanged = [row["values"] for row in before]
    for row in rows if before else ():
        if row["values"] not in unchanged and row["provenance"] in (None, "derived"):
            row["provenance"] = "amended"
    return rows


def table(request: HttpRequest, pk: int, key: str) -> HttpResponse:
    draft = own_draft(request, pk)
    if key not in draft.rulebook.lookups:
        raise Http404
    layout = Layout(draft.rulebook.lookups[key].table)
    form, width, version = TableForm(request.POST or None), len(layout.parts) + 1, draft.version
    rows = layout.texts + [[""] * width] * SPARE_ROWS
    if form.is_valid():
        cells = request.POST.getlist("cell")
        rows = [cells[start : start + width] for start in range(0, len(cells), width)]
        try:
            with drafts.editing(user_of(request), draft, version_of(request)) as data:
                edited = next(item for item in data["tables"] if item["key"] == key)
                edited["rows"] = _marked(layout.read(rows), edited.get("rows", []) if draft.based_on else [])
                if form.cleaned_data["confirmed"]:
                    _confirmed(edited)
            messages.success(request, f"{layout.table.title} is saved in the draft.")
            return redirect("draft_table", pk, key) if "stay" in request.POST else redirect("draft", pk)
        except InputError as error:
            form.add_error(None, error.problems)
    context = {
        "edition": draft,
        "version": version,
        "layout": layout,
        "form": form,
        "rows": [(list(zip(layout.headings, row, strict=False)), row[-1]) for row in rows],
        "provenances": PROVENANCES,
        "unconfirmed": "second-hand"
        in (
            layout.table.provenance,
            *(c.provenance for c in layout.table.columns),
            *(r.provenance for r in layout.table.rows),
        ),
        "plot": mark_safe(draw_curves(layout.table) or ""),
    }
    return render(request, "standards/editor/table.html", context)


def _place(data: dict[str, Any], key: str, clause: dict[str, Any] | None) -> None:
    """Put a clause in, or with none take it out, and keep the register true."""
    clauses = {item["key"]: item for item in data.get("clauses", ())} | {key: clause}
    data["clauses"] = [item for item in clauses.values() if item]
    sections = data.get("sections", [])
    if sections and clause and all(section["section"] != clause["clause"] for section in sections):
        sections.append({"section": clause["clause"], "title": clause["title"] or "Added by the council"})
    for section in sections:
        tests = {item["test"] for item in data["clauses"] if item["clause"] == section["section"]}
        section["treatment"] = (
            "automatic" if tests - {"checklist", "lodgement"} else "judgement" if tests else "background"
        )


def clause(request: HttpRequest, pk: int, key: str | None = None) -> HttpResponse:
    draft = own_draft(request, pk)
    clauses = {item.key: item.as_data() for item in draft.rulebook.clauses}
    if key and key not in clauses:
        raise Http404
    form, findings = ClauseForm(draft.rulebook, clauses.get(key or "", {}), request.POST or None), None
    version = version_of(request) if "try" in request.POST else draft.version
    if form.is_valid():
        edited = form.edited(set(clauses))
        try:
            if "try" in request.POST:
                _place(data := draft.rulebook.as_data(), edited["key"], edited)
                findings = tried(parse_rulebook(data), edited["key"])
            else:
                with drafts.editing(user_of(request), draft, version_of(request)) as data:
                    _place(data, edited["key"], None if "retire" in request.POST else edited)
                return redirect("draft", pk)
        except InputError as error:
            form.add_error(None, error.problems)
    context = {"edition": draft, "version": version, "form": form, "key": key, "findings": findings}
    return render(request, "standards/editor/clause.html", context)
