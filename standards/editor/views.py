"""A council's standards, and the home page of each draft."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.access import council_of, user_of
from accounts.forms import carried_out
from accounts.models import Role
from engineering.assess import examples, sense
from engineering.rulebook import parse_rulebook
from engineering.rulebook.differences import differences
from standards import drafts, uploads
from standards.descriptions import describe_clause
from standards.editor.forms import AdoptForm, DetailsForm, ExampleForm, NewTableForm, PublishForm, StartForm
from standards.models import Adoption, Change, Edition


def own_draft(request: HttpRequest, pk: int) -> Edition:
    draft = get_object_or_404(Edition.objects.select_related("standard"), pk=pk, published_at=None)
    if not drafts.may_change(user_of(request), draft.standard):
        raise Http404
    return draft


def version_in(sent: QueryDict) -> int:
    text = sent.get("version", "")
    return int(text) if text.isdecimal() and len(text) < 10 else -1


def _bound(request: HttpRequest, kind: type[forms.Form], name: str, **options: Any) -> Any:
    sent = name in request.POST
    return kind(request.POST if sent else None, request.FILES if sent else None, prefix=name, **options)


def council_standards(request: HttpRequest, slug: str) -> HttpResponse:
    user = user_of(request)
    council = council_of(request, slug, Role.ADMINISTRATOR)
    start, adopt = (
        _bound(request, StartForm, "start"),
        _bound(
            request, AdoptForm, "adopt", initial={"starts_on": council.today(), "edition": request.GET.get("edition")}
        ),
    )
    made: list[Edition] = []

    def begin() -> None:
        given = start.cleaned_data
        data = given["base"].rulebook.as_data() if given["base"] else {}
        data = uploads.edition_in(user, given["file"]) if given["file"] else data
        rulebook = parse_rulebook(
            data | {name: given[name] for name in ("name", "standard", "edition")} | {"publisher": council.name}
        )
        made.append(drafts.start(user, council, rulebook, given["base"]))

    if carried_out(start, begin):
        return redirect("draft", made[0].pk)
    if (withdrawn := request.POST.get("withdraw", "")).isdecimal():
        drafts.withdraw(user, get_object_or_404(council.adoptions, pk=withdrawn[:18]))
    if withdrawn or carried_out(adopt, lambda: drafts.adopt(user, council, **adopt.cleaned_data)):
        messages.success(request, "Done. Applications that are already lodged keep their editions.")
        return redirect("council_standards", slug)
    context = {
        "council": council,
        "start": start,
        "adopt": adopt,
        "form": start if start.is_bound else adopt,
        "drafts": drafts.open_to(user),
        "adoptions": council.adoptions.select_related("edition__standard"),
        "in_force": Adoption.objects.in_force(council, council.today()),
        "history": Change.objects.filter(council=council).select_related("author", "edition")[:30],
    }
    return render(request, "standards/editor/council.html", context)


def draft(request: HttpRequest, pk: int) -> HttpResponse:
    edition, user, version = own_draft(request, pk), user_of(request), version_in(request.POST)
    publish, table, example = (
        _bound(request, kind, name)
        for kind, name in ((PublishForm, "publish"), (NewTableForm, "table"), (ExampleForm, "example"))
    )
    other = forms.Form(request.POST if request.POST.keys() & {"renew", "drop", "discard"} else None)
    rulebook = edition.rulebook

    def add_table() -> None:
        with drafts.editing(user, edition, version) as data:
            data.setdefault("tables", []).append(table.table())

    def set_example(name: str, proposal: dict[str, Any] | None) -> None:
        with drafts.editing(user, edition, version) as data:
            kept = [item for item in data.get("examples", ()) if item["name"] != name]
            data["examples"] = kept + (
                [{"name": name, "proposal": proposal, "expect": examples.outcomes(proposal, rulebook)}]
                if proposal
                else []
            )

    def add_example() -> None:
        upload = example.cleaned_data["proposal"]
        set_example(upload.name, uploads.proposal_in(user, upload))

    def tidy() -> None:
        if "discard" in request.POST:
            return drafts.discard(user, edition, version)
        name = request.POST.get("renew") or request.POST.get("drop", "")
        return set_example(
            name, next((e.proposal for e in rulebook.examples if e.name == request.POST.get("renew")), None)
        )

    if carried_out(publish, lambda: drafts.publish(user, edition, version, publish.cleaned_data["reason"])):
        messages.success(request, "Published. It governs nothing until a council adopts it.")
        owner = edition.standard.owner
        return (
            redirect(f"{reverse('council_standards', args=[owner.slug])}?edition={edition.pk}")
            if owner
            else redirect(edition)
        )
    if carried_out(table, add_table) or carried_out(example, add_example) or carried_out(other, tidy):
        return redirect("applications") if "discard" in request.POST else redirect("draft", pk)
    base = edition.based_on.rulebook if edition.based_on else None
    inherited = set(sense.classes_without_rows(base)) if base else set()
    context = {
        "edition": edition,
        "rulebook": rulebook,
        "form": next((form for form in (publish, table, example, other) if form.is_bound), None),
        "publish": publish,
        "table": table,
        "example": example,
        "clauses": [(clause, describe_clause(rulebook, clause)) for clause in rulebook.clauses],
        "differences": differences(base, rulebook) if base else None,
        "crossed": list(sense.crossed_limits(rulebook)),
        "gaps": [gap for gap in sense.classes_without_rows(rulebook) if gap not in inherited],
        "examples": [(item, examples.broken(item, rulebook)) for item in rulebook.examples],
        "history": edition.changes.select_related("author"),
    }
    return render(request, "standards/editor/draft.html", context)


def details(request: HttpRequest, pk: int) -> HttpResponse:
    edition = own_draft(request, pk)
    data = edition.rulebook.as_data()
    form = DetailsForm(request.POST or None, initial=data | {"errata": "\n".join(data.get("errata", ()))})

    def save() -> None:
        with drafts.editing(user_of(request), edition, version_in(request.POST)) as stored:
            stored.update(form.cleaned_data)

    if carried_out(form, save):
        return redirect("draft", pk)
    return render(request, "standards/editor/details.html", {"edition": edition, "form": form})
