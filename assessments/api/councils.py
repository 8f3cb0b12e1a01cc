"""A council's staff, settings and figures."""

from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import council_of, user_of
from accounts.forms import not_too_large
from accounts.models import Council, Role
from assessments import councils
from assessments.api.serializers import OBJECT, Plain, cleaned, shape_of, valid
from assessments.forms.councils import SettingsForm, StaffForm

Appointment = shape_of("Appointment", StaffForm.base_fields)
Settings = shape_of("Settings", SettingsForm.base_fields)


class Logo(Plain):
    logo = serializers.FileField(validators=[not_too_large])


@extend_schema(responses=OBJECT, operation_id="councils_list")
@api_view(["GET"])
def listing(request: Request) -> Response:
    return Response({"results": list(Council.objects.taking_applications().values("slug", "name", "state"))})


@extend_schema(responses=OBJECT)
@api_view(["GET"])
def figures(request: Request, slug: str) -> Response:
    return Response(councils.figures(council_of(request, slug, Role.MANAGER)))


@extend_schema(request=Appointment, responses=OBJECT)
@api_view(["GET", "POST"])
def staff(request: Request, slug: str) -> Response:
    council = council_of(request, slug, Role.ADMINISTRATOR)
    if request.method == "POST":
        councils.appoint(council, **cleaned(StaffForm(valid(Appointment, request))))
    members = council.memberships.order_by("pk").values_list("pk", "user__email", "role")
    return Response({"results": [{"id": pk, "email": email, "role": role} for pk, email, role in members]})


@extend_schema(responses={204: None})
@api_view(["DELETE"])
def member(request: Request, slug: str, pk: int) -> Response:
    council = council_of(request, slug, Role.ADMINISTRATOR)
    councils.dismiss(user_of(request), get_object_or_404(council.memberships, pk=pk))
    return Response(status=204)


def _settings(council: Council) -> dict[str, Any]:
    form = SettingsForm(council)
    return {name: form.initial[name] for name in form.fields} | {"periods_confirmed": bool(form.instance.pk)}


@extend_schema(request=Settings, responses=OBJECT)
@api_view(["GET", "PATCH"])
def settings(request: Request, slug: str) -> Response:
    """Sending any of the periods confirms them all."""
    council = council_of(request, slug, Role.ADMINISTRATOR)
    if request.method == "PATCH":
        (given := Settings(data=request.data, partial=True)).is_valid(raise_exception=True)
        cleaned(form := SettingsForm(council, _settings(council) | given.validated_data))
        form.apply(periods=not given.validated_data.keys().isdisjoint(SettingsForm.Meta.fields))
    return Response(_settings(Council.objects.get(pk=council.pk)))


@extend_schema(request=Logo, responses={204: None})
@api_view(["PUT", "DELETE"])
def logo(request: Request, slug: str) -> Response:
    council = council_of(request, slug, Role.ADMINISTRATOR)
    councils.set_logo(user_of(request), council, valid(Logo, request)["logo"] if request.method == "PUT" else None)
    return Response(status=204)
