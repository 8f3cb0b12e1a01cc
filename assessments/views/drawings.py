"""The drawings of one revision, with the same facts beside them as tables."""

from typing import Any

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.access import user_of
from assessments.drawings import Drawings
from assessments.models import Application, Assessment
from assessments.review import review_of
from assessments.views.access import assessment_of, visible
from assessments.workflow.states import STAFF, parties
from engineering.drawings.colouring import SCHEMES
from engineering.findings import Outcome
from jobs.models import Job


class ViewForm(forms.Form):
    """What is drawn. A revision can be laid over any other that the council has."""

    colour = forms.ChoiceField(label="Colour by", choices=[("", "Findings"), *SCHEMES.items()], required=False)
    against = forms.TypedChoiceField(label="Overlay", coerce=int, required=False, empty_value=None)
    street = forms.ChoiceField(required=False)

    def __init__(self, application: Application, assessment: Assessment, drawn: Drawings, data: Any = None) -> None:
        super().__init__(data or None)
        others = application.revisions.exclude(number__in=(0, assessment.revision.number)).values_list(
            "number", flat=True
        )
        choices: dict[str, list[tuple[object, str]]] = {
            "against": [("", "Nothing"), *((number, f"Revision {number}") for number in others)],
            "street": [(name, name) for name in drawn.streets],
        }
        for name, options in choices.items():
            self.fields[name].choices = options  # type: ignore[attr-defined]
        if len(choices["against"]) == 1:
            del self.fields["against"]


@require_safe
def drawings(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    """With `part`, only the plan or only one street's drawings, for a page that is already open."""
    application = visible(request, pk)
    assessment = assessment_of(request, application, number)
    if assessment.state != Job.State.DONE:
        return redirect("revision", pk, number)
    drawn, part = review_of(assessment).drawings, request.GET.get("part")
    view = ViewForm(application, assessment, drawn, request.GET)
    if view.errors:
        raise Http404
    chosen = view.cleaned_data if view.is_bound else {}
    earlier = assessment_of(request, application, chosen["against"]).proposal if chosen.get("against") else None
    new = sorted(drawn.new_streets, key=lambda street: (street.worst or Outcome.NEEDS_INFORMATION).rank)
    street = drawn.streets.get(chosen.get("street", "")) or next(iter(drawn.worst_streets or new), None)
    context = {"application": application, "revision": assessment.revision, "view": view, "street": street}
    if part != "street":
        context["plan"] = drawn.coloured_plan(chosen.get("colour", ""), earlier)
    if street and part != "plan":
        context |= {"figures": drawn.of_street(street, earlier), "marks": drawn.marks_on(street)}
    if part in ("plan", "street"):
        return render(request, f"assessments/_{part}.html", context)
    before = {each.name: each for each in earlier.streets} if earlier else {}
    context |= {
        "staff": STAFF in parties(user_of(request), application),
        "drawn": drawn,
        "overlaid": earlier is not None,
        "removed": [name for name in before if name not in drawn.streets],
        "streets": [
            (s, "New" if s.name not in before else "Same" if before[s.name] == s.data else "Changed") for s in new
        ],
    }
    return render(request, "assessments/drawings.html", context)
