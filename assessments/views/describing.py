"""The pages on which an applicant says what the design file does not."""

from contextlib import suppress
from typing import Any

from django.contrib import messages
from django.core import signing
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect, render

from accounts.access import user_of
from assessments import services
from assessments.designs import notes_of
from assessments.drawings import Drawings
from assessments.forms import merging
from assessments.forms.draft import Draft
from assessments.forms.grid import GridForm
from assessments.forms.paths import PathsForm
from assessments.forms.topics import PATHS, TOPICS, Topic
from assessments.models import Application
from assessments.models.applications import PRIVATE
from assessments.views.access import editable
from assessments.views.sites import board_context
from assessments.workflow import applying
from engineering.assess.suggestions import with_suggestions
from engineering.errors import InputError
from engineering.rulebook import Rulebook
from engineering.wording import listed, words


def describe(request: HttpRequest, pk: int, slug: str) -> HttpResponse:
    application = editable(request, pk)
    topic = next((topic for topic in TOPICS if topic.slug == slug), None)
    if topic is None:
        raise Http404
    rulebooks = [edition.rulebook for edition in application.governing_editions()]
    if not rulebooks:
        messages.error(
            request, f"{application.council} has no standard in force, so {application.reference} cannot go on."
        )
        return redirect("applications")
    answers = request.POST.copy() if request.method == "POST" else None
    if topic is PATHS and "site" not in application.draft:
        return redirect(application.get_form_url())
    opened, was = _as_opened(application, answers), _unsealed(application, answers, "shown")
    form = _form(application, opened, rulebooks, topic, answers)
    stale = answers is not None and answers.get("version") != str(application.draft_version)
    if answers is not None and not stale and form.is_valid():
        try:
            services.save_draft(user_of(request), application, form.edited(), form.cleaned_data["version"])
            if answers.get("then") == "quietly":
                sealed = {"opened": _sealed(application, opened), "shown": _sealed(application, merging.shown(form))}
                return JsonResponse({"version": application.draft_version, **sealed})
            return _onward(request, application, answers.get("then", ""), slug)
        except services.StaleDraft:
            stale = True
        except InputError as error:
            form.add_error(None, error.problems)
        application.refresh_from_db()
        answers["version"] = str(application.draft_version)
    if answers is None or stale:
        opened = application.draft
        current = _form(application, opened, rulebooks, topic, None) if stale else form
        if answers is not None:
            answers, lost = merging.merged(current, was, answers) if was else (answers, [])
            answers["version"] = str(application.draft_version)
            form = _form(application, opened, rulebooks, topic, answers)
            form.add_error(None, services.StaleDraft().problems)
            if lost:
                form.add_error(None, f"You typed {listed(lost)} in rows that the other page has removed.")
        was = merging.shown(current)
    files = list(application.current_files())
    context = {
        "application": application,
        "form": form,
        "opened": "" if opened == application.draft else _sealed(application, opened),
        "shown": _sealed(application, was),
        "topic": topic,
        "topics": form.draft.topics,
        "overview": topic is TOPICS[0],
        "plan": Drawings(form.draft.study.proposal).plan,
        "proposal": form.draft.study.proposal,
        "files": files,
        "notes": [*notes_of(files), *form.draft.study.layout.notes],
        "rows": _with_suggestions(form, form.draft if topic is TOPICS[0] else None),
    }
    if isinstance(form, PathsForm):
        context["board"] = board_context(form.draft.proposal, form.draft.rulebooks)
    return render(request, "assessments/describe.html", context)


def _form(
    application: Application, data: dict[str, Any], rulebooks: list[Rulebook], topic: Topic, answers: QueryDict | None
) -> GridForm:
    draft, initial = Draft(data, rulebooks, application.by_hand()), {"version": application.draft_version}
    form = (PathsForm if topic is PATHS else GridForm)(draft, topic, answers, initial=initial)
    if not application.lodged_at:
        form.offer([adoption.edition.rulebook for adoption in application.adoptions() if adoption.optional])
    return form


def _sealed(application: Application, data: dict[str, Any]) -> str:
    return signing.dumps(data, salt=f"draft-{application.pk}", compress=True)


def _unsealed(application: Application, answers: QueryDict | None, name: str) -> dict[str, Any]:
    with suppress(signing.BadSignature):
        return dict(signing.loads(answers.get(name, ""), salt=f"draft-{application.pk}")) if answers else {}
    return {}


def _as_opened(application: Application, answers: QueryDict | None) -> dict[str, Any]:
    """The draft that the page's rows were made from.

    Answers go by position, and saving can reorder or drop rows, so a page that has saved itself sends this back.
    """
    in_step = answers and answers.get("version") == str(application.draft_version)
    return _unsealed(application, answers if in_step else None, "opened") or dict(application.draft)


def _onward(request: HttpRequest, application: Application, then: str, slug: str) -> HttpResponse:
    if then == "check":
        applying.check_privately(user_of(request), application)
        return redirect("revision", application.pk, PRIVATE)
    if then == "tasks":
        return redirect("overview", application.pk)
    if then == "replace":
        return redirect("design", application.pk)
    if then in (topic.slug for topic in TOPICS):
        return redirect("describe", application.pk, then)
    messages.success(request, "Saved. The council sees nothing new until you lodge it.")
    return redirect("describe", application.pk, slug)


def _with_suggestions(form: GridForm, draft: Draft | None) -> list[tuple[Any, ...]]:
    """Each row with a suggestion for its class. A suggestion is only ever shown; it is never filled in."""
    suggestions: dict[str, str] = {}
    waiting = [s.name for s in draft.proposal.streets if not (s.existing or s.street_class)] if draft else []
    if draft and waiting:
        try:
            guess, _ = with_suggestions(draft.proposal, [draft.rulebook])
        except InputError:
            guess = draft.proposal
        guessed = (street for street in guess.streets if street.name in waiting)
        suggestions = {
            s.name: "Looks like an existing street" if s.existing else f"Suggested: {words(s.street_class or '')}"
            for s in guessed
            if s.existing or s.street_class
        }
    return [(row, cells, suggestions.get(row.label, "")) for row, cells in form.grid()]
