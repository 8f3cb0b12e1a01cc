"""The page for one clause of a draft."""

from typing import Any, get_args

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import user_of
from engineering.errors import InputError
from engineering.measures import MEASURES
from engineering.rulebook import Rulebook, parse_rulebook
from engineering.rulebook.cells import written
from engineering.rulebook.clauses import Domain
from engineering.wording import words
from standards import drafts
from standards.editor.conditions import HINT, ExceptionsField, KeysField, RemarksField, WhereField, scalar
from standards.editor.forms import area
from standards.editor.trial import tried
from standards.editor.views import own_draft, version_in

_TIERS = {"limit": "The limit", "absolute": "The absolute limit"}
_TERMS = {"times": "multiply it by", "plus": "then add", "at_least": "and take at least"}
_OUTCOMES = ("complies", "departure", "fails")


class ClauseForm(forms.Form):
    clause = forms.CharField(label="Clause number", max_length=60)
    title = forms.CharField(max_length=200, required=False, help_text="Leave empty for the measure's own")
    measure = forms.ChoiceField(label="What is measured")
    where = WhereField("Where it applies", f"One condition on each line, {HINT}")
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
    note = area("Note", "Added to the finding's working")
    unless = ExceptionsField("Exceptions", "One on each line, such as: class is collector and lanes above 2")
    remarks = RemarksField("Remarks", "One on each line, such as: value above 16: Only short lengths are allowed.")
    check = forms.CharField(label="Name of the check", max_length=80, required=False, help_text="In exported findings")
    grey_band = forms.NullBooleanField(
        widget=forms.Select(
            choices=[("", "Where there is no absolute limit"), (True, "Applies"), (False, "Does not apply")]
        )
    )
    never_passes = forms.BooleanField(label="A pass still goes to the engineer", required=False)
    ranked = forms.BooleanField(label="The allowed values are in order, least first", required=False)

    def __init__(self, rulebook: Rulebook, clause: dict[str, Any], data: Any = None) -> None:
        tiers = {tier: clause[tier]["of"] for tier in _TIERS if tier in clause}
        super().__init__(data, initial=clause | tiers)
        for tier in _TIERS:
            self._ask_arithmetic(tier, clause.get(tier, {}))
        for outcome in _OUTCOMES if rulebook.domains or "domains" in clause else ():
            self.fields[f"domain-{outcome}"] = forms.ChoiceField(
                label=f"Design domain if the outcome is “{outcome}”",
                choices=[("", "As the edition"), *((d, words(d).capitalize()) for d in get_args(Domain))],
                required=False,
                initial=clause.get("domains", {}).get(outcome),
            )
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

    def _ask_arithmetic(self, tier: str, limit: dict[str, Any]) -> None:
        name = _TIERS[tier]
        for term, label in _TERMS.items():
            self.fields[f"{tier}-{term}"] = forms.CharField(
                label=f"{name}: {label}",
                help_text="A number, a fact, or table.column" * (term == "times"),
                required=False,
                initial=written(limit.get(term)),
            )
        self.fields[f"{tier}-round_up"] = forms.BooleanField(
            label=f"{name}: round it up", required=False, initial=limit.get("round_up")
        )
        self.fields[f"{tier}-keys"] = KeysField(
            f"{name}: how its row is chosen", "Such as: design_speed from local_speed, or: class is collector"
        )
        self.initial[f"{tier}-keys"] = limit

    def parts(self) -> tuple[list[forms.BoundField], list[forms.BoundField]]:
        """The fields that most clauses need, and the rest."""
        fields, split = list(self), list(self.fields).index("unless")
        return fields[:split], fields[split:]

    def edited(self, taken: set[str]) -> dict[str, Any]:
        answers = self.cleaned_data
        given = {name: value for name, value in answers.items() if "-" not in name}
        for tier in _TIERS:
            terms = {term: scalar(text) for term in _TERMS if (text := answers[f"{tier}-{term}"])}
            limit = {"of": given[tier], "round_up": answers[f"{tier}-round_up"], **terms, **answers[f"{tier}-keys"]}
            given[tier] = limit if given[tier] else None
        key = self.original.get("key") or next(
            k for n in range(len(taken) + 1) if (k := given["measure"] + f"_{n + 1}" * bool(n)) not in taken
        )
        domains = {outcome: domain for outcome in _OUTCOMES if (domain := answers.get(f"domain-{outcome}"))}
        return given | {
            "key": key,
            "title": given["title"] or None,
            "check": given["check"] or None,
            "domains": domains,
        }


def _place(data: dict[str, Any], key: str, clause: dict[str, Any] | None) -> None:
    """Put a clause in, or with none take it out, and keep the register true."""
    clauses = {item["key"]: item for item in data.get("clauses", ())} | {key: clause}
    data["clauses"] = [item for item in clauses.values() if item]
    sections = data.get("sections", [])
    if sections and clause and all(section["section"] != clause["clause"] for section in sections):
        sections.append({"section": clause["clause"], "title": clause["title"] or "Added by the council"})
    for section in sections:
        tests = {item["test"] for item in data["clauses"] if item["clause"] == section["section"]}
        section["treatment"] = (
            "automatic" if tests - {"checklist", "lodgement"} else "judgement" if tests else "background"
        )


def clause(request: HttpRequest, pk: int, key: str | None = None) -> HttpResponse:
    draft = own_draft(request, pk)
    rulebook = draft.rulebook
    clauses = {item.key: item.as_data() for item in rulebook.clauses}
    if key and key not in clauses:
        raise Http404
    form, findings = ClauseForm(rulebook, clauses.get(key or "", {}), request.POST or None), None
    version = version_in(request.POST) if "try" in request.POST else draft.version
    if form.is_valid():
        edited = form.edited(set(clauses))
        try:
            if "try" in request.POST:
                _place(data := rulebook.as_data(), edited["key"], edited)
                findings = tried(parse_rulebook(data), edited["key"])
            else:
                with drafts.editing(user_of(request), draft, version_in(request.POST)) as data:
                    _place(data, edited["key"], None if "retire" in request.POST else edited)
                return redirect("draft", pk)
        except InputError as error:
            form.add_error(None, error.problems)
    measure = MEASURES.get(form["measure"].value() or "")
    facts = (
        sorted({"value": measure.description, **measure.facts, **measure.subject.fact_descriptions()}.items())
        if measure
        else ()
    )
    context = {"facts": facts, "edition": draft, "version": version, "form": form, "key": key, "findings": findings}
    return render(request, "standards/editor/clause.html", context)
