import re
from typing import Any

from django import forms

from engineering.measures import MEASURES
from engineering.rulebook import Rulebook
from engineering.rulebook.cells import written
from engineering.wording import words
from standards.models import Edition

CODE = r"^[a-z][a-z0-9_]*$"
SLUG = r"^[a-z0-9][a-z0-9.-]*$"
_BOUNDS = {"above": "above", "at least": "at_least", "below": "below", "at most": "at_most"}
WHERE_HINT = "One fact on each line, such as: class is collector; access_street, or: design_speed at most 40"


def _area(label: str, hint: str = "", rows: int = 3, required: bool = False) -> forms.CharField:
    return forms.CharField(
        label=label, help_text=hint, required=required, max_length=5000, widget=forms.Textarea({"rows": rows})
    )


class StartForm(forms.Form):
    base = forms.ModelChoiceField(
        Edition.objects.published(), label="Start from", required=False, empty_label="Nothing, or the file below"
    )
    file = forms.FileField(label="Or import a workbook or a YAML file", required=False)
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
    reason = _area("Reason for the change", required=True)


class ExampleForm(forms.Form):
    proposal = forms.FileField(
        label="Proposal or design file", help_text="Its outcomes under the draft as it stands become the ones expected."
    )


class NewTableForm(forms.Form):
    title = forms.CharField(max_length=200)
    source = forms.CharField(max_length=200, help_text="Such as Table 3")
    keys = _area("Facts that choose the row", "One on each line, such as class. Leave empty for a single row", 2)
    columns = _area("Columns", "One on each line, with any unit, such as: least width (m)", required=True)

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


class WhereField(forms.CharField):
    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        verbs = {"one_of": "is", "none_of": "is not"} | {key: verb for verb, key in _BOUNDS.items()}
        return "\n".join(
            f"{fact} {verbs[key]} {written(part).rstrip(';')}"
            for fact, condition in value.items()
            for key, part in condition.items()
        )

    def clean(self, value: Any) -> Any:
        where: dict[str, dict[str, Any]] = {}
        for line in filter(str.strip, super().clean(value).splitlines()):
            found = re.fullmatch(rf"\s*(\w+) (is not|is|{'|'.join(_BOUNDS)}) (.+)", line)
            if found is None:
                raise forms.ValidationError(f"“{line}” is not understood. {WHERE_HINT}.")
            values = [_scalar(text.strip()) for text in found[3].split(";") if text.strip()]
            key = _BOUNDS.get(found[2]) or ("one_of" if found[2] == "is" else "none_of")
            where.setdefault(found[1], {})[key] = found[3].strip() if found[2] in _BOUNDS else values
        return where


def _scalar(text: str) -> Any:
    return float(text) if re.fullmatch(r"-?\d+(\.\d+)?", text) else {"yes": True, "no": False}.get(text, text)


class ClauseForm(forms.Form):
    """Options of a clause that are not asked here, such as its exceptions and remarks, are kept as they are."""

    clause = forms.CharField(label="Clause number", max_length=60)
    title = forms.CharField(max_length=200, required=False, help_text="Leave empty for the measure's own")
    measure = forms.ChoiceField(label="What is measured")
    where = WhereField(
        label="Where it applies", help_text=WHERE_HINT, required=False, widget=forms.Textarea({"rows": 3})
    )
    test = forms.ChoiceField(
        choices=[
            ("min", "At least the limit"),
            ("max", "At most the limit"),
            ("one_of", "One of those allowed"),
            ("information", "Only report it"),
            ("judgement", "For the engineer, each time"),
            ("checklist", "On the checklist"),
            ("lodgement", "On the lodgement checklist"),
        ]
    )
    limit = forms.ChoiceField(required=False)
    absolute = forms.ChoiceField(label="Absolute limit, if there is one", required=False)
    desirable = forms.BooleanField(label="The only limit is a preference", required=False)
    note = _area("Note", "Added to the finding's working")

    def __init__(self, rulebook: Rulebook, clause: dict[str, Any], data: Any = None) -> None:
        tiers = {tier: clause[tier]["of"] for tier in ("limit", "absolute") if tier in clause}
        super().__init__(data, initial=clause | tiers)
        self.original = clause
        kinds = dict.fromkeys(measure.subject.kind for measure in MEASURES.values())
        measures = [
            (
                kind.capitalize(),
                sorted(
                    ((m.name, f"{m.title} ({m.name})") for m in MEASURES.values() if m.subject.kind == kind),
                    key=lambda c: c[1],
                ),
            )
            for kind in kinds
        ]
        cells = [
            (t.title, [(f"{t.key}.{c.name}", f"{t.title}: {words(c.name)} {c.unit}") for c in t.columns])
            for t in rulebook.tables
        ]
        facts = dict.fromkeys(
            [
                *(name for m in MEASURES.values() for name in m.facts),
                *(name for name in tiers.values() if "." not in name),
            ]
        )
        limits = [("", "–"), *cells, ("Worked out by the measure", [(name, words(name)) for name in facts])]
        for name, choices in (("measure", measures), ("limit", limits), ("absolute", limits)):
            self.fields[name].choices = choices  # type: ignore[attr-defined]

    def edited(self, taken: set[str]) -> dict[str, Any]:
        given, old = dict(self.cleaned_data), self.original
        for tier in ("limit", "absolute"):
            given[tier] = old[tier] if old.get(tier, {}).get("of") == given[tier] else given[tier] or None
        key = old.get("key") or next(
            k for n in range(len(taken) + 1) if (k := given["measure"] + f"_{n + 1}" * bool(n)) not in taken
        )
        return old | given | {"key": key, "title": given["title"] or None}
