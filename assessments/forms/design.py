from collections.abc import Iterator, Sequence
from typing import Any

from django import forms

from accounts.forms import not_too_large
from accounts.models import Council
from assessments.designs import Upload
from assessments.models import DesignFile
from engineering.readers.reading import plain_name
from engineering.wording import sentence_case


class SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = SeveralFiles
    default_validators = [not_too_large]

    def clean(self, data: Any, initial: Any = None) -> Any:
        clean_one = super().clean
        return [upload for each in data or [None] if (upload := clean_one(each, initial))]


class DesignForm(forms.Form):
    design = FilesField(
        label="Design files",
        help_text="LandXML, a 12d report, DXF, GeoJSON, a street schedule or a proposal. You may choose several.",
        error_messages={"required": "Choose a design file.", "empty": "The file is empty."},
    )

    def uploads(self) -> list[Upload]:
        return [(upload.name, upload) for upload in self.cleaned_data["design"]]


class FilesForm(DesignForm):
    how = forms.ChoiceField(
        label="These files",
        choices=[("add", "Add to the design, replacing any of the same name"), ("replace", "Replace the whole design")],
        initial="add",
        required=False,
        widget=forms.RadioSelect,
    )


class ChoicesForm(forms.Form):
    """The questions that each file leaves open."""

    def __init__(self, files: Sequence[DesignFile], data: Any = None) -> None:
        super().__init__(data)
        self.sources = files
        for file in files:
            self.fields[f"remove-{file.pk}"] = forms.BooleanField(label=f"Remove {file.name}", required=False)
            for name, question in self._questions(file):
                label, chosen = question["label"], question["chosen"]
                if question["key"].startswith("street:"):
                    self.fields[name] = forms.BooleanField(label=label, required=False, initial=chosen == "yes")
                else:
                    options = [("", "–")] * (chosen is None) + [
                        (option, sentence_case(option)) for option in question["options"]
                    ]
                    self.fields[name] = forms.ChoiceField(label=label, choices=options, initial=chosen, required=False)

    @staticmethod
    def _questions(file: DesignFile) -> list[tuple[str, dict[str, Any]]]:
        return [(f"choice-{file.pk}-{position}", question) for position, question in enumerate(file.questions)]

    def by_file(self) -> Iterator[tuple[DesignFile, forms.BoundField, list[forms.BoundField], list[forms.BoundField]]]:
        for file in self.sources:
            fields = [self[name] for name, _ in self._questions(file)]
            ticks = [field for field in fields if field.widget_type == "checkbox"]
            yield file, self[f"remove-{file.pk}"], ticks, [field for field in fields if field.widget_type != "checkbox"]

    def removed(self) -> list[str]:
        return [file.name for file in self.sources if self.cleaned_data[f"remove-{file.pk}"]]

    def answers(self) -> dict[str, dict[str, str]]:
        given = {name: {True: "yes", False: "no"}.get(value, value) for name, value in self.cleaned_data.items()}
        return {
            file.name: {q["key"]: given[name] for name, q in self._questions(file) if given[name]}
            for file in self.sources
        }


class DocumentsForm(DesignForm):
    design = FilesField(
        label="Files",
        help_text="One with the name of an earlier document becomes its next version.",
        error_messages={"required": "Choose a file."},
    )


class DetailsForm(forms.Form):
    title = forms.CharField(
        label="Name of the development",
        help_text="Such as Banksia Rise stage 1.",
        max_length=200,
        error_messages={"required": "Enter a name for the development."},
    )
    address = forms.CharField(label="Site address (optional)", max_length=300, required=False)

    def clean_title(self) -> str:
        return plain_name(self.cleaned_data["title"], 200) or "Untitled"


class ApplicationForm(DetailsForm, DesignForm):
    field_order = ["council", "title", "address", "design", "kind"]

    council = forms.ModelChoiceField(
        Council.objects.none(), empty_label="Choose a council", error_messages={"required": "Choose the council."}
    )
    kind = forms.ChoiceField(
        label="With no file, what will you describe?",
        choices=[("site", "A single site"), ("streets", "Streets")],
        initial="site",
        required=False,
        widget=forms.RadioSelect,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        councils = Council.objects.taking_applications()
        self.fields["design"].required = False
        self.fields["design"].label = "Design files, if you have any"
        self.fields["council"].queryset = councils  # type: ignore[attr-defined]
        if len(councils) == 1:
            self.initial["council"] = councils[0]
