from typing import Any

from django import forms
from rest_framework import serializers
from rest_framework.request import Request

from accounts.models import Council
from assessments.forms.steps import LONGEST, STEPS, ListField
from assessments.models import Application

Plain = serializers.Serializer[Any]


class ApplicationSummary(serializers.ModelSerializer[Application]):
    reference = serializers.CharField(read_only=True)
    council = serializers.SlugRelatedField[Council](slug_field="slug", read_only=True)

    class Meta:
        model = Application
        fields = (
            "id",
            "reference",
            "title",
            "address",
            "council",
            "status",
            "lodged_at",
            "due_on",
            "due_for",
            "counts",
        )


class NewApplication(Plain):
    council = serializers.SlugField()
    title = serializers.CharField(max_length=200)
    address = serializers.CharField(max_length=300, default="", allow_blank=True)
    proposal = serializers.DictField(default=dict)


class DraftChange(Plain):
    title = serializers.CharField(max_length=200, required=False)
    address = serializers.CharField(max_length=300, required=False, allow_blank=True)
    proposal = serializers.DictField(required=False)
    version = serializers.IntegerField(required=False, help_text="Of the draft that the proposal was made from")
    justifications = serializers.DictField(
        child=serializers.CharField(max_length=LONGEST, allow_blank=True),
        required=False,
        help_text="By each finding's key",
    )


class Files(Plain):
    files = serializers.ListField(child=serializers.FileField(), default=list)
    documents = serializers.BooleanField(default=False, help_text="Keep them, and read nothing from them")
    remove = serializers.ListField(child=serializers.CharField(), default=list)
    choices = serializers.JSONField(default=dict, help_text="By the name of the file")
    confirmed = serializers.BooleanField(default=False)

    def validate_choices(self, value: Any) -> Any:
        return serializers.DictField(child=serializers.DictField(child=serializers.CharField())).run_validation(value)


class Responses(Plain):
    responses = serializers.ListField(child=serializers.CharField(max_length=LONGEST))


class Claims(Plain):
    claims = serializers.DictField()


def _field(field: forms.Field) -> Any:
    options: dict[str, Any] = {"required": field.required, "help_text": field.help_text or field.label}
    if isinstance(field, ListField):
        return serializers.ListField(child=serializers.CharField(max_length=LONGEST), **options)
    if isinstance(field, forms.ChoiceField):
        return serializers.ChoiceField([choice for choice in field.widget.choices if choice[0]], **options)
    if isinstance(field, forms.IntegerField):
        return serializers.IntegerField(**options)
    return (
        serializers.BooleanField(**options)
        if isinstance(field, forms.BooleanField)
        else serializers.CharField(allow_blank=not field.required, **options)
    )


STEP_SERIALIZERS = {
    name: type(
        f"{name.title().replace('-', '')}Step", (Plain,), {key: _field(field) for key, field in step.fields.items()}
    )
    for name, step in STEPS.items()
}


def valid(shape: Any, request: Request) -> Any:
    serializer = shape(data=request.data)
    serializer.is_valid(raise_exception=True)
    return serializer.validated_data
