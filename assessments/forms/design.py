from typing import Any

from django import forms
from django.conf import settings

from accounts.models import Council


class DesignForm(forms.Form):
    design = forms.FileField(
        label="Design file",
        help_text="LandXML with the centrelines, profiles and lots, or a Kerbline proposal in YAML or JSON.",
        error_messages={"required": "Choose a design file.", "empty": "The file is empty."},
    )

    def clean_design(self) -> Any:
        upload = self.cleaned_data["design"]
        if upload and upload.size > settings.KERBLINE_LARGEST_UPLOAD:
            raise forms.ValidationError(
                f"The file is larger than {settings.KERBLINE_LARGEST_UPLOAD // 2**20} MB. Export it without its "
                "surfaces."
            )
        return upload


class ApplicationForm(DesignForm):
    field_order = ["council", "title", "address", "design"]

    council = forms.ModelChoiceField(
        Council.objects.none(), empty_label="Choose a council", error_messages={"required": "Choose the council."}
    )
    title = forms.CharField(
        label="Name of the development",
        help_text="Such as Banksia Rise stage 1.",
        max_length=200,
        error_messages={"required": "Enter a name for the development."},
    )
    address = forms.CharField(label="Site address (optional)", max_length=300, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        councils = Council.objects.in_service().filter(adoptions__isnull=False).distinct()
        self.fields["design"].required = False
        self.fields["design"].label = "Design file, if you have one"
        self.fields["design"].help_text += " With none, you describe a single site by form."
        self.fields["council"].queryset = councils  # type: ignore[attr-defined]
        if len(councils) == 1:
            self.initial["council"] = councils[0]

    def clean_title(self) -> str:
        return (
            " ".join("".join(c if c.isprintable() else " " for c in self.cleaned_data["title"]).split()) or "Untitled"
        )
