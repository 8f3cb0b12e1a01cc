from collections.abc import Mapping
from typing import Any

from django import forms
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers
from rest_framework.request import Request

from accounts.forms import not_too_large
from accounts.models import Council
from assessments.forms.steps import LONGEST, STEPS, ListField
from assessments.models import Application

Plain = serializers.Serializer[Any]
OBJECT = OpenApiTypes.OBJECT
FILE = {(200, "*/*"): OpenApiTypes.BINARY}


def file_kind(*suffixes: str) -> OpenApiParameter:
    return OpenApiParameter("as", enum=suffixes, default=suffixes[0])


class NamedEdition(Plain):
    edition = serializers.CharField(help_text="CODE@EDITION")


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
    files = serializers.ListField(child=serializers.FileField(validators=[not_too_large]), default=list)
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
        return serializers.IntegerField(allow_null=not field.required, **options)
    return (
        serializers.BooleanField(**options)
        if isinstance(field, forms.BooleanField)
        else serializers.CharField(allow_blank=not field.required, **options)
    )


def shape_of(name: str, fields: Mapping[str, forms.Field]) -> Any:
    """A page's form as a serializer, for the schema. The form itself still does the validating."""
    return type(name, (Plain,), {key: _field(field) for key, field in fields.items()})


STEP_SERIALIZERS = {name: shape_of(f"{name.title().replace('-', '')}Step", step.fields) for name, step in STEPS.items()}


def cleaned(form: forms.BaseForm) -> Any:
    if not form.is_valid():
        raise serializers.ValidationError({field: list(map(str, errors)) for field, errors in form.errors.items()})
    return form.cleaned_data


def valid(shape: Any, request: Request) -> Any:
    serializer = shape(data=request.data)
    serializer.is_valid(raise_exception=True)
    return serializer.validated_data
