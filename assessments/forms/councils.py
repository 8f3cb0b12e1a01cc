from typing import Any

from django import forms

from accounts.forms import not_too_large
from accounts.models import Council, Role
from assessments import councils
from assessments.forms.steps import ListField, paragraph
from assessments.models import Timetable
from assessments.workflow.clock import timetable_of


class StaffForm(forms.Form):
    email = forms.EmailField(label="Email address", max_length=254)
    role = forms.ChoiceField(choices=Role.choices)


class SettingsForm(forms.ModelForm):  # type: ignore[type-arg]
    one_person_decides = forms.BooleanField(
        label="One engineer with delegation may both recommend and decide", required=False
    )
    requires_mfa = forms.BooleanField(label="Staff must sign in with a second factor", required=False)
    appeal_rights = paragraph("Rights of appeal", "Printed in each decision notice", required=False)
    library = ListField(label="Library of conditions", help_text="One on each line", required=False)

    class Meta:
        model = Timetable
        fields = (
            "business_days",
            "closed",
            "to_confirm",
            "to_request",
            "to_decide",
            "to_decide_referred",
            "request_stops",
            "stops_within",
            "months_to_respond",
            "remind_before",
        )

    def __init__(self, council: Council, data: Any = None, files: Any = None) -> None:
        policies = {name: getattr(council, name) for name in councils.POLICIES}
        library = [condition.text for condition in council.library.all()]
        super().__init__(data, files, instance=timetable_of(council), initial=policies | {"library": library})
        self.council = council

    def apply(self, periods: bool = True) -> None:
        councils.save_settings(self.council, self.instance if periods else None, **self.cleaned_data)


class SettingsPage(SettingsForm):
    logo = forms.FileField(
        help_text="A PNG or a JPEG, for the head of each document.", required=False, validators=[not_too_large]
    )
    no_logo = forms.BooleanField(label="Remove the logo", required=False)
