from django import forms
from django.db.models import F, Q, QuerySet

from accounts.models import User
from assessments.models import Application, Status


class Filters(forms.Form):
    search = forms.CharField(label="Search", required=False, max_length=200)
    status = forms.ChoiceField(choices=[("", "Any"), ("open", "Open"), *Status.choices], required=False)
    assigned = forms.ChoiceField(
        label="Assigned to", choices=[("", "Anyone"), ("me", "Me"), ("nobody", "Nobody")], required=False
    )

    def applications(self, user: User) -> QuerySet[Application]:
        """Those that are due soonest come first."""
        self.is_valid()
        found = Application.objects.visible_to(user)
        if text := self.cleaned_data.get("search"):
            digits = text.upper().removeprefix("KL-")
            numbered = Q(pk=int(digits)) if digits.isdecimal() and len(digits) < 10 else Q()
            found = found.filter(
                Q(title__icontains=text) | Q(address__icontains=text) | Q(applicant__email__icontains=text) | numbered
            )
        if status := self.cleaned_data.get("status"):
            found = found.filter(status__in=Status.running() if status == "open" else [status])
        if assigned := self.cleaned_data.get("assigned"):
            found = found.assessed_by(user).filter(assignee=user if assigned == "me" else None)
        return found.order_by(F("due_on").asc(nulls_last=True), "-pk")
