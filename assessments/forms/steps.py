"""The form for each step of the workflow. The pages and the API are both made from this table."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django import forms

from assessments.models import Decision, Ruling
from assessments.workflow import applying, deciding

LONGEST = 10_000


def paragraph(label: str, hint: str = "", required: bool = True) -> forms.CharField:
    return forms.CharField(
        label=label, help_text=hint, required=required, max_length=LONGEST, widget=forms.Textarea({"rows": 4})
    )


class ListField(forms.Field):
    """One item a line on a page, and a list in the API."""

    widget = forms.Textarea({"rows": 6})

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def to_python(self, value: Any) -> list[str]:
        items = value if isinstance(value, list) else (value or "").replace("\0", "").splitlines()
        return [item.strip() for item in items if item.strip()]


@dataclass(frozen=True)
class StepForm:
    action: str
    """Its row in the table of states."""
    title: str
    lead: str
    service: Callable[..., Any]
    fields: dict[str, forms.Field]

    @property
    def form(self) -> type[forms.Form]:
        return type("Step", (forms.Form,), dict(self.fields))


def _verdict(label: str, hint: str) -> dict[str, forms.Field]:
    return {
        "outcome": forms.ChoiceField(label=label, choices=[("", "–"), *Decision.OUTCOMES]),
        "reasons": paragraph("Reasons", hint),
        "revision": forms.IntegerField(widget=forms.HiddenInput, help_text="The revision that was read"),
    }


_EMAIL: dict[str, forms.Field] = {"email": forms.EmailField(label="Email address", max_length=254)}
STEPS = {
    "declare": StepForm(
        "edit",
        "Make the declaration",
        "Name the engineer who certifies the design.",
        applying.declare,
        {
            "certifier": forms.CharField(label="Certifying engineer", max_length=200),
            "registration": forms.CharField(
                label="Registration", help_text="The register and the number, such as RPEQ 00000", max_length=60
            ),
            "declared": forms.BooleanField(label="The information in this application is true and complete"),
        },
    ),
    "invite": StepForm(
        "invite", "Invite a colleague", "They can do all that you can on this application.", applying.invite, _EMAIL
    ),
    "uninvite": StepForm(
        "uninvite", "Remove a colleague", "They will no longer see this application.", applying.uninvite, _EMAIL
    ),
    "withdraw": StepForm(
        "withdraw",
        "Withdraw the application",
        "This cannot be undone.",
        applying.withdraw,
        {"reason": paragraph("Reason (optional)", required=False)},
    ),
    "assign": StepForm(
        "assign",
        "Assign",
        "The engineer is told, and gets its mail from then on.",
        deciding.assign,
        {"email": forms.EmailField(label="Engineer", required=False)},
    ),
    "note": StepForm(
        "note", "Add an internal note", "The applicant never sees it.", deciding.note, {"text": paragraph("Note")}
    ),
    "extension": StepForm(
        "extension",
        "Record an extension",
        "More time to decide, as agreed with the applicant.",
        deciding.extend,
        {
            "days": forms.IntegerField(
                label="Days", help_text="Of the kind that the council's clock counts", min_value=1, max_value=365
            ),
            "reason": paragraph("How it was agreed"),
        },
    ),
    "confirm": StepForm(
        "confirm",
        "Confirm the application",
        "It is properly made, and its assessment can start.",
        deciding.confirm,
        {"referred": forms.BooleanField(label="It is to be referred or advertised", required=False)},
    ),
    "return": StepForm(
        "return",
        "Return the application",
        "The clock starts afresh when it is lodged again.",
        deciding.give_back,
        {"reason": paragraph("What must be put right")},
    ),
    "rule": StepForm(
        "rule",
        "Record the ruling",
        "",
        deciding.rule,
        {
            "findings": ListField(
                label="Findings",
                widget=forms.MultipleHiddenInput,
                help_text="Their fingerprints",
                error_messages={"required": "Tick one or more."},
            ),
            "kind": forms.ChoiceField(label="Ruling", choices=[("", "–"), *Ruling.Kind.choices]),
            "reason": paragraph("Reason, or what to ask"),
            "condition": paragraph("Condition, if there is one", required=False),
        },
    ),
    "conditions": StepForm(
        "conditions",
        "Set the conditions",
        "Those that rulings make are added after these.",
        deciding.set_conditions,
        {"conditions": ListField(label="Conditions", help_text="One on each line", required=False)},
    ),
    "request": StepForm(
        "request",
        "Request information",
        "One request gathers all that your rulings ask.",
        deciding.request_information,
        {"items": ListField(label="Further items (optional)", help_text="One on each line", required=False)},
    ),
    "recommend": StepForm(
        "recommend",
        "Recommend",
        "An engineer with delegation then decides.",
        deciding.recommend,
        _verdict("Recommendation", "The applicant does not see these"),
    ),
    "send-back": StepForm(
        "send-back",
        "Send the recommendation back",
        "It returns to assessment.",
        deciding.send_back,
        {"reason": paragraph("Reason")},
    ),
    "decision": StepForm(
        "decision",
        "Decide",
        "This freezes the record, and issues the notice and the report.",
        deciding.decide,
        _verdict("Decision", "These go in the notice"),
    ),
}
