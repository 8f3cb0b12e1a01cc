"""The pages for one table of a draft: its cells, and its columns."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.safestring import mark_safe

from accounts.access import user_of
from accounts.forms import SPARE_ROWS, carried_out
from engineering.drawings.curves import draw_curves
from engineering.errors import InputError
from engineering.rulebook import Table
from engineering.rulebook.cells import PROVENANCES, Layout
from standards import drafts
from standards.editor.columns import ColumnsForm
from standards.editor.views import own_draft, version_in
from standards.models import Edition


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


def _table(draft: Edition, key: str) -> Table:
    if (lookup := draft.rulebook.lookups.get(key)) is None:
        raise Http404
    return lookup.table


def table(request: HttpRequest, pk: int, key: str) -> HttpResponse:
    draft = own_draft(request, pk)
    layout = Layout(_table(draft, key))
    form, width, version = TableForm(request.POST or None), len(layout.parts) + 1, draft.version
    rows = layout.texts + [[""] * width] * SPARE_ROWS
    if form.is_valid():
        cells = request.POST.getlist("cell")
        rows = [cells[start : start + width] for start in range(0, len(cells), width)]
        try:
            with drafts.editing(user_of(request), draft, version_in(request.POST)) as data:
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


def columns(request: HttpRequest, pk: int, key: str) -> HttpResponse:
    draft = own_draft(request, pk)
    form = ColumnsForm(_table(draft, key).as_data(), request.POST or None)

    def save() -> None:
        with drafts.editing(user_of(request), draft, version_in(request.POST)) as data:
            edited = (form.edited() if item["key"] == key else item for item in data["tables"])
            data["tables"] = [item for item in edited if item["key"] != key or "remove" not in request.POST]
            names = form.renamed()
            for limit in (clause.get(tier, {}) for clause in data.get("clauses", ()) for tier in ("limit", "absolute")):
                limit.update({term: names.get(part, part) for term, part in limit.items() if isinstance(part, str)})

    if carried_out(form, save):
        return redirect("draft", pk) if "remove" in request.POST else redirect("draft_table", pk, key)
    return render(request, "standards/editor/columns.html", {"edition": draft, "form": form, "key": key})
