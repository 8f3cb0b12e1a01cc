import re
from typing import Any

from django import forms

from accounts.forms import not_too_large
from standards.models import Edition

SLUG = r"^[a-z0-9][a-z0-9.-]*$"


def area(label: str, hint: str = "", rows: int = 3, required: bool = False) -> forms.CharField:
    return forms.CharField(
        label=label, help_text=hint, required=required, max_length=20_000, widget=forms.Textarea({"rows": rows})
    )


class StartForm(forms.Form):
    base = forms.ModelChoiceField(
        Edition.objects.published(), label="Start from", required=False, empty_label="Nothing, or the file below"
    )
    file = forms.FileField(label="Or import a workbook or a YAML file", required=False, validators=[not_too_large])
    name = forms.CharField(label="Title", max_length=200, help_text="Such as Example Shire street code")
    standard = forms.RegexField(
        r"^[a-z0-9][a-z0-9-]*$",
        label="Code",
        max_length=60,
        help_text="Lower case, with hyphens. Use one of your own again for its next edition",
    )
    edition = forms.RegexField(SLUG, label="Edition", max_length=60, help_text="Such as 2027")


class AdoptForm(forms.Form):
    edition = forms.ModelChoiceField(Edition.objects.published(), label="Edition to adopt", empty_label="–")
    starts_on = forms.DateField(label="From", widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))
    optional = forms.BooleanField(label="The applicant says whether it applies", required=False)


class PublishForm(forms.Form):
    reason = area("Reason for the change", required=True)


class DetailsForm(forms.Form):
    name = forms.CharField(label="Title", max_length=200)
    publisher = forms.CharField(max_length=200, required=False)
    summary = area("Summary")
    grey_band = forms.FloatField(
        label="Grey band (%)",
        help_text="A failure this near its limit is marked so",
        min_value=0,
        max_value=100,
        initial=0,
    )
    errata = area("Errata", "One on each line", 10)

    def clean_errata(self) -> list[str]:
        return [line.strip() for line in self.cleaned_data["errata"].splitlines() if line.strip()]


class ExampleForm(forms.Form):
    proposal = forms.FileField(
        label="Proposal or design file",
        help_text="Its outcomes under the draft as it stands become the ones expected.",
        validators=[not_too_large],
    )


class NewTableForm(forms.Form):
    title = forms.CharField(max_length=200)
    source = forms.CharField(max_length=200, help_text="Such as Table 3")
    keys = area("Facts that choose the row", "One on each line, such as class. Leave empty for a single row", 2)
    columns = area("Columns", "One on each line, with any unit, such as: least width (m)", required=True)

    def table(self) -> dict[str, Any]:
        def parts(text: str) -> list[dict[str, str]]:
            lines = (line.replace(")", "").partition("(") for line in text.splitlines() if line.strip())
            return [{"name": coded(name), "unit": unit.strip()} for name, _, unit in lines]

        given = self.cleaned_data
        return {
            "key": coded(given["title"]),
            "title": given["title"],
            "source": given["source"],
            "keys": parts(given["keys"]),
            "columns": parts(given["columns"]),
        }


def coded(text: str) -> str:
    return "_".join(re.findall(r"[a-z0-9]+", text.lower()))[:80]
